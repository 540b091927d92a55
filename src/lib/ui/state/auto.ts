// What `--auto` chooses, for a new file and for an ensemble that is switched on.
import { sameValue, SettingError } from '$lib/options/option';
import { keepChoices } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';
import type { SourceFile } from '$lib/workers/engine.worker';
import { drawFigure, openLeniently, type Figure } from './open-figure';

/** What a new file is first drawn with. A setting that does not fit it is dealt with when it is opened. */
export async function firstChoices(
	engine: EngineClient,
	files: SourceFile[],
	given: Choices
): Promise<Choices> {
	if (given.panelFiles?.length) return given;
	try {
		return await engine.run((worker) => worker.suitPolymer(files, given));
	} catch (error) {
		if (error instanceof SettingError) return given;
		throw error;
	}
}

/** `asked` are the choices that the file was opened with. Those that do not fit it are named in `ignored`. */
export async function suitedFigure(
	engine: EngineClient,
	plain: Figure,
	asked: Choices,
	ignored: string[]
): Promise<Figure> {
	// A figure's own choices leave out a default, even one that was asked for.
	const given = {
		...keepChoices(asked, (key) => sameValue(asked[key], plain.settings[key])),
		...plain.choices
	};
	const forFile = await engine.run((worker) => worker.suitFile(plain.files, given));
	const figure = !sameValue(forFile, given) ? await openLeniently(engine, plain, forFile, ignored) : plain;
	const choices = await engine.run((worker) => worker.suitLoaded(figure.loaded, forFile));
	return !sameValue(choices, forFile) ? drawFigure(engine, figure, choices) : figure;
}

/** The figure's choices with its ensemble switched on or off, and the style that goes with that. */
export async function withEnsemble(
	engine: EngineClient,
	{ files, choices }: Figure,
	isOn: boolean
): Promise<Choices> {
	if (!isOn) return engine.run((worker) => worker.withoutEnsembleStyle({ ...choices, ensemble: undefined }));
	return engine.run((worker) => worker.suitEnsemble(files, { ...choices, ensemble: true }));
}
