// One filled area of a ribbon, of whose edge some parts are outlined.
import { fitCurves } from '../../math/fit-curves';
import type { Painted, Path, PathVerb, Stroke } from '../types';

export interface Vertex {
	x: number;
	y: number;
	/** Of the edge to the next vertex. Edges of one side are fitted as one curve. */
	side: number;
	isOutlined: boolean;
}

class Pen {
	readonly verbs: PathVerb[] = [];
	readonly coordinates: number[] = [];

	move({ x, y }: Vertex): void {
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

/** The fill and the outline share their curves, which miss the vertices by at most `tolerance` px. */
export function patchShapes(
	loop: readonly Vertex[],
	paint: Painted,
	tolerance: number,
	stroke?: Stroke
): Path[] {
	if (loop.length < 3) return [];
	const [area, outline] = [new Pen(), new Pen()];
	area.move(loop[0]);
	let [start, wasOutlined, isAllOutlined] = [0, false, true];
	for (let k = 1; k <= loop.length; k++) {
		const { side, isOutlined } = loop[start];
		if (loop[k]?.side === side && loop[k].isOutlined === isOutlined) continue;
		const run = loop.slice(start, k);
		run.push(loop[k % loop.length]);
		const curves = fitted(run, tolerance);
		if (k < loop.length || curves.length > 2) area.go(curves);
		if (isOutlined && !wasOutlined) outline.move(loop[start]);
		if (isOutlined) outline.go(curves);
		else isAllOutlined = false;
		[start, wasOutlined] = [k, isOutlined];
	}
	area.verbs.push('Z');
	if (!stroke || !outline.verbs.length) return [area.painted(paint)];
	return isAllOutlined ? [area.painted(paint, stroke)] : [area.painted(paint), outline.painted({}, stroke)];
}

/** The shapes of several patches. Their outlines become one path on top, unless they must keep their place. */
export function withOneOutline(patches: readonly Path[][], keepsPlace: (patch: number) => boolean): Path[] {
	const shapes: Path[] = [];
	let lines: Path | undefined;
	patches.forEach(([area, outline], k) => {
		if (area) shapes.push(area);
		if (!outline) return;
		if (keepsPlace(k)) shapes.push(outline);
		else if (!lines) lines = outline;
		else
			lines = {
				...outline,
				verbs: lines.verbs.concat(outline.verbs),
				coordinates: lines.coordinates.concat(outline.coordinates)
			};
	});
	return lines ? [...shapes, lines] : shapes;
}

/** In px, for what has an outline. */
export const EDGE_TOLERANCE = 0.07;
