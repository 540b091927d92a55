// What a scene is made of. Lengths are in Å, in the file's frame.
import type { Color } from '../math/color';
import type { Mat3 } from '../math/mat3';
import type { Envelope, Mesh } from '../math/mesh';
import type { Vec3 } from '../math/vec3';
import type { LabelRequest } from '../options/label-spec';

/** How far the lit and shaded sides move from the base colour. */
export interface Shading {
	light: number;
	hue: number;
	saturation: number;
}

/** Centred on the primitive's edge. */
export interface Outline {
	color: Color;
	width: number;
}

interface Primitive {
	/** What it shows, for those who edit the figure: `C1`, `C1-N2`. */
	name: string;
}

interface Finish {
	/** Flat colour without it. */
	shading?: Shading;
	outline?: Outline;
}

export interface Ellipsoid {
	/** Its three semi-axes, at right angles. */
	axes: Mat3;
	/** Its principal ellipses; those and an octant cut out; or in its place the cube around it. */
	marks: 'ellipses' | 'octant' | 'cube';
}

export interface Sphere extends Primitive, Finish {
	kind: 'sphere';
	center: Vec3;
	radius: number;
	color: Color;
	/** Its true shape, which `radius` only holds. */
	ellipsoid?: Ellipsoid;
	/** Shares that add up to 1. The largest has the sphere's own colour. */
	sectors?: readonly { share: number; color: Color }[];
	/** It only rounds off the sticks that meet here, and is as thick as they are. */
	isJoint?: boolean;
	/** Drawn over every stick, whatever the depth. */
	onTop?: boolean;
	/** A whole disc, even where another sphere cuts into it. */
	isWhole?: boolean;
	opacity?: number;
}

/** Text that stands in an atom's place and faces the viewer. */
export interface Letter extends Primitive {
	kind: 'letter';
	center: Vec3;
	/** Sticks keep this far from the centre. */
	radius: number;
	text: string;
	size: number;
	color: Color;
	/** Written beside the symbol, on the side that the bonds to `neighbours` leave free. */
	hydrogens: number;
	neighbours: readonly Vec3[];
	charge: number;
}

/** Lengths as seen in the figure. Round caps count as dash. */
export interface DashPattern {
	dash: number;
	gap: number;
	/** The gaps keep their length, instead of stretching to fit. */
	isExact: boolean;
}

export interface StickEnd {
	point: Vec3;
	color: Color;
	/** What stands at `point`. The stick stops at its surface. */
	anchor?: Sphere | Letter;
	/** Stops this much short where no sphere holds it. */
	inset?: number;
}

export interface Stick extends Primitive, Finish {
	kind: 'stick';
	/** Each half has its end's colour. */
	ends: readonly [StickEnd, StickEnd];
	radius: number;
	/** Moves it sideways across the line of sight, so that the stripes of a bond never hide each other. */
	shift?: number;
	/** A positive shift goes to the side on which this point appears. */
	toward?: Vec3;
	dashes?: DashPattern;
	/** Makes it an arrow, with its tip at the second end. */
	head?: { length: number; radius: number };
	/** Its outline goes around its ends on a sphere too, as in an ellipsoid plot. */
	showsJoints?: boolean;
	/** It may run through spheres that it does not end on. */
	pierces?: boolean;
	/** The two atoms of the subject that it joins, as a bond or a contact. */
	pair?: readonly [number, number];
	opacity?: number;
}

/** Translucent spheres, seen as one surface: where they overlap they are no darker. */
export interface VdwSpheres {
	spheres: Sphere[];
	opacity: number;
}

/** A translucent polygon that is flat, or nearly. */
export interface Facet extends Primitive {
	points: readonly Vec3[];
	color: Color;
	opacity: number;
	/** A point within the solid that it bounds. Then only its outer side is painted. */
	inside?: Vec3;
}

/** A blurred disc under everything else. */
export interface Glow extends Primitive {
	center: Vec3;
	radius: number;
	blur: number;
	color: Color;
}

/** A line drawn over the atoms. */
export interface Trace extends Primitive {
	points: readonly Vec3[];
	color: Color;
	width: number;
}

