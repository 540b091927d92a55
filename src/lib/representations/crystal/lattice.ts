// A periodic structure with every atom brought home to one cell.
import { cellHeights } from '../../math/close-pairs';
import { Graph, packImage } from '../../math/graph';
import { apply, invert, transpose, type Mat3 } from '../../math/mat3';
import { rangeOf } from '../../math/scalar';
import { add, centroid, pointAt, scale, sub, type Vec3 } from '../../math/vec3';
import { spanningCell, translationsOf } from '../../model/cell';
import { isMetal } from '../../model/elements';
import type { Bond, Molecule } from '../../model/structure';

export const ZERO: Vec3 = [0, 0, 0];
export const AXES = [0, 1, 2] as const;
export const perAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)];

/** In Å. What is this close to a face lies on it. */
const ON_FACE = 0.02;
/** In Å. In a relaxed or polar solid, ions lie this far off the face that is their place. */
const NEAR_FACE = 0.25;
/** In Å. An empty layer this thick, beside a network, is a vacuum. */
const VACUUM = 7;
/** In Å. No crystal has an empty layer this thick across each of its axes. */
const BOX_VACUUM = 5;

/** What is placed as one: a whole molecule, or a single atom. */
export interface Unit {
	atoms: number[];
	/** For each axis, whether its centre is on the cell's lower face, and so on the upper one too. */
	onFace: boolean[];
}

export interface Lattice {
	/** With vectors across the atoms along the open axes that the file gives none for. */
	cell: Mat3;
	isPeriodic: readonly boolean[];
	/** Each atom's translation from the file's place to its home, and its fractional coordinates there. */
	shifts: Vec3[];
	homes: Vec3[];
	/** The bonds, with the images that hold between homes. */
	graph: Graph<Bond>;
	units: Unit[];
	/** For each axis that is open or has a vacuum, the fractional range that the atoms take up. */
	filled: (readonly [number, number] | undefined)[];
}

export function imageAlong(graph: Graph<Bond>, link: number): Vec3 {
	const { image = ZERO } = graph.edge(link);
	return link & 1 ? scale(image, -1) : image;
}

/** For each atom, whether it is a metal packed among metals. */
export function bulkMetal({ graph }: Lattice, elements: Uint8Array): boolean[] {
	const isMetalAtom = (atom: number): boolean => isMetal(elements[atom]);
	return Array.from({ length: graph.size }, (_, atom) => {
		const metals = isMetalAtom(atom) ? graph.neighbors(atom).filter(isMetalAtom).length : 0;
		return metals >= 6 && metals > graph.degree(atom) / 2;
	});
}

export interface Fragment {
	atoms: number[];
	isNetwork: boolean;
}

/** The connected parts, and translations that join each up. A network meets its own images, so none can. */
export function fragmentsOf(graph: Graph<Bond>): { parts: Fragment[]; joins: Vec3[] } {
	const joins = new Array<Vec3>(graph.size);
	const parts: Fragment[] = [];
	graph.forEachComponent((atoms) => {
		let isNetwork = false;
		joins[atoms[0]] = ZERO;
		for (const atom of atoms) {
			for (const link of graph.links(atom)) {
				const wanted = add(joins[atom], imageAlong(graph, link));
				const join = (joins[graph.target(link)] ??= wanted);
				isNetwork ||= packImage(join) !== packImage(wanted);
			}
		}
		parts.push({ atoms, isNetwork });
	});
	return { parts, joins };
}

/** The range that fractional coordinates fill around the widest gap, if that is a vacuum. */
function filledRange(
	values: number[],
	height: number,
	vacuum: number
): readonly [number, number] | undefined {
	const sorted = Float64Array.from(values, (value) => value - Math.floor(value)).sort();
	let range: readonly [number, number] = [sorted[0], sorted[sorted.length - 1]];
	for (let k = 1; k < sorted.length; k++)
		if (sorted[k - 1] + 1 - sorted[k] < range[1] - range[0]) range = [sorted[k], sorted[k - 1] + 1];
	if ((1 - range[1] + range[0]) * height < vacuum) return undefined;
	return range[0] + range[1] >= 2 ? [range[0] - 1, range[1] - 1] : range;
}

