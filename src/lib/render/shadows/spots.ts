// Soft-edged ellipses in the picture that stand for one shadow, or for the darkness of one crevice.
import { apply, invert } from '../../math/mat3';
import { clamp, smoothstep } from '../../math/scalar';
import { addScaled, type Vec3 } from '../../math/vec3';
import type { Point, ShadowGradient } from '../types';
import { LIGHT_FRAME, type CastShadow } from './blocked-light';
import type { Sample } from './capsules';

/** Half the width of the soft edge, in radii of its middle. There are few, so that spots share their gradients. */
const SOFTNESSES = [0.13, 0.17, 0.22, 0.28, 0.36, 0.47, 0.6, 0.78, 1];
const ACROSS_EDGE = [0, 0.14, 0.32, 0.68, 0.86, 1];

/** For each softness, a spot that is dark within and one that is dark without. */
const PROFILES = SOFTNESSES.map((softness) => {
	const inner = (1 - softness) / (1 + softness);
	return [true, false].map((isDarkWithin) =>
		ACROSS_EDGE.map((share) => ({
			offset: inner + share * (1 - inner),
			opacity: smoothstep(isDarkWithin ? 1 - share : share)
		}))
	);
});

/** `u` and `v` reach to the middle of the soft edge. */
function spot(center: Point, u: Point, v: Point, softness: number, isDarkWithin: boolean): ShadowGradient {
	const step = SOFTNESSES.findIndex((own, k) => !(softness * softness > own * SOFTNESSES[k + 1]));
	const grown = ([x, y]: Point): Point => [x * (1 + SOFTNESSES[step]), y * (1 + SOFTNESSES[step])];
	return { kind: 'shadow', center, u: grown(u), v: grown(v), stops: PROFILES[step][isDarkWithin ? 0 : 1] };
}

export function opacitiesAt(
	{ center, u, v, stops }: ShadowGradient,
	samples: readonly Sample[]
): Float64Array {
	const determinant = Math.abs(u[0] * v[1] - u[1] * v[0]);
	const { offset: inner, opacity: within } = stops[0];
	const opacities = new Float64Array(samples.length);
	for (let k = 0; k < samples.length; k++) {
		const x = samples[k].x - center[0];
		const y = samples[k].y - center[1];
		const s = x * v[1] - y * v[0];
		const t = y * u[0] - x * u[1];
		opacities[k] = Math.abs(
			within - smoothstep((Math.sqrt(s * s + t * t) / determinant - inner) / (1 - inner))
		);
	}
	return opacities;
}

/**
 * The weighted least-squares fit of values ≈ mean + slopes · (x, y, x² + y² − spread), with x and y taken from
 * `middle`. The stiffnesses hold the slopes near 0 where the samples are too few to tell.
 */
function fitBowl(
	samples: readonly Sample[],
	values: Float64Array,
	weights: Float64Array,
	stiffness: { slope: number; bend: number }
): { middle: Point; mean: number; spread: number; slopes: Vec3 } {
	let total = 0,
		mx = 0,
		my = 0,
		mean = 0;
	for (let k = 0; k < samples.length; k++) {
		total += weights[k];
		mx += weights[k] * samples[k].x;
		my += weights[k] * samples[k].y;
		mean += weights[k] * values[k];
	}
	mx /= total;
	my /= total;
	mean /= total;
	let xx = 0,
		xy = 0,
		yy = 0,
		xr = 0,
		yr = 0,
		rr = 0,
		xv = 0,
		yv = 0,
		rv = 0;
	for (let k = 0; k < samples.length; k++) {
		const weight = weights[k] / total;
		const x = samples[k].x - mx;
		const y = samples[k].y - my;
		const r = x * x + y * y;
		const value = weight * (values[k] - mean);
		xx += weight * x * x;
		xy += weight * x * y;
		yy += weight * y * y;
		xr += weight * x * r;
		yr += weight * y * r;
		rr += weight * r * r;
		xv += x * value;
		yv += y * value;
		rv += r * value;
	}
	const spread = xx + yy;
	const normal = invert([
		[xx + stiffness.slope, xy, xr],
		[xy, yy + stiffness.slope, yr],
		[xr, yr, rr - spread * spread + stiffness.bend]
	]);
	return { middle: [mx, my], mean, spread, slopes: apply(normal, [xv, yv, rv]) };
}

/** The darkest part of a crevice comes this far up a spot's edge, so that the darkness still grows there. */
const CREVICE_HEIGHT = 0.62;

