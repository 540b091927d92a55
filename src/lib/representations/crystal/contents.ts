// Which molecules a crystal's figure holds, where that is not simply the cell's. It is fetched when a setting asks.
import { add, centroid, sub, type Vec3 } from '../../math/vec3';
import { HYDROGEN } from '../../model/elements';
import { plural } from '../../model/errors';
import { groupBy } from '../../model/group-by';
import { parseImage } from '../../options/groups/crystal';
import type { StructureSettings } from '../../options/groups/structure';
import type { Selection } from '../selection';
import { MOST_ATOMS, type Copies, type Place } from './copies';
import { perAxis } from './lattice';
import { Pieces } from './pieces';
import { contactStep } from './repeat';
import { uniquePlaces } from './unique';

export { packingView } from './packing-view';
export { omittedAtoms } from './distinct-molecules';

/** Leaves only the unique molecules, once at each of these translations. With `intoCell` their centre is in the cell. */
export function keepUnique(
	copies: Copies,
	cells: readonly Vec3[],
	{ molecule }: Selection,
	intoCell: boolean
): void {
	const places = uniquePlaces(molecule, copies, new Pieces(copies.lattice, molecule.elements));
	const center = centroid(places.map(({ atom, shift }) => add(copies.lattice.homes[atom], shift)));
	const origin = perAxis((axis) =>
		intoCell && copies.lattice.isPeriodic[axis] ? Math.floor(center[axis] + 1e-6) : 0
	);
	for (const copy of copies.all) copy.isOmitted = true;
	for (const cell of cells)
		for (const { atom, shift } of places) copies.add({ atom, shift: add(shift, sub(cell, origin)) }, false);
}

/** Adds the molecules that the user has picked, and then those that are up to `grow` contacts away. */
export function growContacts(
	copies: Copies,
	{ grow, growTo }: StructureSettings,
	omitted: ReadonlySet<number>,
	selection: Selection
): void {
	if (!grow && !growTo.length) return;
	const { elements, contacts } = selection.molecule;
	const { lattice } = copies;
	const pieces = new Pieces(lattice, elements);
	function addPiece(place: Place): void {
		if (copies.all[copies.drawnIndexOf(place) ?? -1]?.isGhost === false) return;
		for (const member of pieces.at(place)) copies.add(member, false);
		if (copies.all.length > MOST_ATOMS)
			selection.fail('grow', `that would be more than ${plural(MOST_ATOMS, 'atom')}, the most that is drawn`);
	}
	for (const { number, cells } of growTo.map(parseImage)) {
		const atom = selection.atom('growTo', number);
		addPiece({ atom, shift: sub(cells, lattice.shifts[atom]) });
	}

	if (grow && !contacts) selection.warn('grow', 'it follows contacts, so find some, as with --nci hbond.');
	const steps = (contacts ?? [])
		.filter(({ ends }) => !ends.flat().some((atom) => omitted.has(atom)))
		.flatMap((contact) => {
			const [[[a], [b]], step] = [contact.ends, contactStep(contact, lattice)];
			return [
				{ from: a, to: b, step },
				{ from: b, to: a, step: sub([0, 0, 0], step) }
			];
		});
	const stepsFrom = groupBy(steps, ({ from }) => from);
	for (let shell = 0; shell < grow; shell++)
		for (const { atom, shift } of copies.solid())
			for (const { to, step } of stepsFrom.get(atom) ?? []) addPiece({ atom: to, shift: add(shift, step) });
}

/** A hydrogen at the end of an open contact means little without its donor. */
export function addDonors(copies: Copies, { molecule }: Selection): void {
	const hydrogens = copies.all.filter(
		({ atom, isGhost, isOmitted }) => isGhost && !isOmitted && molecule.elements[atom] === HYDROGEN
	);
	for (const donor of hydrogens.flatMap((hydrogen) => copies.bondedTo(hydrogen))) copies.add(donor, true);
}
