// The view of a packing diagram: near a simple lattice direction, with few atoms and contacts behind each other.
import { apply, multiply, type Mat3 } from '../../math/mat3';
import { rotationFromAngles } from '../../math/rotation';
import { centroid, lerp, pointAt, type Vec3 } from '../../math/vec3';
import type { Molecule } from '../../model/structure';
import type { Copy } from './copies';
import { viewDown } from './lattice-view';

// prettier-ignore
const DIRECTIONS: readonly Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1]];
/** In degrees. With no turn, edges of the cell would lie on each other. */
const TURNS = [8, -8, 16, -16, 24, -24];
/** In Å. Points nearer than this in the picture crowd each other. */
const REACH = 0.9;
const MOST_POINTS = 2000;
/** As shares of the crowding: a view down an axis is easier to read than one down a diagonal, or a turned one. */
const [DIAGONAL_COST, COST_PER_DEGREE] = [0.15, 0.003];

function crowding(points: readonly Vec3[], view: Mat3): number {
	const seen = points.map((point) => apply(view, point)).sort((a, b) => a[0] - b[0]);
	let sum = 0;
	seen.forEach(([x, y], k) => {
		for (let next = k + 1; next < seen.length && seen[next][0] - x < REACH; next++) {
			const [dx, dy] = [seen[next][0] - x, seen[next][1] - y];
			sum += Math.max(0, REACH * REACH - dx * dx - dy * dy);
		}
	});
	return sum;
}

/** Nothing, if there is too much to be clear from any side. */
export function packingView(
	{ positions, contacts = [] }: Molecule,
	copies: readonly Copy[],
	cell: Mat3
): Mat3 | undefined {
	const centerOf = (atoms: number[]): Vec3 => centroid(atoms.map((atom) => pointAt(positions, atom)));
	const points = [
		...copies.flatMap(({ isOmitted }, atom) => (isOmitted ? [] : [pointAt(positions, atom)])),
		...contacts.flatMap(({ ends: [a, b] }) =>
			[1 / 3, 2 / 3].map((share) => lerp(centerOf(a), centerOf(b), share))
		)
	];
	if (points.length > MOST_POINTS) return undefined;
	let best: { view?: Mat3; cost: number } = { cost: Infinity };
	DIRECTIONS.forEach((direction, index) => {
		for (const up of TURNS)
			for (const aside of TURNS) {
				const view = multiply(rotationFromAngles([up, aside, 0]), viewDown(cell, direction));
				const surcharge =
					(index > 2 ? DIAGONAL_COST : 0) + COST_PER_DEGREE * (Math.abs(up) + Math.abs(aside));
				const cost = (1 + crowding(points, view)) * (1 + surcharge);
				if (cost < best.cost - 1e-6) best = { view, cost };
			}
	});
	return best.view;
}
