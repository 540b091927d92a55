import type { Vec3 } from '../../math/vec3';
import { isSBlockMetal } from '../../model/elements';
import type { Polyhedron } from './coordination';
import type { Copies, Place } from './copies';
import { AXES, bulkMetal } from './lattice';

/** Adds the images that the atoms at `places` are bonded to, but for those that would only be clutter. */
export function addGhosts(
	copies: Copies,
	places: readonly Place[],
	polyhedra: readonly Polyhedron[],
	elements: Uint8Array,
	supercell: Vec3
): void {
	const { lattice } = copies;
	const centers = new Set(polyhedra.map(({ center }) => copies.all[center].atom));
	const isBulk = bulkMetal(lattice, elements);
	// Among polyhedra, a centre beyond the cell would have none, and the ions have no bonds.
	const isPlain = ({ atom }: Place): boolean =>
		!centers.size || !(centers.has(atom) || isSBlockMetal(elements[atom]));
	const onFace = new Map(
		lattice.units.flatMap(({ atoms, onFace }) => atoms.map((atom) => [atom, onFace] as const))
	);
	// An atom on a face is drawn on the opposite one too, and its bonds on that side with it.
	const leavesOwnFace = (from: Place, to: Place): boolean =>
		AXES.some((axis) => {
			const limit = supercell[axis] + Number(onFace.get(to.atom)?.[axis]);
			return onFace.get(from.atom)?.[axis] && (to.shift[axis] < 0 || to.shift[axis] >= limit);
		});
	for (const from of places.filter(isPlain))
		for (const to of copies.bondedTo(from))
			if (isPlain(to) && !leavesOwnFace(from, to) && !(isBulk[from.atom] && isBulk[to.atom]))
				copies.add(to, true);
}
