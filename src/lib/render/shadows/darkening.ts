// The darkness on one capsule, from all that is around it, as an even shade and a few spots.
import { sparseFit, weightedDot } from '../../math/least-squares';
import { smoothstep } from '../../math/scalar';
import { LIGHT } from '../light';
import type { ShadowGradient } from '../types';
import type { Blockers, CastShadow } from './blocked-light';
import type { Capsule, Sample } from './capsules';
import { creviceSpot, opacitiesAt, shadowSpot } from './spots';

/** Darkness is −ln of the share of brightness that is left, so that layers add. These are the most of each kind. */
const DEEPEST_OCCLUSION = 1.2;
const DEEPEST_SHADOW = 0.62;
/**
 * The sum of covers that gives half the deepest occlusion, and how it grows for each Å of radius. Space-filling
 * spheres overlap and count the same sky many times, while thin sticks hide little of it.
 */
const HALF_OCCLUDED = { least: 0.3, growth: 0.42, largest: 1.3 };
/** A blocker with less than this root-mean-square cover gets no spot of its own. */
const FAINTEST_COVER = 0.025;
/** What a spot must gain to be used, as root-mean-square darkness. */
const SPOT_PENALTY = 0.003;

/** The most spots that are tried on a capsule. */
const MOST_CANDIDATES = 8;
/** In px. A capsule within this radius is darkened only evenly. */
const SMALLEST_SPOTTED = 5;
/** So many of a capsule's neighbours are reckoned one by one. */
const NEAR_CAPSULES = 8;

export interface Spot {
	gradient: ShadowGradient;
	/** Where it is darkest. */
	darkness: number;
	/** Its height at each sample, and the standard deviation of that. */
	profile: Float64Array;
	deviation: number;
	/** The height of its profile where it matters most. */
	level: number;
}

export interface Darkening {
	samples: readonly Sample[];
	/** For each sample: its darkness, and its share of what is seen. */
	darkness: Float64Array;
	weights: Float64Array;
	/** The mean darkness of what is seen, and its area. */
	mean: number;
	area: number;
	spots: Spot[];
}

/** A blocker, and how to make its spot. */
interface Candidate {
	cover: Float64Array;
	make(): ShadowGradient | undefined;
}

function lightLeft(shadows: readonly CastShadow[], count: number): Float64Array {
	const lit = new Float64Array(count).fill(1);
	for (const { cover } of shadows) for (let k = 0; k < count; k++) lit[k] *= 1 - cover[k];
	return lit;
}

function occlusionOf(near: readonly Float64Array[], far: Float64Array, { source }: Capsule): Float64Array {
	const half = HALF_OCCLUDED.least + HALF_OCCLUDED.growth * Math.min(source.radius, HALF_OCCLUDED.largest);
	const darkness = new Float64Array(far.length);
	for (let k = 0; k < far.length; k++) {
		let cover = far[k];
		for (let other = 0; other < near.length; other++) cover += near[other][k];
		// It starts slowly, so that what is exposed keeps its colour.
		const share = (cover / half) * (cover / half);
		darkness[k] = (DEEPEST_OCCLUSION * share) / (1 + share);
	}
	return darkness;
}

function darknessOf(
	samples: readonly Sample[],
	occlusion: Float64Array,
	lit: Float64Array,
	strength: number
): Float64Array {
	const darkness = new Float64Array(samples.length);
	for (let k = 0; k < samples.length; k++) {
		const { nx, ny, nz } = samples[k];
		// The side that faces away from the light has less of it to lose.
		const facing = smoothstep(0.4 + nx * LIGHT[0] + ny * LIGHT[1] + nz * LIGHT[2]);
		const left = Math.exp(-occlusion[k] - DEEPEST_SHADOW * facing * (1 - lit[k]));
		darkness[k] = -Math.log(1 - strength * (1 - left));
	}
	return darkness;
}

function aboveLeast(values: Float64Array): Float64Array {
	const least = Math.min(...values);
	return values.map((value) => value - least);
}

function spotOf(
	gradient: ShadowGradient,
	darkness: number,
	profile: Float64Array,
	weights: Float64Array
): Spot {
	let [mean, squares, cubes] = [0, 0, 0];
	for (let k = 0; k < profile.length; k++) {
		const share = weights[k] * profile[k];
		mean += share;
		squares += share * profile[k];
		cubes += share * profile[k] * profile[k];
	}
	const deviation = Math.sqrt(Math.max(0, squares - mean * mean));
	return { gradient, darkness, profile, deviation, level: cubes / squares };
}

/** The spots that, over an even shade, come nearest to the darkness. */
function fitSpots(
	candidates: readonly Candidate[],
	samples: readonly Sample[],
	darkness: Float64Array,
	weights: Float64Array
): Spot[] {
	const sizeOf = (values: Float64Array): number => Math.sqrt(weightedDot(values, values, weights));
	const ranked = candidates
		.map(({ cover, make }) => ({ size: sizeOf(cover), make }))
		.sort((a, b) => b.size - a.size);
	const limit = Math.max(FAINTEST_COVER, ranked[MOST_CANDIDATES]?.size ?? 0);
	const gradients: ShadowGradient[] = [];
	const profiles: Float64Array[] = [];
	const penalties: number[] = [];
	for (const { size, make } of ranked) {
		const gradient = size > limit && make();
		if (!gradient) continue;
		const profile = opacitiesAt(gradient, samples);
		gradients.push(gradient);
		profiles.push(profile);
		// A blocker near the limit pays more, so that its spot fades in.
		penalties.push((SPOT_PENALTY * sizeOf(profile) * size) / (size - limit));
	}
	const even = new Float64Array(samples.length).fill(1);
	const amounts = sparseFit([even, ...profiles], [0, ...penalties], darkness, weights);
	return gradients.flatMap((gradient, k) =>
		amounts[k + 1] ? spotOf(gradient, amounts[k + 1], profiles[k], weights) : []
	);
}

/** `strength` is the share of the darkening that shows through the fog. */
export function darkeningOf(
	capsule: Capsule,
	samples: readonly Sample[],
	blockers: Blockers,
	strength: number
): Darkening {
	const shadows = blockers.shadows(capsule, samples);
	const lit = lightLeft(shadows, samples.length);
	const { near, far } = blockers.occlusion(capsule, samples, NEAR_CAPSULES);
	const occlusion = occlusionOf(near, far, capsule);
	const darkness = darknessOf(samples, occlusion, lit, strength);

	const weights = new Float64Array(samples.length);
	let [area, mean] = [0, 0];
	for (const sample of samples) area += sample.area;
	for (let k = 0; k < samples.length; k++) {
		weights[k] = samples[k].area / area;
		mean += weights[k] * darkness[k];
	}
	const seen = { samples, darkness, weights, mean, area };
	if (capsule.reach < SMALLEST_SPOTTED || samples.length < 3) return { ...seen, spots: [] };
	const candidates = [
		...shadows.map((shadow) => ({
			cover: shadow.cover,
			make: () => shadowSpot(samples, shadow, lit, capsule.radius)
		})),
		...[aboveLeast(occlusion), ...near].map((cover) => ({
			cover,
			make: () => creviceSpot(samples, cover, capsule.radius)
		}))
	];
	return { ...seen, spots: fitSpots(candidates, samples, darkness, weights) };
}
