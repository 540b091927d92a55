// Changes to a page's files and orbitals. A panel's caption and own settings go with it.
import { handedToPanels, tidied } from '$lib/editing/panel-edits';
import { viewOf } from '$lib/editing/view';
import { planLoaded } from '$lib/pipeline/panels/plan';
import { freeName, withFilesRenamed } from '$lib/plan/inputs';
import { joinFigures } from '$lib/plan/join-figures';
import { orbitalsOf, panelCount, relettered, type Orbital } from '$lib/plan/page-plan';
import { namesAtoms } from '$lib/settings/resolve';
import { OPTION_LIST, type Choices } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';
import type { SourceFile } from '$lib/workers/engine.worker';
import { drawFigure, newId, readSource, type Figure, type FigureSource } from './open-figure';

export type { Orbital };

/** In the order of the panels. */
export function filesOfPanels({ files: [main, ...parts], settings }: Figure): SourceFile[] {
	return [main, ...settings.panelFiles.flatMap((wanted) => parts.find(({ name }) => name === wanted) ?? [])];
}

/** In the order of the panels; none unless the surface is an orbital. */
export const orbitalsOfPanels = ({ settings }: Figure): Orbital[] =>
	settings.mo === 'none' ? [] : orbitalsOf(settings);

/** The changes that show these orbitals, one or more. */
export function orbitalChoices([first, ...others]: readonly Orbital[]): Choices {
	return {
		mo: first.mo,
		spin: first.spin,
		panelOrbitals: others.map(({ mo, spin }) => (spin === first.spin ? mo : `${mo}:${spin}`))
	};
}

/** Files are found by name, and two jobs' outputs often share one. */
function namedApart(file: SourceFile, others: readonly SourceFile[]): SourceFile {
	const taken = others.map(({ name }) => name);
	return { ...file, name: freeName(file.name, taken) };
}

async function drawAnew(engine: EngineClient, given: FigureSource, choices: Choices): Promise<Figure> {
	const source = await readSource(engine, given, choices);
	return drawFigure(engine, { ...source, files: source.usedFiles }, choices);
}

/** `wanted` may hold new files. The figure of one file stays in the library. */
export async function withPanelFiles(
	engine: EngineClient,
	figure: Figure,
	wanted: readonly SourceFile[]
): Promise<Figure> {
	const before = filesOfPanels(figure);
	const files = wanted.reduce<SourceFile[]>(
		(named, file) => [...named, before.includes(file) ? file : namedApart(file, [...figure.files, ...named])],
		[]
	);
	const isSameMain = files[0] === before[0];
	const source = {
		id: before.length === 1 ? newId() : figure.id,
		files: [...files, ...figure.files.filter((file) => !before.includes(file))],
		built: isSameMain ? figure.built : undefined
	};
	const panelFiles = files.slice(1).map(({ name }) => name);
	const draw = (choices: Choices): Promise<Figure> => {
		const after = relettered(choices, { ...choices, panelFiles }, (file) => before.indexOf(files[file]));
		return drawAnew(engine, source, panelFiles.length ? after : tidied(figure.loaded, after));
	};
	if (isSameMain) {
		const drawn = await draw(figure.choices);
		if (planLoaded(drawn.loaded, drawn.choices).every(({ withheld }) => !withheld.length)) return drawn;
	}
	// Shared atom numbers and the shared view are those of the first panel, whichever that is.
	const numbered = OPTION_LIST.flatMap(([key]) => (namesAtoms(key, figure.choices) ? key : []));
	const first = figure.composition.page?.panels[before.indexOf(files[0]) * orbitalsOf(figure.choices).length];
	return draw({
		...handedToPanels(figure.loaded, figure.choices, numbered),
		...(figure.settings.view && !isSameMain && first && { view: viewOf(first.camera.rotation) })
	});
}

/** A figure of which these are the panels, each with its own settings. It is new, unless the first has panels already. */
export function sideBySide(
	engine: EngineClient,
	figures: readonly (Partial<FigureSource> & { files: SourceFile[]; choices?: Choices })[]
): Promise<Figure> {
	const files: SourceFile[] = [];
	const joined = figures.map((figure) => {
		const names = new Map<string, string>();
		const [{ name }] = figure.files.map((file) => {
			const apart = namedApart(file, files);
			files.push(apart);
			names.set(file.name, apart.name);
			return apart;
		});
		return {
			name,
			choices: figure.choices && withFilesRenamed(figure.choices, (old) => names.get(old) ?? old)
		};
	});
	const [{ id, built, choices = {} }] = figures;
	return drawAnew(
		engine,
		{ id: (panelCount(choices) > 1 && id) || newId(), files, built },
		joinFigures(joined)
	);
}
