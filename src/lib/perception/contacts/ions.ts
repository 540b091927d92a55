import { CARBON, HYDROGEN, NITROGEN } from '../../model/elements';
import { GROUP, METAL, S_BLOCK } from '../element-facts';
import type { Face } from './faces';
import { isOpenToward, type AtomSite } from './lone-pairs';
import { siteOf, type Network, type Place, type Site } from './network';
import { contactRadius } from '../../model/radii';
import { backward, type Approach, type Search } from './search';

/** One atom of a charged group; `members` is the whole group. */
export interface Ion extends Site {
	charge: number;
	radius: number;
	isMetal: boolean;
}

/** Å beyond the sum of the radii: N⁺···O⁻ up to 4.0 Å, the usual limit for a salt bridge. */
const IONIC_GAP = 0.95;
const LONE_PAIR_GAP = 0.2;
const CUTOFF = 5;
/** Degrees between the contact and the acceptor's bonds. */
const CLEARANCE = 80;

/** The atom about which a charge is spread, so that the group does not depend on the Lewis form. */
function centerOf(network: Network, place: Place): Place {
	const { elements, covalent } = network;
	const neighbors = network.neighbors(place);
	if (neighbors.length === 1 && elements[neighbors[0].atom] !== HYDROGEN && network.charges[place.atom] < 0)
		return neighbors[0];
	if (elements[place.atom] !== NITROGEN) return place;
	const isAmidine = ({ atom }: Place, k: number): boolean =>
		network.bondsOf(place.atom)[k].order === 2 &&
		elements[atom] === CARBON &&
		covalent.neighbors(atom).filter((next) => elements[next] === NITROGEN).length > 1;
	return neighbors.find(isAmidine) ?? place;
}

/** The atoms that share the charges about a centre. */
function groupAbout(network: Network, center: Place): Place[] {
	const { elements, covalent, charges } = network;
	const neighbors = network.neighbors(center);
	const isAmidinium =
		elements[center.atom] === CARBON &&
		neighbors.some(({ atom }) => elements[atom] === NITROGEN && charges[atom] > 0);
	const shares = ({ atom }: Place): boolean =>
		charges[atom] !== 0 ||
		(isAmidinium ? elements[atom] === NITROGEN : covalent.degree(atom) === 1 && GROUP[elements[atom]] >= 16);
	return [center, ...neighbors.filter(shares)];
}

/** False where formal charges alternate on through the bonds, as in boron nitride. */
function holdsItsCharges(network: Network, group: Place[]): boolean {
	const isMember = ({ atom, shift }: Place): boolean =>
		group.some((member) => member.atom === atom && member.shift === shift);
	return group
		.flatMap((member) => network.neighbors(member))
		.every((next) => !network.charges[next.atom] || isMember(next));
}

/** The charged groups, and the metal ions that are not inside a complex. Nitro groups and ylides are neutral. */
export function findIons(network: Network, rings: Face[]): Ion[] {
	const { elements, charges, all } = network;
	const ionAt = (members: Place[], place: Place, charge: number): Ion => ({
		...siteOf(members, [place]),
		charge,
		radius: contactRadius(elements[place.atom]),
		isMetal: METAL[elements[place.atom]] === 1
	});
	const metals = network
		.select((atom, element) => S_BLOCK[element] === 1 || (METAL[element] === 1 && !all.degree(atom)))
		.map((place) => ionAt([place], place, 1));

	const isLigand = (atom: number): boolean =>
		all.neighbors(atom).some((next) => METAL[elements[next]] && !S_BLOCK[elements[next]]);
	const ringOf = new Map(rings.flatMap(({ members }) => members.map(({ atom }) => [atom, members] as const)));
	const groups = new Map<number, Place[]>();
	for (const place of network.select((atom, element) => charges[atom] !== 0 && !METAL[element])) {
		const ring = elements[place.atom] === CARBON ? ringOf.get(place.atom) : undefined;
		const group = ring ?? groupAbout(network, centerOf(network, place));
		if (!group.some(({ atom }) => isLigand(atom)) && holdsItsCharges(network, group))
			groups.set(group[0].atom, group);
	}
	return metals.concat(
		[...groups.values()].flatMap((group) => {
			const charge = group.reduce((sum, { atom }) => sum + charges[atom], 0);
			// The charge of an oxyanion or of BF₄⁻ is on its outer atoms.
			const isHollow = charge < 0 && group.length > 1 && group !== ringOf.get(group[0].atom);
			return charge ? group.slice(Number(isHollow)).map((place) => ionAt(group, place, charge)) : [];
		})
	);
}

export function ionPairs(search: Search, cations: Ion[], anions: Ion[]): Approach[] {
	return search.near(
		cations,
		anions,
		CUTOFF,
		(approach) =>
			approach.length <= approach.a.radius + approach.b.radius + IONIC_GAP &&
			search.areApart({ ...approach, a: siteOf(approach.a.members), b: siteOf(approach.b.members) })
	);
}

/** A metal ion and a lone pair too far from it to be bonded. */
export function cationLonePairs(search: Search, cations: Ion[], acceptors: AtomSite[]): Approach[] {
	return search.near(
		cations.filter(({ isMetal }) => isMetal),
		acceptors,
		CUTOFF,
		(approach) =>
			approach.length <= approach.a.radius + approach.b.radius + LONE_PAIR_GAP &&
			isOpenToward(approach.b, backward(approach), CLEARANCE) &&
			search.areApart(approach)
	);
}
