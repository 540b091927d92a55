// Tinker's .xyz, and its .arc, which is a series of them.
import { add, scale } from '../../math/vec3';
import { cellFromParameters } from '../../model/cell';
import { quote } from '../../model/errors';
import type { Structure } from '../../model/structure';
import type { Format } from '../format';
import { Lines } from '../text/lines';
import { isInteger, isReal, splitWords } from '../text/words';
import { withBonds } from './bonds';
import { readTrajectory, type AtomRows } from './frames';
import { namedStructure } from './named-atoms';

interface Head extends AtomRows, Pick<Structure, 'title' | 'cell' | 'cellOrigin'> {}

const isBox = (words: string[]): boolean => words.length === 6 && words.every(isReal);

/** Its number, name, x, y, z and type, and the numbers of the atoms that it is bonded to. */
const isAtom = ([serial, name = '', ...rest]: string[]): boolean =>
	isInteger(serial) &&
	/^\d?[a-z]/i.test(name) &&
	rest.length > 3 &&
	rest.every((word, k) => (k < 3 ? isReal(word) && word.includes('.') : isInteger(word)));

function readHead(lines: Lines): Head {
	lines.skipBlank();
	const [count, ...title] = splitWords(lines.need('its number of atoms'));
	const head = { atomCount: lines.atomCount(count), title: title.join(' ') };
	lines.skipBlank();
	const words = splitWords(lines.peek() ?? '');
	if (!isBox(words)) return { ...head, offset: lines.offset };
	lines.skip(1);
	const lengths = lines.point(words, 0);
	const cell = lengths.every(Boolean)
		? (cellFromParameters(lengths, lines.point(words, 3)) ??
			lines.fail('these lengths and angles make no cell'))
		: undefined;
	// The box has its centre at the origin.
	return { ...head, cell, cellOrigin: cell && scale(cell.reduce(add), -0.5), offset: lines.offset };
}

function readFrame(text: string, { offset, atomCount, ...stated }: Head): Structure {
	const lines = new Lines(text, offset);
	const rowOf = new Map<number, number>();
	const pairs: [number, number][] = [];
	const atoms = Array.from({ length: atomCount }, (_, row) => {
		const words = splitWords(lines.need('its last atom'));
		const serial = lines.integer(words[0], "the atom's number");
		if (rowOf.has(serial)) lines.fail(`there are two atoms with the number ${quote(words[0])}`);
		rowOf.set(serial, row);
		const position = lines.point(words, 2);
		lines.integer(words[5], "the atom's type");
		for (const word of words.slice(6)) {
			const partner = lines.integer(word, "a bonded atom's number");
			if (partner) pairs.push([serial, partner]);
		}
		return { name: words[1], position };
	});
	const { structure, indices } = namedStructure(atoms, stated.cell);
	const isPeptide = atoms.some(({ name }, row) => name === 'CA' && atoms[row - 1]?.name === 'N');
	return { ...withBonds(structure, pairs, rowOf, indices), ...stated, isBiomolecule: isPeptide || undefined };
}

export const tinker: Format = {
	name: 'tinker',
	title: 'Tinker XYZ and ARC',
	notes: 'Many frames, each with its box if it has one. Bonds are kept. Elements come from the names.',
	extensions: ['txyz'],
	recognize({ head }) {
		const [count = [], ...rows] = head.trimStart().split('\n', 4).map(splitWords);
		const [first = [], second = []] = rows.filter((words) => words.length);
		return isInteger(count[0]) && isAtom(isBox(first) ? second : first) ? 'sure' : 'no';
	},
	read: ({ text }) => readTrajectory(text, { readHead, readFrame: (head) => readFrame(text, head) })
};
