// Lays a capsule's darkness on its shapes. Each spot fills a copy of the shape, so none can spill.
import { mix, type Color } from '../../math/color';
import { weightedDot } from '../../math/least-squares';
import { round } from '../../math/scalar';
import { onDisc } from '../solids/ellipsoids';
import type { Circle, ColorGradient, Fill, Group, Path, ShadowGradient, Shape } from '../types';
import type { Sample } from './capsules';
import type { Darkening, Spot } from './darkening';

export const BLACK = '#000000';
/** Fainter than this, a layer changes no colour by more than a few levels. */
export const FAINTEST_LAYER = 0.015;

export type Filled = (Circle | Path) & { fill: Fill };

export const isFilled = (shape: Shape | Group): shape is Filled =>
	(shape.kind === 'circle' || shape.kind === 'path') && shape.fill !== undefined;

const opacityOf = (darkness: number): number => 1 - Math.exp(-Math.max(0, darkness));

function layerOn(shape: Filled, fill: Color | ShadowGradient, opacity: number): Shape[] {
	return opacity > FAINTEST_LAYER
		? [{ ...shape, fill, fillOpacity: round(opacity, 2), stroke: undefined }]
		: [];
}

/** Else an outline that fog has paled would be lost against its darker capsule. */
function withDarkerOutline(shape: Shape | Group, opacity: number): Shape | Group {
	if (shape.kind === 'group' || shape.kind === 'text' || !shape.stroke) return shape;
	return { ...shape, stroke: { ...shape.stroke, color: mix(shape.stroke.color, BLACK, opacity) } };
}

/** Where along a gradient a sample lies. */
function offsetIn(gradient: ColorGradient, { x, y }: Sample): number {
	const [left, top] = gradient.kind === 'linear' ? gradient.from : gradient.center;
	if (gradient.kind === 'elliptical') {
		const [s, t] = onDisc(gradient, x - left, y - top);
		return Math.sqrt(s * s + t * t);
	}
	if (gradient.kind === 'radial') return Math.sqrt((x - left) ** 2 + (y - top) ** 2) / gradient.radius;
	const [dx, dy] = [gradient.to[0] - left, gradient.to[1] - top];
	return ((x - left) * dx + (y - top) * dy) / (dx * dx + dy * dy);
}

/** As a variance of offsets. It keeps the darkening even where only a narrow band of a gradient is seen. */
const STIFFNESS = 0.008;

/** A capsule's own gradient, darkened by a straight line through `rest`. That costs no byte, and spares a highlight. */
function darkerGradient(
	gradient: ColorGradient,
	{ samples, weights }: Darkening,
	rest: Float64Array,
	even: number
): Fill {
	const offsets = new Float64Array(samples.length);
	let middle = 0;
	for (let k = 0; k < samples.length; k++)
		middle += weights[k] * (offsets[k] = offsetIn(gradient, samples[k]));
	const variance = weightedDot(offsets, offsets, weights) - middle * middle;
	const fitted = (weightedDot(offsets, rest, weights) - middle * even) / (variance + STIFFNESS);
	// A sphere that darkened most at its highlight would look flat.
	const slope = gradient.kind === 'linear' ? fitted : Math.max(0, fitted);
	const stops = gradient.stops.map(({ offset, color }) => ({
		offset,
		color: mix(color, BLACK, opacityOf(even + slope * (offset - middle)))
	}));
	return { ...gradient, stops };
}

/** Gives each shape of a capsule these spots. The rest of the darkness goes into its own colours, unless circles share them. */
export function darkener(
	darkening: Darkening,
	spots: readonly Spot[]
): (shape: Shape | Group) => (Shape | Group)[] {
	const rest = darkening.darkness.slice();
	for (const { darkness, profile } of spots)
		for (let k = 0; k < rest.length; k++) rest[k] -= darkness * profile[k];
	const even = rest.reduce((sum, value, k) => sum + value * darkening.weights[k], 0);
	const base = (shape: Filled): Shape[] => {
		const { fill } = shape;
		if (typeof fill === 'string') return [{ ...shape, fill: mix(fill, BLACK, opacityOf(even)) }];
		if (shape.kind === 'circle' || fill.kind === 'shadow')
			return [shape, ...layerOn(shape, BLACK, opacityOf(even))];
		return [{ ...shape, fill: darkerGradient(fill, darkening, rest, even) }];
	};
	// Opacity does not add as darkness does, so the two are matched where the spot is dark.
	const opacities = spots.map(({ darkness, level }) => Math.min(1, opacityOf(darkness * level) / level));
	return (plain) => {
		const shape = withDarkerOutline(plain, opacityOf(darkening.mean));
		if (!isFilled(shape)) return [shape];
		return [...base(shape), ...spots.flatMap(({ gradient }, k) => layerOn(shape, gradient, opacities[k]))];
	};
}
