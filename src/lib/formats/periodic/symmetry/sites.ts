import { forEachClosePair } from '../../../math/close-pairs';
import type { Mat3 } from '../../../math/mat3';
import { norm, sub, type Vec3 } from '../../../math/vec3';
import { toCartesian } from '../../../model/cell';
import { act, type Operator } from '../../../model/crystallography';
import type { Displacement } from '../../../model/displacement';
import { ReadError } from '../../../model/errors';
import { LIMITS } from '../../limits';

/** An atom of the asymmetric unit. */
export interface Site {
	label: string;
	element: number;
	isotope?: number;
	/** Fractional. */
	position: Vec3;
	/** The share of cells in which the site is filled; 1 if absent. */
	occupancy?: number;
	/** Cartesian. */
	displacement?: Displacement;
	/** Sites of different disorder groups are alternatives. A negative group overlaps its own copies. */
	group?: string;
	/** Names the set of groups that are alternatives to each other. */
	assembly?: string;
}

/** One of a site's places in the cell. */
export interface Copy {
	site: Site;
	/** The index of the operator that made it. */
	operator: number;
	/** The whole cells by which it was then moved. */
	cells: Vec3;
	/** Cartesian. */
	position: Vec3;
}

export const occupancyOf = (site: Site): number => site.occupancy ?? 1;

/** In Å: covers coordinates rounded to three decimals in a large cell. */
export const SAME_PLACE = 0.1;

function isSamePlace(a: Vec3, b: Vec3, cell: Mat3): boolean {
	const gap = (axis: number): number => a[axis] - b[axis] - Math.round(a[axis] - b[axis]);
	return norm(toCartesian(cell, [gap(0), gap(1), gap(2)])) < SAME_PLACE;
}

/** How many operators leave a point where it is. */
export const siteSymmetryOrder = (position: Vec3, operators: readonly Operator[], cell: Mat3): number =>
	operators.filter((operator) => isSamePlace(act(operator, position), position, cell)).length;

/** A coordinate that is 1 but for rounding goes to 0. */
const wrap = (value: number): number => value - Math.floor(value + 1e-9);

/** Each site as listed, then its other places, moved into the cell. The first operator is the identity. */
export function copySites(sites: readonly Site[], operators: readonly Operator[], cell: Mat3): Copy[] {
	const orders = sites.map((site) => siteSymmetryOrder(site.position, operators, cell));
	if (orders.reduce((count, order) => count + operators.length / (order || 1), 0) > LIMITS.atoms)
		throw new ReadError(`symmetry gives more than ${LIMITS.atoms} atoms, the most that is read`);
	return sites.flatMap((site, index) => {
		const places: Vec3[] = [];
		return operators.flatMap((map, operator): Copy | [] => {
			const [x, y, z] = act(map, site.position);
			const place: Vec3 = operator ? [wrap(x), wrap(y), wrap(z)] : site.position;
			if (orders[index] > 1 && places.some((other) => isSamePlace(place, other, cell))) return [];
			places.push(place);
			const [a, b, c] = sub(place, [x, y, z]).map(Math.round);
			return { site, operator, cells: [a, b, c], position: toCartesian(cell, place) };
		});
	});
}

/** Visits the pairs of copies, also through cell faces, that are within the sum of their reaches. */
export function forEachContact(
	copies: readonly Copy[],
	cell: Mat3,
	reach: (site: Site) => number,
	visit: (a: Copy, b: Copy, distance: number) => void
): boolean {
	const positions = new Float64Array(3 * copies.length);
	copies.forEach((copy, index) => positions.set(copy.position, 3 * index));
	const reaches = Float64Array.from(copies, ({ site }) => reach(site));
	return forEachClosePair(positions, reaches, cell, 100_000 + 100 * copies.length, (a, b, distance) => {
		if (a !== b) visit(copies[a], copies[b], distance);
	});
}
