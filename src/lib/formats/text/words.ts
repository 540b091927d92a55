import { elementOfSymbol, HYDROGEN, LAST_ELEMENT } from '../../model/elements';

const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:(?:[eEdD]|\*\^)[+-]?\d+)?$/;

export function splitWords(line: string): string[] {
	const trimmed = line.trim();
	return trimmed ? trimmed.split(/\s+/) : [];
}

/** A finite decimal number, also with Fortran's exponent (1.5D-3) or Mathematica's (1.5*^-3); NaN for anything else. */
export function parseReal(word: string | undefined): number {
	if (word === undefined || !REAL.test(word)) return NaN;
	const plain = Number(word);
	const value = Number.isNaN(plain) ? Number(word.replace(/d|\*\^/i, 'e')) : plain;
	return Number.isFinite(value) ? value : NaN;
}

export const isReal = (word: string | undefined): boolean => !Number.isNaN(parseReal(word));
export const isInteger = (word: string | undefined): boolean => word !== undefined && /^[+-]?\d+$/.test(word);

/** The mass numbers that the symbols D and T stand for; 0 for any other label. */
export function isotopeOfLabel(label: string): number {
	return /^d(?![a-z])/i.test(label) ? 2 : /^t(?![a-z])/i.test(label) ? 3 : 0;
}

/** The element of an atomic number, or of a symbol with an optional tag: 6, c, CL, C12, Fe2+, O_w, D. */
export function elementOfLabel(label: string): number | undefined {
	if (/^\d+(?:\.0*)?$/.test(label)) {
		const number = Number(label);
		return number >= 1 && number <= LAST_ELEMENT ? number : undefined;
	}
	if (isotopeOfLabel(label)) return HYDROGEN;
	const symbol = /^[a-z]+/i.exec(label)?.[0];
	return symbol ? elementOfSymbol(symbol) : undefined;
}
