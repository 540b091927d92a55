// One filled area of a ribbon, of whose edge some parts are outlined.
import { fitCurves } from '../../math/fit-curves';
import type { Painted, Path, PathVerb, Stroke } from '../types';

export interface Vertex {
	x: number;
	y: number;
	/** Of the edge to the next vertex. Edges of one side are fitted as one curve. */
	side: number;
	isOutlined: boolean;
	/** Where the outline stops, if the fill reaches on past that. */
	stop?: readonly number[];
}

class Pen {
	readonly verbs: PathVerb[] = [];
	readonly coordinates: number[] = [];

	move(x: number, y: number): void {
		this.verbs.push('M');
		this.coordinates.push(x, y);
	}

	/** One point for a line, or three for each curve. */
	go(coordinates: readonly number[]): void {
		if (coordinates.length === 2) this.verbs.push('L');
		else for (let k = 0; k < coordinates.length; k += 6) this.verbs.push('C');
		for (let k = 0; k < coordinates.length; k++) this.coordinates.push(coordinates[k]);
	}

	painted({ fill, fillOpacity }: Painted, stroke?: Stroke): Path {
		const { verbs, coordinates } = this;
		return { kind: 'path', verbs, coordinates, isTraced: true, fill, fillOpacity, stroke };
	}
}

function fitted(run: readonly Vertex[], tolerance: number): number[] {
	const [first, last] = [run[0], run[run.length - 1]];
	const [dx, dy] = [last.x - first.x, last.y - first.y];
	const limit = tolerance * Math.sqrt(dx * dx + dy * dy);
	if (run.every(({ x, y }) => Math.abs((x - first.x) * dy - (y - first.y) * dx) <= limit))
		return [last.x, last.y];
	return fitCurves({
		x: run.map(({ x }) => x),
		y: run.map(({ y }) => y),
		tolerance: run.map(() => tolerance)
	});
}

export interface StripShapes {
	area: Path;
	outline?: Pen;
}

/** The fill and the outline share their curves, which miss the vertices by at most `tolerance` px. */
export function stripShapes(loop: readonly Vertex[], paint: Painted, tolerance: number): StripShapes {
	const [area, outline] = [new Pen(), new Pen()];
	area.move(loop[0].x, loop[0].y);
	let [start, wasOutlined] = [0, false];
	for (let k = 1; k <= loop.length; k++) {
		const { side, isOutlined } = loop[start];
		if (loop[k]?.side === side && loop[k].isOutlined === isOutlined) continue;
		const run = loop.slice(start, k);
		run.push(loop[k % loop.length]);
		const curves = fitted(run, tolerance);
		if (k < loop.length || curves.length > 2) area.go(curves);
		if (isOutlined) {
			const [{ x, y, stop: from }, { stop: to }] = [run[0], run[run.length - 1]];
			if (!wasOutlined) outline.move(from?.[0] ?? x, from?.[1] ?? y);
			outline.go(to ? [...curves.slice(0, -2), to[0], to[1]] : curves);
		}
		start = k;
		wasOutlined = isOutlined;
	}
	area.verbs.push('Z');
	return { area: area.painted(paint), outline };
}

/** The outline goes under the fills at twice its width. It then lies wholly outside, where no later fill can thin it. */
export function outlined(strips: readonly StripShapes[], stroke: Stroke | undefined): Path[] {
	const areas = strips.map(({ area }) => area);
	if (!stroke) return areas;
	const lines = new Pen();
	for (const { outline } of strips) {
		if (!outline) continue;
		lines.verbs.push(...outline.verbs);
		lines.coordinates.push(...outline.coordinates);
	}
	return lines.verbs.length ? [lines.painted({}, { ...stroke, width: 2 * stroke.width }), ...areas] : areas;
}

/** In px, for what has an outline. */
export const EDGE_TOLERANCE = 0.07;
