import quickhull from 'quickhull3d';
import { hull2d, type Flat } from './hull';
import { principalAxes } from './principal-axes';
import { cross, dot, sub, unit, type Vec3 } from './vec3';

/** Points that lie this close to a plane, in their own unit, make one face. */
const FLATNESS = 0.12;

function flatFace(points: readonly Vec3[], members: readonly number[]): number[] {
	const { axes } = principalAxes(members.map((index) => points[index]));
	return hull2d(members.map((index): Flat => [dot(points[index], axes[0]), dot(points[index], axes[1])])).map(
		(k) => members[k]
	);
}

function isFlat(points: readonly Vec3[]): boolean {
	const { center, axes } = principalAxes(points);
	return points.every((point) => Math.abs(dot(sub(point, center), axes[2])) < FLATNESS);
}

/** The faces of the convex hull, each its corners' indices in order. A flat set gives one face, and a line none. */
export function hullFaces(points: readonly Vec3[]): number[][] {
	if (points.length < 3) return [];
	if (isFlat(points)) return [flatFace(points, [...points.keys()])].filter((face) => face.length > 2);
	const faces: { corners: number[]; normal: Vec3 }[] = [];
	for (const triangle of quickhull(points.map((point) => [...point]))) {
		const [a, b, c] = triangle.map((index) => points[index]);
		const normal = unit(cross(sub(b, a), sub(c, a)));
		const sharesEdge = (corners: number[]): boolean =>
			triangle.filter((index) => corners.includes(index)).length > 1;
		const level = faces.find((face) => dot(face.normal, normal) > 0.995 && sharesEdge(face.corners));
		if (level) level.corners = [...new Set([...level.corners, ...triangle])];
		else faces.push({ corners: [...triangle], normal });
	}
	return faces.map(({ corners }) => flatFace(points, corners)).filter((face) => face.length > 2);
}
