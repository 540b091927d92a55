import type { Group, Shape } from '../render/types';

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
