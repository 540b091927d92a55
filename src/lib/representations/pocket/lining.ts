// What touches a ligand. Lengths are in Å.
import { NeighborGrid } from '../../math/neighbor-grid';
import { pointAt } from '../../math/vec3';
import { CARBON, HYDROGEN, isMetal, NITROGEN, OXYGEN } from '../../model/elements';
import type { AtomPair } from '../../model/findings';
import { isAdditive } from '../../model/polymers/ligands';
import { atomsByResidue, isMainChainName, isPolymer, type Residue } from '../../model/polymers/residues';
import type { Molecule } from '../../model/structure';
import type { ValuesOf } from '../../options/option';
import type { Selection } from '../selection';
import { neighbourLists } from '../structure/links';
import { chosenLigand } from './choose-ligand';
import type { POCKET_OPTIONS } from './options';
import { LONGEST, PolarAtoms } from './polar-contacts';

export interface Pocket {
	ligand: number[];
	/** The residues that are drawn with it, each with the atoms by which it touches. */
	lining: Map<Residue, number[]>;
	/** Hydrogen bonds, salt bridges and the bonds of metals. */
	contacts: AtomPair[];
}

const TOUCHING = 4;
const LONGEST_COORDINATION = 2.8;
/** A figure with more cannot be read. Residues with a contact are shown however many they are. */
const MOST = { residues: 11, waters: 3 };

interface Near {
	from: number;
	to: number;
	length: number;
}

class Surroundings {
	private readonly grid: NeighborGrid;
	private readonly polar: PolarAtoms;
	private readonly bonded: number[][];
	private readonly residues: readonly Residue[];

	constructor(private readonly molecule: Molecule) {
		this.grid = new NeighborGrid(molecule.positions, TOUCHING);
		this.polar = new PolarAtoms(molecule);
		this.residues = molecule.residues ?? [];
		this.bonded = neighbourLists(
			molecule.elements.length,
			molecule.bonds.filter(({ image }) => !image)
		);
	}

	/** Heavy atoms of other residues, the closest first. Salt and buffer do not count. */
	near(atoms: readonly number[], reach: number): Near[] {
		const { elements, positions } = this.molecule;
		const own = new Set(atoms.map((atom) => this.residues[atom]));
		const found: Near[] = [];
		for (const from of atoms.filter((atom) => elements[atom] !== HYDROGEN))
			this.grid.forEachWithin(...pointAt(positions, from), reach, (to, length) => {
				const residue = this.residues[to];
				const isBystander = isAdditive(residue) && !isMetal(elements[to]);
				if (elements[to] !== HYDROGEN && !own.has(residue) && !isBystander) found.push({ from, to, length });
			});
		return found.sort((a, b) => a.length - b.length);
	}

	coordination(atoms: readonly number[]): Near[] {
		const { elements } = this.molecule;
		const binds = (metal: number, donor: number): boolean =>
			isMetal(elements[metal]) && !isMetal(elements[donor]) && elements[donor] !== CARBON;
		return this.near(atoms, TOUCHING).filter(({ from, to, length }) => {
			if (this.bonded[from].includes(to)) return isMetal(elements[from]) || isMetal(elements[to]);
			const isHard = [from, to].some((atom) => [NITROGEN, OXYGEN].includes(elements[atom]));
			return isHard && length <= LONGEST_COORDINATION && (binds(from, to) || binds(to, from));
		});
	}

	covalent(atoms: readonly number[]): Near[] {
		return this.near(atoms, TOUCHING).filter(({ from, to }) => this.bonded[from].includes(to));
	}

	/** Of the several that one atom may have to one group, only the shortest. */
	polarContacts(atoms: readonly number[]): Near[] {
		const { polar, bonded } = this;
		const kept: Near[] = [];
		for (const pair of this.near(atoms, LONGEST.saltBridge)) {
			const { from, to, length } = pair;
			// Two atoms on one metal are close for that reason.
			if (bonded[from].some((atom) => atom === to || bonded[to].includes(atom))) continue;
			const isRepeated = kept.some(
				(other) =>
					polar.areOfOneGroup(other.from, from) &&
					polar.areOfOneGroup(other.to, to) &&
					(other.from === from || other.to === to || length > LONGEST.hydrogenBond)
			);
			if (!isRepeated && polar.areInContact(from, to)) kept.push(pair);
		}
		return kept;
	}
}

/** Without a `reach`, only the closest side chains join those that have a contact. */
export function pocketAround(molecule: Molecule, ligand: number[], reach: number | null): Pocket {
	const { elements, residues = [], labels = [] } = molecule;
	const around = new Surroundings(molecule);
	const own = new Set(ligand.map((atom) => residues[atom]));
	const pocket: Pocket = { ligand, lining: new Map(), contacts: [] };
	const { lining } = pocket;
	const touch = ({ to }: Near): void => {
		if (!own.has(residues[to])) lining.set(residues[to], [...(lining.get(residues[to]) ?? []), to]);
	};
	const join = (pair: Near): void => {
		touch(pair);
		pocket.contacts.push([pair.from, pair.to]);
	};
	const isWater = ({ to }: Near): boolean => residues[to].kind === 'water';

	const bound = around.coordination(ligand);
	bound.forEach(join);
	const groups = atomsByResidue(molecule);
	const ions = [...new Set(bound.map(({ to }) => to))].filter(
		(atom) => isMetal(elements[atom]) && groups.get(residues[atom])?.length === 1
	);
	for (const pair of around.coordination(ions)) if (!own.has(residues[pair.to])) join(pair);
	around.covalent(ligand).forEach(touch);

	const polar = around.polarContacts(ligand);
	polar.filter((pair) => !isWater(pair)).forEach(join);
	// Residues that are chosen together, such as a catalytic triad, show what holds them together.
	for (const residue of own.size > 1 ? [...own].filter(isPolymer) : [])
		for (const { from, to } of around.polarContacts(groups.get(residue) ?? []))
			if (from < to && own.has(residues[to])) pocket.contacts.push([from, to]);
	const bridges = polar
		.filter((pair) => isWater(pair) && !lining.has(residues[pair.to]))
		.flatMap((first) => {
			const onward = around
				.polarContacts([first.to])
				.filter(({ to }) => isPolymer(residues[to]) && !own.has(residues[to]));
			const second = onward.find(({ to }) => lining.has(residues[to])) ?? onward[0];
			return second ? [[first, second]] : [];
		});
	for (const bridge of bridges.slice(0, MOST.waters)) bridge.forEach(join);

	// A lone ion has its ligands, and nothing else touches it.
	if (reach === null && ligand.length === 1) return pocket;
	const count = (): number => [...lining.keys()].filter(isPolymer).length;
	for (const pair of around.near(ligand, reach ?? TOUCHING)) {
		const residue = residues[pair.to];
		const isMainChain =
			residue.kind === 'amino acid' && (labels[pair.to] === 'CA' || isMainChainName(labels[pair.to]));
		const hasRoom = reach !== null || lining.has(residue) || !isPolymer(residue) || count() < MOST.residues;
		if (hasRoom && !isMainChain && !isWater(pair)) touch(pair);
	}
	return pocket;
}

/** Several steps of one scene need it. */
const known = new WeakMap<Selection, Pocket>();

export function pocketOf(settings: ValuesOf<typeof POCKET_OPTIONS>, selection: Selection): Pocket {
	const pocket =
		known.get(selection) ??
		pocketAround(selection.molecule, chosenLigand(settings.pocket, selection), settings.pocketReach);
	known.set(selection, pocket);
	return pocket;
}
