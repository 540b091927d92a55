// Cuts finished shapes to a region, since the SVG may hold no clip path.
import type { Polyline } from '../../math/fit-curves';
import { pathOf } from '../surface/outlines';
import type { Circle, Group, Painted, Path, Point, Shape } from '../types';
import {
	areaOf,
	common,
	asOuterLoop,
	FLATNESS,
	linesOn,
	lineThrough,
	loopsNear,
	pointsOf,
	strokedBy,
	subtract,
	type Line,
	type Region
} from './regions';

type Side = 'inside' | 'outside';

/** In px². A cut that takes or leaves less than this cannot be seen. */
const SPECK = 0.3;
/** In px. A curve is fitted to points that are no farther apart than this, and may miss them by the tolerance. */
const FIT = { spacing: 4, tolerance: 0.08 };

function circleLine({ center: [x, y], radius }: Circle): Line {
	const count = Math.max(8, Math.ceil(Math.PI * Math.sqrt(radius / (2 * FLATNESS))));
	return lineThrough(
		Array.from({ length: count + 1 }, (_, k) => [
			x + radius * Math.cos((2 * Math.PI * k) / count),
			y + radius * Math.sin((2 * Math.PI * k) / count)
		])
	);
}

/** Adds points along a cubic curve, as many as Wang's formula asks for. */
function addCurve(points: Point[], [ax, ay, bx, by, x, y]: readonly number[]): void {
	const [x0, y0] = points[points.length - 1];
	const bend = Math.max(
		(x0 - 2 * ax + bx) ** 2 + (y0 - 2 * ay + by) ** 2,
		(ax - 2 * bx + x) ** 2 + (ay - 2 * by + y) ** 2
	);
	const count = Math.ceil(Math.sqrt((0.75 * Math.sqrt(bend)) / FLATNESS)) || 1;
	for (let k = 1; k <= count; k++) {
		const t = k / count;
		const s = 1 - t;
		points.push([
			s * s * s * x0 + 3 * s * t * (s * ax + t * bx) + t * t * t * x,
			s * s * s * y0 + 3 * s * t * (s * ay + t * by) + t * t * t * y
		]);
	}
}

/** A closed line ends on its first point. */
function linesOf(shape: Circle | Path): Line[] {
	if (shape.kind === 'circle') return [circleLine(shape)];
	const { verbs, coordinates } = shape;
	const lines: Point[][] = [];
	let next = 0;
	for (const verb of verbs) {
		if (verb === 'M') lines.push([]);
		const points = lines[lines.length - 1];
		if (verb === 'Z') points.push(points[0]);
		else if (verb === 'C') addCurve(points, coordinates.slice(next, (next += 6)));
		else points.push([coordinates[next++], coordinates[next++]]);
	}
	return lines.map(lineThrough);
}

/** All that the shapes of solids paint. They have no holes. */
export function regionOf(shapes: Group['shapes']): Region {
	return shapes.flatMap((shape): Region => {
		if (shape.kind === 'group') return regionOf(shape.shapes);
		if (shape.kind === 'text') return [];
		if (shape.kind === 'circle' && shape.fill)
			return [circleLine({ ...shape, radius: shape.radius + (shape.stroke?.width ?? 0) / 2 })];
		const lines = linesOf(shape);
		return [
			...(shape.fill ? lines.map(asOuterLoop) : []),
			...(shape.stroke ? strokedBy(lines, shape.stroke.width) : [])
		];
	});
}

export function fittedPath(lines: readonly Line[], isClosed: boolean, paint: Painted): Path[] {
	const polylines = lines.map((line) => {
		const points = pointsOf(isClosed ? [...line, line[0]] : line);
		const polyline: Polyline = { x: [points[0][0]], y: [points[0][1]], tolerance: [] };
		for (let k = 1; k < points.length; k++) {
			const [[x, y], [toX, toY]] = [points[k - 1], points[k]];
			const count = Math.ceil(Math.sqrt((toX - x) ** 2 + (toY - y) ** 2) / FIT.spacing);
			for (let step = 1; step <= count; step++) {
				polyline.x.push(x + ((toX - x) * step) / count);
				polyline.y.push(y + ((toY - y) * step) / count);
			}
		}
		return { ...polyline, tolerance: polyline.x.map(() => FIT.tolerance) };
	});
	return pathOf(polylines, isClosed, false, paint);
}

function clipShape(shape: Circle | Path, region: Region, side: Side): Shape[] {
	const { fill, fillOpacity, stroke } = shape;
	const lines = linesOf(shape);
	const near = loopsNear(region, lines, (stroke?.width ?? 0) / 2);
	if (!near.length) return side === 'inside' ? [] : [shape];
	// A surface's lines are many and thin, so they stay strokes, whose caps reach a little past the cut.
	if (!fill && shape.kind === 'path' && shape.isTraced)
		return fittedPath(linesOn(side, lines, near), false, { stroke });

	const cut = (whole: Region, paint: Painted): { isWhole: boolean; kept: Region; paint: Painted } => {
		const kept = side === 'inside' ? common(whole, near) : subtract(whole, near);
		return { isWhole: areaOf(whole) - areaOf(kept) < SPECK, kept, paint };
	};
	const parts = [
		...(fill ? [cut(lines, { fill, fillOpacity })] : []),
		...(stroke ? [cut(strokedBy(lines, stroke.width), { fill: stroke.color })] : [])
	];
	if (parts.every(({ isWhole }) => isWhole)) return [shape];
	return parts.flatMap(({ kept, paint }) =>
		fittedPath(
			kept.filter((loop) => areaOf([loop]) > SPECK),
			true,
			paint
		)
	);
}

/** What lies on one side of a region's edge. A shape that the edge does not cross stays as it is, as does text. */
export function clipShapes(shapes: Group['shapes'], region: Region, side: Side): Group['shapes'] {
	if (!region.length) return side === 'inside' ? [] : shapes;
	return shapes.flatMap((shape): Group['shapes'] => {
		if (shape.kind === 'text') return [shape];
		if (shape.kind !== 'group') return clipShape(shape, region, side);
		const kept = clipShapes(shape.shapes, region, side);
		return kept.length ? [{ ...shape, shapes: kept }] : [];
	});
}
