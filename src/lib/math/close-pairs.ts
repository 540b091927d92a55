import { packImage } from './graph';
import { apply, basisOf, invert, transpose, type Mat3 } from './mat3';
import { NeighborGrid } from './neighbor-grid';
import { norm, pointAt, type Vec3 } from './vec3';

/** `a` ≤ `b`; `image` is the lattice translation that `b` needs, if any. */
export type PairVisitor = (a: number, b: number, distance: number, image?: Vec3) => void;

interface PointCloud {
	points: Float64Array;
	/** For each point of a periodic cloud: the point that it copies, and the translation from there. */
	sources?: number[];
	shifts?: number[];
}

/** The distances between opposite faces of a cell. A zero vector stands for an open axis, which has no faces. */
export function cellHeights(cell: Mat3): number[] {
	return transpose(invert(basisOf(cell))).map((row, axis) => (norm(cell[axis]) ? 1 / norm(row) : Infinity));
}

/** The points moved into the cell, followed by their copies within `margin` of it. */
function padCell(positions: Float64Array, cell: Mat3, margin: number): PointCloud {
	const toCartesian = transpose(cell);
	const toFractional = invert(transpose(basisOf(cell)));
	const pads = cellHeights(cell).map((height) => margin / height);
	const count = positions.length / 3;
	const sources = Array.from({ length: count }, (_, point) => point);
	const shifts = new Array<number>(3 * count).fill(0);
	for (let point = 0; point < count; point++) {
		// Along an open axis, every point counts as in the middle of the cell.
		const fractional = apply(toFractional, pointAt(positions, point)).map((value, axis) =>
			pads[axis] ? value : 0.5
		);
		if (!fractional.every((value) => Math.abs(value) < 1e9)) continue;
		const home = fractional.map((value) => 0 - Math.floor(value));
		const first = fractional.map((value, axis) => Math.ceil(-pads[axis] - value) + 0);
		const last = fractional.map((value, axis) => Math.floor(1 + pads[axis] - value));
		for (let axis = 0; axis < 3; axis++) shifts[3 * point + axis] = home[axis];
		for (let i = first[0]; i <= last[0]; i++)
			for (let j = first[1]; j <= last[1]; j++)
				for (let k = first[2]; k <= last[2]; k++) {
					if (i === home[0] && j === home[1] && k === home[2]) continue;
					sources.push(point);
					shifts.push(i, j, k);
				}
	}
	const points = new Float64Array(shifts.length);
	sources.forEach((source, point) => {
		const offset = apply(toCartesian, pointAt(shifts, point));
		for (let axis = 0; axis < 3; axis++)
			points[3 * point + axis] = positions[3 * source + axis] + offset[axis];
	});
	return { points, sources, shifts };
}

function imageBetween(shifts: number[], from: number, to: number): Vec3 | undefined {
	const i = shifts[3 * to] - shifts[3 * from];
	const j = shifts[3 * to + 1] - shifts[3 * from + 1];
	const k = shifts[3 * to + 2] - shifts[3 * from + 2];
	return i || j || k ? [i, j, k] : undefined;
}

/**
 * Visits once each pair of points, or of a point and a periodic copy, no farther apart than the sum of their
 * reaches. Nothing repeats along a zero vector of the cell. Returns false if it stopped because there were more than `maxPairs`.
 */
export function forEachClosePair(
	positions: Float64Array,
	reaches: Float64Array,
	cell: Mat3 | undefined,
	maxPairs: number,
	visit: PairVisitor
): boolean {
	const longest = reaches.reduce((most, reach) => Math.max(most, reach), 0);
	const mean = reaches.reduce((sum, reach) => sum + reach, 0) / reaches.length;
	if (!(longest > 0)) return true;
	const { points, sources, shifts }: PointCloud = cell
		? padCell(positions, cell, 2 * longest)
		: { points: positions };
	const grid = new NeighborGrid(points, Math.max(3 * mean, longest / 2));
	let pairs = 0;
	let center = 0;
	// The point with the longer reach finds the pair, so one large atom does not widen every search.
	const consider = (point: number, distance: number): void => {
		const other = sources ? sources[point] : point;
		if (reaches[other] > reaches[center] || (reaches[other] === reaches[center] && other < center)) return;
		if (distance > reaches[center] + reaches[other]) return;
		const image =
			shifts && (center <= other ? imageBetween(shifts, center, point) : imageBetween(shifts, point, center));
		if (other === center && packImage(image) <= 0) return;
		pairs++;
		visit(Math.min(center, other), Math.max(center, other), distance, image);
	};
	for (; center < reaches.length; center++) {
		if (pairs > maxPairs) return false;
		grid.forEachWithin(
			points[3 * center],
			points[3 * center + 1],
			points[3 * center + 2],
			2 * reaches[center],
			consider
		);
	}
	return true;
}
