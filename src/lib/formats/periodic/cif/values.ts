import type { Mat3 } from '../../../math/mat3';
import { pointAt, type Vec3 } from '../../../math/vec3';
import { plural } from '../../../model/errors';
import type { Source } from '../../format';
import { parseReal } from '../../text/words';
import { requireCell } from '../lattice';
import { Table, type Block } from './blocks';

const withoutUncertainty = (value: string | undefined): string | undefined =>
	value?.endsWith(')') ? value.replace(/\([\d.]*\)$/, '') : value;

/** NaN for what is not a number. */
export const cifNumber = (value: string | undefined): number => parseReal(withoutUncertainty(value));

export const axisTags = (pattern: string): string[] => [...'xyz'].map((axis) => pattern.replace('*', axis));

/** Reads the current row's point from the columns that `pattern` names, with * for the axis. */
export function pointColumns(table: Table, pattern: string): () => Vec3 {
	const columns = axisTags(pattern).map((tag) => table.column(tag));
	return () => {
		const point: Vec3 = [cifNumber(columns[0]()), cifNumber(columns[1]()), cifNumber(columns[2]())];
		if (!Number.isNaN(point[0] + point[1] + point[2])) return point;
		return table.place.point(
			columns.map((column) => withoutUncertainty(column()) ?? ''),
			0
		);
	};
}

/** Tells whether the current row has coordinates: a site that was not located has ? or a full stop. */
export function placedFilter(table: Table, pattern: string): () => boolean {
	const columns = axisTags(pattern).map((tag) => table.column(tag));
	return () => columns.every((column) => column() !== undefined);
}

/** How many rows have a value for this tag. */
export function countValues(block: Block, tag: string): number {
	const table = new Table(block, tag);
	const column = table.column(tag);
	let count = 0;
	table.forEachRow(() => (count += column() === undefined ? 0 : 1));
	return count;
}

export const unplacedWarning = (count: number): string[] =>
	count ? [`Left out ${plural(count, 'atom')} for which the file has no coordinates.`] : [];

const LENGTH_TAGS = ['_cell_length_a', '_cell_length_b', '_cell_length_c'];
const ANGLE_TAGS = ['_cell_angle_alpha', '_cell_angle_beta', '_cell_angle_gamma'];

/** Structures that are not crystals have no cell, or a placeholder with edges of 1 or 0. */
export const hasRealCell = (block: Block): boolean =>
	LENGTH_TAGS.some((tag) => cifNumber(block.value(tag)) > 1);

export function readCell(block: Block): Mat3 {
	const read = (tag: string, fallback?: string): number => {
		const place = block.place(block.has(tag) ? tag : LENGTH_TAGS[0]);
		return place.real(withoutUncertainty(block.value(tag) ?? fallback), tag);
	};
	// The dictionary's default for an angle is 90°.
	const numbers = [...LENGTH_TAGS.map((tag) => read(tag)), ...ANGLE_TAGS.map((tag) => read(tag, '90'))];
	return requireCell(pointAt(numbers, 0), pointAt(numbers, 1), block.place(LENGTH_TAGS[0]));
}

const MACROMOLECULAR_TAG =
	/_atom_site\.(?:group_pdb|(?:label|auth)_(?:atom|comp|asym)_id)|_chem_comp_atom\./i;

/** Which of the two CIF readers a file is for, if any. */
export function cifDialect({ head, text }: Source): 'cif' | 'mmcif' | undefined {
	const hasBlock = /^[ \t]*data_/im.test(head) && /^[ \t]*(?:loop_[ \t]+)?_[a-z]+[_.][a-z]/im.test(head);
	if (!hasBlock && !/^[ \t]*_cell[_.]length_a\s/im.test(head)) return undefined;
	// A small-molecule file can quote such tags further down, in the text of its restraints.
	if (/^[ \t]*_atom_site_fract_x/im.test(head)) return 'cif';
	return MACROMOLECULAR_TAG.test(text) ? 'mmcif' : 'cif';
}
