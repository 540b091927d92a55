// The view of an opaque molecular surface, in which a ligand in its cleft should be seen.
import { multiply, type Mat3 } from '../../math/mat3';
import { gapToSphere } from '../../math/mesh';
import { rotationFromAngles } from '../../math/rotation';
import { dot, pointAt, type Vec3 } from '../../math/vec3';
import type { Scene } from '../../representations/scene';
import { levelled } from './clearest-view';

/** In degrees. */
const STEP = 12;
/** So many of the atoms that are drawn stand for them all. */
const MOST_ATOMS = 32;
/** In Å: how far a cleft's walls are sought, and by how much a line of sight must miss them to count in full. */
const REACH = 25;
const CLEARANCE = 1.5;
/** As a share of the atoms, for a view from the opposite side. */
const TURN_COST = 0.04;

/** The spheres around an atom, as x, y, z from it and radius. */
function wallsAround([x, y, z]: Vec3, spheres: Float64Array): number[] {
	const walls: number[] = [];
	for (let k = 0; k < spheres.length; k += 4)
		if (gapToSphere(spheres, k / 4, x, y, z) < REACH)
			walls.push(spheres[k] - x, spheres[k + 1] - y, spheres[k + 2] - z, spheres[k + 3]);
	return walls;
}

/** From 0 for an atom that is hidden, to 1. */
function clearness(walls: readonly number[], [x, y, z]: Vec3): number {
	let gap = CLEARANCE;
	for (let k = 0; k < walls.length && gap > 0; k += 4) {
		const height = walls[k] * x + walls[k + 1] * y + walls[k + 2] * z;
		const aside = walls[k] ** 2 + walls[k + 1] ** 2 + walls[k + 2] ** 2 - height * height;
		if (height > 0 && aside < (gap + walls[k + 3]) ** 2) gap = Math.sqrt(Math.max(0, aside)) - walls[k + 3];
	}
	return gap > 0 ? 0.5 + (0.5 * gap) / CLEARANCE : 0;
}

/** Turns the `usual` view to the side from which most is seen of the few atoms that lie on an opaque surface. */
export function cleftView({ surfaces, subject }: Scene, usual: Mat3): Mat3 {
	const spheres = surfaces.find(({ opacity, parts }) => opacity === 1 && parts[0]?.patches)?.parts[0].patches
		?.envelope.spheres;
	const drawn = subject?.sites.flatMap((site) => (site ? [site.atom.position] : [])) ?? [];
	if (!spheres || !drawn.length || drawn.length > spheres.length / 16) return usual;
	const stride = Math.ceil(drawn.length / MOST_ATOMS);
	const walls = drawn.filter((_, k) => k % stride === 0).map((atom) => wallsAround(atom, spheres));
	let best = { rotation: usual, score: -Infinity };
	for (let aboutX = -84; aboutX <= 84; aboutX += STEP) {
		for (let aboutY = -180; aboutY < 180; aboutY += STEP) {
			const rotation = multiply(rotationFromAngles([aboutX, aboutY, 0]), usual);
			const seen = walls.reduce((sum, own) => sum + clearness(own, rotation[2]), 0) / walls.length;
			const score = seen + (TURN_COST / 2) * dot(rotation[2], usual[2]);
			if (score > best.score + 1e-6) best = { rotation, score };
		}
	}
	const centers = Array.from({ length: spheres.length / 4 }, (_, k) => pointAt(spheres.subarray(4 * k), 0));
	return levelled(best.rotation, centers);
}
