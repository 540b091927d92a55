import { BORON, CARBON, HYDROGEN, NITROGEN, OXYGEN } from '../../model/elements';
import { apparentOrder } from '../bond-lengths';
import { UNKNOWN_ORDER } from '../connectivity/candidates';
import { METAL } from '../element-facts';
import { FLAT, PYRAMIDAL, type Skeleton } from '../skeleton';
import { atomStates, INERT, type AtomState, type Site } from './atom-states';
import { bareAtomStates } from './bare-atom-states';

const COS_150 = -0.866;
/** For each unit by which a state misses a stated charge. Mild for 0, which files also write for "unknown". */
const STATED_CHARGE_COST = 12;
const STATED_NEUTRAL_COST = 1;

const USUAL_VALENCES: Readonly<Record<number, number>> = { [CARBON]: 4, [NITROGEN]: 3, [OXYGEN]: 2 };

function shapeOf(skeleton: Skeleton, atom: number): Site['shape'] {
	if (skeleton.degree(atom) === 2) return skeleton.bendCosine(atom) < COS_150 ? 'linear' : 'bent';
	if (skeleton.degree(atom) !== 3) return 'other';
	const pyramidality = skeleton.pyramidality(atom);
	return pyramidality < FLAT ? 'flat' : pyramidality > PYRAMIDAL ? 'pyramidal' : 'other';
}

function isNitroxyl(skeleton: Skeleton, atom: number): boolean {
	const { elements } = skeleton;
	if (skeleton.degree(atom) !== 1 || skeleton.metalBonds[atom]) return false;
	const [link] = skeleton.links(atom);
	const center = skeleton.target(link);
	const isNitricOxide =
		elements[atom] === NITROGEN && elements[center] === OXYGEN && skeleton.degree(center) === 1;
	if (!isNitricOxide && (elements[atom] !== OXYGEN || elements[center] !== NITROGEN)) return false;
	const length = skeleton.length(link);
	if (skeleton.degree(center) < 3) return length > 1.1 && length < 1.22;
	const saturated = skeleton.neighbors(center).filter((other) => skeleton.degree(other) === 4);
	return skeleton.degree(center) === 3 && saturated.length === 2 && length > 1.23 && length < 1.34;
}

/** Multicentre bonds have no Lewis structure: cage atoms and bridging hydrogens get no charge. */
export function isClusterAtom(skeleton: Skeleton, atom: number): boolean {
	const { elements } = skeleton;
	if (elements[atom] === CARBON) {
		return (
			skeleton.degree(atom) > 4 &&
			skeleton.neighbors(atom).filter((other) => elements[other] === HYDROGEN).length < 3
		);
	}
	if (elements[atom] !== BORON) return false;
	const neighbors = skeleton.neighbors(atom);
	const isBridging = (other: number): boolean => elements[other] === HYDROGEN && skeleton.degree(other) > 1;
	const borons = neighbors.filter((other) => elements[other] === BORON).length;
	return neighbors.length > 4 || borons > 2 || neighbors.some(isBridging);
}

/** Without hydrogens, a ring shows that it is conjugated only by being flat, with short bonds. */
function conjugatedRingSizes(skeleton: Skeleton, coverage: Uint8Array): Uint8Array {
	const sizes = new Uint8Array(skeleton.size);
	for (const ring of skeleton.rings) {
		const size = ring.edges.length;
		if (size > 7) break;
		let members = ring.vertices;
		if (coverage[members[0]]) {
			const orders = ring.edges.map((edge) => apparentOrder(skeleton, 2 * edge));
			if (size < 5 || orders.reduce((sum, order) => sum + order) < 1.3 * size || !skeleton.isFlatRing(ring))
				continue;
			members = members.filter((atom) =>
				skeleton.links(atom).some((link) => apparentOrder(skeleton, link) > 1.35)
			);
		}
		for (const atom of members) sizes[atom] ||= size;
	}
	return sizes;
}

function favorCharge(states: readonly AtomState[], stated: number): AtomState[] {
	const weight = stated ? STATED_CHARGE_COST : STATED_NEUTRAL_COST;
	return states.map((state) => ({ ...state, cost: state.cost + weight * Math.abs(state.charge - stated) }));
}

const SHAPES: Site['shape'][] = ['linear', 'bent', 'flat', 'pyramidal', 'other'];

/** The states open to each atom. Like atoms share one list. */
export function statesOfAtoms(
	skeleton: Skeleton,
	coverage: Uint8Array,
	statedCharges?: Int8Array
): (readonly AtomState[])[] {
	const { elements, size } = skeleton;
	const ringSizes = conjugatedRingSizes(skeleton, coverage);
	const valences = new Float64Array(size);
	const statedAromatic = new Uint8Array(size);
	const isOpen = new Uint8Array(size);
	for (const { a, b, order, aromatic } of skeleton.edges) {
		valences[a] += order === UNKNOWN_ORDER ? 1 : order;
		valences[b] += order === UNKNOWN_ORDER ? 1 : order;
		if (order === UNKNOWN_ORDER) isOpen[a] = isOpen[b] = 1;
		if (aromatic) statedAromatic[a] = statedAromatic[b] = 1;
	}
	const known = new Map<number, readonly AtomState[]>();
	const statesOf = (atom: number): readonly AtomState[] => {
		const [element, degree, valence] = [elements[atom], skeleton.degree(atom), valences[atom]];
		if (METAL[element] || (element === HYDROGEN && degree > 0) || (element === CARBON && degree === 4))
			return INERT;
		if (!Number.isInteger(valence) || valence > 8 || degree > 8 || isClusterAtom(skeleton, atom))
			return INERT;
		const stated = statedCharges?.[atom];
		// Most of a protein: its orders are known, and unseen hydrogens fill what is left.
		if (coverage[atom] && !isOpen[atom] && !statedCharges && degree && valence <= USUAL_VALENCES[element])
			return INERT;
		// A charged atom's hydrogens cannot be told from its charge, so aromatic ones are counted in full.
		const isBare = coverage[atom] > 0 && !(stated && statedAromatic[atom]);
		const site: Site = {
			element,
			degree,
			valence,
			metalBonds: Math.min(2, skeleton.metalBonds[atom]),
			shape: !statedAromatic[atom]
				? shapeOf(skeleton, atom)
				: element === CARBON || degree > 2
					? 'flat'
					: 'bent',
			ringSize: ringSizes[atom],
			isNitroxyl: isNitroxyl(skeleton, atom)
		};
		if (
			coverage[atom] &&
			!isBare &&
			degree === 2 &&
			(element === CARBON || (element === NITROGEN && stated! > 0))
		) {
			Object.assign(site, { degree: 3, valence: valence + 1, shape: 'flat' });
		}
		const digits = [
			element,
			site.degree,
			site.valence,
			site.metalBonds,
			SHAPES.indexOf(site.shape),
			site.ringSize,
			Number(site.isNitroxyl) + 2 * Number(isBare),
			(stated ?? 0) & 15
		];
		const key = digits.reduce((sum, digit) => 16 * sum + digit);
		if (!known.has(key)) {
			const states = isBare ? bareAtomStates(site) : atomStates(site);
			known.set(key, stated === undefined ? states : favorCharge(states, stated));
		}
		return known.get(key)!;
	};
	const lists = new Array<readonly AtomState[]>(size);
	for (let atom = 0; atom < size; atom++) lists[atom] = statesOf(atom);
	return lists;
}
