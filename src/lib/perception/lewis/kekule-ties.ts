import { UNKNOWN_ORDER } from '../connectivity/candidates';
import type { Skeleton } from '../skeleton';

/** Å. Vibration makes a benzene ring's bonds alternate by less than this. */
const TRUE_ALTERNATION = 0.07;

/** Gives each unfused six-ring the Kekulé form in which its first bond is double, unless its bonds truly alternate. */
export function settleKekuleTies(skeleton: Skeleton, piBonds: Uint8Array): void {
	const memberships = new Uint8Array(piBonds.length);
	for (const { edges } of skeleton.rings) for (const edge of edges) memberships[edge]++;
	for (const { edges } of skeleton.rings) {
		if (edges.length !== 6 || edges.some((edge) => memberships[edge] > 1)) continue;
		const alternates = edges.every((edge, k) => piBonds[edge] + piBonds[edges[(k + 1) % 6]] === 1);
		if (!alternates || piBonds[Math.min(...edges)]) continue;
		const isOpen = edges.every((edge) => skeleton.edges[edge].order === UNKNOWN_ORDER);
		const excess =
			edges.reduce((sum, edge) => sum + (piBonds[edge] ? -1 : 1) * skeleton.length(2 * edge), 0) / 3;
		if (isOpen && excess < TRUE_ALTERNATION) for (const edge of edges) piBonds[edge] = 1 - piBonds[edge];
	}
}