function fractionalPlaces({ elements, positions, cellOrigin = ZERO }: Molecule, cell: Mat3): Vec3[] {
	const toFractional = invert(transpose(cell));
	return Array.from(elements, (_, atom) => apply(toFractional, sub(pointAt(positions, atom), cellOrigin)));
}

/** Whether the cell is only a box around a molecule or a cluster, with a vacuum on every side. */
export function isInVacuum(molecule: Molecule): boolean {
	if (!molecule.cell || !translationsOf(molecule)) return false;
	const cell = spanningCell(molecule.cell, molecule.positions);
	const [places, heights] = [fractionalPlaces(molecule, cell), cellHeights(cell)];
	return AXES.every(
		(axis) =>
			molecule.periodic?.[axis] === false ||
			filledRange(
				places.map((place) => place[axis]),
				heights[axis],
				BOX_VACUUM
			)
	);
}

/**
 * `homing`: each atom goes into the cell, each molecule does, each group of non-metals does (a sulfate, a
 * linker), the molecules gather on one side of the widest gaps,
 * or they are only joined up where they are.
 */
export function latticeOf(
	molecule: Molecule,
	cell: Mat3,
	homing: 'atoms' | 'molecules' | 'groups' | 'cluster' | 'none'
): Lattice {
	const { elements, bonds, periodic: isPeriodic = [true, true, true] } = molecule;
	const places = fractionalPlaces(molecule, cell);
	const whole = fragmentsOf(new Graph(elements.length, bonds));
	const isCovalent = ({ a, b }: Bond): boolean => !isMetal(elements[a]) && !isMetal(elements[b]);
	const { parts, joins } =
		homing === 'groups' ? fragmentsOf(new Graph(elements.length, bonds.filter(isCovalent))) : whole;
	const heights = cellHeights(cell);
	const hasNetwork = whole.parts.some(({ isNetwork }) => isNetwork);
	const filled = AXES.map((axis) => {
		const values = places.map((place) => place[axis]);
		if (!isPeriodic[axis]) return rangeOf(values);
		if (homing === 'cluster') return filledRange(values, heights[axis], 0);
		return hasNetwork ? filledRange(values, heights[axis], VACUUM) : undefined;
	});
	const margin = homing === 'groups' ? NEAR_FACE : ON_FACE;
	// A slab is cut in the middle of its vacuum, so that it stays in one piece.
	const starts = filled.map((range, axis) =>
		range ? (range[0] + range[1] - 1) / 2 : -margin / heights[axis]
	);

	const shifts = new Array<Vec3>(elements.length);
	const units = parts
		.flatMap(({ atoms, isNetwork }) =>
			isNetwork || homing === 'atoms' ? atoms.map((atom) => [atom]) : [atoms]
		)
		.map((atoms): Unit => {
			const joinOf = (atom: number): Vec3 => (atoms.length > 1 ? joins[atom] : ZERO);
			const center = centroid(atoms.map((atom) => add(places[atom], joinOf(atom))));
			const move = perAxis((axis) =>
				homing !== 'none' && isPeriodic[axis] ? -Math.floor(center[axis] - starts[axis]) : 0
			);
			for (const atom of atoms) shifts[atom] = add(joinOf(atom), move);
			const isOnFace = (axis: number): boolean =>
				homing !== 'none' && !filled[axis] && (center[axis] + move[axis]) * heights[axis] < margin;
			return { atoms, onFace: AXES.map(isOnFace) };
		});
	const homeBonds = bonds.map((bond) => ({
		...bond,
		image: add(bond.image ?? ZERO, sub(shifts[bond.a], shifts[bond.b]))
	}));
	return {
		cell,
		isPeriodic,
		shifts,
		homes: places.map((place, atom) => add(place, shifts[atom])),
		graph: new Graph(elements.length, homeBonds),
		units,
		filled
	};
}
