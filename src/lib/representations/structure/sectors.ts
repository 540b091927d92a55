// Sites that several elements share, or that are empty in some cells.
import type { Color } from '../../math/color';
import type { AtomTable } from '../../model/atom-table';

/** An element's share of a site. Element 0 is a vacancy. */
export interface Occupant {
	element: number;
	share: number;
}

export const VACANCY_COLOR: Color = '#ffffff';
/** A refined occupancy this close to 1 is a full one. */
const LEAST_VACANCY = 0.015;

/** The elements in the file's order of occupancy, and then the vacancy. None if one element fills the site. */
export function occupantsOf({ elements, occupancies, sharedSites }: AtomTable, atom: number): Occupant[] {
	const own = { element: elements[atom], occupancy: occupancies?.[atom] ?? 1 };
	if (own.occupancy >= 1 && !sharedSites?.[atom].length) return [];
	const shares = new Map<number, number>();
	for (const { element, occupancy } of [own, ...(sharedSites?.[atom] ?? [])])
		if (occupancy > 0) shares.set(element, (shares.get(element) ?? 0) + occupancy);
	const filled = [...shares.values()].reduce((sum, share) => sum + share, 0);
	const hasVacancy = filled < 1 - LEAST_VACANCY;
	if (hasVacancy) shares.set(0, 1 - filled);
	if (shares.size < 2) return [];
	return [...shares].map(([element, share]) => ({ element, share: hasVacancy ? share : share / filled }));
}

/** Each once, with those that only share another's site last. */
export const elementsOnSites = ({ elements, sharedSites = [] }: AtomTable): number[] => [
	...new Set([...elements, ...sharedSites.flat().map(({ element }) => element)])
];
