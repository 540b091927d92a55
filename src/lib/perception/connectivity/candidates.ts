import { forEachClosePair, type PairVisitor } from '../../math/close-pairs';
import { packImage } from '../../math/graph';
import type { Vec3 } from '../../math/vec3';
import { covalentRadius, HYDROGEN } from '../../model/elements';
import { plural } from '../../model/errors';
import type { Atoms, Bond } from '../../model/structure';
import { METAL } from '../element-facts';

/** Pairs of atoms near enough to be bonded. The measures are kept apart, so that a large structure makes little garbage. */
export interface Candidates {
	bonds: Bond[];
	lengths: Float64Array;
	/** Each length over that of a usual single bond, with the user's tolerance divided out. */
	stretches: Float64Array;
}

/** The order of a bond until it has been worked out. */
export const UNKNOWN_ORDER = -1;

/** Å. Nearer atoms are duplicates or disorder; H₂ is 0.74 Å long. */
const COINCIDENT = 0.45;
/** Å that each non-metal adds to the longest bond. */
const SLACK = 0.21;
/** Coordinate bonds vary more: Jahn–Teller axes, slipped rings, the first shell of an ion. */
const METAL_SLACK = 0.39;
/** Mn, Fe and Co: between the low-spin and high-spin radii of Cordero et al. */
const MEAN_SPIN_RADII: Record<number, number> = { 25: 1.47, 26: 1.4, 27: 1.36 };
/** Two atoms alone have no rival for their bond, which may be a weak one, as in H₂⁺ (1.42). N₂ in bohr (1.46) must stay apart. */
const DIATOMIC_STRETCH = 1.44;
const MAX_PAIRS_PER_ATOM = 30;
/** More than a large ion has around it. Pruning costs the cube of this number. */
const MAX_NEIGHBORS = 40;

const bondingRadius = (element: number): number => MEAN_SPIN_RADII[element] ?? covalentRadius(element);
const reachOf = (element: number): number => bondingRadius(element) + (METAL[element] ? METAL_SLACK : SLACK);

/** Hydrogen's tabulated radius is too small for H₂ itself. */
const usualLength = (first: number, second: number): number =>
	first === HYDROGEN && second === HYDROGEN ? 0.74 : bondingRadius(first) + bondingRadius(second);

/** Å that each atom of a diatomic reaches further. */
function diatomicSlack(elements: Uint8Array): number {
	if (elements.length !== 2) return 0;
	const [first, second] = elements;
	return Math.max(0, DIATOMIC_STRETCH * usualLength(first, second) - reachOf(first) - reachOf(second)) / 2;
}

/** Pairs as they are found, in one growing array: objects that outlive a collection make large structures slow. */
class PairList {
	count = 0;
	/** a, b and the length, for each. */
	values: Float64Array;
	readonly images = new Map<number, Vec3>();

	constructor(private readonly atomCount: number) {
		this.values = new Float64Array(3 * (atomCount + (atomCount >> 2) + 16));
	}

	add(a: number, b: number, length: number, image?: Vec3): void {
		const at = 3 * this.count;
		if (at === this.values.length) {
			const larger = new Float64Array(2 * at);
			larger.set(this.values);
			this.values = larger;
		}
		this.values[at] = a;
		this.values[at + 1] = b;
		this.values[at + 2] = length;
		if (image) this.images.set(this.count, image);
		this.count++;
	}

	/** By a, b and image: a counting sort on a, and insertion among the few pairs of one atom. */
	order(): Int32Array {
		const { values, images, count } = this;
		const starts = new Int32Array(this.atomCount + 1);
		for (let pair = 0; pair < count; pair++) starts[values[3 * pair] + 1]++;
		for (let atom = 0; atom < this.atomCount; atom++) starts[atom + 1] += starts[atom];
		const [order, next] = [new Int32Array(count), starts.slice()];
		const isAfter = (x: number, y: number): boolean =>
			(values[3 * x + 1] - values[3 * y + 1] || packImage(images.get(x)) - packImage(images.get(y))) > 0;
		for (let pair = 0; pair < count; pair++) {
			const a = values[3 * pair];
			let place = next[a]++;
			for (; place > starts[a] && isAfter(order[place - 1], pair); place--) order[place] = order[place - 1];
			order[place] = pair;
		}
		return order;
	}
}

/** Visits the pairs that do not coincide, and warns of those that do. Returns false if it stopped early. */
function searchPairs(
	{ positions, cell }: Atoms,
	reaches: Float64Array,
	warnings: string[],
	visit?: PairVisitor
): boolean {
	let overlaps = 0;
	let example = '';
	const maxPairs = MAX_PAIRS_PER_ATOM * reaches.length + 1000;
	const complete = forEachClosePair(positions, reaches, cell, maxPairs, (a, b, length, image) => {
		if (length >= COINCIDENT) visit?.(a, b, length, image);
		else if (!overlaps++)
			example = `Atoms ${a + 1} and ${b + 1} nearly coincide (${length.toFixed(2)} Å apart)`;
	});
	if (overlaps)
		warnings.push(
			overlaps > 1 ? `${example}, as with ${plural(overlaps - 1, 'other pair')}.` : `${example}.`
		);
	return complete;
}

export function warnOfCoincidentAtoms(atoms: Atoms, warnings: string[]): void {
	searchPairs(atoms, new Float64Array(atoms.elements.length).fill(COINCIDENT / 2), warnings);
}

/** Sorted by atom index, so that nothing later depends on how the structure is turned. */
export function findCandidates(atoms: Atoms, tolerance: number, warnings: string[]): Candidates {
	const { elements } = atoms;
	const spare = atoms.cell ? 0 : diatomicSlack(elements);
	const reaches = new Float64Array(elements.length).map(
		(_, atom) => (reachOf(elements[atom]) + spare) * tolerance
	);
	const found = new PairList(elements.length);
	const counts = new Uint8Array(elements.length);
	let isCrowded = false;
	const complete = searchPairs(atoms, reaches, warnings, (a, b, length, image) => {
		if (counts[a] >= MAX_NEIGHBORS || counts[b] >= MAX_NEIGHBORS) {
			isCrowded = true;
			return;
		}
		counts[a]++;
		counts[b]++;
		found.add(a, b, length, image);
	});
	if (isCrowded || !complete) warnings.push('The atoms are too crowded: the search for bonds stopped early.');
	const bonds = new Array<Bond>(found.count);
	const [lengths, stretches] = [new Float64Array(found.count), new Float64Array(found.count)];
	found.order().forEach((pair, k) => {
		const a = found.values[3 * pair] | 0;
		const b = found.values[3 * pair + 1] | 0;
		const image = found.images.get(pair);
		bonds[k] = image ? { a, b, order: UNKNOWN_ORDER, image } : { a, b, order: UNKNOWN_ORDER };
		lengths[k] = found.values[3 * pair + 2];
		stretches[k] = lengths[k] / (tolerance * usualLength(elements[a], elements[b]));
	});
	return { bonds, lengths, stretches };
}
