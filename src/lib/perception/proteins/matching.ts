// Which residues of two proteins or nucleic acids correspond.
import { moved, squaredDistance, superpose } from '../../math/superpose';
import { centroid, distance, pointAt, type Vec3 } from '../../math/vec3';
import type { AtomTable } from '../../model/atom-table';
import { backbonesOf, letterOf, type BackboneResidue } from '../../model/polymers/backbones';
import type { AtomPair } from '../../model/findings';
import { align, type Alignment } from './alignment';

/** As in PyMOL's `align`: up to five times, the pairs that lie more than twice the RMSD apart are dropped. */
const [ROUNDS, OUTLIER] = [5, 2];
/** In Å. Nearer atoms are no outliers, however well the rest fit. */
const CLOSE = 0.1;
/** In Å, between the middles of further chains once the first are fitted. */
const CHAIN_REACH = 12;
/** With gaps, unrelated sequences come close to this. */
export const LEAST_IDENTITY = 0.3;
/** In products of residues: how much is aligned in the search for the first pair of chains. */
const SEARCH_BUDGET = 2e7;

interface Chain {
	name: string;
	sequence: string;
	residues: BackboneResidue[];
}

type ResiduePair = readonly [BackboneResidue, BackboneResidue];

export interface PolymerMatch {
	/** The atoms of one name in aligned residues. */
	atoms: AtomPair[];
	/** Their Cα or C4′ atoms. */
	traces: AtomPair[];
	/** Of the best pair of chains. */
	identity: number;
}

const NO_MATCH: PolymerMatch = { atoms: [], traces: [], identity: 0 };

function chainsOf(table: AtomTable): Chain[] {
	const chains: BackboneResidue[][] = [];
	for (const { residues, followsBreak } of backbonesOf(table)) {
		if (!followsBreak) chains.push([]);
		for (const residue of residues) chains[chains.length - 1].push(residue);
	}
	return chains.map((residues) => ({
		name: residues[0].residue.chain,
		// Lower case keeps adenine apart from alanine.
		sequence: residues
			.map(({ residue }) =>
				residue.kind === 'nucleotide' ? letterOf(residue).toLowerCase() : letterOf(residue)
			)
			.join(''),
		residues
	}));
}

function pointsOf(
	fixed: AtomTable,
	mobile: AtomTable,
	pairs: readonly AtomPair[]
): [from: Vec3[], to: Vec3[]] {
	return [
		pairs.map(([, b]) => pointAt(mobile.positions, b)),
		pairs.map(([a]) => pointAt(fixed.positions, a))
	];
}

export function withoutOutliers(fixed: AtomTable, mobile: AtomTable, all: AtomPair[]): AtomPair[] {
	let pairs = all;
	for (let round = 0; round < ROUNDS && pairs.length; round++) {
		const [from, to] = pointsOf(fixed, mobile, pairs);
		const motion = superpose(from, to);
		const squares = from.map((point, k) => squaredDistance(moved(motion, point), to[k]));
		const limit = (OUTLIER * OUTLIER * squares.reduce((sum, square) => sum + square)) / pairs.length;
		pairs = pairs.filter((_, k) => squares[k] <= Math.max(limit, CLOSE * CLOSE));
	}
	return pairs;
}

/** The chains that align best; of equal ones, those of one name, or the first. */
function bestChains(
	own: Chain[],
	others: Chain[],
	aligned: (a: Chain, b: Chain) => Alignment
): [Chain, Chain] {
	const total = others.reduce((sum, { sequence }) => sum + sequence.length, 0);
	let best = { pair: [own[0], others[0]] as [Chain, Chain], score: -1 };
	let cost = 0;
	for (const chain of own.toSorted((a, b) => b.sequence.length - a.sequence.length)) {
		for (const other of others) {
			const score = aligned(chain, other).score + (chain.name === other.name ? 0.5 : 0);
			if (score > best.score) best = { pair: [chain, other], score };
		}
		if ((cost += chain.sequence.length * total) > SEARCH_BUDGET) break;
	}
	return best.pair;
}

const tracesOf = (pairs: readonly ResiduePair[]): AtomPair[] => pairs.map(([a, b]) => [a.trace, b.trace]);

/** The best pair of chains, and the other like chains that their fit brings together. */
export function matchPolymers(fixed: AtomTable, mobile: AtomTable): PolymerMatch {
	const [own, others] = [fixed, mobile].map(chainsOf);
	const known = new Map<string, Alignment>();
	function aligned(a: Chain, b: Chain): Alignment {
		const key = `${a.sequence} ${b.sequence}`;
		const alignment = known.get(key) ?? align(a.sequence, b.sequence);
		known.set(key, alignment);
		return alignment;
	}
	const residuePairs = (a: Chain, b: Chain): ResiduePair[] =>
		aligned(a, b).pairs.map(([i, j]) => [a.residues[i], b.residues[j]]);
	if (!own.length || !others.length) return NO_MATCH;
	const [anchor, partner] = bestChains(own, others, aligned);
	const first = residuePairs(anchor, partner);
	if (first.length < 3) return NO_MATCH;

	const motion = superpose(...pointsOf(fixed, mobile, withoutOutliers(fixed, mobile, tracesOf(first))));
	const middleOf = ({ positions }: AtomTable, { residues }: Chain): Vec3 =>
		centroid(residues.map(({ trace }) => pointAt(positions, trace)));
	const free = new Map(others.map((chain) => [chain, moved(motion, middleOf(mobile, chain))]));
	free.delete(partner);
	const pairs = own.flatMap((chain) => {
		if (chain === anchor) return first;
		const middle = middleOf(fixed, chain);
		const [other] =
			[...free]
				.filter(([, place]) => distance(place, middle) < CHAIN_REACH)
				.sort(([, a], [, b]) => distance(a, middle) - distance(b, middle))
				.find(([candidate]) => aligned(chain, candidate).identity >= LEAST_IDENTITY) ?? [];
		return other && free.delete(other) ? residuePairs(chain, other) : [];
	});
	const atoms = pairs.flatMap(([a, b]) =>
		a.atoms.flatMap((atom): AtomPair[] => {
			const twin = b.atoms.find((other) => mobile.labels?.[other] === fixed.labels?.[atom]);
			return twin === undefined ? [] : [[atom, twin]];
		})
	);
	return { atoms, traces: tracesOf(pairs), identity: aligned(anchor, partner).identity };
}
