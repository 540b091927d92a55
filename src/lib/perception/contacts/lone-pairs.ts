import { angleBetween } from '../../math/angles';
import { cross, dot, sub, unit, type Vec3 } from '../../math/vec3';
import { CARBON, NITROGEN, OXYGEN } from '../../model/elements';
import { GROUP, METAL } from '../element-facts';
import { PYRAMIDAL } from '../skeleton';
import { siteOf, type Network, type Place, type Site } from './network';
import { contactRadius } from '../../model/radii';

/** A site of one atom. */
export interface AtomSite extends Site {
	atom: number;
	radius: number;
	/** The directions of its covalent bonds. */
	arms: Vec3[];
}

export function atomSite(network: Network, place: Place): AtomSite {
	return {
		...siteOf([place]),
		atom: place.atom,
		radius: contactRadius(network.elements[place.atom]),
		arms: network.neighbors(place).map(({ position }) => unit(sub(position, place.position)))
	};
}

/** Whether a direction is at least `degrees` from each of an atom's bonds. */
export const isOpenToward = ({ arms }: AtomSite, direction: Vec3, degrees: number): boolean =>
	arms.every((arm) => angleBetween(arm, direction) >= degrees);

/** Without hydrogens, either nitrogen of an imidazole may be the one that holds the proton. */
export function isTautomeric(network: Network, atom: number): boolean {
	const { covalent, elements, missingHydrogens } = network;
	const isRingNitrogen = (other: number): boolean =>
		elements[other] === NITROGEN &&
		covalent.degree(other) === 2 &&
		network.bondsOf(other)[0].aromatic === true;
	if (!isRingNitrogen(atom)) return false;
	return covalent
		.neighbors(atom)
		.flatMap((next) => covalent.neighbors(next))
		.some((other) => isRingNitrogen(other) && missingHydrogens[other] !== missingHydrogens[atom]);
}

function nitrogenHasLonePair(network: Network, { atom, arms }: AtomSite): boolean {
	const { covalent, missingHydrogens } = network;
	const partners = arms.length + missingHydrogens[atom];
	if (partners < 3 || isTautomeric(network, atom)) return true;
	if (partners > 3) return false;
	// Next to a π bond the pair is delocalised, unless the atom is plainly pyramidal.
	if (!covalent.neighbors(atom).some((next) => network.isUnsaturated(next))) return true;
	return arms.length === 3 && Math.abs(dot(arms[0], cross(arms[1], arms[2]))) > PYRAMIDAL;
}

function hasLonePair(network: Network, site: AtomSite): boolean {
	const { atom, arms } = site;
	const element = network.elements[atom];
	const isOnMetal = network.all.neighbors(atom).some((next) => METAL[network.elements[next]]);
	if (element === CARBON) {
		// Aminocarbenes, isocyanides and carbanions.
		const isCarbene =
			arms.length === 2 &&
			network.hasAllHydrogens[atom] === 1 &&
			network.covalent.neighbors(atom).some((next) => network.elements[next] === NITROGEN) &&
			network.bondsOf(atom).reduce((sum, { order }) => sum + order, 0) < 4;
		return !isOnMetal && !network.isReacting[atom] && (isCarbene || network.charges[atom] < 0);
	}
	if (network.charges[atom] > 0) return false;
	if (GROUP[element] === 17) return arms.length <= 1;
	if (GROUP[element] === 16) return arms.length <= 2;
	if (isOnMetal && arms.length > 1) return false;
	return element === NITROGEN ? nitrogenHasLonePair(network, site) : arms.length <= 3;
}

/** The atoms that can give a lone pair to a contact. */
export function findLonePairs(network: Network): AtomSite[] {
	const isPossible = (atom: number, element: number): boolean =>
		element === CARBON
			? network.covalent.degree(atom) < 3
			: !METAL[element] && GROUP[element] >= 15 && GROUP[element] <= 17;
	return network
		.select(isPossible)
		.map((place) => atomSite(network, place))
		.filter((site) => hasLonePair(network, site));
}

/** An end oxygen that shares its centre with another: carboxylate, phosphate, sulfonate, or their acids. */
export function isAcidOxygen({ covalent, elements }: Network, atom: number): boolean {
	const isEndOxygen = (other: number): boolean => elements[other] === OXYGEN && covalent.degree(other) === 1;
	return isEndOxygen(atom) && covalent.neighbors(covalent.neighbors(atom)[0]).filter(isEndOxygen).length > 1;
}
