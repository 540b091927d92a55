// Finds the embedded word in a picture. The markup is only searched, never parsed or shown.
import { pictureType } from '../../formats/picture';
import { ReadError } from '../../model/errors';
import { damaged, inflateText } from './packing';

/** An editor may give the element a prefix and attributes, and break its text into lines. */
const IN_SVG = /<(?:[\w.-]{1,99}:)?figure\b[^<>]*>\s*(?:<!\[CDATA\[\s*)?(molpress\d+\.[^<\]]*)/g;
const KEYWORD = 'molpress\0';
const PNG_SIGNATURE_LENGTH = 8;

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

function inSvg(content: Uint8Array | string): string[] {
	const markup = typeof content === 'string' ? content : decode(content);
	return Array.from(markup.matchAll(IN_SVG), ([, word]) => word.replace(/\s+|&#\w+;/g, ''));
}

/** A chunk is its length, its type, its data and a sum. Programs that save a PNG again may compress tEXt into zTXt. */
async function inPng(bytes: Uint8Array): Promise<string[]> {
	const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
	for (let at = PNG_SIGNATURE_LENGTH, length; at + 8 <= bytes.length; at += length + 12) {
		length = view.getUint32(at);
		const start = at + 8 + KEYWORD.length;
		const [heading, data] = [decode(bytes.subarray(at + 4, start)), bytes.subarray(start, at + 8 + length)];
		if (heading === `tEXt${KEYWORD}`) return [decode(data)];
		if (heading === `zTXt${KEYWORD}`) return [await inflateText(data.subarray(1))];
		if (at + 8 + length > bytes.length) throw damaged();
	}
	return [];
}

export async function findEmbedded(content: Uint8Array | string): Promise<string> {
	const isPng = typeof content !== 'string' && pictureType(content) === 'png';
	const found = [...new Set(isPng ? await inPng(content) : inSvg(content))];
	if (found.length > 1)
		throw new ReadError(`this picture joins ${found.length} figures; open the file of one of them`);
	if (found.length) return found[0];
	throw new ReadError(
		'this picture holds no structure. Only one that molpress saved as editable can be reopened, and some programs strip that when they save'
	);
}
