import type { AtomPair } from '../model/findings';
import type { Molecule } from '../model/structure';
import type { Settings } from '../settings/table';
import { arrows, vectorSpecs } from './arrows/build';
import { indexLabels, stereoLabels } from './atom-labels/build';
import { atomColorMap } from './color-map';
import { cellFrame } from './cell/build';
import { keptCopies, styledCopies, visibleCopies } from './crystal/copy-styles';
import { packingOf } from './crystal/packing';
import { bondsOutside, polyhedronShapes } from './polyhedra/build';
import { hulls } from './hull/build';
import { interactionSticks } from './interactions/build';
import { linksOf } from './structure/links';
import { labelRequests, measures } from './measures/build';
import { glows, legendOf, vdwSpheres } from './vdw/build';
import { poreSpheres } from './pores/build';
import { faded, posed, type Pose } from './structure/pose';
import { Selection } from './selection';
import { styledAtoms } from './structure/shown-atoms';
import { buildSkeleton } from './structure/skeleton';
import { labelColorOf } from './style';
import { isosurfaceOf } from './isosurface/build';
import type { Scene } from './primitives';
import { keptAtoms, visibleAtoms } from './structure/visible-atoms';

export interface BuiltScene {
	scene: Scene;
	/** What is drawn: the given molecule, or for a crystal its packing. The indices below are into this. */
	molecule: Molecule;
	/** The atoms that are not excluded, and of those the ones that are drawn. */
	kept: number[];
	visible: number[];
	tsBonds: AtomPair[];
	warnings: string[];
}

/** Throws a SettingError for a setting that does not fit this molecule. */
export function buildScene(file: Molecule, settings: Settings, pose: Pose = {}): BuiltScene {
	const packing = packingOf(file, settings);
	const { copies, polyhedra } = packing;
	const molecule = posed(packing, pose);
	const sourceOf = (atom: number): number => copies[atom]?.atom ?? atom;
	const copiesOf = (sources: readonly number[] = []): number[] => {
		const wanted = new Set(sources);
		return wanted.size ? [...molecule.elements.keys()].filter((atom) => wanted.has(sourceOf(atom))) : [];
	};
	const selection = new Selection(molecule);
	const links = linksOf(settings, selection);
	const requests = labelRequests(settings, links, selection);
	const vectors = vectorSpecs(settings, selection);
	const needed = new Set([
		...copiesOf(pose.shown),
		...links.tsBonds.flat(),
		...links.dotted.flat(2),
		...requests.flatMap(({ atoms, isExpanded }) => (isExpanded ? [] : atoms)),
		...vectors.flatMap(({ origin }) => (typeof origin === 'number' ? origin - 1 : []))
	]);
	const kept = keptCopies(keptAtoms(settings, selection), packing);
	const visible = visibleCopies(
		visibleAtoms(kept, needed, settings.hy, links, selection, file, sourceOf),
		packing,
		needed
	);

	const colorMap = atomColorMap(settings, selection);
	const atoms = styledCopies(styledAtoms(settings, selection, colorMap), packing, settings);
	const { sites, sticks } = buildSkeleton(
		molecule,
		visible.map((atom) => atoms[atom]),
		bondsOutside(polyhedra, links.bonds, molecule.elements),
		needed,
		settings
	);
	const measured = measures(requests, links, sites, settings, selection);
	const pointers = arrows(vectors, sites, settings, selection);
	const hulled = hulls(links, sites, settings, selection);
	const solids = polyhedronShapes(polyhedra, atoms, sites, settings);
	const frame = cellFrame(packing, sites, settings);

	const { surface, bar } = isosurfaceOf(settings, selection);
	const bars = settings.cbar ? [bar, colorMap?.bar].filter((key) => key !== undefined) : [];

	const { cohesion = 1 } = pose;
	const held = copiesOf(pose.held).map((atom) => atoms[atom]);
	const isWhole = cohesion === 1;

	const scene: Scene = {
		primitives: [
			...faded([...sticks, ...interactionSticks(links, sites, settings), ...measured.sticks], cohesion, held),
			...pointers.sticks,
			...faded([...hulled.sticks, ...solids.sticks], cohesion, held),
			...frame.sticks,
			...poreSpheres(molecule, settings),
			...sites.flatMap((site) => site?.anchor ?? [])
		],
		subject: { molecule, copies, sites, links, requests },
		triad: frame.triad,
		vdw: vdwSpheres(
			(settings.hy === 'none' ? visible : kept).map((atom) => atoms[atom]),
			settings,
			selection
		),
		surface,
		facets: [...hulled.facets, ...solids.facets].map((facet) =>
			isWhole ? facet : { ...facet, opacity: cohesion * facet.opacity }
		),
		glows: glows(sites, settings, selection),
		traces: isWhole ? measured.traces : [],
		labels: [
			...stereoLabels(molecule, sites, settings),
			...indexLabels(sites, settings),
			...(isWhole ? measured.labels : []),
			...pointers.labels,
			...frame.labels
		],
		labelGap: 0.1 * settings.labelOffset,
		legends: [...bars, ...legendOf(sites, settings, selection)],
		textColor: labelColorOf(settings),
		background: settings.background,
		isTransparent: settings.transparent,
		fogStrength: settings.fog ? settings.fogStrength : 0,
		blurStrength: settings.dof ? settings.dofStrength : 0
	};
	return {
		scene,
		molecule,
		kept,
		visible,
		tsBonds: links.tsBonds.filter((pair) => pair.every((atom) => sites[atom])),
		warnings: [...packing.warnings, ...selection.warnings]
	};
}
