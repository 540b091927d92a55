import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { toPixels } from '../../../src/lib/export/png';
import { softDiscs } from '../../../src/lib/export/soft-discs';
import { toSvg } from '../../../src/lib/export/svg';
import { lzwCompressor } from '../../../src/lib/export/tiff-lzw';
import { printSize, printWarnings } from '../../../src/lib/pipeline/print-warnings';
import { stillOf } from '../../../src/lib/pipeline/stills';
import { PRINT_OPTIONS } from '../../../src/lib/options/groups/print';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { SAMPLES } from '../../support/print-cases';
import { expandLzw, figureOf, fileOf, loadWasm, pdfObjects, pngChunks, readTiff } from '../../support/stills';

const SMALL = { canvasSize: 200, idx: 'sn' };
const pixelsOf = async (svg) => (await toPixels(String(svg), 1, loadWasm)).pixels;
const meanGap = (a, b) => a.reduce((sum, value, k) => sum + Math.abs(value - b[k]), 0) / a.length;
const group = (shapes, more = {}) => ({ kind: 'group', name: 'thing', shapes, ...more });

test.each([
	['journal', ['svg', 'png', 'pdf', 'tiff']],
	['width', ['svg', 'png', 'pdf', 'tiff']],
	['dpi', ['png', 'tiff']],
	['outlineText', ['svg', 'pdf']]
])('%s changes %s', async (key, types) => {
	for (const type of types) {
		const changed = await fileOf(type, { ...SMALL, [key]: SAMPLES[key] ?? true });
		expect(changed.equals(await fileOf(type, SMALL)), type).toBe(false);
	}
});

describe('size', () => {
	const sizeOf = (choices, width = 800, height = 400) =>
		printSize({ width, height }, resolveSettings(choices));

	test.each(['50.8mm', '5.08 CM', '2in', '144pt', '600px'])('%s is 2 inches at 300 dpi', (width) => {
		const { mm, pixels } = sizeOf({ width: PRINT_OPTIONS.width.type.check(width) });
		expect(mm.width).toBeCloseTo(50.8);
		expect(pixels).toEqual({ width: 600, height: 300 });
	});

	test.each(['85', '-3cm', '0mm', '8,5cm', '100.5px', '9000mm', 'wide'])('%s is refused', (width) => {
		expect(() => PRINT_OPTIONS.width.type.check(width)).toThrow(width);
	});

	test('a figure fits the box of its journal, unless it has a width', () => {
		expect(sizeOf({ journal: 'rsc' })).toMatchObject({ mm: { width: 83 }, dpi: 600 });
		expect(sizeOf({ journal: 'acs-toc' }, 800, 800).pixels).toEqual({ width: 525, height: 525 });
		expect(sizeOf({ journal: 'nature' }, 200, 800).mm).toEqual({ width: 42.5, height: 170 });
		expect(sizeOf({ journal: 'rsc', width: '5cm', dpi: 100 })).toMatchObject({ mm: { width: 50 }, dpi: 100 });
	});

	test.each(['png', 'tiff', 'pdf'])('a %s that is too large is refused before any work', async (type) => {
		const settings = resolveSettings({ width: '4000mm' });
		const options = { loadWasm: vi.fn() };
		await expect(stillOf(type, { width: 400, height: 800, groups: [] }, settings, options)).rejects.toThrow(
			/lower the width/
		);
		expect(options.loadWasm).not.toHaveBeenCalled();
	});
});

