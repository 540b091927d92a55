// An ellipsoid as crystallographers draw it: its outline, its three principal ellipses, and perhaps an octant cut out.
import { mix } from '../../math/color';
import { clamp } from '../../math/scalar';
import { add, addScaled, cross, norm, scale, sub, unit, type Vec3 } from '../../math/vec3';
import type { Sphere } from '../../representations/primitives';
import { SolidBody } from '../bodies/solid-body';
import type { PlacedEllipsoid } from '../solids/ellipsoids';
import { asEllipsoid, reachAlong, type Ball } from '../solids/solids';
import type { Group, Path, Shape, Stroke } from '../types';
import type { DepthTest } from '../visibility/depth-test';
import { clipShapes, fittedPath, regionOf } from './clip-shapes';
import type { Palette } from './palette';
import { PathBuilder } from './path-builder';
import { common, subtract, type Region } from './regions';

/** The pairs of semi-axes that span the principal planes. */
const PLANES = [
	[0, 1],
	[1, 2],
	[2, 0]
];
/** In widths of the outline: the lines on the surface, and those of the hatching. */
const WIDTH = { lines: 0.62, hatching: 0.42 };
/** The least step between those, in their widths. */
const HATCH_STEP = 2.3;
const MOST_HATCH_LINES = 5;
/** A lit octant is this much darker than the surface would be, as a hollow is. */
const HOLLOW = 0.12;

/** Nothing without a stroke or a line. */
function linesOf(path: PathBuilder, stroke: Stroke | undefined): Path[] {
	const lines = path.painted({ stroke });
	return stroke && lines.verbs.length ? [{ ...lines, isTraced: true }] : [];
}

function outlineOf(center: Vec3, { u, v }: PlacedEllipsoid): PathBuilder {
	return new PathBuilder().arc(center, u, v, 0, 2 * Math.PI).close();
}

/** Each is seen where the surface faces the eye, which is not simply its nearer half. */
function principalEllipses(center: Vec3, { axes, eye }: PlacedEllipsoid): PathBuilder {
	const path = new PathBuilder();
	for (const [i, j] of PLANES) {
		const length = Math.sqrt(eye[i] ** 2 + eye[j] ** 2);
		// Seen along the third axis, it is the outline.
		if (length < 1e-6) continue;
		const mixed = (a: number, b: number): Vec3 => addScaled(scale(axes[i], a / length), axes[j], b / length);
		path.lift().arc(center, mixed(-eye[j], eye[i]), mixed(eye[i], eye[j]), 0, Math.PI);
	}
	return path;
}

/** The semi-axes that point to the side of the eye. */
function forwardAxes({ axes, eye }: PlacedEllipsoid): Vec3[] {
	return axes.map((axis, k) => (eye[k] < 0 ? scale(axis, -1) : axis));
}

/** Lines along `a` on the quarter ellipse between `a` and `b`. One that is seen at a slant has fewer. */
function hatch(path: PathBuilder, center: Vec3, a: Vec3, b: Vec3, step: number): void {
	const height = Math.abs(cross(a, b)[2]) / (norm([a[0], a[1], 0]) || 1);
	const gaps = clamp(Math.floor(height / step), 1, MOST_HATCH_LINES + 1);
	for (let k = 1; k < gaps; k++) {
		const start = addScaled(center, b, k / gaps);
		path
			.lift()
			.to(start)
			.to(addScaled(start, a, Math.sqrt(1 - (k / gaps) ** 2)));
	}
}

