import { addScaled, centroid, pointAt, type Vec3 } from '../../math/vec3';
import { framedRibbons, type Scene } from '../../representations/scene';
import type { Camera } from './camera';
import { legendsSize } from '../text/legends';
import { layOutLabels } from '../text/label-layout';
import { letterPieces } from '../text/letters';
import { placeSolids } from '../solids/place-solids';
import { magnificationAt, toPicture, type View } from './view';

export interface Framing {
	canvasSize: number;
	padding: number;
	zoom: number;
	/** The point to centre on, in the file's frame. Without it, the content is centred. */
	focus?: Vec3;
	/** In px, for the text of legends and captions. */
	leastFont?: number;
}

/** In shares of the canvas size. */
const KEY_FONT_SIZE = 0.028;

/** In Å. A close-up leaves room to see the ribbons that its residues hang on. */
const BACKDROP = { margin: 1.1, leastRadius: 6.5 };

/** A box in the picture, in Å. */
export class Bounds {
	readonly min = [Infinity, Infinity, Infinity];
	readonly max = [-Infinity, -Infinity, -Infinity];

	include(point: readonly number[], reach = 0): void {
		point.forEach((value, axis) => {
			this.min[axis] = Math.min(this.min[axis], value - reach);
			this.max[axis] = Math.max(this.max[axis], value + reach);
		});
	}
}

/** Calls `visit` with balls that together hold all of a scene but its text. */
export function forEachExtent(scene: Scene, visit: (center: Vec3, reach: number) => void): void {
	for (const primitive of [...scene.primitives, ...(scene.vdw?.spheres ?? [])]) {
		const reach = primitive.radius + (primitive.kind === 'letter' ? 0 : (primitive.outline?.width ?? 0) / 2);
		if (primitive.kind !== 'stick') visit(primitive.center, reach);
		else
			for (const { point, inset } of primitive.ends)
				visit(
					point,
					Math.max(reach + (inset ? 0 : Math.abs(primitive.shift ?? 0)), primitive.head?.radius ?? 0)
				);
	}
	for (const { centers, radius, band, outline } of framedRibbons(scene)) {
		for (let k = 0; 3 * k < centers.length; k++) {
			const reach = radius + (outline?.width ?? 0);
			if (!band) visit(pointAt(centers, k), reach);
			else
				for (const side of [-1, 1])
					visit(addScaled(pointAt(centers, k), pointAt(band.across, k), side), reach);
		}
	}
	if (scene.closeUp && scene.cartoon) {
		const { main, others } = scene.closeUp;
		for (const point of others) visit(point, BACKDROP.margin);
		visit(centroid(main), BACKDROP.leastRadius);
	}
	for (const { center, radius, blur } of scene.glows) visit(center, radius + blur);
	for (const { parts, outline } of scene.surfaces) {
		const rim = (outline?.width ?? 0) / 2;
		for (const { coarse } of parts)
			for (let vertex = 0; vertex < coarse.positions.length / 3; vertex++)
				visit(pointAt(coarse.positions, vertex), rim);
	}
	for (const { points } of scene.facets) for (const point of points) visit(point, 0);
}

export function cameraFor(
	{ min, max }: Bounds,
	scene: Scene,
	view: View,
	{ canvasSize, padding, zoom, focus, leastFont = 0 }: Framing
): Camera {
	const middle: Vec3 = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
	const center = focus ? toPicture(view, focus) : middle;
	const [across, up] = [0, 1].map(
		(axis) => 2 * Math.max(max[axis] - center[axis], center[axis] - min[axis], 1e-3)
	);
	const fontSize = Math.max(KEY_FONT_SIZE * canvasSize, leastFont);
	const room = canvasSize - 2 * padding;
	const legends = legendsSize(scene.legends, fontSize);
	const legendsWidth = Math.min(legends.width, room / 2);
	const fitting = Math.min((room - legendsWidth) / across, room / up);
	const side = (fitted: number, least = 0): number =>
		Math.max(
			1,
			Math.min(
				canvasSize,
				Math.ceil(Math.max(fitted * zoom + Math.max(0, room * (1 - zoom)), least) + 2 * padding - 1e-6)
			)
		);
	return {
		...view,
		center,
		scale: zoom * fitting,
		width: side(across * fitting + legendsWidth),
		height: side(up * fitting, legends.height),
		legends: legendsWidth ? { width: legendsWidth, fontSize, margin: padding } : undefined
	};
}

/** Text scales with the molecule, so where it goes on a trial canvas is where it will go. */
export const trialCamera = (view: View): Camera => ({
	...view,
	center: [0, 0, 0],
	scale: 100,
	width: 0,
	height: 0
});

export function boundsOf(scene: Scene, view: View): Bounds {
	const bounds = new Bounds();
	forEachExtent(scene, (center, reach) =>
		bounds.include(toPicture(view, center), reach * magnificationAt(view, center))
	);
	if (bounds.min[0] > bounds.max[0]) bounds.include([0, 0, 0], 1);
	const letters = scene.primitives.filter((primitive) => primitive.kind === 'letter');
	if (scene.labels.length || letters.length) {
		const trial = trialCamera(view);
		const solids = scene.labels.some(({ pin }) => !pin) ? placeSolids(scene, trial) : [];
		const boxes = [
			...layOutLabels(scene, solids, trial, false),
			...letters.flatMap((letter) => letterPieces(letter, trial))
		];
		for (const { box } of boxes) {
			bounds.include([box.left / trial.scale, -box.top / trial.scale]);
			bounds.include([box.right / trial.scale, -box.bottom / trial.scale]);
		}
	}
	return bounds;
}

/** The longer side is the canvas size; the other is cropped to the content, with the same margin. */
export function fitCamera(scene: Scene, view: View, framing: Framing): Camera {
	return cameraFor(boundsOf(scene, view), scene, view, framing);
}
