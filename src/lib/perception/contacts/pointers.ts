import { angleBetween } from '../../math/angles';
import { sub, type Vec3 } from '../../math/vec3';
import { CARBON, HYDROGEN, NITROGEN } from '../../model/elements';
import { GROUP, PERIOD } from '../element-facts';
import { siteOf, type Network, type Site } from './network';
import { contactRadius } from '../../model/radii';
import type { Approach } from './search';

/** The positive far end of a bond: a hydrogen, or the σ-hole of a heavier atom. */
export interface Pointer extends Site {
	radius: number;
	/** From the tip back along its bond. */
	back: Vec3;
}

/** The angle at the tip, in degrees; 180 when the bond points straight at its partner. */
export const aim = ({ a, line }: Approach<Pointer>): number => angleBetween(a.back, line);

/** The X–H bonds that can give a hydrogen bond, and the C–H bonds. */
export function findHydrogens(network: Network): { polar: Pointer[]; onCarbon: Pointer[] } {
	const { elements, covalent, isReacting } = network;
	const polar: Pointer[] = [];
	const onCarbon: Pointer[] = [];
	const radius = contactRadius(HYDROGEN);
	const tips = network.select(
		(atom, element) => element === HYDROGEN && covalent.degree(atom) === 1 && !isReacting[atom]
	);
	for (const tip of tips) {
		const [donor] = network.neighbors(tip);
		const element = elements[donor.atom];
		const pointer = { ...siteOf([donor, tip], [tip]), radius, back: sub(donor.position, tip.position) };
		if (element === CARBON) onCarbon.push(pointer);
		else if (element === NITROGEN || GROUP[element] >= 16) polar.push(pointer);
	}
	return { polar, onCarbon };
}

/** One hole opposite each bond to an atom other than hydrogen. The second period has none worth drawing. */
export function findSigmaHoles(network: Network, group: number): Pointer[] {
	const { elements, covalent, charges, isReacting } = network;
	// A tetrahedral centre is shielded by its own substituents.
	const hasHoles = (atom: number, element: number): boolean =>
		GROUP[element] === group &&
		PERIOD[element] > 2 &&
		charges[atom] >= 0 &&
		!isReacting[atom] &&
		(covalent.degree(atom) <= 3 || PERIOD[element] > 4);
	return network.select(hasHoles).flatMap((tip) => {
		const neighbors = network.neighbors(tip);
		// The end atoms of PCl₆⁻, I₃⁻ or a thiophosphate are negative all over.
		if (neighbors.length === 1 && charges[neighbors[0].atom] < 0) return [];
		return neighbors
			.filter(({ atom }) => elements[atom] !== HYDROGEN)
			.map(({ position }) => ({
				...siteOf([tip]),
				radius: contactRadius(elements[tip.atom]),
				back: sub(position, tip.position)
			}));
	});
}
