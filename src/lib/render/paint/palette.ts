import { fromOklab, mix, toOklab, type Color } from '../../math/color';
import { clamp } from '../../math/scalar';
import { add, type Vec3 } from '../../math/vec3';
import type { Outline, Shading } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { LIGHT } from '../light';
import { pointFacing, type PlacedEllipsoid } from '../solids/ellipsoids';
import type { Axis } from '../solids/solids';
import type { Fill, GradientStop, Point, Stroke } from '../types';

/**
 * A solid's tone depends on how far its normal, seen from the front, is from the light: on a sphere that is a plain
 * radial gradient, and on a cylinder a linear one. At this distance it is darkest.
 */
export const LIGHT_REACH = 1.46;
/** From 1, fully lit, through 0, the base colour, to −1. */
const TONES: readonly (readonly [offset: number, tone: number])[] = [
	[0, 1],
	[0.16, 0.78],
	[0.48, 0],
	[0.8, -0.62],
	[1, -1]
];
/** Where a cylinder's tone is sampled, from edge to edge. */
const ACROSS_CYLINDER = [-1, -0.8, -0.4, 0, 0.4, 0.8, 1];
/** With shadows, the side that faces away from the light is this much deeper, about as dark as they are. */
const SHADOW_SIDE = 1.7;
/** Oklab's hue of yellow, in radians: lit sides turn towards it and shaded sides away. */
const WARM_HUE = 1.9;

/** In Å: the front of a molecule stays clear, and a shallow one is not fogged as if it were deep. */
const CLEAR_DEPTH = 0.8;
const SHALLOWEST_RANGE = 6.5;
const THICKEST_FOG = 0.8;
/** Fog comes in steps, so that atoms can share gradients. */
const FOG_STEP = 0.02;

export function toneAt(offset: number): number {
	const upper = Math.max(
		1,
		TONES.findIndex(([at]) => at >= Math.min(offset, 1))
	);
	const [[start, from], [end, to]] = [TONES[upper - 1], TONES[upper]];
	return from + ((to - from) * (Math.min(offset, 1) - start)) / (end - start);
}

/** Of a surface whose normal has this x and y. It comes in steps, so that few colours are worked out. */
function toneFacing(x: number, y: number): number {
	const [dx, dy] = [x - LIGHT[0], y - LIGHT[1]];
	return Math.round(40 * toneAt(Math.sqrt(dx * dx + dy * dy) / LIGHT_REACH)) / 40;
}

/** Lightens towards white and darkens towards black, so that even those two show their shape. */
export function shade(color: Color, tone: number, { light, hue, saturation }: Shading): Color {
	if (!tone) return color;
	const [lightness, a, b] = toOklab(color);
	const lit =
		tone > 0
			? lightness + (1 - lightness) * (1 - Math.exp(-4.6 * light * tone))
			: lightness * Math.exp(2.3 * light * tone);
	const chroma = Math.hypot(a, b) * (tone > 0 ? Math.exp(-3.2 * saturation * tone) : lit / (lightness || 1));
	const angle = Math.atan2(b, a);
	const turned = angle + clamp(hue * tone, -1, 1) * Math.sin(WARM_HUE - angle);
	return fromOklab([lit, chroma * Math.cos(turned), chroma * Math.sin(turned)]);
}

/** Turns colours into paint, with light and fog. Depths are in px. */
export class Palette {
	private readonly sphereStops = new Map<string, GradientStop[]>();
	private readonly shades = new Map<string, Color>();
	/** By colour, then by step of fog. */
	private readonly fogged = new Map<Color, Color[]>();
	private readonly fogStart: number;
	private readonly fogRange: number;

	constructor(
		private readonly scene: Scene,
		private readonly pxPerAngstrom: number,
		depths: { nearest: number; farthest: number }
	) {
		this.fogStart = depths.nearest - CLEAR_DEPTH * pxPerAngstrom;
		this.fogRange = Math.max(this.fogStart - depths.farthest, SHALLOWEST_RANGE * pxPerAngstrom);
	}

