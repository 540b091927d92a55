// Elements from the names that force fields give atoms: CA, HG11, OW, CL1.
import type { Mat3 } from '../../math/mat3';
import type { Vec3 } from '../../math/vec3';
import { CARBON, covalentRadius, elementOfSymbol, HYDROGEN, OXYGEN, symbolOf } from '../../model/elements';
import { guessWarning } from '../atom-labels';
import { forEachNeighbor } from '../neighbors';
import { DRUDE_REACH, isPseudoSite, NO_ELEMENT } from '../pseudo-atoms';
import { isPolymerResidue, isWater } from '../residues/names';

export interface NamedAtom {
	/** In a PDB file, with its padding. */
	name: string;
	residue?: string;
	position: Vec3;
	/** If the file states it. */
	element?: number;
}

/** What all the atoms of one name in one kind of residue are. */
interface Reading {
	element?: number;
	/** The element of two letters that they are instead, if none of them has a bond. */
	ifUnbonded?: number;
	/** The letters of the name, if they could mean something else. */
	guessedFrom?: string;
}

const CHARMM_IONS = new Map(
	Object.entries({ SOD: 'Na', POT: 'K', CLA: 'Cl', CAL: 'Ca', CES: 'Cs', LIT: 'Li', RUB: 'Rb', BAR: 'Ba' })
);
/** Two letters that start with an organic element, yet are no usual name for it. */
const UNAMBIGUOUS = /^(?:CL|BR|FE|SI|SE)/;
/** From curium on, a name such as CM, NH, OG or SG never means the element. */
const CURIUM = 96;

/** By the PDB's standard a one-letter symbol stands in the second column; `isAligned` says that the file keeps to it. */
function readingOf({ name, residue }: NamedAtom, isAligned: boolean): Reading {
	if (isPseudoSite(name.trim(), residue)) return { element: NO_ELEMENT };
	const letters = /[a-z]+/i.exec(name)?.[0] ?? '';
	const upper = letters.toUpperCase();
	const one = upper[0] === 'D' ? HYDROGEN : elementOfSymbol(upper.slice(0, 1));
	const pair = upper.length > 1 ? elementOfSymbol(upper.slice(0, 2)) : undefined;
	const two = pair && pair < CURIUM ? pair : undefined;
	const isOrganic = /^[CDHNOPS]/.test(upper);

	if (residue && isOrganic && !UNAMBIGUOUS.test(upper) && isPolymerResidue(residue)) return { element: one };
	if (upper === 'WAT') return { element: OXYGEN };
	if (upper === 'ME') return { element: CARBON, guessedFrom: letters };
	const isIon = upper === residue?.replace(/[^A-Z]/g, '');
	const ion = isIon || !residue ? CHARMM_IONS.get(upper) : undefined;
	if (ion) return { element: elementOfSymbol(ion) };
	if (isIon && two && upper.length === 2) return { element: two };
	if (!isOrganic) return { element: two ?? one, guessedFrom: letters };
	if (!two) return { element: one };
	// Ho and Hg are also types of hydrogen.
	if (UNAMBIGUOUS.test(upper) || /^[CDNOPS][a-z]/.test(letters)) return { element: two };
	if (!isAligned || /^H[a-z]/.test(letters)) return { element: one, ifUnbonded: two, guessedFrom: letters };
	if (/^[a-z]/i.test(name) && name.trim().length < 4) return { element: two };
	return { element: one, guessedFrom: residue && isWater(residue) ? undefined : letters };
}

/** In Å: to sulfur for a hydrogen, else to carbon, with some slack. */
const longestBond = (element: number): number =>
	element === HYDROGEN ? 1.45 : covalentRadius(element) + 0.92;

/** Each atom's element: `NO_ELEMENT` for a pseudo-atom, and undefined if its name shows none. */
export function elementsOfNames(
	atoms: readonly NamedAtom[],
	cell: Mat3 | undefined,
	isAligned = false
): { elements: (number | undefined)[]; warnings: string[] } {
	const known = new Map<string | number, Reading>();
	const readings = atoms.map((atom) => {
		const { element } = atom;
		const key = element ?? `${atom.residue} ${atom.name}`;
		const reading = known.get(key) ?? (element === undefined ? readingOf(atom, isAligned) : { element });
		known.set(key, reading);
		return reading;
	});

	// A Drude particle is named as a deuterium is, but it sits on a heavy atom.
	const startsWithD = (atom: number): boolean => /^ *D/.test(atoms[atom].name);
	const isWanted = (atom: number): boolean => startsWithD(atom) || readings[atom].ifUnbonded !== undefined;
	forEachNeighbor(atoms, cell, isWanted, (atom, neighbor, distance) => {
		const [{ element = HYDROGEN }, other] = [readings[atom], readings[neighbor].element ?? NO_ELEMENT];
		if (distance < DRUDE_REACH) {
			if (startsWithD(atom) && other > HYDROGEN) readings[atom] = { element: NO_ELEMENT };
		} else if (element && distance < longestBond(element)) readings[atom].ifUnbonded = undefined;
	});

	const elementOf = ({ element, ifUnbonded }: Reading): number | undefined => ifUnbonded ?? element;
	const guesses = [...new Set(readings)].flatMap((reading) => {
		const [element, letters] = [elementOf(reading), reading.guessedFrom];
		const isPlain = !element || !letters || elementOfSymbol(letters) === element;
		return isPlain ? [] : `${letters} as ${symbolOf(element)}`;
	});
	return { elements: readings.map(elementOf), warnings: guessWarning(guesses) };
}