/** A round spot, or the outside of one, whose edge rises as `cover` does. `radius` is that of the capsule. */
export function creviceSpot(
	samples: readonly Sample[],
	cover: Float64Array,
	radius: number
): ShadowGradient | undefined {
	// The foot of a spot's edge is a parabola, so the root of the cover is about linear in the distance.
	const roots = new Float64Array(samples.length);
	const weights = new Float64Array(samples.length);
	let fourth = 0;
	let fifth = 0;
	for (let k = 0; k < samples.length; k++) {
		roots[k] = Math.sqrt(cover[k]);
		weights[k] = samples[k].area * roots[k];
		fourth += samples[k].area * cover[k] * cover[k];
		fifth += weights[k] * cover[k] * cover[k];
	}
	const { middle, mean, spread, slopes } = fitBowl(samples, roots, weights, {
		slope: 1e-3 * radius ** 2,
		bend: 1e-3 * radius ** 4
	});
	// About the highest root, but steadier.
	const top = (1.15 * fifth) / fourth / CREVICE_HEIGHT;
	// A straight edge is bent a little, to that of the sharpest spot.
	const steepness = slopes[0] ** 2 + slopes[1] ** 2;
	const leastBend = (SOFTNESSES[0] * steepness) / top + (0.01 * top) / radius ** 2;
	const bend = (slopes[2] > 0 ? 1 : -1) * Math.max(Math.abs(slopes[2]), leastBend);
	const atCenter = mean - bend * spread - steepness / (4 * bend);
	const radiusAt = (root: number): number => Math.sqrt(Math.max(0, (root - atCenter) / bend));
	const [foot, peak] = [radiusAt(0), radiusAt(top * CREVICE_HEIGHT)];
	const full = Math.max(0, foot + (peak - foot) / CREVICE_HEIGHT);
	const size = (foot + full) / 2;
	if (!(size > 0.05 * radius)) return undefined;
	const center: Point = [middle[0] - slopes[0] / (2 * bend), middle[1] - slopes[1] / (2 * bend)];
	return spot(center, [size, 0], [0, size], Math.abs(foot - full) / (2 * size), bend < 0);
}

/** A plane that the light only grazes would draw a shadow out without end. */
const LEAST_FACING = 0.3;
/** An ellipse tapers, so a stick's is made longer than the stick. */
const STICK_LENGTH = 1.3;

/** In radii of the caster. */
const BURIED_BLUR = 0.7;

/** The edge of a shadow on a capsule lies nearly in a plane, and on that plane the shadow is an ellipse. */
export function shadowSpot(
	samples: readonly Sample[],
	{ caster, cover, penumbra: own }: CastShadow,
	lit: Float64Array,
	radius: number
): ShadowGradient {
	const weights = new Float64Array(samples.length);
	const depths = new Float64Array(samples.length);
	let edge = 0;
	let openEdge = 0;
	for (let k = 0; k < samples.length; k++) {
		const onEdge = samples[k].area * cover[k] * (1.03 - cover[k]);
		weights[k] = onEdge * (0.05 + lit[k] / (1.001 - cover[k]));
		depths[k] = samples[k].z;
		edge += onEdge;
		openEdge += weights[k];
	}
	// An edge that runs through other shadows must not show there, so it is blurred.
	const buried = Math.max(0, 1 - openEdge / edge);
	const penumbra = own + buried * buried * BURIED_BLUR * caster.capsule.radius;
	const { middle, mean, slopes } = fitBowl(samples, depths, weights, {
		slope: 2e-3 * radius ** 2,
		bend: 1e6 * radius ** 4
	});
	const [first, second, light] = LIGHT_FRAME;
	const away = slopes[0] * light[0] + slopes[1] * light[1];
	const tilt = clamp((light[2] - LEAST_FACING) / Math.max(away, 1e-9), 0, 1);
	const [p, q] = [tilt * slopes[0], tilt * slopes[1]];
	const [a, b] = [first[0] + p * first[2], first[1] + q * first[2]];
	const [c, d] = [second[0] + p * second[2], second[1] + q * second[2]];
	const inPicture = (s: number, t: number): Point => [
		(d * s - b * t) / (a * d - b * c),
		(a * t - c * s) / (a * d - b * c)
	];

	const { from, span, capsule } = caster;
	const [s, t] = addScaled(from, span, 0.5);
	const [s0, t0] = apply(LIGHT_FRAME, [...middle, mean]);
	const [x, y] = inPicture(s - s0, t - t0);
	const length = Math.sqrt(span[0] ** 2 + span[1] ** 2);
	const [cos, sin] = length ? [span[0] / length, span[1] / length] : [1, 0];
	const short = Math.max(capsule.radius, (capsule.radius + penumbra) / 2);
	const long = short + (STICK_LENGTH * length) / 2;
	return spot(
		[middle[0] + x, middle[1] + y],
		inPicture(long * cos, long * sin),
		inPicture(-short * sin, short * cos),
		penumbra / short,
		true
	);
}