/** One connected part of an isosurface, or the whole of a molecular surface. */
export interface SurfacePart extends Primitive {
	mesh: Mesh;
	/** For a view in motion. */
	coarse: Mesh;
	/** Its inside can be seen through a cut. */
	isOpen: boolean;
	/** One colour, or with `bands` a scale of them. */
	colors: readonly Color[];
	/** For each vertex, its place among the colours: from 0 up to their count. */
	bands?: Float32Array;
	/** Of a molecular surface: each point has the colour of the nearest sphere. */
	patches?: {
		envelope: Envelope;
		/** For each sphere, its place among the colours. */
		places: Uint8Array;
		/** The colour that closes it where a slab cuts it. Without one, its inside shows. */
		cap?: Color;
	};
}

export interface Isosurface {
	parts: SurfacePart[];
	style: 'solid' | 'mesh' | 'contour' | 'wire' | 'dot';
	opacity: number;
	isLit: boolean;
	outline?: Outline;
}

/** What is drawn lies at most `near` in front of a point and `far` behind it, along whatever the line of sight is. */
export interface Slab {
	center: Vec3;
	near: number | null;
	far: number | null;
}

/** A tube or a flat band, swept through sections in a row. */
export interface Ribbon extends Primitive, Finish {
	/** x, y, z of each section. */
	centers: Float64Array;
	/** Half its thickness. */
	radius: number;
	band?: {
		/** For each section: from its centre to one edge, and the unit normal of its face. */
		across: Float64Array;
		normals: Float64Array;
		/** Its normals point away from the axis of a helix. */
		isCoiled?: boolean;
		/** An arrow is a shaft and then a head. `neck` is the share of the head's base that the shaft takes. */
		isShaft?: boolean;
		neck?: number;
	};
	/** For each section: its colour, and the atom of the subject that it stands for. */
	colors: readonly Color[];
	atoms: Uint32Array;
	/** Which of several superposed structures it belongs to, from 0. */
	member?: number;
	/** Whether it goes on from the ribbon before it in the list, and into the next. */
	isJoined: readonly [boolean, boolean];
}

/** Translucent ribbons are seen as one surface: where they overlap they are no darker. */
export interface Cartoon {
	ribbons: Ribbon[];
	opacity: number;
}

export type Face = 'regular' | 'bold' | 'boldItalic';

/** Text that finds a free place near its anchor. It may hold _{sub}, ^{super} and \alpha. */
export interface Label extends Primitive {
	text: string;
	anchor: Vec3;
	size: number;
	/** It stands beside its sphere rather than shrink below this. */
	leastSize?: number;
	face: Face;
	color: Color;
	/** The radius of what stands at the anchor. */
	clearance: number;
	/** Its best place: on this sphere, to either side of this direction, in this direction, or at the anchor itself. */
	on?: Sphere;
	beside?: Vec3;
	away?: Vec3;
	mayCover?: boolean;
	/** It is the name of this atom: it touches nothing, and has a leader unless it is plainly nearest to it. */
	names?: Sphere | Letter;
	/** On a sphere, it does not turn black or white for contrast. */
	keepsColor?: boolean;
	/** Its centre, to the right of and above the anchor in the picture. Then nothing moves it. */
	offset?: readonly [number, number];
	/** In an animation it keeps one place: on its sphere, or this far from the anchor, turning with the molecule. */
	pin?: Vec3 | 'sphere';
	/** It is left out when this arrow is seen end-on. */
	arrow?: Stick;
	/** What the user asked for, if it comes from `-l`. */
	request?: LabelRequest;
}

export interface ColorBar {
	kind: 'bar';
	title: string;
	/** Evenly spaced, from the bottom. */
	colors: readonly Color[];
	ticks: readonly { share: number; text: string }[];
}

export interface Legend {
	kind: 'legend';
	entries: readonly { text: string; color: Color; shading?: Shading }[];
}

/** A crystal's axes: those of the scene's sticks and labels that an animation keeps in a corner. */
export interface Triad {
	base: Vec3;
	/** The radius that holds them. */
	reach: number;
	names: readonly string[];
}
