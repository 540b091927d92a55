// A round ribbon is the area between two offsets of its axis, with narrower and lighter ones towards the light.
import { clamp, round } from '../../math/scalar';
import { LIGHT } from '../light';
import type { Path } from '../types';
import { EDGE_TOLERANCE, outlined, stripShapes, type Vertex } from './strip';
import { overlapAtCut, tangentAt, type Section, type Span } from './place-ribbon';
import { gradientThrough, type RibbonPaint, type Tint } from './ribbon-paint';

/** The tone at a tube's edge, and the white that all its lights add along the middle, for each unit of shading. */
const [EDGE_TONE, WHITE] = [-0.3, 3.4];
/** In px: the radius that each further light needs, and what their edges may be missed by. */
const [RADIUS_PER_LIGHT, LIGHT_TOLERANCE] = [0.9, 0.25];
const MOST_LIGHTS = 7;
/** In shares of full brightness. */
const COLOR_TOLERANCE = 0.016;
/** A turn is rounded off in steps whose cosine is at least this. */
const SHARPEST_STEP = 0.94;

/** A point of the axis in the picture, with its unit direction. */
interface Station {
	x: number;
	y: number;
	dx: number;
	dy: number;
	radius: number;
	/** One over the radius of its turn; positive towards (−dy, dx). */
	curvature: number;
}

function stationAt(sections: readonly Section[], k: number): Station {
	const { center, radius } = sections[k];
	const [x, y] = tangentAt(sections, k);
	const length = Math.sqrt(x * x + y * y);
	const [dx, dy] = length ? [x / length, y / length] : [1, 0];
	return { x: center[0], y: center[1], dx, dy, radius, curvature: curvatureAt(sections, k) };
}

/** In the picture. It exceeds one over the radius where the tube runs towards the eye and folds over itself. */
export function curvatureAt(sections: readonly Section[], k: number): number {
	if (k === 0 || k === sections.length - 1) return 0;
	const [a, b, c] = [sections[k - 1].center, sections[k].center, sections[k + 1].center];
	const [x, y] = [(c[0] - a[0]) / 2, (c[1] - a[1]) / 2];
	const speed = Math.sqrt(x * x + y * y) + 1e-6;
	return (x * (a[1] - 2 * b[1] + c[1]) - y * (a[0] - 2 * b[0] + c[0])) / (speed * speed * speed);
}

function addBetween(stations: Station[], a: Station, b: Station): void {
	if (a.dx * b.dx + a.dy * b.dy > SHARPEST_STEP) return;
	const sense = a.dx * b.dy - a.dy * b.dx < 0 ? -1 : 1;
	// Half way round, even if they are opposed.
	const [x, y] = [a.dx + b.dx + sense * (b.dy - a.dy), a.dy + b.dy + sense * (a.dx - b.dx)];
	const length = Math.sqrt(x * x + y * y);
	const curvature = sense * Math.max(Math.abs(a.curvature), Math.abs(b.curvature));
	const middle = { ...a, x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, dx: x / length, dy: y / length, curvature };
	addBetween(stations, a, middle);
	stations.push(middle);
	addBetween(stations, middle, b);
}

function stationsOf({ ribbon: { sections }, first, last }: Span): Station[] {
	const stations = [stationAt(sections, first)];
	for (let k = first + 1; k <= last; k++) {
		const next = stationAt(sections, k);
		addBetween(stations, stations[stations.length - 1], next);
		stations.push(next);
	}
	return stations;
}

/** Cosines and sines on a half circle, without its ends. */
const HALF_CIRCLE = [0.866, 0.5, 0, -0.5, -0.866].map((cos) => [cos, Math.sqrt(1 - cos * cos)]);

/** A strip whose half width is a share of the radius. The narrower it is, the nearer it runs to the light. */
function stripLoop(
	stations: readonly Station[],
	share: number,
	isRound: readonly boolean[],
	overlap: number
): Vertex[] {
	const loop: Vertex[] = [];
	for (const sense of [1, -1]) {
		const inOrder = sense > 0 ? stations : stations.toReversed();
		let middle = 0;
		inOrder.forEach(({ x, y, dx, dy, radius, curvature }, k) => {
			middle = (1 - share) * radius * (LIGHT[1] * dx - LIGHT[0] * dy);
			const wanted = middle + sense * share * radius;
			// Past the centre of a turn, the offset would run backwards.
			const isFolded = wanted * curvature > 1;
			const offset = isFolded ? 1 / curvature : wanted;
			if (isFolded && k) loop[loop.length - 1].isOutlined = false;
			const station = inOrder[k];
			const way =
				station === stations[0] && !isRound[0]
					? -overlap
					: station === stations.at(-1) && !isRound[1]
						? overlap
						: 0;
			const [ownX, ownY] = [x - dy * offset, y + dx * offset];
			const stop = way ? [ownX, ownY] : undefined;
			loop.push({ x: ownX + way * dx, y: ownY + way * dy, stop, side: sense, isOutlined: !isFolded });
		});
		const { x, y, dx, dy, radius } = inOrder[inOrder.length - 1];
		if (!isRound[sense > 0 ? 1 : 0]) Object.assign(loop[loop.length - 1], { side: 0, isOutlined: false });
		else
			for (const [cos, sin] of HALF_CIRCLE) {
				const [u, v] = [middle + sense * share * radius * cos, sense * share * radius * sin];
				loop.push({ x: x - dy * u + dx * v, y: y + dx * u + dy * v, side: sense, isOutlined: true });
			}
	}
	return loop;
}

export function tubeShapes(span: Span, paint: RibbonPaint): Path[] {
	const { ribbon, first, last } = span;
	const { source, sections } = ribbon;
	const stations = stationsOf(span);
	const isRound = [first === 0 && !source.isJoined[0], last === sections.length - 1 && !source.isJoined[1]];
	const middle = sections[(first + last) >> 1];
	const count = source.shading ? clamp(Math.floor(sections[0].radius / RADIUS_PER_LIGHT), 0, MOST_LIGHTS) : 0;

	const tints: Tint[] = [];
	for (let k = first; k <= last; k++) tints.push(paint.tint(ribbon, k, count ? EDGE_TONE : 0));
	const strip = (share: number): Vertex[] => stripLoop(stations, share, isRound, overlapAtCut(ribbon));
	const strips = [stripShapes(strip(1), { fill: gradientThrough(tints, COLOR_TOLERANCE) }, EDGE_TOLERANCE)];
	const clarity = (1 - paint.palette.smoothFogAt(middle.center[2])) * (1 - middle.shadow);
	const fillOpacity = round((WHITE * (source.shading?.light ?? 0) * clarity) / (count + 1), 2);
	for (let light = 1; light <= count; light++) {
		const share = Math.sqrt(1 - light / (count + 0.35)) * 0.8;
		strips.push({
			...stripShapes(strip(share), { fill: '#ffffff', fillOpacity }, LIGHT_TOLERANCE),
			outline: undefined
		});
	}
	return outlined(strips, paint.stroke(ribbon, (first + last) >> 1));
}
