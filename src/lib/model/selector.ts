import { CARBON, elementOfSymbol, groupOf, HYDROGEN, isMetal, isSBlockMetal } from './elements';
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

/** Atom numbers, from 1, or a kind of element. */
type Term = { first: number; last: number } | { matches: (element: number) => boolean };

function parseTerm(word: string): Term | undefined {
	const range = /^(\d+)(?:[-–](\d+))?$/.exec(word);
	if (range) {
		const [first, last] = [Number(range[1]), Number(range[2] ?? range[1])];
		return first >= 1 && last >= first ? { first, last } : undefined;
	}
	const wanted = elementOfSymbol(word);
	const matches = wanted ? (element: number) => element === wanted : CLASSES.get(word.toLowerCase());
	return matches && { matches };
}

const wordsOf = (selector: string): string[] => selector.split(/[\s,]+/).filter(Boolean);

function parseTerms(selector: string): Term[] {
	const words = wordsOf(selector);
	if (!words.length) throw new UserError('no atoms are named');
	return words.map((word) => {
		const term = parseTerm(word);
		if (term) return term;
		throw new UserError(
			`${quote(word)} is not an atom number (from 1), a range such as 1-5, an element or a class such as M or het`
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

export const hasAtomNumbers = (selector: string): boolean => /\d/.test(selector);

/** The elements and classes of a selector; nothing if it has only numbers. */
export const withoutAtomNumbers = (selector: string): string | undefined =>
	wordsOf(selector)
		.filter((word) => !hasAtomNumbers(word))
		.join(',') || undefined;

/** The indices, from 0 and in order, of the atoms that a selector names. */
export function selectAtoms(selector: string, elements: Uint8Array): number[] {
	const chosen = new Uint8Array(elements.length);
	for (const term of parseTerms(selector)) {
		if ('matches' in term) {
			elements.forEach((element, atom) => term.matches(element) && (chosen[atom] = 1));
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
