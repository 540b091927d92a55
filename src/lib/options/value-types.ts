import { COLOR_NAMES, parseColor, type Color } from '../math/color';
import { elementOfSymbol, symbolOf } from '../model/elements';
import { quote, UserError } from '../model/errors';
import { isRecord } from '../model/json';
import { isSelector, normalizeSelector, seemsExpression, withoutAtomNumbers } from '../model/selector';
import { suggest } from './nearest';
import type { ValueType } from './option';

export function reject(value: unknown, reason: string): never {
	throw new UserError(
		`${quote(typeof value === 'string' ? value : (JSON.stringify(value) ?? ''))} ${reason}`
	);
}

export const ONE_WORD = {
	takes: (_: string, taken: readonly string[]) => !taken.length,
	fromWords: (words: readonly string[]) => words.join(' '),
	toWords: (value: unknown) => [[String(value)]]
};

export const boolean: ValueType<boolean> = {
	...ONE_WORD,
	control: { kind: 'switch' },
	syntax: '',
	bare: true,
	negated: false,
	takes: () => false,
	check(value) {
		if (/^(?:true|1|yes|on)$/i.test(String(value))) return true;
		return /^(?:false|0|no|off)$/i.test(String(value)) ? false : reject(value, 'is neither true nor false');
	}
};

export function text(syntax: string): ValueType<string> {
	return {
		...ONE_WORD,
		control: { kind: 'text', placeholder: syntax.toLowerCase() },
		syntax,
		check: (value) => (typeof value === 'string' && value ? value : reject(value, 'is not a name'))
	};
}

export function number(min: number, max: number, step: number, sliderMax?: number): ValueType<number> {
	return {
		...ONE_WORD,
		control: { kind: 'number', min, max, step, sliderMax },
		syntax: 'N',
		check(value) {
			const parsed = typeof value === 'string' && value.trim() ? Number(value) : value;
			if (typeof parsed !== 'number' || Number.isNaN(parsed)) reject(value, 'is not a number');
			return parsed >= min && parsed <= max ? parsed + 0 : reject(value, `is not between ${min} and ${max}`);
		}
	};
}

export function integer(min: number, max: number, sliderMax?: number): ValueType<number> {
	const any = number(min, max, 1, sliderMax);
	return {
		...any,
		check: (value) =>
			Number.isInteger(any.check(value)) ? any.check(value) : reject(value, 'is not a whole number')
	};
}

/** Adds null, spelt `auto`, for "work it out". */
export function orAuto<Value>(type: ValueType<Value>): ValueType<Value | null> {
	return {
		...type,
		control: type.control.kind === 'number' ? { ...type.control, unset: 'auto' } : type.control,
		check: (value) => (value === null || value === 'auto' ? null : type.check(value)),
		toWords: (value) => (value === null ? [['auto']] : type.toWords(value)),
		merge: undefined
	};
}

/** A fixed count of numbers, written with commas or as words. */
export function numbers<Value extends readonly number[]>(
	syntax: string,
	each: ValueType<number>
): ValueType<Value> {
	const count = syntax.split(',').length;
	return {
		...ONE_WORD,
		takes: (word, taken) =>
			!taken.length || (taken.join().split(/[\s,]+/).length < count && /^[-+.\d]/.test(word)),
		control: { kind: 'text', placeholder: syntax.toLowerCase().replaceAll(',', ', ') },
		syntax,
		check(value) {
			const items = typeof value === 'string' ? value.trim().split(/\s*,\s*|\s+/) : value;
			if (!Array.isArray(items) || items.length !== count)
				reject(value, `is not ${count} numbers: ${syntax}`);
			return items.map(each.check) as readonly number[] as Value;
		}
	};
}

export function choice<const Name extends string>(choices: readonly Name[]): ValueType<Name> {
	return {
		...ONE_WORD,
		control: { kind: 'choice', choices },
		syntax: 'NAME',
		check: (value) =>
			choices.find((name) => name.toLowerCase() === String(value).trim().toLowerCase()) ??
			reject(value, `is unknown; ${suggest(String(value), choices)}`)
	};
}

/** One of `names`, or `none`. The flag alone means the first. */
export function optionalChoice<const Name extends string>(names: readonly Name[]): ValueType<Name | 'none'> {
	const type = choice<Name | 'none'>(['none', ...names]);
	return {
		...type,
		syntax: `[${names.join('|')}]`,
		bare: names[0],
		negated: 'none',
		takes: (word, taken) =>
			!taken.length && (/^[a-z]{1,4}$/.test(word) || names.some((name) => name === word)),
		check: (value) => (typeof value === 'boolean' ? (value ? names[0] : 'none') : type.check(value))
	};
}

