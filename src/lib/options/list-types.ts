// Values that are lists, or that a flag may be given without.
import { parseColor } from '../math/color';
import { COLOR_MAP_NAMES } from '../math/color-map-names';
import { UserError } from '../model/errors';
import { isRecord } from '../model/json';
import {
	hasAtomNumbers,
	isAtomName,
	isExpression,
	isSelector,
	normalizeSelector,
	referenceOf,
	seemsExpression,
	splitOutsideBrackets,
	withoutAtomNumbers,
	type AtomReference
} from '../model/selector';
import type { Control, ValueType } from './option';
import { boolean, choice, color, reject, text, type KeyType } from './value-types';
import { joinWords, splitQuoted } from './words';

export function passes(check: (word: string) => unknown, word: string): boolean {
	try {
		check(word);
		return true;
	} catch (error) {
		if (error instanceof UserError) return false;
		throw error;
	}
}

/** Of one setting. Each is drawn, or applied to every atom. */
const MOST_ENTRIES = 10_000;

export function bounded<Entries extends readonly unknown[]>(entries: Entries, most = MOST_ENTRIES): Entries {
	if (entries.length > most)
		throw new UserError(`there are more than ${most} entries, the most that is taken`);
	return entries;
}

/** For a type whose every value is made of atom numbers. */
export const ofAtomNumbers = <Value>(type: ValueType<Value>): ValueType<Value> => ({
	...type,
	withoutAtomNumbers: () => undefined
});

const itemsOf = (value: unknown): string[] =>
	[value]
		.flat()
		.flatMap((item) => String(item).split(/[\s,]+/))
		.filter(Boolean);

/** Words, set apart by commas or spaces, that each pass `checkItem`. The flag may be repeated. */
export function list<Item extends string>(
	syntax: string,
	placeholder: string,
	checkItem: (word: string) => Item,
	split = itemsOf
): ValueType<readonly Item[]> {
	return {
		control: { kind: 'text', placeholder },
		syntax,
		takes: (word, taken) => !taken.length || passes((text) => split(text).map(checkItem), word),
		fromWords: (words) => words,
		toWords: (items) => (items.length ? [[items.join(',')]] : []),
		check: (value) => bounded(split(value)).map(checkItem),
		merge: (earlier, later) => earlier.concat(later)
	};
}

const colorList = list('COLOR…', '', color().check);
export const colors: ValueType<readonly string[]> = {
	...colorList,
	control: { kind: 'colors', isOpenEnded: true },
	check: (value) => (itemsOf(value).length ? colorList.check(value) : reject(value, 'holds no colour')),
	merge: undefined
};

/** `auto`, a palette's name, or colours with commas between. */
export const colorSeries: ValueType<string> = {
	...text('PALETTE|COLOR,…'),
	control: { kind: 'text', placeholder: 'viridis, or teal, gold' },
	check: (value) =>
		['auto', ...COLOR_MAP_NAMES].find((name) => name.toLowerCase() === String(value).trim().toLowerCase()) ??
		colors.check(value).join()
};

/** One name for each use of the flag, so that a name may hold spaces and commas. */
export function fileNames(control: Control): ValueType<readonly string[]> {
	const { takes, check } = text('FILE');
	return {
		control,
		syntax: 'FILE',
		takes,
		fromWords: (words) => words,
		toWords: (names) => names.map((name) => [name]),
		check: (value) => [value].flat().map(check),
		merge: (earlier, later) => [...earlier, ...later]
	};
}

/** Some of a fixed set of names. The flag alone means the `usual` ones, `all` means all, and its `no-` form none. */
export function someOf<Name extends string>(
	syntax: string,
	names: readonly Name[],
	usual = names
): ValueType<readonly Name[]> {
	const type = list(`[${syntax}]`, '', choice(names).check);
	return {
		...type,
		control: { kind: 'some', choices: names },
		bare: usual,
		negated: [],
		// A file's name has a dot or a slash; any other word is meant for this flag, even if mistyped.
		takes: (word) => !/[./\\]/.test(word) && word !== '-',
		check(value) {
			if (String(value) === 'all') return names;
			const chosen = /^(?:true|false)$/.test(String(value))
				? boolean.check(value)
					? usual
					: []
				: type.check(value);
			return names.filter((name) => chosen.includes(name));
		},
		merge: undefined
	};
}

export function parsePair(word: string): AtomReference[] {
	const ends = word.trim().split(/[-–]/).map(referenceOf);
	const isAtom = (end: AtomReference): boolean => (typeof end === 'string' ? isAtomName(end) : end >= 1);
	const isPair =
		ends.length === 2 && ends.every(isAtom) && (ends[0] !== ends[1] || typeof ends[0] === 'string');
	return isPair ? ends : reject(word, 'is not two different atom numbers, as in 1-6, or names, as in C1-O2');
}

const checkPair = (word: string): string => parsePair(word).join('-');

