// The parts of balls and rods that lie in front of a plane.
import { apply, transpose } from '../../math/mat3';
import { add, addScaled, cross, lerp, perpendicular, scale, unit, type Vec3 } from '../../math/vec3';
import { extentAlong, type PlacedEllipsoid } from '../solids/ellipsoids';
import { radiusAlong, reachOf, type Ball, type Rod } from '../solids/solids';
import { heightAbove, type Plane } from './flat';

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

const circle = (center: Vec3, u: Vec3, v: Vec3, radius: number, size = radius): Vec3[] =>
	(CIRCLES.find(({ upTo }) => size <= upTo)?.corners ?? FINEST_CIRCLE).map(([cos, sin]) =>
		addScaled(addScaled(center, u, radius * cos), v, radius * sin)
	);

function ellipsoidInFront(ball: Ball, ellipsoid: PlacedEllipsoid, plane: Plane): Vec3[] {
	const { axes, u, v } = ellipsoid;
	const grown = 1 + ball.outlineWidth / 2 / Math.sqrt(u[0] * v[1]);
	const rim = circle(ball.from, u, v, grown, ball.radius).filter((point) => heightAbove(plane, point) >= 0);
	// On the unit sphere, the cut is a circle.
	const height = heightAbove(plane, ball.from) / extentAlong(ellipsoid, plane.normal);
	if (Math.abs(height) >= grown) return rim;
	const normal = unit(apply(axes, plane.normal));
	const side = perpendicular(normal);
	const [up, a, b] = [normal, side, cross(normal, side)].map((point) => apply(transpose(axes), point));
	return [
		...rim,
		...circle(addScaled(ball.from, up, -height), a, b, Math.sqrt(grown ** 2 - height ** 2), ball.radius)
	];
}

/** Points whose hull in the picture is the part of a ball in front of the plane: its rim there, and the cut. */
export function ballInFront(ball: Ball, plane: Plane): Vec3[] {
	if (ball.ellipsoid) return ellipsoidInFront(ball, ball.ellipsoid, plane);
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
export function rodInFront(rod: Rod, plane: Plane): Vec3[] {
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
