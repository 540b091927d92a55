// What files list among their atoms though it has no nucleus. Every reader leaves it out by these rules.
import { distance, type Vec3 } from '../math/vec3';
import { plural } from '../model/errors';

/** Dummies, ghosts, lone pairs, the wwPDB's unknown atom X, and the atomic numbers 0 and −1. */
const DUMMY = /^(?:(?:xx?|du|dum|dummy|bq|gh|ghost|lp)(?![a-z])|0$|-1$)/i;
/** The massless sites of force fields: M, MW and EP in water, lone pairs, and GROMACS's dummy masses. */
const VIRTUAL_SITE = /^(?:(?:mw?|epw?|vs|drud|drude)(?![a-z])|lp|dum|m(?:ch|nh)3$|mc[bdeg]\d\d?$|mnz?\d$)/i;
/** AutoDock's hydration site, ring-closing glue and zinc site. */
const DOCKING_SITE = /^(?:W|G\d?|TZ)$/;
const WATER = /^(?:HOH|WAT|SOL|H2O|TIP|TP\d|T\dP|SWM|OPC|ICE)/i;
/** In Å. A Drude particle stays within 0.25 Å of its atom, and no nucleus comes within 0.9 Å. */
const DRUDE_REACH = 0.5;

/** For a label that stands where an element's symbol would. */
export const isPseudoAtom = (label: string): boolean => DUMMY.test(label);

/** The same for a force field's name of an atom, which may be in a residue. */
export function isPseudoSite(name: string, residue?: string): boolean {
	// Psi4 calls a point charge Ch, but CH is a carbon.
	if (isPseudoAtom(name) || name === 'Ch') return true;
	// Outside water OM is an oxygen, and MN1 is manganese unless it caps an amino acid.
	if (/^om$/i.test(name)) return residue === undefined || WATER.test(residue);
	if (/^mn\d$/i.test(name)) return residue !== undefined && isAminoAcid(residue);
	return VIRTUAL_SITE.test(name);
}

const isAminoAcid = (residue: string): boolean =>
	/^(?:ALA|ARG|AS[NP]|CYS|GL[NUY]|HI[SDEP]|ILE|LEU|LYS|MET|PHE|PRO|SER|THR|TRP|TYR|VAL)/.test(residue);

/** For the type in a PDBQT file, where W is never tungsten. */
export const isDockingSite = (type: string): boolean => DOCKING_SITE.test(type);

/** A Drude particle is named as a deuterium is, with a D; but it sits on one of the `hosts`. */
export function isDrudeParticle(name: string, position: Vec3, hosts: readonly Vec3[]): boolean {
	return /^D/i.test(name) && hosts.some((host) => distance(host, position) < DRUDE_REACH);
}

export function pseudoAtomWarning(count: number): string[] {
	if (!count) return [];
	return [
		`Left out ${plural(count, 'dummy atom')} (a ghost, virtual site or other place with no nucleus); the atoms are numbered without ${count === 1 ? 'it' : 'them'}.`
	];
}
