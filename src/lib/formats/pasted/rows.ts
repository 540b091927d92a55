import { scale } from '../../math/vec3';
import { quote, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { lazyDataset, type Format } from '../format';
import { isVectorLabel, latticeOfRows } from '../structures/atom-row';
import { seemNumberedTypes, structureOfRows, type LabelledRow } from '../structures/labelled-rows';
import { stateInComment } from '../structures/xyz-charge';
import { Lines } from '../text/lines';
import { elementOfLabel, splitWords } from '../text/words';
import { atomsOfRow, columnsOfHeader, looksLikeRow, type Columns } from './row-layouts';

/** What a page break leaves between rows: nothing, a rule, or a page number such as S12. */
const PAGE_BREAK = /^[\s,;=_-]*(?:(?:page )?S?-? ?\d{1,4}(?: of \d+)?[\s-]*)?$/i;
/** Marks of some program's input, whose units and cell this reader would miss. */
const PROGRAM_SYNTAX =
	/^[ \t]*[$&%*!@[{]|[{}]|fractional|crystal|lattice|^[ \t]*(?:end|cell|scaled|item:)(?!\w)|\bxlo xhi\b/im;

interface Block {
	/** The lines of text above it. */
	heading: string[];
	atoms: LabelledRow[];
	hasTwoColumns: boolean;
}

/** Rows that only a page break parts are one structure; other text starts the next. */
function readBlocks(text: string): { blocks: Block[]; trailing: string[] } {
	const lines = new Lines(text);
	const blocks: Block[] = [];
	let heading: string[] = [];
	let columns: Columns | undefined;
	for (let line; (line = lines.next()) !== undefined;) {
		const atoms = atomsOfRow(line, columns);
		if (!atoms) {
			if (looksLikeRow(line)) lines.fail(`${quote(line)} is not an element and three coordinates`);
			columns = columnsOfHeader(line) ?? columns;
			if (/[^\s,;]/.test(line)) heading.push(line.trim());
			continue;
		}
		const goesOn =
			blocks.length > 0 && heading.every((text) => PAGE_BREAK.test(text) || columnsOfHeader(text));
		if (!goesOn) blocks.push({ heading, atoms: [], hasTwoColumns: false });
		const block = blocks[blocks.length - 1];
		block.atoms.push(...atoms);
		block.hasTwoColumns ||= atoms.length > 1;
		heading = [];
	}
	return { blocks, trailing: heading.filter((text) => !PAGE_BREAK.test(text)) };
}

function structureOf({ heading, atoms: rows, hasTwoColumns }: Block): Structure {
	if (rows.length > 2 && rows.every(({ name }, k) => Number(name) === k + 1)) {
		throw new ReadError('the rows are numbered 1, 2, 3, … and name no elements');
	}
	if (rows.length > 1 && rows.every(({ name, position }) => elementOfLabel(name) === position[0])) {
		throw new ReadError('the second column holds atomic numbers, which leaves only two coordinates');
	}
	const wasInBohr = heading.some((line) => /\bbohr/i.test(line));
	const placed = rows.map(({ name, position }) => ({
		name,
		position: scale(position, wasInBohr ? BOHR : 1)
	}));
	const lattice = latticeOfRows(placed.filter(({ name }) => isVectorLabel(name)));
	const atoms = structureOfRows(
		placed.filter(({ name }) => !isVectorLabel(name)),
		lattice.cell,
		(_, reason) => {
			throw new ReadError(reason);
		}
	);
	const spinLine = /^[-+]?\d[ ,]+[1-9]$/.exec(heading.at(-1) ?? '')?.[0];
	const [charge, multiplicity] = splitWords(spinLine?.replace(',', ' ') ?? '').map(Number);
	// Elsewhere in a heading, two bare numbers are more likely a compound's and a page's.
	const state = spinLine
		? { charge, multiplicity }
		: stateInComment(heading.slice(-5).join('; '), atoms.elements, () => true);
	const count = heading.slice(-2).find((line) => /^\d+$/.test(line));
	const warnings = [
		...atoms.warnings,
		hasTwoColumns &&
			'The rows stand in two columns. Atoms are numbered across them; check that both are of one structure.',
		count !== undefined &&
			Number(count) !== rows.length &&
			`If ${count}, above the rows, is their count, it is wrong: there are ${rows.length}.`
	].filter((warning) => warning !== false);
	const title = heading.find((line) => /[a-z]/i.test(line) && !columnsOfHeader(line));
	return { ...atoms, ...lattice, ...state, title, wasInBohr, warnings };
}

export const rows: Format = {
	name: 'rows',
	title: 'Bare coordinate rows',
	notes:
		'As pasted from a spreadsheet or a PDF: element, x, y, z in Å, perhaps after a running number or before a molecule name, as CP2K has it. Page numbers are skipped; any other text between rows starts a new frame. A line such as `-1 2` or `Charge = -1 Multiplicity = 2` above them is the charge and multiplicity.',
	extensions: ['csv', 'tsv'],
	recognize({ head }) {
		const lines = head.split('\n').filter((line) => !PAGE_BREAK.test(line));
		const columns = lines.slice(0, 5).map(columnsOfHeader).find(Boolean);
		const atoms = lines.map((line) => atomsOfRow(line, columns)).filter((row) => row !== undefined);
		if (!atoms.length || atoms.length < 0.6 * (lines.length - 2) || PROGRAM_SYNTAX.test(head)) return 'no';
		// Numbered types under a heading are some program's, which lists the elements and the cell elsewhere.
		return lines.length > atoms.length + 1 && seemNumberedTypes(atoms.flat()) ? 'no' : 'maybe';
	},
	read({ text }): Dataset {
		const { blocks, trailing } = readBlocks(text);
		if (!blocks.length) throw new ReadError('no line holds an element and three coordinates');
		const warnings = [
			blocks.length > 1 &&
				`Text parts the rows into ${blocks.length} structures, the second at ${quote(blocks[1].heading.join(' '))}. Delete it if they are one.`,
			trailing.length > 0 && `The text after the last row was left out: ${quote(trailing.join(' '))}.`
		].filter((warning) => warning !== false);
		return lazyDataset(blocks, structureOf, warnings);
	}
};
