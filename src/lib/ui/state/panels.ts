// Changes to a page's files and orbitals. A caption that the user wrote goes with its panel.
import { panelLetter, parseOrbital } from '$lib/options/groups/panels';
import { freeName } from '$lib/plan/inputs';
import type { Choices, Settings } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';
import type { SourceFile } from '$lib/workers/engine.worker';
import { viewOf } from '../stage/turning';
import { drawFigure, newId, readSource, type Figure } from './open-figure';

export type Orbital = Pick<Settings, 'mo' | 'spin'>;

/** In the order of the panels. */
export function filesOfPanels({ files: [main, ...parts], settings }: Figure): SourceFile[] {
	return [main, ...settings.panelFiles.flatMap((wanted) => parts.find(({ name }) => name === wanted) ?? [])];
}

/** In the order of the panels; none unless the surface is an orbital. */
export function orbitalsOfPanels({ settings: { mo, spin, panelOrbitals } }: Figure): Orbital[] {
	return mo === 'none'
		? []
		: [{ mo, spin }, ...panelOrbitals.map((word) => ({ spin, ...parseOrbital(word) }))];
}

function panelKeys(files: readonly SourceFile[], orbitals: readonly Orbital[]): string[] {
	const keys = orbitals.map(({ mo, spin }) => `${mo === 'auto' ? 'HOMO' : mo} ${spin}`);
	return files.flatMap(({ name }) => (keys.length ? keys : ['']).map((key) => `${key} ${name}`));
}

function captionsFor(
	figure: Figure,
	files: readonly SourceFile[],
	orbitals: readonly Orbital[]
): Settings['caption'] {
	const before = panelKeys(filesOfPanels(figure), orbitalsOfPanels(figure));
	return Object.fromEntries(
		panelKeys(files, orbitals).flatMap((key, index) => {
			const caption = before.includes(key)
				? figure.settings.caption[panelLetter(before.indexOf(key))]
				: undefined;
			return caption === undefined ? [] : [[panelLetter(index), caption]];
		})
	);
}

/** The changes that show these orbitals, one or more. */
export function orbitalChoices(figure: Figure, orbitals: readonly Orbital[]): Choices {
	const [first, ...others] = orbitals;
	return {
		mo: first.mo,
		spin: first.spin,
		panelOrbitals: others.map(({ mo, spin }) => (spin === first.spin ? mo : `${mo}:${spin}`)),
		caption: captionsFor(figure, filesOfPanels(figure), orbitals)
	};
}

/** Files are found by name, and two jobs' outputs often share one. */
function namedApart(file: SourceFile, others: readonly SourceFile[]): SourceFile {
	const taken = others.map(({ name }) => name);
	return { ...file, name: freeName(file.name, taken) };
}

/** `wanted` may hold new files, and `parts` the files that those name. The figure of one file stays in the library. */
export async function withPanelFiles(
	engine: EngineClient,
	figure: Figure,
	wanted: readonly SourceFile[],
	parts: readonly SourceFile[] = []
): Promise<Figure> {
	const before = filesOfPanels(figure);
	const files = wanted.reduce<SourceFile[]>(
		(named, file) => [...named, before.includes(file) ? file : namedApart(file, [...figure.files, ...named])],
		[]
	);
	const orbitals = orbitalsOfPanels(figure);
	const isSameMain = files[0] === before[0];
	// The view is in the frame of the first file, so it is said anew for the file that takes that place.
	const panel = figure.composition.page?.panels[before.indexOf(files[0]) * Math.max(orbitals.length, 1)];
	const choices: Choices = {
		...figure.choices,
		panelFiles: files.slice(1).map(({ name }) => name),
		caption: captionsFor(figure, files, orbitals),
		...(figure.settings.view && !isSameMain && panel && { view: viewOf(panel.camera.rotation) })
	};
	const source = await readSource(
		engine,
		{
			id: before.length === 1 ? newId() : figure.id,
			files: [...files, ...figure.files.filter((file) => !before.includes(file)), ...parts],
			built: isSameMain ? figure.built : undefined
		},
		choices
	);
	return drawFigure(engine, { ...source, files: source.usedFiles }, choices);
}
