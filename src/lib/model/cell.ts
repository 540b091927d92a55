import type { Mat3 } from '../math/mat3';
import { toRadians } from '../math/scalar';
import { add, addScaled, cross, norm, perpendicular, scale, unit, type Vec3 } from '../math/vec3';
import type { Atoms } from './structure';

export type Lattice = Pick<Atoms, 'cell' | 'periodic'>;

/** Exact at a right angle, so that rectangular cells hold true zeros. */
const cosine = (degrees: number): number => (degrees === 90 ? 0 : Math.cos(toRadians(degrees)));

/** The lattice vectors, with a along x and b in the xy plane; undefined for an impossible cell. */
export function cellFromParameters(lengths: Vec3, anglesInDegrees: Vec3): Mat3 | undefined {
	if (!lengths.every((length) => length > 0 && Number.isFinite(length))) return undefined;
	if (!anglesInDegrees.every((angle) => angle > 0 && angle < 180)) return undefined;
	const [cosAlpha, cosBeta, cosGamma] = anglesInDegrees.map(cosine);
	const sinGamma = Math.sqrt(1 - cosGamma ** 2);
	const y = (cosAlpha - cosBeta * cosGamma) / sinGamma;
	const zSquared = 1 - cosBeta ** 2 - y ** 2;
	if (!(zSquared > 1e-10)) return undefined;
	return [
		[lengths[0], 0, 0],
		scale([cosGamma, sinGamma, 0], lengths[1]),
		scale([cosBeta, y, Math.sqrt(zSquared)], lengths[2])
	];
}

export function toCartesian(cell: Mat3, fractional: Vec3): Vec3 {
	return addScaled(addScaled(scale(cell[0], fractional[0]), cell[1], fractional[1]), cell[2], fractional[2]);
}

/** From up to three vectors in Å. An axis is open if its vector is missing or zero, or if `repeats` says so. */
export function latticeOf(vectors: readonly (Vec3 | undefined)[], repeats: readonly boolean[] = []): Lattice {
	const [a, b, c] = [0, 1, 2].map((axis): Vec3 => vectors[axis] ?? [0, 0, 0]);
	const [x, y, z] = [a, b, c].map(
		(vector, axis) => repeats[axis] !== false && vector.some((part) => part !== 0)
	);
	if (!x && !y && !z) return {};
	return x && y && z ? { cell: [a, b, c] } : { cell: [a, b, c], periodic: [x, y, z] };
}

/** The cell with a perpendicular unit vector in place of each zero one, so that it can be inverted. */
export function basisOf(cell: Mat3): Mat3 {
	const rows = [...cell];
	for (let axis = 0; axis < 3; axis++) {
		if (norm(rows[axis]) > 0) continue;
		const [next, last] = [rows[(axis + 1) % 3], rows[(axis + 2) % 3]];
		rows[axis] = norm(next) && norm(last) ? unit(cross(next, last)) : perpendicular(add(next, last));
	}
	return [rows[0], rows[1], rows[2]];
}

/** In Å, between opposite faces. No crystal is thinner, but placeholder cells are. */
export const THINNEST_CELL = 1.05;
