// A facet is painted over the opaque solids, but only where it is nearer than they are.
import { difference, FillRule, type Path64 } from 'clipper2-ts';
import { BoxGrid } from '../../math/box-grid';
import { mix } from '../../math/color';
import { hull2d } from '../../math/hull';
import { principalAxes, type PrincipalAxes } from '../../math/principal-axes';
import { clamp } from '../../math/scalar';
import {
	add,
	addScaled,
	cross,
	dot,
	lerp,
	perpendicular,
	scale,
	sub,
	unit,
	type Vec3
} from '../../math/vec3';
import type { Facet } from '../../representations/primitives';
import { project, type Camera } from '../camera/camera';
import type { Palette } from './palette';
import { PathBuilder } from './path-builder';
import { boxAround, radiusAlong, reachOf, type Ball, type Rod, type Solid } from '../solids/solids';
import type { Group } from '../types';

/** The clipper works in whole numbers: this many to a px. */
const FINE = 100;
const unitCircle = (length: number): number[][] =>
	Array.from({ length }, (_, k) => [
		Math.cos((2 * k * Math.PI) / length),
		Math.sin((2 * k * Math.PI) / length)
	]);
/** Polygons that stay within 0.1 px of a circle up to each radius. */
const CIRCLES = [
	{ upTo: 2.9, corners: unitCircle(12) },
	{ upTo: 11, corners: unitCircle(24) }
];
const FINEST_CIRCLE = unitCircle(48);
/** A facet that faces the eye less than this shows no area. */
const EDGE_ON = 0.002;
const LIGHT: Vec3 = [-0.35, -0.45, 0.82];

interface Plane {
	point: Vec3;
	/** Towards the eye. */
	normal: Vec3;
}

const heightAbove = ({ point, normal }: Plane, other: Vec3): number => dot(sub(other, point), normal);
const circle = (center: Vec3, u: Vec3, v: Vec3, radius: number, size = radius): Vec3[] =>
	(CIRCLES.find(({ upTo }) => size <= upTo)?.corners ?? FINEST_CIRCLE).map(([cos, sin]) =>
		addScaled(addScaled(center, u, radius * cos), v, radius * sin)
	);

/** Points whose hull in the picture is the part of a ball in front of the plane: its rim there, and the cut. */
function ballInFront(ball: Ball, plane: Plane): Vec3[] {
	const radius = reachOf(ball);
	const rim = circle(ball.from, [1, 0, 0], [0, 1, 0], radius);
	const height = heightAbove(plane, ball.from);
	if (ball.source.kind === 'letter' || Math.abs(height) >= radius) return height > -1e-6 ? rim : [];
	const u = perpendicular(plane.normal);
	const cut = circle(
		addScaled(ball.from, plane.normal, -height),
		u,
		cross(plane.normal, u),
		Math.sqrt(radius ** 2 - height ** 2)
	);
	return [...rim.filter((point) => heightAbove(plane, point) >= 0), ...cut];
}

/** The same for a rod: the lines along its surface, cut off at the plane. */
function rodInFront(rod: Rod, plane: Plane): Vec3[] {
	const { across, front } = rod.axis;
	const [first, second] = [rod.from, rod.to].map((end, k) =>
		circle(end, across, front, radiusAlong(rod, rod.span[k]) + rod.outlineWidth / 2, reachOf(rod))
	);
	const caps = [rod.from, rod.to].flatMap((end, k) =>
		rod.ends[k].kind === 'round' ? circle(end, [1, 0, 0], [0, 1, 0], reachOf(rod)) : []
	);
	const lines = first.flatMap((from, k) => {
		const [a, b] = [heightAbove(plane, from), heightAbove(plane, second[k])];
		return a < 0 === b < 0
			? [from, second[k]]
			: [a < 0 ? second[k] : from, add(lerp(from, second[k], a / (a - b)), scale(plane.normal, 1e-6))];
	});
	return [...lines, ...caps].filter((point) => heightAbove(plane, point) >= -1e-6);
}

