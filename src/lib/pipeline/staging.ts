// A molecule's scene and the view of it, before there is a canvas.
import { IDENTITY, type Mat3 } from '../math/mat3';
import { rotationFromAngles } from '../math/rotation';
import { round, toRadians } from '../math/scalar';
import { centroid, distance, pointAt, type Vec3 } from '../math/vec3';
import { quote } from '../model/errors';
import { fetched } from '../model/fetched';
import type { Molecule } from '../model/structure';
import { CAMERA_OPTIONS, SLAB_OPTIONS } from '../options/groups/camera';
import { PANEL_OPTIONS } from '../options/groups/panels';
import type { ComparedMolecule } from '../perception/comparison';
import { planPanel } from '../plan/panel-plan';
import { forEachExtent } from '../render/camera/framing';
import type { View } from '../render/camera/view';
import { missingGlyphs } from '../render/text/text';
import { loadPanelBuilder } from '../representations/build-panel';
import type { BuiltScene } from '../representations/build-scene';
import { hasEnvelope, type Scene } from '../representations/scene';
import { Selection } from '../representations/selection';
import { keepChoices } from '../settings/resolve';
import type { Settings } from '../settings/table';
import { autoOrientation } from './orientation';
import { cameraRotation, focalPoint } from './viewpoint';

export interface Staged {
	scene: Scene;
	view: View;
	/** The point to centre on, if the user chose one. */
	focus?: Vec3;
	warnings: string[];
}

const VIEW_KEYS = new Set([
	...Object.keys({ ...CAMERA_OPTIONS, ...SLAB_OPTIONS, ...PANEL_OPTIONS }),
	'view',
	'orient',
	'zoom',
	'canvasSize',
	'padding'
]);

/** Each molecule keeps its last scene and the orientation of that, so that a change of view makes neither again. */
const cache = new WeakMap<Molecule, { key: string; built: BuiltScene; orientation?: Mat3 }>();

function perspectiveOf(scene: Scene, focus: Vec3, { perspective, cameraPos }: Settings): View['perspective'] {
	if (!perspective) return undefined;
	let radius = 0.1;
	forEachExtent(scene, (center, reach) => (radius = Math.max(radius, distance(center, focus) + reach)));
	// The eye stands where the scene just fills the field of view, or where the user put it, if that is outside.
	const fitting = radius / round(Math.sin(toRadians(perspective / 2)), 12);
	return { focus, distance: cameraPos ? Math.max(distance(cameraPos, focus), 1.15 * radius) : fitting };
}

function inSlab(
	scene: Scene,
	center: Vec3,
	{ clipNear: near, clipFar: far }: Settings,
	selection: Selection
): Scene {
	if (near === null && far === null) return scene;
	if (near !== null && far !== null && near + far <= 0)
		selection.fail(
			'clipNear',
			`nothing is left between ${near} Å in front of the centre and ${far} Å behind it`
		);
	return { ...scene, slab: { center, near, far } };
}

const textsOf = ({ labels, legends }: Scene): string[] => [
	...labels.map(({ text }) => text),
	...legends.flatMap((legend) =>
		legend.kind === 'bar' ? legend.title : legend.entries.map(({ text }) => text)
	)
];

export function fontWarnings(texts: readonly string[]): string[] {
	const missing = [...new Set(texts.flatMap(missingGlyphs))].join('');
	return missing
		? [
				`The figure's font lacks ${quote(missing)}: a PNG, TIFF or PDF will not show that, and an SVG will use another font.`
			]
		: [];
}

/** Throws a SettingError for a setting that does not fit this molecule. */
export async function stage(molecule: ComparedMolecule, settings: Settings): Promise<Staged> {
	const { view, orient } = settings;
	const key = JSON.stringify(keepChoices(settings, (key) => !VIEW_KEYS.has(key)));
	const last = cache.get(molecule);
	const entry =
		last?.key === key
			? last
			: { key, built: (await loadPanelBuilder(await planPanel(molecule, settings)))(molecule) };
	cache.set(molecule, entry);
	const { scene, molecule: drawn, kept, visible, tsBonds, warnings } = entry.built;

	const selection = new Selection(drawn, CAMERA_OPTIONS, scene.subject?.copies);
	const focus = focalPoint(settings, selection);
	const { closeUp } = scene;
	const center = focus ?? centroid(closeUp?.main ?? kept.map((atom) => pointAt(drawn.positions, atom)));
	const search =
		settings.ellipsoids || closeUp || scene.cartoon || hasEnvelope(scene)
			? await fetched(import('./views'))
			: undefined;
	const orientation = (): Mat3 =>
		search?.soughtView(entry.built, settings.ellipsoids > 0) ??
		autoOrientation(drawn, kept, visible, tsBonds);
	const automatic = (): Mat3 =>
		molecule.reference?.rotation ?? (orient ? (entry.orientation ??= orientation()) : IDENTITY);
	const rotation = view ? rotationFromAngles(view) : cameraRotation(settings, center, automatic, selection);
	return {
		scene: inSlab(scene, center, settings, selection),
		view: { rotation, perspective: perspectiveOf(scene, center, settings) },
		focus,
		warnings: [...warnings, ...selection.warnings, ...fontWarnings(textsOf(scene))]
	};
}
