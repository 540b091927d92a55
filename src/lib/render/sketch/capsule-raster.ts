// Lit capsules as pixels, with a depth buffer. For thousands of small shapes it is many times quicker than a canvas.
import { apply } from '../../math/mat3';
import { cross, sub, unit, type Vec3 } from '../../math/vec3';
import { LIGHT } from '../light';
import { LIGHT_REACH } from '../paint/palette';
import type { PlacedEllipsoid } from '../solids/ellipsoids';

/** Of a ramp, which runs with the square of the distance from the highlight. */
export const RAMP_STEPS = 128;

/** Colours are packed as 0xBBGGRR. One object serves every capsule in turn. */
export interface Brush {
	ramp: Int32Array;
	outline: number;
	/** In px, as is `lift`, which is added to the depth. */
	outlineWidth: number;
	lift: number;
	/** Both from 0 to 256. */
	fog: number;
	opacity: number;
}

/** About the share of an octant that its hatching covers. */
const OCTANT_INK = 0.3;
export const OPAQUE = 0xff000000 | 0;
const [LIGHT_X, LIGHT_Y] = LIGHT;
const TO_RAMP = (RAMP_STEPS - 1) / LIGHT_REACH ** 2;

/** `share` is from 0 to 256. Red and blue are mixed in one step. */
export function blend(color: number, other: number, share: number): number {
	const rest = 256 - share;
	const redBlue = (Math.imul(color & 0xff00ff, rest) + Math.imul(other & 0xff00ff, share)) >>> 8;
	const green = ((color & 0xff00) * rest + (other & 0xff00) * share) >> 8;
	return (redBlue & 0xff00ff) | (green & 0xff00);
}

export class CapsuleRaster {
	/** As bytes these are red, green, blue and alpha, on the little-endian machines that browsers run on. */
	readonly pixels: Int32Array<ArrayBuffer>;
	readonly depths: Float32Array;
	private background = 0;

	constructor(
		readonly width: number,
		readonly height: number
	) {
		this.pixels = new Int32Array(width * height);
		this.depths = new Float32Array(width * height);
	}

	clear(background: number): void {
		this.background = background;
		this.pixels.fill(background | OPAQUE);
		this.depths.fill(-Infinity);
	}

	/** With its principal ellipses, and if it `isCut` a darker octant. */
	ellipsoid([x0, y0, z0]: Vec3, ellipsoid: PlacedEllipsoid, isCut: boolean, brush: Brush): void {
		const { width, height, pixels, depths, background } = this;
		const { ramp, outlineWidth, fog, opacity, lift } = brush;
		const { u, v, w, eye, toSphere } = ellipsoid;
		const outline = blend(brush.outline, background, fog);
		const [right, down] = [apply(toSphere, u), apply(toSphere, v)];
		const [perU, perV, shear] = [1 / u[0], 1 / v[1], u[1] / u[0] / v[1]];
		const margin = outlineWidth / 2 + 0.5;
		const [across, up] = [u[0] + margin, Math.sqrt(u[1] ** 2 + v[1] ** 2) + margin];
		const radius = Math.sqrt(u[0] * v[1]);

		for (let y = Math.max(0, Math.ceil(y0 - up)); y <= Math.min(height - 1, y0 + up); y++) {
			for (let x = Math.max(0, Math.ceil(x0 - across)); x <= Math.min(width - 1, x0 + across); x++) {
				const s = (x - x0) * perU;
				const t = (y - y0) * perV - (x - x0) * shear;
				const square = s * s + t * t + 1e-9;
				// In px, by the slope of `square`.
				const outside =
					(square - Math.sqrt(square)) / Math.sqrt((s * perU - t * shear) ** 2 + (t * perV) ** 2 + 1e-18);
				if (outside >= margin) continue;
				const at = y * width + x;
				const rise = square < 1 ? Math.sqrt(1 - square) : 0;
				const depth = z0 + lift + u[2] * s + v[2] * t + w[2] * rise;
				if (depth < depths[at]) continue;

				let nearestPlane = 1;
				let isInOctant = isCut;
				for (let k = 0; k < 3; k++) {
					const along = s * right[k] + t * down[k] + rise * eye[k];
					nearestPlane = Math.min(nearestPlane, Math.abs(along));
					isInOctant &&= along * eye[k] > 0;
				}
				const step = (((s - LIGHT_X) ** 2 + (t - LIGHT_Y) ** 2) * TO_RAMP) | 0;
				const lit = blend(ramp[step < RAMP_STEPS ? step : RAMP_STEPS - 1], background, fog);
				const nearLine = Math.max(outside + margin, (0.6 * outlineWidth) / 2 + 0.5 - nearestPlane * radius);
				const ink = Math.max(Math.min(1, outlineWidth, nearLine), isInOctant ? OCTANT_INK : 0);
				const color = blend(lit, outline, (256 * ink) | 0);
				const cover = (opacity * Math.min(1, margin - outside)) | 0;
				pixels[at] = (cover < 256 ? blend(pixels[at], color, cover) : color) | OPAQUE;
				if (cover > 200) depths[at] = depth;
			}
		}
	}

