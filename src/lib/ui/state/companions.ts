// The second structure of a figure, and carrying a view from one figure to another.
import { multiply } from '$lib/math/mat3';
import type { CompanionKey } from '$lib/options/groups/comparison';
import { freeName, namedFiles, namedInputs } from '$lib/plan/inputs';
import { applies } from '$lib/settings/applicability';
import { keepChoices, resolveSettings } from '$lib/settings/resolve';
import { OPTIONS, type Choices } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';
import type { SourceFile } from '$lib/workers/engine.worker';
import { viewOf } from '$lib/editing/view';
import { drawFigure, readSource, type Figure } from './open-figure';

/** The overlay, the reference and the other panels. */
export function companionFiles({ files, settings }: Figure): SourceFile[] {
	const names = namedInputs(settings).flatMap(({ name, role }) => (role === 'second cube' ? [] : name));
	return files.slice(1).filter(({ name }) => names.includes(name));
}

/** Puts `file` in place of the one that `key` names; without a file, takes that away. */
export async function withCompanion(
	engine: EngineClient,
	figure: Figure,
	key: CompanionKey,
	file?: SourceFile,
	more: Choices = {}
): Promise<Figure> {
	const [main, ...parts] = figure.files;
	const { settings } = figure;
	const without = resolveSettings({ ...figure.choices, [key]: 'none' });
	const kept = parts.filter(({ name }) => name !== settings[key] || namedFiles(without).includes(name));
	const taken = kept.map(({ name }) => name);
	const added = file && { ...file, name: freeName(file.name, taken) };
	// What spoke of the old file's atoms would not fit the new one.
	const rest = keepChoices(
		figure.choices,
		(other, { perFile }) =>
			other !== key &&
			!OPTIONS[key].clears?.includes(other) &&
			!(perFile && applies(other, settings) && !applies(other, without))
	);
	const choices = { ...rest, ...more, ...(added && { [key]: added.name }) };
	const source = await readSource(
		engine,
		{ ...figure, files: [main, ...kept, ...(added ? [added] : [])] },
		choices
	);
	return drawFigure(engine, { ...source, files: source.usedFiles }, choices);
}

/** `target`, turned so that the scaffold that they share is seen as in `model`. */
export async function withViewOf(engine: EngineClient, model: Figure, target: Figure): Promise<Figure> {
	const [own, other] = [target, model].map(({ loaded }) => ({ ...loaded.molecule, surface: undefined }));
	const turn = await engine.run((worker) => worker.turnOnto(own, other, target.name));
	const view = viewOf(multiply(model.composition.camera.rotation, turn));
	return drawFigure(engine, target, { ...target.choices, view });
}
