import type { Representation } from '../representation';
import { HULL_OPTIONS } from './options';

/** Convex hulls, and the faces of rings. */
export const hull: Representation<typeof HULL_OPTIONS> = {
	options: HULL_OPTIONS,
	joinsAtoms: true,
	applies: (settings) => settings.hull !== 'none',
	load: () => import('./build')
};
