import { packImage } from '../../math/graph';
import { add, norm, pointAt, sub, type Vec3 } from '../../math/vec3';
import { nearestTranslation } from '../../model/cell';
import { CARBON, HYDROGEN } from '../../model/elements';
import {
	CONTACT_TYPES,
	USUAL_CONTACT_TYPES,
	type AtomPair,
	type Contact,
	type ContactType
} from '../../model/findings';
import type { Atoms, Molecule } from '../../model/structure';
import { bondVector } from '../skeleton';
import { findChains, findRings } from './faces';
import { cationLonePairs, findIons, ionPairs } from './ions';
import {
	carbonHydrogenBonds,
	heavyAtomHydrogenBonds,
	hydrogenBonds,
	sigmaHoleBonds
} from './lone-pair-contacts';
import { findLonePairs } from './lone-pairs';
import { Network, type Place } from './network';
import { HALOGEN_LIMITS, HYDROGEN_LIMITS, ionsOverRings, pointersAtPi, stackedFaces } from './pi-contacts';
import { findHydrogens, findSigmaHoles } from './pointers';
import { dropRivals } from './rivals';
import { Search, typed, type Candidate } from './search';

/** Å. A real C–H bond is within these. */
const CH_LENGTHS = [0.85, 1.25];

/** A structure with no depth is a drawing, unless its carbons have all their hydrogens and could truly be flat. */
function isDrawing({ atoms, elements, covalent, missingHydrogens }: Network): boolean {
	if (atoms.cell || atoms.positions.some((value, k) => k % 3 === 2 && value !== 0)) return false;
	const hasFalseLength = covalent.edges.some((bond) => {
		const ends = [elements[bond.a], elements[bond.b]];
		const length = norm(bondVector(atoms, bond));
		return (
			ends.includes(CARBON) && ends.includes(HYDROGEN) && (length < CH_LENGTHS[0] || length > CH_LENGTHS[1])
		);
	});
	return (
		hasFalseLength ||
		elements.some(
			(element, atom) => element === CARBON && (covalent.degree(atom) > 3 || missingHydrogens[atom])
		)
	);
}

function findCandidates(search: Search, types: readonly ContactType[]): Candidate[] {
	const { network } = search;
	const acceptors = findLonePairs(network);
	const { polar, onCarbon } = findHydrogens(network);
	const rings = findRings(network);
	const { piBonds, dienes } = findChains(network, rings);
	const piTargets = [...rings, ...piBonds];
	const ions = findIons(network, rings);
	const cations = ions.filter(({ charge }) => charge > 0);
	const anions = ions.filter(({ charge }) => charge < 0);
	const [pnictogens, chalcogens, halogens] = [15, 16, 17].map((group) => findSigmaHoles(network, group));

	const hbonds = hydrogenBonds(search, polar, acceptors);
	const halogenBonds = sigmaHoleBonds(search, halogens, acceptors);
	// A tip that has found a lone pair does not also point at a π system.
	const taken = new Set([...hbonds, ...halogenBonds].map(({ a }) => a));
	const [freeHydrogens, freeHalogens] = [polar, halogens].map((tips) =>
		tips.filter((tip) => !taken.has(tip))
	);
	const usual = [
		typed('hbond', hbonds),
		typed('hbond', heavyAtomHydrogenBonds(search, acceptors)),
		typed('halogen', halogenBonds),
		typed('chalcogen', sigmaHoleBonds(search, chalcogens, acceptors)),
		typed('pnictogen', sigmaHoleBonds(search, pnictogens, acceptors)),
		typed('pi-pi', stackedFaces(search, [...rings, ...dienes])),
		typed('cation-pi', ionsOverRings(search, cations, rings)),
		typed('anion-pi', ionsOverRings(search, anions, rings)),
		typed('halogen-pi', pointersAtPi(search, freeHalogens, piTargets, HALOGEN_LIMITS)),
		typed('ch-pi', pointersAtPi(search, onCarbon, rings, HYDROGEN_LIMITS)),
		typed('hbond-pi', pointersAtPi(search, freeHydrogens, piTargets, HYDROGEN_LIMITS)),
		typed('cation-lp', cationLonePairs(search, cations, acceptors)),
		typed('ionic', ionPairs(search, cations, anions))
	].flat();
	// These have no rivals: an imidazolium's C–H···Cl⁻ is worth a line beside its ion pair.
	const weak = types.includes('ch-lp')
		? typed('ch-lp', carbonHydrogenBonds(search, onCarbon, acceptors))
		: [];
	return [...dropRivals(usual).filter(({ type }) => types.includes(type)), ...weak];
}

/** The translation that the first atom of the second end needs, with the first atom of the first end where it stands. */
function imageOf({ a, b, image = [0, 0, 0] }: Candidate, { positions, cell }: Atoms): Vec3 | undefined {
	if (!cell) return undefined;
	const moved = ({ atom, position }: Place): Vec3 => sub(position, pointAt(positions, atom));
	const [i, j, k] = add(image, nearestTranslation(cell, sub(moved(b.end[0]), moved(a.end[0]))));
	return i || j || k ? [i, j, k] : undefined;
}

function toContact(candidate: Candidate, atoms: Atoms): Contact {
	const { type, a, b } = candidate;
	const indices = (places: Place[]): number[] => places.map(({ atom }) => atom);
	const contact: Contact = {
		type,
		a: indices(a.members),
		b: indices(b.members),
		ends: [indices(a.end), indices(b.end)]
	};
	const image = imageOf(candidate, atoms);
	return image ? { ...contact, image } : contact;
}

const inReportOrder = (x: Contact, y: Contact): number =>
	CONTACT_TYPES.indexOf(x.type) - CONTACT_TYPES.indexOf(y.type) ||
	x.ends[0][0] - y.ends[0][0] ||
	x.ends[1][0] - y.ends[1][0] ||
	packImage(x.image) - packImage(y.image) ||
	x.ends[0].at(-1)! - y.ends[0].at(-1)! ||
	x.ends[1].at(-1)! - y.ends[1].at(-1)!;

/**
 * The non-covalent contacts, by type and then by atom. `reacting` lists the forming and breaking bonds. In a crystal
 * `image` relates the first atoms of the two ends; the other atoms of an end are the copies bonded to its first.
 */
export function findContacts(
	molecule: Molecule,
	reacting: readonly AtomPair[],
	warnings: string[],
	types: readonly ContactType[] = USUAL_CONTACT_TYPES
): Contact[] {
	const network = new Network(molecule, reacting);
	if (isDrawing(network)) {
		warnings.push('The structure is a flat drawing, so no contacts were sought.');
		return [];
	}
	const search = new Search(network);
	const candidates = findCandidates(search, types);
	if (!search.isComplete) warnings.push('The atoms are too crowded: the search for contacts stopped early.');
	return candidates.map((candidate) => toContact(candidate, network.atoms)).sort(inReportOrder);
}
