// What `--auto` chooses. It gives ordinary settings, so a later change to these rules alters no stored figure.
import { UserError } from '../../model/errors';
import { fetched } from '../../model/fetched';
import type { Dataset, Molecule } from '../../model/structure';
import { keepChoices, presetOf, resolveSettings } from '../../settings/resolve';
import type { Choices, SettingKey } from '../../settings/table';
import { ENSEMBLE_RULES } from './ensemble';
import { lastFrame } from './optimisation';
import { POLYMER_RULES } from './polymer';
import type { FileFacts, Rule } from './rule';
import { ringBonds, uprightSandwich } from './sandwich';
import { lobeHydrogens, surface } from './surface';
import { reactingBonds, reactingHydrogens } from './transition-state';
import { vacuumBox } from './vacuum-box';

/** These decide what is taken from the file, so they run before its molecule is perceived. */
const FILE_RULES: readonly Rule<FileFacts>[] = [
	reactingBonds,
	lastFrame,
	surface,
	lobeHydrogens,
	...POLYMER_RULES,
	...ENSEMBLE_RULES
];

/** These decide how the molecule is drawn. They choose no reading option. */
const MOLECULE_RULES: readonly Rule<Molecule>[] = [reactingHydrogens, vacuumBox, ringBonds, uprightSandwich];

export interface Suited {
	/** The given choices, and those that were added. */
	choices: Choices;
	benefits: string[];
}

/** A rule may read frames that the figure does not need. A fault in one is reported only if that frame is shown. */
function unlessDamaged(choose: () => Choices | undefined): Choices | undefined {
	try {
		return choose();
	} catch (error) {
		if (error instanceof UserError) return undefined;
		throw error;
	}
}

function follow<Subject>(rules: readonly Rule<Subject>[], subject: Subject, given: Choices): Suited {
	let [choices, settings] = [given, resolveSettings(given)];
	const benefits: string[] = [];
	const isGiven = (key: SettingKey): boolean => choices[key] !== undefined || key in presetOf(choices);
	for (const { yieldsTo, benefit, choose } of rules) {
		const chosen = yieldsTo.some(isGiven) ? undefined : unlessDamaged(() => choose(subject, settings));
		if (!chosen) continue;
		choices = { ...choices, ...keepChoices(chosen, (key) => !isGiven(key)) };
		settings = resolveSettings(choices);
		if (benefit) benefits.push(benefit);
	}
	return { choices, benefits };
}

export const suitFile = (file: FileFacts, given: Choices): Suited => follow(FILE_RULES, file, given);

/** Gives what suits any of these molecules. The rules for crystals are fetched only if there is one. */
export async function moleculeSuiter(
	molecules: readonly Molecule[]
): Promise<(molecule: Molecule, given: Choices) => Suited> {
	const forCrystals = molecules.some(({ cell }) => cell)
		? (await fetched(import('./crystal'))).CRYSTAL_RULES
		: [];
	return (molecule, given) => follow([...MOLECULE_RULES, ...forCrystals], molecule, given);
}

/** For a figure whose ensemble has just been switched on. The rest of it stays as the user has it. */
export const suitEnsemble = (file: Dataset, given: Choices): Choices =>
	follow(ENSEMBLE_RULES, file, given).choices;

/** For a file that is not drawn yet: a protein's atoms would take long to draw, only to be replaced. */
export const suitPolymer = (file: Dataset, given: Choices): Choices =>
	follow(POLYMER_RULES, file, given).choices;
