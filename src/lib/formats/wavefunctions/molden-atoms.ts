import { cellFromParameters, cellFromVectors, type Lattice } from '../../model/cell';
import { elementOfSymbol, LAST_ELEMENT } from '../../model/elements';
import { quote } from '../../model/errors';
import { BOHR } from '../../model/units';
import { isPseudoAtom } from '../pseudo-atoms';
import type { Lines } from '../text/lines';
import { elementOfLabel, isInteger, isReal, splitWords } from '../text/words';
import type { Center } from './centers';
import { findSection, linesOf, rowsOf, type Section } from './molden-sections';

export interface MoldenAtom extends Center {
	/** The number by which other sections name it. */
	serial: number;
}

const CLOSED_CORES = [2, 10, 18, 28, 36, 46, 54, 60, 68, 78, 92];

/** An f-block ECP may also take any number of f electrons. */
const isCore = (electrons: number, element: number): boolean =>
	CLOSED_CORES.includes(electrons) ||
	(element >= 57 && element <= 71 && electrons > 46 && electrons < 60) ||
	(element >= 89 && element <= 103 && electrons > 78 && electrons < 92);

/** The third column is the atomic number by the specification, but some programs put the nuclear charge there. */
function identify(lines: Lines, label: string, number: number): Pick<Center, 'element' | 'charge'> {
	if (!number || isPseudoAtom(label)) return { element: 0, charge: 0 };
	if (!Number.isInteger(number) || number < 0 || number > LAST_ELEMENT)
		lines.fail(`${number} is not an atomic number`);
	const named = elementOfLabel(label) ?? number;
	// As in a protein, where ND is a nitrogen.
	const isSiteName = /^[A-Z]{2}/.test(label) && elementOfSymbol(label[0]) === number;
	return { element: !isSiteName && isCore(named - number, named) ? named : number, charge: number };
}

function readAtomRows(section: Section): MoldenAtom[] {
	const lines = linesOf(section);
	const isInAngstrom = /ang|å/i.test(section.argument);
	if (!isInAngstrom && !/a\.?u|bohr/i.test(section.argument))
		lines.fail('[Atoms] must be followed by Angs or AU');
	return Array.from(rowsOf(lines), (words) => ({
		serial: lines.integer(words[1], "the atom's number"),
		...identify(lines, words[0], lines.real(words[2], 'the atomic number')),
		center: lines.point(words, 3, isInAngstrom ? 1 / BOHR : 1)
	}));
}

export function atomNumbered(
	lines: Lines,
	atoms: readonly MoldenAtom[],
	word: string | undefined
): MoldenAtom {
	const serial = lines.integer(word, "the atom's number");
	const inPlace: MoldenAtom | undefined = atoms[serial - 1];
	if (inPlace?.serial === serial) return inPlace;
	return atoms.find((atom) => atom.serial === serial) ?? inPlace ?? lines.fail(`there is no atom ${serial}`);
}

/** [Pseudo] has rows of label, atom and charge; [Nval] of element and charge; [Core] of atom or element, and core electrons. */
function applyCores(section: Section, atoms: readonly MoldenAtom[]): void {
	const lines = linesOf(section);
	for (const row of rowsOf(lines)) {
		const words = splitWords(row.join(' ').replace(':', ' '));
		const key = words.at(-2) ?? lines.fail(`${quote(row[0])} is not an atom with a number of electrons`);
		const count = lines.real(words.at(-1), 'the number of electrons');
		const named = isInteger(key)
			? [atomNumbered(lines, atoms, key)]
			: atoms.filter(({ element }) => element === lines.element(key));
		for (const atom of named.filter(({ element }) => element)) {
			if (count < 0 || count > atom.element)
				lines.fail(`element ${atom.element} cannot have ${count} electrons`);
			atom.charge = section.name === 'CORE' ? atom.element - count : count;
		}
	}
}

/** Rows of element, x, y, z, as files without a wavefunction have them. `unit` is in bohr. */
export function plainAtom(lines: Lines, words: string[], unit: number): Center {
	const element = isPseudoAtom(words[0] ?? '') ? 0 : lines.element(words[0]);
	return { element, charge: element, center: lines.point(words, 1, unit) };
}

export function readAtoms(sections: readonly Section[]): MoldenAtom[] | undefined {
	const section = findSection(sections, 'ATOMS');
	if (!section) return undefined;
	const atoms = readAtomRows(section);
	for (const other of sections) if (['PSEUDO', 'CORE', 'NVAL'].includes(other.name)) applyCores(other, atoms);
	return atoms;
}

/** CP2K's and Multiwfn's section: three vectors, or three lengths and three angles. */
export function readCell(sections: readonly Section[]): Lattice {
	const section = findSection(sections, 'CELL');
	if (!section) return {};
	const lines = linesOf(section);
	const unit = /a\.?u|bohr/i.test(section.argument) ? BOHR : 1;
	const words = [...rowsOf(lines)].flat().filter(isReal);
	if (words.length === 9) return cellFromVectors([0, 3, 6].map((from) => lines.point(words, from, unit)));
	const cell = words.length === 6 && cellFromParameters(lines.point(words, 0, unit), lines.point(words, 3));
	return cell ? { cell } : linesOf(section).fail('[Cell] needs three vectors, or three lengths and angles');
}
