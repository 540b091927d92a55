// In ice each oxygen has four half-occupied hydrogens around it, and is water all the same.
import { forEachClosePair } from '../math/close-pairs';
import { scale } from '../math/vec3';
import { atomTableOf, takeAtoms } from '../model/atom-table';
import { translationsOf } from '../model/cell';
import { covalentRadius, HYDROGEN, isMetal } from '../model/elements';
import { groupBy } from '../model/group-by';
import type { Bond, Molecule, Structure } from '../model/structure';

/** Of its host's occupancy. A hydrogen with more is always there. */
const PARTIAL = 0.8;
/** In Å, beyond the covalent radii. */
const SLACK = 0.15;

/** From each partly occupied hydrogen, `b`, to the nearest non-metal, `a`. */
function hostBonds(structure: Structure, occupancies: Float64Array): Bond[] {
	const { elements, positions } = structure;
	const isPartial = (atom: number): boolean => elements[atom] === HYDROGEN && occupancies[atom] < PARTIAL;
	if (!elements.some((_, atom) => isPartial(atom))) return [];
	const isHost = (atom: number): boolean => elements[atom] !== HYDROGEN && !isMetal(elements[atom]);
	const reaches = Float64Array.from(elements, (element) => covalentRadius(element) + SLACK);
	const nearest = new Map<number, { bond: Bond; length: number }>();
	forEachClosePair(
		positions,
		reaches,
		translationsOf(structure),
		30 * elements.length,
		(i, j, length, image) => {
			const [a, b] = isPartial(j) ? [i, j] : [j, i];
			if (!isPartial(b) || !isHost(a) || (nearest.get(b)?.length ?? Infinity) <= length) return;
			const bond: Bond = { a, b, order: 1, ...(image && { image: b === j ? image : scale(image, -1) }) };
			nearest.set(b, { bond, length });
		}
	);
	return [...nearest.values()].map(({ bond }) => bond).sort((x, y) => x.a - y.a || x.b - y.b);
}

/** The hydrogens that are more than their occupancies add up to. A fraction carries to the next host. */
function spareOf(bonds: readonly Bond[], shareOf: (bond: Bond) => number): Set<Bond> {
	let owed = 0;
	return new Set(
		[...groupBy(bonds, ({ a }) => a).values()].flatMap((own) => {
			owed += own.reduce((sum, bond) => sum + shareOf(bond), 0);
			const count = Math.round(owed);
			owed -= count;
			return own.sort((x, y) => shareOf(y) - shareOf(x)).slice(count);
		})
	);
}

/** Perceives the structure with as many hydrogens as are there at once, and then hangs the spare ones on their hosts. */
export function withPartialHydrogens(
	structure: Structure,
	perceive: (structure: Structure) => Molecule
): Molecule {
	const { occupancies } = structure;
	if (!occupancies || structure.bonds) return perceive(structure);
	const shareOf = ({ a, b }: Bond): number => occupancies[b] / occupancies[a];
	const partial = hostBonds(structure, occupancies).filter((bond) => shareOf(bond) < PARTIAL);
	const spare = spareOf(partial, shareOf);
	if (!spare.size) return perceive(structure);

	const left = new Set([...spare].map(({ b }) => b));
	const kept = [...structure.elements.keys()].filter((atom) => !left.has(atom));
	const rows = new Int32Array(structure.elements.length);
	kept.forEach((atom, row) => (rows[atom] = row));
	// Their bonds are stated, or two that face each other would be taken for H₂.
	const bonds = partial
		.filter((bond) => !spare.has(bond))
		.map(({ a, b }) => ({ a: rows[a], b: rows[b], order: 1 }));
	const molecule = perceive({ ...takeAtoms(structure, kept), bonds, bondsIncomplete: true });
	const formalCharges = new Int8Array(structure.elements.length);
	kept.forEach((atom, row) => (formalCharges[atom] = molecule.formalCharges[row]));
	return {
		...molecule,
		...atomTableOf(structure),
		formalCharges,
		bonds: [...molecule.bonds.map((bond) => ({ ...bond, a: kept[bond.a], b: kept[bond.b] })), ...spare],
		aromaticRings: molecule.aromaticRings.map((ring) => ring.map((row) => kept[row]))
	};
}
