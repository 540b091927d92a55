// A figure in 2D, from back to front. Lengths are in px, and y points down. Every back end draws just this.
import type { Color } from '../math/color';
import type { Face } from '../representations/primitives';

export type Point = readonly [x: number, y: number];

export interface GradientStop {
	offset: number;
	color: Color;
}

export interface LinearGradient {
	kind: 'linear';
	from: Point;
	to: Point;
	stops: readonly GradientStop[];
}

export interface RadialGradient {
	kind: 'radial';
	center: Point;
	radius: number;
	stops: readonly GradientStop[];
}

/** A radial gradient whose edge is the ellipse center + u cos θ + v sin θ. Its shape has no stroke. */
export interface EllipticalGradient {
	kind: 'elliptical';
	center: Point;
	u: Point;
	v: Point;
	stops: readonly GradientStop[];
}

/** Black, whose opacity changes from the centre to the edge of the ellipse center + u cos θ + v sin θ. */
export interface ShadowGradient {
	kind: 'shadow';
	center: Point;
	u: Point;
	v: Point;
	stops: readonly { offset: number; opacity: number }[];
}

export type ColorGradient = LinearGradient | RadialGradient | EllipticalGradient;
export type Fill = Color | ColorGradient | ShadowGradient;

/** Caps and joins are round. */
export interface Stroke {
	color: Color;
	width: number;
}

export interface Painted {
	fill?: Fill;
	fillOpacity?: number;
	stroke?: Stroke;
}

export interface Circle extends Painted {
	kind: 'circle';
	center: Point;
	radius: number;
}

/** Move and line take one point, a cubic curve three, and close none. */
export type PathVerb = 'M' | 'L' | 'C' | 'Z';

export interface Path extends Painted {
	kind: 'path';
	verbs: readonly PathVerb[];
	/** x, y, x, y… */
	coordinates: readonly number[];
	/** It was traced from samples and is long, so it is written briefly, to a tenth of a px. */
	isTraced?: boolean;
}

export interface TextRun {
	text: string;
	size: number;
	/** Above the baseline; negative for a subscript. */
	rise: number;
	width: number;
}

export interface Text {
	kind: 'text';
	/** The left end of the baseline. */
	start: Point;
	runs: readonly TextRun[];
	face: Face;
	color: Color;
	/** The width of a stroke, in its own colour, around the letters. */
	halo?: number;
}

export type Shape = Circle | Path | Text;

/** The shapes of one thing, which an editor keeps together. */
export interface Group {
	kind: 'group';
	name: string;
	shapes: readonly (Shape | Group)[];
	/** Applied once, to all its shapes together. */
	opacity?: number;
	/** The standard deviation of a Gaussian blur. */
	blur?: number;
}

export interface Drawing {
	width: number;
	height: number;
	/** Absent when transparent. */
	background?: Color;
	groups: readonly Group[];
}
