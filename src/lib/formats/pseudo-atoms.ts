// What files list among their atoms though it has no nucleus. Every reader leaves it out by these rules.
import { plural } from '../model/errors';
import { isAminoAcid, isWater } from './residues/names';

/** In place of a pseudo-atom's atomic number. */
export const NO_ELEMENT = 0;

/** Dummies, ghosts, lone pairs, the wwPDB's unknown atom X, and the atomic numbers 0 and −1. */
const DUMMY = /^(?:(?:xx?|du|dum|dummy|bq|gh|ghost|lp)(?![a-z])|0$|-1$)/i;
/** The massless sites of force fields: M, MW and EP in water, lone pairs, and GROMACS's dummy masses. */
const VIRTUAL_SITE = /^(?:(?:mw?|epw?|vs|drud|drude)(?![a-z])|lp|dum|m(?:ch|nh)3$|mc[bdeg]\d\d?$|mnz?\d$)/i;
/** AutoDock's hydration site, ring-closing glue and zinc site. */
const DOCKING_SITE = /^(?:W|G\d?|TZ)$/;
/** In Å. A Drude particle stays within 0.25 Å of its atom, and no nucleus comes within 0.9 Å. */
export const DRUDE_REACH = 0.5;

/** For a label that stands where an element's symbol would. */
export const isPseudoAtom = (label: string): boolean => DUMMY.test(label);

/** The same for a force field's name of an atom, which may be in a residue. */
export function isPseudoSite(name: string, residue?: string): boolean {
	// Psi4 calls a point charge Ch, but CH is a carbon.
	if (isPseudoAtom(name) || name === 'Ch' || residue === 'UNX') return true;
	// Outside water OM is an oxygen, and MN1 is manganese unless it caps an amino acid.
	if (/^om$/i.test(name)) return residue === undefined || isWater(residue);
	if (/^mn\d$/i.test(name)) return residue !== undefined && isAminoAcid(residue);
	return VIRTUAL_SITE.test(name);
}

/** For the type in a PDBQT file, where W is never tungsten. */
export const isDockingSite = (type: string): boolean => DOCKING_SITE.test(type);

export function pseudoAtomWarning(count: number): string[] {
	if (!count) return [];
	return [
		`Left out ${plural(count, 'dummy atom')} (a ghost, virtual site or other place with no nucleus); the atoms are numbered without ${count === 1 ? 'it' : 'them'}.`
	];
}
