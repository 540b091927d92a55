// The worker keeps what it has read and composed, so that a change sends only settings one way and what is new the other.
import { toSvg } from '../export/svg';
import { fetched } from '../model/fetched';
import { composeFigure } from '../pipeline/compose';
import type { Composition } from '../pipeline/composition';
import type { Loaded } from '../pipeline/loaded';
import { drawSolids, hasOnlySolids } from '../render/draw-solids';
import type { Settings } from '../settings/table';
import { abridge, type Abridged } from './shared-parts';

/** What the page and the worker both have, under a key. */
export interface Held {
	loaded: Loaded;
	composition?: Composition;
}

export interface Drawn {
	key: string;
	/** Without the parts of what was held before. */
	composition: Abridged<Composition>;
	svg: string;
}

/** The figure on screen, and one that has just been read. */
const MOST_HELD = 2;

const held = new Map<string, Held>();

export function hold(figure: Held): string {
	// A key must mean nothing to the worker that replaces this one.
	const key = String(Math.random());
	held.set(key, figure);
	for (const old of [...held.keys()].slice(0, -MOST_HELD)) held.delete(old);
	return key;
}

/** Balls and sticks do not wait for the code that draws surfaces, shadows and pages. */
async function svgOf(composition: Composition): Promise<string> {
	const { scene, camera, page } = composition;
	if (!page && hasOnlySolids(scene)) return toSvg(drawSolids(scene, camera));
	return (await fetched(import('../pipeline/drawing'))).svgOf(composition);
}

export async function drawLoaded(before: Held, settings: Settings): Promise<Drawn> {
	const composition = await composeFigure(before.loaded, settings);
	const svg = await svgOf(composition);
	return {
		key: hold({ loaded: before.loaded, composition }),
		composition: abridge(composition, before),
		svg
	};
}

/** Gives nothing if the key is not held. After a success, only the new key is. */
export async function drawHeld(key: string, settings: Settings): Promise<Drawn | undefined> {
	const before = held.get(key);
	if (!before) return undefined;
	held.delete(key);
	return drawLoaded(before, settings).catch((error) => {
		held.set(key, before);
		throw error;
	});
}
