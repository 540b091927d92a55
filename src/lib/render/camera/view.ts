import { apply, type Mat3 } from '../../math/mat3';
import { round } from '../../math/scalar';
import { dot, sub, type Vec3 } from '../../math/vec3';

/** From where a scene is seen. */
export interface View {
	/** From the file's frame to one with x right, y up and z towards the eye. */
	rotation: Mat3;
	/** The eye is this far in front of `focus`, where lengths are true. Without it, the view is orthographic. */
	perspective?: { focus: Vec3; distance: number };
}

/** How much nearness enlarges what stands at a point. */
export function magnificationAt({ rotation, perspective }: View, point: Vec3): number {
	return perspective
		? perspective.distance / (perspective.distance - dot(rotation[2], sub(point, perspective.focus)))
		: 1;
}

/**
 * A point's place in the picture, in Å. In perspective, depth is the logarithm of the distance from the eye: that
 * shrinks it as fast as the picture shrinks, so spheres stay spheres and the orthographic tests of visibility hold.
 */
export function toPicture(view: View, point: Vec3): Vec3 {
	const { rotation, perspective } = view;
	if (!perspective) return apply(rotation, point);
	const { focus, distance } = perspective;
	const [fx, fy, fz] = apply(rotation, focus);
	const [x, y, z] = apply(rotation, sub(point, focus));
	const magnification = magnificationAt(view, point);
	const depth = -distance * Math.log(Math.sqrt(x * x + y * y + (distance - z) ** 2) / distance);
	return [fx + x * magnification, fy + y * magnification, fz + round(depth, 9)];
}
