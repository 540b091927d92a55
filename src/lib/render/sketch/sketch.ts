// A large scene's spheres and sticks, roughly and fast, for a view in motion.
import { pointAt, type Vec3 } from '../../math/vec3';
import type { Stick, StickEnd } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { envelopeDepths, project, scaleAt, slabDepths, type Camera } from '../camera/camera';
import { cutToSlab } from '../camera/slab';
import { layDashes } from '../solids/dashes';
import { placeEllipsoid } from '../solids/ellipsoids';
import { Palette } from '../paint/palette';
import { withClearView } from '../ribbons/clear-view';
import type { Point } from '../types';
import type { Brush, CapsuleRaster } from './capsule-raster';
import { planOf, type Item } from './plan';
import { sketchRibbons } from './sketch-ribbons';
import { sketchSurface } from './sketch-surfaces';

const DEPTH_LAYERS = 4096;
/** In radii. It puts a sphere's rim before the sticks that leave it sideways, as the drawing does. */
const SPHERE_LIFT = 0.3;
const ON_TOP = 1e5;

/** Indices from back to front, by a counting sort. */
function byDepth(depths: Float32Array, farthest: number, nearest: number): Int32Array {
	const toLayer = (DEPTH_LAYERS - 1) / (nearest - farthest || 1);
	const layers = new Int32Array(depths.length);
	const starts = new Int32Array(DEPTH_LAYERS + 1);
	for (let k = 0; k < depths.length; k++)
		starts[(layers[k] = Math.max(0, (depths[k] - farthest) * toLayer) | 0) + 1]++;
	for (let layer = 0; layer < DEPTH_LAYERS; layer++) starts[layer + 1] += starts[layer];
	const order = new Int32Array(depths.length);
	for (let k = 0; k < depths.length; k++) order[starts[layers[k]]++] = k;
	return order;
}

/** In Å. Dashes start at an atom's surface and all sticks keep off a letter; the depth buffer trims the rest. */
const shortfall = ({ dashes }: Stick, { inset = 0, anchor }: StickEnd): number =>
	anchor && (dashes || anchor.kind === 'letter') ? Math.max(inset, anchor.radius) : inset;

/** `at` holds x, y, z and the px for each Å of every point. */
function paintStick(raster: CapsuleRaster, at: Float32Array, item: Item, stick: Stick, brush: Brush): void {
	const { ramps } = item;
	const a = 4 * item.from;
	const b = 4 * item.to;
	const dx = at[b] - at[a];
	const dy = at[b + 1] - at[a + 1];
	const dz = at[b + 2] - at[a + 2];
	const scale = (at[a + 3] + at[b + 3]) / 2;
	const seen = Math.sqrt(dx * dx + dy * dy) + 1e-6;
	const t = 4 * item.toward;
	const isFlipped = t >= 0 && dx * (at[t + 1] - at[a + 1]) < dy * (at[t] - at[a]);
	const shift = ((isFlipped ? -scale : scale) * (stick.shift ?? 0)) / seen;
	const radius = stick.radius * scale;
	/** Between two shares of its length. */
	const piece = (start: number, end: number): void => {
		const length = end - start;
		brush.ramp = ramps[start + end > 1 ? 1 : 0];
		raster.capsule(
			at[a] - dy * shift + start * dx,
			at[a + 1] + dx * shift + start * dy,
			at[a + 2] + start * dz,
			length * dx,
			length * dy,
			length * dz,
			radius,
			brush
		);
	};
	const perAngstrom = scale / Math.sqrt(seen * seen + dz * dz);
	const start = shortfall(stick, stick.ends[0]) * perAngstrom;
	const end = 1 - shortfall(stick, stick.ends[1]) * perAngstrom;
	if (stick.dashes) {
		const pattern = { ...stick.dashes, dash: stick.dashes.dash * scale, gap: stick.dashes.gap * scale };
		for (const [from, to] of layDashes((end - start) * seen, pattern)) {
			const cap = Math.min(radius, (to - from) / 2);
			piece(start + (from + cap) / seen, start + (to - cap) / seen);
		}
	} else if (ramps[0] === ramps[1]) piece(start, end);
	else {
		piece(start, 0.5);
		piece(0.5, end);
	}
}

