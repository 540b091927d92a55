import { Graph } from '../../math/graph';
import { add, centroid, pointAt, scale, sub, type Vec3 } from '../../math/vec3';
import { nearestTranslation, withRealCell } from '../../model/cell';
import { CARBON, HYDROGEN, NITROGEN, OXYGEN } from '../../model/elements';
import type { AtomPair } from '../../model/findings';
import type { Atoms, Bond, Molecule } from '../../model/structure';
import { METAL } from '../element-facts';
import { bondVector } from '../skeleton';

/** One periodic copy of an atom. */
export interface Place {
	atom: number;
	/** The packed lattice translation. */
	shift: number;
	position: Vec3;
}

/** One side of a possible contact. */
export interface Site {
	members: Place[];
	/** The members whose centroid the line ends at, and that centroid. */
	end: Place[];
	position: Vec3;
}

export const siteOf = (members: Place[], end: Place[] = members): Site => ({
	members,
	end,
	position: end.length === 1 ? end[0].position : centroid(end.map(({ position }) => position))
});

/** Atoms up to 1,4 apart are close because of their bonds. */
const NEIGHBORLY_BONDS = 3;
const VALENCES: Record<number, number> = { [CARBON]: 4, [NITROGEN]: 3, [OXYGEN]: 2 };

function reactingBond({ positions, cell }: Atoms, [a, b]: AtomPair): Bond {
	const offset = sub(pointAt(positions, a), pointAt(positions, b));
	return { a, b, order: 0, image: cell && nearestTranslation(cell, offset) };
}

/** A molecule's bonds, as the search for contacts needs them. */
export class Network {
	readonly atoms: Atoms;
	readonly elements: Uint8Array;
	readonly charges: Int8Array;
	/** The bonds between non-metals. */
	readonly covalent: Graph<Bond>;
	/** Those, the bonds to metals, and the forming and breaking ones. */
	readonly all: Graph<Bond>;
	readonly isReacting: Uint8Array;
	/** For each atom of a fragment with no hydrogens, how many its valence calls for. */
	readonly missingHydrogens: Uint8Array;
	/** Whether an atom's fragment has hydrogens on carbon, so that a carbon without them truly has none. */
	readonly hasAllHydrogens: Uint8Array;

	constructor(molecule: Molecule, reacting: readonly AtomPair[]) {
		const { elements } = molecule;
		this.atoms = withRealCell(molecule);
		this.elements = elements;
		this.charges = molecule.formalCharges;
		// A stated order under a half is the file's way to mark a contact.
		const bonds = molecule.bonds.filter(({ order }) => order >= 0.5);
		this.covalent = new Graph(
			elements.length,
			bonds.filter(({ a, b }) => !METAL[elements[a]] && !METAL[elements[b]])
		);
		this.all = new Graph(
			elements.length,
			bonds.concat(reacting.map((pair) => reactingBond(this.atoms, pair)))
		);
		this.isReacting = new Uint8Array(elements.length);
		for (const [a, b] of reacting) this.isReacting[a] = this.isReacting[b] = 1;
		this.missingHydrogens = new Uint8Array(elements.length);
		this.hasAllHydrogens = new Uint8Array(elements.length);
		this.covalent.forEachComponent((fragment) => {
			const hydrogens = fragment.filter((atom) => elements[atom] === HYDROGEN);
			if (!hydrogens.length)
				for (const atom of fragment) this.missingHydrogens[atom] = this.openValence(atom);
			else if (hydrogens.some((atom) => elements[this.covalent.neighbors(atom)[0]] === CARBON))
				for (const atom of fragment) this.hasAllHydrogens[atom] = 1;
		});
	}

	private openValence(atom: number): number {
		const valence = VALENCES[this.elements[atom]];
		if (!valence || this.all.degree(atom) > this.covalent.degree(atom)) return 0;
		const charge = this.elements[atom] === CARBON ? -Math.abs(this.charges[atom]) : this.charges[atom];
		return Math.max(
			0,
			this.bondsOf(atom).reduce((open, { order }) => open - order, valence + charge)
		);
	}

	bondsOf(atom: number): Bond[] {
		return this.covalent.links(atom).map((link) => this.covalent.edge(link));
	}

	isUnsaturated(atom: number): boolean {
		return this.bondsOf(atom).some(({ order, aromatic }) => aromatic || order > 1);
	}

	place(atom: number): Place {
		return { atom, shift: 0, position: pointAt(this.atoms.positions, atom) };
	}

	/** The copy that a covalent link leads to. */
	follow(from: Place, link: number): Place {
		const { covalent } = this;
		const step = scale(bondVector(this.atoms, covalent.edge(link)), link & 1 ? -1 : 1);
		return {
			atom: covalent.target(link),
			shift: from.shift + covalent.shift(link),
			position: add(from.position, step)
		};
	}

	neighbors(from: Place): Place[] {
		return this.covalent.links(from.atom).map((link) => this.follow(from, link));
	}

	/** The atoms that pass a test. */
	select(test: (atom: number, element: number) => boolean): Place[] {
		const places: Place[] = [];
		this.elements.forEach((element, atom) => test(atom, element) && places.push(this.place(atom)));
		return places;
	}

	/** Whether a path of at most `bonds` bonds joins two sets of atoms, the second moved by a packed translation. */
	areJoined(from: Place[], to: Place[], shift: number, bonds = NEIGHBORLY_BONDS): boolean {
		const { all } = this;
		const seen = new Set(from.map((place) => place.shift * all.size + place.atom));
		let shell: Omit<Place, 'position'>[] = from;
		for (let depth = 0; depth < bonds; depth++) {
			const next: typeof shell = [];
			for (const place of shell)
				for (const link of all.links(place.atom)) {
					const reached = { atom: all.target(link), shift: place.shift + all.shift(link) };
					const key = reached.shift * all.size + reached.atom;
					if (!seen.has(key)) next.push(reached);
					seen.add(key);
				}
			shell = next;
		}
		return to.some((place) => seen.has((place.shift + shift) * all.size + place.atom));
	}
}
