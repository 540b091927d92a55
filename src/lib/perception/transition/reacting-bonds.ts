import type { Graph } from '../../math/graph';
import type { Atoms } from '../../model/structure';
import { findCandidates, type Candidate, type Traits } from './candidates';
import type { Stretch } from './stretches';

/** A logistic regression, which scripts/fit-transition.js repeats. */
const BIAS = 19.9;
const WEIGHTS: Traits = {
	speed: 2.5,
	order: -20.8,
	excess: -11.6,
	hydrogenExcess: -5.7,
	screening: -13.1,
	rivals: -3.8,
	partners: 1.2
};

/** A rotation also makes and breaks hydrogen bonds, so a pair for which nothing gives way must be this much faster. */
const CONTACT_FACTOR = 3;

const logOdds = ({ traits }: Candidate): number =>
	(Object.keys(WEIGHTS) as (keyof Traits)[]).reduce((sum, name) => sum + WEIGHTS[name] * traits[name], BIAS);

/** The pairs whose bond forms or breaks; none unless one of them changes by `smallestChange` Å. */
export function selectReacting(atoms: Atoms, pairs: Graph<Stretch>, smallestChange: number): Stretch[] {
	const reacting = findCandidates(atoms, pairs, smallestChange).filter((candidate) => logOdds(candidate) > 0);
	const isReaction = reacting.some(
		({ bondChange, displaced }) => bondChange > smallestChange * (displaced ? 1 : CONTACT_FACTOR)
	);
	return isReaction ? reacting.flatMap(({ pair, displaced }) => [pair, ...(displaced ?? [])]) : [];
}
