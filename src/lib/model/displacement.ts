// Displacement parameters: how far an atom strays from its place, as the tensor U in Å².
import { invert, multiply, transpose, type Mat3 } from '../math/mat3';
import { round } from '../math/scalar';
import type { AtomColumns } from './atom-table';

/** xx, yy, zz, xy, xz, yz. */
export type Displacement = readonly number[];

/** B = 8π²U. */
export const B_PER_U = 8 * Math.PI * Math.PI;

export const isotropic = (u: number): Displacement => [u, u, u, 0, 0, 0];

export const isIsotropic = ([xx, yy, zz, xy, xz, yz]: Displacement): boolean =>
	xx === yy && yy === zz && !xy && !xz && !yz;

/** U_eq. */
export const equivalentU = ([xx, yy, zz]: Displacement): number => (xx + yy + zz) / 3;

export function displacementOf({ displacements }: AtomColumns, atom: number): Displacement | undefined {
	if (!displacements || Number.isNaN(displacements[6 * atom])) return undefined;
	return [...displacements.subarray(6 * atom, 6 * atom + 6)];
}

/** M U Mᵀ. */
export function transformed([xx, yy, zz, xy, xz, yz]: Displacement, map: Mat3): Displacement {
	const tensor: Mat3 = [
		[xx, xy, xz],
		[xy, yy, yz],
		[xz, yz, zz]
	];
	const [x, y, z] = multiply(multiply(map, tensor), transpose(map));
	return [x[0], y[1], z[2], x[1], x[2], y[2]];
}

/** An isotropic atom stays exactly so. */
export const rotated = (u: Displacement, rotation: Mat3): Displacement =>
	isIsotropic(u) ? u : transformed(u, rotation);

/** From the U of a CIF or SHELX file, which refers to unit vectors along the reciprocal axes. */
export function fromCrystalAxes(u: Displacement, cell: Mat3): Displacement {
	const lengths = invert(transpose(cell)).map(([x, y, z]) => Math.sqrt(x * x + y * y + z * z));
	const [a, b, c] = lengths;
	const scales = [a * a, b * b, c * c, a * b, a * c, b * c];
	return transformed(
		u.map((value, k) => value * scales[k]),
		transpose(cell)
	);
}

/** The column, or nothing if no atom has a value. Six decimals are more than any refinement gives. */
export function displacementColumn(
	count: number,
	valueOf: (atom: number) => Displacement | undefined
): Float64Array | undefined {
	let column: Float64Array | undefined;
	for (let atom = 0; atom < count; atom++) {
		const u = valueOf(atom);
		if (!u) continue;
		column ??= new Float64Array(6 * count).fill(NaN);
		for (let k = 0; k < 6; k++) column[6 * atom + k] = round(u[k], 6);
	}
	return column;
}

export function rotatedDisplacements(table: AtomColumns, rotation: Mat3): Float64Array | undefined {
	return displacementColumn((table.displacements?.length ?? 0) / 6, (atom) => {
		const u = displacementOf(table, atom);
		return u && rotated(u, rotation);
	});
}
