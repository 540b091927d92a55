// Which of two bodies is the nearer, and where.
import { commonBox } from '../../math/box-grid';
import { clamp } from '../../math/scalar';
import type { Body, Frame } from '../bodies/body';
import { partWhere, type Flat } from '../bodies/flat';
import { filledBy, lineThrough, type Region } from '../paint/regions';
import { silhouetteOf } from '../surface/outlines';
import { Raster, type Sampling } from '../surface/raster';
import type { Point } from '../types';

/** In px², the areas over which the first body is in front of the second, and behind it. */
export interface Overlap {
	inFront: number;
	behind: number;
}

/** In px. Depths closer than this are equal, as those of two hulls on one flat molecule are. */
const LEVEL = 0.05;
/** In px². Facets that share an edge overlap by less. */
const LEAST_AREA = 0.5;
/** Whether two bodies cross at all is told from samples that are this many times as far apart. */
const ROUGH = 3;
/** Along each side of a frame, however short it is. */
const FEWEST_SAMPLES = 5;

const [UNKNOWN, IN_FRONT, BEHIND] = [0, 1, 2];

function polygonArea(corners: readonly Point[]): number {
	let sum = 0;
	for (let k = 0, last = corners.length - 1; k < corners.length; last = k++)
		sum += corners[last][0] * corners[k][1] - corners[k][0] * corners[last][1];
	return Math.abs(sum) / 2;
}

function flatOverlap(a: Flat, b: Flat): Overlap {
	const shared = b.overlapWith(a.corners);
	const areaWhere = (sense: number): number => {
		const area = polygonArea(
			partWhere(shared, (x, y) => sense * (a.nearnessAt(x, y) - b.nearnessAt(x, y)) - LEVEL)
		);
		return area < LEAST_AREA ? 0 : area;
	};
	return { inFront: areaWhere(1), behind: areaWhere(-1) };
}

const frameArea = ({ u, v }: Frame): number => Math.abs(u[0] * v[1] - u[1] * v[0]);

/** A grid of samples over the place where two bodies may overlap, each of which tells the side that the first is on. */
class Samples {
	readonly columns: number;
	readonly rows: number;
	readonly sides: Uint8Array;
	readonly frame: Frame;

	constructor(
		private readonly a: Body,
		private readonly b: Body,
		step: number,
		canvas: Sampling['canvas']
	) {
		const { left, right, top, bottom } = commonBox(commonBox(a.box, b.box), canvas);
		const box: Frame = {
			origin: [left, top],
			u: [Math.max(0, right - left), 0],
			v: [0, Math.max(0, bottom - top)]
		};
		this.frame = [a.frame?.(), b.frame?.()].reduce<Frame>(
			(best, own) => (own && frameArea(own) < frameArea(best) ? own : best),
			box
		);
		[this.columns, this.rows] = [this.frame.u, this.frame.v].map(([x, y]) =>
			Math.max(FEWEST_SAMPLES, Math.ceil(Math.sqrt(x * x + y * y) / step))
		);
		this.sides = new Uint8Array(this.columns * this.rows);
		for (let row = 0, sample = 0; row < this.rows; row++)
			for (let column = 0; column < this.columns; column++) this.sides[sample++] = this.sideAt(column, row);
	}

	/** Along x for axis 0, and y for axis 1. Samples lie in the middle of their cells. */
	coordinate(axis: number, column: number, row: number): number {
		const { origin, u, v } = this.frame;
		return origin[axis] + (u[axis] * (column + 0.5)) / this.columns + (v[axis] * (row + 0.5)) / this.rows;
	}

	sideAt(column: number, row: number): number {
		const x = this.coordinate(0, column, row);
		const y = this.coordinate(1, column, row);
		const own = this.a.depthAt(x, y);
		const other = own === -Infinity ? own : this.b.depthAt(x, y);
		return other === -Infinity ? UNKNOWN : own > other ? IN_FRONT : BEHIND;
	}

	areaOn(side: number): number {
		let count = 0;
		for (let sample = 0; sample < this.sides.length; sample++) if (this.sides[sample] === side) count++;
		return (frameArea(this.frame) * count) / this.sides.length;
	}

	/** Beside either body, a sample takes the side of the nearest one on both. Then no outline is traced, only crossings. */
	spread(): void {
		const { sides, columns } = this;
		const queue: number[] = [];
		for (let sample = 0; sample < sides.length; sample++) if (sides[sample] !== UNKNOWN) queue.push(sample);
		const reach = (next: number, side: number): void => {
			if (sides[next] !== UNKNOWN) return;
			sides[next] = side;
			queue.push(next);
		};
		for (const sample of queue) {
			if (sample % columns) reach(sample - 1, sides[sample]);
			if ((sample + 1) % columns) reach(sample + 1, sides[sample]);
			reach(sample - columns, sides[sample]);
			reach(sample + columns, sides[sample]);
		}
	}
}

export class DepthTest {
	private readonly sampled = new Map<Body, Map<Body, Overlap>>();

	constructor(private readonly sampling: Sampling) {}

	overlap(a: Body, b: Body): Overlap {
		if (a.flat && b.flat) return flatOverlap(a.flat, b.flat);
		const known = this.sampled.get(a)?.get(b);
		if (known) return known;
		const samples = new Samples(a, b, ROUGH * this.sampling.step, this.sampling.canvas);
		const [inFront, behind] = [samples.areaOn(IN_FRONT), samples.areaOn(BEHIND)];
		this.remember(b, a, { inFront: behind, behind: inFront });
		return this.remember(a, b, { inFront, behind });
	}

	private remember(a: Body, b: Body, overlap: Overlap): Overlap {
		this.sampled.set(a, (this.sampled.get(a) ?? new Map<Body, Overlap>()).set(b, overlap));
		return overlap;
	}

	/** Where `a` is in front of `b`. Beside either of them, the region may hold anything. */
	whereInFront(a: Body, b: Body): Region | 'everywhere' {
		const { inFront, behind } = this.overlap(a, b);
		if (!inFront) return [];
		if (!behind) return 'everywhere';
		if (a.partInFrontOf && b.flat) return a.partInFrontOf(b.flat);

		const { step, halvings, canvas } = this.sampling;
		const samples = new Samples(a, b, step, canvas);
		const { columns, rows, sides } = samples;
		samples.spread();
		const box = { left: 0, top: 0, right: columns - 1, bottom: rows - 1 };
		const raster = new Raster(box, 1, halvings, (column, row, hit) => {
			const i = clamp(Math.round(column), 0, columns - 1);
			const j = clamp(Math.round(row), 0, rows - 1);
			const own = i === column && j === row ? UNKNOWN : samples.sideAt(column, row);
			hit.depth = 0;
			return (own === UNKNOWN ? sides[j * columns + i] : own) === IN_FRONT;
		});
		return filledBy(
			silhouetteOf(raster).map(({ x, y }) =>
				lineThrough(x.map((column, k) => [0, 1].map((axis) => samples.coordinate(axis, column, y[k]))))
			)
		);
	}
}
