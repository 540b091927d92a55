import type { Vec3 } from '../../math/vec3';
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
