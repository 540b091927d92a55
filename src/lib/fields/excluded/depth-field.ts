// How deep each point of a grid lies under the solvent-excluded surface.
import { byAxis, type Vec3 } from '../../math/vec3';
import type { Grid } from '../../model/grid';
import { isFree, overlapping, rollProbe } from './probes';

/** In Å: a water molecule. */
export const PROBE_RADIUS = 1.4;
/** In steps. Meshing reads the field this far to either side of the surface. */
const BAND = 2.2;
const MOST_POINTS = 1.2e7;

export interface DepthField extends Grid {
	/** For each point near the atoms, the one whose sphere is nearest. */
	owners: Int32Array;
}

export const cubicSteps = (step: number): Grid['steps'] => [
	[step, 0, 0],
	[0, step, 0],
	[0, 0, step]
];

function gridAround(spheres: Float64Array, wanted: number): Omit<Grid, 'values'> {
	const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
	for (let k = 0; k < spheres.length; k += 4) {
		for (let axis = 0; axis < 3; axis++) {
			low[axis] = Math.min(low[axis], spheres[k + axis] - spheres[k + 3]);
			high[axis] = Math.max(high[axis], spheres[k + axis] + spheres[k + 3]);
		}
	}
	const countsAt = (step: number): Vec3 => byAxis((axis) => Math.ceil((high[axis] - low[axis]) / step) + 6);
	let step = wanted;
	while (countsAt(step).reduce((a, b) => a * b) > MOST_POINTS) step *= 1.05;
	const counts = countsAt(step);
	const origin = byAxis((axis) => (low[axis] + high[axis] - step * (counts[axis] - 1)) / 2);
	return { origin, steps: cubicSteps(step), counts, title: '' };
}

/** A row of points along z: its first node, their number, the first one's z from the centre, and x² + y². */
type RowVisitor = (node: number, count: number, dz: number, across: number) => void;

function forEachRowWithin(
	{ origin, steps, counts }: Omit<Grid, 'values'>,
	points: ArrayLike<number>,
	at: number,
	reach: number,
	visit: RowVisitor
): void {
	const step = steps[0][0];
	const x = points[at] - origin[0];
	const y = points[at + 1] - origin[1];
	const z = points[at + 2] - origin[2];
	const lastI = Math.min(counts[0] - 1, (x + reach) / step);
	const lastJ = Math.min(counts[1] - 1, (y + reach) / step);
	for (let i = Math.max(0, Math.ceil((x - reach) / step)); i <= lastI; i++) {
		for (let j = Math.max(0, Math.ceil((y - reach) / step)); j <= lastJ; j++) {
			const across = (i * step - x) * (i * step - x) + (j * step - y) * (j * step - y);
			if (across >= reach * reach) continue;
			const half = Math.sqrt(reach * reach - across);
			const first = Math.max(0, Math.ceil((z - half) / step));
			const last = Math.min(counts[2] - 1, Math.floor((z + half) / step));
			visit((i * counts[1] + j) * counts[2] + first, last - first + 1, first * step - z, across);
		}
	}
}

/**
 * The distance to the nearest place where a probe's centre can be, less its radius. That place is straight out from
 * the nearest atom if it is free, and else where the probe touches several atoms. `atoms` are x, y, z, radius.
 */
export function depthField(atoms: Float64Array, wantedStep: number): DepthField {
	const spheres = atoms.map((value, k) => (k % 4 === 3 ? value + PROBE_RADIUS : value));
	const grid = gridAround(spheres, wantedStep);
	const { origin, counts } = grid;
	const step = grid.steps[0][0];
	const size = counts[0] * counts[1] * counts[2];
	const deepest = PROBE_RADIUS + BAND * step;
	const margin = Math.max(0, BAND * step - PROBE_RADIUS);

	const values = new Float32Array(size).fill(-margin);
	const owners = new Int32Array(size);
	let atom = 0;
	const deepen: RowVisitor = (first, count, start, across) => {
		const radius = spheres[4 * atom + 3];
		for (let node = first, dz = start; node < first + count; node++, dz += step) {
			const depth = radius - Math.sqrt(across + dz * dz);
			if (depth <= values[node]) continue;
			values[node] = depth;
			owners[node] = atom;
		}
	};
	for (; 4 * atom < spheres.length; atom++)
		forEachRowWithin(grid, spheres, 4 * atom, spheres[4 * atom + 3] + margin, deepen);

	const neighbours = overlapping(spheres);
	const { probes, isExposed } = rollProbe(spheres, neighbours, step);
	const squares = new Float32Array(size).fill(deepest * deepest);
	const approach: RowVisitor = (first, count, start, across) => {
		for (let node = first, dz = start; node < first + count; node++, dz += step)
			if (across + dz * dz < squares[node]) squares[node] = across + dz * dz;
	};
	for (let at = 0; at < probes.length; at += 3) forEachRowWithin(grid, probes, at, deepest, approach);

	const isUnderFreePlace = (i: number, j: number, k: number, owner: number, depth: number): boolean => {
		const at = 4 * owner;
		const stretch = spheres[at + 3] / (spheres[at + 3] - depth);
		return isFree(
			spheres[at] + stretch * (origin[0] + i * step - spheres[at]),
			spheres[at + 1] + stretch * (origin[1] + j * step - spheres[at + 1]),
			spheres[at + 2] + stretch * (origin[2] + k * step - spheres[at + 2]),
			spheres,
			neighbours[owner]
		);
	};
	for (let i = 0, node = 0; i < counts[0]; i++) {
		for (let j = 0; j < counts[1]; j++) {
			for (let k = 0; k < counts[2]; k++, node++) {
				const depth = values[node];
				const isStraight =
					depth <= 0 ||
					(depth < deepest && isExposed[owners[node]] && isUnderFreePlace(i, j, k, owners[node], depth));
				values[node] = (isStraight ? depth : Math.sqrt(squares[node])) - PROBE_RADIUS;
			}
		}
	}
	return { ...grid, values, owners };
}
