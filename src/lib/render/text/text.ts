import metrics from 'virtual:figure-font-metrics';
import type { Box } from '../../math/box-grid';
import type { Color } from '../../math/color';
import type { Face } from '../../representations/primitives';
import type { Point, Text, TextRun } from '../types';

/** Of Arial and Arimo, in font sizes. */
const CAP_HEIGHT = 0.716;
const DESCENT = 0.21;
const SCRIPT = { size: 0.7, sub: -0.2, super: 0.36 };
const GREEK =
	'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega'.split(
		' '
	);
const GLYPH_INDEX = new Map([...metrics.characters].map((character, index) => [character, index]));

/** A line of text, measured from the font's own metrics so that every back end agrees. */
export interface TextLine {
	runs: TextRun[];
	face: Face;
	size: number;
	width: number;
	/** From the middle of a capital letter. */
	above: number;
	below: number;
}

function withGreek(text: string): string {
	return text.replace(/\\([a-z]+)(?:\{\})?/gi, (written, name: string) => {
		const index = GREEK.indexOf(name.toLowerCase());
		return index < 0 || name === 'Varsigma'
			? written
			: String.fromCharCode((name[0] < 'a' ? 0x391 : 0x3b1) + index);
	});
}

/** The characters of a text that the shipped font lacks. */
export const missingGlyphs = (text: string): string[] =>
	[...withGreek(text)].filter((character) => !GLYPH_INDEX.has(character));

/** Only _{…} and ^{…} are markup, so that a plain underscore stays one. */
export function measureText(markup: string, size: number, face: Face): TextLine {
	const runs = withGreek(markup.replace(/\s+/g, ' ').trim())
		.split(/([_^]\{[^{}]*\})/)
		.map((piece, k): TextRun => {
			if (k % 2 === 0) return { text: piece, size, rise: 0, width: 0 };
			return {
				text: piece.slice(2, -1),
				size: SCRIPT.size * size,
				rise: (piece[0] === '_' ? SCRIPT.sub : SCRIPT.super) * size,
				width: 0
			};
		})
		.filter(({ text }) => text);
	for (const run of runs)
		for (const character of run.text)
			run.width += ((metrics[face][GLYPH_INDEX.get(character) ?? -1] ?? 1000) * run.size) / 1000;
	const middle = (CAP_HEIGHT * size) / 2;
	const top = ({ text, size, rise }: TextRun): number =>
		rise + size * (/[À-Ý]/.test(text) ? 0.88 : CAP_HEIGHT);
	const bottom = ({ text, size, rise }: TextRun): number =>
		rise - (/[^\dA-PR-Za-fhik-or-xzÅ °.:=+−-]/.test(text) ? DESCENT * size : 0);
	return {
		runs,
		face,
		size,
		width: runs.reduce((sum, { width }) => sum + width, 0),
		above: Math.max(middle, ...runs.map((run) => top(run) - middle)),
		below: Math.max(middle, ...runs.map((run) => middle - bottom(run)))
	};
}

export function boxOf({ width, above, below }: TextLine, [x, y]: Point, margin = 0): Box {
	return {
		left: x - width / 2 - margin,
		right: x + width / 2 + margin,
		top: y - above - margin,
		bottom: y + below + margin
	};
}

/** `center` is the middle of the line, at half the height of a capital. */
export function textShape({ runs, face, size, width }: TextLine, [x, y]: Point, color: Color): Text {
	return { kind: 'text', start: [x - width / 2, y + (CAP_HEIGHT * size) / 2], runs, face, color };
}
