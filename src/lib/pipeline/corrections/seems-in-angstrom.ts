import { forEachClosePair } from '../../math/close-pairs';
import { covalentRadius } from '../../model/elements';
import type { Structure } from '../../model/structure';

/** As a share of the covalent radii's sum. A quintuple bond has 0.62, and a C–H bond in the wrong unit 0.54. */
const SHORTEST_BOND = 0.6;
/** In Å. Some periodic cubes repeat the atoms on their faces. */
const SAME_PLACE = 0.1;
const MOST_NEIGHBOURS = 20;

/** Lengths in Å that were taken for bohr leave most atoms closer to another than any bond would. */
export function seemsInAngstrom({ elements, positions, wasInBohr }: Structure): boolean {
	if (!wasInBohr) return false;
	const reaches = Float64Array.from(elements, (element) => SHORTEST_BOND * covalentRadius(element));
	const crowded = new Set<number>();
	forEachClosePair(positions, reaches, undefined, MOST_NEIGHBOURS * elements.length, (a, b, distance) => {
		if (distance > SAME_PLACE) crowded.add(a).add(b);
	});
	return crowded.size > elements.length / 2;
}
