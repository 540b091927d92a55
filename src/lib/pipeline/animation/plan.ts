// Settings → the geometry and the view of each frame, and one camera for them all.
import { apply, multiply, transpose, type Mat3 } from '../../math/mat3';
import { rotationAbout } from '../../math/rotation';
import { UserError } from '../../model/errors';
import { SettingError } from '../../options/option';
import { addPins, clearOf, middleOf, pinned, SteadyFraming, type Pins } from '../../render/camera/steady';
import type { Settings } from '../../settings/table';
import { compose } from '../compose';
import type { InputData } from '../input';
import type { Loaded } from '../loaded';
import { assemblyOf } from './assembly';
import { loadScenes, type AnimatedFigure, type Animation, type Geometry } from './animation';
import { vibrates } from './motions';
import { trajectoryOf } from './trajectory';
import { turning } from './turns';
import { vibrationOf, type Vibration } from './vibration';

/** A geometry, and the degrees about y that the assembly has still to turn. */
type FramePlan = { geometry: Geometry; swing: number };

const times = <Item>(length: number, at: (k: number) => Item): Item[] =>
	Array.from({ length }, (_, k) => at(k));

function checkMotions({ molecule, panels }: Loaded, settings: Settings): void {
	if (panels)
		throw new UserError('a grid of panels has no animation; animate each structure or orbital by itself');
	const { gifTrj, gifDiffuse, mode } = settings;
	if (gifTrj && vibrates(settings))
		throw new SettingError(
			'gifTrj',
			'a trajectory (--gif-trj) and a vibration (--gif-ts, --mode) exclude each other'
		);
	const moving = gifTrj ? 'gifTrj' : gifDiffuse ? 'gifDiffuse' : mode ? 'mode' : settings.gifTs && 'gifTs';
	if (moving && molecule.surface)
		throw new SettingError(
			moving,
			'a surface belongs to one geometry and cannot follow moving atoms; rotate or rock it, or leave it out'
		);
}

/** The vibration or the trajectory, in at least `least` frames. A whole number of periods closes the loop. */
function movement(
	least: number,
	{ vibFrames }: Settings,
	vibration?: Vibration,
	path?: Geometry[]
): Geometry[] {
	if (vibration) {
		const count = least || vibFrames;
		const periods = Math.max(1, Math.round(count / vibFrames));
		return times(count, (k) => vibration.at(((k * periods) % count) / count));
	}
	const count = Math.max(least, path?.length ?? 0);
	return path ? times(count, (k) => path[Math.floor((k * path.length) / count)]) : [];
}

/** An assembly comes before any other movement, and a scattering after it. */
function planFrames(
	{ molecule, settings }: AnimatedFigure,
	moving: Geometry[],
	turnFrames: number,
	warnings: string[]
): FramePlan[] {
	const { gifDiffuse, diffuseFrames, diffuseForward, diffuseRot } = settings;
	const goal = moving.at(diffuseForward ? -1 : 0) ?? {};
	const planned = moving.map((geometry) => ({ geometry, swing: 0 }));
	if (!gifDiffuse)
		return planned.length ? planned : times(turnFrames || 1, () => ({ geometry: goal, swing: 0 }));
	const assembling = assemblyOf(molecule, goal, settings, warnings);
	const assembly = times(diffuseFrames, (k) => {
		const share = k / (diffuseFrames - 1);
		return { geometry: assembling(share), swing: diffuseRot * (1 - share) ** 2 };
	});
	const rest = planned.length
		? planned
		: times(Math.max(0, turnFrames - diffuseFrames), () => ({ geometry: goal, swing: 0 }));
	return diffuseForward ? [...rest, ...assembly.reverse()] : [...assembly, ...rest];
}

/** Whether `planAnimation` needs the file, and not only the frame that is loaded. */
export const readsFile = (settings: Settings): boolean => settings.gifTrj || vibrates(settings);

/** Throws a SettingError for a motion that this file cannot make. */
export async function planAnimation(
	shown: Loaded,
	settings: Settings,
	dataset?: InputData
): Promise<Animation> {
	checkMotions(shown, settings);
	const warnings: string[] = [];
	const vibration =
		dataset && vibrates(settings) ? await vibrationOf(dataset, settings, warnings) : undefined;
	const path =
		dataset && settings.gifTrj ? await trajectoryOf(dataset, shown, settings, warnings) : undefined;
	warnings.push(...(vibration?.loaded.warnings ?? []).filter((warning) => !shown.warnings.includes(warning)));
	const figure = { molecule: (vibration?.loaded ?? shown).molecule, settings };
	const turnFrames = settings.gifRot === 'none' && settings.gifBounce === 'none' ? 0 : settings.rotFrames;
	const planned = planFrames(figure, movement(turnFrames, settings, vibration, path), turnFrames, warnings);

	const { scene: still, camera } = await compose(figure.molecule, settings);
	const sceneAt = await loadScenes(figure);
	const viewAt = turning(figure.molecule, camera.rotation, settings);
	const frames = planned.map(({ geometry, swing }, k): { geometry: Geometry; rotation: Mat3 } => ({
		geometry,
		rotation: multiply(rotationAbout([0, 1, 0], -swing), viewAt(k / planned.length))
	}));

	let { perspective } = camera;
	if (perspective)
		for (const geometry of new Set(frames.map(({ geometry }) => geometry)))
			perspective = clearOf(sceneAt(geometry), perspective);
	const isCentred = Boolean(settings.cameraFocal ?? settings.cameraFocalAtoms);
	const pivot =
		perspective?.focus ?? (isCentred ? apply(transpose(camera.rotation), camera.center) : middleOf(still));
	const view = { rotation: camera.rotation, perspective };
	const pins: Pins = new Map();
	addPins(pins, still, view);
	const framing = new SteadyFraming(pivot);
	for (const { geometry, rotation } of frames) {
		const scene = sceneAt(geometry);
		addPins(pins, scene, { rotation, perspective });
		framing.include(pinned(scene, pins), { rotation, perspective });
	}
	const triadPlace = framing.addTriad(still);
	const steady = framing.camera(still, view, settings, isCentred);
	return { ...figure, frames, pivot, triadPlace, camera: steady, pins, slab: still.slab, warnings };
}
