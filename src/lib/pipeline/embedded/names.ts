// The file names in a figure's settings.
import { quote, ReadError } from '../../model/errors';
import { lastPartOf } from '../../model/paths';
import { READING_OPTIONS } from '../../options/groups/reading';
import { defaultsOf } from '../../settings/resolve';
import type { Choices } from '../../settings/table';
import { namedFiles } from '../input';
import type { Reopened } from './reopen';

/** Where a setting takes a file's name, these mean something else. */
const KEYWORDS = ['none', 'auto'];

export function baseName(path: string): string {
	const name = lastPartOf(path)
		.replace(/\p{Cc}/gu, '_')
		.slice(-255);
	return /^\.{0,2}$/.test(name) ? 'input' : name;
}

/** A base name for each path, unique in any letter case. A second `opt.out` is `2/opt.out`, so that its caption stays. */
export function uniqueNames(paths: Iterable<string>): Map<string, string> {
	const counts = new Map(KEYWORDS.map((word) => [word, 1]));
	const names = new Map<string, string>();
	for (const path of new Set(paths)) {
		const name = baseName(path);
		const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
		counts.set(name.toLowerCase(), count);
		names.set(path, count > 1 ? `${count}/${name}` : name);
	}
	return names;
}

/** The settings of a saved figure, with each file that they name as a part of `figure`. No real file has such a path. */
export function choicesWithin(figure: string, { inputs, choices }: Reopened): Choices {
	return withFilesRenamed(choices, (wanted) => {
		if (inputs.some(({ name }, k) => k > 0 && name === wanted)) return partName(figure, wanted);
		throw new ReadError(`its settings name ${quote(wanted)}, which it does not hold`, undefined, figure);
	});
}

export const partName = (figure: string, name: string): string => (name ? `${figure}/${name}` : figure);

/** Renames every file that a setting names, whichever setting that is. */
export function withFilesRenamed(choices: Choices, rename: (name: string) => string): Choices {
	const defaults = defaultsOf(READING_OPTIONS);
	const entries = Object.entries(choices).map(([key, value]) => {
		if (!(key in defaults) || value === undefined) return [key, value];
		const files: unknown[] = namedFiles({ ...defaults, [key]: value });
		const renamed = (item: unknown): unknown => (files.includes(item) ? rename(String(item)) : item);
		return [key, Array.isArray(value) ? value.map(renamed) : renamed(value)];
	});
	return Object.fromEntries(entries);
}
