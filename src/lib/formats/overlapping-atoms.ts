import { ReadError } from '../model/errors';

/** A smaller structure is drawn whatever its shape, with a warning of atoms that coincide. */
const FEWEST_ATOMS = 300;
/** In one cubic ångström. Diamond has 0.18. */
const MOST_ATOMS = 40;

/** Refuses atoms that are piled up, since drawing costs the square of the number that overlap. */
export function checkForOverlap(positions: Float64Array): void {
	const atomCount = positions.length / 3;
	if (atomCount < FEWEST_ATOMS) return;
	// Cubes share a table by hash. At this size, chance brings only a few together.
	const counts = new Uint8Array(4 * atomCount + 1);
	for (let atom = 0; atom < atomCount; atom++) {
		let hash = 0;
		for (let axis = 0; axis < 3; axis++) {
			hash = Math.imul(hash ^ Math.floor(positions[3 * atom + axis]), 0x9e3779b1);
			hash ^= hash >>> 15;
		}
		if (++counts[(hash >>> 0) % counts.length] > MOST_ATOMS)
			throw new ReadError(
				`more than ${MOST_ATOMS} atoms lie on top of each other at atom ${atom + 1}; are they repeated, or not in Å?`
			);
	}
}
