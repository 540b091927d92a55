// The charge and spin in a free-text comment. What could as well be a frame's number must fit the electron count.
import type { Structure } from '../../model/structure';

type State = Pick<Structure, 'charge' | 'multiplicity'>;

const MOST_CHARGE = 6;
const MOST_MULTIPLICITY = 11;
const SPIN_WORDS = 'singlet doublet triplet quartet quintet sextet septet octet'.split(' ');

/** A whole number that no fraction, unit or basis set's name continues. */
const END = String.raw`(?:\.0*)?(?![\w*+/-]|[.,]\d)`;
const keyed = (keys: string, value: string, flags = 'i'): RegExp =>
	new RegExp(String.raw`(?<!\w)(?:${keys})["']? {0,20}[=:]?\s{0,20}["']?(${value})${END}`, flags);

const CHARGE = keyed(
	'(?:(?:total|tot|net|formal|mol|molecular|system)_?)?(?:charge|chrg|chg|crg)',
	String.raw`\d[-+]|[-+]?\d{1,4}`
);
const Q = keyed('q(?= ?[=:])', String.raw`[-+]?\d`);
const MULTIPLICITY = keyed(String.raw`(?:spin_?)?mul(?:t|ti|tiplicity)?|2S ?\+ ?1\)?`, String.raw`\d{1,3}`);
const M = keyed('m(?= ?[=:])', String.raw`\d`);
const UNPAIRED = keyed('uhf|n?_?unpaired(?:[ _]electrons)?|nopen|2S(?= ?=)', String.raw`\d{1,2}`);
const UNPAIRED_AFTER = /(?<![\w.])(\d{1,2}) unpaired/i;
const TOTAL_SPIN = keyed('S(?= ?=)|[Ss]pin', String.raw`\d{1,2}/2|\d\.50*`, '');
const WHOLE_SPIN = keyed('S(?= ?=)', String.raw`\d`, '');
/** Beside these, S=1 counts sulfur atoms. */
const ATOM_COUNT = /\b[CHNO] ?= ?\d+(?![.\d])/;
const SPIN = keyed('(?:total_)?spin', String.raw`\d{1,2}`);

const PAIR = String.raw`([-+]?\d)(?:[ \t]{1,20}|[ \t]?[,;/][ \t]?)(\d{1,2})`;
const NAMED_PAIR = new RegExp(
	String.raw`\b(?:charge|chg)(?: and |[ ,/&_]{1,3})(?:spin|mult)[a-z ]{0,16}[=:]?\s{0,20}${PAIR}${END}`,
	'i'
);
const FREE_PAIR = new RegExp(String.raw`^${PAIR}(?:\s+(?![-+]?\.?\d)|$)|(?<=[^\d\s]\s{1,20})${PAIR}$`);
const COUNTING_WORD =
	/\b(?:frame|step|conf|image|point|mode|struct|geom|scan|iter|cycle|state|root|index|cluster|snapshot|time|atoms?\b|of\b|no\b)|[=#]/i;

function numberIn(comment: string, pattern: RegExp): number | undefined {
	const word = pattern.exec(comment)?.[1];
	if (word === undefined) return undefined;
	return word.endsWith('/2') ? parseInt(word) / 2 : Number(word.replace(/^(\d)([-+])$/, '$2$1')) + 0;
}

/** Two small numbers, such as `-1 2`, that are the whole comment or stand beside a name. */
export function freePairIn(comment: string): Required<State> | undefined {
	const match = COUNTING_WORD.test(comment) ? null : FREE_PAIR.exec(comment.trim());
	if (!match) return undefined;
	const [charge, multiplicity] = match.slice(1).filter(Boolean).map(Number);
	const isSmall = Math.abs(charge) <= MOST_CHARGE && multiplicity >= 1 && multiplicity <= MOST_MULTIPLICITY;
	return isSmall ? { charge: charge + 0, multiplicity } : undefined;
}

/** `spin=` is the multiplicity for some programs and the number of unpaired electrons for others. Only one fits. */
const multiplicityOfSpin = (spin: number, electrons: number): number =>
	(spin + electrons) % 2 ? spin : spin + 1;

/** `isCounter` tells whether a free pair of numbers runs on from frame to frame. */
export function stateInComment(comment: string, elements: Uint8Array, isCounter: () => boolean): State {
	const nuclearCharge = elements.reduce((sum, element) => sum + element, 0);
	const fits = (charge: number, multiplicity: number): boolean =>
		(nuclearCharge - charge + multiplicity) % 2 !== 0;
	const named = NAMED_PAIR.exec(comment);
	if (named) return { charge: Number(named[1]) + 0, multiplicity: Number(named[2]) || undefined };

	const radicalIon = /\bradical[ -](cat|an)ion|\b(cat|an)ion[ -]radical/i.exec(comment)?.[0];
	const stated = numberIn(comment, CHARGE);
	const hinted =
		stated ??
		numberIn(comment, Q) ??
		(radicalIon === undefined ? undefined : /cat/i.test(radicalIon) ? 1 : -1);
	const unpaired = numberIn(comment, UNPAIRED) ?? numberIn(comment, UNPAIRED_AFTER);
	const multiplicity = numberIn(comment, MULTIPLICITY) || (unpaired === undefined ? undefined : unpaired + 1);

	const totalSpin =
		numberIn(comment, TOTAL_SPIN) ?? (ATOM_COUNT.test(comment) ? undefined : numberIn(comment, WHOLE_SPIN));
	const spin = numberIn(comment, SPIN);
	const words = SPIN_WORDS.filter((word) => new RegExp(`(?<![a-z])${word}(?![a-z])`, 'i').test(comment));
	const hints = [
		totalSpin !== undefined && 2 * totalSpin + 1,
		spin !== undefined && Math.max(1, multiplicityOfSpin(spin, nuclearCharge - (hinted ?? 0))),
		words.length === 1 && SPIN_WORDS.indexOf(words[0]) + 1,
		hinted !== undefined && numberIn(comment, M)
	];
	const isIon = hinted === undefined && /(?:\b|cat|an)ion\b/i.test(comment);
	const likely =
		multiplicity ?? hints.find((hint): hint is number => !!hint && (isIon || fits(hinted ?? 0, hint)));
	const isSound = hinted !== undefined && fits(hinted, likely ?? (radicalIon ? 2 : 1));
	if (stated !== undefined || isSound) return { charge: hinted, multiplicity: likely };

	const pair = freePairIn(comment);
	const isPair =
		pair && fits(pair.charge, pair.multiplicity) && (likely ?? pair.multiplicity) === pair.multiplicity;
	return isPair && !isCounter() ? pair : { multiplicity: likely };
}
