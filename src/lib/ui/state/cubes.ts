import { pairingOf } from '$lib/pipeline/surfaces/cube-kinds';
import { keepChoices } from '$lib/settings/resolve';
import { OPTIONS, type Choices } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';
import type { SourceFile } from '$lib/workers/engine.worker';
import { companionFiles } from './companions';
import { drawFigure, newId, readSource, type Figure } from './open-figure';

/** A figure that has a second cube already stays in the library as it is. */
export async function withSecondCube(
	engine: EngineClient,
	main: Figure,
	second: SourceFile,
	pairing: Choices
): Promise<Figure> {
	const choices = { ...keepChoices(main.choices, (key) => !OPTIONS.esp.clears?.includes(key)), ...pairing };
	const companions = companionFiles(main);
	const id = main.files.length > 1 + companions.length ? newId() : main.id;
	const source = { id, files: [main.files[0], second, ...companions] };
	return drawFigure(engine, await readSource(engine, source, choices), choices);
}

const pairsAmong = (figures: readonly Figure[]): Figure[][] =>
	figures.flatMap((first) => figures.map((second) => [first, second]));

/** Joins the cubes that belong together, among the figures just opened and with the one on screen. */
export async function pairCubes(
	engine: EngineClient,
	opened: readonly Figure[],
	onScreen?: Figure
): Promise<Figure[]> {
	const single = new Set(opened);
	const joined: Figure[] = [];
	const isFree = (pair: Figure[]): boolean =>
		pair.some((figure) => single.has(figure)) &&
		pair.every((figure) => single.has(figure) || figure === onScreen);
	for (const [second, main] of [
		...pairsAmong(opened),
		...pairsAmong(onScreen ? [...opened, onScreen] : [])
	]) {
		const pairing = isFree([main, second]) && pairingOf(main.loaded, second.loaded, second.name);
		if (!pairing) continue;
		const styled =
			second === onScreen ? { ...main, choices: { ...second.choices, panelFiles: undefined } } : main;
		joined.push(await withSecondCube(engine, styled, second.files[0], pairing));
		single.delete(main);
		single.delete(second);
	}
	return [...single, ...joined];
}
