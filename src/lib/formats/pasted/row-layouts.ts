import type { Vec3 } from '../../math/vec3';
import { isPseudoSite } from '../pseudo-atoms';
import { isVectorLabel, splitRow } from '../structures/atom-row';
import type { LabelledRow } from '../structures/labelled-rows';
import { elementOfLabel, isInteger, isReal, parseReal } from '../text/words';

/** Where a table's header puts the element, and x, y and z. */
export interface Columns {
	label: number;
	axes: number[];
}

/** As OW, HT1 or Hw. Longer ones could be words of a table. */
const ATOM_TYPE = /^[CHNOPS][A-Zw]\d*$/;

const isLabel = (cell: string | undefined): cell is string =>
	cell !== undefined &&
	(elementOfLabel(cell) !== undefined || isPseudoSite(cell) || isVectorLabel(cell) || ATOM_TYPE.test(cell));
const isSymbol = (cell: string | undefined): boolean => isLabel(cell) && !isReal(cell);

function atomAt(cells: string[], label: number, x: number, y = x + 1, z = x + 2): LabelledRow[] | undefined {
	const position: Vec3 = [parseReal(cells[x]), parseReal(cells[y]), parseReal(cells[z])];
	return isLabel(cells[label]) && !position.some(Number.isNaN)
		? [{ name: cells[label], position }]
		: undefined;
}

export function columnsOfHeader(line: string): Columns | undefined {
	const cells = (/[,;\t]/.test(line) ? line.split(/[,;\t]/) : splitRow(line)).map((cell) =>
		cell.replaceAll('"', '').trim().toLowerCase()
	);
	// The last of each name, since Z may also head the atomic number.
	const axes = ['x', 'y', 'z'].map((axis) =>
		cells.findLastIndex((cell) => cell.replace(/[^a-z].*/, '') === axis)
	);
	const label = [/^(?:element|symbol|species)/, /^atom$/]
		.map((name) => cells.findIndex((cell) => name.test(cell)))
		.find((k) => k >= 0);
	return !axes.includes(-1) && label !== undefined && cells.every(Boolean) ? { label, axes } : undefined;
}

/** The atoms of a row in one of the layouts that papers and programs print; a page in two columns has two. */
export function atomsOfRow(line: string, columns?: Columns): LabelledRow[] | undefined {
	const cells = splitRow(line);
	const byHeader =
		columns && isSymbol(cells[columns.label])
			? atomAt(cells, columns.label, columns.axes[0], columns.axes[1], columns.axes[2])
			: undefined;
	if (byHeader) return byHeader;
	if (cells.length === 4) return isSymbol(cells[3]) ? atomAt(cells, 3, 0) : atomAt(cells, 0, 1);
	if (cells.length === 8 && isSymbol(cells[0]) && isSymbol(cells[4])) {
		const [left, right] = [atomAt(cells, 0, 1), atomAt(cells, 4, 5)];
		return left && right && [...left, ...right];
	}
	// CP2K's coordinates may be followed by a molecule's name and number.
	const isNamedAfter =
		cells.length <= 7 && /^[a-z]/i.test(cells[4] ?? '') && !cells.slice(5).some((cell) => cell.includes('.'));
	if (isNamedAfter && isSymbol(cells[0]) && cells[3].includes('.')) return atomAt(cells, 0, 1);
	// A running number first, and perhaps Gaussian's "atomic type" after the element.
	if (isInteger(cells[0]) && (cells.length === 5 || (cells.length === 6 && isInteger(cells[2]))))
		return atomAt(cells, 1, cells.length - 3);
	// GAMESS's nuclear charge or Gaussian's freeze flag after the symbol.
	const isExtra = ['0', '-1'].includes(cells[1]) || parseReal(cells[1]) === elementOfLabel(cells[0] ?? '');
	return cells.length === 5 && isSymbol(cells[0]) && isExtra && cells[4].includes('.')
		? atomAt(cells, 0, 2)
		: undefined;
}

/** A line that was meant as an atom, or as a cell vector: either way the file cannot be read without it. */
export function looksLikeRow(line: string): boolean {
	const [label = '', ...cells] = splitRow(line);
	if (cells.length >= 2 && [label, ...cells].every(isReal)) return true;
	if (/(?:^|[\s,;])(?:[-+]?\d+[.,]\d+[\s,;]*){3}$/.test(line.slice(-120)) && !/[=:]/.test(line)) return true;
	const decimals = cells.filter((cell) => /^[-+]?\d*\.\d/.test(cell)).length;
	return (
		/^(?:[a-z]{1,2}\d*|\d+)$/i.test(label) &&
		!line.includes('=') &&
		(decimals >= 2 || (decimals === 1 && cells.length === 1 && isSymbol(label)))
	);
}
