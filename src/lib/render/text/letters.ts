import type { Box } from '../../math/box-grid';
import { unit } from '../../math/vec3';
import type { Letter } from '../../representations/primitives';
import { project, scaleAt, type Camera } from '../camera/camera';
import { boxOf, measureText, type TextLine } from './text';
import type { Point } from '../types';

export interface LetterPiece {
	line: TextLine;
	center: Point;
	box: Box;
}

/** Right, left, below, above, with a handicap that keeps the formula on one line where it can. */
const SIDES = [
	{ x: 1, y: 0, handicap: 0 },
	{ x: -1, y: 0, handicap: 0.01 },
	{ x: 0, y: 1, handicap: 1.25 },
	{ x: 0, y: -1, handicap: 1.26 }
];
const LINE_HEIGHT = 0.88;

/** The symbol stays on its atom; the hydrogens go where no bond is, as in OH, HO and NH₂. */
export function letterPieces(letter: Letter, camera: Camera): LetterPiece[] {
	const [x, y] = project(camera, letter.center);
	const size = letter.size * scaleAt(camera, letter.center);
	const measure = (text: string): TextLine => measureText(text, size, 'bold');
	const piece = (line: TextLine, left: number, middle = y): LetterPiece => {
		const center: Point = [left + line.width / 2, middle];
		return { line, center, box: boxOf(line, center) };
	};
	const bonds = letter.neighbours
		.map((point) => project(camera, point))
		.map(([px, py]) => unit([px - x, py - y, 0]));
	const crowding = (side: (typeof SIDES)[number]): number =>
		side.handicap + Math.max(-1, ...bonds.map(([bx, by]) => bx * side.x + by * side.y));
	// Water is H₂O and hydrogen chloride HCl, but ammonia is NH₃.
	const side = bonds.length
		? SIDES.reduce((best, next) => (crowding(next) < crowding(best) ? next : best))
		: SIDES[/^(?:O|S|Se|F|Cl|Br|I)$/.test(letter.text) ? 1 : 0];

	const { hydrogens, charge, text } = letter;
	const h = hydrogens ? `H${hydrogens > 1 ? `_{${hydrogens}}` : ''}` : '';
	const sign = charge ? `^{${Math.abs(charge) > 1 ? Math.abs(charge) : ''}${charge > 0 ? '+' : '−'}}` : '';
	const left = x - measure(text).width / 2;
	if (!h || side.x > 0) return [piece(measure(text + h + sign), left)];
	if (side.x < 0) return [piece(measure(h + text + sign), left - measure(h).width)];
	return [
		piece(measure(text + sign), left),
		piece(measure(h), x - measure('H').width / 2, y + side.y * LINE_HEIGHT * size)
	];
}