describe('warnings', () => {
	const text = {
		kind: 'text',
		start: [0, 0],
		face: 'regular',
		color: '#000000',
		runs: [{ text: 'N1', size: 3, rise: 0, width: 4 }]
	};
	const ring = { kind: 'circle', center: [9, 9], radius: 5, stroke: { color: '#000000', width: 0.25 } };
	const warningsOf = (thing, choices, type = undefined) =>
		printWarnings(
			{ width: 72, height: 72, groups: [thing] },
			resolveSettings({ journal: 'acs', width: '1in', ...choices }),
			type
		);

	test.each([
		[text, /"N1" is 3 pt.* 4.5 pt.* 39 mm/],
		[ring, /"thing" is 0.25 pt.* 0.5 pt.* 51 mm/]
	])('name what is too fine, and a width at which it is not', (shape, message) => {
		const [warning] = warningsOf(group([shape]), {});
		expect(warning).toMatch(message);
		expect(warningsOf(group([shape]), { width: `${/least (\d+) mm/.exec(warning)[1]}mm` })).toEqual([]);
		expect(warningsOf(group([shape]), { journal: 'none' })).toEqual([]);
	});

	test('the lines of a key are thickened instead', async () => {
		const key = group([ring], { name: 'legend' });
		expect(warningsOf(key, {})).toEqual([]);
		const settings = resolveSettings({ journal: 'acs', width: '1in' });
		expect(await stillOf('svg', { width: 72, height: 72, groups: [key] }, settings, { loadWasm })).toContain(
			'stroke-width="0.5"'
		);
	});

	test.each([
		[{ width: '10cm' }, 'svg', /has room for/],
		[{ dpi: 72 }, 'tiff', /72 dpi/],
		[{ journal: 'nature', outlineText: true }, 'pdf', /can be edited/]
	])('%j is against the rules', (choices, type, message) => {
		expect(warningsOf(group([]), choices, type)).toEqual([expect.stringMatching(message)]);
	});

	test('a PDF keeps a glow, and says that it loses depth of field', async () => {
		const [glow, dof] = [await figureOf({ glow: 'N' }), await figureOf({ dof: true }, 'cyclosporin.xyz')];
		expect(printWarnings(glow.drawing, glow.settings, 'pdf')).toEqual([]);
		expect(printWarnings(dof.drawing, dof.settings, 'pdf')).toHaveLength(1);
		expect(printWarnings(dof.drawing, dof.settings, 'png')).toEqual([]);
	});
});

test('an SVG has its physical size, and carries the document first', async () => {
	const [root, next] = String(await fileOf('svg', { width: '8.5cm' }, 'abc=')).split('\n');
	const [, height, across, down] = /width="85mm" height="([\d.]+)mm" viewBox="0 0 (\d+) (\d+)"/.exec(root);
	expect(height / 85).toBeCloseTo(down / across, 4);
	expect(next).toBe('<metadata><figure xmlns="urn:molpress:figure">abc=</figure></metadata>');
});

test('outlines cover what the live text does', async () => {
	const runs = [
		{ text: 'Å8δ', size: 40, rise: 0, width: 0 },
		{ text: 'g2', size: 28, rise: -8, width: 0 }
	];
	for (const face of ['regular', 'bold', 'boldItalic']) {
		const drawing = {
			width: 130,
			height: 70,
			groups: [group([{ kind: 'text', start: [5, 45], face, color: '#000000', runs }])]
		};
		const outlined = await stillOf('svg', drawing, resolveSettings({ outlineText: true }), { loadWasm });
		expect(outlined).not.toContain('<text');
		expect(meanGap(await pixelsOf(outlined), await pixelsOf(toSvg(drawing)))).toBeLessThan(0.3);
	}
});

test('a PNG records its size, its dpi and the document', async () => {
	const chunks = pngChunks(await fileOf('png', { width: '1in', dpi: 254 }, 'abc='));
	const data = Object.fromEntries(chunks.map(({ type, data }) => [type, data]));
	expect(data.IHDR.readUInt32BE(0)).toBe(254);
	expect([data.pHYs.readUInt32BE(0), data.pHYs.readUInt32BE(4), data.pHYs[8]]).toEqual([10_000, 10_000, 1]);
	expect(String(data.tEXt)).toBe('molpress\0abc=');
	// gzip ends with the same CRC.
	for (const { type, data, crc } of chunks)
		expect(
			gzipSync(Buffer.concat([Buffer.from(type), data]))
				.subarray(-8)
				.readUInt32LE()
		).toBe(crc);
});

