import { plural, quote, ReadError } from '../../model/errors';
import { Lines } from '../text/lines';
import { readNumbers } from '../text/number-stream';
import { parseReal } from '../text/words';

const HEADING = /\n([A-Za-z][^\n]{0,59}?) +[IRCLH] +(N= *)?(\S+) *(?=\n|$)/g;

interface Heading {
	start: number;
	end: number;
	isArray: boolean;
	/** The value, or an array's length. */
	word: string;
}

/** The named values and arrays of a formatted checkpoint, parsed on demand. Of a repeated name, the last counts. */
export class FchkFields {
	private readonly headings = new Map<string, Heading>();

	constructor(private readonly text: string) {
		for (const { 0: line, 1: name, 2: mark, 3: word, index } of text.matchAll(HEADING))
			this.headings.set(name.toLowerCase(), {
				start: index + 1,
				end: index + line.length,
				isArray: !!mark,
				word
			});
	}

	has(name: string): boolean {
		return this.headings.has(name.toLowerCase());
	}

	private heading(name: string): Heading {
		const heading = this.headings.get(name.toLowerCase());
		if (!heading) throw new ReadError(`${quote(name)} is missing; the file may be cut off`);
		return heading;
	}

	private linesAt(name: string): Lines {
		return new Lines(this.text, this.heading(name).start);
	}

	/** `reason` follows the field's name. */
	fail(name: string, reason: string): never {
		return this.linesAt(name).fail(`${quote(name)} ${reason}`);
	}

	integer(name: string): number {
		return this.linesAt(name).integer(this.heading(name).word, quote(name));
	}

	/** NaN if it is missing. */
	real(name: string): number {
		return parseReal(this.headings.get(name.toLowerCase())?.word);
	}

	array(name: string, expectedLength?: number): Float64Array {
		const { end, isArray } = this.heading(name);
		const length = this.integer(name);
		if (!isArray || length < 0) this.fail(name, 'is not a list');
		const claim = `claims ${plural(length, 'value')}`;
		if (length !== (expectedLength ?? length))
			this.fail(name, `${claim}, where ${expectedLength} are needed`);
		if (2 * length > this.text.length - end) this.fail(name, `${claim}, which is more than the file holds`);
		const values = new Float64Array(length);
		const read = readNumbers(this.text, end, values);
		if (read.count < length) this.fail(name, `${claim}, but the file ends after ${read.count}`);
		if (/^\s*[-+.]?\d\S*(?!\S| +[A-Za-z])/.test(this.text.slice(read.end, read.end + 200)))
			this.fail(name, `${claim}, but more follow`);
		return values;
	}

	integers(name: string, least: number, most: number, expectedLength?: number): Float64Array {
		const values = this.array(name, expectedLength);
		const wild = values.find((value) => !Number.isInteger(value) || value < least || value > most);
		if (wild !== undefined) this.fail(name, `holds ${wild}, not a whole number from ${least} to ${most}`);
		return values;
	}
}
