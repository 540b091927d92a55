import { measureText, type TextLine } from '../render/text/text';

/** Captions shrink to this share of their size before a word is broken. */
const LEAST_SHRINK = 0.75;

const widthOf = (text: string, size: number): number => measureText(text, size, 'regular').width;
const wordsOf = (caption: string): string[] => caption.split(/[ \n\t]+(?![^{]*\})/).filter(Boolean);

function filled(pieces: readonly string[], glue: string, fits: (text: string) => boolean): string[] {
	return pieces.reduce<string[]>((lines, piece) => {
		const joined = `${lines.at(-1)}${glue}${piece}`;
		return lines.length && fits(joined) ? lines.with(-1, joined) : [...lines, piece];
	}, []);
}

/** After a hyphen or an underscore if that will do, else anywhere but within markup. */
function broken(word: string, fits: (text: string) => boolean): string[] {
	if (fits(word)) return [word];
	const letters = (part: string): string[] => part.match(/[_^]\{[^{}]*\}|\\[a-z]+(?:\{\})?|./gisu) ?? [];
	const parts = word.split(/(?<=[-_])(?!\{|[^{]*\})/).flatMap((part) => (fits(part) ? part : letters(part)));
	return filled(parts, '', fits);
}

/** The lines of each caption, all of one size, and none wider than `width`. */
export function wrapCaptions(
	captions: readonly string[],
	wantedSize: number,
	width: number
): { size: number; lines: TextLine[][] } {
	const longest = Math.max(1e-9, ...captions.flatMap(wordsOf).map((word) => widthOf(word, wantedSize)));
	const shrink = Math.min(1, width / longest);
	const size = wantedSize * (shrink < LEAST_SHRINK ? 1 : shrink);
	const fits = (text: string): boolean => widthOf(text, size) <= width + 1e-6;
	// Where one caption of two words takes two lines, all do, so that labels and values stand in line.
	const arePairs = captions.every((caption) => wordsOf(caption).length === 2);
	const mayJoin = !arePairs || captions.every(fits);
	const lines = captions.map((caption) =>
		filled(wordsOf(caption), ' ', (text) => mayJoin && fits(text))
			.flatMap((line) => broken(line, fits))
			.map((line) => measureText(line, size, 'regular'))
	);
	return { size, lines };
}
