// A vdw is one translucent layer. What stands in front of it is painted after it, and the rest before.
import { BoxGrid } from '../../math/box-grid';
import { addScaled, lerp, type Vec3 } from '../../math/vec3';
import { isBehind } from '../solids/occlusion';
import { boxAround, cutRod, reachOf, type Ball, type Rod, type Solid } from '../solids/solids';

const ROD_SAMPLES = [0, 0.25, 0.5, 0.75, 1];
const BALL_SAMPLES: Vec3[] = [
	[0, 0, 1],
	[0.8, 0, 0.6],
	[-0.8, 0, 0.6],
	[0, 0.8, 0.6],
	[0, -0.8, 0.6]
];

export class VdwSurface {
	private readonly grid: BoxGrid<Ball>;

	constructor(
		balls: readonly Ball[],
		private readonly cellSize: number
	) {
		this.grid = new BoxGrid(cellSize);
		for (const ball of balls) this.grid.insert(boxAround(ball, ball.radius), ball);
	}

	/** 1 in front of the vdw, −1 in or behind it, 0 beside it. */
	private sideOf(point: Vec3): number {
		let side = 0;
		for (const { from, radius } of this.grid.near(boxAround({ from: point, to: point }, 1e-6))) {
			const squared = radius ** 2 - (point[0] - from[0]) ** 2 - (point[1] - from[1]) ** 2;
			if (squared > 0 && point[2] < from[2] + Math.sqrt(squared)) return -1;
			if (squared > 0) side = 1;
		}
		return side;
	}

	private sideAlong(rod: Rod, share: number): number {
		return this.sideOf(addScaled(lerp(rod.from, rod.to, share), rod.axis.front, rod.radius));
	}

	/** Cuts a rod where it comes out through the front of the vdw. */
	cut(solid: Solid): Solid[] {
		if (solid.kind === 'ball' || solid.cone) return [solid];
		const sides = ROD_SAMPLES.map((share) => this.sideAlong(solid, share));
		if (!sides.includes(1) || !sides.includes(-1)) return [solid];
		let [inside, outside] = [ROD_SAMPLES[sides.indexOf(-1)], ROD_SAMPLES[sides.indexOf(1)]];
		while (Math.abs(inside - outside) > 0.004) {
			const middle = (inside + outside) / 2;
			if (this.sideAlong(solid, middle) < 0) inside = middle;
			else outside = middle;
		}
		return cutRod(solid, solid.span[0] + inside * (solid.span[1] - solid.span[0]));
	}

	/** Of solids in paint order, those in front of the vdw, and those that must then follow them. */
	inFront(ordered: readonly Solid[]): Set<Solid> {
		const late = new Set<Solid>();
		const lateGrid = new BoxGrid<Solid>(this.cellSize);
		for (const solid of ordered) {
			const sides =
				solid.kind === 'rod'
					? [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => this.sideAlong(solid, share))
					: BALL_SAMPLES.map((sample) => this.sideOf(addScaled(solid.from, sample, solid.radius)));
			const box = boxAround(solid, reachOf(solid));
			if (
				sides.reduce((a, b) => a + b) <= 0 &&
				![...lateGrid.near(box)].some((other) => isBehind(other, solid))
			)
				continue;
			late.add(solid);
			lateGrid.insert(box, solid);
		}
		return late;
	}
}
