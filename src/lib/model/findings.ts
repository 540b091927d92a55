// What perception finds beyond bonds. Atom indices count from 0.
import type { Vec3 } from '../math/vec3';

export type AtomPair = readonly [number, number];

/** Those that are sought unless the user names others. */
export const USUAL_CONTACT_TYPES = [
	'hbond',
	'halogen',
	'chalcogen',
	'pnictogen',
	'pi-pi',
	'cation-pi',
	'anion-pi',
	'halogen-pi',
	'ch-pi',
	'hbond-pi',
	'cation-lp',
	'ionic'
] as const;

/** Nearly every organic structure has some C–H···O contacts, so they are shown only on request. */
export const CONTACT_TYPES = [...USUAL_CONTACT_TYPES, 'ch-lp'] as const;

export type ContactType = (typeof CONTACT_TYPES)[number];

export interface Contact {
	type: ContactType;
	/** The two partners: a donor with its hydrogen, an acceptor, the atoms of a π system. */
	a: number[];
	b: number[];
	/** The dotted line joins the centroids of these, a part of `a` and a part of `b`. */
	ends: readonly [number[], number[]];
	/** For a contact through a cell face: the lattice translation from the first atom of one end to that of the other. */
	image?: Vec3;
}

export const STEREO_CLASSES = ['point', 'ez', 'axis', 'plane', 'helix'] as const;

export type StereoClass = (typeof STEREO_CLASSES)[number];

export interface StereoUnit {
	class: StereoClass;
	/** R, S, r, s; E, Z, e, z; Ra, Sa, ra, sa; Rp, Sp; M, P. */
	label: string;
	/** The centre; the two atoms of the bond; the two ends of the axis; the atoms of the plane or of the helix. */
	atoms: number[];
}
