// Hydrogen bonds and σ-hole bonds: a positive tip that points at a lone pair.
import { angleBetween } from '../../math/angles';
import { add, scale } from '../../math/vec3';
import { CARBON, NITROGEN, OXYGEN } from '../../model/elements';
import { FLUORINE, GROUP } from '../element-facts';
import { atomSite, isAcidOxygen, isOpenToward, isTautomeric, type AtomSite } from './lone-pairs';
import type { Network } from './network';
import { aim, type Pointer } from './pointers';
import { backward, shortest, type Approach, type Search } from './search';

/** Å inside the sum of the van der Waals radii: H···O up to 2.52 Å, or H···F–C up to 2.22 Å. */
const HYDROGEN_OVERLAP = 0.2;
const ORGANIC_HALOGEN_OVERLAP = 0.45;
/** The same for a hydrogen on carbon: H···O up to 2.62 Å, or H···Cl⁻ up to 2.85 Å. */
const CARBON_HYDROGEN_OVERLAP = 0.1;
/** Å. A second acceptor counts only if it is nearly as close as the first. */
const FORK_SLACK = 0.25;
/** Å beyond the sum of the radii of donor and acceptor: N···O up to 3.37 Å. */
const HEAVY_ATOM_GAP = 0.3;
/** Å. Two acid oxygens this close share a proton. */
const ACID_PAIR = 2.75;
/** Å: more than any limit that the radii give. */
const HYDROGEN_CUTOFF = 3.1;
const HEAVY_CUTOFF = 4.2;

// In degrees.
const HYDROGEN_AIM = 120;
const SIGMA_HOLE_AIM = 150;
/** The least angle between the contact and a bond of the acceptor. */
const CLEARANCE = 80;
/** How far an acceptor can be from the line of an N–H whose place two bonds fix. */
const OFF_BISECTOR = 45;
/** A halogen gives its lone pairs from the side; head-on it shows its own hole. */
const HALOGEN_BELT = 130;

const isOrganicHalogen = ({ elements, covalent }: Network, atom: number): boolean =>
	GROUP[elements[atom]] === 17 && covalent.neighbors(atom).some((next) => elements[next] === CARBON);

/** `overlapWith` gives the Å by which the hydrogen must be inside the sum of the radii. */
function hydrogensAtLonePairs(
	search: Search,
	donors: Pointer[],
	acceptors: AtomSite[],
	overlapWith: (acceptor: number) => number
): Approach[] {
	const found = search.near(donors, acceptors, HYDROGEN_CUTOFF, (approach) => {
		const { a, b, length } = approach;
		return (
			length <= a.radius + b.radius - overlapWith(b.atom) &&
			aim(approach) >= HYDROGEN_AIM &&
			isOpenToward(b, backward(approach), CLEARANCE) &&
			search.areApart(approach)
		);
	});
	return shortest(found, () => 1, FORK_SLACK);
}

export function hydrogenBonds(search: Search, donors: Pointer[], acceptors: AtomSite[]): Approach[] {
	return hydrogensAtLonePairs(search, donors, acceptors, (atom) =>
		isOrganicHalogen(search.network, atom) ? ORGANIC_HALOGEN_OVERLAP : HYDROGEN_OVERLAP
	);
}

/** C–H is too weak a donor for any acceptor but oxygen, nitrogen, an anion, or a halogen that is not on carbon. */
export function carbonHydrogenBonds(search: Search, donors: Pointer[], acceptors: AtomSite[]): Approach[] {
	const { network } = search;
	const { elements, charges } = network;
	const isStrong = ({ atom }: AtomSite): boolean =>
		GROUP[elements[atom]] === 17
			? !isOrganicHalogen(network, atom)
			: elements[atom] === OXYGEN || elements[atom] === NITROGEN || charges[atom] < 0;
	return hydrogensAtLonePairs(search, donors, acceptors.filter(isStrong), () => CARBON_HYDROGEN_OVERLAP);
}

/** From donor to acceptor, where the file has no hydrogens. A donor gets no more than it has hydrogens. */
export function heavyAtomHydrogenBonds(search: Search, acceptors: AtomSite[]): Approach[] {
	const { network } = search;
	const { elements, missingHydrogens } = network;
	const isDonor = (atom: number, element: number): boolean =>
		(element === NITROGEN || element === OXYGEN) &&
		(missingHydrogens[atom] > 0 || isTautomeric(network, atom));
	const donors = network.select(isDonor).map((place) => atomSite(network, place));
	const found = search.near(donors, acceptors, HEAVY_CUTOFF, (approach) => {
		const { a, b, line, length } = approach;
		if (length > a.radius + b.radius + HEAVY_ATOM_GAP || isOrganicHalogen(network, b.atom)) return false;
		// An acid is most likely ionised, and so no donor.
		if (isAcidOxygen(network, a.atom) && !(length <= ACID_PAIR && isAcidOxygen(network, b.atom)))
			return false;
		const isTrigonal = a.arms.length === 2 && !isAmine(network, a.atom);
		if (isTrigonal && angleBetween(scale(add(a.arms[0], a.arms[1]), -1), line) > OFF_BISECTOR) return false;
		return (
			elements[b.atom] !== CARBON &&
			isOpenToward(a, line, CLEARANCE) &&
			isOpenToward(b, backward(approach), CLEARANCE) &&
			search.areApart(approach)
		);
	});
	return shortest(found, ({ atom }) => missingHydrogens[atom] || 1);
}

/** An amine, whose hydrogen may be on either side, unlike an amide's. */
const isAmine = (network: Network, atom: number): boolean =>
	!network.covalent.neighbors(atom).some((next) => network.isUnsaturated(next));

export function sigmaHoleBonds(search: Search, holes: Pointer[], acceptors: AtomSite[]): Approach[] {
	const { elements } = search.network;
	const found = search.near(holes, acceptors, HEAVY_CUTOFF, (approach) => {
		const { a, b, length } = approach;
		if (length > a.radius + b.radius || aim(approach) < SIGMA_HOLE_AIM) return false;
		const isHeadOn =
			elements[b.atom] !== FLUORINE &&
			isOrganicHalogen(search.network, b.atom) &&
			isOpenToward(b, backward(approach), HALOGEN_BELT);
		return !isHeadOn && isOpenToward(b, backward(approach), CLEARANCE) && search.areApart(approach);
	});
	return shortest(found, () => 1);
}
