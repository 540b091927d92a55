// Files of settings: a preset, labels, values for a colour map, and vectors. Their text is decoded already.
import { quote, ReadError, UserError } from '../model/errors';
import { isRecord, parseJson } from '../model/json';
import { vectors } from '../options/data-types';
import { LOCAL_STYLE_OPTIONS } from '../options/groups/local-style';
import { readPresetKeys, toPresetKeys } from '../options/json';
import { parseLabelSpec } from '../options/label-spec';

import { OPTIONS, type Choices } from './table';
import { isPlainValueLine, isValueTable, readValues, type NumberedLine } from './value-table';
import { joinWords, splitQuoted } from '../options/words';

export interface SideFile {
	choices: Choices;
	warnings: string[];
}

export type SideReader = (text: string, name: string) => SideFile;

function inFile<Result>(name: string, line: number | undefined, read: () => Result): Result {
	try {
		return read();
	} catch (error) {
		throw error instanceof UserError && !(error instanceof ReadError)
			? new ReadError(error.message, line, name)
			: error;
	}
}

/** JSON as people edit it: with comments, trailing commas, typographic quotes or a Markdown fence. Lines keep their numbers. */
function parseLenientJson(text: string, name: string): unknown {
	const quoted = (text.includes('"') ? text : text.replace(/[“”]/g, '"')).replace(/^```\w*$/gm, '');
	// A string or comment that is never closed matches too, or each later opening would search to the end again.
	const strip = (from: string, unwanted: RegExp): string =>
		from.replace(
			new RegExp(`("(?:[^"\\\\\\n]|\\\\.)*"?)|${unwanted.source}`, 'g'),
			(match, string?: string) => string ?? match.replace(/[^\n]/g, ' ')
		);
	return parseJson(strip(strip(quoted, /\/\/.*|\/\*[^]*?(?:\*\/|$)/), /,(?=\s*[\]}])/), name);
}

/** An unknown key is a warning; a bad value is an error. */
export const readPresetFile: SideReader = (text, name) => {
	const json = parseLenientJson(text, name);
	if (!isRecord(json)) throw new ReadError('a preset is one JSON object of keys and values', undefined, name);
	const stray: string[] = [];
	const regions = Object.entries(isRecord(json.regions) ? json.regions : {}).map(([selector, style]) => {
		if (!isRecord(style)) return [selector, style];
		const read = readPresetKeys(LOCAL_STYLE_OPTIONS, style);
		stray.push(...read.unknown.map((message) => `region ${quote(selector)}: ${message}`));
		return [selector, read.invalid.length ? style : toPresetKeys(LOCAL_STYLE_OPTIONS, read.values)];
	});
	const { values, unknown, invalid } = readPresetKeys(
		OPTIONS,
		regions.length ? { ...json, regions: Object.fromEntries(regions) } : json
	);
	if (invalid.length) throw new ReadError(invalid[0], undefined, name);
	return { choices: values, warnings: [...unknown, ...stray].map((message) => `${name}: ${message}`) };
};

export const readVectorFile: SideReader = (text, name) => {
	const json = parseLenientJson(text, name);
	return { choices: { vector: inFile(name, undefined, () => vectors.check(json)) }, warnings: [] };
};

/** The lines that start with a whole number; the others are headings and comments. */
function numberedLines(text: string, name: string): NumberedLine[] {
	const all = text.split('\n').map((line, k) => ({ line: line.trim(), number: k + 1 }));
	const numbered = all.filter(({ line }) => /^"?\d+"?(?:[\s,;]|$)/.test(line));
	if (!numbered.length) throw new ReadError('no line starts with an atom number', undefined, name);
	return numbered;
}

export const readLabelFile: SideReader = (text, name) => {
	const labels = numberedLines(text, name).map(({ line, number }) => {
		const words = splitQuoted(line, '\\s,;');
		const comment = words.indexOf('#');
		if (comment > 0) words.length = comment;
		inFile(name, number, () => parseLabelSpec(words));
		return joinWords(words);
	});
	return { choices: { labels }, warnings: [] };
};

export const readValuesFile: SideReader = (text, name) => {
	const lines = numberedLines(text, name);
	const above = text.split('\n', lines[0].number - 1).filter((line) => /[a-z]/i.test(line));
	const values = readValues(lines, above.at(-1)?.trim() ?? '', name);
	const cmap: Record<string, number> = {};
	lines.forEach(({ line, number }, k) => {
		const atom = parseInt(line.replace('"', ''), 10);
		if (!atom) throw new ReadError('atoms count from 1, not 0', number, name);
		if (atom in cmap) throw new ReadError(`atom ${atom} has a value already`, number, name);
		cmap[atom] = values[k];
	});
	return { choices: { cmap: inFile(name, undefined, () => OPTIONS.cmap.type.check(cmap)) }, warnings: [] };
};

/** Which side file a text is, if any. No structure file looks like one. */
export function sideReaderFor(text: string): SideReader | undefined {
	const body = text.replace(/^[ \t]*(?:```|\/\/).*/gm, '').trimStart();
	if (/^(?:\{\s*["“}]|\[\s*\{)/.test(body)) {
		if (/["“](?:chemical ?json|atoms)["”]\s*:/i.test(body)) return undefined;
		return /["“]vector["”]\s*:\s*\[\s*[-\d]/.test(body) && !/["“]vector["”]\s*:\s*\[\s*\{/.test(body)
			? readVectorFile
			: readPresetFile;
	}
	const lines = body
		.split('\n')
		.map((line) => line.trim())
		.filter((line) => line && !/^(?:#|[,;]+$)/.test(line));
	const numbered = lines.filter((line) => /^"?\d+"?[\s,;]+\S/.test(line));
	// One line may be a heading. A line of coordinates has several decimals.
	if (!numbered.length || numbered.length < lines.length - 1 || /^\d+$/.test(lines[0])) return undefined;
	if (numbered.every(isPlainValueLine) || isValueTable(numbered, lines[0])) return readValuesFile;
	return numbered.some((line) => /(?:[\s,;]-?\d+[.,]\d+.*){3}/.test(line.slice(0, 200).replace(/@\S+/, '')))
		? undefined
		: readLabelFile;
}
