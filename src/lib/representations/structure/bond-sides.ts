import { centroid, pointAt, type Vec3 } from '../../math/vec3';
import type { Bond, Molecule } from '../../model/structure';
import { neighbourLists } from './links';

export interface BondSide {
	/** The centre of its aromatic ring , else of the atoms next to it. */
	inside: Vec3;
	isTerminal: boolean;
}

/** Tells on which side of a bond its second stripe belongs. */
export function bondSides(molecule: Molecule, bonds: readonly Bond[]): (bond: Bond) => BondSide {
	const centerOf = (atoms: number[]): Vec3 =>
		centroid(atoms.map((atom) => pointAt(molecule.positions, atom)));
	const keyOf = (a: number, b: number): number => Math.min(a, b) * molecule.elements.length + Math.max(a, b);

	const ringCenters = new Map<number, Vec3>();
	// A shared bond goes to the ring nearest to six atoms, which is set last.
	const rank = ({ length }: number[]): number => Math.abs(length - 6);
	for (const ring of [...molecule.aromaticRings].sort((a, b) => rank(b) - rank(a))) {
		const center = centerOf(ring);
		ring.forEach((atom, k) => ringCenters.set(keyOf(atom, ring[(k + 1) % ring.length]), center));
	}
	const neighbours = neighbourLists(molecule.elements.length, bonds);

	return ({ a, b }) => ({
		inside: ringCenters.get(keyOf(a, b)) ?? centerOf([...neighbours[a], ...neighbours[b]]),
		isTerminal: neighbours[a].length < 2 || neighbours[b].length < 2
	});
}
