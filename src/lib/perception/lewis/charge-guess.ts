// The total charge that a geometry suggests.
import { CARBON, HYDROGEN } from '../../model/elements';
import { apparentOrder } from '../bond-lengths';
import { UNKNOWN_ORDER } from '../connectivity/candidates';
import { fitsMultiplicity } from '../electrons';
import { GROUP, METAL, valenceElectrons } from '../element-facts';
import type { Skeleton } from '../skeleton';
import type { LewisSolver, LewisStructure } from './lewis-solver';
import { isClusterAtom } from './sites';

/** For each unit of charge: how much better an ion must fit before it is preferred to a neutral molecule. */
const NEUTRAL_BIAS = 1.5;
/** Triphosphate has five. Only organic molecules, such as nucleic acids, gather more. */
const MOST_INORGANIC_CHARGE = 5;
/** A large ion may have one broken site for this many charged ones. */
const CHARGES_PER_DEFECT = 10;
/** A double bond of a lower apparent order is as long as a single one: over 1.44 Å between carbons. */
const LEAST_DOUBLE_ORDER = 1.4;
/** For two units of charge: a little more than two onium ions cost, and less than two radicals. */
const MOST_REDOX_COST = 10;

const countCharged = ({ charges }: LewisStructure): number => charges.filter(Boolean).length;

/** Atoms that no ordinary ion has: radicals, charges on carbon or silicon, and the loose ends of a cut structure. */
function countDefects({ skeleton, coverage }: LewisSolver, { piBonds, charges }: LewisStructure): number {
	const valences = new Float64Array(skeleton.size);
	skeleton.edges.forEach(({ a, b, order }, edge) => {
		for (const atom of [a, b]) valences[atom] += order === UNKNOWN_ORDER ? 1 + piBonds[edge] : order;
	});
	const isDefect = (element: number, atom: number): boolean => {
		if (METAL[element] || coverage[atom] || isClusterAtom(skeleton, atom)) return false;
		if (!valences[atom]) return GROUP[element] < 17 && !skeleton.metalBonds[atom];
		if (element === HYDROGEN) return false;
		// Cyanide and carbon monoxide are ordinary, and so is a carbanion on its metal.
		const isOddTetrel = GROUP[element] === 14 && valences[atom] < 4 && !skeleton.metalBonds[atom];
		if (isOddTetrel) return !(element === CARBON && skeleton.degree(atom) === 1 && valences[atom] === 3);
		const unshared = valenceElectrons(element) - charges[atom] - valences[atom];
		return unshared % 2 !== 0 || (charges[atom] < -1 && skeleton.degree(atom) < 3);
	};
	return skeleton.elements.filter(isDefect).length;
}

/**
 * Whether a Lewis structure is good evidence of its charge. A piece cut from a crystal, a box of liquid without its
 * cell and a transition state are not: each loose end would count as an ion.
 */
export function isBelievable(solver: LewisSolver, form: LewisStructure, charge: number): boolean {
	if (Math.abs(charge) > MOST_INORGANIC_CHARGE && !solver.skeleton.elements.includes(CARBON)) return false;
	return countDefects(solver, form) * CHARGES_PER_DEFECT <= countCharged(form);
}

/** Carbon's double bonds that are as long as single ones. Those in conjugated rings may be so by resonance. */
function countStretchedDoubles(skeleton: Skeleton, { piBonds }: LewisStructure): number {
	const inRing = new Set(skeleton.rings.flatMap(({ edges }) => edges));
	return skeleton.edges.filter(
		({ a, b }, edge) =>
			piBonds[edge] &&
			!inRing.has(edge) &&
			(skeleton.elements[a] === CARBON || skeleton.elements[b] === CARBON) &&
			apparentOrder(skeleton, 2 * edge) < LEAST_DOUBLE_ORDER
	).length;
}

/**
 * The sum of the formal charges in the cheapest form, or in one with two electrons fewer or more where that takes
 * away a double bond that the lengths deny. So a viologen is told from its neutral quinoid.
 */
function chargeByLengths(solver: LewisSolver): number {
	const trial = (charge: number): { charge: number; form: LewisStructure; stretched: number } => {
		const form = solver.solve(charge);
		return { charge, form, stretched: countStretchedDoubles(solver.skeleton, form) };
	};
	let best = trial(solver.naturalCharge);
	for (const step of [2, -2]) {
		while (best.stretched) {
			const next = trial(best.charge + step);
			const cost = solver.balance(next.charge).extraCost - solver.balance(best.charge).extraCost;
			const makesTwoIons =
				countCharged(next.form) === countCharged(best.form) + 2 && !countDefects(solver, next.form);
			if (cost > MOST_REDOX_COST || next.stretched >= best.stretched || !makesTwoIons) break;
			best = next;
		}
	}
	return best.charge;
}

/** The likeliest total charge that agrees with the multiplicity, if that is given. `ions` is the metals' charge. */
export function guessCharge(solver: LewisSolver, ions: number, multiplicity?: number): number {
	const fits = (charge: number): boolean => fitsMultiplicity(solver.skeleton.elements, charge, multiplicity);
	const own = chargeByLengths(solver);
	const natural = own + ions;
	if (Math.abs(natural) > 1 && !isBelievable(solver, solver.solve(own), natural))
		return fits(0) ? 0 : Math.sign(natural);
	if (own !== solver.naturalCharge && fits(natural)) return natural;
	const choices = (fits(natural) ? [natural] : [natural + 1, natural - 1]).concat(fits(0) ? [0] : []);
	const costs = choices.map(
		(charge) => solver.balance(charge - ions).extraCost + NEUTRAL_BIAS * Math.abs(charge)
	);
	return choices[costs.lastIndexOf(Math.min(...costs))];
}

/** Any charge is possible on so few atoms: they are what theory is tested on. */
const MOST_ATOMS_UNDOUBTED = 3;

/** The charge that the geometry suggests, if it is good evidence against a stated one that no Lewis structure reaches. */
export function rivalCharge(solver: LewisSolver, ions: number, stated: number): number | undefined {
	if (solver.skeleton.size <= MOST_ATOMS_UNDOUBTED) return undefined;
	const { naturalCharge } = solver;
	// A metal atom may keep its electrons, as in Ca(NH₃)₆.
	if (stated >= naturalCharge && stated <= naturalCharge + ions) return undefined;
	const { charges } = solver.solve(stated - ions);
	const missed = Math.abs(stated - ions - charges.reduce((sum, charge) => sum + charge, 0));
	// One electron more or less than a neutral Lewis structure is a delocalised radical ion, and no cause for doubt.
	if (missed <= (charges.some(Boolean) ? 0 : 1)) return undefined;
	return isBelievable(solver, solver.solve(naturalCharge), naturalCharge + ions)
		? naturalCharge + ions
		: undefined;
}
