// A molecular surface: a flat patch of colour over each atom, faint layers of shade over them all, and lines at its folds.
import type { Polyline } from '../../math/fit-curves';
import type { Color } from '../../math/color';
import { round } from '../../math/scalar';
import type { Path } from '../types';
import { Contours } from './contours';
import { nested } from './fills';
import { pathOf } from './outlines';
import type { Raster } from './raster';
import { CAP_BAND, SHADE_COLOR, type SeenPart } from './seen-part';

/** Each layer changes the brightness by this much. Few atoms are drawn large, and would show the steps. */
const TONE_STEP = { few: 0.015, usual: 0.03, rough: 0.06 };
const FEW_ATOMS = 300;
const BRIGHTNESS = { least: 0.25, most: 1.2 };
/** In px. Patches overlap by half of it, or the colour under them would show between them. */
const SEAM = 0.5;
/** In sample spacings: the least jump in depth that is a fold, and how far its line may stray. */
const FOLD = { jump: 2.5, tolerance: 0.1, fewestPoints: 4 };

/** `colors` are by band. The commonest lies under all the others. */
export function patchFills(
	raster: Raster,
	edge: Polyline[],
	colors: readonly Color[],
	cap: Color | undefined,
	isDraft: boolean
): Path[] {
	const colorOf = (band: number): Color => (band === CAP_BAND && cap ? cap : colors[band]);
	return raster.bandsByArea().flatMap((band, rank) => {
		const fill = colorOf(band);
		if (!rank) return pathOf(edge, true, isDraft, { fill });
		const loops = new Contours(raster, (_x, _y, hit) => 2 * Number(hit.band === band), 1, 1).loopsAt(1);
		return pathOf(loops, true, isDraft, { fill, stroke: { color: fill, width: SEAM } });
	});
}

/** A hit's light is its brightness here: 1 leaves the patch's colour as it is. */
export function patchShading(raster: Raster, atoms: number, isFaint: boolean, isDraft: boolean): Path[] {
	const step = TONE_STEP[isDraft ? 'rough' : atoms < FEW_ATOMS ? 'few' : isFaint ? 'rough' : 'usual'];
	return [BRIGHTNESS.least, BRIGHTNESS.most].flatMap((limit) => {
		const sense = Math.sign(limit - 1);
		return nested(
			raster,
			(_x, _y, { light }) => (sense * (light - 1)) / step + 0.5,
			Math.round(Math.abs(limit - 1) / step),
			(level) => ({
				fill: sense < 0 ? SHADE_COLOR : '#ffffff',
				fillOpacity: round(sense < 0 ? step / (1 - (level - 1) * step) : 2 * step, 3)
			}),
			isDraft
		);
	});
}

/** A point between two samples where one fold passes in front of another, and the squares of samples to its sides. */
interface FoldPoint {
	x: number;
	y: number;
	squares: readonly [number, number];
}

function foldPoints(raster: Raster): FoldPoint[] {
	const { depths, columns, step } = raster;
	const points: FoldPoint[] = [];
	for (let sample = 0; sample < depths.length; sample++) {
		if (depths[sample] === -Infinity) continue;
		for (let isDown = 0; isDown < 2; isDown++) {
			const next = sample + (isDown ? columns : 1);
			const gap = depths[next] > -Infinity && raster.breakBetween(sample, next);
			if (!gap) continue;
			const [a, b] = gap.sides;
			if (!a || !b) continue;
			if (Math.abs(a.depth - b.depth) < FOLD.jump * step && (a.band === CAP_BAND) === (b.band === CAP_BAND))
				continue;
			points.push({
				x: raster.xOf(sample) + (1 - isDown) * gap.share * step,
				y: raster.yOf(sample) + isDown * gap.share * step,
				squares: [sample, sample - (isDown ? 1 : columns)]
			});
		}
	}
	return points;
}

/** The lines along which the surface hides more of itself, and the edge of a cap. */
export function foldLines(raster: Raster): Polyline[] {
	const points = foldPoints(raster);
	const bySquare = new Map<number, FoldPoint[]>();
	for (const point of points)
		for (const square of point.squares) bySquare.set(square, [...(bySquare.get(square) ?? []), point]);
	const unused = new Set(points);
	const apart = (a: FoldPoint, b: FoldPoint): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

	/** It ends on a point that is taken, so that lines meet. */
	function follow(start: FoldPoint, side: number): FoldPoint[] {
		const run: FoldPoint[] = [];
		for (let [point, square] = [start, start.squares[side]]; ;) {
			const from = point;
			const others = (bySquare.get(square) ?? []).filter((other) => other !== from);
			if (!others.length) return run;
			point = others.reduce((a, b) => (apart(from, b) < apart(from, a) ? b : a));
			run.push(point);
			if (!unused.delete(point)) return run;
			square = point.squares[Number(point.squares[0] === square)];
		}
	}

	const lines: Polyline[] = [];
	for (const start of unused) {
		unused.delete(start);
		const ahead = follow(start, 0);
		const run = [...(ahead.at(-1) === start ? [] : follow(start, 1).reverse()), start, ...ahead];
		if (run.length < FOLD.fewestPoints) continue;
		const spaced = run.filter((point, k) => !k || apart(point, run[k - 1]) > 0.3 * raster.step);
		lines.push({
			x: spaced.map(({ x }) => x),
			y: spaced.map(({ y }) => y),
			tolerance: spaced.map(() => FOLD.tolerance * raster.step)
		});
	}
	return lines;
}

/** The stretches of the edge at which the surface itself ends. Along an atom in front of it, a line would eat into that. */
export function rimLines(edge: readonly Polyline[], seen: SeenPart, step: number): Polyline[] {
	const reach = 0.2 * step;
	return edge.flatMap(({ x, y, tolerance }) => {
		const runs: Polyline[] = [];
		let run: Polyline | undefined;
		x.forEach((own, k) => {
			const isRim = [-reach, reach].some(
				(by) => Math.min(seen.depthAt(own + by, y[k]), seen.depthAt(own, y[k] + by)) === -Infinity
			);
			if (!isRim) return void (run = undefined);
			if (!run) runs.push((run = { x: [], y: [], tolerance: [] }));
			run.x.push(own);
			run.y.push(y[k]);
			run.tolerance.push(tolerance[k]);
		});
		return runs.filter((own) => own.x.length > 1);
	});
}
