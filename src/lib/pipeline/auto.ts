// `--auto`: gives the rules of plan/auto/ what they look at.
import { READING_OPTIONS } from '../options/groups/reading';
import { fileSuiter, moleculeSuiter, type Suited } from '../plan/auto';
import { planPage } from '../plan/page-plan';
import { isOn, keepChoices, resolveSettings } from '../settings/resolve';
import { PER_PANEL_OPTIONS, type Choices } from '../settings/table';
import { inputsAs, type InputData } from './input';
import { fieldSummary, loadFigure } from './load';
import type { Loaded } from './loaded';

/** Follows the rules for each panel of a page of several files, and keeps what they add as that panel's own. */
function suitPanels(given: Choices, suit: (choices: Choices, file: number, index: number) => Suited): Suited {
	const panel = { ...given.panel };
	const benefits = planPage(given).flatMap(({ letter, file, choices }, index) => {
		// A panel's choices leave out the defaults that were asked for.
		const before = { ...given, ...choices };
		const suited = suit(before, file, index);
		const added = keepChoices(suited.choices, (key) => before[key] === undefined && key in PER_PANEL_OPTIONS);
		if (isOn(added)) panel[letter] = { ...panel[letter], ...added };
		return suited.benefits;
	});
	// The others would turn with the first, away from the views that suit them.
	const apart = panel.a?.view && !given.panel?.a?.view && { sameView: false };
	return { choices: isOn(panel) ? { ...apart, ...given, panel } : given, benefits: [...new Set(benefits)] };
}

/** The first step, before the figure is loaded. */
export async function suitInput(data: InputData, given: Choices): Promise<Suited> {
	const inputs = [data, ...inputsAs("panel's file", data, resolveSettings(given))];
	const files = await Promise.all(
		inputs.map(async (input) => ({ ...input, fieldRole: (await fieldSummary(input))?.role }))
	);
	const suitFile = await fileSuiter(files);
	if (files.length === 1) return suitFile(files[0], given);
	return suitPanels(given, (choices, file) => suitFile(files[file], choices));
}

/** The second step, which changes nothing that would have to be loaded again. */
export async function suitLoaded(loaded: Loaded, given: Choices): Promise<Suited> {
	const panels = [loaded, ...(loaded.panels ?? [])];
	const suitMolecule = await moleculeSuiter(panels.map(({ molecule }) => molecule));
	if (!given.panelFiles?.length) return suitMolecule(loaded.molecule, given);
	return suitPanels(given, (choices, _, index) => suitMolecule(panels[index].molecule, choices));
}

/** Loads the figure that suits the file, as far as the `given` choices leave that open. */
export async function loadSuited(
	data: InputData,
	given: Choices
): Promise<{ loaded: Loaded; choices: Choices }> {
	const { choices } = await suitInput(data, given);
	const loaded = await loadFigure(data, resolveSettings(choices));
	return { loaded, choices: (await suitLoaded(loaded, choices)).choices };
}

/** For the library's `load`, which does not know yet how the figure will be drawn: only reading options are added. */
export async function suitReading(data: InputData, given: Choices): Promise<Choices> {
	const { choices } = await suitInput(data, given);
	return keepChoices(choices, (key) => key in READING_OPTIONS || key in given);
}

/** For its `render`: all the others. */
export async function suitDrawing(data: InputData, loaded: Loaded, given: Choices): Promise<Choices> {
	return (await suitLoaded(loaded, (await suitInput(data, given)).choices)).choices;
}

/** What `--auto` would do for a figure that was loaded without it, in one sentence; nothing if it would not help. */
export async function autoHint(data: InputData, loaded: Loaded, given: Choices): Promise<string | undefined> {
	const benefits = [
		...(await suitInput(data, given)).benefits,
		...(await suitLoaded(loaded, given)).benefits
	];
	return benefits.length
		? `--auto would ${benefits.join(', ').replace(/, (?=[^,]+$)/, ' and ')}.`
		: undefined;
}