/** A facet's plane, as the camera sees it near a point of the scene. In perspective it is slightly curved. */
function planeNear(near: Vec3, { center, axes }: PrincipalAxes, camera: Camera): Plane {
	const foot = addScaled(near, axes[2], -dot(sub(near, center), axes[2]));
	const point = project(camera, foot);
	const [u, v] = [axes[0], axes[1]].map((axis) => sub(project(camera, addScaled(foot, axis, 0.05)), point));
	const normal = unit(cross(u, v));
	return { point, normal: scale(normal, normal[2] < 0 ? -1 : 1) };
}

/** The outline of what a solid hides of a facet. `wholes` keeps those of the solids that no facet cuts. */
function coverOf(solid: Solid, plane: Plane, wholes: Map<Solid, Path64>): Path64 {
	const heights = [heightAbove(plane, solid.from), heightAbove(plane, solid.to)];
	if (Math.max(...heights) < -reachOf(solid)) return [];
	const isWhole = Math.min(...heights) > reachOf(solid);
	const known = isWhole && wholes.get(solid);
	if (known) return known;
	const points = solid.kind === 'ball' ? ballInFront(solid, plane) : rodInFront(solid, plane);
	const cover = toPath(hull2d(points).map((k) => points[k]));
	if (isWhole) wholes.set(solid, cover);
	return cover;
}

/** Where a rod's stick crosses the plane, or comes closest to it. */
function nearestOnRod({ source: { ends } }: Rod, { center, axes }: PrincipalAxes): Vec3 {
	const [a, b] = ends.map(({ point }) => dot(sub(point, center), axes[2]));
	return lerp(ends[0].point, ends[1].point, Math.abs(a - b) < 0.1 ? 0.5 : clamp(a / (a - b), 0, 1));
}

const toPath = (points: readonly Vec3[]): Path64 =>
	points.map(([x, y]) => ({ x: Math.round(x * FINE), y: Math.round(y * FINE) }));

export function facetGroups(
	facets: readonly Facet[],
	solids: readonly Solid[],
	camera: Camera,
	palette: Palette
): Group[] {
	const grid = new BoxGrid<Solid>(2 * camera.scale);
	for (const solid of solids) grid.insert(boxAround(solid, reachOf(solid)), solid);

	const wholes = new Map<Solid, Path64>();
	const placed = facets.map((facet) => {
		const corners = facet.points.map((point) => project(camera, point));
		const flat = principalAxes(facet.points);
		return { facet, corners, flat, plane: planeNear(flat.center, flat, camera) };
	});
	return placed
		.filter(({ facet: { inside }, plane }) => !inside || heightAbove(plane, project(camera, inside)) < 0)
		.filter(({ plane }) => plane.normal[2] > EDGE_ON)
		.sort((a, b) => a.plane.point[2] - b.plane.point[2])
		.flatMap(({ facet, corners, flat, plane }): Group[] => {
			const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
			const near = grid.near({
				left: Math.min(...xs),
				right: Math.max(...xs),
				top: Math.min(...ys),
				bottom: Math.max(...ys)
			});
			const planeAt = (solid: Solid): Plane =>
				camera.perspective
					? planeNear(solid.kind === 'ball' ? solid.source.center : nearestOnRod(solid, flat), flat, camera)
					: plane;
			const covers = [...near].map((solid) => coverOf(solid, planeAt(solid), wholes));
			const loops = difference(
				[toPath(corners)],
				covers.filter(({ length }) => length > 2),
				FillRule.NonZero
			);
			if (!loops.length) return [];
			const path = new PathBuilder();
			for (const loop of loops) {
				for (const { x, y } of loop) path.to([x / FINE, y / FINE]);
				path.close();
			}
			// Facets that face away from the light are darker, or a solid hull would look flat.
			const light = dot(plane.normal, LIGHT) - (facet.inside ? 0.7 : 0.82);
			const color =
				facet.inside && light > 0
					? mix(facet.color, '#ffffff', 1.1 * light)
					: mix(facet.color, '#000000', 0.45 * Math.max(0, -light));
			return [
				{
					kind: 'group',
					name: facet.name,
					shapes: [path.painted({ fill: palette.flat(color, plane.point[2]), fillOpacity: facet.opacity })]
				}
			];
		});
}
