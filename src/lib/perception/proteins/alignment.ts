// Global alignment of two sequences with affine gaps and free ends: Gotoh, J. Mol. Biol. 162, 705 (1982).
import { UserError } from '../../model/errors';

/** Amino acids that often replace each other. */
const SIMILAR = ['ILMV', 'FWY', 'HKR', 'DE', 'NQ', 'DN', 'EQK', 'ST', 'AS', 'AG', 'FLM', 'HY'];
const SCORES = { same: 5, similar: 2, other: -1, gap: -10, longerGap: -1 };
/** Of the table of steps, at a byte each. */
const MOST_CELLS = 1e8;

/** The low bits of a cell say where its best score came from; the high ones, that a gap there goes on. */
const [PAIRED, SKIPS_FIRST, SKIPS_SECOND, FIRST_GOES_ON, SECOND_GOES_ON] = [0, 1, 2, 4, 8];

export interface Alignment {
	score: number;
	/** A place in the first sequence, then one in the second. */
	pairs: [number, number][];
	/** The share of the shorter sequence that is paired with the same letter. */
	identity: number;
}

/** By character code. X, an unknown residue, is like nothing. */
function scoresAgainst(letter: string): Int8Array {
	const scores = new Int8Array(128).fill(SCORES.other);
	for (const other of SIMILAR.filter((group) => group.includes(letter)).join(''))
		scores[other.charCodeAt(0)] = SCORES.similar;
	scores[letter.charCodeAt(0)] = letter === 'X' ? 1 : SCORES.same;
	return scores;
}

export function align(first: string, second: string): Alignment {
	const width = second.length + 1;
	if (first.length * width > MOST_CELLS) throw new UserError('the chains are too long to align');
	const steps = new Uint8Array((first.length + 1) * width);
	const best = new Float64Array(width);
	const skippingFirst = new Float64Array(width).fill(-Infinity);
	let end = { score: 0, i: 0, j: 0 };
	for (let i = 1; i <= first.length; i++) {
		const scores = scoresAgainst(first[i - 1]);
		let [diagonal, skippingSecond] = [0, -Infinity];
		for (let j = 1; j < width; j++) {
			const firstGoesOn = skippingFirst[j] + SCORES.longerGap > best[j] + SCORES.gap;
			const secondGoesOn = skippingSecond + SCORES.longerGap > best[j - 1] + SCORES.gap;
			skippingFirst[j] = firstGoesOn ? skippingFirst[j] + SCORES.longerGap : best[j] + SCORES.gap;
			skippingSecond = secondGoesOn ? skippingSecond + SCORES.longerGap : best[j - 1] + SCORES.gap;
			const paired = diagonal + scores[second.charCodeAt(j - 1)];
			diagonal = best[j];
			best[j] = Math.max(paired, skippingFirst[j], skippingSecond);
			const step = best[j] === paired ? PAIRED : best[j] === skippingFirst[j] ? SKIPS_FIRST : SKIPS_SECOND;
			steps[i * width + j] = step | (firstGoesOn ? FIRST_GOES_ON : 0) | (secondGoesOn ? SECOND_GOES_ON : 0);
			if ((i === first.length || j === second.length) && best[j] > end.score) end = { score: best[j], i, j };
		}
	}
	const pairs: [number, number][] = [];
	for (let { i, j } = end, gap = PAIRED; i && j;) {
		const cell = steps[i * width + j];
		const step = gap || cell & (SKIPS_FIRST | SKIPS_SECOND);
		if (step === PAIRED) pairs.push([i - 1, j - 1]);
		if (step !== SKIPS_SECOND) i--;
		if (step !== SKIPS_FIRST) j--;
		gap = cell & (step === SKIPS_FIRST ? FIRST_GOES_ON : SECOND_GOES_ON) ? step : PAIRED;
	}
	const same = pairs.filter(([i, j]) => first[i] === second[j]).length;
	return { score: end.score, pairs: pairs.reverse(), identity: same / Math.min(first.length, second.length) };
}
