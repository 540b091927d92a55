// What everything that is drawn in depth answers, whatever its shape. Lengths are in px, and depth grows towards the eye.
import type { Extent } from '../../math/back-to-front';
import type { Region } from '../paint/regions';
import type { Group, Point } from '../types';
import type { Flat } from './flat';

/** A rectangle in the picture: a corner, and the two sides that leave it. */
export interface Frame {
	origin: Point;
	u: Point;
	v: Point;
}

export interface Body extends Extent {
	readonly opacity: number;
	/** It is lines, dots or text, and shows what is behind it between them. */
	readonly isSparse?: boolean;
	/** The depth of its front at a point of the picture, or −∞ beside it. */
	depthAt(x: number, y: number): number;
	/** Holds a thin body more closely than its box does, so that samples do not miss it. */
	frame?(): Frame;
	/** A polygon's plane. Against that, a body may know exactly what part of it is in front, and need no samples. */
	readonly flat?: Flat;
	partInFrontOf?(flat: Flat): Region;
}

/** The opaque bodies that hide parts of another, in two forms: for one that is sampled, and for one that has outlines. */
export interface Cover {
	depths(): (x: number, y: number) => number;
	region(): Region;
}

/** What shows of a body, at its full colour. */
export interface Appearance {
	shapes: Group['shapes'];
	/** All that the shapes paint. */
	region(): Region;
	/** The depth that sets its blur. */
	depth: number;
}

/** A facet, a van der Waals surface or a mesh: a body that is cut to what shows of it, and painted as one group. */
export interface Shell extends Body {
	readonly name: string;
	/** It is opaque and holds most of the figure, so it may be painted first. */
	readonly isBackdrop?: boolean;
	paint(cover: Cover): Appearance;
}

export const isOpaque = ({ opacity, isSparse }: Body): boolean => opacity === 1 && !isSparse;
