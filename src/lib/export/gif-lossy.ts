// LZW spends one code on each string of pixels that it has met before. This lets a pixel take a colour close to its
// own where that extends such a string. A turning molecule shrinks by a third.
import { CLEAR, type Palette } from './gif-colors';
import type { Approximation, Dictionary } from './gif-lzw';

/** Distances between colours, out of 255: how far a pixel may move in shading and on an edge, and what is an edge. */
const LEEWAY = { shading: 12, edge: 64 };
const EDGE_CONTRAST = 10;
/** An edge pixel that continues no string takes one of a few colours this far apart, so that later ones can. */
const EDGE_STEP = 48;
/** In px. A colour that holds this far to both sides is a flat area, where specks would show, unless it is dark. */
const FLAT_REACH = 6;
const DARK = 64;
const WEIGHTS = [0.3, 0.5, 0.2];

const gapBetween = (a: number[], b: number[]): number =>
	Math.sqrt(
		WEIGHTS[0] * (a[0] - b[0]) ** 2 + WEIGHTS[1] * (a[1] - b[1]) ** 2 + WEIGHTS[2] * (a[2] - b[2]) ** 2
	);

export class NearColors implements Approximation {
	/** By 256 × one index + another. */
	private readonly gaps = new Uint8Array(1 << 16).fill(255);
	private readonly edgeColors: number[];
	private readonly isDark: boolean[];

	constructor(palette: Palette) {
		const { gaps } = this;
		palette.forEach((a, i) => palette.forEach((b, j) => (gaps[256 * i + j] = gapBetween(a, b))));
		this.isDark = palette.map((color) => Math.max(...color) < DARK);
		// Greys first, since a tinted speck on a black line would show.
		const tint = (index: number): number => Math.max(...palette[index]) - Math.min(...palette[index]);
		const few = [0];
		for (const index of [...palette.keys()].sort((a, b) => tint(a) - tint(b)))
			if (few.every((other) => gaps[256 * index + other] > EDGE_STEP)) few.push(index);
		this.edgeColors = palette.map((_, index) =>
			few.reduce((best, other) => (gaps[256 * index + other] < gaps[256 * index + best] ? other : best))
		);
	}

	/** The background never changes. */
	substitute(pixels: Uint8Array, k: number, width: number, dictionary: Dictionary, code: number): number {
		const { gaps } = this;
		const own = pixels[k];
		if (!own || own === CLEAR) return own;
		if (k < width + FLAT_REACH || k + width + FLAT_REACH >= pixels.length) return own;
		const row = 256 * own;
		const contrast = Math.max(
			Math.min(gaps[row + pixels[k - 1]], gaps[row + pixels[k + 1]]),
			Math.min(gaps[row + pixels[k - width]], gaps[row + pixels[k + width]])
		);
		const isEdge = contrast > EDGE_CONTRAST;
		if (!isEdge && !this.isDark[own] && pixels[k - FLAT_REACH] === own && pixels[k + FLAT_REACH] === own)
			return own;
		let least = isEdge ? Math.min(LEEWAY.edge, LEEWAY.shading + contrast) : LEEWAY.shading;
		let best = isEdge && gaps[row + this.edgeColors[own]] < least ? this.edgeColors[own] : own;
		const { ending, firstExtension, nextSibling } = dictionary;
		// Of equally close colours, the one that makes a run wins.
		if (dictionary.extension(code, ending[code]) && gaps[row + ending[code]] < least)
			least = gaps[row + (best = ending[code])];
		for (let longer = firstExtension[code]; longer; longer = nextSibling[longer])
			if (gaps[row + ending[longer]] < least) least = gaps[row + (best = ending[longer])];
		return best;
	}
}
