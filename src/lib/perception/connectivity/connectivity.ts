import { packImage } from '../../math/graph';
import type { Mat3 } from '../../math/mat3';
import { norm, pointAt, sub, type Vec3 } from '../../math/vec3';
import { nearestTranslation } from '../../model/cell';
import { HYDROGEN } from '../../model/elements';
import type { Atoms, Bond, StatedBond, Structure } from '../../model/structure';
import { METAL } from '../element-facts';
import { CandidateNetwork } from './candidate-network';
import { findCandidates, UNKNOWN_ORDER, warnOfCoincidentAtoms } from './candidates';
import { pruneCoordinate } from './prune-coordinate';
import { pruneCovalent } from './prune-covalent';
import { pruneMetalPairs } from './prune-metal-pairs';

function bondsFromGeometry(atoms: Atoms, tolerance: number, warnings: string[]): Bond[] {
	const network = new CandidateNetwork(atoms.elements, findCandidates(atoms, tolerance, warnings));
	pruneCovalent(network);
	if (atoms.elements.some((element) => METAL[element])) {
		pruneCoordinate(network);
		pruneMetalPairs(network);
	}
	return network.remaining();
}

/** Å. A stated bond this short joins the atoms where they stand, even if a copy is nearer. */
const LONGEST_DIRECT_BOND = 2;

function nearestImage(positions: Float64Array, cell: Mat3, { a, b }: StatedBond): Vec3 | undefined {
	const offset = sub(pointAt(positions, a), pointAt(positions, b));
	if (norm(offset) < LONGEST_DIRECT_BOND) return undefined;
	const [i, j, k] = nearestTranslation(cell, offset);
	return i || j || k ? [i, j, k] : undefined;
}

/** A bond that is listed twice counts once, as it is first given. */
function distinct(stated: StatedBond[], atomCount: number): StatedBond[] {
	const seen = new Set<number>();
	return stated.filter(({ a, b }) => seen.size < seen.add(Math.min(a, b) * atomCount + Math.max(a, b)).size);
}

function adoptStatedBonds({ positions, cell }: Atoms, stated: StatedBond[]): Bond[] {
	return stated.map((entry) => {
		const { a, b, order } = entry;
		const bond: Bond = { a, b, order: typeof order === 'number' ? order : UNKNOWN_ORDER };
		const image = cell && nearestImage(positions, cell, entry);
		if (order === 'aromatic') bond.aromatic = true;
		if (image) bond.image = image;
		return bond;
	});
}

function withMissingBonds(elements: Uint8Array, stated: Bond[], found: Bond[]): Bond[] {
	const keyOf = ({ a, b, image }: Bond): string =>
		a <= b ? `${a} ${b} ${packImage(image)}` : `${b} ${a} ${-packImage(image)}`;
	const known = new Set(stated.map(keyOf));
	const mentioned = new Uint8Array(elements.length);
	for (const { a, b } of stated) mentioned[a] = mentioned[b] = 1;
	const isTaken = (atom: number): boolean => mentioned[atom] === 1 && elements[atom] === HYDROGEN;
	const isStated = (bond: Bond): boolean =>
		mentioned[bond.a] === 1 && mentioned[bond.b] === 1 && known.has(keyOf(bond));
	return stated.concat(found.filter((bond) => !isStated(bond) && !isTaken(bond.a) && !isTaken(bond.b)));
}

/** Which atoms are bonded. Orders that the file does not state are `UNKNOWN_ORDER`. */
export function connect(structure: Structure, tolerance: number, warnings: string[]): Bond[] {
	if (!structure.bonds) return bondsFromGeometry(structure, tolerance, warnings);
	const stated = adoptStatedBonds(structure, distinct(structure.bonds, structure.elements.length));
	if (structure.bondsIncomplete) {
		return withMissingBonds(structure.elements, stated, bondsFromGeometry(structure, tolerance, warnings));
	}
	warnOfCoincidentAtoms(structure, warnings);
	return stated;
}
