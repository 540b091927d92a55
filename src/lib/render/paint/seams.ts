import {
	add,
	addScaled,
	centroid,
	cross,
	dot,
	norm,
	perpendicular,
	scale,
	sub,
	type Vec3
} from '../../math/vec3';
import { PathBuilder } from './path-builder';
import type { Ball } from '../solids/solids';

const TURN = 2 * Math.PI;

/** Keeps the points p, taken from the sphere's centre, with normal · p ≤ limit. */
interface HalfSpace {
	normal: Vec3;
	limit: number;
}

/** The points center + u cos θ + v sin θ, for θ in `range`. */
interface Arc {
	center: Vec3;
	u: Vec3;
	v: Vec3;
	range: Range;
}

type Range = readonly [start: number, end: number];

const FACING_THE_EYE: HalfSpace = { normal: [0, 0, -1], limit: 0 };

/** Two spheres meet in a plane, beyond which this one's surface is inside the other. */
function seamWith(ball: Ball, other: Ball): HalfSpace {
	const offset = sub(other.from, ball.from);
	const distance = norm(offset);
	if (!distance) return { normal: [0, 0, -1], limit: other.radius > ball.radius ? -Infinity : Infinity };
	return {
		normal: scale(offset, 1 / distance),
		limit: (distance ** 2 + ball.radius ** 2 - other.radius ** 2) / (2 * distance)
	};
}

/** The parts of an arc that a half-space keeps. */
function clip(arc: Arc, { normal, limit }: HalfSpace): Arc[] {
	const a = dot(normal, arc.u);
	const b = dot(normal, arc.v);
	const room = limit - dot(normal, arc.center);
	const amplitude = Math.sqrt(a * a + b * b);
	if (room >= amplitude) return [arc];
	if (room <= -amplitude) return [];
	const peak = Math.atan2(b, a);
	const half = Math.acos(room / amplitude);
	const [start, end] = arc.range;
	if (end - start === TURN) return [{ ...arc, range: [peak + half, peak + TURN - half] }];
	return [-2, -1, 0, 1, 2]
		.map((turns): Range => [
			Math.max(start, peak + half + turns * TURN),
			Math.min(end, peak - half + (turns + 1) * TURN)
		])
		.filter(([from, to]) => to - from > 1e-6)
		.map((range) => ({ ...arc, range }));
}

/** Where a half-space's plane cuts the sphere. All such circles run the same way around what is kept. */
function rimOf({ normal, limit }: HalfSpace, radius: number): Arc {
	const u = scale(perpendicular(normal), Math.sqrt(radius ** 2 - limit ** 2));
	return { center: scale(normal, limit), u, v: cross(normal, u), range: [0, TURN] };
}

function middleOf({ center, u, v, range }: Arc): Vec3 {
	const angle = (range[0] + range[1]) / 2;
	return addScaled(addScaled(center, u, Math.cos(angle)), v, Math.sin(angle));
}

/**
 * The edge of the part of a sphere that lies outside the spheres painted before it. They are all farther, so
 * that part is convex in the picture. Gives 'whole' for the plain disc, and nothing if no part is left.
 * `cuts` are the outward normals of further planes through its centre.
 */
export function edgeWithSeams(
	ball: Ball,
	farther: readonly Ball[],
	cuts: readonly Vec3[] = []
): PathBuilder | 'whole' | undefined {
	const seams = farther.map((other) => seamWith(ball, other)).filter(({ limit }) => limit < ball.radius);
	for (const normal of cuts) seams.push({ normal, limit: 0 });
	if (!seams.length) return 'whole';
	if (seams.some(({ limit }) => limit <= -ball.radius)) return undefined;

	const bounds = [FACING_THE_EYE, ...seams];
	const arcs = bounds.flatMap((bound) =>
		bounds.reduce(
			(kept, other) => (other === bound ? kept : kept.flatMap((arc) => clip(arc, other))),
			[rimOf(bound, ball.radius)]
		)
	);
	if (!arcs.length) return undefined;

	const inside = centroid(arcs.map(middleOf));
	const bearing = (arc: Arc): number =>
		Math.atan2(middleOf(arc)[1] - inside[1], middleOf(arc)[0] - inside[0]);
	const path = new PathBuilder();
	for (const { center, u, v, range } of arcs.sort((a, b) => bearing(b) - bearing(a)))
		path.arc(add(ball.from, center), u, v, ...range);
	return path.close();
}
