import type { Mat3 } from '../../../math/mat3';
import { covalentRadius, HYDROGEN } from '../../../model/elements';
import { ReadError } from '../../../model/errors';
import { groupBy } from '../../../model/group-by';
import { listNames } from '../../atom-labels';
import { forEachContact, occupancyOf, SAME_PLACE, type Copy, type Site } from './sites';

interface Contact {
	other: Copy;
	distance: number;
}
type Contacts = (copy: Copy) => readonly Contact[];

const isPartial = (site: Site): boolean => occupancyOf(site) < 0.99;
const isMajority = (site: Site): boolean => occupancyOf(site) > 0.505;
const addUpToOne = (a: Site, b: Site): boolean => Math.abs(occupancyOf(a) + occupancyOf(b) - 1) < 0.002;
const overlapsItself = (site: Site): boolean => site.group?.startsWith('-') ?? false;

/** In Å. Atoms closer than the sum of these cannot both be there: it is below any bond length. */
const coreRadius = (site: Site): number =>
	isPartial(site) ? Math.min(1, 0.7 * covalentRadius(site.element)) : 0.2;
/** In Å. Atoms closer than the sum of these cannot belong to separate molecules. */
const shellRadius = (site: Site): number => (site.element === HYDROGEN ? 0.55 : 1.05);

const isOrdered = (site: Site): boolean => !site.group && !isPartial(site);

function clashes(site: Site, { other, distance }: Contact): boolean {
	// Two fully occupied sites are no alternatives, however near, unless they are one place.
	if (site !== other.site && isOrdered(site) && isOrdered(other.site)) return distance < SAME_PLACE;
	return distance < coreRadius(site) + coreRadius(other.site);
}

const groupsOf = <Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Item[][] => [
	...groupBy(items, keyOf).values()
];

function findContacts(copies: readonly Copy[], cell: Mat3): Map<Copy, Contact[]> {
	const contacts = new Map<Copy, Contact[]>();
	const note = (copy: Copy, contact: Contact): void => {
		if (!contacts.get(copy)?.push(contact)) contacts.set(copy, [contact]);
	};
	const reach = (site: Site): number => (site.group ? shellRadius(site) : coreRadius(site));
	const isComplete = forEachContact(copies, cell, reach, (a, b, distance) => {
		note(a, { other: b, distance });
		note(b, { other: a, distance });
	});
	if (!isComplete) throw new ReadError('the atoms lie on top of each other; the cell is too small for them');
	return contacts;
}

/** The copies of sites that were refined as one: the same group and occupancy. The most occupied come first. */
function findComponents(copies: readonly Copy[]): Copy[][] {
	const keyOf = (site: Site): string =>
		site.group || isPartial(site) ? `${site.assembly} ${site.group} ${occupancyOf(site).toFixed(3)}` : '';
	const rank = ([{ site }]: Copy[]): number => Math.round(1000 * occupancyOf(site)) - (site.group ? 0.5 : 0);
	return groupsOf(copies, ({ site }) => keyOf(site)).sort((a, b) => rank(b) - rank(a));
}

/** Whether a component is the alternative to what is kept already. `winners` has a site of each kept group. */
function isMinor(component: Copy[], winners: Site[], kept: Set<Copy>, contacts: Contacts): boolean {
	const { site } = component[0];
	const meets = (isRival: (own: Site, contact: Contact) => boolean): boolean =>
		component.some((copy) =>
			contacts(copy).some((contact) => kept.has(contact.other) && isRival(copy.site, contact))
		);
	if (isPartial(site) && isMajority(site)) return false;
	if (!site.group) {
		// Older files mark the two positions of a fragment by their occupancies alone.
		const isOtherHalf = (own: Site, contact: Contact): boolean =>
			contact.distance > SAME_PLACE && clashes(own, contact) && addUpToOne(own, contact.other.site);
		return isPartial(site) && meets(isOtherHalf);
	}
	const isOtherGroup = (other: Site): boolean => other.group !== undefined && other.group !== site.group;
	const isAlternative = (other: Site): boolean =>
		site.assembly && other.assembly
			? site.assembly === other.assembly
			: isMajority(other) && addUpToOne(site, other);
	return (
		winners.some((other) => isOtherGroup(other) && isAlternative(other)) ||
		meets((_, { other }) => isOtherGroup(other.site))
	);
}

