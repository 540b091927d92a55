import { scale, type Vec3 } from '../../math/vec3';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import type { Wavefunction } from '../../model/wavefunction';
import { AtomList } from '../atom-list';
import { GHOST, type Centre } from '../outputs/coordinate-table';
import { pseudoAtomWarning } from '../pseudo-atoms';

/** An atom, or with no charge a ghost, which only carries basis functions. */
export interface Center {
	element: number;
	/** Less an ECP's core. */
	charge: number;
	/** In bohr. */
	center: Vec3;
}

export const centresOf = (centers: readonly Center[]): Centre[] =>
	centers.map(({ element, charge, center }) => ({
		element: charge ? element : GHOST,
		position: scale(center, BOHR)
	}));

export function structureOf(centers: readonly Center[]): Structure {
	const atoms = new AtomList();
	for (const { element, position } of centresOf(centers)) if (element) atoms.add(element, position);
	return { ...atoms.toStructure(), warnings: pseudoAtomWarning(centers.length - atoms.length) };
}

export const nucleiOf = (centers: readonly Center[]): Wavefunction['nuclei'] =>
	centers.map(({ center, charge }) => ({ center, charge }));
