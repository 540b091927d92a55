import { UserError } from '../model/errors';
import { flagsOf, naming, sameValue, type Option, type OptionTable } from '../options/option';

/** One appearance of an option on a command line or in a link. */
export interface Use {
	/** The long flag, without its dashes. */
	name: string;
	words: string[];
	/** The letter of the panel that it holds for, if not for all. */
	panel?: string;
}

export interface Flag {
	key: string;
	option: Option;
	isNegated: boolean;
}

/** Every long flag of a table, the `no-` forms too. */
export function flagIndex(table: OptionTable): Map<string, Flag> {
	const index = new Map<string, Flag>();
	for (const [key, option] of Object.entries(table)) {
		for (const name of flagsOf(key, option)) {
			index.set(name, { key, option, isNegated: false });
			if (option.type.negated !== undefined) index.set(`no-${name}`, { key, option, isNegated: true });
		}
	}
	return index;
}

function valueOf({ option: { type }, isNegated }: Flag, words: readonly string[]): unknown {
	if (isNegated && words.length) throw new UserError('takes no value');
	if (isNegated) return type.negated;
	if (words.length) return type.check(type.fromWords(words));
	if (type.bare === undefined) throw new UserError(`needs a value: ${type.syntax}`);
	return type.bare;
}

/** Adds one use of a flag to `values`. `shownAs` is how a message names it. */
export function applyUse(
	values: Record<string, unknown>,
	flag: Flag,
	words: readonly string[],
	shownAs: string
): void {
	const value = naming(shownAs, () => valueOf(flag, words));
	const { key, option } = flag;
	values[key] = option.type.merge && values[key] ? option.type.merge(values[key], value) : value;
}

/** Where the uses for one panel are gathered in `values`. */
export function valuesOfPanel(values: Record<string, unknown>, letter: string): Record<string, unknown> {
	const byLetter = (values.panel ??= {}) as Record<string, Record<string, unknown>>;
	return (byLetter[letter] ??= {});
}

/** The uses that give these values, in the table's order. */
export function usesOf(table: OptionTable, values: Readonly<Record<string, unknown>>): Use[] {
	return Object.entries(table).flatMap(([key, option]): Use[] => {
		const [name] = flagsOf(key, option);
		const value = values[key];
		if (value === undefined) return [];
		const { perPanel } = option.type;
		if (perPanel)
			return Object.entries(value as Record<string, typeof values>)
				.sort(([a], [b]) => (a < b ? -1 : 1))
				.flatMap(([panel, own]) => usesOf(perPanel, own).map((use) => ({ ...use, panel })));
		if (sameValue(value, option.type.bare)) return [{ name, words: [] }];
		if (sameValue(value, option.type.negated)) return [{ name: `no-${name}`, words: [] }];
		return option.type.toWords(value).map((words) => ({ name, words }));
	});
}
