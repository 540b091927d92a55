import { fetched } from '../model/fetched';
import type { AtomPair } from '../model/findings';
import type { Molecule } from '../model/structure';
import { STRUCTURE_OPTIONS, type StructureSettings } from '../options/groups/structure';
import type { OptionTable } from '../options/option';
import type { atomColorMap } from './color-map';
import { copiesOf } from './crystal/copy-styles';
import type { Packing } from './crystal/packing';
import { REPRESENTATION_OPTIONS, REPRESENTATIONS, type RepresentationKind } from './registry';
import type { Builder, Representation, SettingsWith } from './representation';
import type { Scene, SceneItems } from './scene';
import { drawStructure } from './structure/draw-structure';
import { loosened, type Pose } from './structure/pose';
import type { Region } from './structure/shown-atoms';
import { labelColorOf } from './style';

/** How one structure is drawn. Plain data, so it can cross between threads. */
export interface StructurePlan {
	settings: StructureSettings;
	regions: Region[];
	/** It has a cell, or a setting for crystals that must be obeyed or warned of. */
	isPacked: boolean;
	/** Those that apply, each with the values of its own options. */
	representations: { kind: RepresentationKind; values: object }[];
}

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

/** Throws a SettingError for a setting that does not fit the molecule. */
export type SceneBuilder = (file: Molecule, pose?: Pose) => BuiltScene;

interface Loaded {
	builder: Builder<SettingsWith<OptionTable>>;
	settings: SettingsWith<OptionTable>;
	joinsAtoms?: boolean;
}

interface Fetched {
	pack?(file: Molecule): Packing;
	loaded: Loaded[];
	colorMapOf?: typeof atomColorMap;
}

const SCENE_OPTIONS = { ...STRUCTURE_OPTIONS, ...REPRESENTATION_OPTIONS };

const looksSolid = (primitive: Scene['primitives'][number]): boolean =>
	primitive.kind === 'sphere'
		? !primitive.isJoint
		: primitive.kind === 'stick' && primitive.shading !== undefined;

function buildScene(
	file: Molecule,
	{ settings, regions }: StructurePlan,
	{ loaded, colorMapOf, pack }: Fetched,
	pose: Pose
): BuiltScene {
	const structure = drawStructure(file, {
		settings,
		regions,
		pose,
		pack,
		options: SCENE_OPTIONS,
		colorMapOf,
		contacts: (selection, found) =>
			loaded.reduce((lines, own) => own.builder.contacts?.(own.settings, selection, lines) ?? lines, found),
		neededAtoms: (selection, links) =>
			loaded.flatMap((own) => own.builder.neededAtoms?.(own.settings, selection, links) ?? []),
		shownAtoms: (styled) =>
			loaded.reduce(
				(visible, own) => own.builder.shownAtoms?.(own.settings, { ...styled, visible }) ?? visible,
				styled.visible
			)
	});
	const { molecule, packing, selection, links, atoms, kept, visible, sites } = structure;
	const held = copiesOf(pose.held, packing).map((atom) => atoms[atom]);
	const joining = (items: SceneItems): SceneItems => loosened(items, pose.cohesion ?? 1, held);
	const all: SceneItems[] = [
		joining({ primitives: structure.bonds }),
		...loaded.map((own) => {
			const items = own.builder.build(own.settings, structure);
			return own.joinsAtoms ? joining(items) : items;
		}),
		{ primitives: sites.flatMap((site) => site?.anchor ?? []) }
	];
	const every = <Item>(pick: (items: SceneItems) => Item[] | undefined): Item[] =>
		([] as Item[]).concat(...all.map((items) => pick(items) ?? []));

	const primitives = every((items) => items.primitives);
	const cartoon = all.find((items) => items.cartoon)?.cartoon;
	const hasShadows = settings.shadows && (cartoon !== undefined || primitives.some(looksSolid));
	if (settings.shadows && !hasShadows)
		selection.warn('shadows', 'this style has no spheres or shaded bonds for a shadow to fall on.');

	const scene: Scene = {
		primitives,
		subject: { molecule, copies: packing.copies, sites, links, requests: every(({ requests }) => requests) },
		triad: all.find(({ triad }) => triad)?.triad,
		cartoon,
		closeUp: all.find(({ closeUp }) => closeUp)?.closeUp,
		vdw: all.find(({ vdw }) => vdw)?.vdw,
		surfaces: every(({ surfaces }) => surfaces),
		facets: every(({ facets }) => facets),
		glows: every(({ glows }) => glows),
		traces: every(({ traces }) => traces),
		labels: every(({ labels }) => labels),
		labelGap: 0.1 * settings.labelOffset,
		legends: every(({ legends }) => legends),
		textColor: labelColorOf(settings),
		background: settings.background,
		isTransparent: settings.transparent,
		fogStrength: settings.fog ? settings.fogStrength : 0,
		blurStrength: settings.dof ? settings.dofStrength : 0,
		hasShadows
	};
	const tsBonds = links.tsBonds.filter((pair) => pair.every((atom) => sites[atom]));
	return { scene, molecule, kept, visible, tsBonds, warnings: [...packing.warnings, ...selection.warnings] };
}

/** Fetches the code of the plan's representations. What it gives does no more waiting. */
export async function loadSceneBuilder(plan: StructurePlan): Promise<SceneBuilder> {
	const loaded = await Promise.all(
		plan.representations.map(async ({ kind, values }): Promise<Loaded> => {
			const { load, joinsAtoms }: Representation = REPRESENTATIONS[kind];
			return { builder: await fetched(load()), settings: { ...plan.settings, ...values }, joinsAtoms };
		})
	);
	const colorMapOf =
		plan.settings.cmap === 'none' ? undefined : (await fetched(import('./color-map'))).atomColorMap;
	const pack = plan.isPacked
		? await (await fetched(import('./crystal/packing'))).loadPacker(plan.settings)
		: undefined;
	return (file, pose = {}) => buildScene(file, plan, { loaded, colorMapOf, pack }, pose);
}
