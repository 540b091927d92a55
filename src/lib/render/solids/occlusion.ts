import { gapBetweenSegments } from '../../math/segments';
import { dot } from '../../math/vec3';
import { outward, reachOf, type Ball, type Rod, type Solid } from './solids';

/** In px. Depths closer than this are equal, as all are in a flat molecule. */
const LEVEL = 1e-6;

export function overlapInPicture(a: Solid, b: Solid): boolean {
	const gap = gapBetweenSegments(a.from, a.to, b.from, b.to, 0);
	return dot(gap, gap) < (reachOf(a) + reachOf(b)) ** 2;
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
	return gapBetweenSegments(a.from, a.to, b.from, b.to)[2];
}

/** Whether `a` must be painted before `b`. */
export function isBehind(a: Solid, b: Solid): boolean {
	return overlapInPicture(a, b) && lead(a, b) > LEVEL;
}
