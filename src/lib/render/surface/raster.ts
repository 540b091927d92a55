import type { Box } from '../../math/box-grid';
import { Hit } from './seen-part';

/** How finely a picture is sampled. */
export interface Sampling {
	/** In px. */
	step: number;
	halvings: number;
	/** With a margin, so that no cut edge shows. */
	canvas: Box;
}

/** Across the longer side of the canvas. */
const SAMPLES = { full: 400, draft: 200 };
const HALVINGS = { full: 5, draft: 4 };

export function samplingOf({ width, height }: { width: number; height: number }, isDraft: boolean): Sampling {
	const quality = isDraft ? 'draft' : 'full';
	const step = Math.max(width, height) / SAMPLES[quality];
	const canvas = { left: -2 * step, top: -2 * step, right: width + 2 * step, bottom: height + 2 * step };
	return { step, halvings: HALVINGS[quality], canvas };
}

/** Fills `hit`, and says whether anything is to be painted at this point. */
export type Probe = (x: number, y: number, hit: Hit) => boolean;

/** A quantity on the surface, whose whole numbers are the levels to trace. */
export type Scalar = (x: number, y: number, hit: Hit) => number;

/** Between two neighbouring samples the surface ends, jumps in depth, or goes into another patch. */
export interface Break {
	/** From the first sample to the second. */
	share: number;
	/** What is seen just before and just after it. */
	sides: readonly [Hit | undefined, Hit | undefined];
}

/** A step in depth of this many sample spacings may be one fold in front of another. */
const STEEPEST = 4;

/** Samples of what is visible of a part. Edges are then found between them by halving, to a small share of a sample. */
export class Raster {
	readonly columns: number;
	readonly rows: number;
	readonly left: number;
	readonly top: number;
	/** −∞ where nothing is seen, as all along the border. */
	readonly depths: Float32Array;
	private readonly lights: Float32Array;
	private readonly bands: Float32Array;
	private readonly breaks = new Map<number, Break>();

	constructor(
		box: Box,
		readonly step: number,
		private readonly halvings: number,
		readonly probe: Probe,
		/** Bands are whole numbers, and a change of band is a break too. */
		private readonly hasPatches = false
	) {
		this.left = (Math.floor(box.left / step) - 1) * step;
		this.top = (Math.floor(box.top / step) - 1) * step;
		this.columns = Math.ceil((box.right - this.left) / step) + 2;
		this.rows = Math.ceil((box.bottom - this.top) / step) + 2;
		const size = this.columns * this.rows;
		this.depths = new Float32Array(size).fill(-Infinity);
		this.lights = new Float32Array(size);
		this.bands = new Float32Array(size);
		const hit = new Hit();
		for (let row = 1; row < this.rows - 1; row++) {
			for (let column = 1, sample = row * this.columns + 1; column < this.columns - 1; column++, sample++) {
				if (!probe(this.left + column * step, this.top + row * step, hit)) continue;
				this.depths[sample] = hit.depth;
				this.lights[sample] = hit.light;
				this.bands[sample] = hit.band;
			}
		}
	}

	xOf(sample: number): number {
		return this.left + (sample % this.columns) * this.step;
	}

	yOf(sample: number): number {
		return this.top + Math.floor(sample / this.columns) * this.step;
	}

	private recall(sample: number, hit = new Hit()): Hit | undefined {
		hit.depth = this.depths[sample];
		hit.light = this.lights[sample];
		hit.band = this.bands[sample];
		return hit.depth > -Infinity ? hit : undefined;
	}

	/** Over all that is seen. */
	mean(quantity: 'depths' | 'bands'): number {
		const values = this[quantity];
		let sum = 0;
		let count = 0;
		for (let sample = 0; sample < values.length; sample++) {
			if (this.depths[sample] === -Infinity) continue;
			sum += values[sample];
			count++;
		}
		return sum / (count || 1);
	}

	/** A quantity at every sample; −∞ where nothing is seen. */
	valuesOf(scalar: Scalar): Float32Array {
		const hit = new Hit();
		const values = new Float32Array(this.depths.length);
		for (let sample = 0; sample < values.length; sample++) {
			values[sample] = this.recall(sample, hit) ? scalar(this.xOf(sample), this.yOf(sample), hit) : -Infinity;
		}
		return values;
	}

	/** The patches that are seen, the largest first. */
	bandsByArea(): number[] {
		const counts: number[] = [];
		this.bands.forEach((band, sample) => {
			if (this.depths[sample] > -Infinity) counts[band] = (counts[band] ?? 0) + 1;
		});
		return counts.flatMap((_, band) => band).sort((a, b) => counts[b] - counts[a]);
	}

	private isLevel(first: number, second: number): boolean {
		return Math.abs(this.depths[first] - this.depths[second]) < STEEPEST * this.step;
	}

	/** `second` is the sample to the right of `first`, or below it. */
	breakBetween(first: number, second: number): Break | undefined {
		if (this.isLevel(first, second) && !(this.hasPatches && this.bands[first] !== this.bands[second]))
			return undefined;
		const key = 2 * first + Number(second === first + 1);
		let found = this.breaks.get(key);
		if (!found) this.breaks.set(key, (found = this.findBreak(first, second)));
		return found;
	}

	private findBreak(first: number, second: number): Break {
		const x = this.xOf(first);
		const y = this.yOf(first);
		const dx = this.xOf(second) - x;
		const dy = this.yOf(second) - y;
		let before = this.recall(first);
		let after = this.recall(second);
		const key = this.isLevel(first, second) ? 'band' : 'depth';
		let low = 0;
		let high = 1;
		for (let round = 0; round < this.halvings; round++) {
			const share = (low + high) / 2;
			const hit = new Hit();
			const middle = this.probe(x + share * dx, y + share * dy, hit) ? hit : undefined;
			const isLikeBefore =
				before && after && middle
					? Math.abs(middle[key] - before[key]) < Math.abs(middle[key] - after[key])
					: !middle === !before;
			if (isLikeBefore) {
				low = share;
				before = middle;
			} else {
				high = share;
				after = middle;
			}
		}
		return { share: (low + high) / 2, sides: [before, after] };
	}
}
