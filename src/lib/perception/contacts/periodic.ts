import { translationsOf } from '../../model/cell';
import type { Atoms } from '../../model/structure';

export { nearestTranslation } from '../../model/cell';

/** The atoms, with only their true translations as their cell. */
export function withRealCell(atoms: Atoms): Atoms {
	return { elements: atoms.elements, positions: atoms.positions, cell: translationsOf(atoms) };
}
