import { UserError } from '../model/errors';
import { letterKey } from '../options/groups/panels';
import { suggest } from '../options/nearest';
import { flagsOf, naming, type OptionTable, type ValuesOf } from '../options/option';
import { applyUse, flagIndex, usesOf, valuesOfPanel } from './uses';

export interface CommandLine<Table extends OptionTable> {
	values: Partial<ValuesOf<Table>>;
	/** The words that belong to no flag. */
	operands: string[];
}

/** A value may start with a minus sign, as in `-c -1`; only two of them, or a short flag, end it. */
const isLong = (word: string): boolean => word.startsWith('--');
const isShort = (word: string): boolean => /^-[a-z]/i.test(word);

/** Throws a UserError for the first word that it cannot take. */
export function parseFlags<Table extends OptionTable>(
	table: Table,
	words: readonly string[]
): CommandLine<Table> {
	const flags = flagIndex(table);
	const shorts = new Map(
		Object.entries(table).flatMap(([key, option]) =>
			option.short ? [[`-${option.short}`, flagsOf(key, option)[0]]] : []
		)
	);
	const values: Record<string, unknown> = {};
	const operands: string[] = [];
	const queue = [...words];
	/** Since the last --panel. */
	let panel: { letter: string; flags: typeof flags } | undefined;

	for (let word; (word = queue.shift()) !== undefined;) {
		if (word === '--') operands.push(...queue.splice(0));
		else if (!isLong(word) && !isShort(word)) operands.push(word);
		else {
			// Both --charge=1 and -c1 carry their value.
			const [, typed = word, attached] =
				(isLong(word) ? /^([^=]*)=(.*)$/s : /^(-[a-z]{1,2})(?:=|(?=[-\d.]))(.+)$/is).exec(word) ?? [];
			const name = isLong(typed) ? typed.slice(2) : (shorts.get(typed) ?? '');
			const flag = panel?.flags.get(name) ?? flags.get(name);
			if (!flag)
				throw new UserError(
					`unknown option ${typed}; ${suggest(typed.replace(/^-+/, ''), [...flags.keys()], '--')}`
				);
			const taken = attached === undefined ? [] : [attached];
			const wantsNext = (next: string): boolean =>
				!flag.isNegated && !isLong(next) && !shorts.has(next) && flag.option.type.takes(next, taken);
			while (queue.length && wantsNext(queue[0])) taken.push(...queue.splice(0, 1));
			const { perPanel } = flag.option.type;
			if (perPanel) {
				const letter = taken[0] === 'all' ? undefined : naming(typed, () => letterKey.check(taken[0] ?? ''));
				panel = letter ? { letter, flags: flagIndex(perPanel) } : undefined;
			} else
				applyUse(panel?.flags.has(name) ? valuesOfPanel(values, panel.letter) : values, flag, taken, typed);
		}
	}
	return { values: values as Partial<ValuesOf<Table>>, operands };
}

export function toFlags<Table extends OptionTable>(table: Table, values: Partial<ValuesOf<Table>>): string[] {
	return usesOf(table, values).flatMap(({ name, words, panel }, k, uses) => [
		...(panel && panel !== uses[k - 1]?.panel ? ['--panel', panel] : []),
		`--${name}`,
		...words
	]);
}
