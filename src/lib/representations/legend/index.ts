import { CARTOON_OPTIONS } from '../cartoon/options';
import type { Representation } from '../representation';
import { LEGEND_OPTIONS } from './options';

/** The colour bar of the atoms' values, and the colours of the elements. */
export const legend: Representation<typeof CARTOON_OPTIONS & typeof LEGEND_OPTIONS> = {
	options: { ...CARTOON_OPTIONS, ...LEGEND_OPTIONS },
	applies: (settings) => settings.legend || settings.cbar,
	load: () => import('./build')
};
