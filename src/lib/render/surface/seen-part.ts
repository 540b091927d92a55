import type { Box } from '../../math/box-grid';
import { apply, transpose } from '../../math/mat3';
import { gapToSphere, type EnvelopeMesh, type Mesh } from '../../math/mesh';
import { pointAt } from '../../math/vec3';
import type { SurfacePart } from '../../representations/primitives';
import { project, type Camera, type SlabDepths } from '../camera/camera';
import { Bins } from '../bodies/bins';
import { LIGHT } from '../light';

/** What a ray from the eye meets. One object is filled again and again. */
export class Hit {
	depth = -Infinity;
	/** From 0 in full shade to 1 at the highlight. */
	light = 0;
	/** Its place among the part's colours. */
	band = 0;
}

/** The band of a hit on the cap that closes a cut surface. */
export const CAP_BAND = 255;
export const SHADE_COLOR = '#000000';

/** Of a molecular surface, from the cosine of the angle to the light. Clefts get less of it, and 1 is the plain colour. */
export function brightness(cosine: number, openness: number): number {
	const facing = Math.max(0, cosine);
	const fourth = facing * facing * facing * facing;
	const sheen = fourth * fourth * fourth * fourth;
	return (0.6 + 0.44 * cosine + 0.1 * sheen) * (0.42 + 0.58 * openness);
}

export function projectAll({ positions }: Mesh, camera: Camera): Float32Array {
	const points = new Float32Array(positions.length);
	if (camera.perspective) {
		for (let k = 0; k < points.length; k += 3) points.set(project(camera, pointAt(positions, k / 3)), k);
		return points;
	}
	const origin = project(camera, [0, 0, 0]);
	camera.rotation.forEach(([x, y, z], axis) => {
		const scale = axis === 1 ? -camera.scale : camera.scale;
		for (let k = 0; k < points.length; k += 3)
			points[k + axis] =
				origin[axis] + scale * (x * positions[k] + y * positions[k + 1] + z * positions[k + 2]);
	});
	return points;
}

/** One part of a surface in the camera's frame, which tells exactly what lies under any point of the picture. */
export class SeenPart {
	readonly points: Float32Array;
	/** Cut to the canvas. */
	readonly box: Box;
	/** The least and the greatest depth. */
	readonly back: number = Infinity;
	readonly front: number = -Infinity;
	private readonly normals: Float32Array;
	private readonly envelopeMesh?: EnvelopeMesh;
	/** The corners of the triangles that can be seen, as offsets into `points`. */
	private readonly corners: Int32Array;
	private readonly bins: Bins;
	/** The light's and the eye's directions in the file's frame. */
	private readonly light: readonly number[];
	private readonly eye: readonly number[];

