import { CARTOON_OPTIONS } from '../cartoon/options';
import type { Representation } from '../representation';
import { POCKET_OPTIONS } from './options';

/** A ligand and what touches it. The cartoon draws the side chains, and `interactions` the contacts. */
export const pocket: Representation<typeof POCKET_OPTIONS & typeof CARTOON_OPTIONS> = {
	options: { ...CARTOON_OPTIONS, ...POCKET_OPTIONS },
	applies: (settings) => settings.pocket !== 'none',
	load: () => import('./build')
};
