import { LEGEND_OPTIONS } from '../legend/options';
import { POCKET_OPTIONS } from '../pocket/options';
import type { Representation } from '../representation';
import { CARTOON_OPTIONS } from './options';

/** Helices, arrows and loops in place of a polymer's atoms. */
export const cartoon: Representation<typeof CARTOON_OPTIONS & typeof POCKET_OPTIONS & typeof LEGEND_OPTIONS> =
	{
		options: { ...CARTOON_OPTIONS, ...POCKET_OPTIONS, ...LEGEND_OPTIONS },
		applies: (settings) => settings.cartoon !== 'none' || settings.pocket !== 'none',
		load: () => import('./build')
	};
