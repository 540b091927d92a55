// Geometry and colour as PDF's operators and dictionaries (ISO 32000-1, sections 8.5 and 8.7.4).
import { mix, type Color } from '../math/color';
import { round } from '../math/scalar';
import type { Circle, ColorGradient, GradientStop, Group, Path, ShadowGradient } from '../render/types';
import { circlePath, walk } from './shapes';
import { POINTS_TAKEN } from './svg';

const OPERATORS = { M: 'm', L: 'l', C: 'c', Z: 'h' };

export const numbers = (values: readonly number[], decimals = 2): string =>
	values.map((value) => round(value, decimals)).join(' ');

export const rgbOf = (color: Color): number[] =>
	[1, 3, 5].map((start) => round(parseInt(color.slice(start, start + 2), 16) / 255, 4));

export function pathOperators(shape: Circle | Path): string {
	const { verbs, coordinates, isTraced } = shape.kind === 'circle' ? circlePath(shape) : shape;
	let next = 0;
	const take = (points: number): string =>
		numbers(coordinates.slice(next, (next += 2 * points)), isTraced ? 1 : 2);
	return verbs.map((verb) => `${take(POINTS_TAKEN[verb])} ${OPERATORS[verb]}`).join('\n');
}

function blendOf(stops: readonly GradientStop[]): object {
	const all = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }].map(
		({ offset, color }) => ({ offset: round(offset, 3), color })
	);
	const spans = all
		.slice(1)
		.map((to, k) => ({ from: all[k], to }))
		.filter(({ from, to }) => to.offset > from.offset);
	const blends = spans.map(({ from, to }) => ({
		FunctionType: 2,
		Domain: [0, 1],
		C0: rgbOf(from.color),
		C1: rgbOf(to.color),
		N: 1
	}));
	if (blends.length === 1) return blends[0];
	return {
		FunctionType: 3,
		Domain: [0, 1],
		Functions: blends,
		Bounds: spans.slice(1).map(({ from }) => from.offset),
		Encode: spans.flatMap(() => [0, 1])
	};
}

/** Of unit size, so that one serves every gradient with these colours. */
export function shadingOf({ kind, stops }: ColorGradient): object {
	return {
		ShadingType: kind === 'linear' ? 2 : 3,
		ColorSpace: 'DeviceRGB',
		Coords: kind === 'linear' ? [0, 0, 1, 0] : [0, 0, 0, 0, 0, 1],
		Function: blendOf(stops),
		Extend: [true, true]
	};
}

/** To multiply by a grey is to cover with that much black, and it needs no soft mask. */
export function shadowShading({ center, stops }: ShadowGradient): object {
	const greys = stops.map(({ offset, opacity }) => ({ offset, color: mix('#ffffff', '#000000', opacity) }));
	return shadingOf({ kind: 'radial', center, radius: 1, stops: greys });
}

/** The matrix that takes the unit shading to its place. */
export function placementOf(gradient: ColorGradient): number[] {
	if (gradient.kind === 'elliptical') return [...gradient.u, ...gradient.v, ...gradient.center];
	if (gradient.kind === 'radial') return [gradient.radius, 0, 0, gradient.radius, ...gradient.center];
	const [x, y] = gradient.to.map((value, k) => value - gradient.from[k]);
	return [x, y, -y, x, ...gradient.from];
}

/** Left, top, right and bottom of what the shapes can paint on a page of this size. */
export function boxAround(shapes: Group['shapes'], width: number, height: number): number[] {
	const box = [width, height, 0, 0];
	for (const [shape] of walk(shapes)) {
		if (shape.kind === 'text' || (shape.kind === 'group' && shape.blur)) return [0, 0, width, height];
		if (shape.kind === 'group') continue;
		const reach = 1 + (shape.stroke?.width ?? 0);
		(shape.kind === 'circle' ? circlePath(shape) : shape).coordinates.forEach((value, k) => {
			box[k % 2] = Math.min(box[k % 2], Math.floor(value - reach));
			box[2 + (k % 2)] = Math.max(box[2 + (k % 2)], Math.ceil(value + reach));
		});
	}
	return box;
}
