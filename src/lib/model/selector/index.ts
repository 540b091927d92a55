// A selector is terms with commas between, such as `1-5,N,M`, or an expression in PyMOL's words.
import { UserError } from '../errors';
import { needsOperands, parseSelector, startsExpression } from './parse';
import { elementTerm, isAtomName, type Selectable } from './terms';

export {
	atomsCalled,
	isAtomName,
	noSuchName,
	referenceOf,
	type AtomReference,
	type Selectable
} from './terms';

/** Splits at the characters that `separator` matches, but not within brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
	const parts = [''];
	let depth = 0;
	for (const character of text) {
		if (character === '(') depth++;
		if (character === ')') depth--;
		if (depth <= 0 && separator.test(character)) parts.push('');
		else parts[parts.length - 1] += character;
	}
	return parts;
}

const termsOf = (selector: string): string[] => splitOutsideBrackets(selector, /[\s,]/).filter(Boolean);

/** Whether it is one expression, and not a list of terms. */
export const isExpression = (text: string): boolean => termsOf(text).some(needsOperands);

export function isSelector(text: string): boolean {
	try {
		return Boolean(parseSelector(text));
	} catch (error) {
		if (error instanceof UserError) return false;
		throw error;
	}
}

/** For a word after a flag: a mistyped expression is not a file's name. */
export const seemsExpression = (word: string): boolean =>
	startsExpression(word) && !/[/\\]|\.[a-z]\w*$/i.test(word);

/** Checks a selector and gives its one spelling. An expression gets brackets, so that a comma can join any two. */
export function normalizeSelector(selector: string): string {
	parseSelector(selector);
	const text = selector.trim().replace(/\s+/g, ' ');
	return isExpression(text) ? `(${text})` : termsOf(text).join(',');
}

/** Names count too: like numbers, they mean nothing in another file. Residues and distances do. */
export const hasAtomNumbers = (selector: string): boolean =>
	splitOutsideBrackets(selector, /[\s,-]/).some((term) =>
		term.startsWith('(')
			? parseSelector(term).namesAtoms
			: /\d/.test(term) || (isAtomName(term) && !elementTerm(term))
	);

/** The terms of a selector that have no numbers; nothing if there is none. */
export const withoutAtomNumbers = (selector: string): string | undefined =>
	termsOf(selector)
		.filter((term) => !hasAtomNumbers(term))
		.join(',') || undefined;

/** The indices, from 0 and in order, of the atoms that a selector names. */
export function selectAtoms(selector: string, table: Selectable): number[] {
	const chosen = new Uint8Array(table.elements.length);
	parseSelector(selector).mark(table, chosen);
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
