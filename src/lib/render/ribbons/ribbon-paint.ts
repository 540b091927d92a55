// The colours of a ribbon. Light, shadow and fog change smoothly along it, so they are one gradient.
import { channelsOf, fromChannels, type Color } from '../../math/color';
import { clamp } from '../../math/scalar';
import { lerp, scale, type Vec3 } from '../../math/vec3';
import type { Shading } from '../../representations/primitives';
import { shade, type Palette } from '../paint/palette';
import type { Fill, Stroke } from '../types';
import type { PlacedRibbon } from './place-ribbon';

/** A colour at a place in the picture. */
export interface Tint {
	at: Vec3;
	channels: Vec3;
}

/** In px. */
const SHORTEST_GRADIENT = 1;

const difference = (a: Vec3, b: Vec3): number =>
	Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));

/** The indices of the tints that must be stops (Douglas and Peucker). */
function stopsAmong(tints: readonly Tint[], offsets: readonly number[], tolerance: number): number[] {
	function between(first: number, last: number): number[] {
		let [worst, most] = [-1, tolerance];
		for (let k = first + 1; k < last; k++) {
			const share = (offsets[k] - offsets[first]) / (offsets[last] - offsets[first] || 1);
			const miss = difference(tints[k].channels, lerp(tints[first].channels, tints[last].channels, share));
			if (miss > most) [worst, most] = [k, miss];
		}
		return worst < 0 ? [] : [...between(first, worst), worst, ...between(worst, last)];
	}
	return [0, ...between(0, tints.length - 1), tints.length - 1];
}

/** Through the tints in their order. Its lines of equal colour run along `level`, or across the way from first to last. */
export function gradientThrough(tints: readonly Tint[], tolerance: number, level?: Vec3): Fill {
	const [{ at: start }, { at: end }] = [tints[0], tints[tints.length - 1]];
	const middle = tints[tints.length >> 1].channels;
	const [x, y] = level ? [-level[1], level[0]] : [end[0] - start[0], end[1] - start[1]];
	const along = (at: Vec3): number => ((at[0] - start[0]) * x + (at[1] - start[1]) * y) / (x * x + y * y);
	const length = along(end);
	const isEven = tints.every(({ channels }) => difference(channels, middle) < tolerance / 2);
	if (isEven || !(length * length * (x * x + y * y) > SHORTEST_GRADIENT ** 2)) return fromChannels(middle);
	let reached = 0;
	const offsets = tints.map(({ at }) => (reached = clamp(along(at) / length, reached, 1)));
	return {
		kind: 'linear',
		from: [start[0], start[1]],
		to: [start[0] + length * x, start[1] + length * y],
		stops: stopsAmong(tints, offsets, tolerance).map((k) => ({
			offset: Math.round(100 * offsets[k]) / 100,
			color: fromChannels(tints[k].channels)
		}))
	};
}

export class RibbonPaint {
	/** Each colour at its darkest, as it is, and at its lightest. */
	private readonly ramps = new Map<Shading | undefined, Map<Color, Vec3[]>>();
	private readonly background: Vec3;

	constructor(readonly palette: Palette) {
		this.background = channelsOf(palette.background);
	}

	private rampOf(color: Color, shading?: Shading): Vec3[] {
		const ramps = this.ramps.get(shading) ?? new Map<Color, Vec3[]>();
		const ramp =
			ramps.get(color) ?? [-1, 0, 1].map((tone) => channelsOf(shading ? shade(color, tone, shading) : color));
		this.ramps.set(shading, ramps.set(color, ramp));
		return ramp;
	}

	/** Of section `k`, at a tone from −1 to 1. */
	tint({ source, sections }: PlacedRibbon, k: number, tone: number, at = sections[k].center): Tint {
		const [dark, plain, light] = this.rampOf(source.colors[k], source.shading);
		const lit = lerp(plain, tone < 0 ? dark : light, Math.min(1, Math.abs(tone)));
		const fog = this.palette.smoothFogAt(sections[k].center[2]);
		return { at, channels: lerp(scale(lit, 1 - sections[k].shadow), this.background, fog) };
	}

	stroke({ source, sections }: PlacedRibbon, k: number): Stroke | undefined {
		return this.palette.stroke(source.outline, sections[k].center[2]);
	}
}
