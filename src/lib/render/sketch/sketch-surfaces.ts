// Molecular surfaces in a sketch: the triangles of the coarse mesh, each in one colour and smoothly lit.
import { apply, transpose } from '../../math/mat3';
import type { Isosurface, SurfacePart } from '../../representations/primitives';
import type { Camera } from '../camera/camera';
import { LIGHT } from '../light';
import type { Palette } from '../paint/palette';
import { brightness, projectAll, SHADE_COLOR } from '../surface/seen-part';
import { blend, OPAQUE, type CapsuleRaster } from './capsule-raster';
import { packed } from './plan';

/** The nearest face at each pixel. It is kept from frame to frame. */
let layer = { depths: new Float32Array(0), colors: new Int32Array(0) };
const ON_CAP = -1;

/** The camera's canvas is the raster. `slab` is in its px. */
export function sketchSurface(
	raster: CapsuleRaster,
	{ opacity }: Isosurface,
	{ patches, colors: palette }: SurfacePart,
	camera: Camera,
	slab: { near: number; far: number },
	fog: Palette
): void {
	if (!patches) return;
	const { width, height, pixels } = raster;
	if (layer.depths.length !== pixels.length)
		layer = { depths: new Float32Array(pixels.length), colors: new Int32Array(pixels.length) };
	const { depths, colors } = layer;
	depths.fill(-Infinity);

	const { normals, triangles, owners, openness } = patches.envelope.coarse;
	const points = projectAll(patches.envelope.coarse, camera);
	const [lx, ly, lz] = apply(transpose(camera.rotation), [LIGHT[0], -LIGHT[1], LIGHT[2]]);
	const cosines = openness.map(
		(_, k) => normals[3 * k] * lx + normals[3 * k + 1] * ly + normals[3 * k + 2] * lz
	);
	const shadeAt = (vertex: number, sense: number): number =>
		256 * Math.max(0, 1 - brightness(sense * cosines[vertex], openness[vertex]));
	const [tints, dark] = [palette.map(packed), packed(SHADE_COLOR)];
	const { near, far } = slab;

	for (let k = 0; k < triangles.length; k += 3) {
		const a = 3 * triangles[k];
		const b = 3 * triangles[k + 1];
		const c = 3 * triangles[k + 2];
		const bx = points[b] - points[a];
		const by = points[b + 1] - points[a + 1];
		const cx = points[c] - points[a];
		const cy = points[c + 1] - points[a + 1];
		const area = bx * cy - cx * by;
		if (area === 0 || (area > 0 && near === Infinity)) continue;
		const isCap = area > 0 && patches.cap !== undefined;
		const sense = area > 0 ? -1 : 1;
		const shade = shadeAt(a / 3, sense);
		const shadeU = shadeAt(b / 3, sense) - shade;
		const shadeV = shadeAt(c / 3, sense) - shade;
		const tint = tints[patches.places[owners[a / 3]]];
		const inverse = 1 / area;
		const left = Math.max(0, Math.ceil(points[a] + Math.min(0, bx, cx)));
		const right = Math.min(width - 1, points[a] + Math.max(0, bx, cx));
		const bottom = Math.min(height - 1, points[a + 1] + Math.max(0, by, cy));
		for (let y = Math.max(0, Math.ceil(points[a + 1] + Math.min(0, by, cy))); y <= bottom; y++) {
			const py = y - points[a + 1];
			for (let x = left, at = y * width + left; x <= right; x++, at++) {
				const u = ((x - points[a]) * cy - cx * py) * inverse;
				const v = (bx * py - (x - points[a]) * by) * inverse;
				if (u < -1e-4 || v < -1e-4 || u + v > 1.0001) continue;
				const z = points[a + 2] + u * (points[b + 2] - points[a + 2]) + v * (points[c + 2] - points[a + 2]);
				if (z > near || z <= depths[at]) continue;
				depths[at] = z;
				colors[at] = isCap ? ON_CAP : blend(tint, dark, (shade + u * shadeU + v * shadeV) | 0);
			}
		}
	}

	const [background, cap, cover] = [
		packed(fog.background),
		packed(patches.cap ?? SHADE_COLOR),
		(256 * opacity) | 0
	];
	for (let at = 0; at < pixels.length; at++) {
		if (depths[at] === -Infinity) continue;
		const isCap = colors[at] === ON_CAP;
		const depth = isCap ? near : depths[at];
		if (depth < far || depth < raster.depths[at]) continue;
		const color = blend(isCap ? cap : colors[at], background, (256 * fog.smoothFogAt(depth)) | 0);
		pixels[at] = (cover < 256 ? blend(pixels[at], color, cover) : color) | OPAQUE;
	}
}
