import { CARBON } from '../../model/elements';
import { plural, quote } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import { elementOfLabel, splitWords } from '../text/words';
import { isAtomRow, isVectorLabel, latticeOfRows, splitRow } from './atom-row';
import { isAtomName, structureOfRows, structureOfTypes, type LabelledRow } from './labelled-rows';
import { freePairIn, stateInComment } from './xyz-charge';
import { parseXyzComment } from './xyz-comment';
import { energyInComment } from './xyz-energy';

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

function isElementRow(line = ''): boolean {
	const [label] = splitRow(line);
	return isAtomRow(line) && (elementOfLabel(label) !== undefined || isAtomName(label));
}

/** Only a frame with exactly its count of rows, starting where the comment should be, lacks the comment. */
function lacksComment(text: string, offset: number, atomCount: number): boolean {
	const lines = new Lines(text, offset);
	const first = lines.peek() ?? '';
	if (!isElementRow(first) || lines.skip(atomCount) < atomCount || isAtomRow(lines.peek())) return false;
	// A comment of numbers alone, in a file cut one row short, must not pass for an atom.
	const second = new Lines(text, offset + first.length + 1).peek();
	return atomCount === 1 || splitRow(first).length === splitRow(second ?? '').length;
}

const isVectorRow = (line: string | undefined): boolean =>
	/^\s*[vt]/i.test(line ?? '') && isAtomRow(line) && isVectorLabel(splitRow(line ?? '')[0]);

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
			energy: energyInComment(lines.peek() ?? '')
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
		while (isVectorRow(lines.peek())) lines.skip(1);
		if (places.push(place) > LIMITS.frames)
			lines.fail(`there are more than ${LIMITS.frames} frames, the most that is read`);
	}
	return { places, warnings };
}

/** LAMMPS writes its types unless told the elements. Numbers such as 1, 6 and 8 show that it was told them. */
function hasLammpsTypes(comment: string, rows: readonly LabelledRow[]): boolean {
	if (rows.every(({ name }) => /^type_?\d+$/i.test(name))) return true;
	if (!/^Atoms\. Timestep:/.test(comment) || !rows.every(({ name }) => /^\d+$/.test(name))) return false;
	return rows.some(({ name }) => name === '2') || rows.every(({ name }) => Number(name) < CARBON);
}

/** Whether the pair of numbers in a frame's comment is another in the next or last frame of the same atoms. */
function isCounter(text: string, places: readonly FramePlace[], index: number): boolean {
	const describe = ({ offset, atomCount }: FramePlace): { pair: string; labels: string } => {
		const lines = new Lines(text, offset);
		const pair = JSON.stringify(freePairIn(lines.next() ?? '') ?? null);
		return { pair, labels: Array.from({ length: atomCount }, () => splitRow(lines.next() ?? '')[0]).join() };
	};
	const beside = [places[index - 1], places[index + 1]].filter(
		(place) => place?.atomCount === places[index].atomCount
	);
	const own = beside.length ? describe(places[index]) : undefined;
	return beside.map(describe).some(({ pair, labels }) => pair !== own?.pair && labels === own?.labels);
}

function readFrame(text: string, places: readonly FramePlace[], index: number): Structure {
	const { offset, atomCount, hasComment } = places[index];
	const lines = new Lines(text, offset);
	const title = hasComment ? (lines.next() ?? '').trim() : '';
	const { elementColumn, elementProperty, positionColumn, cellOrigin, ...stated } = parseXyzComment(
		title,
		lines
	);
	const [rows, vectors]: LabelledRow[][] = [[], []];
	// Most programs leave the lattice vectors out of the count.
	for (let row = 0; row < atomCount || isVectorRow(lines.peek()); row++) {
		const cells = splitRow(lines.need('its last atom'));
		if (cells.length <= 1) lines.fail(`atom ${row + 1} of ${atomCount} should be here`);
		if (isVectorLabel(cells[0])) vectors.push({ name: cells[0], position: lines.point(cells, 1) });
		else rows.push({ name: cells[elementColumn] ?? '', position: lines.point(cells, positionColumn) });
	}
	const lattice = vectors.length ? latticeOfRows(vectors) : stated.lattice;
	const fail = (row: number, reason: string): never => {
		const at = new Lines(text, offset);
		at.skip(Number(hasComment) + row + 1);
		return at.fail(reason);
	};
	const hasTypes =
		elementProperty === 'type' ? rows.every(({ name }) => /^\d+$/.test(name)) : hasLammpsTypes(title, rows);
	const atoms = hasTypes ? structureOfTypes(rows) : structureOfRows(rows, lattice.cell, fail);
	const state = stateInComment(title, atoms.elements, () => isCounter(text, places, index));
	return { ...atoms, ...lattice, ...state, cellOrigin, title };
}

export const xyz: Format = {
	name: 'xyz',
	title: 'XYZ and extended XYZ',
	notes:
		'Many frames. Labels are symbols, atomic numbers, names such as `OW`, or numbered types. The comment may hold `Properties=` in any order, `Lattice=` or nine bare numbers, `Origin=` and `pbc=`; `VEC1` to `VEC3` or `Tv` rows also give a cell. Charge and spin are read as in `charge -1 multiplicity 2`, `q=-1 S=1/2`, `uhf=1` or `doublet`, and a bare `-1 2` if it fits the electron count. An energy is read where its unit is known: stated, eV in extended XYZ, and hartree from xtb, CREST, ORCA, CP2K and others.',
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
		const dataset = lazyDataset([...places.keys()], (index) => readFrame(text, places, index), warnings);
		return energies.some(Number.isFinite) ? { ...dataset, energies } : dataset;
	}
};
