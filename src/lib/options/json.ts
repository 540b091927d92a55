import { checkPlainJson, isRecord } from '../model/json';
import { noteUnknown } from './nearest';
import { collecting, flagsOf, naming, presetKeyOf, type OptionTable, type ValuesOf } from './option';

/** Settings under their preset keys: a preset file, or the settings of a stored figure. */
export type PresetJson = Readonly<Record<string, unknown>>;

export interface KeysRead<Table extends OptionTable> {
	values: Partial<ValuesOf<Table>>;
	/** A message for each key that was left out. */
	unknown: string[];
	invalid: string[];
}

interface Spelling {
	key: string;
	convert?: (value: unknown, json: PresetJson) => unknown;
}

function readKeys<Table extends OptionTable>(
	table: Table,
	json: PresetJson,
	spellings: Map<string, Spelling>
): KeysRead<Table> {
	const values: Record<string, unknown> = {};
	const unknown: string[] = [];
	const invalid: string[] = [];
	for (const [name, value] of Object.entries(json)) {
		const spelling = spellings.get(name);
		// xyzrender's presets write null for "as it is", and comments under keys that start with _.
		if (
			value === undefined ||
			(value === null && spelling && table[spelling.key].default !== null) ||
			name.startsWith('_')
		)
			continue;
		if (!spelling) {
			noteUnknown(unknown, 'key', name, spellings);
			continue;
		}
		const { key, convert } = spelling;
		const check = (): unknown => {
			checkPlainJson(value);
			return table[key].type.check(checkPlainJson(convert ? convert(value, json) : value));
		};
		collecting(invalid, () => (values[key] = naming(name, check)));
	}
	return { values: values as Partial<ValuesOf<Table>>, unknown, invalid };
}

/** xyzrender nests the overlay's keys. Those with no option of their own are its style. */
function withFlatOverlay(json: PresetJson, spellings: Map<string, Spelling>): PresetJson {
	const { overlay, ...rest }: Record<string, unknown> = json;
	if (!isRecord(overlay) || !spellings.has('overlay')) return json;
	const style: Record<string, unknown> = {};
	for (const [name, value] of Object.entries(overlay)) {
		if (value === null || name.startsWith('_')) continue;
		if (spellings.has(`overlay_${name}`)) rest[`overlay_${name}`] = value;
		else style[name] = value;
	}
	return Object.keys(style).length ? { ...rest, overlay_style: style } : rest;
}

/** Validates an object of preset keys: `atom_scale`. */
export function readPresetKeys<Table extends OptionTable>(table: Table, json: PresetJson): KeysRead<Table> {
	const spellings = new Map<string, Spelling>();
	for (const [key, option] of Object.entries(table)) {
		const { presetAliases = {} } = option;
		for (const name of [presetKeyOf(key), ...flagsOf(key, option)])
			spellings.set(name.replaceAll('-', '_'), { key });
		for (const [alias, convert] of Object.entries(presetAliases)) spellings.set(alias, { key, convert });
	}
	return readKeys(table, withFlatOverlay(json, spellings), spellings);
}

/** Validates an object of the library's keys: `atomScale`. */
export function readLibraryKeys<Table extends OptionTable>(table: Table, json: PresetJson): KeysRead<Table> {
	return readKeys(table, json, new Map(Object.keys(table).map((key) => [key, { key }])));
}

export function toPresetKeys<Table extends OptionTable>(
	table: Table,
	values: Partial<ValuesOf<Table>>
): PresetJson {
	const given = Object.keys(table).filter((key) => values[key] !== undefined);
	return Object.fromEntries(
		given.map((key) => [presetKeyOf(key), table[key].type.toJson?.(values[key]) ?? values[key]])
	);
}
