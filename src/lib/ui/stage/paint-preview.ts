// A view in motion. A small scene is painted as the shapes of its SVG; a large one is sketched.
import { paintCanvas } from '$lib/export/canvas';
import { turnedPage } from '$lib/page/draw-page';
import { drawingOf } from '$lib/pipeline/drawing';
import type { Composition } from '$lib/pipeline/composition';
import type { Camera } from '$lib/render/camera/camera';
import { CapsuleRaster } from '$lib/render/sketch/capsule-raster';
import { canSketch, packed } from '$lib/render/sketch/plan';
import { sketch } from '$lib/render/sketch/sketch';
import type { Point } from '$lib/render/types';
import type { Scene } from '$lib/representations/scene';

/** Of spheres and sticks. What is translucent loses its depth in a sketch, so such a scene holds out longer. */
const MOST_DRAWN = { opaque: 150, translucent: 1200 };
/** Of each kind, over a sketch. More are left out until the view rests. */
const MOST_EXTRAS = { labels: 60, others: 1500 };
/** A sketch costs by the pixel. */
const MOST_SKETCHED_PIXELS = 1.5e6;

let raster: CapsuleRaster | undefined;

const isMolecular = ({ parts }: Scene['surfaces'][number]): boolean => parts.some(({ patches }) => patches);

function isLarge(scenes: readonly Scene[]): boolean {
	const isTranslucent = scenes.some(({ surfaces, vdw, facets }) => vdw ?? surfaces.length + facets.length);
	const count = scenes.reduce((sum, { primitives }) => sum + primitives.length, 0);
	return (
		scenes.some(({ cartoon, surfaces }) => cartoon ?? surfaces.some(isMolecular)) ||
		count > MOST_DRAWN[isTranslucent ? 'translucent' : 'opaque']
	);
}

/** What a sketch leaves to be drawn over it. */
function extrasOf(scene: Scene): Scene {
	const few = <Item>(items: Item[], most = MOST_EXTRAS.others): Item[] => (items.length > most ? [] : items);
	return {
		...scene,
		primitives: few(scene.primitives.filter((primitive) => !canSketch(primitive))),
		labels: few(scene.labels, MOST_EXTRAS.labels),
		facets: few(scene.facets),
		vdw: few(scene.vdw?.spheres ?? []).length ? scene.vdw : undefined,
		cartoon: undefined,
		surfaces: scene.surfaces.filter((surface) => !isMolecular(surface)),
		glows: []
	};
}

/**
 * Paints on the whole of a canvas, which it gives the camera's size at about `pixelRatio`. A page keeps its layout,
 * in the middle: its first panel is turned and scaled as the camera says, and the others follow, unless `only` one turns.
 */
export function paintPreview(
	canvas: HTMLCanvasElement,
	{ scene, camera, page: resting }: Omit<Composition, 'warnings'>,
	pixelRatio: number,
	only?: number
): void {
	const page = resting && turnedPage(resting, camera.rotation, only);
	const isSketched = isLarge(page?.panels.map((panel) => panel.scene) ?? [scene]);
	const affordable = Math.max(1, Math.sqrt(MOST_SKETCHED_PIXELS / (camera.width * camera.height)));
	const ratio = isSketched ? Math.min(pixelRatio, affordable) : pixelRatio;
	const [width, height] = [camera.width, camera.height].map((side) => Math.round(side * ratio));
	if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
	const context = canvas.getContext('2d');
	if (!context || !width || !height) return;

	const scale = page ? (ratio * camera.scale) / page.panels[0].camera.scale : ratio;
	const [left, top] = page ? [(width - scale * page.width) / 2, (height - scale * page.height) / 2] : [0, 0];
	context.reset();
	context.setTransform(scale, 0, 0, scale, left, top);
	if (!isSketched) return paintCanvas(context, drawingOf({ scene, camera, page }, true));

	const pixels = (raster =
		raster?.width === width && raster.height === height ? raster : new CapsuleRaster(width, height));
	pixels.clear(packed(scene.background));
	const sketched = (own: Scene, view: Camera, [x, y]: Point): { scene: Scene; camera: Camera } => ({
		scene: extrasOf(own),
		camera: { ...view, depths: sketch(pixels, own, view, scale, [left + scale * x, top + scale * y]) }
	});
	const panels = page?.panels.map((panel) => ({
		...panel,
		...sketched(panel.scene, panel.camera, panel.corner)
	}));
	const extras =
		page && panels ? { scene, camera, page: { ...page, panels } } : sketched(scene, camera, [0, 0]);
	context.putImageData(new ImageData(new Uint8ClampedArray(pixels.pixels.buffer), width, height), 0, 0);
	paintCanvas(context, drawingOf(extras, true));
}