	/** From 0 at the front of the molecule to 1 at the back of a deep one. */
	remoteness(depth: number): number {
		return Math.max(0, this.fogStart - depth) / this.fogRange;
	}

	get background(): Color {
		return this.scene.background;
	}

	smoothFogAt(depth: number): number {
		const share = this.remoteness(depth);
		return Math.min(THICKEST_FOG, 0.5 * this.scene.fogStrength * share * Math.sqrt(share));
	}

	fogAt(depth: number): number {
		return Math.round(this.smoothFogAt(depth) / FOG_STEP) * FOG_STEP;
	}

	private shaded(color: Color, tone: number, shading: Shading, depth: number): Color {
		const key = `${color} ${tone} ${shading.light} ${shading.hue} ${shading.saturation}`;
		let shaded = this.shades.get(key);
		const deepened = tone < 0 && this.scene.hasShadows ? SHADOW_SIDE * tone : tone;
		if (!shaded) this.shades.set(key, (shaded = shade(color, deepened, shading)));
		return this.flat(shaded, depth);
	}

	flat(color: Color, depth: number): Color {
		const fog = this.fogAt(depth);
		if (!fog) return color;
		const steps = this.fogged.get(color) ?? [];
		this.fogged.set(color, steps);
		return (steps[Math.round(fog / FOG_STEP)] ??= mix(color, this.scene.background, fog));
	}

	/** `share` is of the outline's width. */
	stroke(outline: Outline | undefined, depth: number, share = 1): Stroke | undefined {
		if (!outline) return undefined;
		const width = Math.max(share * outline.width, this.scene.leastLine ?? 0);
		return { color: this.flat(outline.color, depth), width: width * this.pxPerAngstrom };
	}

	private stopsOf(color: Color, shading: Shading, depth: number): GradientStop[] {
		const key = `${color} ${this.fogAt(depth)} ${shading.light} ${shading.hue} ${shading.saturation}`;
		let stops = this.sphereStops.get(key);
		if (!stops) {
			stops = TONES.map(([offset, tone]) => ({ offset, color: this.shaded(color, tone, shading, depth) }));
			this.sphereStops.set(key, stops);
		}
		return stops;
	}

	sphere(color: Color, shading: Shading | undefined, [x, y, depth]: Vec3, radius: number): Fill {
		if (!shading) return this.flat(color, depth);
		return {
			kind: 'radial',
			center: [x + LIGHT[0] * radius, y + LIGHT[1] * radius],
			radius: LIGHT_REACH * radius,
			stops: this.stopsOf(color, shading, depth)
		};
	}

	/** A sphere's gradient, stretched as the outline is, and brightest where the surface faces the light. */
	ellipsoid(color: Color, shading: Shading | undefined, center: Vec3, ellipsoid: PlacedEllipsoid): Fill {
		if (!shading) return this.flat(color, center[2]);
		const [x, y] = add(center, pointFacing(ellipsoid, LIGHT));
		const [u, v] = [ellipsoid.u, ellipsoid.v].map(([dx, dy]): Point => [LIGHT_REACH * dx, LIGHT_REACH * dy]);
		return { kind: 'elliptical', center: [x, y], u, v, stops: this.stopsOf(color, shading, center[2]) };
	}

	plane(color: Color, shading: Shading | undefined, [x, y]: Vec3, depth: number): Color {
		if (!shading) return this.flat(color, depth);
		return this.shaded(color, toneFacing(x, y), shading, depth);
	}

	cylinder(
		color: Color,
		shading: Shading | undefined,
		{ origin, across, front }: Axis,
		radius: number,
		depth: number
	): Fill {
		if (!shading) return this.flat(color, depth);
		const stops = ACROSS_CYLINDER.map((side) => {
			const height = Math.sqrt(1 - side * side);
			const [x, y] = [0, 1].map((k) => side * across[k] + height * front[k]);
			return { offset: (side + 1) / 2, color: this.shaded(color, toneFacing(x, y), shading, depth) };
		});
		const edge = (side: number): [number, number] => [
			origin[0] + side * across[0],
			origin[1] + side * across[1]
		];
		return { kind: 'linear', from: edge(-radius), to: edge(radius), stops };
	}
}
