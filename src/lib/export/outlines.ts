import faces from 'virtual:figure-font-outlines';
import type { Drawing, Group, Path, PathVerb, Text } from '../render/types';

/** As the layout measures a character that the font lacks. */
const MISSING = [1000, ''] as const;

function outlineOf({ start, runs, face, color, halo }: Text): Path {
	const verbs: PathVerb[] = [];
	const coordinates: number[] = [];
	let left = start[0];
	for (const { text, size, rise } of runs) {
		for (const character of text) {
			const [advance, outline] = faces[face][character] ?? MISSING;
			for (const contour of outline.match(/M[^M]*/g) ?? []) {
				for (const [, verb, numbers] of contour.matchAll(/([MLQ])([^MLQ]*)/g)) {
					const points = numbers
						.split(' ')
						.map((value, k) => (k % 2 ? start[1] - rise : left) + (Number(value) * size) / 1000);
					if (verb === 'Q') {
						// A quadratic is the cubic whose handles reach two thirds of the way to its one.
						const ends = [...coordinates.slice(-2), ...points.slice(2)];
						coordinates.push(...ends.map((end, k) => (end + 2 * points[k % 2]) / 3));
					}
					coordinates.push(...points.slice(-2));
					verbs.push(verb === 'Q' ? 'C' : verb === 'L' ? 'L' : 'M');
				}
				verbs.push('Z');
			}
			left += (advance * size) / 1000;
		}
	}
	return { kind: 'path', verbs, coordinates, fill: color, stroke: halo ? { color, width: halo } : undefined };
}

function outlined(group: Group): Group {
	const shapes = group.shapes.map((shape) =>
		shape.kind === 'group' ? outlined(shape) : shape.kind === 'text' ? outlineOf(shape) : shape
	);
	return { ...group, shapes };
}

/** The same picture with every text as a path. */
export const withOutlinedText = (drawing: Drawing): Drawing => ({
	...drawing,
	groups: drawing.groups.map(outlined)
});