function describe(
	copies: readonly Copy[],
	kept: Set<Copy>,
	repeated: Set<Site>,
	sharing: Set<Site>
): string[] {
	const shown = new Set([...kept].map(({ site }) => site));
	const thinned = new Set(copies.filter((copy) => !kept.has(copy)).map(({ site }) => site));
	const note = (sites: Iterable<Site>, text: string): string[] => {
		const names = listNames([...sites].map(({ label }) => label));
		return names ? [`${text}: ${names}.`] : [];
	};
	const disordered = [...thinned].filter((site) => !repeated.has(site) && !sharing.has(site));
	return [
		...note(repeated, 'Sites that repeat an atom already in the cell were left out'),
		...note(
			disordered.filter((site) => !shown.has(site)),
			'The structure is disordered, and only its major component is shown. Left out'
		),
		...note(
			disordered.filter((site) => shown.has(site)),
			'Sites that overlap their symmetry copies or their neighbours are shown in some of their places only'
		),
		...note(
			new Set([...[...shown].filter(isPartial), ...sharing]),
			sharing.size
				? 'Shared or partly occupied sites count as whole atoms of their main element, and only sectors show their shares'
				: 'Shared or partly occupied sites count as whole atoms'
		)
	];
}

/** For each kept copy, the sites that were left out because they are at its very place. */
function sharersOf(dropped: readonly Copy[], kept: Set<Copy>, contacts: Contacts): Map<Copy, Site[]> {
	const sharers = new Map<Copy, Site[]>();
	for (const copy of dropped) {
		const host = contacts(copy).find(
			({ other, distance }) => distance < SAME_PLACE && kept.has(other)
		)?.other;
		if (host && host.site !== copy.site) sharers.set(host, [...(sharers.get(host) ?? []), copy.site]);
	}
	return sharers;
}

/** Sorts what was left out into sets that can each be there at once: see `minorRanks`. */
function rankMinor(minor: readonly Copy[], kept: Set<Copy>, contacts: Contacts): Map<Copy, number> {
	const ranks = new Map<Copy, number>();
	// The copies of an ordinary part are there together, as in a major one: only single atoms that overlap are dropped.
	const isOnePart = ({ site }: Copy): boolean => site.group !== undefined && !overlapsItself(site);
	const images = groupsOf(
		minor.toSorted((a, b) => a.operator - b.operator),
		(copy) => (isOnePart(copy) ? copy : `${copy.site.group} ${copy.operator}`)
	);
	for (const image of images) {
		const { group } = image[0].site;
		const rivals = image.flatMap((copy) =>
			contacts(copy).filter((contact) => contact.other.site.group === group && clashes(copy.site, contact))
		);
		const taken = new Set(rivals.map(({ other }) => (group && kept.has(other) ? 1 : ranks.get(other))));
		let rank = 1;
		while (taken.has(rank) && rank < 255) rank++;
		if (rank === 1 || !isOnePart(image[0])) for (const copy of image) ranks.set(copy, rank);
	}
	return ranks;
}

interface Resolved {
	copies: readonly Copy[];
	sharers: Map<Copy, Site[]>;
	/** The alternatives that were left out, each with its rank. */
	minor: Map<Copy, number>;
	warnings: string[];
}

/** Picks one consistent set of atoms: the most occupied of alternatives, and one atom for each place. */
export function resolveDisorder(copies: readonly Copy[], cell: Mat3): Resolved {
	const found = findContacts(copies, cell);
	if (!found.size && !copies.some(({ site }) => site.group || isPartial(site)))
		return { copies, sharers: new Map(), minor: new Map(), warnings: [] };
	const contacts: Contacts = (copy) => found.get(copy) ?? [];
	const kept = new Set<Copy>();
	const repeated = new Set<Site>();
	const winners: Site[] = [];

	function keepIfFree(copy: Copy): void {
		const { site } = copy;
		const rival = contacts(copy).find((contact) => kept.has(contact.other) && clashes(site, contact));
		if (!rival) kept.add(copy);
		else if (rival.distance < SAME_PLACE && rival.other.site.element === site.element && !isPartial(site))
			repeated.add(site);
	}

	/** A molecule across a symmetry element is kept or dropped whole, so that two orientations are not mixed. */
	function keepWhole(image: Copy[]): void {
		const isBlocked = (copy: Copy): boolean =>
			contacts(copy).some(
				(contact) =>
					kept.has(contact.other) &&
					contact.other.site.group === copy.site.group &&
					clashes(copy.site, contact)
			);
		if (!image.some(isBlocked)) image.forEach(keepIfFree);
	}

	for (const component of findComponents(copies)) {
		const { site } = component[0];
		if (isMinor(component, winners, kept, contacts)) continue;
		if (site.group) winners.push(site);
		const images = groupsOf(component, ({ operator }) => operator).sort(
			(a, b) => a[0].operator - b[0].operator
		);
		if (overlapsItself(site)) images.forEach(keepWhole);
		else if (isPartial(site)) images.flat().forEach(keepIfFree);
		else component.forEach(keepIfFree);
	}
	const dropped = copies.filter((copy) => !kept.has(copy) && !repeated.has(copy.site));
	const sharers = sharersOf(dropped, kept, contacts);
	const sharing = new Set([...sharers.values()].flat());
	const minor = dropped.filter(({ site }) => site.group ?? !sharing.has(site));
	return {
		copies: copies.filter((copy) => kept.has(copy)),
		sharers,
		minor: rankMinor(minor, kept, contacts),
		warnings: describe(copies, kept, repeated, sharing)
	};
}
