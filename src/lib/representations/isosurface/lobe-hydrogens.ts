import { dot, pointAt, sub, type Vec3 } from '../../math/vec3';
import { HYDROGEN } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import type { Lobe } from '../../model/surface';

/** In Å. A hydrogen this far outside a lobe still seems to carry it. */
const REACH = 0.15;
/** In Å. No hydrogen's own lobe reaches farther from it. */
const LOBE_RADIUS = 1.5;

/** Whether the point is inside the lobe, or nearly: the nearest vertex faces away from it. */
function holds({ mesh: { positions, normals } }: Lobe, point: Vec3): boolean {
	let [nearest, least] = [0, Infinity];
	for (let k = 0; k < positions.length; k += 3) {
		const [x, y, z] = [positions[k] - point[0], positions[k + 1] - point[1], positions[k + 2] - point[2]];
		const squared = x * x + y * y + z * z;
		if (squared < least) [nearest, least] = [k / 3, squared];
	}
	if (least > LOBE_RADIUS * LOBE_RADIUS) return false;
	return least < REACH * REACH || dot(sub(point, pointAt(positions, nearest)), pointAt(normals, nearest)) < 0;
}

/** The hydrogens that lie in a lobe of an orbital or a spin density. Without them it would float in the air. */
export function hydrogensInLobes({ elements, positions, surface }: Molecule): number[] {
	if (surface?.kind !== 'orbital' && surface?.kind !== 'spin') return [];
	return [...elements.keys()].filter(
		(atom) =>
			elements[atom] === HYDROGEN && surface.lobes.some((lobe) => holds(lobe, pointAt(positions, atom)))
	);
}
