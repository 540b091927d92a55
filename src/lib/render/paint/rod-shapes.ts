import { add, addScaled, dot, lerp, norm, scale, sub, unit, type Vec3 } from '../../math/vec3';
import type { Palette } from './palette';
import { PathBuilder } from './path-builder';
import { exitFrom, type Exit } from '../solids/ellipsoids';
import { isJoint, outward, radiusAlong, type Ball, type Rod } from '../solids/solids';
import type { Shape } from '../types';

/** In px. Pieces overlap at a cut, because shapes that only touch leave a hairline. */
const CUT_OVERLAP = 0.5;
/** In outline widths. The fill stops just inside its outline, or it would nick that of the piece before. */
const FILL_INSET = 0.4;
const END_SEGMENTS = 12;

/** The directions in which equally thick rods, painted already, leave a ball. */
export type EarlierRods = (ball: Ball) => readonly Vec3[];

/** A rod's visible edge at one end, from one side to the other. */
interface EndCurve {
	first: Vec3;
	last: Vec3;
	trace(path: PathBuilder): void;
}

function halfEllipse(first: Vec3, apex: Vec3, last: Vec3): EndCurve {
	const center = lerp(first, last, 0.5);
	const u = sub(first, center);
	const v = sub(apex, center);
	const isStraight = Math.abs(v[0]) + Math.abs(v[1]) < 0.02;
	return {
		first,
		last,
		trace: (path) => (isStraight ? path.to(first).to(last) : path.arc(center, u, v, 0, Math.PI))
	};
}

function polyline(points: Vec3[]): EndCurve {
	return {
		first: points[0],
		last: points[points.length - 1],
		trace: (path) => points.forEach((point) => path.to(point))
	};
}

/** How far a line from `start`, taken from a disc's centre, runs before it leaves the disc in the picture. */
function pastDisc([x, y]: Vec3, [dx, dy]: Vec3, radius: number): number {
	const a = dx * dx + dy * dy;
	const b = x * dx + y * dy;
	const c = x * x + y * y - radius * radius;
	return a > 1e-12 ? (Math.sqrt(Math.max(0, b * b - a * c)) - b) / a : Infinity;
}

/** `beside` is at right angles to `direction`. Of `facing`, only the sign holds. */
function exitFromSphere(radius: number, beside: Vec3, direction: Vec3): Exit {
	const surface = Math.sqrt(Math.max(0, radius ** 2 - dot(beside, beside)));
	return {
		surface,
		outline: pastDisc(beside, direction, radius),
		facing: beside[2] + surface * direction[2] + 1e-3
	};
}

/** `inset` makes the rod, and its joints, that much thinner. */
function endCurve(rod: Rod, side: number, earlierRods: EarlierRods, inset = 0): EndCurve {
	const radius = radiusAlong(rod, rod.span[side]) - inset;
	const end = rod.ends[side];
	const tip = side ? rod.to : rod.from;
	const inward = outward(rod, side);
	const across = scale(rod.axis.across, side ? -radius : radius);
	const front = scale(rod.axis.front, radius);
	const away = unit([-inward[0], -inward[1], 0]);

	if (end.kind === 'round') {
		const apex = norm(away) ? scale(away, radius) : scale(front, side ? -1 : 1);
		return halfEllipse(add(tip, across), add(tip, apex), sub(tip, across));
	}
	if (end.kind === 'cut') {
		const center = addScaled(tip, away, CUT_OVERLAP);
		return halfEllipse(add(center, across), add(center, front), sub(center, across));
	}

	// Each line along the rod's surface starts where it comes out of, or from behind, the ball and earlier rods.
	const { ball } = end;
	const ballRadius = ball.radius - (isJoint(ball) ? inset : 0);
	const base = addScaled(tip, inward, -dot(sub(tip, ball.from), inward));
	const length = dot(sub(side ? rod.from : rod.to, base), inward);
	const neighbours = end.isOver ? earlierRods(ball) : [];
	let isPlanar = true;
	const startOf = (offset: Vec3): Vec3 => {
		const beside = sub(add(base, offset), ball.from);
		const {
			surface: exit,
			outline,
			facing
		} = ball.ellipsoid
			? exitFrom(ball.ellipsoid, beside, inward)
			: exitFromSphere(ballRadius, beside, inward);
		const isHidden = end.isOver && facing < 0;
		const mitres = neighbours.map((other) => dot(offset, other) / Math.max(1e-6, 1 - dot(inward, other)));
		const later = Math.min(length, Math.max(isHidden ? outline : 0, ...mitres));
		if (later > exit + 1e-3) isPlanar = false;
		return addScaled(add(base, offset), inward, Math.max(exit, later));
	};
	const first = startOf(across);
	const last = startOf(scale(across, -1));
	const showsThrough = ball.source.kind === 'sphere' && ball.source.opacity !== undefined;
	if (!end.isOver && !showsThrough) return polyline([first, last]);
	const around = Array.from({ length: neighbours.length || !isPlanar ? END_SEGMENTS + 1 : 0 }, (_, k) => {
		const angle = (Math.PI * k) / END_SEGMENTS;
		return startOf(addScaled(scale(across, Math.cos(angle)), front, Math.sin(angle)));
	});
	return isPlanar ? halfEllipse(first, startOf(front), last) : polyline(around);
}

/** The two long edges and any round end; where the rod joins something, as a rule no line parts them. */
function outlinePath(rod: Rod, curves: readonly EndCurve[]): PathBuilder {
	const path = new PathBuilder();
	for (const side of [0, 1]) {
		const end = rod.ends[side];
		if (end.kind === 'round' || (end.kind === 'socket' && end.isOver && rod.source.showsJoints))
			curves[side].trace(path);
		else path.lift();
		path.to(curves[side].last).to(curves[1 - side].first);
	}
	return path;
}

export function rodShapes(rod: Rod, earlierRods: EarlierRods, palette: Palette): Shape[] {
	const fill = palette.cylinder(rod.color, rod.source.shading, rod.axis, rod.radius, rod.depth);
	const stroke = palette.stroke(rod.source.outline, rod.depth);
	const isCapsule = rod.ends.every(({ kind }) => kind === 'round');
	if (isCapsule && !stroke && typeof fill === 'string') {
		const [x, y] = rod.from;
		const isDot = Math.abs(rod.to[0] - x) + Math.abs(rod.to[1] - y) < 0.05;
		if (isDot) return [{ kind: 'circle', center: [x, y], radius: rod.radius, fill }];
		return [
			new PathBuilder()
				.to(rod.from)
				.to(rod.to)
				.painted({ stroke: { color: fill, width: 2 * rod.radius } })
		];
	}

	const curves = (inset: number): EndCurve[] => [0, 1].map((side) => endCurve(rod, side, earlierRods, inset));
	const body = new PathBuilder();
	for (const curve of curves(isCapsule ? 0 : FILL_INSET * rod.outlineWidth)) curve.trace(body);
	body.close();
	if (isCapsule || !stroke) return [body.painted({ fill, stroke })];
	return [body.painted({ fill }), outlinePath(rod, curves(0)).painted({ stroke })];
}
