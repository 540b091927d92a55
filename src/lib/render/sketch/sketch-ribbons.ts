// Ribbons in a sketch: a band has no thickness, and both kinds take longer steps.
import { addScaled, distance, pointAt, sub, type Vec3 } from '../../math/vec3';
import type { Cartoon, Ribbon } from '../../representations/primitives';
import { scaleAt, type Camera } from '../camera/camera';
import type { Palette } from '../paint/palette';
import type { Brush, CapsuleRaster } from './capsule-raster';
import { packed, rampOf } from './plan';

/** In px. */
const SHORTEST_STEP = 7;
const LONGEST_STRIDE = 3;

const rampsOf = new WeakMap<Ribbon, Int32Array[]>();

/** A ramp for each section. Neighbours share one, since a rainbow has thousands of colours. */
function withRamps({ ribbons }: Cartoon): void {
	const coarse = (color: string): string => color.replace(/(\w)\w/g, '$1$1');
	for (const ribbon of ribbons)
		if (!rampsOf.has(ribbon))
			rampsOf.set(
				ribbon,
				ribbon.colors.map((color) => rampOf(coarse(color), ribbon.shading))
			);
}

/** The camera has the raster's scale, and `place` gives a point's place on it. */
export function sketchRibbons(
	raster: CapsuleRaster,
	cartoon: Cartoon,
	camera: Camera,
	place: (point: Vec3) => Vec3,
	palette: Palette,
	brush: Brush
): void {
	withRamps(cartoon);
	brush.lift = 0;
	brush.opacity = (256 * cartoon.opacity) | 0;
	for (const ribbon of cartoon.ribbons) {
		const { centers, band, radius, outline } = ribbon;
		const ramps = rampsOf.get(ribbon) ?? [];
		const last = ramps.length - 1;
		const step = distance(pointAt(centers, 0), pointAt(centers, 1)) * camera.scale;
		const stride = Math.min(LONGEST_STRIDE, Math.ceil(SHORTEST_STEP / step));
		brush.outline = packed(outline?.color ?? ribbon.colors[0]);
		brush.outlineWidth = (outline?.width ?? 0) * camera.scale;
		let before: Vec3[] | undefined;
		for (let next = 0; next < last + stride; next += stride) {
			const k = Math.min(next, last);
			const center = pointAt(centers, k);
			const own = band
				? [-1, 1].map((side) => place(addScaled(center, pointAt(band.across, k), side)))
				: [place(center)];
			brush.ramp = ramps[k];
			brush.fog = (256 * palette.fogAt(own[0][2])) | 0;
			if (before && band) raster.strip(before[0], own[0], before[1], own[1], brush);
			else if (before)
				raster.capsule(...before[0], ...sub(own[0], before[0]), radius * scaleAt(camera, center), brush);
			before = own;
		}
	}
}
