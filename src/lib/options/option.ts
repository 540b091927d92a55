import { UserError } from '../model/errors';

/** Which form control edits a value. */
export type Control =
	| { kind: 'switch' }
	| { kind: 'number'; min: number; max: number; step: number; sliderMax?: number; unset?: string }
	| { kind: 'color'; keyword?: { value: string; label: string } }
	| { kind: 'choice'; choices: readonly string[] }
	| { kind: 'hydrogens' }
	| { kind: 'format' }
	| { kind: 'assembly' }
	| { kind: 'cube' }
	| { kind: 'structure' }
	| { kind: 'panels'; part: 'files' | 'orbitals' | 'captions' | 'own' }
	| { kind: 'superposed' }
	| { kind: 'isovalue' }
	| { kind: 'colors'; isOpenEnded?: boolean }
	| { kind: 'some'; choices: readonly string[] }
	| { kind: 'switchable'; detail: string; placeholder: string; whenBare: string }
	| { kind: 'lines'; placeholder: string }
	| { kind: 'data'; keyword: string; label: string }
	| { kind: 'text'; placeholder: string }
	| { kind: 'pairs'; key: string; value: Control; example: unknown };

/** One kind of value and all its spellings. Values are plain JSON, so they are stored as they are. */
export interface ValueType<Value> {
	control: Control;
	/** What follows the flag, for the help. */
	syntax: string;
	/** What the flag alone means, and what its `no-` form means. */
	bare?: Value;
	negated?: Value;
	/** Whether the next word on a command line belongs to this flag, which has `taken` already. */
	takes(word: string, taken: readonly string[]): boolean;
	/** One use has several words that must stay apart, also in a link. */
	isMultiword?: boolean;
	/** Validates untrusted JSON and gives its one spelling. Throws a UserError. */
	check(value: unknown): Value;
	/** The value of one use of the flag, still to be checked. */
	fromWords(words: readonly string[]): unknown;
	/** The words for each use of the flag. */
	toWords(value: Value): string[][];
	/** For repeatable flags. Without it, the later value replaces the earlier. */
	merge?(earlier: Value, later: Value): Value;
	/** What is left of a value for another molecule, in which its atom numbers would mean other atoms. */
	withoutAtomNumbers?(value: Value): Value | undefined;
	/** The value as a preset file holds it, where that differs. */
	toJson?(value: Value): unknown;
	/** The value holds, by panel letter, values of these options. Flags and links spell them one by one. */
	perPanel?: OptionTable;
}

/** What a file that a setting names is to the figure. Messages use these words. */
export type InputRole = 'second cube' | 'overlay' | 'reference' | 'superposed file' | "panel's file";

export interface Option<Value = unknown> {
	type: ValueType<Value>;
	default: Value;
	group: string;
	label: string;
	help: string;
	/** What the form calls those of its choices that only a command line would spell so. */
	names?: Readonly<Record<string, string>>;
	/** Long flags, which are also the link's keys. The default is the key with hyphens. */
	flags?: readonly string[];
	short?: string;
	/** xyzrender's other preset keys for this, each with the way to its value. The main one is the key with underscores. */
	presetAliases?: Readonly<
		Record<string, (value: unknown, json: Readonly<Record<string, unknown>>) => unknown>
	>;
	/** It has an effect only while this other option, or one of these, is on. `key=value` asks for that value. */
	needs?: string | readonly string[];
	/** It has no effect while one of these is set, unless one of `stillUsedBy` is on. */
	overriddenBy?: readonly string[];
	stillUsedBy?: readonly string[];
	/** It speaks of one file's atoms or frame, so it is not carried to another file. */
	perFile?: boolean;
	/** Its value is the name of a file that the figure reads, or a list of them. */
	input?: InputRole;
	/** Setting it in the app resets these options, which would beat it or clash with it. */
	clears?: readonly string[];
	/** Its control is in sight without opening a section. */
	essential?: boolean;
}

export type OptionTable = Readonly<Record<string, Option>>;
export type ValuesOf<Table extends OptionTable> = {
	[Key in keyof Table]: Table[Key] extends Option<infer Value> ? Value : never;
};

export function option<Value>(
	type: ValueType<Value>,
	defaultValue: NoInfer<Value>,
	description: Omit<Option<Value>, 'type' | 'default'>
): Option<Value> {
	return { type, default: defaultValue, ...description };
}

const separate = (key: string, separator: string): string =>
	key.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());

export const flagOfKey = (key: string): string => separate(key, '-');
export const flagsOf = (key: string, { flags }: Option): readonly string[] => flags ?? [flagOfKey(key)];
export const presetKeyOf = (key: string): string => separate(key, '_');

/** A setting that does not fit the structure, such as a frame or an atom that it lacks. */
export class SettingError extends UserError {
	constructor(
		readonly key: string,
		message: string
	) {
		super(message);
	}
}

/** Runs `action`, and blames any UserError on the setting `key`. */
export function asSetting<Result>(key: string, label: string, action: () => Result): Result {
	try {
		return action();
	} catch (error) {
		throw error instanceof UserError ? new SettingError(key, `${label}: ${error.message}`) : error;
	}
}

/** Runs `action`, and puts `name` in front of the message of any UserError. */
export function naming<Result>(name: string, action: () => Result): Result {
	try {
		return action();
	} catch (error) {
		throw error instanceof UserError ? new UserError(`${name}: ${error.message}`) : error;
	}
}

/** Runs `action`, and turns a UserError into an entry of `problems`. */
export function collecting(problems: string[], action: () => void): void {
	try {
		action();
	} catch (error) {
		if (!(error instanceof UserError)) throw error;
		problems.push(error.message);
	}
}

export const sameValue = (a: unknown, b: unknown): boolean =>
	a === b || JSON.stringify(a) === JSON.stringify(b);

/** Equal for equal settings. Releases list the options in different orders; within one value, order may matter. */
export const settingsText = (settings: object): string =>
	JSON.stringify(Object.entries(settings).sort(([a], [b]) => (a < b ? -1 : 1)));

export const sameSettings = (a: object, b: object): boolean => settingsText(a) === settingsText(b);