export const pairKey: KeyType = {
	syntax: 'I-J',
	label: 'Two atoms, as 1-6',
	check: checkPair,
	withoutAtomNumbers: () => undefined
};
export const atomPairs = ofAtomNumbers(list('I-J…', '1-6, 4-5', checkPair));

function checkUnbond(word: string): string {
	if (word === '*') return 'all';
	const sides = splitOutsideBrackets(word, /-/);
	const isValid = sides.length <= 2 && sides.every((side) => side === 'pi' || isSelector(side));
	return isValid ? word : reject(word, 'is not a selector, a pair of them such as 1-3 or M-L, M-pi or pi');
}

const unbondList = list('SPEC…', '1-3, Fe-het, M-pi', checkUnbond, (value) =>
	[value]
		.flat()
		.map(String)
		.flatMap((text) => (isExpression(text) ? normalizeSelector(text) : splitOutsideBrackets(text, /[\s,]/)))
		.filter(Boolean)
);

export const unbondSpecs: typeof unbondList = {
	...unbondList,
	withoutAtomNumbers: (specs) => specs.filter((spec) => !hasAtomNumbers(spec))
};

/** A selector that grows when its flag is repeated; empty for none. */
export const selector: ValueType<string> = {
	...text('SEL'),
	control: { kind: 'text', placeholder: '1-5, N' },
	takes: (word, taken) => !taken.length || isSelector(word),
	toWords: (value) => (value ? [[value]] : []),
	check: (value) => (value === '' ? '' : normalizeSelector(String(value))),
	merge: (earlier, later) => [earlier, later].filter(Boolean).join(','),
	withoutAtomNumbers
};

/** Text that is `none` when off and `whenBare` when only switched on. The form calls the text `detail`. */
export function switchable(
	syntax: string,
	form: { detail: string; placeholder: string },
	whenBare: string,
	checkText: (text: string) => string
): ValueType<string> {
	return {
		...text(`[${syntax}]`),
		control: { kind: 'switchable', ...form, whenBare },
		bare: whenBare,
		negated: 'none',
		takes: (word) => passes(checkText, word),
		check(value) {
			if (/^(?:true|false)$/.test(String(value))) return boolean.check(value) ? whenBare : 'none';
			if ([value].flat().some(isRecord)) reject(value, `is not ${syntax}`);
			return value === 'none' || value === whenBare ? value : checkText([value].flat().join(' '));
		}
	};
}

/** A `switchable` whose text is one selector, or several with spaces between. */
export function switchableSelector(...given: Parameters<typeof switchable>): ValueType<string> {
	const type = switchable(...given);
	return {
		...type,
		takes: (word, taken) => type.takes(word, taken) || (!taken.length && seemsExpression(word)),
		withoutAtomNumbers: (value) =>
			splitOutsideBrackets(value, / /)
				.flatMap((part) => withoutAtomNumbers(part) ?? [])
				.join(' ') || undefined
	};
}

/** A repeatable flag of several words; one line for each use. */
export function lines(
	syntax: string,
	placeholder: string,
	parse: (words: string[]) => unknown,
	takes: ValueType<unknown>['takes']
): ValueType<readonly string[]> {
	return {
		control: { kind: 'lines', placeholder },
		syntax,
		isMultiword: true,
		takes,
		fromWords: (words) => [joinWords(words)],
		toWords: (value) => value.map((line) => splitQuoted(line)),
		check(value) {
			const all = Array.isArray(value)
				? value.map((line) => (Array.isArray(line) ? joinWords(line.map(String)) : String(line)))
				: String(value).split('\n');
			return bounded(all)
				.map((line) => splitQuoted(line))
				.filter((words) => words.length)
				.map((words) => (parse(words), joinWords(words)));
		},
		merge: (earlier, later) => earlier.concat(later)
	};
}

export function parseHighlight(words: readonly string[]): { selector: string; color?: string } {
	const last = words[words.length - 1];
	const [whole, rest] = [words.join(' '), words.slice(0, -1).join(' ')];
	const isColor = parseColor(last) !== undefined;
	const hasColor =
		words.length > 1 &&
		(isSelector(whole)
			? isColor && isAtomName(last) && isSelector(rest)
			: isColor || (isSelector(rest) && !isSelector(last)));
	return {
		selector: normalizeSelector(hasColor ? rest : whole),
		color: hasColor ? color().check(last) : undefined
	};
}

const highlightLines = lines('SEL [COLOR]', '1-5\nO teal', parseHighlight, (word, taken) => {
	return (
		!taken.length ||
		(taken.every(isSelector) && (isSelector(word) || parseColor(word) !== undefined || /^[a-z]+$/.test(word)))
	);
});

export const highlights: typeof highlightLines = {
	...highlightLines,
	withoutAtomNumbers: (all) =>
		all.flatMap((line) => {
			const { selector, color } = parseHighlight(splitQuoted(line));
			if (!hasAtomNumbers(selector)) return line;
			const rest = withoutAtomNumbers(selector);
			return rest ? joinWords(color ? [rest, color] : [rest]) : [];
		})
};
