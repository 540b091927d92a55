import { apply } from '../../math/mat3';
import { addScaled, dot, sub, type Vec3 } from '../../math/vec3';
import { pieceOf, type Ball, type Rod, type RodEnd } from './solids';

/** The middle of a line's way through a ball, whose centre is at `offset` from its start, and half its length: NaN if it misses. */
function chordOf({ radius, ellipsoid }: Ball, offset: Vec3, direction: Vec3): [along: number, half: number] {
	if (!ellipsoid) {
		const along = dot(offset, direction);
		return [along, Math.sqrt(radius ** 2 - (dot(offset, offset) - along ** 2))];
	}
	const [center, step] = [offset, direction].map((vector) => apply(ellipsoid.toSphere, vector));
	const along = dot(center, step) / dot(step, step);
	return [along, Math.sqrt(along ** 2 - (dot(center, center) - 1) / dot(step, step))];
}

/** The parts of a rod that lie outside the spheres which its axis runs through. Each ends on their surfaces. */
export function cutAtSpheres(rod: Rod, spheres: readonly Ball[]): Rod[] {
	const { origin, direction } = rod.axis;
	const crossings = spheres.flatMap((ball) => {
		const [along, half] = chordOf(ball, sub(ball.from, origin), direction);
		const isOwn = ball === rod.over || rod.ends.some((end) => end.kind === 'socket' && end.ball === ball);
		const isCrossed =
			ball.radius > rod.source.radius * rod.axis.scale &&
			along + half > rod.span[0] &&
			along - half < rod.span[1];
		return isCrossed && !isOwn ? [{ ball, enters: along - half, leaves: along + half }] : [];
	});
	const socket = (ball: Ball, at: number): RodEnd => ({
		kind: 'socket',
		ball,
		isOver: ball.ellipsoid
			? dot(
					apply(ball.ellipsoid.toSphere, sub(addScaled(origin, direction, at), ball.from)),
					ball.ellipsoid.eye
				) > 0.05
			: addScaled(origin, direction, at)[2] > ball.from[2] + 0.05 * ball.radius
	});

	const pieces: Rod[] = [];
	let [start, startEnd] = [rod.span[0], rod.ends[0]];
	for (const { ball, enters, leaves } of crossings.sort((a, b) => a.enters - b.enters)) {
		if (enters > start) pieces.push(pieceOf(rod, [start, enters], [startEnd, socket(ball, enters)]));
		if (leaves > start) [start, startEnd] = [leaves, socket(ball, leaves)];
	}
	return start < rod.span[1]
		? [...pieces, pieceOf(rod, [start, rod.span[1]], [startEnd, rod.ends[1]])]
		: pieces;
}
