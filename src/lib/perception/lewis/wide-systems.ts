import { Graph } from '../../math/graph';
import { maximizeMatching, UNMATCHED } from '../../math/matching';
import { CARBON } from '../../model/elements';
import type { AtomState } from './atom-states';
import type { PiBond } from './pi-bonds';

/** Bonds. The exact search reworks this far around an atom that the matching leaves unsatisfied. */
const PATCH_RADIUS = 3;
const STEPS_PER_BOND = 30;

export interface Kekulization {
	doubles: PiBond[];
	/** Bonds near charges, radicals and triple bonds, which are still to be decided. */
	patches: PiBond[];
	complete: boolean;
}

export const cheapest = (states: readonly AtomState[]): AtomState =>
	states.reduce((best, state) => (state.cost < best.cost ? state : best));

/** Systems too wide to sweep (fullerenes, graphene) get a maximum matching, shortest bonds first. */
export function kekulizeWideSystems(
	bonds: PiBond[],
	states: (readonly AtomState[])[],
	elements: Uint8Array
): Kekulization {
	const size = elements.length;
	const wanted = (atom: number): number => cheapest(states[atom]).pi;
	const rank = (bond: PiBond): number => Math.round(bond.costs[1] * 5);
	const pairable = bonds
		.filter(({ a, b }) => wanted(a) === 1 && wanted(b) === 1)
		.sort((x, y) => rank(x) - rank(y));
	// Carbon goes first, so that any atom left over is one that bears a charge well.
	const carbonBonds = pairable.filter(
		(bond) => (elements[bond.a] === CARBON && elements[bond.b] === CARBON) || bond.costs[1] < -1.2
	);
	const mates = new Int32Array(size).fill(UNMATCHED);
	const maxSteps = STEPS_PER_BOND * bonds.length + 1e5;
	maximizeMatching(new Graph(size, carbonBonds), mates, maxSteps);
	const complete = maximizeMatching(new Graph(size, pairable), mates, maxSteps);

	const graph = new Graph(size, bonds);
	const loose = new Set<number>();
	for (let atom = 0; atom < size; atom++)
		if (graph.degree(atom) && wanted(atom) && mates[atom] === UNMATCHED) loose.add(atom);
	for (let radius = 0; radius < PATCH_RADIUS; radius++) {
		for (const atom of [...loose]) for (const other of graph.neighbors(atom)) loose.add(other);
	}
	for (const atom of [...loose]) if (mates[atom] !== UNMATCHED) loose.add(mates[atom]);

	const doubles = pairable.filter(({ a, b }) => {
		const isDouble = mates[a] === b;
		// In a small cell the pair may be joined again through another face.
		if (isDouble) mates[a] = mates[b] = UNMATCHED;
		return isDouble;
	});
	return { doubles, patches: bonds.filter(({ a, b }) => loose.has(a) && loose.has(b)), complete };
}
