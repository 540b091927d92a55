import { BORON, CARBON, HYDROGEN, NITROGEN, OXYGEN } from '../../model/elements';
import { GROUP, PERIOD, valenceElectrons } from '../element-facts';

/** One way to complete an atom. Costs share one scale: a charge on N or O costs 3. */
export interface AtomState {
	/** The π bonds that it takes, beyond any that the file states. */
	pi: number;
	charge: number;
	cost: number;
}

/** All that an atom's states depend on. Metals are left out of its bonds, as in the ionic way of counting. */
export interface Site {
	element: number;
	degree: number;
	/** The sum of its stated orders, with 1 for each other bond. */
	valence: number;
	metalBonds: number;
	shape: 'linear' | 'bent' | 'flat' | 'pyramidal' | 'other';
	/** The size of the smallest ring of trigonal atoms that it is in, or 0. */
	ringSize: number;
	/** The oxygen of R₂N–O• or NO₂, or either atom of NO, by the bond's length. */
	isNitroxyl: boolean;
}

const MOST_PI = 3;
export const INERT: readonly AtomState[] = [{ pi: 0, charge: 0, cost: 0 }];

function anionCost({ element, degree, metalBonds, shape, ringSize }: Site): number {
	// On a metal the bond lengths decide, as between catecholate and quinone.
	if (metalBonds) return element === CARBON ? 1.5 : 0.2;
	if (element === CARBON) return degree === 1 ? 4 : ringSize === 5 ? 5.5 : shape === 'pyramidal' ? 6.5 : 8;
	if (element === NITROGEN) return 4;
	if (GROUP[element] === 16) return element === OXYGEN ? 3 : 3.1;
	return GROUP[element] === 17 || element === BORON ? 2.5 : 4.5;
}

function cationCost({ element, ringSize }: Site): number {
	if (element === NITROGEN) return ringSize === 6 ? 2.5 : 3;
	if (GROUP[element] === 15) return 3;
	if (GROUP[element] === 16) return ringSize === 6 ? 4 : element === OXYGEN ? 5 : 4.5;
	return PERIOD[element] > 3 ? 5 : 9;
}

function chargeCost(site: Site, charge: number): number {
	// A terminal carbon on a metal is C≡O or C≡N–R, never their dianion.
	if (charge < -1 && site.element === CARBON && site.degree === 1) return 20;
	if (charge > 0) return cationCost(site) * charge * charge;
	return charge < 0 ? anionCost(site) * charge * charge : 0;
}

function sextetCost(site: Site, charge: number): number | undefined {
	const { element, degree, metalBonds, ringSize, shape } = site;
	if (GROUP[element] === 13) return charge === 0 ? 0 : undefined;
	if (GROUP[element] !== 14) return charge === 0 ? 14 : undefined;
	if (charge === 1)
		return ringSize === 3 || ringSize === 7 ? 5.5 : shape === 'pyramidal' || shape === 'bent' ? 9.5 : 7.5;
	if (charge !== 0) return undefined;
	if (element !== CARBON) return 3;
	// A terminal carbon is drawn with a triple bond (C≡O, C≡N–R), unless it bridges two metals.
	if (degree === 1 && metalBonds < 2) return 13;
	return metalBonds ? 1.4 : 6.5;
}

function radicalCost({ element, isNitroxyl }: Site): number {
	if (isNitroxyl) return 2;
	return element === CARBON ? 8.5 : element === NITROGEN ? 8 : 7.5;
}

function hypervalentCost(site: Site, pi: number, charge: number, shell: number): number | undefined {
	const { element, degree, ringSize, shape } = site;
	if (PERIOD[element] < 3 || degree < 2 || shell % 2 || (charge < 0 && pi > 0)) return undefined;
	if (GROUP[element] === 14 && pi > 0) return undefined;
	// A ring's sulfur gives a lone pair: mesoionic rings are drawn with charges, not with C=S=C.
	const perPair = degree > 2 ? 0.5 : ringSize ? 9 : 3;
	// R₄P, pyramidal R₃S and bent R₂I are onium ions; their anions have other shapes.
	const looksOnium =
		valenceElectrons(element) + degree === 9 && (degree === 4 || shape === 'pyramidal' || shape === 'bent');
	return (
		(perPair * (shell - 8)) / 2 + (charge < 0 ? -charge * (looksOnium ? 9 : 3) : chargeCost(site, charge))
	);
}

function shellCost(site: Site, pi: number, charge: number, shell: number): number | undefined {
	if (shell > 8) return hypervalentCost(site, pi, charge, shell);
	if (shell === 8) return chargeCost(site, charge);
	if (shell === 7) return radicalCost(site) + (charge ? 2 + chargeCost(site, charge) : 0);
	return shell === 6 ? sextetCost(site, charge) : undefined;
}

/** An atom with no lone pair should be linear if it has two neighbours, and flat if three. */
function shapeCost({ element, shape, metalBonds }: Site, pi: number, unshared: number): number {
	if (unshared > 0 || pi === 0 || metalBonds) return 0;
	if (shape === 'bent') return element === CARBON ? 3 : 6;
	return shape === 'pyramidal' && element !== CARBON ? (PERIOD[element] > 2 ? 9 : 1) : 0;
}

/** A benzyl ion or radical is drawn with its ring whole. */
function brokenRingCost({ element, degree, valence, ringSize, metalBonds }: Site, pi: number): number {
	return element === CARBON && ringSize === 6 && degree === 3 && valence + pi === 3 && !metalBonds ? 3 : 0;
}

function loneAtomStates({ element, metalBonds }: Site): readonly AtomState[] {
	const charge = element === HYDROGEN ? -1 : valenceElectrons(element) - 8;
	if (GROUP[element] === 18) return INERT;
	if (metalBonds)
		return GROUP[element] === 13 || GROUP[element] === 14 ? INERT : [{ pi: 0, charge, cost: 0 }];
	if (GROUP[element] === 17)
		return [
			{ pi: 0, charge, cost: 2.5 },
			{ pi: 0, charge: 0, cost: 7.5 }
		];
	return [-2, -1, 0, 1]
		.filter((q) => q >= charge)
		.map((q) => ({ pi: 0, charge: q, cost: 4 + 3 * Math.abs(q) }));
}

/** The states of an atom whose hydrogens are all present, from counting its electrons. */
export function atomStates(site: Site): readonly AtomState[] {
	const { element, degree, valence } = site;
	if (degree === 0) return loneAtomStates(site);
	if (element === CARBON && degree === 5) return [{ pi: 0, charge: 1, cost: 0 }];
	if (element === HYDROGEN || (GROUP[element] === 17 && degree === 1)) return INERT;
	const states: AtomState[] = [];
	for (let pi = 0; pi <= Math.min(MOST_PI, 2 * degree); pi++) {
		for (let charge = -2; charge <= 1; charge++) {
			const unshared = valenceElectrons(element) - charge - valence - pi;
			const cost = unshared < 0 ? undefined : shellCost(site, pi, charge, 2 * (valence + pi) + unshared);
			if (cost !== undefined)
				states.push({ pi, charge, cost: cost + shapeCost(site, pi, unshared) + brokenRingCost(site, pi) });
		}
	}
	if (!states.length) return INERT;
	// The search must always have a way out, even for a carbon whose only neighbour takes no π bond.
	for (let pi = states[0].pi - 1; pi >= 0; pi--) states.unshift({ pi, charge: 0, cost: 20 - pi });
	return states;
}
