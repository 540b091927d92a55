// An ellipsoid before the camera, in px. It is the image of a unit sphere, and most questions are put to that sphere.
import { apply, invert, mapRows, transpose, type Mat3 } from '../../math/mat3';
import { add, addScaled, cross, dot, norm, scale, sub, unit, type Vec3 } from '../../math/vec3';
import { project, type Camera } from '../camera/camera';

/** Points are taken from its centre. */
export interface PlacedEllipsoid {
	/** Its three semi-axes. */
	axes: Mat3;
	toSphere: Mat3;
	/** On the unit sphere, the direction of the eye. */
	eye: Vec3;
	/** Its outline is u cos θ + v sin θ, with v straight down the picture. u s + v t + w √(1 − s² − t²) is its front. */
	u: Vec3;
	v: Vec3;
	w: Vec3;
}

export function ellipsoidWith(axes: Mat3): PlacedEllipsoid {
	const fromSphere = transpose(axes);
	const toSphere = invert(fromSphere);
	const eye = unit(apply(toSphere, [0, 0, 1]));
	const right = unit(fromSphere[0]);
	const [u, side, w] = [right, cross(eye, right), eye].map((point) => apply(fromSphere, point));
	return { axes, toSphere, eye, u, v: side[1] < 0 ? scale(side, -1) : side, w };
}

/** In perspective it is seen as from where its centre is, as a sphere is. */
export function placeEllipsoid(center: Vec3, axes: Mat3, camera: Camera): PlacedEllipsoid {
	return ellipsoidWith(
		mapRows(axes, (axis) =>
			scale(sub(project(camera, add(center, axis)), project(camera, sub(center, axis))), 0.5)
		)
	);
}

/** The distance of its tangent plane across a unit vector. */
export const extentAlong = ({ axes }: PlacedEllipsoid, direction: Vec3): number =>
	norm(apply(axes, direction));

/** Where a point of the picture is on the disc that the unit sphere shows. */
export function onDisc(
	{ u, v }: Record<'u' | 'v', readonly number[]>,
	x: number,
	y: number
): [s: number, t: number] {
	return [x / u[0], (y - (x / u[0]) * u[1]) / v[1]];
}

/** How far its outline is from its centre, towards a point of the picture. */
export function radiusToward(ellipsoid: PlacedEllipsoid, x: number, y: number): number {
	const [s, t] = onDisc(ellipsoid, x, y);
	return x || y ? Math.sqrt((x * x + y * y) / (s * s + t * t)) : ellipsoid.v[1];
}

/** The depth of its front at a point of the picture; beside it, that of the outline's plane. */
export function frontAt(ellipsoid: PlacedEllipsoid, x: number, y: number): number {
	const { u, v, w } = ellipsoid;
	const [s, t] = onDisc(ellipsoid, x, y);
	return u[2] * s + v[2] * t + w[2] * Math.sqrt(Math.max(0, 1 - s * s - t * t));
}

/** How far a line runs before it leaves the unit sphere; if it misses, to where it comes nearest. */
function leavesSphere(start: Vec3, step: Vec3): number {
	const [a, b] = [dot(step, step), dot(start, step)];
	return a > 1e-12 ? (Math.sqrt(Math.max(0, b * b - a * (dot(start, start) - 1))) - b) / a : Infinity;
}

/** Where a line comes out of it. Distances are along the line. */
export interface Exit {
	surface: number;
	/** Where it is past the outline. */
	outline: number;
	/** From 1, if the surface there is in the middle of the side that we see, to −1. */
	facing: number;
}

export function exitFrom({ toSphere, eye }: PlacedEllipsoid, start: Vec3, direction: Vec3): Exit {
	const [from, step] = [apply(toSphere, start), apply(toSphere, direction)];
	const flat = (vector: Vec3): Vec3 => addScaled(vector, eye, -dot(vector, eye));
	const surface = leavesSphere(from, step);
	return {
		surface,
		outline: leavesSphere(flat(from), flat(step)),
		facing: dot(unit(addScaled(from, step, surface)), eye)
	};
}

/** From its centre to where its tangent plane across a unit vector touches it. */
export const pointFacing = ({ axes }: PlacedEllipsoid, direction: Vec3): Vec3 =>
	apply(transpose(axes), unit(apply(axes, direction)));
