import type { Representation } from '../representation';
import { SURFACE_OPTIONS } from './options';

/** The surface of an orbital, a density or another field. */
export const isosurface: Representation<typeof SURFACE_OPTIONS> = {
	options: SURFACE_OPTIONS,
	applies: (_, { surface }) => surface !== undefined,
	load: () => import('./build')
};
