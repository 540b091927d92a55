// Areas of the picture, as polygons that can be joined and cut.
import {
	areaPaths,
	ClipType,
	Clipper64,
	difference,
	EndType,
	FillRule,
	getBounds,
	inflatePaths,
	intersect,
	isPositive,
	JoinType,
	union,
	type Path64,
	type Rect64
} from 'clipper2-ts';
import type { Painted, Path, Point } from '../types';
import { PathBuilder } from './path-builder';

/** The clipper works in whole numbers: this many to a px. */
const FINE = 100;
/** In px: how far a polygon may stray from the curve that it stands for. */
export const FLATNESS = 0.04;

export type Line = Path64;
/** Outer loops run one way and holes the other, so two regions in one list are their union. */
export type Region = Line[];

export const lineThrough = (points: readonly (readonly number[])[]): Line =>
	points.map((point) => ({ x: Math.round(point[0] * FINE), y: Math.round(point[1] * FINE) }));

export const pointsOf = (line: Line): Point[] => line.map(({ x, y }) => [x / FINE, y / FINE]);

export const asOuterLoop = (loop: Line): Line => (isPositive(loop) ? loop : [...loop].reverse());

export function polygonRegion(corners: readonly (readonly number[])[]): Region {
	const loop = lineThrough(corners);
	return loop.length < 3 ? [] : [asOuterLoop(loop)];
}

/** What loops fill, whichever way they run and however they cross. */
export const filledBy = (loops: Line[]): Region => union(loops, FillRule.NonZero);

/** What a stroke along lines paints. */
export const strokedBy = (lines: Line[], width: number): Region =>
	inflatePaths(lines, (width / 2) * FINE, JoinType.Round, EndType.Round, 2, FLATNESS * FINE);

/** In px². */
export const areaOf = (region: Region): number => Math.abs(areaPaths(region)) / FINE ** 2;

const bounds = new WeakMap<Line, Rect64>();

function boundsOf(line: Line): Rect64 {
	const known = bounds.get(line) ?? getBounds(line);
	bounds.set(line, known);
	return known;
}

/** The loops of a region that come near some lines. The others change nothing there. */
export function loopsNear(region: Region, lines: readonly Line[], margin = 0): Region {
	const boxes = lines.map(boundsOf);
	const reach = margin * FINE;
	return region.filter((loop) => {
		const { left, right, top, bottom } = boundsOf(loop);
		return boxes.some(
			(box) =>
				left < box.right + reach &&
				box.left - reach < right &&
				top < box.bottom + reach &&
				box.top - reach < bottom
		);
	});
}

export const subtract = (region: Region, other: Region): Region =>
	other.length ? difference(region, other, FillRule.NonZero) : region;

export const common = (region: Region, other: Region): Region =>
	region.length && other.length
		? intersect(loopsNear(region, other), loopsNear(other, region), FillRule.NonZero)
		: [];

/** The parts of open lines on one side of a region's edge. */
export function linesOn(side: 'inside' | 'outside', lines: Line[], region: Region): Line[] {
	const clipper = new Clipper64();
	const kept: Line[] = [];
	clipper.addOpenSubject(lines);
	clipper.addClip(region);
	clipper.execute(
		side === 'inside' ? ClipType.Intersection : ClipType.Difference,
		FillRule.NonZero,
		[],
		kept
	);
	return kept;
}

export function polygonPath(region: Region, paint: Painted): Path {
	const path = new PathBuilder();
	for (const loop of region) {
		for (const point of pointsOf(loop)) path.to(point);
		path.close();
	}
	return path.painted(paint);
}
