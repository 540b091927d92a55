// The view of an ellipsoid plot or a close-up, in which every atom should be seen and have room for its name.
import { Graph } from '../../math/graph';
import { multiply, type Mat3 } from '../../math/mat3';
import { principalAxes } from '../../math/principal-axes';
import { rotationFromAngles } from '../../math/rotation';
import { addScaled, centroid, cross, dot, lerp, pointAt, scale, sub, unit, type Vec3 } from '../../math/vec3';
import { CARBON, HYDROGEN } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import type { CloseUp } from '../../representations/scene';
import { autoOrientation } from '../orientation';

/** Two discs that overlap in the picture crowd each other. Reaches are in Å. A heteroatom weighs most, since it has a name. */
const DISCS = {
	heteroatom: { reach: 0.56, weight: 1.3 },
	carbon: { reach: 0.56, weight: 1 },
	hydrogen: { reach: 0.2, weight: 0.4 },
	bond: { reach: 0.25, weight: 0.5 }
};
/** In Å. Two molecules need this much more room, or they would look like one. */
const BETWEEN_MOLECULES = 0.35;
const CLOSE_UP_DISCS = {
	main: { reach: 0.95, weight: 2.6, fragment: 0, isMain: true },
	lines: { reach: 0.55, weight: 1.1, fragment: 0, isMain: true },
	others: { reach: 0.7, weight: 1.2, fragment: 0 }
};
/** Factor on the cost of a disc that stands before a main one. */
const HIDING = 2.5;
/** In a larger structure some atoms are hidden in every view. */
const MOST_ATOMS = 400;
/** In degrees: the step between the first views that are tried, and the finer ones around the best. */
const COARSE_STEP = 15;
const FINE_STEPS = [7, 3];
/** In covered atoms, for a view at right angles to the usual one. */
const TURN_COST = 0.3;

interface Disc {
	center: Vec3;
	reach: number;
	weight: number;
	/** The first atom of its molecule. */
	fragment: number;
	isMain?: boolean;
}

function discsOf({ elements, positions, bonds }: Molecule, shown: readonly number[]): Disc[] {
	const fragments = new Int32Array(elements.length);
	new Graph(elements.length, bonds).forEachComponent((atoms) =>
		atoms.forEach((atom) => (fragments[atom] = atoms[0]))
	);
	const kindOf = (atom: number): keyof typeof DISCS =>
		elements[atom] === HYDROGEN ? 'hydrogen' : elements[atom] === CARBON ? 'carbon' : 'heteroatom';
	const discAt = (center: Vec3, kind: keyof typeof DISCS, atom: number): Disc => ({
		center,
		...DISCS[kind],
		fragment: fragments[atom]
	});
	const heavy = new Set(shown.filter((atom) => elements[atom] !== HYDROGEN));
	return [
		...shown.map((atom) => discAt(pointAt(positions, atom), kindOf(atom), atom)),
		...bonds
			.filter(({ a, b }) => heavy.has(a) && heavy.has(b))
			.map(({ a, b }) => discAt(lerp(pointAt(positions, a), pointAt(positions, b), 0.5), 'bond', a))
	];
}

/** In covered atoms. It stops counting at `most`. */
function crowding(discs: readonly Disc[], rotation: Mat3, most: number): number {
	const farthest = 2 * Math.max(...discs.map(({ reach }) => reach)) + BETWEEN_MOLECULES;
	const [x, y, z] = rotation.map((axis) => new Float64Array(discs.map(({ center }) => dot(center, axis))));
	let sum = 0;
	for (let i = 0; i < discs.length && sum < most; i++) {
		const own = discs[i];
		for (let j = 0; j < i; j++) {
			const dx = x[i] - x[j];
			const dy = y[i] - y[j];
			if (dx * dx + dy * dy > farthest * farthest) continue;
			const reach = own.reach + discs[j].reach + (own.fragment === discs[j].fragment ? 0 : BETWEEN_MOLECULES);
			if (dx * dx + dy * dy >= reach * reach) continue;
			const overlap = 1 - (dx * dx + dy * dy) / (reach * reach);
			const [near, far] = z[i] > z[j] ? [i, j] : [j, i];
			const hiding = discs[far].isMain && !discs[near].isMain ? HIDING : 1;
			sum += hiding * overlap * overlap * own.weight * discs[j].weight;
		}
	}
	return sum;
}

/** Turned about the line of sight, until the points spread most from left to right. */
export function levelled(rotation: Mat3, points: readonly Vec3[]): Mat3 {
	const toEye = rotation[2];
	const { axes, variances } = principalAxes(
		points.map((point) => addScaled(point, toEye, -dot(point, toEye)))
	);
	if (variances[1] >= 0.9 * variances[0]) return rotation;
	const right = scale(axes[0], dot(axes[0], rotation[0]) < 0 ? -1 : 1);
	return [right, cross(toEye, right), toEye];
}

/** Tries views from all sides. */
function leastCrowded(discs: readonly Disc[], usual: Mat3): Mat3 {
	let best = { rotation: usual, cost: crowding(discs, usual, Infinity) };
	const tryTurn = (from: Mat3, aboutX: number, aboutY: number): void => {
		const rotation = multiply(rotationFromAngles([aboutX, aboutY, 0]), from);
		const turn = TURN_COST * (1 - Math.abs(dot(rotation[2], usual[2])));
		const cost = turn + crowding(discs, rotation, best.cost - turn);
		if (cost < best.cost - 1e-3) best = { rotation, cost };
	};
	for (let aboutX = -90; aboutX < 90; aboutX += COARSE_STEP)
		for (let aboutY = COARSE_STEP - 90; aboutY < 90; aboutY += COARSE_STEP) tryTurn(usual, aboutX, aboutY);
	for (const step of FINE_STEPS) {
		const from = best.rotation;
		for (const aboutX of [-step, 0, step])
			for (const aboutY of [-step, 0, step]) tryTurn(from, aboutX, aboutY);
	}
	return levelled(
		best.rotation,
		discs.map(({ center }) => center)
	);
}

/** A cell, a reaction and a very large structure keep their usual view. */
export const clearestView: typeof autoOrientation = (molecule, kept, shown, featured) => {
	const usual = autoOrientation(molecule, kept, shown, featured);
	if (molecule.latticeView || featured.length || shown.length > MOST_ATOMS || shown.length < 3) return usual;
	return leastCrowded(discsOf(molecule, shown), usual);
};

/** It minds most what stands before the main part, and so tries each line of sight from both ends. */
export function closeUpView({ main, lines, others }: CloseUp): Mat3 {
	const discs = [
		...main.map((center) => ({ center, ...CLOSE_UP_DISCS.main })),
		...lines.map((center) => ({ center, ...CLOSE_UP_DISCS.lines })),
		...others.map((center) => ({ center, ...CLOSE_UP_DISCS.others }))
	].slice(0, MOST_ATOMS);
	const [x, y] = principalAxes([...main, ...others]).axes;
	const [front, back] = [x, scale(x, -1)].map((right) => leastCrowded(discs, [right, y, cross(right, y)]));
	// Where it is a tie, the others go behind, with the ribbons that they hang on.
	const lean = others.length ? unit(sub(centroid(others), centroid(main))) : x;
	const costOf = (rotation: Mat3): number => crowding(discs, rotation, Infinity) + dot(lean, rotation[2]);
	return costOf(back) < costOf(front) ? back : front;
}
