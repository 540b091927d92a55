import { apply, multiply, transpose, type Mat3 } from '$lib/math/mat3';
import { rotationAbout } from '$lib/math/rotation';
import type { Camera } from '$lib/pipeline/compose';

/** Turns as a ball does under a finger that moves right and down by these degrees. */
export function tumbled(rotation: Mat3, right: number, down: number): Mat3 {
	return right || down
		? multiply(rotationAbout([down, right, 0], Math.hypot(right, down)), rotation)
		: rotation;
}

export function rolled(rotation: Mat3, clockwise: number): Mat3 {
	return multiply(rotationAbout([0, 0, 1], -clockwise), rotation);
}

/** Keeps the scale and the point at the centre, so that the molecule does not breathe while it turns. */
export function heldCamera(
	resting: Camera,
	rotation: Mat3,
	magnification: number,
	width: number,
	height: number
): Camera {
	const pivot = apply(transpose(resting.rotation), resting.center);
	return {
		perspective: resting.perspective,
		rotation,
		center: apply(rotation, pivot),
		scale: resting.scale * magnification,
		width,
		height
	};
}

/** The CSS transform that lays a figure, shown at `magnification`, over the picture that `held` took. */
export function transformOnto(held: Camera, resting: Camera, magnification: number): string {
	const [dx, dy] = [
		resting.center[0] + (resting.legends?.width ?? 0) / (2 * resting.scale) - held.center[0],
		held.center[1] - resting.center[1]
	];
	return `translate(${dx * held.scale}px, ${dy * held.scale}px) scale(${held.scale / (resting.scale * magnification)})`;
}
