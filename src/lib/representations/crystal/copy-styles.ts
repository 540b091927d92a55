// What the user says of one of the file's atoms holds for all its images.
import { covalentRadius, isSBlockMetal, sizeRadius } from '../../model/elements';
import { STRUCTURE_OPTIONS, type StructureSettings } from '../../options/groups/structure';
import { RADIUS_PER_SCALE } from '../structure/atoms';
import { neighbourLists, pairKey, type EditedBond } from '../structure/links';
import type { ShownAtom } from '../structure/shown-atoms';
import type { Polyhedron } from './coordination';
import { bulkMetal } from './lattice';
import type { Packing } from './packing';

/** Corners shrink, or they would hide the faces between them. */
const CORNER_SIZE = 0.62;
/** In covalent radii. With twelve bonds each, small metal atoms would be lost in a thicket. */
const METAL_SIZE = 0.9;

export function styledCopies(
	atoms: ShownAtom[],
	{ copies, polyhedra, lattice, molecule }: Packing,
	{ ghostOpacity }: StructureSettings
): ShownAtom[] {
	if (!copies.length && !polyhedra.length) return atoms;
	const corners = new Set(
		polyhedra.flatMap(({ corners }) => corners.map((atom) => copies[atom]?.atom ?? atom))
	);
	const isBulk = lattice && !polyhedra.length ? bulkMetal(lattice, molecule.elements) : [];
	const isBall = ({ index, style }: ShownAtom): boolean =>
		Boolean(isBulk[index]) && style.atomScale === STRUCTURE_OPTIONS.atomScale.default;
	const sizeOf = (atom: ShownAtom): number => {
		if (!isBall(atom)) return corners.has(atom.index) ? CORNER_SIZE : 1;
		return (
			(METAL_SIZE * covalentRadius(atom.element)) /
			(RADIUS_PER_SCALE * atom.style.atomScale * sizeRadius(atom.element))
		);
	};
	return atoms.map(({ index, name, position }) => {
		const source = atoms[copies[index]?.atom ?? index];
		const fade = copies[index]?.isGhost && ghostOpacity < 1 ? ghostOpacity : undefined;
		return {
			...source,
			index,
			name,
			position,
			sizeFactor: source.sizeFactor * sizeOf(source),
			opacity: fade === undefined ? source.opacity : fade * (source.opacity ?? 1),
			bondOpacity: fade,
			isClosePacked: isBall(source)
		};
	});
}

export function keptCopies(kept: number[], { copies }: Packing): number[] {
	if (!copies.length) return kept;
	const sources = new Set(kept);
	return [...copies.keys()].filter((index) => sources.has(copies[index].atom) && !copies[index].isOmitted);
}

/** Leaves out the ghosts that hang only on hidden atoms, and stray corners. */
export function visibleCopies(
	visible: number[],
	{ copies, molecule }: Packing,
	needed: ReadonlySet<number>
): number[] {
	if (!copies.length) return visible;
	const shown = new Set(visible);
	const neighbours = neighbourLists(copies.length, molecule.bonds);
	const isAdrift = (index: number): boolean =>
		copies[index].isGhost &&
		!needed.has(index) &&
		neighbours[index].length > 0 &&
		!neighbours[index].some((other) => shown.has(other));
	return [...shown].filter((index) => !isAdrift(index) && (!copies[index].isStray || needed.has(index)));
}

/** These atoms of the file, with all their images. */
export function copiesOf(sources: readonly number[] | undefined, { copies, molecule }: Packing): number[] {
	const wanted = new Set(sources);
	return wanted.size
		? [...molecule.elements.keys()].filter((atom) => wanted.has(copies[atom]?.atom ?? atom))
		: [];
}

/** A polyhedron stands for the bonds from its centre, and the ions between polyhedra lie loose. */
export function bondsOutside(
	polyhedra: readonly Polyhedron[],
	bonds: EditedBond[],
	elements: Uint8Array
): EditedBond[] {
	const inside = new Set(
		polyhedra.flatMap(({ center, corners }) => corners.map((corner) => pairKey(center, corner)))
	);
	if (!inside.size) return bonds;
	const cornerElements = new Set(polyhedra.flatMap(({ corners }) => corners.map((atom) => elements[atom])));
	const isIonic = (ion: number, other: number): boolean =>
		isSBlockMetal(elements[ion]) && cornerElements.has(elements[other]);
	return bonds.filter(
		({ a, b, isSet }) => isSet || !(inside.has(pairKey(a, b)) || isIonic(a, b) || isIonic(b, a))
	);
}
