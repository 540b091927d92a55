// A line `@file` of a Gaussian input stands for the lines of that file.
import { MissingFileError, ReadError } from '../../model/errors';
import type { Source } from '../format';
import { Lines } from '../text/lines';

/** `/N` only keeps Gaussian from printing the file. */
const INCLUDE = /^[ \t]*@[ \t]*(\S+?)(?:\/N)?[ \t]*(?:!.*)?$/im;

export const hasInclude = (text: string): boolean => INCLUDE.test(text);

/**
 * Reads a text, with its files put in up to the first that it does not need. `needs` judges the line at an offset.
 * Errors name the file and line that they come from.
 */
export async function readWithIncludes<Result>(
	text: string,
	related: Source['related'],
	needs: (text: string, offset: number) => boolean,
	read: (text: string) => Result
): Promise<Result> {
	const include = INCLUDE.exec(text);
	if (!include || !needs(text, include.index)) return read(text);
	const { index, 0: directive, 1: name } = include;
	const line = new Lines(text, index).lineNumber;
	const file = await related(name, line);
	const inserted = file.text.replace(/\n$/, '');
	try {
		const whole = text.slice(0, index) + inserted + text.slice(index + directive.length);
		return await readWithIncludes(whole, related, needs, read);
	} catch (error) {
		if (!(error instanceof ReadError) || error.file || !error.line || error.line < line) throw error;
		const added = inserted.split('\n').length - 1;
		if (error instanceof MissingFileError)
			throw new MissingFileError(error.missing, Math.max(line, error.line - added));
		throw error.line > line + added
			? new ReadError(error.reason, error.line - added)
			: new ReadError(error.reason, error.line - line + 1, file.name);
	}
}
