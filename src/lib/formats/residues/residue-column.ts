// Which residue each atom is in, and what kind of residue that is.
import { distance, pointAt } from '../../math/vec3';
import type { AtomTable } from '../../model/atom-table';
import {
	areLinked,
	backboneAtomsOf,
	type BackboneAtoms,
	type PolymerKind
} from '../../model/polymers/backbones';
import { CARBON, HYDROGEN } from '../../model/elements';
import { atomsByResidue, type Residue } from '../../model/polymers/residues';
import { isAminoAcid, isNucleotide, isPolymerResidue, isWater } from './names';

/** What a file says of an atom's residue. */
export interface StatedResidue extends Pick<Residue, 'chain' | 'number' | 'insertion' | 'name' | 'segment'> {
	/** The file sets it apart from the polymers, as HETATM does. */
	isHetero?: boolean;
}

/** In Å, from a water's first atom. */
const WATER_REACH = 2;

const keyOf = ({ chain, number, insertion, name, segment }: StatedResidue): string =>
	`${chain} ${number} ${insertion} ${name} ${segment}`;

const isSame = (a: StatedResidue, b: StatedResidue): boolean =>
	a === b ||
	(a.number === b.number &&
		a.name === b.name &&
		a.chain === b.chain &&
		a.insertion === b.insertion &&
		a.segment === b.segment);

/** A number that comes again is a new residue, but for hydrogens, which some programs add at the end. */
function groupAtoms({ elements, positions, labels }: AtomTable, stated: readonly StatedResidue[]): Residue[] {
	const column: Residue[] = [];
	const firstAtoms = new Map<string, number>();
	const fits = (first: number, atom: number): boolean =>
		column[first].kind !== 'water' ||
		distance(pointAt(positions, first), pointAt(positions, atom)) < WATER_REACH;
	let first: number | undefined;
	stated.forEach((own, atom) => {
		if (first === undefined || !isSame(stated[first], own))
			first = elements[atom] === HYDROGEN ? firstAtoms.get(keyOf(own)) : undefined;
		// Some programs give one number to all the residues of a chain.
		else if (labels && labels[atom] === labels[first] && isPolymerResidue(own.name)) first = undefined;
		// Waters may all have one number. A hydrogen may lie across the box from its oxygen.
		const isJoined =
			first !== undefined && (fits(first, atom) || (elements[atom] === HYDROGEN && atom - first < 3));
		if (first !== undefined && isJoined) column.push(column[first]);
		else {
			const { chain, number, insertion, name, segment } = own;
			column.push({ chain, number, insertion, name, segment, kind: isWater(name) ? 'water' : 'other' });
			firstAtoms.set(keyOf(own), (first = atom));
		}
	});
	return column;
}

const POLYMERS = [
	{ polymer: 'protein', kind: 'amino acid', isStandard: isAminoAcid },
	{ polymer: 'nucleic', kind: 'nucleotide', isStandard: isNucleotide }
] as const;

/** A residue is polymer if it is linked to its neighbour, or is a standard one that the file does not set apart. */
function markPolymers(table: AtomTable, stated: readonly StatedResidue[]): void {
	const groups = [...atomsByResidue(table)].filter(([{ kind }]) => kind !== 'water');
	for (const { polymer, kind, isStandard } of POLYMERS) {
		let last: { residue: Residue; own: BackboneAtoms; isLink: boolean } | undefined;
		for (const [residue, atoms] of groups) {
			if (residue.kind !== 'other') continue;
			const own = backboneAtomsOf(table, atoms, polymer);
			const isKnown = own.trace !== undefined && isStandard(residue.name);
			const isLink = isKnown || looksLikeLink(table, own, polymer);
			if (isKnown && !stated[atoms[0]].isHetero) residue.kind = kind;
			const mayLink =
				last?.residue.chain === residue.chain &&
				(last.isLink || isLink) &&
				(isLink || last.own.tail !== undefined) &&
				(last.isLink || own.head !== undefined);
			if (last && mayLink && areLinked(table, last.own, own, polymer))
				last.residue.kind = residue.kind = kind;
			last = { residue, own, isLink };
		}
	}
}

/** A calcium ion is named CA too, and a phosphate has a P. */
function looksLikeLink(
	{ elements }: AtomTable,
	{ atoms, trace, head, tail }: BackboneAtoms,
	polymer: PolymerKind
): boolean {
	if (trace === undefined || elements[trace] !== CARBON) return false;
	return polymer === 'nucleic' || atoms.length === 1 || (head !== undefined && tail !== undefined);
}

/** `table` has the atoms' names, and `stated` an entry for each atom. */
export function residueColumn(table: AtomTable, stated: readonly StatedResidue[]): Residue[] {
	const residues = groupAtoms(table, stated);
	markPolymers({ ...table, residues }, stated);
	return residues;
}
