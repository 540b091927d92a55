import type { Representation } from '../representation';
import { ARROW_OPTIONS } from './options';

/** Arrows from a file, or the dipole. */
export const arrows: Representation<typeof ARROW_OPTIONS> = {
	options: ARROW_OPTIONS,
	applies: ({ vector }) => vector !== 'none',
	load: () => import('./build')
};
