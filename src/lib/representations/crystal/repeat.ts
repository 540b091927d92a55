// The molecule that a set of copies makes: bonds, rings and contacts repeat with their atoms.
import { add, pointAt, scale, sub, type Vec3 } from '../../math/vec3';
import { takeAtoms } from '../../model/atom-table';
import { toCartesian } from '../../model/cell';
import type { Contact } from '../../model/findings';
import { groupBy } from '../../model/group-by';
import type { Residue } from '../../model/polymers/residues';
import type { Bond, Molecule } from '../../model/structure';
import type { Copies, Place } from './copies';
import { AXES, ZERO, type Lattice } from './lattice';

const isDrawn = (indices: (number | undefined)[]): indices is number[] => !indices.includes(undefined);

function repeatBonds(copies: Copies): Bond[] {
	const { graph } = copies.lattice;
	return copies.all.flatMap((copy, a) =>
		graph.links(copy.atom).flatMap((link) => {
			const b = link & 1 ? undefined : copies.indexOf(copies.across(copy, link));
			return b === undefined ? [] : { ...graph.edge(link), a, b, image: undefined };
		})
	);
}

function repeatRings(rings: readonly number[][], copies: Copies): number[][] {
	const byFirst = groupBy(rings, ([first]) => first);
	return copies.all.flatMap((copy) =>
		(byFirst.get(copy.atom) ?? [])
			.map((ring) => {
				let place: Place = copy;
				return ring.map((atom) => copies.indexOf((place = copies.nearest(atom, place))));
			})
			.filter(isDrawn)
	);
}

/** The translation from the home of a contact's first end to its second. */
export const contactStep = ({ ends, image = ZERO }: Contact, { shifts }: Lattice): Vec3 =>
	add(image, sub(shifts[ends[0][0]], shifts[ends[1][0]]));

/** With `addsGhosts`, a contact that leaves the picture ends on a ghost, if its partner is one atom. */
export function repeatContacts(contacts: readonly Contact[], copies: Copies, addsGhosts: boolean): Contact[] {
	const solid = groupBy(copies.solid(), ({ atom }) => atom);
	return contacts.flatMap((contact) => {
		const { type, ends } = contact;
		const step = contactStep(contact, copies.lattice);
		const found = new Map<string, Contact>();
		for (const side of [0, 1]) {
			const [near, far] = [ends[side], ends[1 - side]];
			for (const copy of solid.get(near[0]) ?? []) {
				const partner = { atom: far[0], shift: add(copy.shift, scale(step, side ? -1 : 1)) };
				const own = near.map((atom) => copies.drawnIndexOf(copies.nearest(atom, copy)));
				if (!isDrawn(own)) continue;
				if (addsGhosts && far.length === 1) copies.add(partner, true);
				const other = far.map((atom) => copies.drawnIndexOf(copies.nearest(atom, partner)));
				if (!isDrawn(other)) continue;
				const [a, b] = side ? [other, own] : [own, other];
				found.set(`${a} ${b}`, { type, a, b, ends: [a, b] });
			}
		}
		return [...found.values()];
	});
}

/** Gives each cell residues of its own. */
function partResidues(residues: Residue[], cells: readonly string[]): void {
	[...groupBy([...cells.keys()], (atom) => cells[atom]).values()].forEach((atoms, copy) => {
		for (const [residue, own] of groupBy(atoms, (atom) => residues[atom])) {
			const parted = { ...residue, copy };
			for (const atom of own) residues[atom] = parted;
		}
	});
}

export function repeatMolecule(molecule: Molecule, copies: Copies): Molecule {
	const { all, lattice } = copies;
	const repeated = takeAtoms(
		molecule,
		all.map(({ atom }) => atom)
	);
	const { symmetryCodes, residues } = repeated;
	if (residues)
		partResidues(
			residues,
			all.map(({ shift }) => shift.join())
		);
	all.forEach(({ atom, shift }, index) => {
		const cells = add(shift, lattice.shifts[atom]);
		repeated.positions.set(
			add(pointAt(molecule.positions, atom), toCartesian(lattice.cell, cells)),
			3 * index
		);
		if (symmetryCodes) for (const axis of AXES) symmetryCodes[4 * index + 1 + axis] += cells[axis];
	});
	return {
		...repeated,
		bonds: repeatBonds(copies),
		aromaticRings: repeatRings(molecule.aromaticRings, copies)
	};
}

/** The first `count` atoms, and what holds among them; then the minor parts where the file lists them. */
export function asymmetricUnit(molecule: Molecule, count: number): Molecule {
	const atoms = [...molecule.elements.keys()].filter(
		(atom) => atom < count || (molecule.minorRanks?.[atom] && !molecule.symmetryCodes?.[4 * atom])
	);
	const indices = new Map(atoms.map((atom, index) => [atom, index]));
	const has = (atoms: readonly number[]): boolean => atoms.every((atom) => atom < count);
	return {
		...takeAtoms(molecule, atoms),
		bonds: molecule.bonds.flatMap((bond) => {
			const [a, b] = [indices.get(bond.a), indices.get(bond.b)];
			return a === undefined || b === undefined ? [] : { ...bond, a, b };
		}),
		aromaticRings: molecule.aromaticRings.filter(has),
		tsBonds: molecule.tsBonds?.filter(has),
		contacts: molecule.contacts?.filter(({ ends }) => has(ends.flat())),
		stereo: molecule.stereo?.filter(({ atoms }) => has(atoms))
	};
}
