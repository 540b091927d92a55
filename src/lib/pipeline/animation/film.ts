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

/** Gives the scene of a moment. Only the last is kept, so memory does not grow with the frames. */
export async function loadScenes({ molecule, settings }: Cast): Promise<(moment: Moment) => Scene> {
	const build = await loadPanelBuilder(planPanel(molecule, settings));
	let last: { moment: Moment; scene: Scene } | undefined;
	return (moment) => {
		if (last?.moment !== moment)
			last = { moment, scene: build({ ...molecule, ...moment.changes }, moment).scene };
		return last.scene;
	};
}

/** A film with the code that builds its scenes. Each thread loads its own. */
export interface LoadedFilm extends Film {
	sceneAt(moment: Moment): Scene;
}

export const loadFilm = async (film: Film): Promise<LoadedFilm> => ({
	...film,
	sceneAt: await loadScenes(film)
});

export function frameOf(film: LoadedFilm, index: number): { scene: Scene; camera: Camera } {
	const { moment, rotation } = film.frames[index];
	return {
		scene: withTriadAt(pinned(film.sceneAt(moment), film.pins), film.triadPlace, film.pivot, rotation),
		camera: turnedCamera(film.camera, film.pivot, rotation)
	};
}

export function drawFrame(film: LoadedFilm, index: number, isDraft = false): Drawing {
	const { scene, camera } = frameOf(film, index);
	return draw(scene, camera, isDraft);
}
