// An animation that has been planned. It is plain data, and any thread can draw any frame of it.
import type { Mat3 } from '../../math/mat3';
import type { Vec3 } from '../../math/vec3';
import type { Molecule } from '../../model/structure';
import type { ComparedMolecule } from '../../perception/comparison';
import { planPanel } from '../../plan/panel-plan';
import type { Camera } from '../../render/camera/camera';
import { pinned, turnedCamera, type Pins } from '../../render/camera/steady';
import { withTriadAt } from '../../render/camera/triad';
import { draw } from '../../render/draw';
import type { Drawing } from '../../render/types';
import { loadPanelBuilder } from '../../representations/build-panel';
import type { Scene } from '../../representations/scene';
import type { Pose } from '../../representations/structure/pose';
import type { Settings } from '../../settings/table';

/** Where the atoms are in one or more frames. */
export interface Geometry extends Pose {
	/** What is not as in the animation's molecule. */
	changes?: Partial<Molecule>;
	/** In a trajectory: the file's frame, and its energy in hartree. */
	source?: { frame: number; energy?: number };
}

export interface AnimatedFigure {
	molecule: ComparedMolecule;
	settings: Settings;
}

export interface Animation extends AnimatedFigure {
	/** Frames in which the atoms stand alike share one geometry. */
	frames: { geometry: Geometry; rotation: Mat3 }[];
	pivot: Vec3;
	/** Where a crystal's axes stand in the picture, from the pivot. */
	triadPlace: Vec3;
	camera: Camera;
	pins: Pins;
	slab: Scene['slab'];
	warnings: string[];
}

/** Gives the scene of a geometry. Only the last is kept, so memory does not grow with the frames. */
export async function loadScenes({
	molecule,
	settings
}: AnimatedFigure): Promise<(geometry: Geometry) => Scene> {
	const build = await loadPanelBuilder(await planPanel(molecule, settings));
	let last: { geometry: Geometry; scene: Scene } | undefined;
	return (geometry) => {
		if (last?.geometry !== geometry)
			last = { geometry, scene: build({ ...molecule, ...geometry.changes }, geometry).scene };
		return last.scene;
	};
}

/** An animation with the code that builds its scenes. Each thread loads its own. */
export interface DrawableAnimation extends Animation {
	sceneAt(geometry: Geometry): Scene;
}

export const makeDrawable = async (animation: Animation): Promise<DrawableAnimation> => ({
	...animation,
	sceneAt: await loadScenes(animation)
});

export function frameOf(animation: DrawableAnimation, index: number): { scene: Scene; camera: Camera } {
	const { geometry, rotation } = animation.frames[index];
	return {
		scene: withTriadAt(
			pinned({ ...animation.sceneAt(geometry), slab: animation.slab }, animation.pins),
			animation.triadPlace,
			animation.pivot,
			rotation
		),
		camera: turnedCamera(animation.camera, animation.pivot, rotation)
	};
}

export function drawFrame(animation: DrawableAnimation, index: number, isDraft = false): Drawing {
	const { scene, camera } = frameOf(animation, index);
	return draw(scene, camera, isDraft);
}
