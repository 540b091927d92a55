import type { Molecule } from '../../../model/structure';
import { isInVacuum } from '../../../representations/crystal/lattice';
import type { Rule } from '../rule';

export const vacuumBox: Rule<Molecule> = {
	yieldsTo: ['pack', 'cell', 'supercell', 'axis'],
	benefit: 'leave out the vacuum box',
	choose: (molecule) =>
		// A surface cannot follow atoms that are moved across a face.
		!molecule.isBiomolecule && !molecule.surface && isInVacuum(molecule) ? { pack: 'cluster' } : undefined
};
