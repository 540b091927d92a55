import { byAxis, type Vec3 } from '../math/vec3';
import type { Grid } from '../model/grid';
import { BOHR } from '../model/units';

/** Points at equal steps along x, y and z, in bohr. */
export interface SampleGrid {
	origin: Vec3;
	step: number;
	counts: Vec3;
}

export interface Bounds {
	low: Vec3;
	high: Vec3;
}

export function boundsOfSpheres(spheres: readonly { center: Vec3; radius: number }[]): Bounds {
	return {
		low: byAxis((axis) =>
			spheres.reduce((low, { center, radius }) => Math.min(low, center[axis] - radius), Infinity)
		),
		high: byAxis((axis) =>
			spheres.reduce((high, { center, radius }) => Math.max(high, center[axis] + radius), -Infinity)
		)
	};
}

export const sidesOf = ({ low, high }: Bounds): Vec3 => byAxis((axis) => high[axis] - low[axis]);

/** Centred on the bounds, so that a symmetric molecule gets a symmetric surface. */
export function sampleGridOver(bounds: Bounds, step: number): SampleGrid {
	const counts = byAxis((axis) => Math.max(5, Math.ceil(sidesOf(bounds)[axis] / step) + 1));
	return {
		origin: byAxis((axis) => (bounds.low[axis] + bounds.high[axis] - step * (counts[axis] - 1)) / 2),
		step,
		counts
	};
}

export function gridOf({ origin, step, counts }: SampleGrid, values: Float32Array, title: string): Grid {
	const stepAlong = (axis: number): Vec3 => byAxis((k) => (k === axis ? step * BOHR : 0));
	return {
		origin: byAxis((axis) => origin[axis] * BOHR),
		steps: [stepAlong(0), stepAlong(1), stepAlong(2)],
		counts,
		values,
		title
	};
}

/** The points of the planes from `first` to before `end`, as triples. */
export function pointsOf(
	{ origin, step, counts: [nx, ny, nz] }: SampleGrid,
	first = 0,
	end = nx
): Float64Array {
	const points = new Float64Array(3 * (end - first) * ny * nz);
	for (let i = first, next = 0; i < end; i++) {
		for (let j = 0; j < ny; j++) {
			for (let k = 0; k < nz; k++) {
				points[next++] = origin[0] + i * step;
				points[next++] = origin[1] + j * step;
				points[next++] = origin[2] + k * step;
			}
		}
	}
	return points;
}

export function largestOnFaces([nx, ny, nz]: Vec3, values: Float32Array): number {
	let largest = 0;
	for (let i = 0; i < nx; i++) {
		for (let j = 0; j < ny; j++) {
			const stride = i % (nx - 1) && j % (ny - 1) ? nz - 1 : 1;
			for (let k = 0; k < nz; k += stride)
				largest = Math.max(largest, Math.abs(values[(i * ny + j) * nz + k]));
		}
	}
	return largest;
}
