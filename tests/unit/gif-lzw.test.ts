import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { LzwEncoder } from '../../src/lib/export/gif-lzw';
import { seededRandom } from '../support/random';

const ReferenceEncoder = createRequire(import.meta.url)('gif.js/src/LZWEncoder.js');

function byGifJs(pixels) {
	const bytes = [];
	new ReferenceEncoder(pixels.length, 1, pixels, 8).encode({
		writeByte: (byte) => bytes.push(byte),
		writeBytes: (block, _, length) => bytes.push(...block.subarray(0, length))
	});
	return Uint8Array.from(bytes);
}

/** The code size and the packed codes, without the lengths of the sub-blocks, which an encoder may choose. */
function codesIn(data) {
	const blocks = [data.subarray(0, 1)];
	let at = 1;
	for (; data[at]; at += 1 + data[at]) blocks.push(data.subarray(at + 1, at + 1 + data[at]));
	expect(at).toBe(data.length - 1);
	return Buffer.concat(blocks);
}

test("the codes are those of gif.js's encoder, frame after frame", () => {
	const encoder = new LzwEncoder();
	const random = seededRandom(9);
	const below = (limit) => Math.floor(random() * limit);
	for (let trial = 0; trial < 200; trial++) {
		// The long ones fill the dictionary several times.
		const pixels = new Uint8Array(1 + below([4, 300, 120_000][trial % 3]));
		const [background, colors, longestRun] = [below(256), 1 + below(256), 1 + below(400)];
		pixels.fill(background);
		for (let k = below(3); k < pixels.length; k += random() < 0.05 ? below(longestRun) : 1)
			pixels[k] = below(colors);
		expect(codesIn(encoder.encode(pixels, 1)).equals(codesIn(byGifJs(pixels))), `trial ${trial}`).toBe(true);
	}
});

test('every length up to the second widening of the codes ends as in gif.js, and noise fits', () => {
	const encoder = new LzwEncoder();
	const random = seededRandom(3);
	const noise = Uint8Array.from({ length: 50_000 }, () => 256 * random());
	for (const length of [...Array.from({ length: 800 }, (_, k) => k + 1), noise.length]) {
		const pixels = noise.subarray(0, length);
		expect(codesIn(encoder.encode(pixels, 1)).equals(codesIn(byGifJs(pixels))), `${length}`).toBe(true);
	}
});
