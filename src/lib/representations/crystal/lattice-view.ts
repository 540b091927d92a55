import { cellHeights } from '../../math/close-pairs';
import { multiply, type Mat3 } from '../../math/mat3';
import { rotationFromAngles } from '../../math/rotation';
import { addScaled, cross, dot, norm, unit, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { AXES, type Lattice } from './lattice';

/** In Å. A slab thinner than this is a sheet, and is seen from above. */
const SHEET = 1.5;
/** In degree-ångströms: the back of the cell shifts about 1.5 Å against its front, however deep it is. */
const TURN = 80;
/** In Å. In a deeper cell, any turn only blurs the columns of atoms and the channels between them. */
const DEEP = 18;

export function facing(toEye: Vec3, up: Vec3): Mat3 {
	const z = unit(toEye);
	const y = unit(addScaled(up, z, -dot(up, z)));
	return [cross(y, z), y, z];
}

/** From a little to the right and above. Upright edges stay upright. */
export function turned(view: Mat3, degrees: number, above = 0.7 * degrees): Mat3 {
	return multiply(rotationFromAngles([above, 0, 0]), multiply(rotationFromAngles([0, -degrees, 0]), view));
}

/** The direction points at the eye, and c is up; down c itself, a points right. */
export function viewDown(cell: Mat3, direction: Vec3): Mat3 {
	const toEye = toCartesian(cell, direction);
	return facing(toEye, direction[0] || direction[1] ? cell[2] : cross(toEye, cell[0]));
}

/** Nearly down the shortest edge, where fewest atoms hide each other. A slab is seen from the side, its surface up. */
export function defaultView({ cell, filled }: Lattice, supercell: Vec3): Mat3 {
	const lengths = AXES.map((axis) => Math.round(10 * norm(cell[axis]) * supercell[axis]) / 10);
	const byLength = AXES.toSorted((a, b) => lengths[a] - lengths[b]);
	const [empty, periodic] = [true, false].map((wanted) =>
		byLength.filter((axis) => Boolean(filled[axis]) === wanted)
	);
	if (empty.length === 1) {
		const [low, high] = filled[empty[0]] ?? [0, 1];
		const [first, second] = periodic.map((axis) => cell[axis]);
		const across = cross(first, second);
		const normal = addScaled([0, 0, 0], across, Math.sign(dot(across, cell[empty[0]])));
		if ((high - low) * cellHeights(cell)[empty[0]] < SHEET) return facing(normal, cross(normal, first));
		return turned(facing(first, normal), 12);
	}
	// A wire lies across the picture.
	const sight = empty.length === 2 ? empty[0] : byLength[0];
	const [first, second] = AXES.filter((axis) => axis !== sight);
	const right = empty.length === 2 ? periodic[0] : lengths[second] > 1.3 * lengths[first] ? second : first;
	const turn = lengths[sight] > DEEP ? 0 : Math.min(TURN / lengths[sight], 15);
	return turned(facing(cell[sight], cross(cell[sight], cell[right])), turn);
}
