import type { Vec3 } from '../../math/vec3';
import { cellFromVectors, type Lattice } from '../../model/cell';
import { splitWords, isReal } from '../text/words';

/**
 * The cells of a row of coordinates. They may be set apart by spaces, tabs, semicolons or commas;
 * a comma between digits is a decimal comma when something else sets the cells apart.
 */
export function splitRow(line: string): string[] {
	if (!/[,;"]/.test(line)) return splitWords(line);
	const cells = line.includes('"')
		? line.replace(/"([^"]*)"/g, (_, cell: string) => cell.replace(',', '.'))
		: line;
	const words = splitWords(cells.replaceAll(';', ' '));
	const pointed = words.map((word) => word.replace(/^([+-]?\d*),(?=\d)/, '$1.'));
	if (pointed.length >= 4 && pointed.slice(1, 4).every((word) => !word.includes(','))) return pointed;
	return splitWords(cells.replace(/[,;]/g, ' '));
}

/** Whether a line is a label followed by three numbers. */
export function isAtomRow(line: string | undefined): boolean {
	const cells = splitRow(line ?? '');
	return cells.length >= 4 && cells.slice(1, 4).every(isReal);
}

/** For a row that is a lattice vector: `VEC2 0 4.1 0` (AMS, ASE) or `Tv 2.5 0 0` (Gaussian, MOPAC). */
export const isVectorLabel = (label: string | undefined): boolean => /^(?:vec[123]|tv)$/i.test(label ?? '');

export function latticeOfRows(rows: readonly { name: string; position: Vec3 }[]): Lattice {
	const vectors: Vec3[] = [];
	for (const { name, position } of rows) vectors[Number(name.slice(3) || vectors.length + 1) - 1] = position;
	return cellFromVectors(vectors);
}
