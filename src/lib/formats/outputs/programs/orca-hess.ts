// The .hess file of an ORCA frequency job: blocks that start with $name.
import { ReadError } from '../../../model/errors';
import type { Dataset } from '../../../model/structure';
import type { Format } from '../../format';
import { isPseudoAtom } from '../../pseudo-atoms';
import { Lines } from '../../text/lines';
import { readNumbers } from '../../text/number-stream';
import { isInteger, parseReal, splitWords } from '../../text/words';
import type { Center } from '../../wavefunctions/centers';
import { datasetOf, type Modes } from '../../wavefunctions/contents';

/** A cursor that has read the block's name. */
function blockOf(text: string, name: string): Lines | undefined {
	const lines = new Lines(text);
	return lines.find(`$${name}`) === undefined ? undefined : lines;
}

const firstWordOf = (text: string, name: string): string | undefined => blockOf(text, name)?.next()?.trim();

/** Rows of label, mass, x, y and z. A colon marks a ghost, DA a dummy and Q a point charge. */
function readAtoms(lines: Lines): Center[] {
	const length = lines.atomCount(lines.need('the number of atoms'));
	return Array.from({ length }, (_, k) => {
		const words = splitWords(lines.need(`atom ${k + 1} of ${length}`));
		const [label = ''] = words;
		const element = isPseudoAtom(label) || /^(?:DA|Q)$|:/.test(label) ? 0 : lines.element(label);
		return { element, charge: element, center: lines.point(words, 2) };
	});
}

/** A square matrix, printed a few columns at a time, with its rows and columns numbered. */
function readColumns(lines: Lines, size: number): Float64Array[] {
	if (lines.integer(splitWords(lines.need('the modes'))[0], 'the number of rows') !== size)
		lines.fail(`the modes must have ${size} rows, three for each atom`);
	const columns: Float64Array[] = [];
	while (columns.length < size) {
		lines.skipBlank();
		const heading = splitWords(lines.need(`mode ${columns.length}`));
		if (heading.some((word, k) => word !== String(columns.length + k)))
			lines.fail(`the heading of mode ${columns.length} is missing`);
		const width = heading.length + 1;
		if (width * size > lines.text.length - lines.offset) lines.fail('the modes are cut off');
		const values = new Float64Array(width * size);
		const { count, end } = readNumbers(lines.text, lines.offset, values);
		if (count < values.length || values[width * (size - 1)] !== size - 1) lines.fail('the modes lack a row');
		for (let column = 1; column < width; column++) {
			const own = new Float64Array(size);
			for (let row = 0; row < size; row++) own[row] = values[row * width + column];
			columns.push(own);
		}
		lines.offset = end;
	}
	return columns;
}

function readModes(text: string, centers: readonly Center[]): Modes | undefined {
	const [lines, table] = [blockOf(text, 'vibrational_frequencies'), blockOf(text, 'normal_modes')];
	if (!lines) return undefined;
	const length = 3 * centers.length;
	if (lines.integer(lines.need('the frequencies'), 'the number of frequencies') !== length)
		lines.fail(`there must be ${length} frequencies, three for each atom`);
	const frequencies = Array.from({ length }, () =>
		lines.real(splitWords(lines.need('the last frequency'))[1], 'the frequency')
	);
	const columns = table && readColumns(table, length);
	return {
		centers,
		frequencies,
		isRigid: (frequency) => frequency === 0,
		displacements: columns && ((index) => columns[index])
	};
}

export const orcaHess: Format = {
	name: 'orca-hess',
	title: 'ORCA Hessian',
	notes:
		'Atoms, frequencies and modes, and the multiplicity and energy where they are written. The file does not state the charge.',
	extensions: ['hess'],
	recognize: ({ head }) => (/^\s*\$orca_hessian_file/.test(head) ? 'sure' : 'no'),
	read({ text }): Dataset {
		const atoms = blockOf(text, 'atoms');
		if (!atoms) throw new ReadError('there is no $atoms block; the file may be cut off');
		const centers = readAtoms(atoms);
		const multiplicity = firstWordOf(text, 'multiplicity');
		return datasetOf({
			centers,
			common: {
				wasInBohr: true,
				multiplicity: isInteger(multiplicity) && Number(multiplicity) > 0 ? Number(multiplicity) : undefined
			},
			energy: parseReal(firstWordOf(text, 'act_energy')) || NaN,
			modes: () => readModes(text, centers)
		});
	}
};
