import { POCKET_OPTIONS } from '../pocket/options';
import type { Representation } from '../representation';
import { INTERACTION_OPTIONS } from './options';

/** Dashed bonds of a transition state, and dotted contacts. */
export const interactions: Representation<typeof INTERACTION_OPTIONS & typeof POCKET_OPTIONS> = {
	options: { ...POCKET_OPTIONS, ...INTERACTION_OPTIONS },
	joinsAtoms: true,
	applies: ({ tsBond, nciBond, haptic, pocket }, { tsBonds, contacts }) =>
		Boolean(tsBonds || contacts || haptic) || pocket !== 'none' || tsBond.length + nciBond.length > 0,
	load: () => import('./build')
};
