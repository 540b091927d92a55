import type { Representation } from '../representation';
import { CELL_OPTIONS } from './options';

/** The cell's box and its axes. */
export const cell: Representation<typeof CELL_OPTIONS> = {
	options: CELL_OPTIONS,
	applies: (_, molecule) => molecule.cell !== undefined,
	load: () => import('./build')
};
