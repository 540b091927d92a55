import { hull2d } from '../../math/hull';
import { principalAxes } from '../../math/principal-axes';
import { round } from '../../math/scalar';
import { addScaled, cross, dot, lerp, scale, sub, unit, type Vec3 } from '../../math/vec3';
import { project, scaleAt, type Camera } from '../camera/camera';
import type { Point } from '../types';

export interface Plane {
	point: Vec3;
	/** Towards the eye. */
	normal: Vec3;
}

export const heightAbove = ({ point, normal }: Plane, other: Vec3): number => dot(sub(other, point), normal);

/** The part of a polygon where a linear function is positive (Sutherland and Hodgman). */
export function partWhere(polygon: readonly Point[], value: (x: number, y: number) => number): Point[] {
	const kept: Point[] = [];
	if (!polygon.length) return kept;
	let last = polygon[polygon.length - 1];
	let before = value(last[0], last[1]);
	for (const point of polygon) {
		const own = value(point[0], point[1]);
		if (own > 0 !== before > 0) {
			const share = before / (before - own);
			kept.push([last[0] + share * (point[0] - last[0]), last[1] + share * (point[1] - last[1])]);
		}
		if (own > 0) kept.push(point);
		last = point;
		before = own;
	}
	return kept;
}

/** A polygon that is flat, or nearly, as the camera sees it. */
export class Flat {
	readonly corners: Point[];
	/** At its centre. In perspective, depth makes the plane slightly curved. */
	readonly plane: Plane;
	private readonly center: Vec3;
	private readonly axes: readonly Vec3[];
	private readonly nearness: Plane;
	private hull?: Point[];

	constructor(
		points: readonly Vec3[],
		private readonly camera: Camera
	) {
		this.corners = points.map((point) => project(camera, point)).map(([x, y]) => [x, y]);
		({ center: this.center, axes: this.axes } = principalAxes(points));
		this.plane = this.tangentAt(this.center, (point) => project(camera, point));
		const { perspective } = camera;
		this.nearness = perspective
			? this.tangentAt(this.center, (point) => {
					const [x, y] = project(camera, point);
					return [x, y, perspective.distance * scaleAt(camera, point)];
				})
			: this.plane;
	}

	private tangentAt(foot: Vec3, place: (point: Vec3) => Vec3): Plane {
		const point = place(foot);
		const [u, v] = [0, 1].map((k) => sub(place(addScaled(foot, this.axes[k], 0.05)), point));
		const normal = unit(cross(u, v));
		return { point, normal: scale(normal, normal[2] < 0 ? -1 : 1) };
	}

	/** The plane under a segment of the scene. A stick is drawn straight, so along it the plane is taken straight too. */
	planeUnder(from: Vec3, to: Vec3): Plane {
		const { center, axes, camera } = this;
		if (!camera.perspective) return this.plane;
		const [first, last] = [from, to].map((end) => addScaled(end, axes[2], -dot(sub(end, center), axes[2])));
		const tangent = this.tangentAt(lerp(first, last, 0.5), (point) => project(camera, point));
		const point = project(camera, first);
		const chord = sub(project(camera, last), point);
		if (dot(chord, chord) < 1) return tangent;
		const along = unit(chord);
		return { point, normal: unit(addScaled(tangent.normal, along, -dot(tangent.normal, along))) };
	}

	/** The depth, or in perspective the magnification: that grows with it, and is linear across the picture. */
	nearnessAt(x: number, y: number): number {
		const { point, normal } = this.nearness;
		return point[2] - ((x - point[0]) * normal[0] + (y - point[1]) * normal[1]) / normal[2];
	}

	depthAt(x: number, y: number): number {
		const { camera } = this;
		if (!camera.perspective) return this.nearnessAt(x, y);
		const [fx, fy, fz] = project(camera, camera.perspective.focus);
		const distance = camera.perspective.distance * camera.scale;
		const reach = Math.sqrt((x - fx) ** 2 + (y - fy) ** 2 + distance ** 2);
		return fz - round(distance * Math.log(reach / Math.max(1e-9, this.nearnessAt(x, y))), 6);
	}

	contains(x: number, y: number): boolean {
		const { corners } = this;
		let isInside = false;
		for (let k = 0, last = corners.length - 1; k < corners.length; last = k++) {
			const a = corners[last];
			const b = corners[k];
			if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
				isInside = !isInside;
		}
		return isInside;
	}

	/** The part of a polygon within this one's convex hull. */
	overlapWith(polygon: readonly Point[]): readonly Point[] {
		const hull = (this.hull ??= hull2d(this.corners).map((k) => this.corners[k]));
		let kept = polygon;
		for (let k = 0; k < hull.length && kept.length; k++) {
			const a = hull[k];
			const b = hull[(k + 1) % hull.length];
			kept = partWhere(kept, (x, y) => (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
		}
		return kept;
	}
}
