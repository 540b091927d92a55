// The files that a figure's settings name, beside its own. An option declares that it names files by its `input`.
import { lastPartOf } from '../model/paths';
import type { InputRole } from '../options/option';
import { mapOwnChoices } from '../settings/resolve';
import { OPTION_LIST, type Choices, type SettingKey } from '../settings/table';

export interface NamedInput {
	name: string;
	role: InputRole;
	/** The setting that names it. */
	key: SettingKey;
}

/** Where a setting takes a file's name, these mean something else. In a list of files they do not. */
const KEYWORDS = ['none', 'auto'];

const namesIn = (value: unknown): string[] =>
	Array.isArray(value) ? value : typeof value === 'string' && !KEYWORDS.includes(value) ? [value] : [];

const INPUT_OPTIONS = OPTION_LIST.filter(([, { input }]) => input);

function sharedInputs(choices: Choices): NamedInput[] {
	return INPUT_OPTIONS.flatMap(([key, { input: role }]) =>
		role ? namesIn(choices[key]).map((name) => ({ name, role, key })) : []
	);
}

/** In the order of the option table, and then those of each panel's own settings. A file is listed once for each time that it is named. */
export function namedInputs(choices: Choices): NamedInput[] {
	const own = Object.entries(choices.panel ?? {})
		.sort(([a], [b]) => (a < b ? -1 : 1))
		.flatMap(([, own]) => sharedInputs(own));
	return [...sharedInputs(choices), ...own.map((input) => ({ ...input, key: 'panel' as const }))];
}

/** Their names; or those of one role, without what single panels name. */
export const namedFiles = (choices: Choices, role?: InputRole): string[] =>
	(role ? sharedInputs(choices).filter((input) => input.role === role) : namedInputs(choices)).map(
		({ name }) => name
	);

export function withFilesRenamed(choices: Choices, rename: (name: string) => string): Choices {
	const renamed: Record<string, unknown> = { ...choices };
	for (const key of new Set(sharedInputs(choices).map((input) => input.key))) {
		const names = namesIn(choices[key]).map((name) => rename(name));
		renamed[key] = Array.isArray(choices[key]) ? names : names[0];
	}
	return mapOwnChoices(renamed, (own) => withFilesRenamed(own, rename));
}

export function baseName(path: string): string {
	const name = lastPartOf(path)
		.replace(/\p{Cc}/gu, '_')
		.slice(-255);
	return /^\.{0,2}$/.test(name) ? 'input' : name;
}

/** A base name that is not taken in any letter case. A second `opt.out` is `2/opt.out`, so that its caption stays. */
export function freeName(path: string, taken: Iterable<string>): string {
	const used = new Set([...KEYWORDS, ...taken].map((name) => name.toLowerCase()));
	let name = baseName(path);
	for (let count = 2; used.has(name.toLowerCase()); count++) name = `${count}/${baseName(path)}`;
	return name;
}

/** A free name for each path. */
export function uniqueNames(paths: Iterable<string>): Map<string, string> {
	const names = new Map<string, string>();
	for (const path of new Set(paths)) names.set(path, freeName(path, names.values()));
	return names;
}
