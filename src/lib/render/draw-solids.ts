import { boxesMeet } from '../math/box-grid';
import { pointAt } from '../math/vec3';
import { hasEllipsoids, type Scene } from '../representations/scene';
import { endOnMarks } from './paint/arrow-shapes';
import { envelopeDepths, project, scaleAt, type Camera } from './camera/camera';
import { legendGroups } from './text/legends';
import { layOutLabels } from './text/label-layout';
import { labelGroup } from './text/label-shapes';
import { paintOrder } from './solids/paint-order';
import { Painter, type PaintEllipsoid } from './paint/painter';
import { Palette } from './paint/palette';
import { PathBuilder } from './paint/path-builder';
import { placeSolids } from './solids/place-solids';
import { boxAround, reachOf, type Solid } from './solids/solids';
import type { Drawing, Group } from './types';
import type { Layer } from './visibility/composite';

/** In Å for each unit of strength, at the back of the molecule. */
const DEPTH_BLUR = 0.04;
const BLUR_STEPS = 7;

function depthRange(
	solids: readonly Solid[],
	scene: Scene,
	camera: Camera
): { nearest: number; farthest: number } {
	let [nearest, farthest] = [-Infinity, Infinity];
	for (const { from, to } of solids) {
		nearest = Math.max(nearest, from[2], to[2]);
		farthest = Math.min(farthest, from[2], to[2]);
	}
	for (const { centers } of scene.cartoon?.ribbons ?? []) {
		for (let k = 0; 3 * k < centers.length; k += 2) {
			const depth = project(camera, pointAt(centers, k))[2];
			nearest = Math.max(nearest, depth);
			farthest = Math.min(farthest, depth);
		}
	}
	for (const depth of envelopeDepths(scene, camera)) {
		nearest = Math.max(nearest, depth);
		farthest = Math.min(farthest, depth);
	}
	return { nearest, farthest };
}

/** With depth of field, runs of layers share one blur, which only ever lessens. */
function blurredRuns(layers: readonly Layer[], palette: Palette, fullBlur: number): Group[] {
	if (!fullBlur) return layers.map(({ group }) => group);
	const runs = new Map<number, Group[]>();
	let step = BLUR_STEPS;
	for (const { group, depth } of layers) {
		step = Math.min(step, blurStep(palette, depth));
		if (!runs.has(step)) runs.set(step, []);
		runs.get(step)?.push(group);
	}
	return [...runs].map(([step, shapes]) => ({
		kind: 'group',
		name: `depth${step}`,
		shapes,
		blur: (fullBlur * step) / BLUR_STEPS
	}));
}

const blurStep = (palette: Palette, depth: number): number =>
	Math.min(BLUR_STEPS, Math.round(BLUR_STEPS * palette.remoteness(depth)));

/** The solids from back to front, each as it is painted alone. */
export interface PaintedSolids {
	solids: readonly Solid[];
	layers: Layer[];
	palette: Palette;
}

/** Gives everything that has a depth, from back to front: first the molecule, and then its surface. */
type AddBodies = (painted: PaintedSolids) => readonly [Layer[], Layer[]];

function bodyGroups(
	scene: Scene,
	solids: readonly Solid[],
	camera: Camera,
	palette: Palette,
	addBodies: AddBodies,
	paintEllipsoid?: PaintEllipsoid
): { molecule: Group[]; surface: Group[] } {
	const painter = new Painter(scene.primitives, camera, palette, paintEllipsoid);
	const layers = solids.map((solid) => ({
		group: painter.group(solid),
		depth: (solid.from[2] + solid.to[2]) / 2
	}));
	const [molecule, surface] = addBodies({ solids, layers, palette });
	const fullBlur = DEPTH_BLUR * scene.blurStrength * camera.scale;
	return {
		molecule: blurredRuns(molecule, palette, fullBlur),
		surface: surface.map(({ group, depth }) => ({
			...group,
			blur: (fullBlur * blurStep(palette, depth)) / BLUR_STEPS
		}))
	};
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

/** Whether `drawSolids` alone draws all of it. */
export const hasOnlySolids = (scene: Scene): boolean =>
	!scene.facets.length &&
	!scene.cartoon &&
	!scene.vdw &&
	!scene.surfaces.length &&
	!scene.slab &&
	!scene.hasShadows &&
	!hasEllipsoids(scene);

/** The solids and their annotations. draw.ts adds the other bodies, whose code a first figure does not wait for. */
export function drawSolids(
	scene: Scene,
	camera: Camera,
	isDraft = false,
	addBodies: AddBodies = ({ layers }) => [layers, []],
	paintEllipsoid?: PaintEllipsoid
): Drawing {
	const { width, height } = camera;
	const all = placeSolids(scene, camera);
	const solids = all.filter((solid) =>
		boxesMeet(boxAround(solid, reachOf(solid)), { left: 0, top: 0, right: width, bottom: height })
	);
	const palette = new Palette(scene, camera.scale, camera.depths ?? depthRange(all, scene, camera));
	const labels = layOutLabels(scene, solids, camera, true).map((placed) =>
		labelGroup(placed, scene, palette, project(camera, placed.label.anchor)[2])
	);
	const { molecule, surface } = bodyGroups(
		scene,
		paintOrder(solids, isDraft),
		camera,
		palette,
		addBodies,
		paintEllipsoid
	);
	const layers = {
		molecule: [...glowGroups(scene, camera), ...molecule],
		surface,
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
