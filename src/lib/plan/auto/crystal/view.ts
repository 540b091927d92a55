import { apply, determinant, type Mat3 } from '../../../math/mat3';
import { anglesOfRotation } from '../../../math/rotation';
import { round } from '../../../math/scalar';
import { add, byAxis, cross, dot, norm, scale, unit, unpackPoints, type Vec3 } from '../../../math/vec3';
import { toCartesian } from '../../../model/cell';
import { covalentRadius } from '../../../model/elements';
import type { Molecule } from '../../../model/structure';
import { AXES } from '../../../representations/crystal/lattice';
import { facing, turned } from '../../../representations/crystal/lattice-view';
import { packingOf } from '../../../representations/crystal/packing';
import type { Settings } from '../../../settings/table';
import type { Solid } from './solid';

/** In Å. A larger cell is best seen nearly down its channels, as it is by default. */
const LARGE_CELL = 11;
/** The share of the cell that covalent spheres fill: 0.12 in zeolite A, and 0.22 in quartz. */
const POROUS = 0.18;
/** In degrees, to the right and above. The first is the usual one. Layers are seen from low, so that their gaps show. */
const TURNS = [20, 17, 23, 14, 26].flatMap((right) => [14, 11, 17, 9].map((above) => [right, above]));
const LAYER_TURN = [16, 8];
/** In Å: atoms nearer than this in the picture overlap. */
const BALL_WIDTH = 0.9;
/** Among more atoms, no turn keeps them all apart. */
const MOST_APART = 40;

/** The view in which atoms hide least of each other. */
function clearest(views: readonly Mat3[], atoms: readonly Vec3[]): Mat3 {
	const crowding = views.map((view) => {
		const seen = atoms.map((atom) => apply(view, atom));
		let sum = 0;
		seen.forEach(([x, y], k) => {
			for (let other = 0; other < k; other++)
				sum +=
					Math.max(0, 1 - ((x - seen[other][0]) ** 2 + (y - seen[other][1]) ** 2) / BALL_WIDTH ** 2) ** 4;
		});
		return round(sum, 1);
	});
	return views[crowding.indexOf(Math.min(...crowding))];
}

/** From the side on which the first cell, which has the box, is in front. */
function levelLayers({ cell, periods }: Solid): Mat3 {
	const [first, second] = periods.map((period) => toCartesian(cell, period));
	const normal = unit(cross(first, second));
	const level = cell.filter((edge) => Math.abs(dot(edge, normal)) < 0.01);
	const up = scale(normal, dot(normal, cell.reduce(add)) < 0 ? -1 : 1);
	return turned(facing(scale(level.at(-1) ?? first, -1), up), LAYER_TURN[0], LAYER_TURN[1]);
}

/** c is up and a comes forward, unless another edge is much shorter. */
function upright({ cell, centers }: Solid, molecule: Molecule, settings: Settings): Mat3 {
	const sight = AXES.reduce((best, axis) => (norm(cell[axis]) < 0.85 * norm(cell[best]) ? axis : best));
	const views = TURNS.map(([right, above]) =>
		turned(facing(cell[sight], cell[sight === 2 ? 1 : 2]), right, above)
	);
	if (centers.length || molecule.elements.length > MOST_APART) return views[0];
	const oneCell = packingOf(molecule, { ...settings, supercell: [1, 1, 1], polyhedra: 'none' });
	return clearest(views, unpackPoints(oneCell.molecule.positions));
}

/** As angles. Nothing for a slab or a large cell, whose default view is better. */
export function obliqueView(solid: Solid, molecule: Molecule, settings: Settings): Vec3 | undefined {
	const { cell, emptyAxes, periods } = solid;
	const filled = molecule.elements.reduce(
		(sum, element) => sum + (4 / 3) * Math.PI * covalentRadius(element) ** 3,
		0
	);
	const isPorous = periods.length === 3 && filled < POROUS * Math.abs(determinant(cell));
	const isLarge = (edge: Vec3): boolean => norm(edge) > LARGE_CELL;
	const isLayered = periods.length === 2;
	if (emptyAxes.length || (isPorous ? cell.some(isLarge) : !isLayered && cell.every(isLarge)))
		return undefined;
	const angles = anglesOfRotation(isLayered ? levelLayers(solid) : upright(solid, molecule, settings));
	return byAxis((axis) => round(angles[axis], 1) || 0);
}
