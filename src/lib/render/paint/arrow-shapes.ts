import { mix } from '../../math/color';
import { hull2d } from '../../math/hull';
import { add, addScaled, distance, lerp, scale, type Vec3 } from '../../math/vec3';
import type { Stick } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { project, type Camera } from '../camera/camera';
import type { Palette } from './palette';
import { PathBuilder } from './path-builder';
import { endOnSense } from '../solids/place-arrows';
import type { Ball, Cone, Rod } from '../solids/solids';
import type { Group, Shape } from '../types';

const RIM_POINTS = 32;

/** Moves `point`, if it is inside the ball, towards `outside` until it is on the surface. */
function pushedOut(point: Vec3, outside: Vec3, { from, radius }: Ball): Vec3 | undefined {
	if (distance(point, from) >= radius) return point;
	if (distance(outside, from) < radius) return undefined;
	let [near, far] = [0, 1];
	while (far - near > 1e-3) {
		const middle = (near + far) / 2;
		if (distance(lerp(point, outside, middle), from) < radius) near = middle;
		else far = middle;
	}
	return lerp(point, outside, far);
}

/** An arrow's head: the lines from its rim to its tip, less what lies inside a sphere that it is drawn over. */
export function coneShapes(rod: Rod, cone: Cone, palette: Palette): Shape[] {
	const { origin, direction, across, front } = rod.axis;
	const [base, tip] = [addScaled(origin, direction, cone.base), addScaled(origin, direction, cone.tip)];
	const [u, v] = [scale(across, cone.radius), scale(front, cone.radius)];
	const rim = Array.from({ length: RIM_POINTS }, (_, k) => {
		const angle = (2 * Math.PI * k) / RIM_POINTS;
		return add(base, addScaled(scale(u, Math.cos(angle)), v, Math.sin(angle)));
	});
	const socket = rod.ends.find((end) => end.kind === 'socket' && end.isOver);
	const points =
		socket?.kind === 'socket'
			? rim
					.flatMap((point) => [pushedOut(point, tip, socket.ball), pushedOut(tip, point, socket.ball)])
					.filter((point) => point !== undefined)
			: [...rim, tip];
	const edge = new PathBuilder();
	for (const corner of hull2d(points)) edge.to(points[corner]);
	const body = edge
		.close()
		.painted({ fill: palette.cylinder(rod.color, rod.source.shading, rod.axis, cone.radius, rod.depth) });
	if (points.length < 3) return [];
	if (direction[2] > -0.05 || socket || !rod.source.shading) return [body];
	return [
		body,
		new PathBuilder()
			.arc(base, u, v, 0, 2 * Math.PI)
			.close()
			.painted({ fill: palette.flat(mix(rod.color, '#000000', 0.25), rod.depth) })
	];
}

/** ⊙ for an arrow that points at the eye and ⊗ for one that points away. They lie over the atoms, which would hide them. */
export function endOnMarks(scene: Scene, camera: Camera): Group[] {
	const arrows = scene.primitives.filter(
		(primitive): primitive is Stick => primitive.kind === 'stick' && primitive.head !== undefined
	);
	return arrows.flatMap((arrow): Group[] => {
		const sense = endOnSense(arrow, camera);
		if (!sense) return [];
		const [x, y] = project(camera, lerp(arrow.ends[0].point, arrow.ends[1].point, 0.5));
		const radius = 1.15 * (arrow.head?.radius ?? 0) * camera.scale;
		const stroke = { color: arrow.ends[0].color, width: 0.22 * radius };
		const arm = 0.48 * radius;
		const cross = new PathBuilder()
			.to([x - arm, y - arm])
			.to([x + arm, y + arm])
			.lift()
			.to([x - arm, y + arm])
			.to([x + arm, y - arm]);
		const mark: Shape =
			sense > 0
				? { kind: 'circle', center: [x, y], radius: 0.38 * radius, fill: stroke.color }
				: cross.painted({ stroke });
		return [
			{
				kind: 'group',
				name: arrow.name,
				shapes: [{ kind: 'circle', center: [x, y], radius, fill: scene.background, stroke }, mark]
			}
		];
	});
}
