// The type of the option that holds each panel's own settings.
import { UserError } from '../model/errors';
import { isRecord } from '../model/json';
import { letterKey } from './groups/panels';
import { readPresetKeys, toPresetKeys } from './json';
import { naming, presetKeyOf, type OptionTable, type ValuesOf, type ValueType } from './option';
import { ONE_WORD, reject } from './value-types';

export type PerPanel<Table extends OptionTable> = Readonly<Record<string, Partial<ValuesOf<Table>>>>;

/** In JSON, an object of preset keys (or of the library's keys) for each letter. */
export function perPanel<Table extends OptionTable>(table: Table): ValueType<PerPanel<Table>> {
	function checkOwn(json: unknown): Partial<ValuesOf<Table>> {
		if (!isRecord(json)) reject(json, 'is not an object of settings');
		const keys = Object.fromEntries(Object.entries(json).map(([key, value]) => [presetKeyOf(key), value]));
		const { values, unknown, invalid } = readPresetKeys(table, keys);
		if (invalid.length || unknown.length) throw new UserError([...invalid, ...unknown][0]);
		return values;
	}

	function mergeOwn(
		earlier: Record<string, unknown> = {},
		later: Record<string, unknown>
	): Partial<ValuesOf<Table>> {
		const merged = Object.entries(later).map(([key, value]) => {
			const { merge } = table[key].type;
			return [key, merge && earlier[key] ? merge(earlier[key], value) : value];
		});
		return { ...earlier, ...Object.fromEntries(merged) };
	}

	return {
		...ONE_WORD,
		control: { kind: 'panels', part: 'own' },
		syntax: 'LETTER|all',
		perPanel: table,
		toWords: () => [],
		check(value) {
			if (!isRecord(value)) reject(value, 'is not an object of settings for each letter');
			return Object.fromEntries(
				Object.entries(value).map(([letter, own]) => [
					letterKey.check(letter),
					naming(letter, () => checkOwn(own))
				])
			);
		},
		merge: (earlier, later) => ({
			...earlier,
			...Object.fromEntries(
				Object.entries(later).map(([letter, own]) => [letter, mergeOwn(earlier[letter], own)])
			)
		}),
		toJson: (value) =>
			Object.fromEntries(
				Object.keys(value)
					.sort()
					.map((letter) => [letter, toPresetKeys(table, value[letter])])
			)
	};
}
