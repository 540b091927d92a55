import { mix, toOklab, type Color } from '../../math/color';
import { hullFaces } from '../../math/hull-faces';
import { centroid, distance } from '../../math/vec3';
import { jmolColor, symbolOf } from '../../model/elements';
import type { Polyhedron } from '../crystal/coordination';
import type { Facet, Stick } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { DrawnStructure } from '../structure/draw-structure';
import { pairKey } from '../structure/links';
import type { ShownAtom } from '../structure/shown-atoms';
import type { Sites } from '../structure/skeleton';
import type { POLYHEDRA_OPTIONS } from './options';

type Settings = SettingsWith<typeof POLYHEDRA_OPTIONS>;

/** In Å. */
const EDGE_RADIUS = 0.014;
/** A distance in Oklab. */
const ALIKE = 0.15;
const SPARE_COLORS = ['#4f9fd8', '#58b88a', '#e3c94f'];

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
function polyhedronShapes(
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

export function build(settings: Settings, { packing, atoms, sites }: DrawnStructure): SceneItems {
	const { sticks, facets } = polyhedronShapes(packing.polyhedra, atoms, sites, settings);
	return { primitives: sticks, facets };
}
