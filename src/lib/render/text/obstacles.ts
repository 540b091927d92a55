// What a label should keep off, in the picture. Lengths are in px.
import { gapBetweenSegments } from '../../math/segments';
import { norm, unit, type Vec3 } from '../../math/vec3';
import { reachAlong, type Solid } from '../solids/solids';
import type { Point } from '../types';
import type { TextLine } from './text';

export interface Obstacle {
	from: Vec3;
	to: Vec3;
	reach: number;
	weight: number;
	solid?: Solid;
}

/** A line of text is close to a capsule. */
export function capsuleOf({ width, size }: TextLine, [x, y]: Point): Omit<Obstacle, 'weight'> {
	const reach = 0.5 * size;
	const half = Math.max(0, width / 2 - 0.3 * size);
	return { from: [x - half, y, 0], to: [x + half, y, 0], reach };
}

/** Negative if they are apart. */
export function overlapOf(a: Omit<Obstacle, 'weight'>, b: Obstacle): number {
	const gap = gapBetweenSegments(a.from, a.to, b.from, b.to, 0);
	return a.reach + (b.solid ? reachAlong(b.solid, unit(gap)) : b.reach) - norm(gap);
}

export const depthInto = (a: Omit<Obstacle, 'weight'>, b: Obstacle): number => Math.max(0, overlapOf(a, b));
