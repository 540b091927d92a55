// With --panels, all the inputs and orbitals of a command line make one figure.
import { UserError } from '../lib/model/errors';
import type { Loaded } from '../lib/pipeline/loaded';
import { planLoaded } from '../lib/pipeline/panels/plan';
import { pageWarnings } from '../lib/pipeline/panels/unfit-settings';
import { joinFigures } from '../lib/plan/join-figures';
import type { CommandLineValues, CommandSettings } from '../lib/settings/command-options';
import { idleFlags } from '../lib/settings/idle-flags';
import { mergeChoices } from '../lib/settings/resolve';
import type { Choices, Settings } from '../lib/settings/table';
import type { Input } from './inputs';
import { warn } from './messages';
import { typeOf } from './outputs';

const OF_ONE_STRUCTURE = ['.xyz', '.csv', '.cube'];

function checkPage({ output = '', json, measure, printCaption }: CommandSettings): void {
	const single =
		(json && '--json') ||
		(measure && '--measure') ||
		(printCaption && '--print-caption') ||
		(OF_ONE_STRUCTURE.includes(typeOf(output)) && output);
	if (single) throw new UserError(`${single} holds one structure at a time, so it cannot go with panels`);
}

interface Wanted {
	inputs: readonly Input[];
	choices: Choices;
	orbitals: readonly string[];
}

/** One input for all, with each saved figure's own settings and files. */
function joined(inputs: readonly Input[]): Input {
	const [first, ...others] = inputs;
	const figures = inputs.map(({ name, defaults, saved }) => ({
		name: saved?.own?.name ?? name,
		choices: saved && defaults
	}));
	const parts = others.flatMap(({ saved }) => (saved?.own ? [saved.own, ...saved.parts] : []));
	return {
		...first,
		defaults: { ...(!first.saved && first.defaults), ...joinFigures(figures) },
		saved: { own: first.saved?.own, parts: [...(first.saved?.parts ?? []), ...parts] },
		joined: others.map(({ name }) => name)
	};
}

/** With --panels, the first input and orbital, and the others as settings. */
export function asOnePage(wanted: Wanted, command: CommandSettings): Wanted {
	const { inputs, choices, orbitals } = wanted;
	const named = [...(choices.panelFiles ?? []), ...(choices.panelOrbitals ?? [])];
	if (choices.panelOrbitals?.length && !orbitals.length)
		throw new UserError('--panel-orbitals come after the orbital of --mo; give that too');
	if (
		choices.panels === undefined &&
		!named.length &&
		!(choices.panel && inputs.length + orbitals.length > 1)
	)
		return wanted;
	if (inputs.length === 1 && orbitals.length < 2 && !named.length) {
		if (!/\.(?:svg|png)$/i.test(inputs[0].name))
			warn('--panels takes several inputs or orbitals, so this is a single figure.');
		return wanted;
	}
	const [first, ...others] = inputs;
	if (others.some(({ source }) => typeof source !== 'string'))
		throw new UserError('standard input can only be the first panel');
	for (const { error } of others) if (error) throw error;
	const isJoined = others.some(({ saved }) => saved);
	const page: Choices = mergeChoices(
		{ panelFiles: isJoined ? [] : others.map(({ name }) => name), panelOrbitals: orbitals.slice(1) },
		choices
	);
	checkPage(command);
	return {
		inputs: [{ ...(isJoined ? joined(inputs) : first), stem: `${first.stem}_panels` }],
		choices: page,
		orbitals: orbitals.slice(0, 1)
	};
}

/** A warning for each flag that has no effect. One for all panels is idle only if it is so in each. */
export function idleWarnings(
	command: Pick<CommandLineValues, 'panel'> & CommandSettings,
	loaded: Loaded,
	settings: Settings
): string[] {
	const given = Object.keys(command);
	if (!loaded.panels) return idleFlags(given, settings);
	const plan = planLoaded(loaded, settings);
	const { panelFiles, panelOrbitals } = settings;
	const shared = plan.map((panel) => idleFlags(given, { ...panel.settings, panelFiles, panelOrbitals }));
	return [
		...shared[0].filter((warning) => shared.every((others) => others.includes(warning))),
		...pageWarnings(
			plan.map((panel) => idleFlags(Object.keys(command.panel?.[panel.letter] ?? {}), panel.settings))
		)
	];
}
