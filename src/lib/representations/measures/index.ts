import type { Representation } from '../representation';
import { MEASURE_OPTIONS } from './options';

/** Distances, angles with their arcs, dihedrals, and texts. */
export const measures: Representation<typeof MEASURE_OPTIONS> = {
	options: MEASURE_OPTIONS,
	joinsAtoms: true,
	applies: ({ labels }) => labels.length > 0,
	load: () => import('./build')
};
