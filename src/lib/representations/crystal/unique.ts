// One whole copy of each distinct molecule, where the file lists it. Of a network: each site once, with its neighbours.
import { add, norm, scale, sub } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { groupOf } from '../../model/elements';
import { groupBy } from '../../model/group-by';
import { isSymmetryCopy } from '../../model/site-names';
import type { Molecule } from '../../model/structure';
import type { Copies, Place } from './copies';
import { groupCopies } from './distinct-molecules';
import type { Pieces } from './pieces';

/** In atoms. A ligand as small as water or nitrate is drawn whole wherever it touches the unit. */
const SMALL_LIGAND = 6;
/** In Å. Atoms this close are alternatives. */
const OVERLAP = 1.2;

/** Without sites, every atom is its own, and only the first of like molecules counts. */
function eligibleAtoms(molecule: Molecule): number[] {
	if (molecule.siteIndices) return [...molecule.elements.keys()];
	return groupCopies(molecule).flatMap(([first]) => first.atoms);
}

/** Pieces that hold every site between them. Those of a network hang together. */
function coverSites(molecule: Molecule, copies: Copies, pieces: Pieces): Place[] {
	const { siteIndices, minorRanks } = molecule;
	const siteOf = (atom: number): number => siteIndices?.[atom] ?? atom;
	const listed = eligibleAtoms(molecule).map((atom) => ({
		atom,
		shift: scale(copies.lattice.shifts[atom], -1)
	}));
	const byPiece = groupBy(listed, (place) => pieces.keyOf(place));
	const listedCounts = new Map(
		[...byPiece].map(([key, places]) => [
			key,
			places.filter(({ atom }) => !isSymmetryCopy(molecule, atom)).length
		])
	);
	const listedCount = (place: Place): number => listedCounts.get(pieces.keyOf(place)) ?? 0;
	const sizeOf = ({ atom }: Place): number =>
		pieces.atomsWith(atom).filter((other) => !minorRanks?.[other]).length;
	const seeds = [...byPiece.values()]
		.map(([place]) => ({ place, size: sizeOf(place), count: listedCount(place) }))
		.sort((a, b) => b.size - a.size || b.count - a.count);

	const covered = new Set<number>();
	const chosen: Place[] = [];
	for (const seed of seeds) {
		const [own, others] = [[seed.place], [] as Place[]];
		for (let next; (next = own.pop() ?? others.pop());) {
			if (pieces.atomsWith(next.atom).every((atom) => covered.has(siteOf(atom)))) continue;
			for (const place of pieces.at(next)) {
				covered.add(siteOf(place.atom));
				chosen.push(place);
				if (!pieces.isInNetwork[place.atom]) continue;
				for (const neighbour of copies.bondedTo(place))
					(listedCount(neighbour) ? own : others).push(neighbour);
			}
		}
	}
	return chosen;
}

/** What completes the coordination in a network. A lone anion needs none of its own. */
function neighbours(unit: readonly Place[], { elements }: Molecule, copies: Copies, pieces: Pieces): Place[] {
	return unit.flatMap((place) => {
		if (!pieces.isInNetwork[place.atom]) return [];
		const isAnion = pieces.atomsWith(place.atom).length === 1 && groupOf(elements[place.atom]) >= 16;
		return copies
			.bondedTo(place)
			.filter(({ atom }) => !isAnion || elements[atom] === elements[place.atom])
			.flatMap((next) => (pieces.atomsWith(next.atom).length <= SMALL_LIGAND ? pieces.at(next) : next));
	});
}

/** The other orientations of a molecule that is disordered across a symmetry element. */
function otherOrientations(
	unit: readonly Place[],
	molecule: Molecule,
	copies: Copies,
	pieces: Pieces
): Place[] {
	const { minorRanks, occupancies } = molecule;
	if (!minorRanks) return [];
	const { cell, homes } = copies.lattice;
	const partial = unit.filter(({ atom }) => (occupancies?.[atom] ?? 1) < 1);
	const isMinor = (atom: number): boolean => pieces.atomsWith(atom).every((other) => minorRanks[other]);
	const fractionOf = ({ atom, shift }: Place): typeof shift => add(homes[atom], shift);
	return [...minorRanks.keys()].filter(isMinor).flatMap((atom) => {
		for (const host of partial) {
			const place = copies.nearest(atom, host);
			if (norm(toCartesian(cell, sub(fractionOf(place), fractionOf(host)))) < OVERLAP)
				return pieces.at(place);
		}
		return [];
	});
}

export function uniquePlaces(molecule: Molecule, copies: Copies, pieces: Pieces): Place[] {
	const unit = coverSites(molecule, copies, pieces);
	return [
		...unit,
		...neighbours(unit, molecule, copies, pieces),
		...otherOrientations(unit, molecule, copies, pieces)
	];
}
