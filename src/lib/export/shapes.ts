import type { Circle, Group, Path, Shape } from '../render/types';

/** The handle of a cubic that follows a quarter of the unit circle. */
const K = 0.55228475;
const UNIT_CIRCLE = [1, 0, 1, K, K, 1, 0, 1, -K, 1, -1, K, -1, 0, -1, -K, -K, -1, 0, -1, K, -1, 1, -K, 1, 0];

export function circlePath({ center, radius }: Circle): Path {
	const coordinates = UNIT_CIRCLE.map((value, k) => center[k % 2] + radius * value);
	return { kind: 'path', verbs: ['M', 'C', 'C', 'C', 'C', 'Z'], coordinates };
}

/** Every shape and group within `shapes`, parents first, each with the names of the groups around it. */
export function* walk(
	shapes: Group['shapes'],
	names: readonly string[] = []
): Generator<[Shape | Group, readonly string[]]> {
	for (const shape of shapes) {
		yield [shape, names];
		if (shape.kind === 'group') yield* walk(shape.shapes, [...names, shape.name]);
	}
}
