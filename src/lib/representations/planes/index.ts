import type { Representation } from '../representation';
import { PLANE_OPTIONS } from './options';

/** Lattice planes, cut to the cells that are drawn. */
export const planes: Representation<typeof PLANE_OPTIONS> = {
	options: PLANE_OPTIONS,
	applies: (settings) => settings.plane.length > 0,
	load: () => import('./build')
};
