import { plural, quote } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { isPseudoSite, pseudoAtomWarning } from '../pseudo-atoms';
import { Lines } from '../text/lines';
import { elementOfLabel, isotopeOfLabel, splitWords } from '../text/words';
import { isAtomRow, splitRow } from './atom-row';
import { parseXyzComment } from './xyz-comment';

interface FramePlace {
	/** Of the line after the count. */
	offset: number;
	atomCount: number;
	hasComment: boolean;
	/** In hartree; NaN if the comment states none. */
	energy: number;
}

// A spreadsheet pads the count with separators; some programs write a word after it.
const COUNT_LINE = /^\s*"?(\d+)"?(?:[\s,;]*$|\s+(?:atoms?\b|[#!]))/i;

const isElementRow = (line: string | undefined): boolean =>
	isAtomRow(line) && elementOfLabel(splitRow(line ?? '')[0]) !== undefined;

/** Only a frame with exactly its count of rows, starting where the comment should be, lacks the comment. */
function lacksComment(text: string, offset: number, atomCount: number): boolean {
	const lines = new Lines(text, offset);
	const first = lines.peek() ?? '';
	if (!isElementRow(first) || lines.skip(atomCount) < atomCount || isAtomRow(lines.peek())) return false;
	// A comment of numbers alone, in a file cut one row short, must not pass for an atom.
	const second = new Lines(text, offset + first.length + 1).peek();
	return atomCount === 1 || splitRow(first).length === splitRow(second ?? '').length;
}

/** As xtb and ORCA write it above each step of an optimisation. */
function energyIn(comment = ''): number {
	const start = comment.slice(0, 400);
	return Number((/^\s*energy:\s*(\S+)\s+gnorm:/.exec(start) ?? /ORCA-job .* E\s+(\S+)/.exec(start))?.[1]);
}

function indexFrames(text: string): { places: FramePlace[]; warnings: string[] } {
	const lines = new Lines(text);
	const places: FramePlace[] = [];
	const warnings: string[] = [];
	for (lines.skipBlank(); !lines.done; lines.skipBlank()) {
		const line = lines.need('the number of atoms');
		// ORCA's .allxyz sets frames apart with ">"; spreadsheets leave rows of bare separators.
		if (/^[\s>,;]*$/.test(line)) continue;
		const count = COUNT_LINE.exec(line)?.[1];
		const previous = places.at(-1);
		if (!count) {
			if (!previous) lines.fail(`an XYZ file starts with its number of atoms, not ${quote(line)}`);
			else if (isElementRow(line))
				lines.fail(`there are more atoms than the ${previous.atomCount} that the count says`);
			warnings.push(`The text from line ${lines.lineNumber} on is not a frame and was left out.`);
			break;
		}
		const atomCount = lines.atomCount(count);
		const place = {
			offset: lines.offset,
			atomCount,
			hasComment: !lacksComment(text, lines.offset, atomCount),
			energy: energyIn(lines.peek())
		};
		if (place.hasComment) lines.skip(1);
		const found = lines.skip(atomCount);
		if (found < atomCount) {
			if (!previous) lines.fail(`the file ends after ${found} of its ${plural(atomCount, 'atom')}`);
			warnings.push(
				`The last frame ends after ${found} of its ${plural(atomCount, 'atom')} and was left out.`
			);
			break;
		}
		if (places.push(place) > LIMITS.frames)
			lines.fail(`there are more than ${LIMITS.frames} frames, the most that is read`);
	}
	return { places, warnings };
}

function readFrame(text: string, { offset, atomCount, hasComment }: FramePlace): Structure {
	const lines = new Lines(text, offset);
	const title = hasComment ? (lines.next() ?? '').trim() : '';
	const { elementColumn, positionColumn, ...stated } = parseXyzComment(title, lines);
	const atoms = new AtomList();
	for (let row = 0; row < atomCount; row++) {
		const cells = splitRow(lines.need('its last atom'));
		if (cells.length <= 1) lines.fail(`atom ${row + 1} of ${atomCount} should be here`);
		const label = cells[elementColumn] ?? '';
		if (isPseudoSite(label)) continue;
		const atom = atoms.add(lines.element(label), lines.point(cells, positionColumn));
		atoms.setIsotope(atom, isotopeOfLabel(label));
	}
	const dummies = atomCount - atoms.length;
	const warnings = pseudoAtomWarning(dummies);
	return { ...atoms.toStructure(), ...stated, title, warnings };
}

export const xyz: Format = {
	name: 'xyz',
	title: 'XYZ and extended XYZ',
	notes:
		'Many frames. The comment may hold `Properties=` in any order, `Lattice=` or nine bare numbers, `Origin=`, `pbc=`, `charge=` and `mult=`, or the energy as xtb and ORCA write it.',
	extensions: ['xyz', 'extxyz', 'allxyz', 'trj'],
	recognize({ head }) {
		const [count, comment = '', row] = head.trimStart().split('\n', 3);
		if (!COUNT_LINE.test(count)) return 'no';
		if (/\bproperties\s*=/i.test(comment) || isElementRow(row)) return 'sure';
		return isElementRow(comment) || splitWords(row ?? '').length >= 4 ? 'maybe' : 'no';
	},
	read({ text }): Dataset {
		const { places, warnings } = indexFrames(text);
		const energies = places.map(({ energy }) => energy);
		const dataset = lazyDataset(places, (place) => readFrame(text, place), warnings);
		return energies.some(Number.isFinite) ? { ...dataset, energies } : dataset;
	}
};
