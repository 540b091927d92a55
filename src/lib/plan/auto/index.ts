// What `--auto` chooses. It gives ordinary settings, so a later change to these rules alters no stored figure.
import { UserError } from '../../model/errors';
import { isMetal } from '../../model/elements';
import { fetched } from '../../model/fetched';
import type { Dataset, Molecule } from '../../model/structure';
import { keepChoices, presetOf, resolveSettings } from '../../settings/resolve';
import type { Choices, SettingKey } from '../../settings/table';
import { POLYMER_RULES } from './polymer';
import type { FileFacts, Rule } from './rule';
import { lobeHydrogens, surface } from './surface';
import { reactingBonds, reactingHydrogens } from './transition-state';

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

type Suiter<Subject> = (subject: Subject, given: Choices) => Suited;

/**
 * The rules that decide what is taken from any of these files, and so run before a molecule is perceived. Here and
 * below, rules that cannot apply are not fetched.
 */
export async function fileSuiter(files: readonly FileFacts[]): Promise<Suiter<FileFacts>> {
	const hasFrames = files.some(({ frameCount }) => frameCount > 1);
	const rules = [
		reactingBonds,
		...(hasFrames ? [(await fetched(import('./optimisation'))).lastFrame] : []),
		surface,
		lobeHydrogens,
		...POLYMER_RULES,
		...(hasFrames ? (await fetched(import('./ensemble'))).ENSEMBLE_RULES : [])
	];
	return (file, given) => follow<FileFacts>(rules, file, given);
}

/** The rules that decide how any of these molecules is drawn. They choose no reading option. */
export async function moleculeSuiter(molecules: readonly Molecule[]): Promise<Suiter<Molecule>> {
	const hasMetal = molecules.some(({ elements }) => elements.some(isMetal));
	const rules = [
		reactingHydrogens,
		...(hasMetal ? (await fetched(import('./sandwich'))).SANDWICH_RULES : []),
		...(molecules.some(({ cell }) => cell) ? (await fetched(import('./crystal'))).CRYSTAL_RULES : [])
	];
	return (molecule, given) => follow(rules, molecule, given);
}

/** For a figure whose ensemble has just been switched on. The rest of it stays as the user has it. */
export const suitEnsemble = async (file: Dataset, given: Choices): Promise<Choices> =>
	follow((await fetched(import('./ensemble'))).ENSEMBLE_RULES, file, given).choices;

/** For a file that is not drawn yet: a protein's atoms would take long to draw, only to be replaced. */
export const suitPolymer = (file: Dataset, given: Choices): Choices =>
	follow(POLYMER_RULES, file, given).choices;
