import { parseReal } from '../text/words';

// Fixed-width columns run together when a minus sign fills the gap, so spaces cannot be relied on.
const DECIMAL = /-?(?<!\d)\d*\.\d+(?:[eEdD][+-]?\d+)?/g;

/** Every number in a line that has a decimal point. */
export function decimalsIn(line: string): number[] {
	return (line.match(DECIMAL) ?? []).map(parseReal);
}

/** NaN if there is none. */
export function firstDecimal(text: string): number {
	DECIMAL.lastIndex = 0;
	return parseReal(DECIMAL.exec(text)?.[0]);
}

/** The whole number (also as 1.00) that follows nothing but spaces and punctuation. */
export function leadingInteger(text: string): number | undefined {
	const word = /^[\s.:=]*([+-]?\d{1,4})(?:\.0*)?(?![\d.])/.exec(text)?.[1];
	// Adding zero turns -0 into 0.
	return word === undefined ? undefined : Number(word) + 0;
}

/** For a charge or a count that is printed as a sum of decimals; undefined unless it is close to a whole number. */
export function nearInteger(value: number): number | undefined {
	return Math.abs(value - Math.round(value)) < 0.01 && Math.abs(value) < 1e4
		? Math.round(value) + 0
		: undefined;
}

const SPIN_STATES = 'singlet doublet triplet quartet quintet sextet septet octet nonet'.split(' ');

export function multiplicityNamedIn(text: string): number | undefined {
	const lower = text.toLowerCase();
	return SPIN_STATES.findIndex((name) => lower.includes(name)) + 1 || undefined;
}
