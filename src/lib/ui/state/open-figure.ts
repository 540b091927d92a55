import type { Figure, FigureSource, ReadSource, SourceFile } from '$lib/editing/figure';
import { checkSize } from '$lib/formats/text/decode';
import { naming, SettingError } from '$lib/options/option';
import { keepChoices, minimalChoices, readingSettings, resolveSettings } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';

export type { Figure, FigureSource, ReadSource };
export { newId } from '$lib/storage/records';

/** At a time. Making a Blob blocks the page for about 3 ms a megabyte. */
const COPY_BYTES = 4e6;

export async function sourceFileOf(engine: EngineClient, file: File): Promise<SourceFile> {
	naming(file.name, () => checkSize(file.size));
	// A copy, since a File can no longer be read once the one on disk has changed.
	const parts: Blob[] = [];
	for (let start = 0; start <= file.size; start += COPY_BYTES)
		parts.push(new Blob([await file.slice(start, start + COPY_BYTES).arrayBuffer()]));
	const content = new Blob(parts);
	return { name: file.name, hash: await engine.run((worker) => worker.hash(content)), content };
}

export async function readSource(
	engine: EngineClient,
	{ id, files, built }: FigureSource,
	choices: Choices
): Promise<ReadSource> {
	const { loaded, isDraft, used } = await engine.load(
		files,
		readingSettings(resolveSettings(choices)),
		built
	);
	return { id, files, usedFiles: used.map((index) => files[index]), built, loaded, isDraft };
}

export async function drawFigure(
	engine: EngineClient,
	source: ReadSource,
	choices: Choices
): Promise<Figure> {
	const settings = resolveSettings(choices);
	const drawn = await engine.draw(source.loaded, settings);
	return {
		...source,
		name: source.files[0].name,
		choices: minimalChoices(choices),
		settings,
		...drawn
	};
}

/** For settings that were not made for this file: those that do not fit it are left out, and named in `ignored`. */
export async function openLeniently(
	engine: EngineClient,
	source: FigureSource,
	choices: Choices,
	ignored: string[]
): Promise<Figure> {
	try {
		return await drawFigure(engine, await readSource(engine, source, choices), choices);
	} catch (error) {
		if (!(error instanceof SettingError)) throw error;
		// The default margin is the only setting that can misfit without having been chosen.
		const misfit = error.key in choices ? error.key : 'canvasSize';
		if (!(misfit in choices)) throw error;
		ignored.push(error.message);
		return openLeniently(
			engine,
			source,
			keepChoices(choices, (key) => key !== misfit),
			ignored
		);
	}
}
