import type { Color } from '../math/color';
import type { Vec3 } from '../math/vec3';
import type { LabelRequest } from '../options/label-spec';
import type {
	Cartoon,
	ColorBar,
	Facet,
	Glow,
	Isosurface,
	Label,
	Legend,
	Letter,
	Slab,
	Sphere,
	Stick,
	Trace,
	Triad,
	VdwSpheres
} from './primitives';
import type { Subject } from './structure/subject';

/** The points of a small part that a figure is about: its atoms, those around it, and its contacts. */
export interface CloseUp {
	main: Vec3[];
	others: Vec3[];
	lines: Vec3[];
}

/** A figure in 3D, before any camera. It is plain data, since it crosses from the worker to the page. */
export interface Scene {
	/** What is opaque. */
	primitives: (Sphere | Letter | Stick)[];
	subject?: Subject;
	/** The structures that are laid on the subject. The atoms in their sticks' `pair` count on from its last. */
	members?: Subject[];
	triad?: Triad;
	cartoon?: Cartoon;
	/** With it, the cartoon is a backdrop, which neither counts for the frame nor hides anything. */
	closeUp?: CloseUp;
	vdw?: VdwSpheres;
	surfaces: Isosurface[];
	facets: Facet[];
	glows: Glow[];
	traces: Trace[];
	labels: Label[];
	/** Between a label and what it names, in font sizes. */
	labelGap: number;
	/** They stand to the right of the molecule. */
	legends: (ColorBar | Legend)[];
	/** The colour of their text. */
	textColor: Color;
	background: Color;
	isTransparent: boolean;
	/** 0 for none. Fog blends to the background. */
	fogStrength: number;
	blurStrength: number;
	/** In Å. No outline, and no line on an ellipsoid, is thinner. */
	leastLine?: number;
	/** Atoms and bonds darken each other. */
	hasShadows?: boolean;
	slab?: Slab;
}

/** The ribbons that the frame must hold. */
export const framedRibbons = ({ cartoon, closeUp }: Scene): Cartoon['ribbons'] =>
	cartoon && !closeUp ? cartoon.ribbons : [];

/** Whether it has a molecular surface. */
export const hasEnvelope = ({ surfaces }: Scene): boolean => surfaces.some(({ parts }) => parts[0]?.patches);

export const hasEllipsoids = ({ primitives }: Scene): boolean =>
	primitives.some((part) => part.kind === 'sphere' && part.ellipsoid);

/** What one representation adds to a scene. `requests` are the labels that the user may edit. */
export type SceneItems = Partial<
	Pick<
		Scene,
		| 'primitives'
		| 'triad'
		| 'cartoon'
		| 'closeUp'
		| 'vdw'
		| 'surfaces'
		| 'facets'
		| 'glows'
		| 'traces'
		| 'labels'
		| 'legends'
	>
> & { requests?: LabelRequest[] };
