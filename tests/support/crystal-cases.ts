// What the walk of the option table needs for these options: see option-cases.ts and options.test.ts.
import { CRYSTAL_OPTIONS } from '../../src/lib/options/groups/crystal';
import { CELL_OPTIONS } from '../../src/lib/representations/cell/options';
import { PLANE_OPTIONS } from '../../src/lib/representations/planes/options';
import { POLYHEDRA_OPTIONS } from '../../src/lib/representations/polyhedra/options';

export const SAMPLES = {
	cell: 'hidden',
	pack: 'asymmetric',
	omit: ['solvent'],
	growTo: ['1:0:0:2'],
	uncertainties: 'shown',
	grow: 1,
	disorder: 'all',
	supercell: [2, 1, 1],
	axis: [1, -1, 0],
	polyhedra: 'Fe,P',
	latticeView: [-70, 20, 10],
	plane: ['111', '1,-1,0 teal'],
	planeLevel: 0.5,
	axisColors: ['#008080', '#ffa500', '#800080']
};

const GLYCOL = 'crystals/glycol-hydrate.cif';
const file = 'crystals/triphylite.cif';
export const CASES = {
	...Object.fromEntries(
		Object.keys({ ...CRYSTAL_OPTIONS, ...CELL_OPTIONS, ...PLANE_OPTIONS, ...POLYHEDRA_OPTIONS }).map(
			(key) => [key, { file }]
		)
	),
	disorder: { file: GLYCOL },
	omit: { file: GLYCOL },
	...Object.fromEntries(
		['grow', 'openContacts'].map((key) => [
			key,
			{ file: GLYCOL, choices: { pack: 'unique', nci: ['hbond'] } }
		])
	),
	uncertainties: { file: GLYCOL, choices: { labels: ['1 2 d'] } },
	axis: { file, choices: { view: null } },
	latticeView: { file, choices: { view: null } },
	sectors: { file: 'crystals/mixed-perovskite.cif' }
};
