// Normal modes from a Cartesian Hessian, for files that store only that.
import { IDENTITY } from '../../math/mat3';
import { addMultiple, innerProduct, symmetricEigen } from '../../math/symmetric-eigen';
import { centroid, cross, scale, sub, type Vec3 } from '../../math/vec3';
import type { PrintedModes } from '../outputs/mode-table';

/** √(hartree / bohr² u) / 2πc, in cm⁻¹. */
const WAVENUMBER = 5140.4871;
/** In u bohr². About an axis with a smaller moment of inertia, the molecule is linear. */
const LEAST_MOMENT = 1e-3;
/** Far above any vibration, so that the rigid motions come last. */
const RIGID_EIGENVALUE = 100;

/** The translations and rotations, mass-weighted and orthonormal. */
function rigidMotions(points: readonly Vec3[], roots: readonly number[]): Float64Array[] {
	const middle = centroid(points);
	const weighted = (move: (point: Vec3) => Vec3): Float64Array =>
		Float64Array.from(points.flatMap((point, k) => scale(move(sub(point, middle)), roots[k])));
	const motions: Float64Array[] = [];
	for (const motion of [
		...IDENTITY.map((axis) => weighted(() => axis)),
		...IDENTITY.map((axis) => weighted((arm) => cross(axis, arm)))
	]) {
		for (const other of motions) addMultiple(motion, other, -innerProduct(motion, other));
		const moment = innerProduct(motion, motion);
		if (moment > LEAST_MOMENT) motions.push(motion.map((value) => value / Math.sqrt(moment)));
	}
	return motions;
}

/** `triangle` is the Hessian's lower one, row by row. All is in atomic units, but `masses` are in u. */
export function harmonicModes(
	triangle: Float64Array,
	points: readonly Vec3[],
	masses: readonly number[]
): PrintedModes {
	const roots = masses.map(Math.sqrt);
	const rootAt = Float64Array.from(roots.flatMap((root) => [root, root, root]));
	const entry = (i: number, j: number): number => (j > i ? entry(j, i) : triangle[(i * (i + 1)) / 2 + j]);
	const rows = Array.from(rootAt, (own, i) => rootAt.map((other, j) => entry(i, j) / (own * other)));
	const rigid = rigidMotions(points, roots);
	// Each is projected out, and given an eigenvalue by which it is known.
	for (const motion of rigid) {
		const image = Float64Array.from(rows, (row) => innerProduct(row, motion));
		addMultiple(image, motion, -(innerProduct(image, motion) + RIGID_EIGENVALUE) / 2);
		rows.forEach((row, k) => {
			addMultiple(row, image, -motion[k]);
			addMultiple(row, motion, -image[k]);
		});
	}
	let vectors: Float64Array[] | undefined;
	return {
		frequencies: symmetricEigen(rows, false)
			.values.slice(0, -rigid.length)
			.map((value) => Math.sign(value) * Math.sqrt(Math.abs(value)) * WAVENUMBER),
		displacements: (index) =>
			(vectors ??= symmetricEigen(rows, true).vectors)[index].map((value, k) => value / rootAt[k])
	};
}
