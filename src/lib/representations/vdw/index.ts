import type { Representation } from '../representation';
import { VDW_OPTIONS } from './options';

/** Translucent van der Waals spheres. */
export const vdw: Representation<typeof VDW_OPTIONS> = {
	options: VDW_OPTIONS,
	applies: (settings) => settings.vdw !== 'none',
	load: () => import('./build')
};
