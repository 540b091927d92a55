import type { Representation } from '../representation';
import { GLOW_OPTIONS } from './options';

/** A halo under some atoms. */
export const glow: Representation<typeof GLOW_OPTIONS> = {
	options: GLOW_OPTIONS,
	applies: (settings) => settings.glow !== '',
	load: () => import('./build')
};
