import { mix } from '../../math/color';
import { facesOf } from '../../math/faces';
import { Graph } from '../../math/graph';
import { hullFaces } from '../../math/hull-faces';
import { pointAt } from '../../math/vec3';
import { splitOutsideBrackets } from '../../model/selector';
import { HYDROGEN } from '../../model/elements';
import { quote } from '../../model/errors';
import type { Molecule } from '../../model/structure';
import type { Facet, Stick } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import { pairKey, type Links } from '../structure/links';
import type { Sites } from '../structure/skeleton';
import { plainColorOn, widthInAngstrom } from '../style';
import type { HULL_OPTIONS } from './options';

type Settings = SettingsWith<typeof HULL_OPTIONS>;

interface Subset {
	atoms: number[];
	/** Subsets of one kind share a colour. */
	kind: string;
}

function ringSubsets(
	all: readonly number[][],
	{ elements }: Molecule,
	{ hullColorType, ringMinSize, ringMaxSize }: Settings
): Subset[] {
	const rings = all.filter(({ length }) => length >= ringMinSize && length <= ringMaxSize);
	const typeOf = (ring: number[]): string =>
		ring
			.map((atom) => elements[atom])
			.sort()
			.join();
	const ringsAt = Array.from(elements, (): number[][] => []);
	for (const ring of rings) for (const atom of ring) ringsAt[atom].push(ring);
	return rings.map((ring) => {
		const fused = [...new Set(ring.flatMap((atom) => ringsAt[atom]))].map(typeOf).sort();
		return {
			atoms: ring,
			kind: { size: `${ring.length}`, type: typeOf(ring), env: `${typeOf(ring)} ${fused}` }[hullColorType]
		};
	});
}

function faceRings(
	{ bonds }: Links,
	sites: Sites,
	{ ringMaxSize, facePlanarity }: Settings,
	{ elements, positions }: Molecule
): number[][] {
	const edges = bonds.filter(({ a, b }) => sites[a] && sites[b]);
	return facesOf(
		new Graph(elements.length, edges),
		(atom) => pointAt(positions, atom),
		ringMaxSize,
		facePlanarity
	);
}

function subsetsOf(links: Links, sites: Sites, settings: Settings, selection: Selection): Subset[] {
	const { hull } = settings;
	const { molecule } = selection;
	if (hull === 'none') return [];
	if (hull === 'heavy')
		return [
			{
				atoms: [...molecule.elements.keys()].filter((atom) => molecule.elements[atom] !== HYDROGEN),
				kind: hull
			}
		];
	if (hull !== 'rings' && hull !== 'faces')
		return splitOutsideBrackets(hull, / /).map((selector) => ({
			atoms: selection.atoms('hull', selector),
			kind: selector
		}));
	const rings = ringSubsets(
		hull === 'rings' ? molecule.aromaticRings : faceRings(links, sites, settings, molecule),
		molecule,
		settings
	);
	if (!rings.length)
		selection.warn(
			'hull',
			`there is no ${hull === 'rings' ? 'aromatic ring' : 'near-planar face'} of a fitting size.`
		);
	return rings;
}

function hulls(
	links: Links,
	sites: Sites,
	settings: Settings,
	selection: Selection
): { facets: Facet[]; sticks: Stick[] } {
	const result: ReturnType<typeof hulls> = { facets: [], sticks: [] };
	const { bonds } = links;
	const subsets = subsetsOf(links, sites, settings, selection);
	const kinds = [...new Set(subsets.map(({ kind }) => kind))];
	const lined = new Set(subsets.length && settings.bonds ? bonds.map(({ a, b }) => pairKey(a, b)) : []);
	const radius =
		(settings.hullEdgeWidthRatio * widthInAngstrom(Math.min(Math.max(settings.bondWidth, 8), 20))) / 2;

	subsets.forEach(({ atoms, kind }, index) => {
		const members = atoms.flatMap((atom) => sites[atom] ?? []);
		const color = settings.hullColors[kinds.indexOf(kind) % settings.hullColors.length];
		const isRing = settings.hull === 'rings' || settings.hull === 'faces';
		if (isRing && members.length < atoms.length) return;
		// A ring is filled within its own bonds, though it may be a little bent.
		const faces = isRing ? [[...members.keys()]] : hullFaces(members.map(({ atom }) => atom.position));
		if (!faces.length && atoms.length)
			selection.warn('hull', `${quote(kind)} has no three shown atoms that span a plane.`);
		for (const face of faces) {
			const corners = face.map((k) => members[k]);
			result.facets.push({
				name: `hull${index + 1}`,
				points: corners.map(({ atom }) => atom.position),
				color,
				opacity: settings.hullOpacity
			});
			corners.forEach((from, k) => {
				const to = corners[(k + 1) % corners.length];
				const key = pairKey(from.atom.index, to.atom.index);
				if (!settings.hullEdge || lined.has(key)) return;
				lined.add(key);
				const [first, second] = [from, to].map(({ atom, anchor }) => ({
					point: atom.position,
					anchor,
					color: mix(color, plainColorOn(settings.background), 0.25)
				}));
				result.sticks.push({
					kind: 'stick',
					name: `edge-${from.atom.name}-${to.atom.name}`,
					ends: [first, second],
					radius,
					pierces: true
				});
			});
		}
	});
	return result;
}

export function build(settings: Settings, { links, sites, selection }: DrawnStructure): SceneItems {
	const { sticks, facets } = hulls(links, sites, settings, selection);
	return { primitives: sticks, facets };
}
