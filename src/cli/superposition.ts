// With --superpose, all the inputs of a command line make one figure.
import { UserError } from '../lib/model/errors';
import type { CommandLineValues } from '../lib/settings/command-options';
import { mergeChoices } from '../lib/settings/resolve';
import { superposeChoices } from '../lib/settings/superpose-flag';
import type { Choices } from '../lib/settings/table';
import type { Input } from './inputs';
import { warn } from './messages';

/** With --superpose, the first input, and the others as a setting. */
export function withSuperposition(
	inputs: readonly Input[],
	given: Choices,
	values: CommandLineValues
): { inputs: readonly Input[]; choices: Choices } {
	if (!values.superpose) return { inputs, choices: given };
	const [first, ...others] = inputs;
	if (others.length && given.panels !== undefined)
		throw new UserError('--superpose makes one panel of all the inputs, so it cannot go with --panels');
	if (others.some(({ source, saved }) => saved || typeof source !== 'string'))
		throw new UserError(
			'standard input or a saved figure can only be the first of the superposed structures'
		);
	// A saved figure keeps its style.
	const styled = first.saved ? { ...values, config: 'default' } : values;
	const names = others.map(({ name }) => name);
	const choices = mergeChoices(superposeChoices(styled, names), given);
	if (choices.superposeFiles || choices.superposeFrames)
		return { inputs: [{ ...first, stem: `${first.stem}_superposed` }], choices };
	warn('--superpose takes several inputs, or frames such as 0,5 or all, so this is a single structure.');
	return { inputs, choices: given };
}
