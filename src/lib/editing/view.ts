import type { Mat3 } from '../math/mat3';
import { anglesOfRotation } from '../math/rotation';
import { round } from '../math/scalar';
import type { Vec3 } from '../math/vec3';

/** The `view` setting. A tenth of a degree cannot be seen, and keeps links short. */
export function viewOf(rotation: Mat3): Vec3 {
	const [x, y, z] = anglesOfRotation(rotation);
	return [round(x, 1), round(y, 1), round(z, 1)];
}
