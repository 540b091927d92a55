// Atoms that gather from a cloud, as in the sampling of a diffusion model.
import { clamp, round } from '../../math/scalar';
import { addScaled, byAxis, centroid, distance, scale, sub, unit, unpackPoints } from '../../math/vec3';
import type { Molecule } from '../../model/structure';
import { ANIMATION_OPTIONS } from '../../options/groups/animation';
import { Selection } from '../../representations/selection';
import type { Settings } from '../../settings/table';
import type { Geometry } from './animation';

/** How far an atom strays: at random, in radii of the molecule, and outwards, in its own distances from the centre. */
const STRAY = { random: 0.4, outward: 0.1 };
/** The share of the time in which the molecule is whole, so that it can be seen before the loop starts again. */
const REST = 0.15;
/** The disorder below which bonds begin to show. */
const BONDS_FROM = 0.3;
/** In each assembly. */
const WOBBLES = 5;

/** From −1 to 1, by Park and Miller's generator. */
function seededNoise(): () => number {
	let state = 20_240_229;
	return () => (state = (state * 48_271) % 2_147_483_647) / 1_073_741_823.5 - 1;
}

/** Gives the geometry at each share of the time, from 0, scattered, to 1, which is `goal`. */
export function assemblyOf(
	molecule: Molecule,
	goal: Geometry,
	{ anchor, diffuseNoise, diffuseBonds }: Settings,
	warnings: string[]
): (share: number) => Geometry {
	const selection = new Selection(molecule, ANIMATION_OPTIONS);
	const held = selection.atoms('anchor', anchor);
	warnings.push(...selection.warnings);
	const isHeld = new Set(held);
	const points = unpackPoints(molecule.positions);
	const center = centroid(points);
	const radius = points.reduce((most, point) => Math.max(most, distance(point, center)), 2);
	const noise = seededNoise();
	const strays = points.map((point) => ({
		reach: addScaled(scale(unit(byAxis(noise)), STRAY.random * radius), sub(point, center), STRAY.outward),
		phases: byAxis(noise),
		rates: byAxis(() => WOBBLES * (1 + 0.5 * noise()))
	}));
	return (share) => {
		const left = clamp(1 - share / (1 - REST), 0, 1);
		if (!left) return goal;
		const disorder = left * left * (3 - 2 * left);
		const shifts = goal.shifts?.slice() ?? new Float64Array(molecule.positions.length);
		strays.forEach(({ reach, phases, rates }, atom) => {
			for (let axis = 0; axis < 3 && !isHeld.has(atom); axis++) {
				const wobble = round(Math.sin(Math.PI * (phases[axis] + 2 * rates[axis] * share)), 9);
				shifts[3 * atom + axis] += disorder * (reach[axis] + diffuseNoise * wobble);
			}
		});
		const fading = round(Math.max(0, 1 - disorder / BONDS_FROM), 2);
		return { ...goal, shifts, held, cohesion: { fade: fading, show: 1, hide: 0 }[diffuseBonds] };
	};
}
