import type { Representation } from '../representation';
import { PORE_OPTIONS } from './options';

/** A sphere in each pore. */
export const pores: Representation<typeof PORE_OPTIONS> = {
	options: PORE_OPTIONS,
	applies: (_, molecule) => molecule.pores !== undefined,
	load: () => import('./build')
};
