// Makes saved files, and reads them back without the product's code.
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { composeFigure } from '../../src/lib/pipeline/compose';
import { drawingOf } from '../../src/lib/pipeline/drawing';
import { stillOf } from '../../src/lib/pipeline/stills';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { loadFixture } from './molecules';

export const loadWasm = () => readFileSync('node_modules/@resvg/resvg-wasm/index_bg.wasm');

export async function figureOf(choices, file = 'caffeine.xyz') {
	const settings = resolveSettings(choices);
	return { settings, drawing: drawingOf(await composeFigure(await loadFixture(file, choices), settings)) };
}

export async function fileOf(type, choices, embedded = undefined) {
	const { drawing, settings } = await figureOf(choices);
	return Buffer.from(await stillOf(type, drawing, settings, { loadWasm, embedded }));
}

export function pngChunks(png) {
	const chunks = [];
	for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
		const end = at + 8 + png.readUInt32BE(at);
		chunks.push({
			type: png.toString('latin1', at + 4, at + 8),
			data: png.subarray(at + 8, end),
			crc: png.readUInt32BE(end)
		});
	}
	return chunks;
}

export function expandLzw(packed) {
	const bytes = [];
	let [table, last, bit] = [[], undefined, 0];
	for (;;) {
		const width = 32 - Math.clz32(259 + table.length);
		let code = 0;
		for (const end = bit + width; bit < end; bit++)
			code = 2 * code + ((packed[bit >> 3] >> (7 - (bit & 7))) & 1);
		if (code === 257 || bit > 8 * packed.length) return bytes;
		if (code === 256) {
			[table, last] = [[], undefined];
			continue;
		}
		const entry = code < 256 ? [code] : (table[code - 258] ?? [...last, last[0]]);
		if (last) table.push([...last, entry[0]]);
		bytes.push(...(last = entry));
	}
}

export function readTiff(tiff) {
	const start = tiff.readUInt32LE(4);
	const tags = {};
	for (let k = 0; k < tiff.readUInt16LE(start); k++) {
		const at = start + 2 + 12 * k;
		const type = tiff.readUInt16LE(at + 2);
		const [size, length] = [type === 3 ? 2 : 4, tiff.readUInt32LE(at + 4) * (type === 5 ? 2 : 1)];
		const from = size * length > 4 ? tiff.readUInt32LE(at + 8) : at + 8;
		tags[tiff.readUInt16LE(at)] = Array.from({ length }, (_, n) => tiff.readUIntLE(from + size * n, size));
	}
	const samples = Uint8Array.from(
		tags[273].flatMap((from, k) => expandLzw(tiff.subarray(from, from + tags[279][k])))
	);
	const [[width], [channels]] = [tags[256], tags[277]];
	for (let k = 0; k < samples.length; k++)
		if (k % (width * channels) >= channels) samples[k] += samples[k - channels];
	return { tags, samples };
}

/** Each object's dictionary, and its stream as text. */
export function pdfObjects(pdf) {
	return [
		...pdf.toString('latin1').matchAll(/^\d+ 0 obj\n(.*?)\n(?:stream\n(.*?)\nendstream\n)?endobj$/gms)
	].map(([, dictionary, stream = '']) => ({
		dictionary,
		stream: dictionary.includes('FlateDecode') ? String(inflateSync(Buffer.from(stream, 'latin1'))) : stream
	}));
}
