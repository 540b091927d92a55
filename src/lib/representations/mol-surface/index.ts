import { CARTOON_OPTIONS } from '../cartoon/options';
import { LEGEND_OPTIONS } from '../legend/options';
import { POCKET_OPTIONS } from '../pocket/options';
import type { Representation } from '../representation';
import { MOL_SURFACE_OPTIONS } from './options';

/** The solvent-excluded surface. It shares the cartoon's colour schemes. */
export const molSurface: Representation<
	typeof MOL_SURFACE_OPTIONS & typeof CARTOON_OPTIONS & typeof POCKET_OPTIONS & typeof LEGEND_OPTIONS
> = {
	options: { ...MOL_SURFACE_OPTIONS, ...CARTOON_OPTIONS, ...POCKET_OPTIONS, ...LEGEND_OPTIONS },
	applies: (settings) => settings.molSurface !== 'none',
	load: () => import('./build')
};
