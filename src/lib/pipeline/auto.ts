// `--auto`: gives the rules of plan/auto/ what they look at.
import { READING_OPTIONS } from '../options/groups/reading';
import { suitFile, suitMolecule, type Suited } from '../plan/auto';
import { keepChoices, resolveSettings } from '../settings/resolve';
import type { Choices } from '../settings/table';
import type { InputData } from './input';
import { fieldSummary, loadFigure } from './load';
import type { Loaded } from './loaded';

/** The first step, before the figure is loaded. */
export async function suitInput(data: InputData, given: Choices): Promise<Suited> {
	// One setting holds for all the panels, so it cannot suit each of several files.
	if (given.panelFiles?.length) return { choices: given, benefits: [] };
	return suitFile({ ...data, fieldRole: (await fieldSummary(data))?.role }, given);
}

/** The second step, which changes nothing that would have to be loaded again. */
export function suitLoaded({ molecule, panels = [] }: Loaded, given: Choices): Suited {
	const isOneFile = panels.every(({ source }) => source.file === 0);
	return isOneFile ? suitMolecule(molecule, given) : { choices: given, benefits: [] };
}

/** Loads the figure that suits the file, as far as the `given` choices leave that open. */
export async function loadSuited(
	data: InputData,
	given: Choices
): Promise<{ loaded: Loaded; choices: Choices }> {
	const { choices } = await suitInput(data, given);
	const loaded = await loadFigure(data, resolveSettings(choices));
	return { loaded, choices: suitLoaded(loaded, choices).choices };
}

/** For the library's `load`, which does not know yet how the figure will be drawn: only reading options are added. */
export async function suitReading(data: InputData, given: Choices): Promise<Choices> {
	const { choices } = await suitInput(data, given);
	return keepChoices(choices, (key) => key in READING_OPTIONS || key in given);
}

/** For its `render`: all the others. */
export async function suitDrawing(data: InputData, loaded: Loaded, given: Choices): Promise<Choices> {
	return suitLoaded(loaded, (await suitInput(data, given)).choices).choices;
}

/** What `--auto` would do for a figure that was loaded without it, in one sentence; nothing if it would not help. */
export async function autoHint(data: InputData, loaded: Loaded, given: Choices): Promise<string | undefined> {
	const benefits = [...(await suitInput(data, given)).benefits, ...suitLoaded(loaded, given).benefits];
	return benefits.length
		? `--auto would ${benefits.join(', ').replace(/, (?=[^,]+$)/, ' and ')}.`
		: undefined;
}
