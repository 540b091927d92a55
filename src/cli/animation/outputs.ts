import { UserError } from '../../lib/model/errors';
import { isAnimated } from '../../lib/pipeline/animation/motions';
import type { CommandSettings } from '../../lib/settings/command-options';
import type { Choices } from '../../lib/settings/table';
import { orbitalVariants, typeOf, type Variant } from '../outputs';

/** An animation is written in place of the still, or beside it if `-o` names one. */
export function variantsOf(
	orbitals: readonly string[] | undefined,
	choices: Choices,
	{ output, gifOutput, json }: CommandSettings
): Variant[] {
	if (gifOutput && json) throw new UserError('--json draws nothing, so it cannot go with --gif-output');
	if (gifOutput && typeOf(gifOutput) !== '.gif') throw new UserError('--gif-output must end in .gif');
	const named = orbitalVariants(orbitals, output);
	const isNamedGif = typeOf(output ?? '') === '.gif';
	if (gifOutput && isNamedGif)
		throw new UserError('--output and --gif-output both name the GIF; give one of them');
	if (json || isNamedGif || !(gifOutput || isAnimated(choices))) return named;
	const gifs = orbitalVariants(orbitals, gifOutput).map((variant) => ({ ...variant, type: '.gif' }));
	return output ? [...named, ...gifs] : gifs;
}
