// The atoms of rows that start with a label, which may be a symbol, an atomic number, a name or a type.
import type { Mat3 } from '../../math/mat3';
import type { Vec3 } from '../../math/vec3';
import { symbolOf } from '../../model/elements';
import { quote } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { guessWarning } from '../atom-labels';
import { AtomList } from '../atom-list';
import { typedStructure } from '../atom-types';
import { forEachNeighbor } from '../neighbors';
import { isPseudoSite, NO_ELEMENT, pseudoAtomWarning } from '../pseudo-atoms';
import { elementOfLabel, isotopeOfLabel } from '../text/words';
import { elementsOfNames } from './atom-names';

export interface LabelledRow {
	name: string;
	position: Vec3;
}

/** In Å. */
const BOND_LENGTH = 1.7;
/** Stretched chains and cubes of hydrogen, with fewer atoms than this, are common tests of a method. */
const MANY_HYDROGENS = 100;

/** A force field's name for an organic atom or an ion: OW, HT1, Hw, c3, ca, CLA. */
export const isAtomName = (label: string): boolean =>
	/^\d?(?:[CDHNOPS][A-Z\d]{1,4}|[CHNO][a-z]|[chnops][a-z\d])['*]{0,2}(?:[_-]\w+|\d*)$/.test(label);

/** Whether numbers from 1 up make nonsense as atomic numbers: bonded helium, loose hydrogen, or H, He and Li at once. */
export function seemNumberedTypes(rows: readonly LabelledRow[]): boolean {
	if (!rows.every(({ name }) => /^[1-9]\d*$/.test(name))) return false;
	const numbers = new Set(rows.map(({ name }) => Number(name)));
	if ([...numbers].some((number) => number > numbers.size)) return false;
	if (numbers.size !== 2 && (numbers.size > 2 || rows.length < MANY_HYDROGENS)) return numbers.size > 2;
	const bondCounts = new Uint32Array(rows.length);
	forEachNeighbor(
		rows,
		undefined,
		() => true,
		(atom, _, distance) => void (distance < BOND_LENGTH && bondCounts[atom]++)
	);
	const countsOf = (label: string): Uint32Array => bondCounts.filter((_, atom) => rows[atom].name === label);
	const hydrogens = countsOf('1');
	const isLoose = hydrogens.length > 1 && 2 * hydrogens.filter((count) => !count).length > hydrogens.length;
	return (
		isLoose ||
		countsOf('2').some((count) => count > 1) ||
		hydrogens.some((count) => count > 2 && numbers.size > 1)
	);
}

export const structureOfTypes = (rows: readonly LabelledRow[]): Structure & { warnings: string[] } =>
	typedStructure(rows.map(({ name, position }) => ({ type: name, position }))).structure;

/** `fail` throws an error for the row with this index. */
export function structureOfRows(
	rows: readonly LabelledRow[],
	cell: Mat3 | undefined,
	fail: (row: number, reason: string) => never
): Structure & { warnings: string[] } {
	if (seemNumberedTypes(rows)) return structureOfTypes(rows);
	const symbols = new Map<string, number | undefined>();
	for (const { name } of rows)
		if (!symbols.has(name)) symbols.set(name, isPseudoSite(name) ? NO_ELEMENT : elementOfLabel(name));
	const names = [...symbols.keys()].filter((name) => symbols.get(name) === undefined);
	const odd = names.find(
		(name) => !isAtomName(name) && !/^(?:[A-Z][a-z]|CL|BR|FE|ZN|MG)[A-Za-z]\w*$/.test(name)
	);
	// Among a force field's names, and in a peptide's backbone, CA may be a carbon.
	const hasNames = names.length > 0 || ['N', 'CA', 'C'].every((name) => symbols.has(name));
	const elements = hasNames ? elementsOfNames(rows, cell).elements : [];

	const atoms = new AtomList();
	const guesses = new Set<string>();
	rows.forEach(({ name, position }, row) => {
		const element = name === odd ? undefined : (elements[row] ?? symbols.get(name));
		if (element === undefined)
			fail(row, name ? `${quote(name)} is not an element` : 'the element is missing');
		if (element === NO_ELEMENT) return;
		atoms.setIsotope(atoms.add(element, position), isotopeOfLabel(name));
		if (element !== symbols.get(name)) guesses.add(`${name.replace(/\d+$/, '')} as ${symbolOf(element)}`);
	});
	return {
		...atoms.toStructure(),
		// Numbers that pass for atomic numbers may still have been meant as types.
		...([...symbols.keys()].every((name) => /^[1-9]\d*$/.test(name)) && {
			atomTypes: rows.map(({ name }) => name)
		}),
		warnings: [...pseudoAtomWarning(rows.length - atoms.length), ...guessWarning([...guesses])]
	};
}
