// The plan of a page, once its files tell which panels have the same atoms.
import { planPage, type PagePanel } from '../../plan/page-plan';
import type { Choices, ReadingSettings } from '../../settings/table';
import { inputsAs, type InputData } from '../input';
import type { Loaded, Panel } from '../loaded';

export interface ReadPanel extends PagePanel {
	data: InputData;
	hasFirstAtoms: boolean;
}

/** All the panels of a page, in reading order; none for a single figure. */
export const panelsOf = (loaded: Loaded): Panel[] =>
	loaded.source ? [{ ...loaded, source: loaded.source }, ...(loaded.panels ?? [])] : [];

function elementsOf(data: InputData, { molFrame }: ReadingSettings): string {
	const frame = molFrame !== null && molFrame < data.frameCount ? molFrame : (data.defaultFrame ?? 0);
	return (data.draftFrame?.(frame) ?? data.frame(frame)).elements.join();
}

export function planRead(main: InputData, settings: ReadingSettings): ReadPanel[] {
	const files = [main, ...inputsAs("panel's file", main, settings)];
	const panels = planPage(settings);
	const elements = panels.map(({ file, settings }) => panels.length > 1 && elementsOf(files[file], settings));
	const hasFirstAtoms = elements.map((own) => own === elements[0]);
	return (panels.length > 1 ? planPage(settings, hasFirstAtoms) : panels).map((panel, index) => ({
		...panel,
		data: files[panel.file],
		hasFirstAtoms: hasFirstAtoms[index]
	}));
}

export const planLoaded = (loaded: Loaded, choices: Choices): PagePanel[] =>
	planPage(
		choices,
		panelsOf(loaded).map(({ source }) => source.hasFirstAtoms)
	);