	constructor(
		readonly part: SurfacePart,
		isDraft: boolean,
		camera: Camera,
		canvas: Box,
		private readonly slab: SlabDepths
	) {
		const mesh = part[isDraft ? 'coarse' : 'mesh'];
		this.envelopeMesh = part.patches?.envelope[isDraft ? 'coarse' : 'mesh'];
		const points = (this.points = projectAll(mesh, camera));
		for (let k = 2; k < points.length; k += 3) {
			this.back = Math.min(this.back, points[k]);
			this.front = Math.max(this.front, points[k]);
		}
		const isOpen = part.isOpen || this.front > slab.near;
		[this.back, this.front] = [Math.max(this.back, slab.far), Math.min(this.front, slab.near)];
		const { triangles } = mesh;
		const corners = new Int32Array(triangles.length);
		const bounds = new Float32Array((4 * triangles.length) / 3);
		let count = 0;
		let left = Infinity;
		let right = -Infinity;
		let top = Infinity;
		let bottom = -Infinity;
		for (let k = 0; k < triangles.length; k += 3) {
			const a = 3 * triangles[k];
			const b = 3 * triangles[k + 1];
			const c = 3 * triangles[k + 2];
			const area =
				(points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
				(points[c] - points[a]) * (points[b + 1] - points[a + 1]);
			// y points down, so the front runs clockwise. The back shows only through an opening.
			if (area === 0 || (area > 0 && !isOpen)) continue;
			if (Math.min(points[a + 2], points[b + 2], points[c + 2]) > slab.near) continue;
			corners[3 * count] = a;
			corners[3 * count + 1] = b;
			corners[3 * count + 2] = c;
			left = Math.min(left, (bounds[4 * count] = Math.min(points[a], points[b], points[c])));
			right = Math.max(right, (bounds[4 * count + 1] = Math.max(points[a], points[b], points[c])));
			top = Math.min(top, (bounds[4 * count + 2] = Math.min(points[a + 1], points[b + 1], points[c + 1])));
			bottom = Math.max(
				bottom,
				(bounds[4 * count + 3] = Math.max(points[a + 1], points[b + 1], points[c + 1]))
			);
			count++;
		}
		this.box = {
			left: Math.max(left, canvas.left),
			right: Math.min(right, canvas.right),
			top: Math.max(top, canvas.top),
			bottom: Math.min(bottom, canvas.bottom)
		};
		if (!this.isOnCanvas) this.box = { left: 0, right: 0, top: 0, bottom: 0 };
		const { box } = this;
		this.bins = new Bins(
			box,
			Math.max(2, Math.sqrt(((box.right - box.left) * (box.bottom - box.top)) / (count + 1))),
			bounds.subarray(0, 4 * count)
		);
		[this.corners, this.normals, this.eye] = [corners, mesh.normals, camera.rotation[2]];
		this.light = apply(transpose(camera.rotation), [LIGHT[0], -LIGHT[1], LIGHT[2]]);
	}

	get isOnCanvas(): boolean {
		return this.box.left < this.box.right && this.box.top < this.box.bottom;
	}

	/** The nearest depth under a point, or −∞. With `hit`, also what is seen there. */
	depthAt(x: number, y: number, hit?: Hit): number {
		const { points, corners, bins } = this;
		const { near, far } = this.slab;
		const bin = bins.binAt(x, y);
		let depth = -Infinity;
		let found = -1;
		let foundU = 0;
		let foundV = 0;
		let isInside = false;
		for (let k = bins.starts[bin]; k < bins.starts[bin + 1]; k++) {
			const at = 3 * bins.items[k];
			const a = corners[at];
			const b = corners[at + 1];
			const c = corners[at + 2];
			const px = x - points[a];
			const py = y - points[a + 1];
			const bx = points[b] - points[a];
			const by = points[b + 1] - points[a + 1];
			const cx = points[c] - points[a];
			const cy = points[c + 1] - points[a + 1];
			const inverse = 1 / (bx * cy - cx * by);
			const u = (px * cy - cx * py) * inverse;
			const v = (bx * py - px * by) * inverse;
			if (u < -1e-6 || v < -1e-6 || u + v > 1 + 1e-6) continue;
			const z = points[a + 2] + u * (points[b + 2] - points[a + 2]) + v * (points[c + 2] - points[a + 2]);
			if (z <= depth || z > near) continue;
			isInside = inverse > 0;
			depth = z;
			found = at;
			foundU = u;
			foundV = v;
		}
		if (isInside && this.part.patches?.cap) {
			depth = near;
			if (hit) [hit.light, hit.band] = [1, CAP_BAND];
		} else if (depth < far) depth = -Infinity;
		else if (hit && found >= 0) this.describe(found, foundU, foundV, isInside, hit);
		if (hit) hit.depth = depth;
		return depth;
	}

	/** Of the spheres that own a triangle's corners the nearest decides, so a patch's edge is a smooth curve. */
	private patchAt({ positions: p, owners }: EnvelopeMesh, at: number, u: number, v: number): number {
		const { corners, part } = this;
		if (!part.patches) return 0;
		const { places, envelope } = part.patches;
		const a = corners[at];
		const b = corners[at + 1];
		const c = corners[at + 2];
		let band = places[owners[a / 3]];
		if (band === places[owners[b / 3]] && band === places[owners[c / 3]]) return band;
		const [x, y, z] = [0, 1, 2].map((k) => p[a + k] + u * (p[b + k] - p[a + k]) + v * (p[c + k] - p[a + k]));
		let least = Infinity;
		for (const corner of [a, b, c]) {
			const gap = gapToSphere(envelope.spheres, owners[corner / 3], x, y, z);
			if (gap < least) [least, band] = [gap, places[owners[corner / 3]]];
		}
		return band;
	}

	private describe(at: number, u: number, v: number, isInside: boolean, hit: Hit): void {
		const { normals, corners, light, eye, envelopeMesh } = this;
		const a = corners[at];
		const b = corners[at + 1];
		const c = corners[at + 2];
		const w = 1 - u - v;
		const x = w * normals[a] + u * normals[b] + v * normals[c];
		const y = w * normals[a + 1] + u * normals[b + 1] + v * normals[c + 1];
		const z = w * normals[a + 2] + u * normals[b + 2] + v * normals[c + 2];
		const facing = x * eye[0] + y * eye[1] + z * eye[2];
		const isBack = this.part.isOpen ? facing < -0.2 : isInside;
		const length = (isBack ? -1 : 1) * (Math.sqrt(x * x + y * y + z * z) || 1);
		const cosine = (x * light[0] + y * light[1] + z * light[2]) / length;
		if (envelopeMesh) {
			const { openness } = envelopeMesh;
			hit.light = brightness(cosine, w * openness[a / 3] + u * openness[b / 3] + v * openness[c / 3]);
			hit.band = this.patchAt(envelopeMesh, at, u, v);
			return;
		}
		// Even in the angle from the light, so that the steps of tone are evenly spread.
		hit.light = 1 - Math.sqrt(Math.max(0, 1.002 - cosine) / 1.5);
		const { bands } = this.part;
		if (bands) hit.band = w * bands[a / 3] + u * bands[b / 3] + v * bands[c / 3];
	}
}
