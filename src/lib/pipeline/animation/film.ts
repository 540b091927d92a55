// An animation that has been planned. It is plain data, and any thread can draw any frame of it.
import type { Camera } from '../../render/camera/camera';
import { draw } from '../../render/draw';
import { pinned, turnedCamera, type Pins } from '../../render/camera/steady';
import { withTriadAt } from '../../render/camera/triad';
import type { Drawing } from '../../render/types';
import type { Mat3 } from '../../math/mat3';
import type { Vec3 } from '../../math/vec3';
import type { Molecule } from '../../model/structure';
import type { ComparedMolecule } from '../../perception/comparison';
import { buildComparison } from '../../representations/comparison';
import type { Pose } from '../../representations/structure/pose';
import type { Scene } from '../../representations/primitives';
import type { Settings } from '../../settings/table';

/** One geometry. */
export interface Moment extends Pose {
	/** What is not as in the film's molecule. */
	changes?: Partial<Molecule>;
	/** In a trajectory: the file's frame, and its energy in hartree. */
	source?: { frame: number; energy?: number };
}

export interface Cast {
	molecule: ComparedMolecule;
	settings: Settings;
}

export interface Film extends Cast {
	/** Frames with one geometry share one moment. */
	frames: { moment: Moment; rotation: Mat3 }[];
	pivot: Vec3;
	/** Where a crystal's axes stand in the picture, from the pivot. */
	triadPlace: Vec3;
	camera: Camera;
	pins: Pins;
	warnings: string[];
}

const lastBuilt = new WeakMap<Molecule, { moment: Moment; settings: Settings; scene: Scene }>();

/** Only the last scene is kept, so memory does not grow with the frames. */
export function sceneOf({ molecule, settings }: Cast, moment: Moment): Scene {
	const last = lastBuilt.get(molecule);
	if (last?.moment === moment && last.settings === settings) return last.scene;
	const { scene } = buildComparison({ ...molecule, ...moment.changes }, settings, moment);
	lastBuilt.set(molecule, { moment, settings, scene });
	return scene;
}

export function frameOf(film: Film, index: number): { scene: Scene; camera: Camera } {
	const { moment, rotation } = film.frames[index];
	return {
		scene: withTriadAt(pinned(sceneOf(film, moment), film.pins), film.triadPlace, film.pivot, rotation),
		camera: turnedCamera(film.camera, film.pivot, rotation)
	};
}

export function drawFrame(film: Film, index: number, isDraft = false): Drawing {
	const { scene, camera } = frameOf(film, index);
	return draw(scene, camera, isDraft);
}