/** With a `keyword`, that word stands for a colour that depends on the atom. */
export function color(keyword?: { value: string; label: string }): ValueType<Color> {
	const names = keyword ? [keyword.value, ...COLOR_NAMES] : COLOR_NAMES;
	return {
		...ONE_WORD,
		control: { kind: 'color', keyword },
		syntax: 'COLOR',
		check(value) {
			if (keyword && value === keyword.value) return keyword.value;
			const parsed = typeof value === 'string' ? parseColor(value) : undefined;
			if (parsed) return parsed;
			const hint = /^[a-z ]+$/i.test(String(value))
				? suggest(String(value), names)
				: 'give a CSS name or #rrggbb';
			return reject(value, `is not a colour; ${hint}`);
		}
	};
}

/** `auto`, `none`, or a selector. */
export const hydrogens: ValueType<string> = {
	...ONE_WORD,
	control: { kind: 'hydrogens' },
	syntax: '[SEL]',
	bare: 'all',
	negated: 'none',
	withoutAtomNumbers,
	takes: (word, taken) =>
		isSelector(word) || (!taken.length && (word === 'auto' || word === 'none' || seemsExpression(word))),
	check(value) {
		if (typeof value === 'boolean' || value === 'true' || value === 'false')
			return boolean.check(value) ? 'all' : 'none';
		return value === 'auto' || value === 'none' ? value : normalizeSelector(String(value));
	}
};

export interface KeyType {
	syntax: string;
	label: string;
	check(key: string): string;
	withoutAtomNumbers?(key: string): string | undefined;
}

export const selectorKey: KeyType = {
	syntax: 'SEL',
	label: 'Atoms, as 1-5 or N',
	check: normalizeSelector,
	withoutAtomNumbers
};

export const elementKey: KeyType = {
	syntax: 'ELEMENT',
	label: 'Element',
	check: (key) => symbolOf(elementOfSymbol(key.trim()) ?? reject(key, 'is not an element'))
};

export const elementSymbol: ValueType<string> = {
	...text('SYMBOL'),
	check: (value) => elementKey.check(String(value))
};

const unitName = choice(['auto', 'angstrom', 'bohr']);

/** As a flag, `--bohr` or `--no-bohr`. */
export const lengthUnit: typeof unitName = {
	...unitName,
	syntax: '',
	bare: 'bohr',
	negated: 'angstrom',
	takes: (word, taken) => !taken.length && word === 'auto',
	check: (value) =>
		/^(?:true|false)$/.test(String(value))
			? boolean.check(value)
				? 'bohr'
				: 'angstrom'
			: unitName.check(value)
};

/** The names are the readers', a layer that this one does not see; they are checked when the file is read. */
export const formatName: ValueType<string> = { ...text('NAME'), control: { kind: 'format' } };

/** A repeatable flag that takes a key and a value; in JSON, an object. A new entry in the form starts as `example`. */
export function pairs<Value>(
	keyType: KeyType,
	valueType: ValueType<Value>,
	example: Value
): ValueType<Readonly<Record<string, Value>>> {
	const syntax = `${keyType.syntax} ${valueType.syntax}`;
	return {
		control: { kind: 'pairs', key: keyType.label, value: valueType.control, example },
		syntax,
		isMultiword: true,
		takes: (_, taken) => taken.length < 2,
		fromWords: (words) =>
			words.length === 2
				? { [words[0]]: valueType.fromWords([words[1]]) }
				: reject(words.join(' '), `is not ${syntax}`),
		toWords: (value) => Object.entries(value).map(([key, item]) => [key, ...valueType.toWords(item)[0]]),
		check(value) {
			if (!isRecord(value)) reject(value, 'is not an object');
			return Object.fromEntries(
				Object.entries(value).map(([key, item]) => [keyType.check(key), valueType.check(item)])
			);
		},
		merge: (earlier, later) => ({ ...earlier, ...later }),
		withoutAtomNumbers: (value) =>
			Object.fromEntries(
				Object.entries(value).flatMap(([key, item]) => {
					const rest = keyType.withoutAtomNumbers ? keyType.withoutAtomNumbers(key) : key;
					const kept = valueType.withoutAtomNumbers ? valueType.withoutAtomNumbers(item) : item;
					return rest && kept !== undefined ? [[rest, kept]] : [];
				})
			)
	};
}

const typeKey: KeyType = {
	syntax: 'TYPE',
	label: 'Type, as 1',
	check: (key) => (/^[^\s,=]+$/.test(key.trim()) ? key.trim() : reject(key, 'is not an atom type'))
};

/** `1=O,2=H`; or `O,H`, in the order of the types, as LAMMPS's own commands have it. */
export const elementsOfTypes: ValueType<Readonly<Record<string, string>>> = {
	...pairs(typeKey, elementSymbol, 'C'),
	syntax: 'TYPE=SYMBOL,…',
	isMultiword: false,
	takes: (word, taken) => !taken.length || /^\w+=[a-z]{1,2},?$/i.test(word),
	fromWords: (words) =>
		Object.fromEntries(
			(words.join().match(/[^\s,]+/g) ?? []).map((item, index) =>
				item.includes('=') ? item.split('=', 2) : [String(index + 1), item]
			)
		),
	toWords(value) {
		const items = Object.entries(value).map((entry) => entry.join('='));
		return items.length ? [[items.join()]] : [];
	}
};
