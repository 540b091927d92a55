// What speaks for and against each near pair as a forming or breaking bond.
import { packImage, reverse, type Graph } from '../../math/graph';
import { dot, unit } from '../../math/vec3';
import { CARBON, HYDROGEN } from '../../model/elements';
import type { Atoms } from '../../model/structure';
import { METAL } from '../element-facts';
import { linkVector, type Stretch } from './stretches';

export interface Traits {
	/** The logarithm of the pair's speed, as a share of the leading pair's. */
	speed: number;
	/** Pauling's bond order. A bond that is whole, or multiple, is not yet breaking. */
	order: number;
	/** Å beyond the length of a single bond. */
	excess: number;
	/** The same again for a pair with a hydrogen, whose partial bonds are short. */
	hydrogenExcess: number;
	/** How far other atoms stand between the two, as across a ring or an angle. */
	screening: number;
	/** At each end, the fastest pair that changes the same way, and so competes for the atom's valence. */
	rivals: number;
	/** At each end, the fastest pair that changes the other way, and so keeps the atom's valence. */
	partners: number;
}

export interface Candidate {
	pair: Stretch;
	traits: Traits;
	/** Å. The change in the distance, discounted if the pair is screened or remote. */
	bondChange: number;
	/** For each saturated end, the bond that makes way for this one. Undefined if one of them has none. */
	displaced: Stretch[] | undefined;
}

/** Å over which a bond's order falls by a factor of e. */
const PAULING_LENGTH = 0.37;
/** Å. A change counts in full up to this excess length, and then falls off over the same distance. */
const PARTIAL_EXCESS = 0.6;
/** Å. A pair with less excess length takes up one of an atom's valences. */
const WHOLE_EXCESS = 0.3;
/** Å. A bond with less has some multiple character to lose, and so does not break. */
const MULTIPLE_EXCESS = -0.05;
const VALENCES: Partial<Record<number, number>> = { [HYDROGEN]: 1, [CARBON]: 4 };

/** An atom screens a pair from an angle of 75°; a hydrogen, being small, from 110°. */
const SCREENING_COSINE = 0.25;
const HYDROGEN_SCREENING_COSINE = -0.35;
/** With this much screening, a change counts for 1/e. */
const SCREENING_SCALE = 0.5;

// Shares of the speed of the leading pair, which is the one with the largest `bondChange`.
const SLOWEST = 0.05;
/** A metal's other ligands all shift a little as it reacts. */
const SLOWEST_AT_METAL = 0.3;
const SLOWEST_DISPLACED = 0.1;

const speedOf = ({ change }: Stretch): number => Math.abs(change);
const hasMetal = ({ elements }: Atoms, { a, b }: Stretch): boolean =>
	Boolean(METAL[elements[a]] || METAL[elements[b]]);

const tighterLinks = (pairs: Graph<Stretch>, atom: number, excess: number): number[] =>
	pairs.links(atom).filter((link) => pairs.edge(link).excess < excess);

/** Summed over the atoms that are more tightly held to both ends of a pair than these are to each other. */
function screeningOf(atoms: Atoms, pairs: Graph<Stretch>, { a, b, image, excess }: Stretch): number {
	const fromB = tighterLinks(pairs, b, excess);
	let screening = 0;
	for (const first of tighterLinks(pairs, a, excess))
		for (const second of fromB) {
			const between = pairs.target(first);
			if (between !== pairs.target(second)) continue;
			if (pairs.shift(first) + pairs.shift(reverse(second)) !== packImage(image)) continue;
			const cosine = dot(unit(linkVector(atoms, pairs, first)), unit(linkVector(atoms, pairs, second)));
			const onset = atoms.elements[between] === HYDROGEN ? HYDROGEN_SCREENING_COSINE : SCREENING_COSINE;
			screening += Math.max(0, onset - cosine);
		}
	return screening;
}

/** A hydrogen or a four-coordinate carbon has room for a partial bond only as a whole one gives way. */
function displacedBy(
	atoms: Atoms,
	pairs: Graph<Stretch>,
	pair: Stretch,
	slowest: number
): Stretch[] | undefined {
	const displaced: Stretch[] = [];
	if (pair.excess < WHOLE_EXCESS) return displaced;
	for (const atom of [pair.a, pair.b]) {
		const bonds = tighterLinks(pairs, atom, WHOLE_EXCESS)
			.map((link) => pairs.edge(link))
			.filter((bond) => !hasMetal(atoms, bond));
		if (bonds.length < (VALENCES[atoms.elements[atom]] ?? Infinity)) continue;
		const [fastest] = bonds
			.filter((bond) => bond.change * pair.change < 0 && speedOf(bond) > slowest)
			.sort((x, y) => speedOf(y) - speedOf(x));
		if (!fastest) return undefined;
		if (fastest.excess > MULTIPLE_EXCESS) displaced.push(fastest);
	}
	return displaced;
}

/** The pairs that move enough to be reacting, if the leading change is to be `smallestChange` Å or more. */
export function findCandidates(atoms: Atoms, pairs: Graph<Stretch>, smallestChange: number): Candidate[] {
	const moving = new Map<Stretch, { screening: number; bondChange: number }>();
	let leading = { bondChange: 0, speed: 0 };
	for (const pair of pairs.edges) {
		if (speedOf(pair) <= SLOWEST * smallestChange) continue;
		const screening = screeningOf(atoms, pairs, pair);
		const discount = screening / SCREENING_SCALE + Math.max(0, pair.excess / PARTIAL_EXCESS - 1);
		const bondChange = speedOf(pair) * Math.exp(-discount);
		moving.set(pair, { screening, bondChange });
		if (bondChange > leading.bondChange) leading = { bondChange, speed: speedOf(pair) };
	}

	/** A metal has no fixed valence, and so is left out. */
	const fastestAtEnds = (pair: Stretch, direction: 1 | -1): number => {
		let sum = 0;
		for (const atom of [pair.a, pair.b].filter((end) => !METAL[atoms.elements[end]])) {
			const others = pairs
				.links(atom)
				.map((link) => pairs.edge(link))
				.filter((other) => other !== pair && direction * other.change * pair.change > 0);
			sum += Math.max(0, ...others.map((other) => moving.get(other)?.bondChange ?? 0));
		}
		return sum / leading.bondChange;
	};

	return [...moving].flatMap(([pair, { screening, bondChange }]): Candidate[] => {
		const isAtMetal = hasMetal(atoms, pair);
		if (speedOf(pair) < (isAtMetal ? SLOWEST_AT_METAL : SLOWEST) * leading.speed) return [];
		const displaced = displacedBy(atoms, pairs, pair, SLOWEST_DISPLACED * leading.speed);
		// In a very early transition state the leading pair closes in before anything gives way.
		if (!displaced && bondChange < leading.bondChange) return [];
		// A metal's radius varies too much to tell a multiple bond by.
		const excess = isAtMetal ? Math.max(0, pair.excess) : pair.excess;
		const traits: Traits = {
			speed: Math.log(speedOf(pair) / leading.speed),
			order: Math.exp(-excess / PAULING_LENGTH),
			excess,
			hydrogenExcess: [pair.a, pair.b].some((atom) => atoms.elements[atom] === HYDROGEN) ? excess : 0,
			screening,
			rivals: fastestAtEnds(pair, 1),
			partners: fastestAtEnds(pair, -1)
		};
		return [{ pair, traits, bondChange, displaced }];
	});
}
