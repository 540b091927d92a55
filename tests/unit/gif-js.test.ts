import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { gifJs } from '../../scripts/plugins/gif-js.js';
import { seededRandom } from '../support/random';

const source = readFileSync(createRequire(import.meta.url).resolve('gif.js/src/LZWEncoder.js'), 'utf8');

function encoderOf(code) {
	const module = {};
	new Function('module', code)(module);
	return (pixels) => {
		const bytes = [];
		new module.exports(pixels.length, 1, pixels, 8).encode({
			writeByte: (byte) => bytes.push(byte),
			writeBytes: (block, _, length) => bytes.push(...block.subarray(0, length))
		});
		return Buffer.from(bytes);
	};
}

test("gif.js's encoder gives the same bytes with the build's mends as without", () => {
	const [plain, mended] = [source, gifJs().transform.handler(source).code].map(encoderOf);
	const random = seededRandom(9);
	const below = (limit) => Math.floor(random() * limit);
	for (let trial = 0; trial < 200; trial++) {
		// The long ones fill the dictionary several times.
		const pixels = new Uint8Array(1 + below([4, 300, 120_000][trial % 3]));
		const [ground, colors, longestRun] = [below(256), 1 + below(256), 1 + below(400)];
		pixels.fill(ground);
		for (let k = below(3); k < pixels.length; k += random() < 0.05 ? below(longestRun) : 1)
			pixels[k] = below(colors);
		expect(mended(pixels).equals(plain(pixels)), `trial ${trial}`).toBe(true);
	}
});
