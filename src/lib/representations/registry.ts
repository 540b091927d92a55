import { arrows } from './arrows';
import { atomLabels } from './atom-labels';
import { cartoon } from './cartoon';
import { cell } from './cell';
import { glow } from './glow';
import { hull } from './hull';
import { interactions } from './interactions';
import { isosurface } from './isosurface';
import { legend } from './legend';
import { measures } from './measures';
import { molSurface } from './mol-surface';
import { planes } from './planes';
import { pocket } from './pocket';
import { polyhedra } from './polyhedra';
import { pores } from './pores';
import { vdw } from './vdw';

/** In the order in which they join a scene. */
export const REPRESENTATIONS = {
	cartoon,
	pocket,
	interactions,
	atomLabels,
	measures,
	arrows,
	hull,
	polyhedra,
	cell,
	planes,
	pores,
	isosurface,
	molSurface,
	legend,
	vdw,
	glow
};

export type RepresentationKind = keyof typeof REPRESENTATIONS;

/** A | B as A & B. */
type Merged<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
	whole: infer Whole
) => void
	? Whole
	: never;

export const REPRESENTATION_OPTIONS: Merged<(typeof REPRESENTATIONS)[RepresentationKind]['options']> =
	Object.assign({}, ...Object.values(REPRESENTATIONS).map(({ options }) => options));
