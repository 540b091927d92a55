// The grammar of selectors. As in PyMOL, from the tightest: not; and; or; within, around and expand; byres.
import { quote, UserError } from '../errors';
import {
	ATOM_NUMBERS,
	bySpelling,
	COMPARISONS,
	nearTo,
	PROPERTIES,
	QUANTITIES,
	SETS,
	wholeGroups,
	type Property
} from './keywords';
import { elementTerm, nameTerm, numbersTerm, where, type Marker, type Selectable } from './terms';

/** Brackets within a name, as in C(1), are part of it. */
const TOKEN = /[<>=]=?|[(),!&|]|(?:[^\s(),<>=!&|]|(?<=[A-Z][a-z]?\d{0,4})\(\d[\w'"*]{0,9}\))+/g;
const OPERATORS = bySpelling({
	'and &': 'and',
	'or |': 'or',
	'not !': 'not',
	'byres br.': 'byres',
	'within w.': 'within',
	'around a.': 'around',
	expand: 'expand'
});
const [BYRES, NEAR, OR, AND, NOT] = [0, 1, 2, 3, 4];
const STRENGTHS: Readonly<Record<string, number>> = {
	within: NEAR,
	around: NEAR,
	expand: NEAR,
	or: OR,
	and: AND
};
/** Of operators and brackets in one selector, which bounds its depth. */
const MOST_STEPS = 500;
/** In Å. */
const FARTHEST = 100;

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

const isConnective = (token: string): boolean =>
	[OPERATORS, PROPERTIES, COMPARISONS].some((words) => words.has(token.toLowerCase()));

/** Whether a piece of a selector has, outside its brackets, a word that acts on other words. */
export function needsOperands(piece: string): boolean {
	let depth = 0;
	return tokensOf(piece).some((token) => {
		depth += token === '(' ? 1 : token === ')' ? -1 : 0;
		return !depth && isConnective(token);
	});
}

export function startsExpression(text: string): boolean {
	const [first = '', second = ''] = tokensOf(text);
	return (
		first === '(' ||
		isConnective(first) ||
		(isConnective(second) && (SETS.has(first) || QUANTITIES.has(first)))
	);
}

function maskOf(mark: Marker, table: Selectable): Uint8Array {
	const chosen = new Uint8Array(table.elements.length);
	mark(table, chosen);
	return chosen;
}

const union =
	(markers: readonly Marker[]): Marker =>
	(table, chosen) =>
		markers.forEach((mark) => mark(table, chosen));

const both = (first: Marker, second: Marker): Marker =>
	where((table) => {
		const [a, b] = [maskOf(first, table), maskOf(second, table)];
		return (atom) => a[atom] && b[atom];
	});

const complement = (mark: Marker): Marker =>
	where((table) => {
		const own = maskOf(mark, table);
		return (atom) => !own[atom];
	});

const near = (mark: Marker, radius: number, keepsOwn: boolean): Marker =>
	where((table) => {
		const own = maskOf(mark, table);
		const isNear = nearTo(table, own, radius);
		return (atom) => (own[atom] ? keepsOwn : isNear(atom));
	});

const byResidue =
	(mark: Marker): Marker =>
	(table, chosen) => {
		const own = maskOf(mark, table);
		wholeGroups((atoms) => atoms.some((atom) => own[atom]))(table, chosen);
	};

class Parser {
	/** It has an atom's number, or a name that stands alone. */
	namesAtoms = false;
	private at = 0;
	private steps = 0;

	constructor(private readonly tokens: readonly string[]) {}

	/** The next token in lower case; empty at the end. */
	private get next(): string {
		return this.tokens[this.at]?.toLowerCase() ?? '';
	}

	/** Of the next token, with the few before it. */
	private fail(wanted: string): never {
		const before = this.tokens.slice(Math.max(0, this.at - 3), this.at).join(' ');
		const word = this.tokens.at(this.at);
		if (word === undefined) throw new UserError(`${quote(before)} must be followed by ${wanted}`);
		const isPlaced = before && this.tokens.some(isConnective);
		throw new UserError(`${quote(word)}${isPlaced ? `, after ${quote(before)},` : ''} is not ${wanted}`);
	}

	private take(token: string): boolean {
		if (this.next !== token) return false;
		this.at++;
		return true;
	}

	private number(wanted: string, least = -Infinity, most = Infinity): number {
		const value = Number(this.next || NaN);
		if (!(value >= least && value <= most)) this.fail(wanted);
		this.at++;
		return value;
	}

	private distance(): number {
		return this.number(`a distance of up to ${FARTHEST} Å`, 0, FARTHEST);
	}

	private within(): Marker {
		const radius = this.distance();
		if (!this.take('of')) this.fail('"of"');
		return near(this.expression(NEAR), radius, true);
	}

	private countStep(): void {
		if (++this.steps > MOST_STEPS)
			throw new UserError(`there are more than ${MOST_STEPS} operators and brackets`);
	}

	private values(property: Property): Marker {
		const keyword = this.tokens[this.at++];
		const markers: Marker[] = [];
		this.namesAtoms ||= property === ATOM_NUMBERS;
		do {
			const isValue = /^[^(),<>=!&|]/.test(this.next) && !/^(?:and|or)$/.test(this.tokens[this.at]);
			// A plus sign at the end belongs to a name such as NA+.
			for (const value of isValue ? this.tokens[this.at].split(/\+(?=[^+])/) : [''])
				markers.push(
					(value && property.markerOf(value)) || this.fail(`a value, as in "${keyword} ${property.example}"`)
				);
			this.at++;
		} while (this.take(',') || this.take('+'));
		return union(markers);
	}

	private term(): Marker {
		if (this.take('(')) {
			this.countStep();
			const inner = this.expression(BYRES);
			return this.take(')') ? inner : this.fail(this.next ? '"and", "or" or ")"' : '")"');
		}
		const word = this.tokens[this.at] ?? '';
		const general = SETS.get(this.next) ?? elementTerm(word);
		const mark =
			general ??
			numbersTerm(word) ??
			nameTerm(word) ??
			this.fail(
				'an atom number (from 1), a range such as 1-5, an element, a class such as M or het, a name such as C1, or a word such as chain, resi, resn, name or polymer'
			);
		this.namesAtoms ||= !general;
		this.at++;
		return mark;
	}

	private operand(): Marker {
		const operator = OPERATORS.get(this.next);
		if (operator === 'not' || operator === 'byres' || operator === 'within') {
			this.countStep();
			this.at++;
			if (operator === 'within') return this.within();
			return operator === 'not' ? complement(this.expression(NOT)) : byResidue(this.expression(BYRES));
		}
		const property = PROPERTIES.get(this.next);
		if (property) return this.values(property);
		// Without a comparison, b is boron.
		const [quantity, compare] = [QUANTITIES.get(this.next), COMPARISONS.get(this.tokens[this.at + 1])];
		if (quantity && compare) {
			this.at += 2;
			const limit = this.number('a number');
			return where((table) => (atom) => compare(quantity(table, atom), limit));
		}
		const terms: Marker[] = [];
		while (this.take(','));
		do {
			terms.push(this.term());
			while (this.take(','));
		} while (this.next && this.next !== ')' && !isConnective(this.next));
		return union(terms);
	}

	/** Reads on while the operators bind more tightly than `floor`. */
	private expression(floor: number): Marker {
		let left = this.operand();
		for (let operator; (operator = OPERATORS.get(this.next)) && STRENGTHS[operator] > floor;) {
			this.countStep();
			this.at++;
			if (operator === 'and') left = both(left, this.expression(AND));
			else if (operator === 'or') left = union([left, this.expression(OR)]);
			else if (operator === 'within') left = both(left, this.within());
			else left = near(left, this.distance(), operator === 'expand');
		}
		return left;
	}

	whole(): Marker {
		const mark = this.expression(BYRES);
		return this.next ? this.fail('"and" or "or"; values are joined with +, as in "chain A+B"') : mark;
	}
}

/** Throws a UserError that names the word at fault. */
export function parseSelector(text: string): { mark: Marker; namesAtoms: boolean } {
	const tokens = tokensOf(text);
	if (tokens.every((token) => token === ',')) throw new UserError('no atoms are named');
	const parser = new Parser(tokens);
	return { mark: parser.whole(), namesAtoms: parser.namesAtoms };
}
