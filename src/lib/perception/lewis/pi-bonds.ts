import { edgeOf, type Edge } from '../../math/graph';
import { CARBON, NITROGEN, OXYGEN } from '../../model/elements';
import { apparentOrder } from '../bond-lengths';
import { UNKNOWN_ORDER } from '../connectivity/candidates';
import { PERIOD } from '../element-facts';
import type { Skeleton } from '../skeleton';
import type { AtomState } from './atom-states';

/** A bond whose order is open. */
export interface PiBond extends Edge {
	/** Its index in the skeleton. */
	edge: number;
	/** The cost of each number of π bonds that it may have, from 0. */
	costs: number[];
}

/** The cost of an order that is one off what the length suggests. Lengths choose among forms; they seldom pay for a charge. */
const LENGTH_WEIGHT = 1.5;
/** Far above rounding error and far below any evidence. */
const INDEX_WEIGHT = 1e-9;
/** Without hydrogens: the evidence that a double bond needs, and how flat it must be (35°). */
const DOUBT = 0.45;
const COPLANAR = 0.82;
const TWISTED = 4;

/**
 * Bonds from one atom to like heteroatoms (carboxylate, nitro, amidinium) get their mean apparent order, so that
 * atom index, and not vibration, picks the double one.
 */
function equalizeTwins(skeleton: Skeleton, center: number, orders: Float64Array, isBare: boolean): void {
	const { elements } = skeleton;
	const links = skeleton
		.links(center)
		.filter((link) => orders[edgeOf(link)] && elements[skeleton.target(link)] !== CARBON);
	if (links.length < 2) return;
	const kinds = links.map((link) => {
		const atom = skeleton.target(link);
		const surroundings = skeleton.neighbors(atom).reduce((sum, other) => sum + 1e4 + elements[other], 0);
		return (surroundings * 128 + elements[atom]) * 2 + Math.min(1, skeleton.metalBonds[atom]);
	});
	for (const kind of new Set(kinds)) {
		const twins = links.filter((_, k) => kinds[k] === kind);
		const values = twins.map((link) => orders[edgeOf(link)]);
		// An unseen hydrogen may be what makes them differ.
		const tolerance = isBare ? 0.3 : skeleton.degree(skeleton.target(twins[0])) === 1 ? Infinity : 0.7;
		if (Math.max(...values) - Math.min(...values) > tolerance) continue;
		const mean = values.reduce((sum, value) => sum + value) / values.length;
		for (const link of twins) orders[edgeOf(link)] = mean;
	}
}

/** Whether the atom is a nitrogen with a carbonyl group on the side away from `partner`, like guanine's N1–H. */
function isAmideNitrogen(skeleton: Skeleton, atom: number, partner: number): boolean {
	const { elements } = skeleton;
	const isOxo = (link: number): boolean =>
		elements[skeleton.target(link)] === OXYGEN && apparentOrder(skeleton, link) > 1.6;
	const isCarbonyl = (other: number): boolean =>
		other !== partner && elements[other] === CARBON && skeleton.links(other).some(isOxo);
	return elements[atom] === NITROGEN && skeleton.neighbors(atom).some(isCarbonyl);
}

/** The extra cost of a π bond where hydrogens could explain its absence. */
function doubtWithoutHydrogens(skeleton: Skeleton, edge: number, apparent: number): number {
	const { elements } = skeleton;
	const { a, b } = skeleton.edges[edge];
	const [end, center] = skeleton.degree(a) < skeleton.degree(b) ? [a, b] : [b, a];
	// Phosphoryl and sulfonyl groups are not flat, and a short N–O bond is a nitro group's.
	if (skeleton.degree(center) > 2 && PERIOD[elements[center]] > 2) return -DOUBT;
	if (elements[center] === NITROGEN && elements[end] === OXYGEN && apparent > 1.65) return -2 * DOUBT;
	if (skeleton.coplanarity(edge) < COPLANAR) return TWISTED;
	return isAmideNitrogen(skeleton, a, b) || isAmideNitrogen(skeleton, b, a) ? 3 * DOUBT : DOUBT;
}

/** The bonds that could be multiple, each with the evidence of its length. */
export function findPiBonds(
	skeleton: Skeleton,
	states: (readonly AtomState[])[],
	coverage: Uint8Array
): PiBond[] {
	const capacityOf = (atom: number): number => states[atom][states[atom].length - 1].pi;
	const orders = new Float64Array(skeleton.edges.length);
	const open: number[] = [];
	const openDegrees = new Uint8Array(skeleton.size);
	skeleton.edges.forEach(({ a, b, order, aromatic }, edge) => {
		if (order !== UNKNOWN_ORDER || a === b || !capacityOf(a) || !capacityOf(b)) return;
		const apparent = apparentOrder(skeleton, 2 * edge);
		// A drawing's lengths mean nothing, so here they only break ties.
		orders[edge] = aromatic ? 1.7 + 0.02 * apparent : apparent;
		if (coverage[a] && !aromatic && apparent < 1.1) return;
		open.push(edge);
		openDegrees[a]++;
		openDegrees[b]++;
	});
	openDegrees.forEach(
		(degree, atom) => degree > 1 && equalizeTwins(skeleton, atom, orders, coverage[atom] > 0)
	);
	return open.map((edge) => {
		const { a, b, aromatic } = skeleton.edges[edge];
		const doubt = coverage[a] && !aromatic ? doubtWithoutHydrogens(skeleton, edge, orders[edge]) : 0;
		const costOf = (pi: number): number => {
			// The growth of (order − apparent order)² from a single bond.
			const misfit = pi * (pi + 2 - 2 * orders[edge]);
			return LENGTH_WEIGHT * misfit + pi * (doubt + INDEX_WEIGHT * (a + b));
		};
		const mayBeTriple = !aromatic && capacityOf(a) > 1 && capacityOf(b) > 1;
		const costs = mayBeTriple ? [0, costOf(1), costOf(2)] : [0, costOf(1)];
		return { a, b, edge, costs };
	});
}
