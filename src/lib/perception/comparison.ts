// Which atoms of two structures correspond, and how well they can be laid on each other.
import { IDENTITY, type Mat3 } from '../math/mat3';
import { rmsdOf, superpose, type Motion } from '../math/superpose';
import { pointAt } from '../math/vec3';
import type { AtomPair } from '../model/findings';
import type { Molecule } from '../model/structure';
import { commonScaffold } from './comparison-scaffold';

/** Along a reaction some bonds change; a renumbering changes most. */
const SHARED_BONDS = 0.8;
/** In Å. */
const IDENTICAL = 1e-4;
const AT_REST: Motion = { rotation: IDENTITY, shift: [0, 0, 0] };

export interface Fit {
	/** An atom of the figure's own structure, then the other's. */
	pairs: AtomPair[];
	/** Over `pairs`, in Å; null if there are none. */
	rmsd: number | null;
	/** Where polymers are fitted on their Cα or C4′ atoms: how many residues were paired, with the outliers. */
	aligned?: number;
}

/** Where one of a panel's structures comes from. */
export interface Origin {
	/** How settings name it: `2`, `2:5` or `overlay`. */
	key: string;
	/** What the user reads. */
	name: string;
	/** From 1, which is the figure's own; 0 is the overlay. */
	file: number;
	frame: number;
}

/** A structure that is drawn with the figure's own, moved into its frame. */
export interface Member extends Origin, Fit {
	role: 'superposed' | 'ensemble' | 'overlay';
	molecule: Molecule;
	/** An atom's number means the same in both. */
	sharesNumbers: boolean;
}

export interface ComparedMolecule extends Molecule {
	/** These two are present together. The members are in the order of their files and frames, and the overlay is last. */
	origin?: Origin;
	members?: Member[];
	/** `rotation` turns the figure's structure as the reference lies in its file. */
	reference?: Fit & { rotation: Mat3 };
}

export const membersAs = (role: Member['role'], { members = [] }: ComparedMolecule): Member[] =>
	members.filter((member) => member.role === role);

/** The figure's own structure and all the members but the overlay, in the order of their files and frames. */
export function seriesOf({ origin, members = [] }: ComparedMolecule): Origin[] {
	const all = [...(origin ? [origin] : []), ...members.filter(({ role }) => role !== 'overlay')];
	return all.sort((a, b) => a.file - b.file || a.frame - b.frame);
}

export function fitOf(
	fixed: Molecule,
	mobile: Molecule,
	pairs: AtomPair[],
	mayMove = true
): Fit & { motion: Motion } {
	if (!pairs.length) return { pairs, rmsd: null, motion: AT_REST };
	const to = pairs.map(([a]) => pointAt(fixed.positions, a));
	const from = pairs.map(([, b]) => pointAt(mobile.positions, b));
	const motion = mayMove ? superpose(from, to) : AT_REST;
	return { pairs, rmsd: rmsdOf(motion, from, to), motion };
}

/** Each atom with the one of its number, if the elements allow that. */
export function pairsByOrder({ elements }: Molecule, other: Molecule): AtomPair[] | undefined {
	const isSame =
		elements.length === other.elements.length && elements.every((own, atom) => own === other.elements[atom]);
	return isSame ? Array.from(elements, (_, atom) => [atom, atom]) : undefined;
}

function sharesBonds(first: Molecule, second: Molecule): boolean {
	const [own, others] = [first, second].map(({ bonds }) =>
		bonds.map(({ a, b }) => `${Math.min(a, b)}-${Math.max(a, b)}`)
	);
	const known = new Set(own);
	return others.filter((key) => known.has(key)).length >= SHARED_BONDS * Math.min(own.length, others.length);
}

/** By atom order where both are numbered alike, else by common scaffold. */
export function matchAtoms(fixed: Molecule, mobile: Molecule): AtomPair[] {
	const ordered = pairsByOrder(fixed, mobile);
	if (!ordered) return commonScaffold(fixed, mobile);
	const isExact = (pairs: AtomPair[]): boolean =>
		pairs.length === ordered.length && (fitOf(fixed, mobile, pairs).rmsd ?? 0) < IDENTICAL;
	if (isExact(ordered)) return ordered;
	const scaffold = commonScaffold(fixed, mobile);
	// A copy in which only equivalent atoms changed places has the same bonds too.
	return !scaffold.length || (sharesBonds(fixed, mobile) && !isExact(scaffold)) ? ordered : scaffold;
}
