// The styles that are not solid: lines where planes cut the surface, and dots.
import { mix, type Color } from '../../math/color';
import type { Polyline } from '../../math/fit-curves';
import { clamp } from '../../math/scalar';
import type { Vec3 } from '../../math/vec3';
import type { SurfacePart } from '../../representations/primitives';
import { project, type Camera } from '../camera/camera';
import type { Path } from '../types';
import { Contours, type Loop } from './contours';
import { pathOf } from './outlines';
import type { Raster } from './raster';
import { Hit, type SeenPart } from './seen-part';

/** In Å. */
const SPACING = { planes: 0.24, depths: 0.13, dots: 0.14 };
const WIDTH = { line: 0.014, dot: 0.045 };
/** Lines and dots on a colour-mapped surface take one colour for this many bands. */
const BANDS_PER_COLOR = 4;

function colorAt({ colors, bands }: SurfacePart, hit: Hit): Color {
	if (!bands) return colors[0];
	const band = (Math.floor(hit.band / BANDS_PER_COLOR) + 0.5) * BANDS_PER_COLOR;
	return mix(colors[clamp(Math.floor(band), 0, colors.length - 1)], '#000000', 0.2);
}

function strokes(byColor: Map<Color, Polyline[]>, width: number, isDraft: boolean): Path[] {
	return [...byColor].flatMap(([color, lines]) =>
		pathOf(lines, false, isDraft, { stroke: { color, width } })
	);
}

function collect(byColor: Map<Color, Polyline[]>, color: Color, line: Polyline): Polyline {
	byColor
		.set(color, byColor.get(color) ?? [])
		.get(color)
		?.push(line);
	return line;
}

/** Splits a loop into the runs that follow its level, each of one colour. */
function addRuns(loop: Loop, raster: Raster, part: SurfacePart, byColor: Map<Color, Polyline[]>): void {
	const hit = new Hit();
	let run: { color: Color; line: Polyline } | undefined;
	const extend = (line: Polyline, k: number): void => {
		line.x.push(loop.x[k]);
		line.y.push(loop.y[k]);
		line.tolerance.push(0.12 * raster.step);
	};
	for (let k = 1; k < loop.x.length; k++) {
		if (loop.isEdge[k] && loop.isEdge[k - 1]) {
			run = undefined;
			continue;
		}
		if (part.bands) raster.probe(loop.x[k], loop.y[k], hit);
		const color = colorAt(part, hit);
		if (run?.color !== color) {
			run = { color, line: collect(byColor, color, { x: [], y: [], tolerance: [] }) };
			extend(run.line, k - 1);
		}
		extend(run.line, k);
	}
}

/** `planes` are across the file's three axes and turn with the molecule; `depths` face the eye, like a map's contours. */
export function sectionLines(
	raster: Raster,
	seen: SeenPart,
	kind: 'planes' | 'depths',
	camera: Camera,
	isDraft: boolean
): Path[] {
	const { rotation, scale } = camera;
	const normals: Vec3[] =
		kind === 'depths'
			? [[0, 0, 1]]
			: [0, 1, 2].map((axis) => [rotation[0][axis], -rotation[1][axis], rotation[2][axis]]);
	const [ox, oy, oz] = project(camera, camera.perspective?.focus ?? [0, 0, 0]);
	const spacing = Math.max(SPACING[kind] * scale, 3 * raster.step);
	const byColor = new Map<Color, Polyline[]>();
	for (const [nx, ny, nz] of normals) {
		const height = (x: number, y: number, z: number): number =>
			((x - ox) * nx + (y - oy) * ny + (z - oz) * nz) / spacing + 0.5;
		let [lowest, highest] = [Infinity, -Infinity];
		for (let k = 0; k < seen.points.length; k += 3) {
			const level = Math.floor(height(seen.points[k], seen.points[k + 1], seen.points[k + 2]));
			[lowest, highest] = [Math.min(lowest, level + 1), Math.max(highest, level)];
		}
		const contours = new Contours(raster, (x, y, { depth }) => height(x, y, depth), lowest, highest);
		for (let level = lowest; level <= highest; level++)
			for (const loop of contours.loopsAt(level)) addRuns(loop, raster, seen.part, byColor);
	}
	return strokes(byColor, WIDTH.line * scale, isDraft);
}

const dotCache = new WeakMap<object, number[]>();

/** Vertices that keep apart from each other. They are chosen in 3D, so they turn with the surface. */
function evenVertices({ positions }: SurfacePart['mesh']): number[] {
	const cells = new Map<string, number[]>();
	const chosen: number[] = [];
	const cellOf = (at: number, axis: number, shift: number): number =>
		Math.floor(positions[at + axis] / (2 * SPACING.dots) + shift);
	for (let at = 0; at < positions.length; at += 3) {
		const isNear = (other: number): boolean =>
			[0, 1, 2].reduce((sum, k) => sum + (positions[at + k] - positions[other + k]) ** 2, 0) <
			SPACING.dots ** 2;
		const own = [0, 1, 2].map((axis) => cellOf(at, axis, 0)).join();
		if (cells.get(own)?.some(isNear)) continue;
		chosen.push(at);
		for (let corner = 0; corner < 8; corner++) {
			const key = [0, 1, 2].map((axis) => cellOf(at, axis, ((corner >> axis) & 1) - 0.5)).join();
			cells.set(key, [...(cells.get(key) ?? []), at]);
		}
	}
	return chosen;
}

export function dots(raster: Raster, { part }: SeenPart, camera: Camera): Path[] {
	const vertices = dotCache.get(part.mesh) ?? evenVertices(part.mesh);
	dotCache.set(part.mesh, vertices);
	const { positions } = part.mesh;
	const byColor = new Map<Color, Polyline[]>();
	const hit = new Hit();
	for (const at of vertices) {
		const [x, y, z] = project(camera, [positions[at], positions[at + 1], positions[at + 2]]);
		// A line of no length has no caps in some programs.
		if (raster.probe(x, y, hit) && z > hit.depth - 0.05 * camera.scale)
			collect(byColor, colorAt(part, hit), { x: [x, x + 0.1], y: [y, y], tolerance: [] });
	}
	return strokes(byColor, WIDTH.dot * camera.scale, true);
}
