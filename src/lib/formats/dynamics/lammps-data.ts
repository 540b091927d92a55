// LAMMPS's data files: https://docs.lammps.org/read_data.html
import { byAxis, type Vec3 } from '../../math/vec3';
import { plural, ReadError } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { singleFrame, type Format } from '../format';
import { Lines } from '../text/lines';
import { isReal, splitWords } from '../text/words';
import { structureOfSystem, tiltedBox, type Box, type LammpsAtom } from './lammps-atoms';
import type { TypeFacts } from './lammps-elements';
import { styleOf } from './lammps-styles';

/** The words of one line, the first word of its comment, and a cursor whose errors name it. */
interface Row {
	words: string[];
	comment?: string;
	at: Lines;
}

interface Section {
	heading: Row;
	rows: Row[];
}

/** By keyword, such as "atom types" or "xlo xhi". */
type Header = Map<string, Row>;

const WANTED = /^(?:Atoms|Masses|Bonds|Atom Type Labels)$/;
const HEADING = /^(?:[A-Z][A-Za-z]+|(?:[A-Z][A-Za-z]+ )+(?:Coeffs|Labels))$/;

function readParts(text: string): { header: Header; sections: Map<string, Section> } {
	const lines = new Lines(text);
	const [header, sections] = [new Map<string, Row>(), new Map<string, Section>()];
	let [isInHeader, rows]: [boolean, Row[] | undefined] = [true, undefined];
	for (let start = 0, line; (line = lines.next()) !== undefined; start = lines.offset) {
		if (!isInHeader && !rows && /^\s*\d/.test(line)) continue;
		const [data, comment = ''] = line.split('#', 2);
		const words = splitWords(data);
		if (!words.length) continue;
		const row = { words, comment: splitWords(comment).at(0), at: new Lines(text, start) };
		const name = isReal(words[0]) ? '' : words.join(' ');
		// The first line is a title, whatever it says.
		if (start > 0 && HEADING.test(name)) {
			[isInHeader, rows] = [false, WANTED.test(name) ? [] : undefined];
			// LAMMPS skips the next line, so some files name the columns there.
			if (name === 'Atoms' && /^\s*[a-z]/i.test(lines.peek() ?? '')) lines.skip(1);
			if (rows) sections.set(name, { heading: row, rows });
		} else if (isInHeader) header.set(words.filter((word) => !isReal(word)).join(' '), row);
		else rows?.push(row);
	}
	return { header, sections };
}

function boxOf(header: Header): Box | undefined {
	const triple = (key: string): Vec3 | undefined => {
		const row = header.get(key);
		return row?.at.point(row.words, 0);
	};
	const [a, b, c] = ['avec', 'bvec', 'cvec'].map(triple);
	if (a && b && c) return { vectors: [a, b, c], origin: triple('abc origin') ?? [0, 0, 0] };
	if (!header.has('xlo xhi')) return undefined;
	const bounds = (side: number): Vec3 =>
		byAxis((axis) => {
			const row = header.get(`${'xyz'[axis]}lo ${'xyz'[axis]}hi`);
			return row ? row.at.real(row.words[side], 'a bound of the box') : side - 0.5;
		});
	return tiltedBox(bounds(0), bounds(1), triple('xy xz yz') ?? [0, 0, 0]);
}

function readData(text: string): Structure {
	const { header, sections } = readParts(text);
	const rowsOf = (name: string): Row[] => sections.get(name)?.rows ?? [];
	const countOf = (key: string): number | undefined => {
		const row = header.get(key);
		return row?.at.integer(row.words[0], `the number of ${key}`);
	};
	const { heading, rows } = sections.get('Atoms') ?? {};
	if (!heading || !rows) throw new ReadError('the file has no Atoms section');
	const claimed = countOf('atoms') ?? rows.length;
	if (claimed !== rows.length)
		heading.at.fail(`the header says ${plural(claimed, 'atom')}, but ${rows.length} are listed`);

	const types = new Map<string, TypeFacts>(
		rowsOf('Atom Type Labels').map(({ words: [type, label] }) => [type, { label }])
	);
	const numberOfLabel = new Map([...types].map(([type, { label }]) => [label, type]));
	const typeOf = (word: string): string => numberOfLabel.get(word) ?? word;
	for (const { words, comment, at } of rowsOf('Masses')) {
		const type = typeOf(words[0]);
		types.set(type, { label: types.get(type)?.label ?? comment, mass: at.real(words[1], 'the mass') });
	}

	const typeCount = countOf('atom types') ?? Infinity;
	const isType = (word: string): boolean =>
		/^[1-9]\d*$/.test(typeOf(word)) && Number(typeOf(word)) <= typeCount;
	const evidence = { stated: heading.comment, isType, hasBonds: sections.has('Bonds') };
	const style =
		styleOf(
			rows.map(({ words }) => words),
			evidence
		) ??
		(
			rows.find(({ words }) => !styleOf([words], evidence) || words.length !== rows[0].words.length) ??
			heading
		).at.fail('the columns fit no atom style; if it is an unusual one, name it as in "Atoms # dipole"');
	const atoms = rows.map(({ words, at }): LammpsAtom => ({
		id: at.integer(words[0], "the atom's id"),
		type: typeOf(words[style.type]),
		position: at.point(words, style.x)
	}));

	const bonds = rowsOf('Bonds')
		.filter(({ words }) => words.length >= 4)
		.map(({ words, at }): [number, number] => [
			at.integer(words[2], "the bond's first atom"),
			at.integer(words[3], "the bond's second atom")
		]);
	const title = new Lines(text).peek()?.replace(/^[\s#]+/, '') ?? '';
	const units = /\bunits = (\w+)/.exec(title)?.[1];
	const structure = structureOfSystem({ atoms, types, box: boxOf(header), units, bonds });
	const bondCount = countOf('bonds') ?? 0;
	if (bonds.length >= bondCount) return { ...structure, title };
	const shortfall = `The file lists ${bonds.length} of its ${plural(bondCount, 'bond')}; the others were found from the geometry.`;
	return { ...structure, title, bondsIncomplete: true, warnings: [...(structure.warnings ?? []), shortfall] };
}

export const lammpsData: Format = {
	name: 'lammps-data',
	title: 'LAMMPS data',
	notes:
		'The atom style is that of the comment after `Atoms`, or else whichever of atomic, charge, molecular, full and sphere fits. Atoms are numbered in the order of their ids, bonds are kept, and the box repeats along all axes. Elements come from `Masses`, their comments and `Atom Type Labels`; else name them with `--types`. A united atom is its heavy atom, and sites lighter than hydrogen are left out.',
	extensions: ['lmp', 'data', 'lammps'],
	recognize: ({ head }) =>
		/^[ \t]*\d+[ \t]+atoms\b/m.test(head) &&
		/^[ \t]*\d+[ \t]+atom types\b|\d[ \t]+xlo[ \t]+xhi\b/m.test(head) &&
		/\sxlo\s|\savec\s|^[ \t]*Atoms\b/m.test(head)
			? 'sure'
			: 'no',
	read: ({ text }) => singleFrame(readData(text))
};
