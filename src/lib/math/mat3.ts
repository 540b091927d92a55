import { add, cross, dot, norm, perpendicular, scale, unit, type Vec3 } from './vec3';

/** Three rows. */
export type Mat3 = readonly [Vec3, Vec3, Vec3];

export const IDENTITY: Mat3 = [
	[1, 0, 0],
	[0, 1, 0],
	[0, 0, 1]
];

export const apply = (m: Mat3, v: Vec3): Vec3 => [dot(m[0], v), dot(m[1], v), dot(m[2], v)];
export const determinant = (m: Mat3): number => dot(m[0], cross(m[1], m[2]));
export const mapRows = (m: Mat3, change: (row: Vec3) => Vec3): Mat3 => [
	change(m[0]),
	change(m[1]),
	change(m[2])
];

export function transpose([a, b, c]: Mat3): Mat3 {
	return [
		[a[0], b[0], c[0]],
		[a[1], b[1], c[1]],
		[a[2], b[2], c[2]]
	];
}

/** `b` acts first. */
export function multiply(a: Mat3, b: Mat3): Mat3 {
	const columns = transpose(b);
	return mapRows(a, (row) => apply(columns, row));
}

export function invert(m: Mat3): Mat3 {
	const factor = 1 / determinant(m);
	const cofactors: Mat3 = [cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])];
	return mapRows(transpose(cofactors), (row) => scale(row, factor));
}

/** With a perpendicular unit vector in place of each zero row, so that it can be inverted. */
export function basisOf(m: Mat3): Mat3 {
	const rows = [...m];
	for (let axis = 0; axis < 3; axis++) {
		if (norm(rows[axis]) > 0) continue;
		const [next, last] = [rows[(axis + 1) % 3], rows[(axis + 2) % 3]];
		rows[axis] = norm(next) && norm(last) ? unit(cross(next, last)) : perpendicular(add(next, last));
	}
	return [rows[0], rows[1], rows[2]];
}
