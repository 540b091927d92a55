// GROMACS's .gro: https://manual.gromacs.org/current/reference-manual/file-formats.html#gro
import { cellFromVectors, type Lattice } from '../../model/cell';
import { quote } from '../../model/errors';
import type { Structure } from '../../model/structure';
import type { Format } from '../format';
import { isPolymerResidue } from '../residues/names';
import { recordColumns, type AtomSite } from '../residues/record-columns';
import type { NamedAtom } from '../structures/atom-names';
import { Lines } from '../text/lines';
import { isReal, splitWords } from '../text/words';
import { readTrajectory, type AtomRows } from './frames';
import { namedStructure } from './named-atoms';

/** In Å. */
const NANOMETRE = 10;
/** Four fields of five columns come first: the residue's number and name, and the atom's name and number. */
const FIRST_COORDINATE = 20;

interface Head extends AtomRows {
	title: string;
}

/** The columns are as wide as their decimal points are apart. */
function coordinatesOf(line: string): string[] {
	const point = line.indexOf('.', FIRST_COORDINATE);
	const width = line.indexOf('.', point + 1) - point;
	const columns = [0, 1, 2].map((axis) =>
		line.slice(FIRST_COORDINATE + axis * width, FIRST_COORDINATE + (axis + 1) * width)
	);
	const isAligned = columns.every((column) => /^ *-?\d*\.\d+$/.test(column) && column.length === width);
	return isAligned && !/\d/.test(line.charAt(FIRST_COORDINATE + 3 * width))
		? columns
		: splitWords(line.slice(FIRST_COORDINATE).replace(/(\d)-/g, '$1 -'));
}

function readBox(line: string, lines: Lines): Lattice {
	const words = splitWords(line.replace(/(\.\d{5})(?=-|\d{4}\.)/g, '$1 '));
	if (![3, 9].includes(words.length) || !words.every(isReal))
		lines.fail(`the box should follow the last atom, as three or nine numbers, not ${quote(line)}`);
	const [ax, by, cz, ay = '0', az = '0', bx = '0', bz = '0', cx = '0', cy = '0'] = words;
	const rows = [ax, ay, az, bx, by, bz, cx, cy, cz];
	return cellFromVectors([0, 3, 6].map((from) => lines.point(rows, from, NANOMETRE)));
}

function readFrame(text: string, { offset, atomCount, title }: Head): Structure {
	const lines = new Lines(text, offset);
	const atoms = Array.from({ length: atomCount }, (): NamedAtom & AtomSite => {
		const line = lines.need('its last atom');
		const residue = line.slice(5, 10).trim().toUpperCase();
		return {
			position: lines.point(coordinatesOf(line), 0, NANOMETRE),
			name: line.slice(10, 15).trim() || lines.fail('the atom has no name'),
			residue,
			statedResidue: {
				chain: '',
				number: parseInt(line.slice(0, 5)) || 0,
				insertion: '',
				name: residue,
				segment: ''
			}
		};
	});
	const box = lines.next()?.trim();
	const lattice = box ? readBox(box, lines) : {};
	const { structure, indices } = namedStructure(atoms, lattice.cell);
	if (!box) structure.warnings.push('The box is missing after the last atom, so the structure has no cell.');
	const isBiomolecule = atoms.some(
		({ name, residue = '' }) => /^(?:CA|BB|C1['*])$/.test(name) && isPolymerResidue(residue)
	);
	const columns = recordColumns(
		structure,
		atoms.filter((_, row) => indices[row] !== undefined)
	);
	return { ...structure, ...columns, ...lattice, title, isBiomolecule: isBiomolecule || undefined };
}

function readHead(lines: Lines): Head {
	const title = lines.need('its title').trim();
	const atomCount = lines.atomCount(splitWords(lines.need('its number of atoms'))[0]);
	return { title, atomCount, offset: lines.offset };
}

export const gro: Format = {
	name: 'gro',
	title: 'GROMACS .gro',
	notes:
		'Many frames, any precision, and rectangular or triclinic boxes. Elements come from the names, as in a PDB file; virtual sites and Drude particles are left out. A protein or nucleic acid opens as a molecule.',
	extensions: ['gro'],
	recognize({ head }) {
		const [, count = '', row = ''] = head.split('\n', 3);
		const isAtom = /^[ \d-]{5}.{5}(?=.{0,4}[A-Za-z\d]).{5}[ \d]{4}\d/.test(row) && /^[ \d]{0,4}\d/.test(row);
		return /^\s*\d+\s*$/.test(count) &&
			isAtom &&
			/^(?: *-?\d*\.\d+){3}/.test(row.slice(FIRST_COORDINATE, 100))
			? 'sure'
			: 'no';
	},
	read: ({ text }) =>
		readTrajectory(text, { readHead, footLength: 1, readFrame: (head) => readFrame(text, head) })
};
