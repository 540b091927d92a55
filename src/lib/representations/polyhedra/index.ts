import type { Representation } from '../representation';
import { POLYHEDRA_OPTIONS } from './options';

/** Coordination polyhedra. Which atoms have one is decided with the packing, which must complete them. */
export const polyhedra: Representation<typeof POLYHEDRA_OPTIONS> = {
	options: POLYHEDRA_OPTIONS,
	joinsAtoms: true,
	applies: (settings) => settings.polyhedra !== 'none',
	load: () => import('./build')
};
