// What a crystal structure's file says beyond its atoms.
import { apply, type Mat3 } from '../math/mat3';
import { add, type Vec3 } from '../math/vec3';

/** Acts on fractional coordinates. */
export interface Operator {
	rotation: Mat3;
	shift: Vec3;
}

export const act = ({ rotation, shift }: Operator, point: Vec3): Vec3 => add(apply(rotation, point), shift);
