// LZW spends one code on each string of pixels that it has met before. This follows the encoder's dictionary, and
// lets a pixel take a colour close to its own where that continues such a string. A turning molecule shrinks by a third.
import { CLEAR, type Palette } from './gif-colors';
import { Scratch } from './scratch';

/** Distances between colours, out of 255: how far a pixel may move in shading and on an edge, and what is an edge. */
const LEEWAY = { shading: 12, edge: 64 };
const EDGE_CONTRAST = 10;
/** An edge pixel that continues no string takes one of a few colours this far apart, so that later ones can. */
const EDGE_STEP = 48;
/** In px. A colour that holds this far to both sides is a flat area, where specks would show, unless it is dark. */
const FLAT_REACH = 6;
const DARK = 64;
/** The codes of a GIF with 256 colours. */
const CODES = { firstFree: 258, count: 4096 };
const WEIGHTS = [0.3, 0.5, 0.2];

const gapBetween = (a: number[], b: number[]): number =>
	Math.sqrt(
		WEIGHTS[0] * (a[0] - b[0]) ** 2 + WEIGHTS[1] * (a[1] - b[1]) ** 2 + WEIGHTS[2] * (a[2] - b[2]) ** 2
	);

export class RunLengthener {
	/** By 256 × one index + another. */
	private readonly gaps = new Uint8Array(1 << 16).fill(255);
	private readonly edgeColors: number[];
	private readonly scratch = new Scratch();
	private readonly isDark: boolean[];
	// For each code: the colour that its string ends in, and the codes that continue it, with that colour and with others.
	private readonly ending = Uint8Array.from({ length: CODES.count }, (_, code) => code);
	private readonly repeated = new Uint16Array(CODES.count);
	private readonly firstBranch = new Uint16Array(CODES.count);
	private readonly nextBranch = new Uint16Array(CODES.count);
	/** The code for so many pixels of background. */
	private readonly groundRuns = new Uint16Array(CODES.count);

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

	private continued(code: number, color: number): number {
		if (this.ending[code] === color) return this.repeated[code];
		let branch = this.firstBranch[code];
		while (branch && this.ending[branch] !== color) branch = this.nextBranch[branch];
		return branch;
	}

	/** The colour for a pixel that does not continue the string of `code` as it is. */
	private substitute(pixels: Uint8Array, k: number, width: number, code: number): number {
		const { gaps, ending } = this;
		const own = pixels[k];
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
		if (this.repeated[code] && gaps[row + ending[code]] < least) least = gaps[row + (best = ending[code])];
		for (let branch = this.firstBranch[code]; branch; branch = this.nextBranch[branch])
			if (gaps[row + ending[branch]] < least) least = gaps[row + (best = ending[branch])];
		return best;
	}

	/** The background never changes. */
	lengthened(pixels: Uint8Array, width: number): Uint8Array {
		const { ending, repeated, firstBranch, nextBranch, groundRuns } = this;
		const result = this.scratch.take(pixels.length);
		result.set(pixels);
		const forget = (): number => (repeated.fill(0), firstBranch.fill(0), CODES.firstFree);
		let free = forget();
		let code = pixels[0];
		const ground = (groundRuns[1] = code);
		let longestRun = 1;
		for (let k = 1; k < pixels.length; k++) {
			// Most pixels are background, in runs that the dictionary knows.
			if (code === ground) {
				const start = k - 1;
				const stop = Math.min(pixels.length, start + longestRun);
				while (k < stop && pixels[k] === ground) k++;
				if (k === pixels.length) break;
				code = groundRuns[k - start];
			}
			let color = pixels[k];
			let longer = this.continued(code, color);
			if (!longer && color && color !== CLEAR) {
				color = result[k] = this.substitute(pixels, k, width, code);
				longer = this.continued(code, color);
			}
			if (longer) {
				code = longer;
				continue;
			}
			if (free === CODES.count) {
				free = forget();
				longestRun = 1;
			} else {
				if (color === ground && code === groundRuns[longestRun]) groundRuns[++longestRun] = free;
				ending[free] = color;
				if (ending[code] === color) repeated[code] = free;
				else {
					nextBranch[free] = firstBranch[code];
					firstBranch[code] = free;
				}
				free++;
			}
			code = color;
		}
		return result;
	}
}
