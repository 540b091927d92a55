// The settings that --superpose stands for.
import type { CommandLineValues } from './command-options';
import type { Choices } from './table';

/** Balls of the usual size would hide the structures from each other. */
export const SUPERPOSITION_STYLE: Choices = { config: 'btube', atomScale: 1.4, bondWidth: 24 };

/** `others` are the inputs after the first. The line's own settings go on top of these. */
export function superposeChoices({ superpose, config }: CommandLineValues, others: string[]): Choices {
	const frames = superpose && Object.keys(superpose).length ? superpose : undefined;
	return {
		...(config === undefined && SUPERPOSITION_STYLE),
		...(others.length > 0 && { superposeFiles: others }),
		...(frames && { superposeFrames: frames })
	};
}
