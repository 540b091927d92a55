// The files that a figure's settings name, beside its own. An option declares that it names files by its `input`.
import { lastPartOf } from '../model/paths';
import type { InputRole } from '../options/option';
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

/** In the order of the option table. A file is listed once for each time that it is named. */
export function namedInputs(choices: Choices): NamedInput[] {
	return OPTION_LIST.flatMap(([key, { input: role }]) =>
		role ? namesIn(choices[key]).map((name) => ({ name, role, key })) : []
	);
}

/** Their names, or only those of one role. */
export const namedFiles = (choices: Choices, role?: InputRole): string[] =>
	namedInputs(choices).flatMap((input) => (!role || input.role === role ? input.name : []));

export function withFilesRenamed(choices: Choices, rename: (name: string) => string): Choices {
	const renamed: Record<string, unknown> = { ...choices };
	for (const key of new Set(namedInputs(choices).map((input) => input.key))) {
		const names = namesIn(choices[key]).map((name) => rename(name));
		renamed[key] = Array.isArray(choices[key]) ? names : names[0];
	}
	return renamed;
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
