// How far a solid's network reaches, and the block of cells that shows it.
import { Graph } from '../../../math/graph';
import type { Mat3 } from '../../../math/mat3';
import { add, cross, dot, norm, sub, unit, type Vec3 } from '../../../math/vec3';
import { spanningCell } from '../../../model/cell';
import { isMetal } from '../../../model/elements';
import type { Bond, Molecule } from '../../../model/structure';
import { rolesOf, type Roles } from '../../../perception/solid-roles';
import { AXES, fragmentsOf, latticeOf, perAxis, ZERO } from '../../../representations/crystal/lattice';

/** In Å: about how wide a layer or a slab must be to look like one. */
const LAYER_WIDTH = 9;
/** In Å. A skewed cell with a shorter edge shows too little of its network. */
const SHORT_EDGE = 5.3;
/** The cosine of the angle between two edges. */
const SKEWED = 0.45;

/** Independent translations, in cells, along which these bonds join an atom to its own images: up to three. */
function periodsOf(atomCount: number, bonds: readonly Bond[]): Vec3[] {
	const { joins } = fragmentsOf(new Graph(atomCount, bonds));
	const periods: Vec3[] = [];
	for (const { a, b, image = ZERO } of bonds) {
		const loop = sub(add(joins[a], image), joins[b]);
		const [first, second] = periods;
		const rest = second ? dot(cross(first, second), loop) : norm(first ? cross(first, loop) : loop);
		if (rest && periods.push(loop) === 3) break;
	}
	return periods;
}

export interface Solid extends Roles {
	cell: Mat3;
	/** The axes that are open, or cross a vacuum. */
	emptyAxes: number[];
	/** The bonds that sticks or polyhedra show, and the periods of their network. */
	drawn: Bond[];
	periods: Vec3[];
}

function newSolid(molecule: Molecule): Solid | undefined {
	const { elements, bonds, positions } = molecule;
	if (!molecule.cell || !periodsOf(elements.length, bonds).length) return undefined;
	const cell = spanningCell(molecule.cell, positions);
	const { filled } = latticeOf(molecule, cell, 'atoms');
	const emptyAxes = AXES.filter((axis) => filled[axis]);
	const roles = rolesOf(molecule);
	// At a surface the polyhedra are broken, and a metal's bonds to what lies on it matter.
	const { centers, free, isIonic } = emptyAxes.length
		? { ...roles, centers: [], free: roles.centers.length || elements.every(isMetal) ? roles.free : [] }
		: roles;
	const drawn = bonds.filter(({ a, b }) => {
		const pair = [elements[a], elements[b]];
		return !pair.some((element) => free.includes(element)) && !(isIonic && pair.every(isMetal));
	});
	return { centers, free, isIonic, cell, emptyAxes, drawn, periods: periodsOf(elements.length, drawn) };
}

const solids = new WeakMap<Molecule, Solid | undefined>();

/** Nothing for a crystal of molecules, whose bonds make no network. */
export function solidOf(molecule: Molecule): Solid | undefined {
	if (!solids.has(molecule)) solids.set(molecule, newSolid(molecule));
	return solids.get(molecule);
}

export function supercellOf({ cell, emptyAxes, periods }: Solid): Vec3 {
	const isSkewed = (edge: Vec3): boolean =>
		cell.some((other) => other !== edge && Math.abs(dot(unit(edge), unit(other))) > SKEWED);
	return perAxis((axis) => {
		const length = norm(cell[axis]);
		if (emptyAxes.includes(axis)) return 1;
		if (emptyAxes.length || (periods.length < 3 && periods.some((period) => period[axis])))
			return length < 0.6 * LAYER_WIDTH ? Math.round(LAYER_WIDTH / length) : 1;
		return periods.length && isSkewed(cell[axis]) && length < SHORT_EDGE ? 2 : 1;
	});
}
