import { UserError } from '../../lib/model/errors';
import { journalNote } from '../../lib/pipeline/print-warnings';
import type { CommandSettings } from '../../lib/settings/command-options';
import { resolveSettings } from '../../lib/settings/resolve';
import type { Choices } from '../../lib/settings/table';
import { makeFiguresOf, type Order } from '../figures';
import { isPipe } from '../files';
import { STANDARD, type Input } from '../inputs';
import { say } from '../messages';
import { outputPaths, typeOf, type Variant } from '../outputs';
import { referenceToSave } from '../reference';

const MOST_NAMED = 10;

function summaryOf(inputs: readonly Input[], succeeded: readonly boolean[]): string {
	const failed = inputs.filter((_, index) => !succeeded[index]).map(({ name }) => name);
	if (!failed.length) return `all ${inputs.length} files are done`;
	const names = [...failed.slice(0, MOST_NAMED), ...(failed.length > MOST_NAMED ? ['…'] : [])];
	return `${failed.length} of ${inputs.length} files failed: ${names.join(', ')}`;
}

async function makeAll(inputs: readonly Input[], paths: string[][], order: Order): Promise<boolean[]> {
	// A pipe cannot be handed to a thread, and an animation uses every core by itself.
	const mayShare =
		inputs.every(({ source, saved }) => typeof source === 'string' && !saved && !isPipe(source)) &&
		!paths.flat().some((path) => typeOf(path) === '.gif');
	const succeeded: boolean[] = [];
	for (const [index, input] of inputs.entries()) {
		// The others wait for the reference that the first saves.
		if (mayShare && index < inputs.length - 1 && !referenceToSave(order.choices.ref)) {
			const { makeInThreads } = await import('./pool');
			const files = inputs.slice(index).map(({ name }, k) => ({ name, paths: paths[index + k] ?? [] }));
			return [...succeeded, ...(await makeInThreads(files, order))];
		}
		succeeded.push(await makeFiguresOf(input, paths[index] ?? [], order));
	}
	return succeeded;
}

/** Goes on past a bad file. Returns whether all went well. */
export async function makeFigures(
	inputs: readonly Input[],
	choices: Choices,
	variants: readonly Variant[],
	command: CommandSettings
): Promise<boolean> {
	if (command.json && command.output)
		throw new UserError('--json draws nothing, so it cannot go with --output');
	if (command.printCaption && (command.json || command.output === STANDARD))
		throw new UserError('--print-caption prints its text, so it cannot share standard output');
	if (command.measure && (command.json || command.output === STANDARD))
		throw new UserError('--measure prints its table, so it cannot share standard output');
	const settings = resolveSettings(choices);
	const paths = command.json ? [] : outputPaths(inputs, variants, settings);
	const note = !command.json && journalNote(settings);
	if (note) say(note);
	const succeeded = await makeAll(inputs, paths, { choices, variants, command });
	if (inputs.length > 1) say(`molpress: ${summaryOf(inputs, succeeded)}`);
	return succeeded.every(Boolean);
}
