import { edgeOf } from '../../math/graph';
import { principalAxes } from '../../math/principal-axes';
import { smallestRings, type Ring } from '../../math/rings';
import { sub, unit, type Vec3 } from '../../math/vec3';
import { CARBON } from '../../model/elements';
import { GROUP } from '../element-facts';
import { siteOf, type Network, type Place, type Site } from './network';

/** A flat π system. */
export interface Face extends Site {
	normal: Vec3;
	isRing: boolean;
}

/** A C=C or C≡C bond outside the flat rings. */
export interface PiBond extends Site {
	axis: Vec3;
}

const LARGEST_RING = 7;
/** Å, root mean square, from the best plane. */
const WARP = 0.12;

function flatFace(members: Place[], isRing: boolean): Face[] {
	const { axes, variances } = principalAxes(members.map(({ position }) => position));
	const isPlane = variances[2] <= WARP ** 2 && variances[1] > WARP ** 2;
	return isPlane ? [{ ...siteOf(members), normal: axes[2], isRing }] : [];
}

/** The ring's atoms as the copies that are joined to each other. */
function walk(network: Network, { vertices, edges }: Ring): Place[] {
	const places = [network.place(vertices[0])];
	for (const edge of edges.slice(0, -1)) {
		const last = places[places.length - 1];
		const link = network.covalent.links(last.atom).find((link) => edgeOf(link) === edge)!;
		places.push(network.follow(last, link));
	}
	return places;
}

/** Aromatic rings, and the other flat rings that are conjugated all round, such as uracil or a quinone. */
export function findRings(network: Network): Face[] {
	const { covalent, elements, charges } = network;
	const hasPOrbital = (atom: number): boolean =>
		covalent.degree(atom) >= 2 &&
		covalent.degree(atom) <= 3 &&
		(GROUP[elements[atom]] !== 14 || charges[atom] !== 0 || network.isUnsaturated(atom));
	return (
		smallestRings(covalent, hasPOrbital, LARGEST_RING)
			.filter(({ vertices }) => vertices.length >= 5 && vertices.some((atom) => network.isUnsaturated(atom)))
			// In a very small cell a ring runs through copies of one atom, which a list of atoms cannot express.
			.filter(({ vertices }) => new Set(vertices).size === vertices.length)
			.flatMap((ring) => flatFace(walk(network, ring), true))
	);
}

/** The multiple bonds outside those rings: singly, and as conjugated pairs such as a diene or an enone. */
export function findChains(network: Network, rings: Face[]): { piBonds: PiBond[]; dienes: Face[] } {
	const { covalent, elements, isReacting } = network;
	const inRing = new Set(rings.flatMap(({ members }) => members.map(({ atom }) => atom)));
	const isFree = (atom: number): boolean => !inRing.has(atom) && !isReacting[atom];
	const isCarbon = ({ atom }: Place): boolean => elements[atom] === CARBON;
	const partners = (place: Place): Place[] =>
		covalent
			.links(place.atom)
			.filter((link) => covalent.edge(link).order >= 2 && isFree(place.atom) && isFree(covalent.target(link)))
			.map((link) => network.follow(place, link));
	const piBonds: PiBond[] = [];
	const dienes: Face[] = [];
	covalent.edges.forEach(({ a, b, order }, edge) => {
		if (elements[a] !== CARBON || elements[b] !== CARBON || !isFree(a) || !isFree(b)) return;
		if (!network.isUnsaturated(a)) return;
		const first = network.place(a);
		const second = network.follow(first, 2 * edge);
		if (order >= 2) {
			piBonds.push({ ...siteOf([first, second]), axis: unit(sub(second.position, first.position)) });
			return;
		}
		for (const head of partners(first))
			for (const tail of partners(second))
				if (isCarbon(head) || isCarbon(tail)) dienes.push(...flatFace([head, first, second, tail], false));
	});
	return { piBonds, dienes };
}