/** The three faces of the cut: lit, or in line art hatched. */
function octantShapes(ball: Ball, sphere: Sphere, palette: Palette): Shape[] {
	const center = ball.from;
	const axes = forwardAxes(asEllipsoid(ball));
	const [edges, hatching] = [new PathBuilder(), new PathBuilder()];
	const fine = palette.stroke(sphere.outline, center[2], WIDTH.hatching);
	const faces = PLANES.flatMap(([i, j]): Shape[] => {
		edges.lift().to(center).to(add(center, axes[i]));
		if (!sphere.shading) {
			if (fine) hatch(hatching, center, axes[i], axes[j], HATCH_STEP * fine.width);
			return [];
		}
		const color = mix(sphere.color, '#000000', HOLLOW);
		const fill = palette.plane(color, sphere.shading, unit(axes[3 - i - j]), center[2]);
		const face = new PathBuilder().to(center).arc(center, axes[i], axes[j], 0, Math.PI / 2);
		return [{ ...face.close().painted({ fill }), isTraced: true }];
	});
	return [
		...faces,
		...linesOf(hatching, fine),
		...linesOf(edges, palette.stroke(sphere.outline, center[2], WIDTH.lines))
	];
}

/** The three faces that we see of the cube around a sphere with these semi-axes. */
function cubeShapes(ball: Ball, sphere: Sphere, stroke: Stroke | undefined, palette: Palette): Shape[] {
	const axes = forwardAxes(asEllipsoid(ball));
	return PLANES.map(([i, j]) => {
		const normal = axes[3 - i - j];
		const path = new PathBuilder();
		for (const corner of [0, 1, 3, 2])
			path.to(
				addScaled(
					addScaled(add(ball.from, normal), axes[i], corner & 1 ? 1 : -1),
					axes[j],
					corner & 2 ? 1 : -1
				)
			);
		const fill = palette.plane(sphere.color, sphere.shading, unit(normal), ball.from[2]);
		return path.close().painted({ fill, stroke });
	});
}

/** Most that are near each other are parted by the plane across the line of their centres. */
function mayMeet(a: Ball, b: Ball): boolean {
	const gap = sub(b.from, a.from);
	return norm(gap) <= reachAlong(a, unit(gap)) + reachAlong(b, unit(gap));
}

/** The part of a ball that lies behind, or inside, the others. */
function coveredPart(ball: Ball, others: readonly Ball[], test: DepthTest): Region {
	const body = new SolidBody(ball);
	return others
		.filter((other) => mayMeet(ball, other))
		.flatMap((other) => {
			const where = test.whereInFront(new SolidBody(other), body);
			if (!where.length) return [];
			const region = regionOf([outlineOf(other.from, asEllipsoid(other)).painted({ fill: '#000000' })]);
			return where === 'everywhere' ? region : common(region, where);
		});
}

/** `cutting` are the balls, painted already, that may come through it. A sphere that meets an ellipsoid is drawn here too. */
export function ellipsoidShapes(
	ball: Ball,
	sphere: Sphere,
	cutting: readonly Ball[],
	palette: Palette,
	test: DepthTest
): Group['shapes'] {
	const stroke = palette.stroke(sphere.outline, ball.from[2]);
	const marks = sphere.ellipsoid?.marks;
	if (marks === 'cube') return cubeShapes(ball, sphere, stroke, palette);

	const ellipsoid = asEllipsoid(ball);
	const outline = outlineOf(ball.from, ellipsoid);
	const surface = outline.painted({
		fill: palette.ellipsoid(sphere.color, sphere.shading, ball.from, ellipsoid)
	});
	const details = [
		...(marks === 'octant' ? octantShapes(ball, sphere, palette) : []),
		...(marks
			? linesOf(
					principalEllipses(ball.from, ellipsoid),
					palette.stroke(sphere.outline, ball.from[2], WIDTH.lines)
				)
			: [])
	];
	const covered = coveredPart(ball, cutting, test);
	if (!covered.length) return [surface, ...details, ...(stroke ? [outline.painted({ stroke })] : [])];

	const seen = subtract(regionOf([surface]), covered);
	return [
		...fittedPath(seen, true, { fill: surface.fill }),
		...clipShapes(details, covered, 'outside'),
		...(stroke ? fittedPath(seen, true, { stroke }) : [])
	];
}
