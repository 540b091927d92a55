import { boxesMeet } from '../math/box-grid';
import type { Scene } from '../representations/scene';
import { endOnMarks } from './paint/arrow-shapes';
import { project, scaleAt, type Camera } from './camera/camera';
import { legendGroups } from './text/legends';
import { layOutLabels } from './text/label-layout';
import { labelGroup } from './text/label-shapes';
import { facetGroups } from './paint/facets';
import { surfaceGroups } from './surface/draw-surface';
import { Shadows } from './shadows/shadows';
import { paintOrder } from './solids/paint-order';
import { Painter } from './paint/painter';
import { Palette } from './paint/palette';
import { PathBuilder } from './paint/path-builder';
import { placeBall, placeSolids } from './solids/place-solids';
import { boxAround, reachOf, type Solid } from './solids/solids';
import type { Drawing, Group } from './types';
import { VdwSurface } from './paint/vdw-surface';

/** In Å for each unit of strength, at the back of the molecule. */
const DEPTH_BLUR = 0.04;
const BLUR_STEPS = 7;

function depthRange(solids: readonly Solid[]): { nearest: number; farthest: number } {
	let [nearest, farthest] = [-Infinity, Infinity];
	for (const { from, to } of solids) {
		nearest = Math.max(nearest, from[2], to[2]);
		farthest = Math.min(farthest, from[2], to[2]);
	}
	return { nearest, farthest };
}

/** Paints solids in their order. With depth of field, runs of them share one blur, which only ever lessens. */
function solidGroups(
	ordered: readonly Solid[],
	painter: Painter,
	palette: Palette,
	fullBlur: number,
	shadows: Shadows | undefined
): Group[] {
	const plain = ordered.map((solid) => painter.group(solid));
	const groups = shadows?.castOn(plain, ordered) ?? plain;
	if (!fullBlur) return groups;
	const runs = new Map<number, Group[]>();
	let step = BLUR_STEPS;
	ordered.forEach(({ from, to }, index) => {
		step = Math.min(step, Math.round(BLUR_STEPS * palette.remoteness((from[2] + to[2]) / 2)));
		if (!runs.has(step)) runs.set(step, []);
		runs.get(step)?.push(groups[index]);
	});
	return [...runs].map(([step, shapes]) => ({
		kind: 'group',
		name: `depth${step}`,
		shapes,
		blur: (fullBlur * step) / BLUR_STEPS
	}));
}

function bodyGroups(
	scene: Scene,
	solids: readonly Solid[],
	camera: Camera,
	palette: Palette,
	isDraft: boolean
): Group[] {
	const painter = new Painter(scene.primitives, camera, palette);
	const shadows = scene.hasShadows && !isDraft ? new Shadows(solids, camera.scale, palette) : undefined;
	const paint = (ordered: readonly Solid[]): Group[] =>
		solidGroups(ordered, painter, palette, DEPTH_BLUR * scene.blurStrength * camera.scale, shadows);
	if (!scene.vdw) return paint(paintOrder(solids, isDraft));

	const balls = scene.vdw.spheres
		.map((sphere) => placeBall(sphere, camera))
		.sort((a, b) => a.from[2] - b.from[2]);
	const surface = new VdwSurface(balls, 2 * camera.scale);
	const ordered = paintOrder(
		solids.flatMap((solid) => surface.cut(solid)),
		isDraft
	);
	const late = surface.inFront(ordered);
	const vdwPainter = new Painter(scene.vdw.spheres, camera, palette);
	const spheres: Group = {
		kind: 'group',
		name: 'vdw',
		opacity: scene.vdw.opacity,
		shapes: balls.map((ball) => vdwPainter.group(ball))
	};
	return [...paint(ordered.filter((solid) => !late.has(solid))), spheres, ...paint([...late])];
}

function glowGroups({ glows }: Scene, camera: Camera): Group[] {
	const shapes = glows.map(({ center, radius, color }) => {
		const [x, y] = project(camera, center);
		return { kind: 'circle', center: [x, y], radius: radius * scaleAt(camera, center), fill: color } as const;
	});
	return glows.length ? [{ kind: 'group', name: 'glow', shapes, blur: glows[0].blur * camera.scale }] : [];
}

function traceGroups({ traces }: Scene, camera: Camera): Group[] {
	return traces.map(({ name, points, color, width }) => {
		const path = points.reduce((path, point) => path.to(project(camera, point)), new PathBuilder());
		return {
			kind: 'group',
			name,
			shapes: [path.painted({ stroke: { color, width: width * camera.scale } })]
		};
	});
}

/** A draft, for a view in motion, may get a rare crossing wrong. */
export function draw(scene: Scene, camera: Camera, isDraft = false): Drawing {
	const { width, height } = camera;
	const all = placeSolids(scene, camera);
	const solids = all.filter((solid) =>
		boxesMeet(boxAround(solid, reachOf(solid)), { left: 0, top: 0, right: width, bottom: height })
	);
	const palette = new Palette(scene, camera.scale, camera.depths ?? depthRange(all));
	const labels = layOutLabels(scene, solids, camera, true).map((placed) =>
		labelGroup(placed, scene, palette, project(camera, placed.label.anchor)[2])
	);
	const layers = {
		molecule: [
			...glowGroups(scene, camera),
			...bodyGroups(scene, solids, camera, palette, isDraft),
			...(scene.facets.length ? facetGroups(scene.facets, solids, camera, palette) : [])
		],
		surface: scene.surface ? surfaceGroups(scene.surface, solids, camera, isDraft) : [],
		annotations: [
			...traceGroups(scene, camera),
			...endOnMarks(scene, camera),
			...labels,
			...legendGroups(scene, camera, palette)
		]
	};
	const groups = Object.entries(layers).map(([name, shapes]): Group => ({ kind: 'group', name, shapes }));
	return { width, height, background: scene.isTransparent ? undefined : scene.background, groups };
}