/** The camera's canvas is magnified, and has its top left corner at `corner` of the raster. Gives the depths that its fog spans. */
export function sketch(
	raster: CapsuleRaster,
	whole: Scene,
	camera: Camera,
	magnification: number,
	corner: Point
): NonNullable<Camera['depths']> {
	const scene = cutToSlab(whole, camera);
	const { points, items } = planOf(scene);
	const { cartoon } = withClearView(scene, camera);
	const at = new Float32Array(4 * points.length);
	let [nearest, farthest] = [-Infinity, Infinity];
	const onRaster = (point: Vec3): Vec3 => {
		const [x, y, z] = project(camera, point);
		// A pixel's centre is half a pixel from its corner.
		return [x * magnification + corner[0] - 0.5, y * magnification + corner[1] - 0.5, z * magnification];
	};
	for (const { centers } of cartoon?.ribbons ?? []) {
		const depth = onRaster(pointAt(centers, 0))[2];
		[nearest, farthest] = [Math.max(nearest, depth), Math.min(farthest, depth)];
	}
	for (const depth of envelopeDepths(scene, camera))
		[nearest, farthest] = [
			Math.max(nearest, depth * magnification),
			Math.min(farthest, depth * magnification)
		];
	points.forEach((point, k) => {
		at.set(onRaster(point), 4 * k);
		at[4 * k + 3] = scaleAt(camera, point) * magnification;
		nearest = Math.max(nearest, at[4 * k + 2]);
		farthest = Math.min(farthest, at[4 * k + 2]);
	});
	const depths = new Float32Array(items.length);
	items.forEach(({ from, to }, k) => (depths[k] = (at[4 * from + 2] + at[4 * to + 2]) / 2));

	const scale = camera.scale * magnification;
	const palette = new Palette(scene, scale, { nearest, farthest });
	const brush: Brush = {
		ramp: new Int32Array(0),
		outline: 0,
		outlineWidth: 0.5,
		lift: 0.5,
		fog: 0,
		opacity: 256
	};
	for (const k of byDepth(depths, farthest, nearest)) {
		const item = items[k];
		const { primitive } = item;
		brush.outline = item.outline;
		brush.outlineWidth = (primitive.outline?.width ?? 0) * scale;
		brush.fog = (256 * palette.fogAt(depths[k])) | 0;
		brush.opacity = (256 * (primitive.opacity ?? 1)) | 0;
		brush.lift = 0;
		if (primitive.kind === 'stick') {
			paintStick(raster, at, item, primitive, brush);
			continue;
		}
		const a = 4 * item.from;
		const radius = primitive.radius * at[a + 3];
		brush.ramp = item.ramps[0];
		brush.lift = primitive.onTop ? ON_TOP : primitive.isJoint ? 0 : SPHERE_LIFT * radius;
		const { center, ellipsoid } = primitive;
		if (ellipsoid) {
			const placed = placeEllipsoid(center, ellipsoid.axes, { ...camera, scale });
			raster.ellipsoid([at[a], at[a + 1], at[a + 2]], placed, ellipsoid.marks === 'octant', brush);
		} else raster.capsule(at[a], at[a + 1], at[a + 2], 0, 0, 0, radius, brush);
	}
	if (cartoon) sketchRibbons(raster, cartoon, { ...camera, scale }, onRaster, palette, brush);
	const [width, height] = [camera.width - (camera.legends?.width ?? 0), camera.height].map(
		(side, axis) => side * magnification + 2 * corner[axis] - 1
	);
	const ofRaster = { ...camera, scale, width, height, legends: undefined };
	for (const surface of scene.surfaces)
		for (const part of surface.parts)
			sketchSurface(raster, surface, part, ofRaster, slabDepths(scene, ofRaster), palette);
	return { nearest: nearest / magnification, farthest: farthest / magnification };
}
