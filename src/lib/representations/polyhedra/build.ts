import { mix, toOklab, type Color } from '../../math/color';
import { hullFaces } from '../../math/hull';
import { centroid, distance } from '../../math/vec3';
import { isSBlockMetal, jmolColor, symbolOf } from '../../model/elements';
import type { Settings } from '../../settings/table';
import { pairKey, type EditedBond } from '../structure/links';
import type { ShownAtom } from '../structure/shown-atoms';
import type { Sites } from '../structure/skeleton';
import type { Facet, Stick } from '../primitives';
import type { Polyhedron } from '../crystal/coordination';

/** In Å. */
const EDGE_RADIUS = 0.014;
/** A distance in Oklab. */
const ALIKE = 0.15;
const SPARE_COLORS = ['#4f9fd8', '#58b88a', '#e3c94f'];

/** A polyhedron stands for the bonds from its centre, and the ions between polyhedra lie loose. */
export function bondsOutside(
	polyhedra: readonly Polyhedron[],
	bonds: EditedBond[],
	elements: Uint8Array
): EditedBond[] {
	const inside = new Set(
		polyhedra.flatMap(({ center, corners }) => corners.map((corner) => pairKey(center, corner)))
	);
	if (!inside.size) return bonds;
	const cornerElements = new Set(polyhedra.flatMap(({ corners }) => corners.map((atom) => elements[atom])));
	const isIonic = (ion: number, other: number): boolean =>
		isSBlockMetal(elements[ion]) && cornerElements.has(elements[other]);
	return bonds.filter(
		({ a, b, isSet }) => isSet || !(inside.has(pairKey(a, b)) || isIonic(a, b) || isIonic(b, a))
	);
}

/** Iron and phosphorus are both orange. Of two elements that look alike, the lighter takes a spare colour, unless the user chose its own. */
function spareColors(centers: readonly ShownAtom[]): Map<number, Color> {
	const plain = centers.filter(
		({ element, color, style }) => color === jmolColor(element) && !style.colors[symbolOf(element)]
	);
	const elements = [...new Set(plain.map(({ element }) => element))].sort((a, b) => b - a);
	const isAlike = (a: number, b: number): boolean =>
		distance(toOklab(jmolColor(a)), toOklab(jmolColor(b))) < ALIKE;
	const clashing = elements.filter((element, k) =>
		elements.slice(0, k).some((other) => isAlike(element, other))
	);
	return new Map(clashing.map((element, k) => [element, SPARE_COLORS[k % SPARE_COLORS.length]]));
}

/** In the colour of the centre. Corners count even if their atoms are hidden. */
export function polyhedronShapes(
	polyhedra: readonly Polyhedron[],
	atoms: readonly ShownAtom[],
	sites: Sites,
	settings: Settings
): { facets: Facet[]; sticks: Stick[] } {
	const [facets, sticks]: [Facet[], Stick[]] = [[], []];
	const spare = spareColors(polyhedra.map(({ center }) => atoms[center]));
	const lined = new Set<string>();
	for (const { center, corners } of polyhedra) {
		if (!sites[center]) continue;
		const { name, element, color: own } = atoms[center];
		const color = (own === jmolColor(element) && spare.get(element)) || own;
		const points = corners.map((corner) => atoms[corner].position);
		const faces = hullFaces(points);
		const inside = faces.length > 1 ? centroid(points) : undefined;
		for (const face of faces) {
			facets.push({
				name: `polyhedron-${name}`,
				points: face.map((k) => points[k]),
				color,
				opacity: settings.polyhedraOpacity,
				inside
			});
			face.forEach((from, k) => {
				const pair = [corners[from], corners[face[(k + 1) % face.length]]] as const;
				if (lined.has(pairKey(...pair))) return;
				lined.add(pairKey(...pair));
				const [first, second] = pair.map((atom) => ({
					point: atoms[atom].position,
					anchor: sites[atom]?.anchor,
					color: mix(color, '#000000', 0.55)
				}));
				sticks.push({ kind: 'stick', name: `edge-${name}`, ends: [first, second], radius: EDGE_RADIUS });
			});
		}
	}
	return { facets, sticks };
}
