// Values that come from side files. They are held whole, so a link or a stored figure needs no file.
import type { Color } from '../math/color';
import type { Vec3 } from '../math/vec3';
import { groupBy } from '../model/group-by';
import { checkPlainJson, isRecord } from '../model/json';
import { bounded } from './list-types';
import { naming, type ValueType } from './option';
import { choice, color, integer, number, numbers, ONE_WORD, reject } from './value-types';

const real = number(-1e12, 1e12, 0.1);
const atomNumber = integer(1, 1e7);
const point = numbers<Vec3>('X,Y,Z', number(-1e6, 1e6, 0.1));

export type AtomValues = 'none' | 'charges' | Readonly<Record<string, number>>;

/** `charges`, or values by atom number, written `1:0.2,2:-0.3`. */
export const atomValues: ValueType<AtomValues> = {
	...ONE_WORD,
	syntax: 'FILE|charges',
	control: { kind: 'data', keyword: 'charges', label: 'Mulliken charges' },
	withoutAtomNumbers: (value) => (typeof value === 'string' ? value : undefined),
	negated: 'none',
	toWords: (value) => [
		[
			typeof value === 'string'
				? value
				: Object.entries(value)
						.map((entry) => entry.join(':'))
						.join(',')
		]
	],
	check(value) {
		if (value === 'none' || value === 'charges') return value;
		const entries = isRecord(value)
			? Object.entries(value)
			: String(value)
					.split(',')
					.map((entry) => entry.split(':'));
		if (!entries.length || entries.some((entry) => entry.length !== 2))
			reject(value, 'is not "charges" or a list such as 1:0.2,2:-0.3');
		return Object.fromEntries(entries.map(([atom, item]) => [atomNumber.check(atom), real.check(item)]));
	}
};

export interface VectorSpec {
	vector: Vec3;
	/** An atom number, a point, or the centre of mass. */
	origin: 'com' | number | Vec3;
	anchor: 'tail' | 'center';
	color?: Color;
	label?: string;
	scale?: number;
}

const anchorName = choice(['tail', 'center']);
/** Arrows that overlap cost the square of their number to draw. */
const MOST_FROM_ONE_POINT = 200;
const VECTOR_KEYS = ['vector', 'origin', 'anchor', 'color', 'label', 'scale'];

function checkVector(entry: unknown, anchor: unknown): VectorSpec {
	if (!isRecord(entry) || entry.vector === undefined) reject(entry, 'has no "vector"');
	const stray = Object.keys(entry).find((key) => !VECTOR_KEYS.includes(key) && !key.startsWith('_'));
	if (stray) reject(stray, `is not one of ${VECTOR_KEYS.join(', ')}`);
	const origin = entry.origin ?? 'com';
	return {
		vector: point.check(entry.vector),
		origin:
			origin === 'com' ? origin : Array.isArray(origin) ? point.check(origin) : atomNumber.check(origin),
		anchor: anchorName.check(entry.anchor ?? anchor ?? 'tail'),
		...(entry.color !== undefined && { color: color().check(entry.color) }),
		...(entry.label !== undefined && { label: String(entry.label).slice(0, 200) }),
		...(entry.scale !== undefined && { scale: real.check(entry.scale) })
	};
}

function parseInline(value: string): unknown {
	try {
		return JSON.parse(value);
	} catch {
		return reject(value, 'is not "dipole" or a JSON list of vectors');
	}
}

export type Vectors = 'none' | 'dipole' | readonly VectorSpec[];

export const vectors: ValueType<Vectors> = {
	...ONE_WORD,
	syntax: 'FILE|dipole',
	control: { kind: 'data', keyword: 'dipole', label: 'Dipole' },
	withoutAtomNumbers(value) {
		const rest = typeof value === 'string' ? value : value.filter(({ origin }) => typeof origin !== 'number');
		return rest.length ? rest : undefined;
	},
	negated: 'none',
	toWords: (value) => [[typeof value === 'string' ? value : JSON.stringify(value)]],
	check(value) {
		if (value === 'none' || value === 'dipole') return value;
		const json = typeof value === 'string' ? checkPlainJson(parseInline(value)) : value;
		const { anchor, vectors: entries = [json] } = isRecord(json)
			? json
			: { anchor: undefined, vectors: json };
		if (!Array.isArray(entries)) reject(entries, 'is not a list of vectors');
		const specs = bounded(entries).map((entry, k) =>
			naming(`vector ${k + 1}`, () => checkVector(entry, anchor))
		);
		for (const fan of groupBy(specs, ({ origin }) => String(origin)).values())
			naming(`vectors from ${fan[0].origin}`, () => bounded(fan, MOST_FROM_ONE_POINT));
		return specs;
	}
};
