import type { Mat3 } from '../../math/mat3';
import { typedStructure } from '../atom-types';
import { elementsOfNames, type NamedAtom } from '../structures/atom-names';

/** The beads of Martini's proteins, lipids and water, which stand for several atoms each. */
const isBead = ({ name, residue }: NamedAtom): boolean =>
	/^(?:BB|NC3|GL[12])$/.test(name) || (name === 'W' && /^P?W$/.test(residue ?? ''));

/** Names serve as types, so that the user can say what the file does not. */
export function namedStructure(atoms: readonly NamedAtom[], cell?: Mat3): ReturnType<typeof typedStructure> {
	const { elements, warnings } = atoms.some(isBead)
		? { elements: [], warnings: ['This is a coarse-grained model: its beads are not atoms.'] }
		: elementsOfNames(atoms, cell);
	const { structure, indices } = typedStructure(
		atoms.map(({ name, position }, atom) => ({ type: name, position, element: elements[atom] }))
	);
	return { structure: { ...structure, warnings: [...structure.warnings, ...warnings] }, indices };
}
