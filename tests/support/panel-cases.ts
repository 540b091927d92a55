// What the walk of the option table needs for these options: see option-cases.ts and panels.test.ts.
export const SAMPLES = {
	panelFiles: ['second, "best" try.xyz', 'ferrocene.xyz'],
	panelOrbitals: ['LUMO', 'HOMO-1:beta'],
	panels: 1,
	panel: {
		b: { config: 'tube', charge: 2, labels: ['1 2 d', '3 "a b"'], view: [10, 20, 30] },
		a: { fog: false }
	},
	caption: { a: 'H_{2}O, "wet" \\alpha', b: '' }
};
