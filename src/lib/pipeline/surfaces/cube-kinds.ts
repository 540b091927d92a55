// What to call a cube, and which two cubes make one figure.
import type { FieldRole } from '../../fields/field-role';
import { isSameMolecule } from '../../model/same-molecule';
import type { Choices } from '../../settings/table';
import type { Loaded } from '../loaded';

interface CubeKind {
	description: string;
	/** The cube that it wants beside it. */
	partner?: string;
}

export const CUBE_KINDS: Record<FieldRole, CubeKind> = {
	orbital: { description: 'an orbital' },
	density: { description: 'a density' },
	spin: { description: 'a spin density' },
	potential: { description: 'a potential', partner: 'the density' },
	'signed-density': {
		description: 'sign(λ₂)ρ',
		partner: 'the reduced gradient or δg'
	},
	gradient: { description: 'a reduced gradient', partner: 'sign(λ₂)ρ' },
	'delta-g': { description: 'δg', partner: 'sign(λ₂)ρ' }
};

/** The settings that show `second`, whose file has this name, with `main`; nothing if the two do not belong together. */
export function pairingOf(main: Loaded, second: Loaded, name: string): Choices | undefined {
	const [own, other] = [main.field?.role, second.field?.role];
	if (!own || !other || !isSameMolecule(main.molecule, second.molecule)) return undefined;
	if (own === 'density' && other === 'potential') return { esp: name, cbar: true };
	// Multiwfn names sign(λ₂)ρ only func1, so its kind may have been guessed wrong.
	const isShape = (role: FieldRole): boolean => role === 'gradient' || role === 'delta-g';
	return isShape(other) && (own === 'signed-density' || own === 'density') ? { nciSurf: name } : undefined;
}
