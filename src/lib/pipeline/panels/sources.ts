// What each panel of a page shows: every file with every orbital.
import { IDENTITY } from '../../math/mat3';
import type { ReadingSettings } from '../../settings/table';
import { namesAtoms, readingSettings } from '../../settings/resolve';
import { scaffoldTurn } from '../comparison';
import type { InputData } from '../input';
import type { Loaded, Panel, PanelSource } from '../loaded';
import { planRead, type ReadPanel } from './plan';
import { forPanel, pageWarnings } from './unfit-settings';

type LoadOne = (data: InputData, settings: ReadingSettings, isMainFrame: boolean) => Promise<Loaded>;

/** The last surface is kept for each InputData, so each panel gets its own, for as long as it is on the page. */
const copies = new WeakMap<InputData, Map<string, InputData>>();

function copiesFor(main: InputData, plan: readonly ReadPanel[]): InputData[] {
	const keys = plan.map(({ file, settings: { mo, spin } }) => `${file} ${mo} ${spin}`);
	const made = keys.map((key, index) => copies.get(main)?.get(key) ?? { ...plan[index].data });
	copies.set(main, new Map(keys.map((key, index) => [key, made[index]])));
	return made;
}

function leaderOf({ molecule }: Loaded, file: number, earlier: readonly Panel[]): PanelSource['follows'] {
	const sibling = earlier.findIndex(({ source }) => source.file === file);
	if (sibling >= 0) return { panel: sibling, turn: IDENTITY };
	for (const [panel, other] of earlier.entries()) {
		const turn = other.source.follows ? undefined : scaffoldTurn(molecule, other.molecule);
		if (turn) return { panel, turn };
	}
	return undefined;
}

/** A charge that was meant for one file is easily left on for the next. */
function overruled({ data, file, own, settings }: ReadPanel, { frame }: Loaded): string[] {
	return (['charge', 'multiplicity'] as const).flatMap((key) => {
		const given = file && !(key in own) ? settings[key] : null;
		const stated = given === null ? undefined : data.frame(frame)[key];
		return stated === undefined || stated === given
			? []
			: `The ${key} is set to ${given} for all panels, but this file says ${stated}.`;
	});
}

/** The first panel, which holds the others and the warnings of all. */
export async function loadPage(
	main: InputData,
	settings: ReadingSettings,
	loadOne: LoadOne
): Promise<Loaded> {
	const plan = planRead(main, settings);
	const copied = copiesFor(main, plan);
	const panels: Panel[] = [];
	for (const [index, panel] of plan.entries()) {
		const { file, data, hasFirstAtoms } = panel;
		const isMainFrame = !file && panel.settings.molFrame === settings.molFrame;
		const loaded = await forPanel(
			panel,
			(fitted) => loadOne(copied[index], readingSettings(fitted), isMainFrame),
			// What the only file lacks is as much an error as in a single figure.
			(key) => settings.panelFiles.length > 0 || namesAtoms(key, settings)
		);
		const orbital = loaded.molecule.surface?.kind === 'orbital' ? panel.settings.mo : undefined;
		panels.push({
			...loaded,
			warnings: [...overruled(panel, loaded), ...loaded.warnings],
			source: { file, name: data.name, hasFirstAtoms, orbital, follows: leaderOf(loaded, file, panels) }
		});
	}
	return {
		...panels[0],
		panels: panels.slice(1),
		isCoarse: panels.some(({ isCoarse }) => isCoarse),
		warnings: pageWarnings(panels.map(({ warnings }) => warnings))
	};
}