describe('TIFF', () => {
	test('LZW survives every length around a change of code width, and a full table', () => {
		let state = 1;
		const noise = Uint8Array.from({ length: 20_000 }, () => (state = (state * 48_271) % 2_147_483_647) >> 8);
		const compress = lzwCompressor();
		const around = [250, 765, 1800, 3930].flatMap((start) => Array.from({ length: 40 }, (_, k) => start + k));
		for (const bytes of [
			...[1, ...around, 20_000].map((length) => noise.subarray(0, length)),
			new Uint8Array(9000)
		])
			expect(Buffer.from(expandLzw(compress(bytes))).equals(bytes)).toBe(true);
	});

	test('is RGB with the pixels of the SVG, at its dpi', async () => {
		const { tags, samples } = readTiff(await fileOf('tiff', { canvasSize: 400, dpi: 96 }));
		expect(tags).toMatchObject({ 277: [3], 282: [96, 1], 283: [96, 1], 296: [2] });
		expect(tags[273].length).toBeGreaterThan(1);
		const rgb = (await pixelsOf(await fileOf('svg', { canvasSize: 400 }))).filter((_, k) => k % 4 < 3);
		expect(meanGap(rgb, samples)).toBe(0);
	});

	test('keeps the colour of what is translucent', async () => {
		const disc = { kind: 'circle', center: [0, 0], radius: 9, fill: '#ff0000', fillOpacity: 0.2 };
		const tiff = await stillOf(
			'tiff',
			{ width: 9, height: 9, groups: [group([disc])] },
			resolveSettings({}),
			{ loadWasm }
		);
		const { tags, samples } = readTiff(Buffer.from(tiff));
		expect([tags[338], [...samples.subarray(0, 4)], samples.at(-1)]).toEqual([[2], [255, 0, 0, 51], 0]);
	});
});

describe('PDF', () => {
	const choices = { width: '2in', vdw: '1-6', labels: ['1 "\\\\delta^{+} (x)"'] };

	test('is one cropped page of vectors, with groups only inside it and its fonts embedded', async () => {
		const pdf = await fileOf('pdf', choices);
		const objects = pdfObjects(pdf);
		const having = (pattern) => objects.filter(({ dictionary }) => pattern.test(dictionary));
		const [page, ...others] = having(/\/Type \/Page\n/);
		expect([pdf.toString('latin1', 0, 8), others]).toEqual(['%PDF-1.4', []]);
		expect(page.dictionary).toMatch(/MediaBox \[0 0 144 /);
		expect(page.dictionary).not.toContain('/Group');
		expect(
			[/\/Transparency/, /\/FontFile2/, /\/Subtype \/Image|Date/].map((kind) => having(kind).length)
		).toEqual([1, 1, 0]);
		expect(objects.find(({ stream }) => stream.includes('beginbfrange')).stream).toContain('<03b4>');
	});

	test('has the same bytes on another day', async () => {
		const first = await fileOf('pdf', choices);
		vi.setSystemTime(0);
		const second = await fileOf('pdf', choices).finally(vi.useRealTimers);
		expect(second.equals(first)).toBe(true);
	});

	test('tags different subsets of a font differently', async () => {
		const tagOf = async (idx) => /BaseFont \/([A-Z]{6})\+/.exec(await fileOf('pdf', { idx }))[1];
		expect(await tagOf('s')).not.toBe(await tagOf('n'));
	});

	test('nested discs look like blurred ones', async () => {
		const blurred = group(
			[40, 70].map((x) => ({ kind: 'circle', center: [x, 50], radius: 24, fill: '#0000ff' })),
			{ blur: 6 }
		);
		const drawn = (groups) => pixelsOf(toSvg({ width: 110, height: 100, background: '#ffffff', groups }));
		const [wanted, sharp] = [await drawn([blurred]), await drawn([{ ...blurred, blur: 0 }])];
		expect(meanGap(wanted, await drawn(softDiscs(blurred)))).toBeLessThan(meanGap(wanted, sharp) / 4);
	});
});
