import { addScaled, cross, dot, norm, scale, sub, unit, type Vec3 } from '../../math/vec3';
import type { DashPattern, Stick, StickEnd } from '../../representations/primitives';
import { project, scaleAt, type Camera } from '../camera/camera';
import { layDashes } from './dashes';
import { exitFrom, type Exit, type PlacedEllipsoid } from './ellipsoids';
import {
	cutRod,
	isJoint,
	isOnTop,
	outward,
	pieceOf,
	ROUND,
	type Axis,
	type Ball,
	type Rod,
	type RodEnd
} from './solids';

/** How one end of a stick stops. Distances run inwards from the end's point, in 3D. */
interface Stop {
	end: RodEnd;
	/** To where the stick's own body starts. */
	body: number;
	/** To where it comes into sight, for dashes. */
	inSight: number;
}

function axisOf(stick: Stick, camera: Camera): { axis: Axis; length: number } {
	const [first, second] = stick.ends.map(({ point }) => project(camera, point));
	const [near, far] = stick.ends.map(({ point }) => scaleAt(camera, point));
	const sideways = ([x, y, z]: Vec3): Vec3 => (Math.abs(z) < 1 - 1e-12 ? unit([-y, x, 0]) : [1, 0, 0]);
	const side = sideways(unit(sub(second, first)));
	const isFlipped = stick.toward && dot(side, sub(project(camera, stick.toward), first)) < 0;
	const shift = (isFlipped ? -1 : 1) * (stick.shift ?? 0);
	const origin = addScaled(first, side, shift * near);
	const span = sub(addScaled(second, side, shift * far), origin);
	const length = norm(span);
	const direction = unit(span);
	const across = sideways(direction);
	const normal = cross(direction, across);
	return {
		axis: {
			origin,
			direction,
			across,
			front: normal[2] < 0 ? scale(normal, -1) : normal,
			scale: near,
			flare: (far - near) / length
		},
		length
	};
}

/** The other side of a right triangle; 0 when there is none. */
const leg = (hypotenuse: number, side: number): number => Math.sqrt(Math.max(0, hypotenuse ** 2 - side ** 2));

/** `rise` is the z component of the direction in which the stick leaves this end. */
function stopAt(
	stick: Stick,
	end: StickEnd,
	ball: Ball | undefined,
	rise: number,
	pxPerAngstrom: number
): Stop {
	const radius = stick.radius * pxPerAngstrom;
	const shift = Math.abs(stick.shift ?? 0) * pxPerAngstrom;
	const inset = (end.inset ?? 0) * pxPerAngstrom;
	const foreshortening = Math.max(leg(1, rise), 1e-6);
	if (!ball) return { end: ROUND, body: inset, inSight: inset };

	const pastDisc = leg(ball.radius + ball.outlineWidth / 2, shift) / foreshortening;
	if (ball.source.kind === 'letter') {
		const inSight = (inset ? 1.1 * ball.radius : leg(ball.radius, shift)) / foreshortening;
		return { end: ROUND, body: inSight + radius / foreshortening, inSight };
	}
	if (shift + radius > ball.radius * (1 + 1e-9))
		return { end: ROUND, body: inset, inSight: Math.max(pastDisc, inset) };

	const surface = leg(ball.radius, shift);
	const body = leg(ball.radius, shift + radius);
	// A stick that shows on only the rim of the disc goes under the sphere, whose outline then stays whole.
	const reachOntoDisc = ball.radius - (body * foreshortening - radius * rise);
	const rim = ball.outlineWidth / 2 + 0.15 * radius + Math.min(ball.radius - body, 0.15 * radius);
	const entersInFront = body * rise + radius * foreshortening > 0;
	const isSeenEntering = entersInFront && reachOntoDisc > rim && !isOnTop(ball);
	return {
		end: { kind: 'socket', ball, isOver: isSeenEntering || isJoint(ball) },
		body,
		inSight: isSeenEntering ? surface : pastDisc
	};
}

/** The same on an ellipsoid, for an axis that leaves it. */
function stopOnEllipsoid(ball: Ball, ellipsoid: PlacedEllipsoid, axis: Axis, radius: number): Stop {
	const { origin, direction, across, front } = axis;
	const exitAt = (side: Vec3, offset: number): Exit =>
		exitFrom(ellipsoid, addScaled(sub(origin, ball.from), side, offset), direction);
	const middle = exitAt(front, 0);
	const seen = [exitAt(across, -radius), exitAt(front, radius), exitAt(across, radius)];
	const facing = Math.max(0, ...seen.map((exit) => exit.facing));
	const reachOntoDisc = middle.surface * (1 - leg(1, facing));
	const isOver = reachOntoDisc > ball.outlineWidth / 2 + 0.15 * radius && !isOnTop(ball);
	return {
		end: { kind: 'socket', ball, isOver },
		body: Math.min(...[...seen, exitAt(front, -radius)].map(({ surface }) => surface)),
		inSight: isOver ? middle.surface : middle.outline
	};
}

/** Dashes are measured in the picture, so that a tilted bond still looks dashed. */
function dashesAlong(whole: Rod, inSight: Rod['span'], pattern: DashPattern, pxPerAngstrom: number): Rod[] {
	const foreshortening = Math.max(leg(1, whole.axis.direction[2]), 1e-6);
	const scaled = { ...pattern, dash: pattern.dash * pxPerAngstrom, gap: pattern.gap * pxPerAngstrom };
	const cap = whole.radius + whole.outlineWidth / 2;
	const along = (seen: number): number => inSight[0] + seen / foreshortening;
	return layDashes((inSight[1] - inSight[0]) * foreshortening, scaled).map(([start, end]) => {
		const middle = (start + end) / 2;
		return pieceOf(
			whole,
			[along(Math.min(start + cap, middle)), along(Math.max(end - cap, middle))],
			[ROUND, ROUND]
		);
	});
}

/** The rods of one stick: its dashes, its two colours, or the whole. None if its spheres swallow it. */
export function placeStick(stick: Stick, balls: ReadonlyMap<object, Ball>, camera: Camera): Rod[] {
	const { axis, length } = axisOf(stick, camera);
	if (!length) return [];
	const [first, second] = stick.ends.map((end, side) => {
		const ball = end.anchor && balls.get(end.anchor);
		const [direction, pxPerAngstrom] = [outward({ axis }, side), scaleAt(camera, end.point)];
		if (!ball?.ellipsoid) return stopAt(stick, end, ball, direction[2], pxPerAngstrom);
		const origin = addScaled(axis.origin, axis.direction, side * length);
		return stopOnEllipsoid(
			ball,
			ball.ellipsoid,
			{ ...axis, origin, direction },
			stick.radius * pxPerAngstrom
		);
	});
	const whole = pieceOf(
		{
			kind: 'rod',
			source: stick,
			axis,

			outlineWidth: (stick.outline?.width ?? 0) * camera.scale,
			color: stick.ends[0].color,
			depth: axis.origin[2] + (axis.direction[2] * length) / 2
		},
		[first.body, length - second.body],
		[first.end, second.end]
	);
	const [start, end] = whole.span;
	const middle = length / 2;
	let rods = start < end ? [whole] : [];
	if (stick.dashes)
		rods = dashesAlong(whole, [first.inSight, length - second.inSight], stick.dashes, camera.scale);
	else if (stick.ends[1].color !== whole.color && start < middle && middle < end)
		rods = cutRod(whole, middle);
	for (const rod of rods) if (rod.span[0] + rod.span[1] > length) rod.color = stick.ends[1].color;
	return rods;
}
