import type { Representation } from '../representation';
import { MEASURE_OPTIONS } from './options';

/** Distances, angles with their arcs, dihedrals, texts, and the names of sites. */
export const measures: Representation<typeof MEASURE_OPTIONS> = {
	options: MEASURE_OPTIONS,
	joinsAtoms: true,
	applies: ({ labels, siteLabels }) => labels.length > 0 || siteLabels !== 'none',
	load: () => import('./build')
};
