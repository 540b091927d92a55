import { isAtomName, referenceOf, type AtomReference } from '../model/selector';
import { lines, ofAtomNumbers } from './list-types';
import { reject } from './value-types';

export interface LabelSpec<Atom = number> {
	atoms: Atom[];
	/** What is measured, or else the text. */
	content: { measure: 'd' | 'a' | 't' } | { text: string };
	/** In Å in the picture, to the right and up. It fixes the label's place. */
	offset?: readonly [number, number];
}

const ATOM_COUNTS = { d: [1, 2], a: [1, 3], t: [4] };
const LONGEST_TEXT = 200;
const OFFSET = /^@([-+]?[\d.]{1,8}),([-+]?[\d.]{1,8})$/;

const isNumber = (word: string): boolean => /^\d+$/.test(word);
/** After a number, a word like a name is the text, as in "1 C1". */
const namesAtom = (word: string, first: string): boolean =>
	isNumber(word) || (!isNumber(first) && isAtomName(word));
const isMeasure = (word: string): word is keyof typeof ATOM_COUNTS => Object.hasOwn(ATOM_COUNTS, word);

/** `1 2 d`, `1 d`, `1 2 3 a`, `2 a`, `1 2 3 4 t`, `1 TEXT` or `1 2 TEXT`, then perhaps `@DX,DY`. Names may stand for numbers. */
export function parseLabelSpec(given: readonly string[]): LabelSpec<AtomReference> {
	const refuse = (reason: string): never => reject(given.join(' '), reason);
	const [dx, dy] =
		OFFSET.exec(given[given.length - 1])
			?.slice(1)
			.map(Number) ?? [];
	if (Math.abs(dx) + Math.abs(dy) > 1000 || Number.isNaN(dx) || Number.isNaN(dy))
		refuse('has an impossible offset');
	const words = dx === undefined ? given : given.slice(0, -1);
	// The last word is never an atom: "1 2" writes 2 on atom 1.
	const count = words.findIndex((word, k) => !namesAtom(word, words[0]) || k === words.length - 1);
	const atoms = words.slice(0, Math.max(count, 0)).map(referenceOf);
	const text = words.slice(atoms.length).join(' ');
	if (!atoms.length || atoms.includes(0))
		refuse('is not atom numbers (from 1) or names, followed by d, a, t or a text');
	// Two copies of a site have one name.
	const numbers = atoms.filter((atom) => typeof atom === 'number');
	if (new Set(numbers).size < numbers.length) refuse('names an atom twice');
	if (text.length > LONGEST_TEXT) refuse(`is longer than ${LONGEST_TEXT} characters`);
	const allowed = isMeasure(text) ? ATOM_COUNTS[text] : [1, 2];
	if (!allowed.includes(atoms.length))
		refuse(`needs ${allowed.join(' or ')} atoms before ${isMeasure(text) ? text : 'its text'}`);
	return {
		atoms,
		content: isMeasure(text) ? { measure: text } : { text },
		offset: dx === undefined ? undefined : [dx, dy]
	};
}

const labelLines = lines('TOKENS…', '1 2 d\n1 2 3 a\n4 "your text"', parseLabelSpec, (word, taken) => {
	if (taken.every((earlier) => namesAtom(earlier, taken[0])) || OFFSET.test(word)) return true;
	// More words of a text, up to one that looks like a file's name.
	const last = taken[taken.length - 1];
	return !isMeasure(last) && !OFFSET.test(last) && !/\.[a-z]\w*$|[/\\]\w+\./i.test(word);
});

export const labelSpecs = ofAtomNumbers(labelLines);

/** With indices from 0. A spec that names one atom for all its bonds or angles `isExpanded` into several. A site's name has no `line`. */
export type LabelRequest = LabelSpec & { line?: string; isExpanded: boolean; isByName?: boolean };

/** Equal for requests of the same label, whichever end they start from and wherever they put it. */
export const labelKey = ({ atoms, content }: Pick<LabelSpec, 'atoms' | 'content'>): string =>
	JSON.stringify([atoms[0] < atoms[atoms.length - 1] ? atoms : atoms.toReversed(), content]);