	/** One step of a band, between the edges a0–a1 and b0–b1, which are outlined. */
	strip(a0: Vec3, a1: Vec3, b0: Vec3, b1: Vec3, brush: Brush): void {
		const [x, y, z] = unit(cross(sub(b1, a0), sub(b0, a1)));
		const sense = z < 0 ? -1 : 1;
		const step = (((sense * x - LIGHT_X) ** 2 + (sense * y - LIGHT_Y) ** 2) * TO_RAMP) | 0;
		const color = blend(brush.ramp[Math.min(step, RAMP_STEPS - 1)], this.background, brush.fog);
		this.triangle(a0, a1, b1, color, brush);
		this.triangle(b0, b1, a0, color, brush);
	}

	/** Its side from `a` to `b` is outlined. */
	private triangle(a: Vec3, b: Vec3, c: Vec3, color: number, brush: Brush): void {
		const { width, height, pixels, depths } = this;
		const { outlineWidth, opacity } = brush;
		const outline = blend(brush.outline, this.background, brush.fog);
		const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
		const area = ux * vy - uy * vx;
		const tall = Math.abs(area) / Math.sqrt(ux * ux + uy * uy);
		const left = Math.max(0, Math.ceil(Math.min(a[0], b[0], c[0])));
		const right = Math.min(width - 1, Math.max(a[0], b[0], c[0]));
		const bottom = Math.min(height - 1, Math.max(a[1], b[1], c[1]));
		for (let y = Math.max(0, Math.ceil(Math.min(a[1], b[1], c[1]))); y <= bottom; y++) {
			for (let x = left; x <= right; x++) {
				const u = ((x - a[0]) * vy - (y - a[1]) * vx) / area;
				const v = (ux * (y - a[1]) - uy * (x - a[0])) / area;
				if (!(u >= 0 && v >= 0 && u + v <= 1)) continue;
				const at = y * width + x;
				const depth = a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]);
				if (depth < depths[at]) continue;
				const ink = Math.max(0, Math.min(1, outlineWidth, outlineWidth + 0.7 - v * tall));
				const own = blend(color, outline, (256 * ink) | 0);
				pixels[at] = (opacity < 256 ? blend(pixels[at], own, opacity) : own) | OPAQUE;
				if (opacity > 200) depths[at] = depth;
			}
		}
	}

	/** From a point, along a step; a ball's step is zero. Edges blend with what is there, so paint back to front. */
	capsule(
		x0: number,
		y0: number,
		z0: number,
		dx: number,
		dy: number,
		dz: number,
		radius: number,
		brush: Brush
	): void {
		const { width, height, pixels, depths, background } = this;
		const { ramp, outlineWidth, fog, opacity, lift } = brush;
		const outline = blend(brush.outline, background, fog);
		const reach = radius + outlineWidth / 2 + 0.5;
		const inner = radius - outlineWidth / 2 - 0.5;
		const most = Math.min(1, 2 * reach - 1);
		const perLength = 1 / (dx * dx + dy * dy + 1e-9);
		const perRadius = 1 / radius;
		const bottom = Math.min(height - 1, Math.floor(Math.max(y0, y0 + dy) + reach));
		const isSteep = Math.abs(dy) > reach;

		for (let y = Math.max(0, Math.ceil(Math.min(y0, y0 + dy) - reach)); y <= bottom; y++) {
			const down = y - y0;
			// Only a part of a slanting axis is within reach of this row.
			const first = isSteep ? dx * Math.min(1, Math.max(0, (down - reach) / dy)) : 0;
			const last = isSteep ? dx * Math.min(1, Math.max(0, (down + reach) / dy)) : dx;
			const right = Math.min(width - 1, Math.floor(x0 + Math.max(first, last) + reach));
			for (let x = Math.max(0, Math.ceil(x0 + Math.min(first, last) - reach)); x <= right; x++) {
				const along = ((x - x0) * dx + down * dy) * perLength;
				const share = along < 0 ? 0 : along > 1 ? 1 : along;
				const u = x - x0 - share * dx;
				const v = down - share * dy;
				const square = u * u + v * v;
				if (square >= reach * reach) continue;
				const at = y * width + x;
				const rise = radius * radius - square;
				const depth = z0 + share * dz + lift + (rise > 0 ? Math.sqrt(rise) : 0);
				if (depth < depths[at]) continue;

				const lightU = u * perRadius - LIGHT_X;
				const lightV = v * perRadius - LIGHT_Y;
				const step = ((lightU * lightU + lightV * lightV) * TO_RAMP) | 0;
				let color = blend(ramp[step < RAMP_STEPS ? step : RAMP_STEPS - 1], background, fog);
				const away = Math.sqrt(square);
				if (away > inner && outlineWidth > 0)
					color = blend(color, outline, (256 * Math.min(1, outlineWidth, away - inner)) | 0);
				const cover = (opacity * Math.min(most, reach - away)) | 0;
				pixels[at] = (cover < 256 ? blend(pixels[at], color, cover) : color) | OPAQUE;
				if (cover > 200) depths[at] = depth;
			}
		}
	}
}
