// The text of large files of periodic programs, from small samples and a box of water.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { waterBox } from './water';

/** A sample whose first step, from the line of one `marker` to that of the next, is there `count` times. */
export function withSteps(sample: string, marker: string, count: number): string {
	const bytes = readFileSync(`tests/fixtures/formats/${sample}`);
	const text = String(sample.endsWith('.gz') ? gunzipSync(bytes) : bytes);
	const first = text.indexOf(marker);
	const [start, end] = [first, text.indexOf(marker, first + 1)].map((at) => text.lastIndexOf('\n', at) + 1);
	return text.slice(0, start) + text.slice(start, end).repeat(count) + text.slice(end);
}

/** A line for each atom of `count` molecules, from its symbol and its position. */
function waterRows(count: number, row: (symbol: string, position: string, index: number) => string): string {
	const atoms = waterBox(count).trim().split('\n').slice(2);
	return atoms.map((line, index) => `${row(line[0], line.slice(2), index)}\n`).join('');
}

export const aimsGeometry = (count: number): string =>
	waterRows(count, (symbol, position) => `atom ${position} ${symbol}`);

export function castepCell(count: number): string {
	const block = (name: string, rows: string): string => `%block ${name}\n${rows}%endblock ${name}\n`;
	const atoms = waterRows(count, (symbol, position) => `${symbol} ${position}`);
	return block('lattice_abc', '120 120 120\n90 90 90\n') + block('positions_abs', atoms);
}

export function cml(count: number): string {
	const atoms = waterRows(
		count,
		(symbol, position, index) => `<atom id="a${index}" elementType="${symbol}" xyz3="${position}"/>`
	);
	const bonds = waterRows(count, (_, __, index) =>
		index % 3 ? `<bond atomRefs2="a${index - (index % 3)} a${index}" order="1"/>` : ''
	);
	return `<molecule><atomArray>\n${atoms}</atomArray><bondArray>${bonds}</bondArray></molecule>\n`;
}
