// What the walk of the option table needs for these options: see option-cases.ts and options.test.ts.
const CONFORMERS = { file: 'ibuprofen-conformers.xyz' };
const TS = 'formats/nwchem-output/sn2-ts.out';

export const SAMPLES = {
	overlayFile: 'ibuprofen-opt.xyz',
	ref: 'ibuprofen-opt.xyz',
	alignAtoms: '1-4',
	overlayStyle: { atom_stroke_width: 1 },
	overlayShow: '1-6',
	overlayUnbond: ['O'],
	overlayBond: ['1-9'],
	overlayTsBond: ['1-9'],
	ensembleColor: '#008080,#ffa500',
	superposeFiles: ['ibuprofen-opt.xyz'],
	superposeFrames: { 1: '0,2-3' },
	superposeColors: '#008080,#ffa500',
	superposeNames: { 2: 'a "b"' },
	superposeExclude: { 2: '1-3' }
};
export const CASES = {
	...Object.fromEntries(
		[
			...Object.keys(SAMPLES),
			'align',
			'superposeHetero',
			'ensemble',
			'overlayColor',
			'overlayOpacity',
			'overlayAtomScale',
			'overlayBondWidth'
		].map((key) => [key, CONFORMERS])
	),
	superposeNames: { ...CONFORMERS, choices: { legend: true } },
	overlayTs: { file: TS, choices: { overlayFile: TS } }
};
