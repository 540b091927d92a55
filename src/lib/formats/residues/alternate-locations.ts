import type { Vec3 } from '../../math/vec3';
import { plural } from '../../model/errors';
import { forEachNeighbor } from '../neighbors';

interface LocatedAtom {
	/** The label of its alternate location; empty if it has only one. */
	alternate: string;
	/** The same for all the atoms of one residue. */
	residueId: string;
	position: Vec3;
}

interface Residue {
	/** In the file's order. */
	rank: number;
	first: string;
	hasSecond: boolean;
	/** The residues that are in its way under another label. */
	rivals: Set<Residue>;
}

/** The atoms of one consistent model: each residue's first location, and the first of residues that share a place. */
export function firstLocations<Atom extends LocatedAtom>(
	atoms: readonly Atom[]
): { atoms: readonly Atom[]; warnings: string[] } {
	const residues = new Map<string, Residue>();
	const candidates: { atom: Atom; position: Vec3; residue: Residue }[] = [];
	for (const atom of atoms) {
		const { alternate, residueId, position } = atom;
		if (!alternate) continue;
		const residue = residues.get(residueId) ?? {
			rank: residues.size,
			first: alternate,
			hasSecond: false,
			rivals: new Set()
		};
		residues.set(residueId, residue);
		if (alternate === residue.first) candidates.push({ atom, position, residue });
		else residue.hasSecond = true;
	}

	// Two ligands in one pocket, or a water where a side chain may be, have a number each and one location each.
	const isSingle = (candidate: number): boolean => !candidates[candidate].residue.hasSecond;
	forEachNeighbor(candidates, undefined, isSingle, (a, b) => {
		const [own, other] = [candidates[a].residue, candidates[b].residue];
		if (own.first !== other.first && (other.hasSecond || other.rank < own.rank)) own.rivals.add(other);
	});
	const displaced = new Set<Residue>();
	for (const residue of residues.values())
		if ([...residue.rivals].some((rival) => !displaced.has(rival))) displaced.add(residue);

	const shown = new Set(candidates.filter(({ residue }) => !displaced.has(residue)).map(({ atom }) => atom));
	const kept = atoms.filter((atom) => !atom.alternate || shown.has(atom));
	const count = atoms.length - kept.length;
	return {
		atoms: kept,
		warnings: count ? [`Only the first alternate location is used: left out ${plural(count, 'atom')}.`] : []
	};
}
