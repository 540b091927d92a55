// One palette for all frames, and one place in it for each colour, so that nothing flickers.
import { quantize } from 'gifenc';
import type { Color } from '../math/color';
import type { Drawing } from '../render/types';
import { Scratch } from './scratch';

/** A part of a drawing, without its background. Each number is one pixel: red in the lowest byte, alpha in the highest. */
export interface Pixels {
	data: Uint32Array;
	left: number;
	top: number;
	width: number;
	height: number;
	isPremultiplied: boolean;
}

export type Rasterizer = (drawing: Drawing) => Pixels | Promise<Pixels>;

/** Red, green and blue. The first is the background, exactly. */
export type Palette = number[][];

/** The index that shows what lies beneath. No colour has it. */
export const CLEAR = 255;
const UNKNOWN = CLEAR;
const MOST_COLORS = 254;
/** One pixel in this many counts towards the palette. */
const SAMPLE_STEP = 5;

const channelsOf = (color: Color): number[] => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

function over(pixel: number, ground: number[], isPremultiplied: boolean): number {
	const alpha = (pixel >>> 24) / 255;
	const own = isPremultiplied ? 1 : alpha;
	let mixed = 0xff000000;
	for (let k = 0; k < 3; k++)
		mixed |=
			Math.min(255, Math.round(((pixel >>> (8 * k)) & 255) * own + ground[k] * (1 - alpha))) << (8 * k);
	return mixed;
}

export function paintedColors({ data, isPremultiplied }: Pixels, background: Color): Uint32Array {
	const ground = channelsOf(background);
	const colors = new Uint32Array(Math.ceil(data.length / SAMPLE_STEP));
	let count = 0;
	for (let k = 0; k < data.length; k += SAMPLE_STEP)
		if (data[k]) colors[count++] = over(data[k], ground, isPremultiplied);
	return colors.slice(0, count);
}

export function paletteOf(samples: readonly Uint32Array[], background: Color): Palette {
	const all = new Uint32Array(samples.reduce((sum, { length }) => sum + length, 0));
	samples.reduce((at, sample) => (all.set(sample, at), at + sample.length), 0);
	return [channelsOf(background), ...(all.length ? quantize(new Uint8Array(all.buffer), MOST_COLORS) : [])];
}

export class Indexer {
	/** By the six high bits of each channel. */
	private readonly known = new Uint8Array(1 << 18).fill(UNKNOWN);
	/** They take turns, since a frame is compared with the one before. */
	private readonly scratches = [new Scratch(), new Scratch()];
	private readonly channels: Uint8Array;

	constructor(
		private readonly palette: Palette,
		private readonly isTransparent: boolean
	) {
		this.channels = Uint8Array.from(palette.flat());
	}

	private nearest(key: number): number {
		const { channels } = this;
		const red = ((key & 63) * 255) / 63;
		const green = (((key >> 6) & 63) * 255) / 63;
		const blue = ((key >> 12) * 255) / 63;
		let best = 0;
		let least = Infinity;
		for (let at = 0; at < channels.length; at += 3) {
			const r = channels[at] - red;
			const g = channels[at + 1] - green;
			const b = channels[at + 2] - blue;
			const gap = r * r + g * g + b * b;
			if (gap >= least) continue;
			best = at / 3;
			least = gap;
		}
		return (this.known[key] = best);
	}

	/** A GIF has no partial transparency. What is translucent is laid on the background, and a faint edge is cut off. */
	index(
		{ data, left, top, width, height, isPremultiplied }: Pixels,
		canvas: { width: number; height: number }
	): Uint8Array {
		const { known, isTransparent, palette } = this;
		const indices = this.scratches
			.reverse()[0]
			.take(canvas.width * canvas.height)
			.fill(isTransparent ? CLEAR : 0);
		for (let row = 0; row < height; row++) {
			const shift = (top + row) * canvas.width + left - row * width;
			for (let k = row * width, end = k + width; k < end; k++) {
				let pixel = data[k] | 0;
				if (!pixel) continue;
				const alpha = pixel >>> 24;
				if (
					isTransparent &&
					alpha < 128 &&
					!(data[k - 1] && data[k + 1] && data[k - width] && data[k + width])
				)
					continue;
				if (alpha < 255) pixel = over(pixel, palette[0], isPremultiplied);
				const key = ((pixel >> 2) & 63) | ((pixel >> 4) & 0xfc0) | ((pixel >> 6) & 0x3f000);
				indices[k + shift] = known[key] === UNKNOWN ? this.nearest(key) : known[key];
			}
		}
		return indices;
	}
}
