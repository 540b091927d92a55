import type { Vec3 } from '../../math/vec3';
import type { Scene } from '../../representations/scene';
import { magnificationAt, toPicture, type View } from './view';

/** A view on a canvas. */
export interface Camera extends View {
	/** The point of the picture that appears at the centre of the canvas, less the room for legends. */
	center: Vec3;
	/** px for each Å. */
	scale: number;
	width: number;
	height: number;
	/** The strip on the right that holds the colour bar and the legend, and the size of their text, in px. */
	legends?: { width: number; fontSize: number; margin: number };
	/** What fog and blur span, in px, where that must not follow the scene: in an animation. */
	depths?: { nearest: number; farthest: number };
}

/** To px: x right, y down, z towards the eye. */
export function project(camera: Camera, point: Vec3): Vec3 {
	const { center, scale, width, height, legends } = camera;
	const seen = toPicture(camera, point);
	return [
		(width - (legends?.width ?? 0)) / 2 + (seen[0] - center[0]) * scale,
		height / 2 - (seen[1] - center[1]) * scale,
		(seen[2] - center[2]) * scale
	];
}

/** px for each Å of what stands at a point. */
export const scaleAt = (camera: Camera, point: Vec3): number => camera.scale * magnificationAt(camera, point);

/** The depths between which a scene is drawn, in px. */
export interface SlabDepths {
	near: number;
	far: number;
}

/** In Å. An atom that lies just on a face of the slab is inside, however its depth is rounded. */
const ON_FACE = 1e-4;

export function slabDepths({ slab }: Scene, camera: Camera): SlabDepths {
	const middle = slab ? project(camera, slab.center)[2] : 0;
	return {
		near: middle + ((slab?.near ?? Infinity) + ON_FACE) * camera.scale,
		far: middle - ((slab?.far ?? Infinity) + ON_FACE) * camera.scale
	};
}

/** Fog reaches this much farther than a molecular surface does, or it would wash out the shade in its clefts. */
const FOG_STRETCH = 1.5;

/** The front and back of the fog over the scene's molecular surfaces, whose atoms may not be drawn. */
export function envelopeDepths(scene: Scene, camera: Camera): number[] {
	let [front, back] = [-Infinity, Infinity];
	for (const { patches } of scene.surfaces.flatMap(({ parts }) => parts)) {
		const spheres = patches?.envelope.spheres ?? [];
		for (let k = 0; k < spheres.length; k += 4) {
			const depth = project(camera, [spheres[k], spheres[k + 1], spheres[k + 2]])[2];
			[front, back] = [Math.max(front, depth), Math.min(back, depth)];
		}
	}
	const { near, far } = slabDepths(scene, camera);
	[front, back] = [Math.min(front, near), Math.max(back, far)];
	return front >= back ? [front, front - FOG_STRETCH * (front - back)] : [];
}
