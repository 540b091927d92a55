// A nucleotide's base is a plate in the plane of its rings, on a stem from the backbone. Lengths are in Å.
import {
	addScaled,
	centroid,
	cross,
	distance,
	dot,
	lerp,
	pointAt,
	scale,
	sub,
	unit,
	type Vec3
} from '../../math/vec3';
import type { AtomTable } from '../../model/atom-table';
import type { Ribbon } from '../primitives';

export type Base = 'A' | 'G' | 'C' | 'T' | 'U';

const RING_ATOM = /^(?:N[1379]|C[24568])$/;
const [PLATE_RADIUS, STEM_RADIUS, MARGIN] = [0.22, 0.25, 0.2];
/** The stem starts a little inside the backbone's tube. */
const STEM_START = 0.62;

/** By its atoms, so that modified bases count with those that they come from. */
export function baseOf({ labels = [] }: AtomTable, atoms: readonly number[]): Base {
	const has = (...names: string[]): boolean => atoms.some((atom) => names.includes(labels[atom]));
	if (has('N7', 'N9')) return has('O6', 'N2') ? 'G' : 'A';
	return has('N4') ? 'C' : has('C7', 'C5M') ? 'T' : 'U';
}

type Shape = Pick<Ribbon, 'centers' | 'radius' | 'band' | 'isJoined'>;

const packed = (...points: Vec3[]): Float64Array => Float64Array.from(points.flat());

/** The stem and the plate, each of two sections; nothing if the model has no rings. */
export function baseShapes(
	{ labels = [], positions }: AtomTable,
	atoms: readonly number[],
	backbone: Vec3,
	size: number
): Shape[] {
	const ringAtoms = atoms.filter((atom) => RING_ATOM.test(labels[atom]));
	const named = (name: string): Vec3 | undefined => {
		const atom = ringAtoms.find((own) => labels[own] === name);
		return atom === undefined ? undefined : pointAt(positions, atom);
	};
	const [n1, c2, c4, c6, c8] = ['N1', 'C2', 'C4', 'C6', 'C8'].map(named);
	if (!n1 || !c2 || !c4 || !c6) return [];
	const ring = ringAtoms.map((atom) => pointAt(positions, atom));
	const middle = centroid(ring);
	const normal = unit(cross(sub(c4, c2), sub(c6, c2)));
	const across = unit(cross(normal, c8 ? sub(lerp(n1, c2, 0.5), c8) : sub(c4, n1)));
	const along = cross(across, normal);
	const reach = (way: Vec3): number =>
		MARGIN + Math.max(...ring.map((point) => dot(sub(point, middle), way)));
	const [start, end] = [
		addScaled(middle, along, -reach(scale(along, -1))),
		addScaled(middle, along, reach(along))
	];
	const width = scale(across, Math.min(reach(across), reach(scale(across, -1))));
	const root = lerp(backbone, start, Math.min(0.9, (size * STEM_START) / distance(backbone, start)));
	return [
		{ centers: packed(root, start), radius: size * STEM_RADIUS, isJoined: [false, false] },
		{
			centers: packed(start, end),
			radius: size * PLATE_RADIUS,
			band: { across: packed(width, width), normals: packed(normal, normal) },
			isJoined: [false, false]
		}
	];
}
