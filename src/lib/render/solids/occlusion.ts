import { gapBetweenSegments } from '../../math/segments';
import { add, addScaled, dot, norm, scale, sub, unit, type Vec3 } from '../../math/vec3';
import { pointFacing } from './ellipsoids';
import { outward, reachAlong, reachOf, type Ball, type Rod, type Solid } from './solids';

/** In px. Depths closer than this are equal, as all are in a flat molecule. */
const LEVEL = 1e-6;
const MOST_TURNS = 24;
const ORIGIN: Vec3 = [0, 0, 0];

const isEllipsoid = (solid: Solid): boolean => solid.kind === 'ball' && solid.ellipsoid !== undefined;

export function overlapInPicture(a: Solid, b: Solid): boolean {
	const gap = gapBetweenSegments(a.from, a.to, b.from, b.to, 0);
	if (dot(gap, gap) >= (reachOf(a) + reachOf(b)) ** 2) return false;
	if (!isEllipsoid(a) && !isEllipsoid(b)) return true;
	return norm(gap) <= reachAlong(a, unit(gap)) + reachAlong(b, unit(gap));
}

/** The point of a solid that lies farthest along a unit vector. */
function farthestPoint(solid: Solid, direction: Vec3): Vec3 {
	if (solid.kind === 'ball' && solid.ellipsoid)
		return add(solid.from, pointFacing(solid.ellipsoid, direction));
	return addScaled(
		dot(sub(solid.to, solid.from), direction) > 0 ? solid.to : solid.from,
		direction,
		solid.radius
	);
}

/** Turns the gap between two segments until the plane across it parts their solids (Gilbert's method). It stays if they meet. */
function partingGap(a: Solid, b: Solid, first: Vec3): Vec3 {
	let gap = first;
	for (let step = 0; step < MOST_TURNS; step++) {
		const direction = unit(gap);
		const nearest = sub(farthestPoint(b, scale(direction, -1)), farthestPoint(a, direction));
		if (dot(nearest, direction) > 0) return gap;
		gap = gapBetweenSegments(ORIGIN, ORIGIN, gap, nearest);
	}
	return first;
}

/** Whether the rod is drawn over the ball, if it ends on it. */
function isOverSocket({ ends, over }: Rod, ball: Ball): boolean | undefined {
	if (over === ball) return true;
	for (const end of ends) if (end.kind === 'socket' && end.ball === ball) return end.isOver;
}

/** How much more steeply `b` than `a` rises towards the eye from a centre that they share. */
function riseFromSharedCenter(a: Rod, b: Rod): number | undefined {
	if (a.source.shift || b.source.shift || a.source.pierces || b.source.pierces) return undefined;
	for (let i = 0; i < 2; i++) {
		const end = a.ends[i];
		if (end.kind !== 'socket') continue;
		const j = b.ends.findIndex((other) => other.kind === 'socket' && other.ball === end.ball);
		if (j >= 0) return outward(b, j)[2] - outward(a, i)[2];
	}
}

/** Positive when `b` is the nearer. */
function lead(a: Solid, b: Solid): number {
	if (a.kind === 'rod' && b.kind === 'ball') return -lead(b, a);
	if (a.kind === 'ball' && b.kind === 'rod') {
		const isOver = isOverSocket(b, a);
		if (isOver !== undefined) return isOver ? 1 : -1;
	}
	if (a.kind === 'rod' && b.kind === 'rod') {
		if (a.source === b.source) return b.from[2] + b.to[2] - a.from[2] - a.to[2];
		const rise = riseFromSharedCenter(a, b);
		if (rise !== undefined) return rise;
	}
	// The plane across the shortest gap parts two convex solids, and the eye is on the nearer one's side of it.
	const gap = gapBetweenSegments(a.from, a.to, b.from, b.to);
	return (isEllipsoid(a) || isEllipsoid(b) ? partingGap(a, b, gap) : gap)[2];
}

/** Whether `a` must be painted before `b`. */
export function isBehind(a: Solid, b: Solid): boolean {
	return overlapInPicture(a, b) && lead(a, b) > LEVEL;
}
