import { cellHeights } from '../../math/close-pairs';
import { apply, IDENTITY, invert, transpose, type Mat3 } from '../../math/mat3';
import { byAxis, cross, scale, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import type { PrintedModes } from '../outputs/mode-table';

/** In Å. No crystal has so wide an empty layer along each of its three axes. */
const VACUUM = 4;
/** In Å·√u. A rotation that moves the atoms less is one about the axis of a linear molecule. */
const LEAST_MOTION = 0.05;

/** The atoms of a cell, with their masses in u. */
export interface WeighedCell {
	cell: Mat3;
	points: readonly Vec3[];
	masses: readonly number[];
}

/** The positions of a molecule in a box, joined across the faces; undefined for a chain, slab or crystal. */
function moleculeInBox({ cell, points }: WeighedCell): Vec3[] | undefined {
	const toFractional = invert(transpose(cell));
	const wrap = (value: number): number => value - Math.floor(value);
	const fractions = points.map((point) => apply(toFractional, point));
	const starts: number[] = [];
	for (const [axis, height] of cellHeights(cell).entries()) {
		const sorted = fractions.map((fraction) => wrap(fraction[axis])).sort((a, b) => a - b);
		const gaps = sorted.map((value, k) => value - (k ? sorted[k - 1] : sorted[sorted.length - 1] - 1));
		const widest = gaps.reduce((best, gap, k) => (gap > gaps[best] ? k : best), 0);
		if (!(gaps[widest] * height >= VACUUM)) return undefined;
		starts.push(sorted[widest] - gaps[widest] / 2);
	}
	return fractions.map((fraction) =>
		toCartesian(
			cell,
			byAxis((axis) => wrap(fraction[axis] - starts[axis]))
		)
	);
}

const overlap = (a: ArrayLike<number>, b: readonly number[]): number =>
	b.reduce((sum, value, k) => sum + value * a[k], 0);

/** The translations, and the rotations of a molecule in a box, as orthonormal mass-weighted vectors. */
function rigidMotions(system: WeighedCell): number[][] {
	const molecule = moleculeInBox(system);
	const motions = [
		...IDENTITY.map((axis) => system.points.map(() => axis)),
		...(molecule ? IDENTITY.map((axis) => molecule.map((point) => cross(axis, point))) : [])
	];
	const basis: number[][] = [];
	for (const motion of motions) {
		let vector = motion.flatMap((step, atom) => scale(step, Math.sqrt(system.masses[atom])));
		for (const other of basis) {
			const share = overlap(vector, other);
			vector = vector.map((value, k) => value - share * other[k]);
		}
		const length = Math.sqrt(overlap(vector, vector));
		if (length > LEAST_MOTION) basis.push(vector.map((value) => value / length));
	}
	return basis;
}

/**
 * The modes at Γ, from the eigenvectors of the dynamical matrix. Rigid motions are told by their shape, since
 * a grid leaves them frequencies of up to 150 cm⁻¹, real or imaginary. With a frozen atom there are none.
 */
export function phonons(
	system: WeighedCell,
	frequencies: number[],
	eigenvector: (index: number) => Float64Array
): PrintedModes {
	const motions = frequencies.length === 3 * system.points.length ? rigidMotions(system) : [];
	const shares = (motions.length ? frequencies : []).map((_, index) => {
		const vector = eigenvector(index);
		return motions.reduce((sum, motion) => sum + overlap(vector, motion) ** 2, 0);
	});
	const rigid = [...shares.keys()].sort((a, b) => shares[b] - shares[a]).slice(0, motions.length);
	return {
		frequencies,
		isRigid: (_, index) => rigid.includes(index),
		displacements: (index) =>
			eigenvector(index).map((value, k) => value / Math.sqrt(system.masses[Math.floor(k / 3)]))
	};
}
