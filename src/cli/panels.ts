// With --panels, all the inputs and orbitals of a command line make one figure.
import { UserError } from '../lib/model/errors';
import type { CommandSettings } from '../lib/settings/command-options';
import { mergeChoices } from '../lib/settings/resolve';
import type { Choices } from '../lib/settings/table';
import type { Input } from './inputs';
import { warn } from './messages';
import { typeOf } from './outputs';

const OF_ONE_STRUCTURE = ['.xyz', '.csv', '.cube'];

function checkPage({ output = '', json, measure }: CommandSettings): void {
	const single = json
		? '--json'
		: measure
			? '--measure'
			: OF_ONE_STRUCTURE.includes(typeOf(output)) && output;
	if (single) throw new UserError(`${single} holds one structure at a time, so it cannot go with panels`);
}

interface Wanted {
	inputs: readonly Input[];
	choices: Choices;
	orbitals: readonly string[];
}

/** With --panels, the first input and orbital, and the others as settings. */
export function asOnePage(wanted: Wanted, command: CommandSettings): Wanted {
	const { inputs, choices, orbitals } = wanted;
	const named = [...(choices.panelFiles ?? []), ...(choices.panelOrbitals ?? [])];
	if (choices.panelOrbitals?.length && !orbitals.length)
		throw new UserError('--panel-orbitals come after the orbital of --mo; give that too');
	if (choices.panels === undefined && !named.length) return wanted;
	if (inputs.length === 1 && orbitals.length < 2 && !named.length) {
		if (!/\.(?:svg|png)$/i.test(inputs[0].name))
			warn('--panels takes several inputs or orbitals, so this is a single figure.');
		return wanted;
	}
	const [first, ...others] = inputs;
	if (others.some(({ source }) => typeof source !== 'string'))
		throw new UserError('standard input can only be the first panel');
	const page: Choices = mergeChoices(
		{ panelFiles: others.map(({ name }) => name), panelOrbitals: orbitals.slice(1) },
		choices
	);
	checkPage(command);
	return {
		inputs: [{ ...first, stem: `${first.stem}_panels` }],
		choices: page,
		orbitals: orbitals.slice(0, 1)
	};
}
