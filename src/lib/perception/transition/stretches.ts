import { forEachClosePair } from '../../math/close-pairs';
import { Graph, type Edge } from '../../math/graph';
import { norm, scale, type Vec3 } from '../../math/vec3';
import { covalentRadius, HYDROGEN, OXYGEN } from '../../model/elements';
import type { Atoms } from '../../model/structure';
import { bondVector } from '../skeleton';
import type { Motion } from './motion';

/** Two atoms near enough to have at least a partial bond. */
export interface Stretch extends Edge {
	/** Å beyond the length of a single bond. */
	excess: number;
	/** Å that the distance grows over the motion. */
	change: number;
}

/** Å. This makes 3.0 Å for two carbons, as in the earliest transition states. */
const LARGEST_EXCESS = 1.5;
/** Å. H₂ and peroxides are much longer than two covalent radii. */
const LONG_SINGLE_BONDS: Partial<Record<number, number>> = { [HYDROGEN]: 0.74, [OXYGEN]: 1.47 };
const MAX_PAIRS_PER_ATOM = 60;

const singleBondLength = (first: number, second: number): number =>
	(first === second && LONG_SINGLE_BONDS[first]) || covalentRadius(first) + covalentRadius(second);

/** From the atom that a link leaves to the one that it reaches. */
export const linkVector = (atoms: Atoms, graph: Graph, link: number): Vec3 =>
	scale(bondVector(atoms, graph.edge(link)), link & 1 ? -1 : 1);

/** Undefined if the atoms are too crowded to search. */
export function findStretches({ before, at, after }: Motion): Graph<Stretch> | undefined {
	const { elements, positions, cell } = at;
	const reaches = Float64Array.from(elements, (element) => covalentRadius(element) + LARGEST_EXCESS / 2);
	const stretches: Stretch[] = [];
	const maxPairs = MAX_PAIRS_PER_ATOM * elements.length;
	const complete = forEachClosePair(positions, reaches, cell, maxPairs, (a, b, length, image) => {
		const pair: Edge = { a, b, image };
		stretches.push({
			...pair,
			excess: length - singleBondLength(elements[a], elements[b]),
			change: norm(bondVector(after, pair)) - norm(bondVector(before, pair))
		});
	});
	return complete ? new Graph(elements.length, stretches) : undefined;
}
