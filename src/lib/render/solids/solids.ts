// Primitives as the camera sees them, in px: convex pieces that can be put in an order from back to front.
import type { Extent } from '../../math/back-to-front';
import type { Box } from '../../math/box-grid';
import type { Color } from '../../math/color';
import { IDENTITY, mapRows } from '../../math/mat3';
import { addScaled, scale, type Vec3 } from '../../math/vec3';
import type { Letter, Sphere, Stick } from '../../representations/primitives';
import { ellipsoidWith, extentAlong, type PlacedEllipsoid } from './ellipsoids';

/** Each solid lies within `radius` of the segment from `from` to `to`. */
interface Capsule {
	from: Vec3;
	to: Vec3;
	radius: number;
	outlineWidth: number;
}

/** A sphere or a letter. Its segment is one point. */
export interface Ball extends Capsule {
	kind: 'ball';
	source: Sphere | Letter;
	/** Its true shape, within `radius`. */
	ellipsoid?: PlacedEllipsoid;
}

export type RodEnd =
	/** A hemisphere. */
	| { kind: 'round' }
	/** The next piece of the stick goes on from here. */
	| { kind: 'cut' }
	/** It enters a ball: on the side that we see, so it is drawn over it, or out of sight. */
	| { kind: 'socket'; ball: Ball; isOver: boolean };

/** The line that a stick runs along, and a frame around it. */
export interface Axis {
	origin: Vec3;
	direction: Vec3;
	/** At right angles to `direction`, in the plane of the picture. */
	across: Vec3;
	/** At right angles to both, on the eye's side. */
	front: Vec3;
	/** px for each Å at the origin, and how that grows along the axis in perspective. */
	scale: number;
	flare: number;
}

/** An arrow's head, by its places along the axis. */
export interface Cone {
	base: number;
	tip: number;
	radius: number;
}

/** A stick, or a piece of one, in one colour. */
export interface Rod extends Capsule {
	kind: 'rod';
	source: Stick;
	axis: Axis;
	/** Where `from` and `to` are along the axis. */
	span: readonly [number, number];
	ends: readonly [RodEnd, RodEnd];
	color: Color;
	/** The depth that sets its fog. All the pieces of a stick share it. */
	depth: number;
	cone?: Cone;
	/** It is drawn over this ball, though it runs inside it. */
	over?: Ball;
}

export type Solid = Ball | Rod;

export const ROUND: RodEnd = { kind: 'round' };
export const CUT: RodEnd = { kind: 'cut' };

type RodBody = Omit<Rod, 'from' | 'to' | 'radius' | 'span' | 'ends'>;

export function radiusAlong({ source, axis, cone }: RodBody, at: number): number {
	return cone
		? (cone.radius * (cone.tip - at)) / (cone.tip - cone.base)
		: source.radius * (axis.scale + axis.flare * at);
}

export function pieceOf(rod: RodBody, span: Rod['span'], ends: Rod['ends']): Rod {
	const { source, axis, outlineWidth, color, depth, cone, over } = rod;
	const from = addScaled(axis.origin, axis.direction, span[0]);
	const to = addScaled(axis.origin, axis.direction, span[1]);
	const radius = Math.max(radiusAlong(rod, span[0]), radiusAlong(rod, span[1]));
	return { kind: 'rod', from, to, radius, outlineWidth, source, axis, span, ends, color, depth, cone, over };
}

export const reachOf = (solid: Solid): number => solid.radius + solid.outlineWidth / 2;

/** How far a solid reaches from its segment, across a unit vector. */
export const reachAlong = (solid: Solid, direction: Vec3): number =>
	solid.kind === 'ball' && solid.ellipsoid && direction.some(Boolean)
		? extentAlong(solid.ellipsoid, direction) + solid.outlineWidth / 2
		: reachOf(solid);

export function boxAround({ from, to }: { from: Vec3; to: Vec3 }, reach: number): Box {
	return {
		left: Math.min(from[0], to[0]) - reach,
		right: Math.max(from[0], to[0]) + reach,
		top: Math.min(from[1], to[1]) - reach,
		bottom: Math.max(from[1], to[1]) + reach
	};
}

export function extentOf(solid: Solid): Extent {
	const { from, to } = solid;
	const reach = reachOf(solid);
	return {
		box: boxAround(solid, reach),
		back: Math.min(from[2], to[2]) - reach,
		front: Math.max(from[2], to[2]) + reach
	};
}

export function cutRod(rod: Rod, at = (rod.span[0] + rod.span[1]) / 2): [Rod, Rod] {
	return [
		pieceOf(rod, [rod.span[0], at], [rod.ends[0], CUT]),
		pieceOf(rod, [at, rod.span[1]], [CUT, rod.ends[1]])
	];
}

export const asEllipsoid = ({ ellipsoid, radius }: Ball): PlacedEllipsoid =>
	ellipsoid ?? ellipsoidWith(mapRows(IDENTITY, (axis) => scale(axis, radius)));

export const isJoint = ({ source }: Ball): boolean => source.kind === 'sphere' && source.isJoint === true;
export const isOnTop = ({ source }: Solid): boolean => source.kind === 'sphere' && source.onTop === true;

/** The unit vector along which a rod leaves its end `side`. */
export function outward({ axis: { direction: d } }: Pick<Rod, 'axis'>, side: number): Vec3 {
	return side === 0 ? d : [-d[0], -d[1], -d[2]];
}
