// Which atoms have a polyhedron, and which atoms are its corners.
import { CARBON, groupOf, HYDROGEN, isMetal, isSBlockMetal, periodOf, BORON } from '../../model/elements';
import type { StructureSettings } from '../../options/groups/structure';
import type { Selection } from '../selection';
import type { Copies, Place } from './copies';
import { ZERO } from './lattice';

export interface Polyhedron {
	center: number;
	corners: number[];
}

const isAnion = (element: number): boolean => !isMetal(element) && groupOf(element) >= 15;

/** Metals count only in an alloy, where there is nothing else. */
function ligandsOf(center: Place, copies: Copies, elements: Uint8Array): Place[] {
	const bonded = copies.bondedTo(center);
	const nonMetals = bonded.filter(({ atom }) => !isMetal(elements[atom]));
	return nonMetals.length ? nonMetals : bonded;
}

/** Atoms among four or more anions. Alkali and alkaline earth ions fill the gaps, so they are the last resort. */
function frameworkCations(copies: Copies, elements: Uint8Array): number[] {
	const cations = [...elements.keys()].filter((atom) => {
		const element = elements[atom];
		if (element === HYDROGEN || element === CARBON) return false;
		if (!isMetal(element) && element !== BORON && periodOf(element) < 3) return false;
		const ligands = ligandsOf({ atom, shift: ZERO }, copies, elements).map(({ atom }) => elements[atom]);
		const fits = (ligand: number): boolean =>
			ligand !== element && (isAnion(ligand) || (isMetal(element) && !isMetal(ligand)));
		return ligands.length >= 4 && ligands.every(fits);
	});
	const framework = cations.filter((atom) => !isSBlockMetal(elements[atom]));
	return framework.length ? framework : cations;
}

/** Adds the corners that lie beyond the cell to `copies`, so that each polyhedron is complete. */
export function completePolyhedra(
	copies: Copies,
	{ polyhedra }: StructureSettings,
	selection: Selection
): Polyhedron[] {
	if (polyhedra === 'none') return [];
	const { elements } = selection.molecule;
	const centers = new Set(
		polyhedra === 'auto' ? frameworkCations(copies, elements) : selection.atoms('polyhedra', polyhedra)
	);
	const found = [...copies.all].flatMap((copy, center) => {
		const ligands = centers.has(copy.atom) && !copy.isOmitted ? ligandsOf(copy, copies, elements) : [];
		if (ligands.length < 3) return [];
		copy.isGhost = false;
		return { center, corners: ligands.map((ligand) => copies.add(ligand, false)) };
	});
	if (!found.length && polyhedra === 'auto')
		selection.warn('polyhedra', 'no cation has four or more ligands; name the centres.');
	else if (!found.length && centers.size)
		selection.warn('polyhedra', 'none of these atoms has three or more bonds.');
	return found;
}

/** The most atoms in a ligand that goes with its polyhedron: hydroxide, water, ammonia, cyanide. */
const SMALL_LIGAND = 4;

/** Makes the small ligands at the corners whole, and marks those in the cell whose polyhedra all lie beyond it. */
export function tidyCorners(copies: Copies, polyhedra: readonly Polyhedron[], elements: Uint8Array): void {
	const corners = polyhedra.flatMap((polyhedron) => polyhedron.corners).map((index) => copies.all[index]);
	const centers = new Set(polyhedra.map(({ center }) => copies.all[center].atom));
	const isSmall = (atoms: number[]): boolean =>
		atoms.length <= SMALL_LIGAND &&
		!atoms.some((atom) => centers.has(atom)) &&
		(atoms.length === 2
			? elements[atoms[0]] !== elements[atoms[1]]
			: atoms.filter((atom) => elements[atom] !== HYDROGEN).length <= 1);
	const ligandOf = new Map(
		copies.lattice.units.flatMap(({ atoms }) =>
			(isSmall(atoms) ? atoms : []).map((atom) => [atom, atoms] as const)
		)
	);
	const ligandAtoms = new Set(corners.flatMap(({ atom }) => ligandOf.get(atom) ?? []));
	const held = new Set(
		corners.flatMap(({ atom, shift }) =>
			(ligandOf.get(atom) ?? []).map((member) => copies.add({ atom: member, shift }, false))
		)
	);
	copies.all.forEach((copy, index) => (copy.isStray = ligandAtoms.has(copy.atom) && !held.has(index)));
}
