// What a crystal structure's file says beyond its atoms.
import { apply, type Mat3 } from '../math/mat3';
import { add, type Vec3 } from '../math/vec3';

/** Acts on fractional coordinates. */
export interface Operator {
	rotation: Mat3;
	shift: Vec3;
}

export const act = ({ rotation, shift }: Operator, point: Vec3): Vec3 => add(apply(rotation, point), shift);

/** A distance or an angle that the file gives with its uncertainty. */
export interface ListedMeasure {
	sites: number[];
	/** In Å or degrees, from the coordinates and the file's symmetry codes. It tells the copies of these sites apart. */
	value: number;
	/** As in 1.524(3). */
	text: string;
}
