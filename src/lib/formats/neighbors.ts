import { cellHeights, forEachClosePair } from '../math/close-pairs';
import type { Mat3 } from '../math/mat3';
import type { Vec3 } from '../math/vec3';

/** In Å: as far as a reader looks around an atom to tell what it is. */
const REACH = 2;
const MOST_PAIRS_PER_ATOM = 50;

/** Visits each atom within 2 Å of one that is `isWanted`, also through the faces of the cell. */
export function forEachNeighbor(
	atoms: readonly { position: Vec3 }[],
	cell: Mat3 | undefined,
	isWanted: (atom: number) => boolean,
	visit: (atom: number, neighbor: number, distance: number) => void
): void {
	const reaches = Float64Array.from(atoms, (_, atom) => (isWanted(atom) ? REACH : 0));
	if (!reaches.includes(REACH)) return;
	const positions = new Float64Array(3 * atoms.length);
	atoms.forEach(({ position }, atom) => positions.set(position, 3 * atom));
	const roomyCell = cell && cellHeights(cell).every((height) => height > REACH) ? cell : undefined;
	forEachClosePair(positions, reaches, roomyCell, MOST_PAIRS_PER_ATOM * atoms.length, (a, b, distance) => {
		if (a === b || distance > REACH) return;
		if (reaches[a]) visit(a, b, distance);
		if (reaches[b]) visit(b, a, distance);
	});
}
