// Marching squares for all the levels of a quantity, with the raster's exact edges.
import type { Polyline } from '../../math/fit-curves';
import type { Raster, Scalar } from './raster';

/** A closed line. Where `isEdge`, it follows the edge of the surface and not the level itself. */
export interface Loop extends Polyline {
	isEdge: boolean[];
}

/** In sample spacings. A level may stray by a share of its distance from the next, which no eye can tell. */
const TOLERANCE = { outline: 0.05, edge: 0.13, level: 0.45, most: 0.9 };
/** Levels stop this far inside the outline, so that their rougher curves do not fray it. */
const INSET = 0.12;
/** Points closer than this add only noise to a curve's direction. */
const NEAREST_POINTS = 0.3;

export class Contours {
	private readonly values: Float32Array;
	/** For each level from `lowest`, the samples that it crosses on the way to their right-hand neighbours. */
	private readonly starts: number[][];
	private readonly tracedAt: Float32Array;

	constructor(
		private readonly raster: Raster,
		private readonly scalar: Scalar,
		readonly lowest: number,
		highest: number,
		private readonly isOutline = false
	) {
		const values = (this.values = raster.valuesOf(scalar));
		this.starts = Array.from({ length: Math.max(0, highest - lowest + 1) }, () => []);
		this.tracedAt = new Float32Array(values.length).fill(NaN);
		for (let sample = 0; sample < values.length - 1; sample++) {
			if (!(values[sample + 1] > values[sample])) continue;
			const last = Math.min(highest, Math.floor(values[sample + 1]));
			for (let level = Math.max(lowest, Math.floor(values[sample]) + 1); level <= last; level++)
				this.starts[level - lowest].push(sample);
		}
	}

	private addCrossing(loop: Loop, inside: number, outside: number, level: number): void {
		const { raster, values } = this;
		const x = raster.xOf(inside);
		const y = raster.yOf(inside);
		const dx = raster.xOf(outside) - x;
		const dy = raster.yOf(outside) - y;
		let from = 0;
		let to = 1;
		let high = values[inside];
		let low = values[outside];
		const isForward = inside < outside;
		const gap = raster.breakBetween(Math.min(inside, outside), Math.max(inside, outside));
		let isEdge = false;
		if (gap) {
			const at = isForward ? gap.share : 1 - gap.share;
			const valueOf = (side: number): number => {
				const hit = gap.sides[side];
				return hit ? this.scalar(x + at * dx, y + at * dy, hit) : -Infinity;
			};
			const near = valueOf(isForward ? 0 : 1);
			const far = valueOf(isForward ? 1 : 0);
			if (near < level) {
				to = at;
				low = near;
			} else if (far >= level) {
				from = at;
				high = far;
			} else {
				from = to = at - (this.isOutline || far > -Infinity ? 0 : INSET);
				isEdge = true;
			}
		}
		const share = from + (to - from) * ((high - level) / (high - low) || 0);
		const px = x + share * dx;
		const py = y + share * dy;
		const last = loop.x.length - 1;
		if (last >= 0 && Math.abs(px - loop.x[last]) + Math.abs(py - loop.y[last]) < NEAREST_POINTS * raster.step)
			return;
		const edgeTolerance = this.isOutline ? TOLERANCE.outline : TOLERANCE.edge;
		const tolerance = gap
			? edgeTolerance
			: Math.max(TOLERANCE.edge, Math.min(TOLERANCE.most, TOLERANCE.level / (high - low)));
		loop.x.push(px);
		loop.y.push(py);
		loop.tolerance.push(tolerance * raster.step);
		loop.isEdge.push(isEdge);
	}

	/** The outlines of where the quantity is at least `level`. Holes run the other way round. */
	loopsAt(level: number): Loop[] {
		const { values, tracedAt } = this;
		const { columns } = this.raster;
		const loops: Loop[] = [];
		for (const start of this.starts[level - this.lowest] ?? []) {
			if (tracedAt[start] === level) continue;
			const loop: Loop = { x: [], y: [], tolerance: [], isEdge: [] };
			let outside = start;
			let inside = start + 1;
			do {
				if (inside === outside + 1) tracedAt[outside] = level;
				this.addCrossing(loop, inside, outside, level);
				// Into the next square, keeping the inside on one hand.
				const across = inside - outside;
				const ahead = Math.abs(across) === 1 ? -across * columns : across / columns;
				if (values[inside + ahead] < level) outside = inside + ahead;
				else if (values[outside + ahead] >= level) inside = outside + ahead;
				else {
					inside += ahead;
					outside += ahead;
				}
			} while (outside !== start || inside !== start + 1);
			if (loop.x.length < 3) continue;
			for (const list of [loop.x, loop.y, loop.tolerance]) list.push(list[0]);
			loop.isEdge.push(loop.isEdge[0]);
			loops.push(loop);
		}
		return loops;
	}
}
