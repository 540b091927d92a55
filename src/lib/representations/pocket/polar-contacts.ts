// Hydrogen bonds and salt bridges, judged from heavy atoms, since most structures of proteins have no others.
import { angle } from '../../math/angles';
import { distance, pointAt } from '../../math/vec3';
import { CARBON, HYDROGEN, isMetal, NITROGEN, OXYGEN } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import { neighbourLists, pairKey } from '../structure/links';

/** In Å. Two acceptors that are as close as `shared` have a proton between them. */
export const LONGEST = { hydrogenBond: 3.4, saltBridge: 4, shared: 2.75 };
const SHORTEST = 2.2;
/** In degrees, between a bond of either atom and the contact. */
const NARROWEST = 85;

interface Role {
	gives?: boolean;
	takes?: boolean;
	/** As it is likely to be in water. */
	charge?: 1 | -1;
}

export class PolarAtoms {
	/** Without hydrogens and metals. */
	private readonly neighbours: number[][];
	private readonly multiple = new Set<string>();
	private readonly unsaturated = new Set<number>();
	private readonly onMetal = new Set<number>();

	constructor(private readonly molecule: Molecule) {
		const { elements } = molecule;
		const isPlain = (atom: number): boolean => elements[atom] !== HYDROGEN && !isMetal(elements[atom]);
		const bonds = molecule.bonds.filter(({ a, b, image }) => !image && isPlain(a) && isPlain(b));
		for (const { a, b } of molecule.bonds) {
			if (isMetal(elements[a])) this.onMetal.add(b);
			if (isMetal(elements[b])) this.onMetal.add(a);
		}
		this.neighbours = neighbourLists(elements.length, bonds);
		for (const { a, b } of bonds.filter(({ order, aromatic }) => order > 1 || aromatic)) {
			this.multiple.add(pairKey(a, b));
			this.unsaturated.add(a).add(b);
		}
	}

	private endsOn(center: number, element: number): number {
		const { molecule, neighbours } = this;
		return neighbours[center].filter(
			(atom) => molecule.elements[atom] === element && neighbours[atom].length === 1
		).length;
	}

	private oxygenRole(atom: number): Role {
		const [first, second] = this.neighbours[atom];
		if (first === undefined) return { gives: true, takes: true };
		if (second !== undefined) return { takes: true };
		const isAcid = this.endsOn(first, OXYGEN) > 1 && this.molecule.elements[first] !== NITROGEN;
		if (isAcid) return { takes: true, charge: -1 };
		return { gives: !this.multiple.has(pairKey(atom, first)), takes: true };
	}

	private nitrogenRole(atom: number): Role {
		const { molecule, neighbours, unsaturated } = this;
		const own = neighbours[atom];
		if (this.onMetal.has(atom) && own.length > 1) return {};
		const residue = molecule.residues?.[atom];
		const isOnCarbons = own.every((other) => molecule.elements[other] === CARBON);
		const isAmidine = (center: number): boolean =>
			unsaturated.has(center) && this.endsOn(center, NITROGEN) > 1;
		if (isOnCarbons && own.length < 3 && own.some(isAmidine)) return { gives: true, charge: 1 };
		if (residue?.kind === 'amino acid') {
			const isRing = residue.name.startsWith('H') && molecule.labels?.[atom] !== 'N';
			return {
				gives: own.length < 3,
				takes: isRing,
				charge: molecule.labels?.[atom] === 'NZ' ? 1 : undefined
			};
		}
		if (isOnCarbons && !own.some((other) => unsaturated.has(other)))
			return { gives: own.length < 4, charge: 1 };
		// Which nitrogen of a ring has the proton cannot be told, so each may give or take.
		return { gives: own.length < 3, takes: own.length < 3 && unsaturated.has(atom) };
	}

	private roleOf(atom: number): Role {
		const element = this.molecule.elements[atom];
		return element === OXYGEN ? this.oxygenRole(atom) : element === NITROGEN ? this.nitrogenRole(atom) : {};
	}

	areInContact(a: number, b: number): boolean {
		const at = (atom: number): ReturnType<typeof pointAt> => pointAt(this.molecule.positions, atom);
		const [first, second] = [this.roleOf(a), this.roleOf(b)];
		const length = distance(at(a), at(b));
		const longest =
			(first.charge ?? 0) * (second.charge ?? 0) < 0
				? LONGEST.saltBridge
				: (first.gives && second.takes) || (first.takes && second.gives)
					? LONGEST.hydrogenBond
					: first.takes && second.takes
						? LONGEST.shared
						: 0;
		const isOpen = (from: number, to: number): boolean =>
			this.neighbours[from].every((other) => angle(at(other), at(from), at(to)) >= NARROWEST);
		return length >= SHORTEST && length <= longest && isOpen(a, b) && isOpen(b, a);
	}

	/** They are one atom, or both bonded to a third, as the oxygens of a carboxylate are. */
	areOfOneGroup(a: number, b: number): boolean {
		return a === b || this.neighbours[a].some((center) => this.neighbours[b].includes(center));
	}
}
