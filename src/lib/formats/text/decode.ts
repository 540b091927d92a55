import { ReadError } from '../../model/errors';
import { LIMITS } from '../limits';

const SNIFFED_BYTES = 4096;
/** In bytes. */
const FOLDED_FROM = 8e6;
const FOLDED_CHUNK = 1 << 16;
const LINE_FEED = 10;

export function checkSize(bytes: number): void {
	if (bytes > LIMITS.bytes)
		throw new ReadError(`the file is larger than ${LIMITS.bytes / 1e6} MB, the most that is read`);
}

const HDF5_SIGNATURE = [0x89, 0x48, 0x44, 0x46, 0x0d, 0x0a, 0x1a, 0x0a];

export const isHdf5 = (bytes: Uint8Array): boolean => HDF5_SIGNATURE.every((byte, k) => bytes[k] === byte);

/** UTF-16 is known by its byte-order mark or, without one, by the zero half of every ASCII character. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
	if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
	if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
	const sample = bytes.subarray(0, SNIFFED_BYTES);
	const zeros = [0, 0];
	sample.forEach((byte, index) => byte === 0 && zeros[index % 2]++);
	if (zeros[1] > 0.4 * sample.length && !zeros[0]) return 'utf-16le';
	if (zeros[0] > 0.4 * sample.length && !zeros[1]) return 'utf-16be';
}

export const isBinary = (bytes: Uint8Array): boolean =>
	bytes.subarray(0, SNIFFED_BYTES).includes(0) && !utf16Encoding(bytes);

function decodeBytewise(bytes: Uint8Array): string {
	try {
		return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
	} catch {
		// Which legacy code page it is matters only to titles: all of them agree on ASCII.
		return new TextDecoder('windows-1252').decode(bytes);
	}
}

/** Undoes what word processors, PDFs and other systems' line ends do to a text. */
function normalizeText(text: string): string {
	const lines = text.includes('\r') ? text.replace(/(?<!\r)\r+\n|\r/g, '\n') : text;
	if (!/[\u00a0-\uffff]/.test(lines)) return lines;
	return lines
		.replace(/[\u200b\u2060\ufeff]/g, '')
		.replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
		.replace(/[\u2010-\u2013\u2212]/g, '-')
		.replace(/[\u2028\u2029]/g, '\n');
}

/**
 * Rewrites a large text as normalised ASCII within its own bytes. One accent or carriage return in it would
 * otherwise cost a string of twice the size, or a second copy; only titles can lose by it.
 */
function foldInPlace(bytes: Uint8Array): Uint8Array {
	let written = 0;
	for (let start = 0, end; start < bytes.length; start = end) {
		end = bytes.indexOf(LINE_FEED, start + FOLDED_CHUNK) + 1 || bytes.length;
		const text = decodeBytewise(bytes.subarray(start, end));
		if (text.length === end - start && !text.includes('\r') && !/[\u0080-\uffff]/.test(text)) {
			if (written < start) bytes.copyWithin(written, start, end);
			written += text.length;
		} else {
			written += new TextEncoder().encodeInto(
				normalizeText(text).replace(/[\u0080-\uffff]/g, '?'),
				bytes.subarray(written, end)
			).written;
		}
	}
	return bytes.subarray(0, written);
}

/** The text that every reader sees. `isDisposable` allows the bytes to be overwritten. */
export function decodeText(content: Uint8Array | string, isDisposable = false): string {
	checkSize(content.length);
	if (typeof content === 'string') return normalizeText(content);
	const utf16 = utf16Encoding(content);
	if (utf16) return normalizeText(new TextDecoder(utf16).decode(content));
	if (isBinary(content)) throw new ReadError('this is a binary file, not text');
	if (isDisposable && content.length > FOLDED_FROM) return new TextDecoder().decode(foldInPlace(content));
	return normalizeText(decodeBytewise(content));
}
