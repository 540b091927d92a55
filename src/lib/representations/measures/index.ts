import { POCKET_OPTIONS } from '../pocket/options';
import type { Representation } from '../representation';
import { MEASURE_OPTIONS } from './options';

/** Distances, angles with their arcs, dihedrals, texts, and the names of sites and residues. */
export const measures: Representation<typeof MEASURE_OPTIONS & typeof POCKET_OPTIONS> = {
	options: { ...POCKET_OPTIONS, ...MEASURE_OPTIONS },
	joinsAtoms: true,
	applies: ({ labels, siteLabels, residueLabels }) =>
		labels.length > 0 || siteLabels !== 'none' || residueLabels !== 'none',
	load: () => import('./build')
};
