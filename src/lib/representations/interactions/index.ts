import type { Representation } from '../representation';
import { INTERACTION_OPTIONS } from './options';

/** Dashed bonds of a transition state, and dotted contacts. */
export const interactions: Representation<typeof INTERACTION_OPTIONS> = {
	options: INTERACTION_OPTIONS,
	joinsAtoms: true,
	applies: ({ tsBond, nciBond, haptic }, { tsBonds, contacts }) =>
		Boolean(tsBonds || contacts || haptic) || tsBond.length + nciBond.length > 0,
	load: () => import('./build')
};
