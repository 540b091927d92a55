import { CARBON, NITROGEN, OXYGEN } from '../../model/elements';
import { GROUP, PERIOD, valenceElectrons } from '../element-facts';
import { atomStates, INERT, type AtomState, type Site } from './atom-states';

/** The π bonds that a carbon's shape calls for, and the cost of each one that it goes without. */
function carbonDemand({ degree, shape, ringSize }: Site): [wanted: number, cost: number] {
	if (shape === 'flat') return [1, 5];
	if (shape === 'linear') return [2, 2];
	if (ringSize) return [1, 3.5];
	return degree === 1 ? [2, 0] : [shape === 'pyramidal' ? 0 : 1, 0];
}

/** The cost of a π bond at a heteroatom. In doubt, the keto, amino and pyridine-like tautomers are the usual ones. */
function tautomerBias({ element, degree, ringSize }: Site): number {
	if (element === OXYGEN) return degree === 1 ? -0.7 : 0;
	if (element !== NITROGEN) return 0;
	return degree === 1 ? 0.6 : ringSize === 6 ? -0.7 : ringSize ? -0.4 : 0;
}

/**
 * The states of an atom that may have unseen hydrogens. These fill any valence for free, so only shape and bond
 * lengths earn a π bond, and only an excess of bonds gives a charge. `ringSize` counts flat rings alone.
 */
export function bareAtomStates(site: Site): readonly AtomState[] {
	const { element, degree, valence, shape } = site;
	if (degree === 0) return GROUP[element] === 17 ? [{ pi: 0, charge: -1, cost: 0 }] : INERT;
	if (element === CARBON) {
		const [wanted, cost] = carbonDemand(site);
		const most = Math.max(0, Math.min(4 - valence, wanted - (valence - degree)));
		return Array.from({ length: most + 1 }, (_, pi) => ({ pi, charge: 0, cost: cost * (most - pi) }));
	}
	const room = GROUP[element] >= 14 ? 8 - valenceElectrons(element) - valence : 0;
	const states = Array.from({ length: Math.max(0, room + 1) }, (_, pi) => ({
		pi,
		charge: 0,
		cost: pi * tautomerBias(site)
	}));
	const mayExceed =
		element === NITROGEN
			? degree > 2 || shape === 'linear'
			: PERIOD[element] > 2
				? degree > 2 || valence > degree
				: room < 0;
	if (!mayExceed && states.length) return states;
	const excess = atomStates(site).filter(({ pi, cost }) => pi > room && cost < 8);
	// Nitro, azide and pyridinium nitrogen must be able to win on bond lengths and flat neighbours alone.
	const all = states.concat(
		excess.map((state) => ({ ...state, cost: state.cost * (element === NITROGEN ? 0.4 : 0.2) }))
	);
	return all.some(({ pi }) => pi === 0) ? all : INERT.concat(all);
}
