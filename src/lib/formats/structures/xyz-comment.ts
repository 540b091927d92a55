import type { Vec3 } from '../../math/vec3';
import { cellFromVectors, type Lattice } from '../../model/cell';
import { quote } from '../../model/errors';
import type { Lines } from '../text/lines';
import { isReal, splitWords } from '../text/words';

/** What an XYZ comment line declares. Extended XYZ: https://github.com/libAtoms/extxyz */
export interface XyzComment extends Columns {
	lattice: Lattice;
	cellOrigin?: Vec3;
}

interface Columns {
	elementColumn: number;
	positionColumn: number;
	/** The name of the element's column, if `Properties` gives one. */
	elementProperty?: string;
}

const KEY_VALUE =
	/\b([a-z_][\w-]{0,40})\s*[=:]\s*(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|(\[[-+\w\s.,[\]]*\])|([^\s,;]+))/gi;

function keyValues(comment: string): Map<string, string> {
	const pairs = [...comment.matchAll(KEY_VALUE)];
	return new Map(
		pairs.map(([, key, ...values]) => [key.toLowerCase(), values.find((value) => value !== undefined) ?? ''])
	);
}

const listed = (value: string): string[] => splitWords(value.replace(/[[\],]/g, ' '));

function columnsOf(properties: string, lines: Lines): Columns {
	const fields = properties.toLowerCase().split(':');
	const columns = new Map<string, number>();
	for (let k = 0, column = 0; k + 2 < fields.length; k += 3) {
		columns.set(fields[k], column);
		column += lines.integer(fields[k + 2], `the width of the column ${quote(fields[k])}`);
	}
	const first = (...names: string[]): [name: string, column: number] =>
		names.flatMap((name) => [...columns].filter(([found]) => found === name))[0] ??
		lines.fail(`Properties has no column ${quote(names[0])}`);
	const [elementProperty, elementColumn] = first('species', 'z', 'element', 'numbers', 'type');
	return { elementColumn, elementProperty, positionColumn: first('pos', 'positions')[1] };
}

function latticeIn(comment: string, values: Map<string, string>, lines: Lines): Lattice {
	const stated = values.get('lattice');
	const given = stated === undefined ? splitWords(comment) : listed(stated);
	const [a, b, c] = given;
	const words = stated !== undefined && given.length === 3 ? [a, '0', '0', '0', b, '0', '0', '0', c] : given;
	if (words.length !== 9 || !words.every(isReal))
		return stated === undefined
			? {}
			: lines.fail('Lattice must hold nine numbers, or three for a rectangular cell');
	const flags = values.get('pbc')?.match(/true|false|[tf10]/gi) ?? ['T'];
	return cellFromVectors(
		[0, 3, 6].map((from) => lines.point(words, from)),
		[0, 1, 2].map((axis) => /^[t1]/i.test(flags[axis] ?? flags[0]))
	);
}

/** `lines` must have read the comment last, so that a message names its line. */
export function parseXyzComment(comment: string, lines: Lines): XyzComment {
	const values = keyValues(comment);
	const properties = values.get('properties');
	const origin = listed(values.get('origin') ?? '');
	return {
		...(properties?.includes(':') ? columnsOf(properties, lines) : { elementColumn: 0, positionColumn: 1 }),
		lattice: latticeIn(comment, values, lines),
		cellOrigin: origin.length === 3 && origin.every(isReal) ? lines.point(origin, 0) : undefined
	};
}
