// The words of a selector that stand alone: numbers, elements, classes and names.
import type { AtomTable } from '../atom-table';
import { CARBON, elementOfSymbol, groupOf, HYDROGEN, isMetal, isSBlockMetal, symbolOf } from '../elements';
import { plural, quote, UserError } from '../errors';

const inGroup = (group: number) => (element: number) => groupOf(element) === group;

const CLASSES = new Map<string, (element: number) => boolean>([
	['all', () => true],
	['m', isMetal],
	['sbm', isSBlockMetal],
	['l', (element) => !isMetal(element)],
	['het', (element) => !isMetal(element) && element !== CARBON && element !== HYDROGEN],
	['triel', inGroup(13)],
	['tetrel', inGroup(14)],
	['pnic', inGroup(15)],
	['chal', inGroup(16)],
	['hal', inGroup(17)],
	['noble', inGroup(18)]
]);

/** An atom's number, from 1, or its name. */
export type AtomReference = number | string;

export const referenceOf = (word: string): AtomReference => (/^\d+$/.test(word) ? Number(word) : word);

/** As C12A, C(1), O5', Wat7 or OXT: it begins with an element, and no word of a sentence or a file's name is like it. */
export const isAtomName = (word: string): boolean =>
	/^[A-Z][A-Za-z]{0,2}(?:\(?\d[\w'"*()]{0,9}|['"*]{0,2})$/.test(word) &&
	[word[0], word.slice(0, 2)].some((symbol) => elementOfSymbol(symbol));

/** Older files write C(1) for C1. */
const plainName = (name: string): string => name.replace(/[()]/g, '').toLowerCase();

/** By the file's names, in their case if any is; without names, by element and number, as in C12. */
export function atomsCalled(name: string, elements: Uint8Array, labels?: readonly string[]): number[] {
	const wanted = plainName(name);
	if (labels) {
		const exact = [...labels.keys()].filter((atom) => labels[atom] === name);
		return exact.length ? exact : [...labels.keys()].filter((atom) => plainName(labels[atom]) === wanted);
	}
	const atom = Number(/\d+$/.exec(wanted)?.[0]) - 1;
	return elements[atom] && plainName(symbolOf(elements[atom])) + (atom + 1) === wanted ? [atom] : [];
}

export const noSuchName = (name: string, labels?: readonly string[]): string =>
	`no atom is named ${quote(name)}${labels ? '' : '; this file names none, so C12 is atom 12 if that is carbon'}`;

/** Without residues, bonds tell what belongs together. */
export type Selectable = AtomTable & { bonds?: readonly { a: number; b: number }[] };

/** Sets `chosen` to 1 for its atoms, and leaves the others. */
export type Marker = (table: Selectable, chosen: Uint8Array) => void;

export const where =
	(testFor: (table: Selectable) => (atom: number) => unknown): Marker =>
	(table, chosen) => {
		const matches = testFor(table);
		for (let atom = 0; atom < chosen.length; atom++) if (matches(atom)) chosen[atom] = 1;
	};

export const ofElements = (matches: (element: number) => boolean): Marker =>
	where(
		({ elements }) =>
			(atom) =>
				matches(elements[atom])
	);

export function numbersTerm(word: string): Marker | undefined {
	const [, from, to = from] = /^(\d+)(?:[-–](\d+))?$/.exec(word) ?? [];
	const [first, last] = [Number(from), Number(to)];
	if (!(first >= 1 && last >= first)) return undefined;
	return (_, chosen) => {
		if (last > chosen.length)
			throw new UserError(`there is no atom ${last}: the structure has ${plural(chosen.length, 'atom')}`);
		chosen.fill(1, first - 1, last);
	};
}

export function elementTerm(word: string): Marker | undefined {
	const wanted = elementOfSymbol(word);
	const matches = wanted ? (element: number) => element === wanted : CLASSES.get(word.toLowerCase());
	return matches && ofElements(matches);
}

/** A site's name means all its copies. */
export function nameTerm(word: string): Marker | undefined {
	if (!isAtomName(word)) return undefined;
	return ({ elements, labels }, chosen) => {
		const atoms = atomsCalled(word, elements, labels);
		if (!atoms.length) throw new UserError(noSuchName(word, labels));
		for (const atom of atoms) chosen[atom] = 1;
	};
}
