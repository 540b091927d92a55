// What no view changes of a sketch: its points, and the paint of its spheres and sticks.
import type { Color } from '../../math/color';
import type { Vec3 } from '../../math/vec3';
import type { Shading, Sphere, Stick } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { shade, toneAt } from '../paint/palette';
import { RAMP_STEPS } from './capsule-raster';

export type Sketched = Sphere | Stick;

/** Letters and arrows are left to the drawing. */
export const canSketch = (primitive: Scene['primitives'][number]): primitive is Sketched =>
	primitive.kind === 'sphere' || (primitive.kind === 'stick' && !primitive.head);

/** A sphere has one end twice. */
export interface Item {
	primitive: Sketched;
	/** Indices of points. */
	from: number;
	to: number;
	toward: number;
	ramps: readonly [Int32Array, Int32Array];
	outline: number;
}

interface Plan {
	points: Vec3[];
	items: Item[];
}

export const packed = (color: Color): number =>
	parseInt(color.slice(5, 7) + color.slice(3, 5) + color.slice(1, 3), 16);

const plans = new WeakMap<Scene['primitives'], Plan>();

/** They outlive a plan, since a slab leaves other primitives in every view. */
const ramps = new Map<string, Int32Array>();
const MOST_RAMPS = 20_000;

/** Makes each ramp once. */
export function rampOf(color: Color, shading?: Shading): Int32Array {
	if (ramps.size > MOST_RAMPS) ramps.clear();
	const key = `${color} ${shading?.light} ${shading?.hue} ${shading?.saturation}`;
	const ramp =
		ramps.get(key) ??
		Int32Array.from({ length: RAMP_STEPS }, (_, step) =>
			packed(shading ? shade(color, toneAt(Math.sqrt(step / (RAMP_STEPS - 1))), shading) : color)
		);
	ramps.set(key, ramp);
	return ramp;
}

function newPlan(primitives: Scene['primitives']): Plan {
	const indices = new Map<Vec3, number>();
	const indexOf = (point: Vec3): number => indices.get(point) ?? indices.set(point, indices.size).size - 1;
	const items = primitives.filter(canSketch).map((primitive): Item => {
		const isSphere = primitive.kind === 'sphere';
		const own = isSphere ? { point: primitive.center, color: primitive.color } : primitive.ends[0];
		const other = isSphere ? own : primitive.ends[1];
		return {
			primitive,
			from: indexOf(own.point),
			to: indexOf(other.point),
			toward: !isSphere && primitive.toward ? indexOf(primitive.toward) : -1,
			ramps: [rampOf(own.color, primitive.shading), rampOf(other.color, primitive.shading)],
			outline: packed(primitive.outline?.color ?? own.color)
		};
	});
	return { points: [...indices.keys()], items };
}

export function planOf({ primitives }: Scene): Plan {
	const plan = plans.get(primitives) ?? newPlan(primitives);
	plans.set(primitives, plan);
	return plan;
}
