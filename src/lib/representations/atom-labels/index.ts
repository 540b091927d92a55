import type { Representation } from '../representation';
import { ATOM_LABEL_OPTIONS } from './options';

/** Atom numbers and stereo descriptors. */
export const atomLabels: Representation<typeof ATOM_LABEL_OPTIONS> = {
	options: ATOM_LABEL_OPTIONS,
	applies: ({ idx }, { stereo }) => idx !== 'none' || stereo !== undefined,
	load: () => import('./build')
};
