import { CARBON, elementOfSymbol, groupOf, HYDROGEN, isMetal, isSBlockMetal, symbolOf } from './elements';
import { plural, quote, UserError } from './errors';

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

/** Atom numbers, from 1, a kind of element, or a name. */
type Term = { first: number; last: number } | { matches: (element: number) => boolean } | { name: string };

function parseTerm(word: string): Term | undefined {
	const range = /^(\d+)(?:[-–](\d+))?$/.exec(word);
	if (range) {
		const [first, last] = [Number(range[1]), Number(range[2] ?? range[1])];
		return first >= 1 && last >= first ? { first, last } : undefined;
	}
	const wanted = elementOfSymbol(word);
	const matches = wanted ? (element: number) => element === wanted : CLASSES.get(word.toLowerCase());
	return matches ? { matches } : isAtomName(word) ? { name: word } : undefined;
}

const wordsOf = (selector: string): string[] => selector.split(/[\s,]+/).filter(Boolean);

function parseTerms(selector: string): Term[] {
	const words = wordsOf(selector);
	if (!words.length) throw new UserError('no atoms are named');
	return words.map((word) => {
		const term = parseTerm(word);
		if (term) return term;
		throw new UserError(
			`${quote(word)} is not an atom number (from 1), a range such as 1-5, an element, a class such as M or het, or a name such as C1`
		);
	});
}

export function isSelector(text: string): boolean {
	const words = wordsOf(text);
	return words.length > 0 && words.every(parseTerm);
}

/** Checks a selector such as `1-5 8,N,M` and gives its one spelling. */
export function normalizeSelector(selector: string): string {
	parseTerms(selector);
	return wordsOf(selector).join(',');
}

/** Names count too: like numbers, they mean nothing in another file. */
export const hasAtomNumbers = (selector: string): boolean =>
	/\d/.test(selector) || selector.split(/[\s,-]+/).some((word) => 'name' in (parseTerm(word) ?? {}));

/** The elements and classes of a selector; nothing if it has only numbers. */
export const withoutAtomNumbers = (selector: string): string | undefined =>
	wordsOf(selector)
		.filter((word) => !hasAtomNumbers(word))
		.join(',') || undefined;

/** The indices, from 0 and in order, of the atoms that a selector names. A site's name means all its copies. */
export function selectAtoms(selector: string, elements: Uint8Array, labels?: readonly string[]): number[] {
	const chosen = new Uint8Array(elements.length);
	for (const term of parseTerms(selector)) {
		if ('matches' in term) {
			elements.forEach((element, atom) => term.matches(element) && (chosen[atom] = 1));
		} else if ('name' in term) {
			const atoms = atomsCalled(term.name, elements, labels);
			if (!atoms.length) throw new UserError(noSuchName(term.name, labels));
			for (const atom of atoms) chosen[atom] = 1;
		} else if (term.last > elements.length) {
			throw new UserError(
				`there is no atom ${term.last}: the structure has ${plural(elements.length, 'atom')}`
			);
		} else {
			chosen.fill(1, term.first - 1, term.last);
		}
	}
	return [...chosen.keys()].filter((atom) => chosen[atom]);
}

/** The shortest spelling by numbers: `1-3,7`. */
export function selectorOf(atoms: Iterable<number>): string {
	const runs: [first: number, last: number][] = [];
	for (const atom of [...new Set(atoms)].sort((a, b) => a - b)) {
		const run = runs.at(-1);
		if (run?.[1] === atom) run[1]++;
		else runs.push([atom + 1, atom + 1]);
	}
	return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join();
}
