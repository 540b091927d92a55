import { apply } from '../../math/mat3';
import { round } from '../../math/scalar';
import { superpose } from '../../math/superpose';
import { norm, unpackPoints } from '../../math/vec3';
import { HYDROGEN } from '../../model/elements';
import { plural } from '../../model/errors';
import type { Atoms } from '../../model/structure';
import type { Vibrations } from '../../model/vibrations';
import { SettingError } from '../../options/option';
import type { Settings } from '../../settings/table';
import { transitionFrame } from '../findings';
import type { InputData } from '../input';
import { loadFigure } from '../load';
import type { Loaded } from '../loaded';
import type { Geometry } from './animation';
import { pathOf, shiftsTo } from './path';

/** In Å, for the atom that moves most. */
const AMPLITUDE = 0.35;
/** If no heavier atom has this share of the largest motion, the mode is the hydrogens', and those that move are shown. */
const HEAVY_SHARE = 0.35;

export interface Vibration {
	/** The geometry that vibrates, which need not be the frame on screen. */
	loaded: Loaded;
	/** `phase` runs from 0 to 1 in one period. */
	at(phase: number): Geometry;
}

const sizesOf = (shifts: Float64Array): number[] => unpackPoints(shifts).map(norm);
const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
const gapBetween = (a: Float64Array, b: Float64Array): number => largest(sizesOf(a.map((x, k) => x - b[k])));

function modeNumber({ frequencies }: Vibrations, { mode }: Settings): number {
	if (mode && mode > frequencies.length)
		throw new SettingError(
			'mode',
			`there is no mode ${mode}: the file has ${plural(frequencies.length, 'mode')}, counted from 1`
		);
	const lowest = frequencies.reduce((least, value) => Math.min(least, value), 0);
	if (!mode && lowest === 0)
		throw new SettingError('gifTs', 'there is no imaginary frequency; choose a normal mode (--mode N)');
	return mode ?? frequencies.indexOf(lowest) + 1;
}

/** A mode of one geometry, for another that the program may have printed in other axes. */
function turned(mode: Float64Array, from: Atoms, to: Atoms): Float64Array {
	const { rotation } = superpose(unpackPoints(from.positions), unpackPoints(to.positions));
	return Float64Array.from(unpackPoints(mode).flatMap((shift) => apply(rotation, shift)));
}

function alongMode(shape: Float64Array, { molecule }: Loaded, { vibScale }: Settings): Vibration['at'] {
	const sizes = sizesOf(shape);
	const fastest = largest(sizes) || 1;
	const moving = [...sizes.keys()].filter((atom) => sizes[atom] > HEAVY_SHARE * fastest);
	const shown = moving.every((atom) => molecule.elements[atom] === HYDROGEN) ? moving : [];
	return (phase) => {
		const factor = (round(Math.sin(2 * Math.PI * phase), 9) * vibScale * AMPLITUDE) / fastest;
		return { shifts: shape.map((value) => value * factor), shown };
	};
}

/** Frames that do not come back to their start are played there and back. */
function alongPath(path: Float64Array[], { vibScale }: Settings): Vibration['at'] {
	const longestStep = largest(path.slice(1).map((step, k) => gapBetween(step, path[k])));
	const gap = gapBetween(path[0], path[path.length - 1]);
	const loop =
		gap > 1.5 * longestStep
			? [...path, ...path.slice(1, -1).reverse()]
			: gap < 0.01 * longestStep
				? path.slice(0, -1)
				: path;
	return (phase) => {
		const place = phase * loop.length;
		const [from, to] = [0, 1].map((next) => loop[(Math.floor(place) + next) % loop.length]);
		return { shifts: from.map((value, k) => vibScale * (value + (to[k] - value) * (place % 1))) };
	};
}

export async function vibrationOf(
	dataset: InputData,
	settings: Settings,
	warnings: string[]
): Promise<Vibration> {
	const { vibrations, frameCount } = dataset;
	const key = settings.mode ? 'mode' : 'gifTs';
	const loadWith = (ts: boolean): Promise<Loaded> =>
		loadFigure(dataset, { ...settings, ts, molFrame: transitionFrame(dataset, settings) });
	if (!vibrations) {
		if (settings.mode || frameCount < 2)
			throw new SettingError(key, 'the file has no frequency calculation, so there is no mode to show');
		const loaded = await loadWith(true);
		const path = pathOf(dataset, loaded, settings, 'gifTs', warnings);
		return {
			loaded,
			at: alongPath(
				path.map((step) => shiftsTo(step, loaded.molecule)),
				settings
			)
		};
	}
	const mode = modeNumber(vibrations, settings);
	if (!vibrations.mode) throw new SettingError(key, 'the file prints frequencies but no normal modes');
	const loaded = await loadWith(settings.ts || vibrations.frequencies.some((frequency) => frequency < 0));
	const printed = vibrations.mode(mode - 1);
	const shape =
		loaded.frame === vibrations.frame
			? printed
			: turned(printed, dataset.frame(vibrations.frame), loaded.molecule);
	return { loaded, at: alongMode(shape, loaded, settings) };
}
