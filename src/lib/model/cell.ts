import { cellHeights } from '../math/close-pairs';
import { apply, basisOf, invert, transpose, type Mat3 } from '../math/mat3';
import { principalAxes } from '../math/principal-axes';
import { rangeOf, toRadians } from '../math/scalar';
import { addScaled, byAxis, dot, norm, scale, unpackPoints, type Vec3 } from '../math/vec3';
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
export function cellFromVectors(
	vectors: readonly (Vec3 | undefined)[],
	repeats: readonly boolean[] = []
): Lattice {
	const [a, b, c] = [0, 1, 2].map((axis): Vec3 => vectors[axis] ?? [0, 0, 0]);
	const [x, y, z] = [a, b, c].map(
		(vector, axis) => repeats[axis] !== false && vector.some((part) => part !== 0)
	);
	if (!x && !y && !z) return {};
	return x && y && z ? { cell: [a, b, c] } : { cell: [a, b, c], periodic: [x, y, z] };
}

/** In Å, between opposite faces. No crystal is thinner, but placeholder cells are. */
const THINNEST_CELL = 1.05;

/** The vectors by which a structure repeats, zero along its open axes; nothing if its cell is not a real one. */
export function translationsOf({ cell, periodic }: Lattice): Mat3 | undefined {
	if (!cell) return undefined;
	const [a, b, c] = cell.map((vector, axis): Vec3 => (periodic?.[axis] === false ? [0, 0, 0] : vector));
	return cellHeights([a, b, c]).every((height) => height >= THINNEST_CELL) ? [a, b, c] : undefined;
}

/** The lattice translation nearest to a vector, in cells. */
export function nearestTranslation(translations: Mat3, vector: Vec3): Vec3 {
	const fractions = apply(invert(transpose(basisOf(translations))), vector);
	return byAxis((axis) => (norm(translations[axis]) && Math.round(fractions[axis])) || 0);
}

/**
 * The cell, with a vector across the atoms in place of each zero one: for a chain, along its widest and its thinnest
 * direction. Each is at least 1 Å long.
 */
export function spanningCell(cell: Mat3, positions: Float64Array): Mat3 {
	const open = [0, 1, 2].filter((axis) => !norm(cell[axis]));
	if (!open.length) return cell;
	const [rows, points] = [[...basisOf(cell)], unpackPoints(positions)];
	if (open.length === 2) {
		const [u, v] = open.map((axis) => rows[axis]);
		const [x, y] = principalAxes(points.map((point) => [dot(point, u), dot(point, v), 0])).axes[0];
		rows[open[0]] = addScaled(scale(u, x), v, y);
		rows[open[1]] = addScaled(scale(u, -y), v, x);
	}
	for (const axis of open) {
		const [low, high] = rangeOf(points.map((point) => dot(point, rows[axis])));
		rows[axis] = scale(rows[axis], high - low + 1);
	}
	return [rows[0], rows[1], rows[2]];
}

/** The atoms, with only their true translations as their cell. */
export function withRealCell(atoms: Atoms): Atoms {
	return { elements: atoms.elements, positions: atoms.positions, cell: translationsOf(atoms) };
}
