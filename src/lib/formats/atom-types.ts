// Atoms that a file knows only by a type, such as LAMMPS's 1, 2, 3.
import type { Vec3 } from '../math/vec3';
import type { Structure } from '../model/structure';
import { AtomList } from './atom-list';
import { NO_ELEMENT, pseudoAtomWarning } from './pseudo-atoms';

export interface TypedAtom {
	type: string;
	position: Vec3;
	/** Undefined if the file does not tell it, and `NO_ELEMENT` for a pseudo-atom. */
	element?: number;
	isotope?: number;
}

/** Ar, Xe, Ne, Rn, Kr: they suggest no chemistry, and neighbours in this order differ most in size and shade. */
const STAND_INS = [18, 54, 10, 86, 36];

/** It depends on the type alone, so that all frames agree. */
function standInFor(type: string): number {
	const sum = [...type].reduce((total, letter) => total + letter.charCodeAt(0), 0);
	return STAND_INS[(/^[1-9]\d{0,8}$/.test(type) ? Number(type) - 1 : sum) % STAND_INS.length];
}

/** With a stand-in for each element that is not known. `indices` has each row's atom, if it is one. */
export function typedStructure(rows: readonly TypedAtom[]): {
	structure: Structure & { warnings: string[] };
	indices: (number | undefined)[];
} {
	const atoms = new AtomList();
	const atomTypes: string[] = [];
	const unknown = new Set<string>();
	const indices = rows.map(({ type, position, element, isotope = 0 }) => {
		if (element === NO_ELEMENT) return undefined;
		if (element === undefined) unknown.add(type);
		atomTypes.push(type);
		const atom = atoms.add(element ?? standInFor(type), position);
		atoms.setIsotope(atom, isotope);
		return atom;
	});
	const unknownTypes = [...unknown].sort((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
	return {
		structure: {
			...atoms.toStructure(),
			atomTypes,
			...(unknownTypes.length && { unknownTypes }),
			warnings: pseudoAtomWarning(rows.length - atoms.length)
		},
		indices
	};
}
