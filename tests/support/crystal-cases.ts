// What the walk of the option table needs for these options: see option-cases.ts and options.test.ts.
import { CRYSTAL_OPTIONS } from '../../src/lib/options/groups/crystal';
import { CELL_OPTIONS } from '../../src/lib/representations/cell/options';
import { POLYHEDRA_OPTIONS } from '../../src/lib/representations/polyhedra/options';

export const SAMPLES = {
	cell: 'hidden',
	pack: 'asymmetric',
	supercell: [2, 1, 1],
	axis: [1, -1, 0],
	polyhedra: 'Fe,P',
	axisColors: ['#008080', '#ffa500', '#800080']
};

const file = 'crystals/triphylite.cif';
export const CASES = {
	...Object.fromEntries(
		Object.keys({ ...CRYSTAL_OPTIONS, ...CELL_OPTIONS, ...POLYHEDRA_OPTIONS }).map((key) => [key, { file }])
	),
	axis: { file, choices: { view: null } }
};
