import type { Representation } from '../representation';
import { LEGEND_OPTIONS } from './options';

/** The colour bar of the atoms' values, and the colours of the elements. */
export const legend: Representation<typeof LEGEND_OPTIONS> = {
	options: LEGEND_OPTIONS,
	applies: (settings) => settings.legend || settings.cbar,
	load: () => import('./build')
};
