import { ReadError } from '../../../model/errors';
import { LIMITS } from '../../limits';
import { Lines } from '../../text/lines';
import { Scanner, type TokenKind } from './scanner';

/** Where the values of a loop, or of one item, lie in the text. */
interface Span {
	tags: string[];
	isLoop: boolean;
	offset: number;
	valueCount: number;
}

/** A data block. Its tags are in lower case, with _ for the dot, so that all dictionaries spell them alike. */
export class Block {
	readonly spans = new Map<string, Span>();

	constructor(
		readonly text: string,
		readonly name: string
	) {}

	has(tag: string): boolean {
		return this.spans.has(tag);
	}

	/** Whether the loop that holds a tag has a value for each column of each row. */
	fillsRows(tag: string): boolean {
		const span = this.spans.get(tag);
		return !span?.isLoop || span.valueCount % span.tags.length === 0;
	}

	/** For messages about a tag's value. */
	place(tag: string): Lines {
		const scanner = new Scanner(this.text, this.spans.get(tag)?.offset);
		scanner.next();
		return new Lines(this.text, scanner.start);
	}

	/** The value of the first of these tags that has one. */
	value(...tags: string[]): string | undefined {
		for (const tag of tags) {
			const span = this.spans.get(tag);
			if (!span?.valueCount) continue;
			const scanner = new Scanner(this.text, span.offset);
			for (let column = span.tags.indexOf(tag); column >= 0; column--) scanner.next();
			let { value } = scanner;
			// Programs forget the quotes around values such as P 21/c.
			if (!span.isLoop && !scanner.isQuoted && value)
				for (let more = 1; more < span.valueCount && scanner.next(); more++) value += ` ${scanner.token}`;
			if (value?.trim()) return value.trim();
		}
		return undefined;
	}
}

/** A cursor over the rows of the loop that holds a tag. Items outside a loop make one row. */
export class Table {
	readonly rowCount: number;
	private readonly span: Span;
	private readonly scanner: Scanner;
	/** Of each value in the row; a negative start marks a quoted one. */
	private readonly starts: Int32Array;
	private readonly ends: Int32Array;

	constructor(
		private readonly block: Block,
		tag: string
	) {
		this.span = block.spans.get(tag) ?? { tags: [tag], isLoop: true, offset: 0, valueCount: 0 };
		const { tags, isLoop, offset, valueCount } = this.span;
		if (!block.fillsRows(tag))
			block
				.place(tag)
				.fail(`the loop of ${tag} has ${valueCount} values, which do not fill rows of ${tags.length}`);
		this.rowCount = isLoop ? valueCount / tags.length : Math.min(1, valueCount);
		this.scanner = new Scanner(block.text, offset);
		this.starts = new Int32Array(tags.length);
		this.ends = new Int32Array(tags.length);
	}

	/** Reads the current row's value for the first of these tags that the table has. */
	column(...tags: string[]): () => string | undefined {
		if (!this.span.isLoop) return () => this.block.value(...tags);
		const index = tags.map((tag) => this.span.tags.indexOf(tag)).find((found) => found >= 0);
		if (index === undefined) return () => undefined;
		return () => {
			const value = this.block.text.slice(Math.abs(this.starts[index]), this.ends[index]);
			return this.starts[index] > 0 && (value === '?' || value === '.') ? undefined : value;
		};
	}

	/** `visit` gets each row's offset, from which a later pass can start. */
	forEachRow(visit: (offset: number) => void, from = this.span.offset, count = this.rowCount): void {
		const { scanner, starts, ends } = this;
		scanner.offset = from;
		for (let row = 0; row < count; row++) {
			const { offset } = scanner;
			for (let column = 0; column < starts.length; column++) {
				scanner.next();
				starts[column] = scanner.isQuoted ? -scanner.start : scanner.start;
				ends[column] = scanner.end;
			}
			visit(offset);
		}
	}

	/** For messages about the current row. */
	get place(): Lines {
		return new Lines(this.block.text, Math.abs(this.starts[0]));
	}
}

/** Reads the tags and counts the values of the item or loop at the scanner. Returns the token after it. */
function readSpan(scanner: Scanner, isLoop: boolean, block: Block): TokenKind {
	const span: Span = { tags: [], isLoop, offset: scanner.offset, valueCount: 0 };
	let kind = isLoop ? scanner.next() : 'tag';
	for (; kind === 'tag' && (isLoop || !span.tags.length); kind = scanner.next()) {
		span.tags.push(scanner.token.toLowerCase().replace('.', '_'));
		span.offset = scanner.offset;
	}
	const firstStart = scanner.start;
	for (; kind === 'value'; kind = scanner.next()) {
		const isStray =
			!isLoop && (span.valueCount > 9 || scanner.text.slice(firstStart, scanner.start).includes('\n'));
		if (isStray) break;
		span.valueCount++;
	}
	for (const tag of span.tags) if (!block.spans.get(tag)?.valueCount) block.spans.set(tag, span);
	return kind;
}

/** One pass over a file, which keeps the places of values and not the values. */
export function indexBlocks(text: string): { blocks: Block[]; warnings: string[] } {
	const scanner = new Scanner(text);
	const blocks = [new Block(text, '')];
	let saveFrame: Block | undefined;
	for (let kind = scanner.next(); kind !== 'end';) {
		if (kind === 'tag' || kind === 'loop') {
			kind = readSpan(scanner, kind === 'loop', saveFrame ?? blocks[blocks.length - 1]);
			continue;
		}
		if (kind !== 'value') {
			const name = scanner.token.slice('data_'.length);
			saveFrame = kind === 'save' && name ? new Block(text, name) : undefined;
			if (kind === 'data' && blocks.push(new Block(text, name)) > LIMITS.frames)
				throw new ReadError(`there are more than ${LIMITS.frames} data blocks, the most that is read`);
		}
		kind = scanner.next();
	}
	const warnings = scanner.isCutShort
		? ['The file ends inside a text field or list: it may be incomplete.']
		: [];
	return { blocks, warnings };
}
