// The view of an ellipsoid plot, in which every atom should be seen and have room for its name.
import { multiply, type Mat3 } from '../math/mat3';
import { principalAxes } from '../math/principal-axes';
import { rotationFromAngles } from '../math/rotation';
import { addScaled, cross, dot, lerp, pointAt, scale, type Vec3 } from '../math/vec3';
import { CARBON, HYDROGEN } from '../model/elements';
import type { Molecule } from '../model/structure';
import { autoOrientation } from './orientation';

/** In Å. Two discs that overlap in the picture crowd each other. */
const REACH = { atom: 0.52, hydrogen: 0.2, bond: 0.2 };
/** Beside a carbon's. A heteroatom is what the figure is about, and has a name. */
const WEIGHT = { heteroatom: 1.7, hydrogen: 0.4, bond: 0.5 };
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
}

function discsOf({ elements, positions, bonds }: Molecule, shown: readonly number[]): Disc[] {
	const heavy = new Set(shown.filter((atom) => elements[atom] !== HYDROGEN));
	return [
		...shown.map((atom) => ({
			center: pointAt(positions, atom),
			reach: heavy.has(atom) ? REACH.atom : REACH.hydrogen,
			weight: !heavy.has(atom) ? WEIGHT.hydrogen : elements[atom] === CARBON ? 1 : WEIGHT.heteroatom
		})),
		...bonds
			.filter(({ a, b }) => heavy.has(a) && heavy.has(b))
			.map(({ a, b }) => ({
				center: lerp(pointAt(positions, a), pointAt(positions, b), 0.5),
				reach: REACH.bond,
				weight: WEIGHT.bond
			}))
	];
}

/** In covered atoms. It stops counting at `most`. */
function crowding(discs: readonly Disc[], [right, up]: Mat3, most: number): number {
	const [x, y] = [right, up].map((axis) => discs.map(({ center }) => dot(center, axis)));
	let sum = 0;
	for (let i = 0; i < discs.length && sum < most; i++) {
		const own = discs[i].reach;
		for (let j = 0; j < i; j++) {
			const dx = x[i] - x[j];
			const dy = y[i] - y[j];
			const reach = own + discs[j].reach;
			if (dx * dx + dy * dy >= reach * reach) continue;
			const overlap = 1 - (dx * dx + dy * dy) / (reach * reach);
			sum += overlap * overlap * discs[i].weight * discs[j].weight;
		}
	}
	return sum;
}

/** Turned about the line of sight, until the points spread most from left to right. */
function levelled(rotation: Mat3, points: readonly Vec3[]): Mat3 {
	const toEye = rotation[2];
	const { axes, variances } = principalAxes(
		points.map((point) => addScaled(point, toEye, -dot(point, toEye)))
	);
	if (variances[1] >= 0.9 * variances[0]) return rotation;
	const right = scale(axes[0], dot(axes[0], rotation[0]) < 0 ? -1 : 1);
	return [right, cross(toEye, right), toEye];
}

/** Tries views from all sides. A cell, a reaction and a very large structure keep their usual view. */
export const clearestView: typeof autoOrientation = (molecule, kept, shown, featured) => {
	const usual = autoOrientation(molecule, kept, shown, featured);
	if (molecule.latticeView || featured.length || shown.length > MOST_ATOMS || shown.length < 3) return usual;
	const discs = discsOf(molecule, shown);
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
};
