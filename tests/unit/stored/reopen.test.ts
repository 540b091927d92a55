import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { composeFigure } from '../../../src/lib/pipeline/compose';
import { drawingOf } from '../../../src/lib/pipeline/drawing';
import { openContents } from '../../../src/lib/pipeline/contents';
import { embeddedOf } from '../../../src/lib/pipeline/embedded/embed';
import { findEmbedded } from '../../../src/lib/pipeline/embedded/find';
import { keptOf } from '../../../src/lib/pipeline/embedded/kept';
import { loadFigure } from '../../../src/lib/pipeline/load';
import { stillOf } from '../../../src/lib/pipeline/stills';
import { UserError } from '../../../src/lib/model/errors';
import { parseFlags } from '../../../src/lib/settings/flags';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTIONS } from '../../../src/lib/settings/table';
import { blob, cubeOf } from '../../support/cubes';
import { fixtureBytes, fixtureText } from '../../support/molecules';
import { seededRandom } from '../../support/random';

const flags = (line) => parseFlags(OPTIONS, line.split(' ').filter(Boolean)).values;

async function open(content, choices = {}, files = {}, name = 'input') {
	const opened = await openContents({ name, content }, files, choices);
	const settings = resolveSettings(opened.choices);
	const loaded = await loadFigure(opened.data, settings);
	const embedded = await embeddedOf(opened.data, opened.choices, opened.identify);
	const svg = await stillOf('svg', drawingOf(await composeFigure(loaded, settings)), settings, { embedded });
	return { ...opened, loaded, embedded, svg };
}

// These two follow docs/storage.md, and use none of the engine's code.
const textOf = (word) => String(inflateSync(Buffer.from(word.replace(/^molpress1\./, ''), 'base64url')));
const svgWith = (json) =>
	`<svg><figure xmlns="urn:molpress:figure">molpress1.${deflateSync(typeof json === 'string' ? json : JSON.stringify(json)).toString('base64url')}</figure></svg>`;

const CAFFEINE = fixtureText('caffeine.xyz');
const CONFORMERS = fixtureText('ibuprofen-conformers.xyz');
const OPT = fixtureText('ibuprofen-opt.xyz');
const TS = fixtureText('formats/nwchem-output/sn2-ts.out');
const PATH = fixtureText('perception/transition/menshutkin.xyz');
const GRID = { side: 17, step: 0.4 };
const DENSITY = cubeOf(blob(1.2, [0, 0, 0]), GRID);
const POTENTIAL = cubeOf((x) => 0.02 * x, GRID);
const repeated = (text, times) => `${text.trimEnd()}\n`.repeat(times);

describe('export, reopen and export again', () => {
	test.each([
		['a transition state', TS, { ...flags('--ts --config paton --idx'), cmap: { 1: 0.2, 2: -0.3 } }],
		['a long path', repeated(PATH, 300), flags('--ts --ts-frame 1')],
		['a SMILES', 'C/C=C/[C@H](N)O', flags('--format smiles --stereo')],
		[
			'panels, one of whose files lacks the frame',
			repeated(OPT, 10),
			{ molFrame: 40, panelFiles: ['a/x.xyz', 'b/x.xyz'] },
			{ 'a/x.xyz': repeated(OPT, 9), 'b/x.xyz': CAFFEINE }
		],
		[
			'panels with their own frames, formats and overlays',
			repeated(OPT, 10),
			flags('--panel-file x --panel a --mol-frame 40 --panel b --mol-frame 50 --format xyz --overlay c.xyz'),
			{ x: repeated(OPT, 9), 'c.xyz': CONFORMERS }
		],
		['a crystal', fixtureText('crystals/triphylite.cif'), {}],
		['an ensemble', CONFORMERS, flags('--ensemble')],
		[
			'chosen frames of two long files, with a legend',
			repeated(OPT, 10),
			{ superposeFiles: ['b/input'], superposeFrames: { 1: '7,last', 2: '3,50' }, legend: true },
			{ 'b/input': repeated(OPT, 9) }
		],
		['one frame of many', repeated(OPT, 10), flags('--mol-frame 77')],
		['overruled atoms', CAFFEINE, { bohr: 'bohr', element: { 1: 'Si' }, format: 'xyz' }],
		['vectors', CAFFEINE, { vector: OPTIONS.vector.type.check({ vector: [1, 0, 2], label: 'μ <&>' }) }],
		['an input that names its geometry', '! HF\n* xyzfile 0 1 c.xyz\n', {}, { 'c.xyz': CAFFEINE }],
		[
			'an overlay and a reference of one name',
			OPT,
			{ overlayFile: '/a/x.xyz', ref: 'b\\X.xyz' },
			{ '/a/x.xyz': CONFORMERS, 'b\\X.xyz': OPT }
		]
	])('%s', async (_, content, choices, files = {}) => {
		const first = await open(content, choices, files);
		const second = await open(first.svg);
		expect(second.svg).toBe(first.svg);
		expect(second.loaded.molecule.positions).toEqual(first.loaded.molecule.positions);
		expect([second.loaded.format, second.loaded.frameCount]).toEqual([
			first.loaded.format,
			first.loaded.frameCount
		]);
	});

	test('cubes are found by content, under any name', async () => {
		const { svg, embedded } = await open(DENSITY, { esp: 'v.cube' }, { 'v.cube': POTENTIAL }, 'd.cube');
		expect(embedded.length).toBeLessThan(400);
		expect((await open(svg, {}, { a: POTENTIAL, b: DENSITY })).svg).toBe(svg);
		await expect(open(svg, {}, { 'd.cube': DENSITY, 'v.cube': DENSITY })).rejects.toThrow(
			'needs the file "v.cube"'
		);
	});

	test('saved figures as panels are each as they were, and reopen so', async () => {
		const a = await open(TS, flags('--ts -l 1 2 d --config paton --view 10,20,30'));
		const b = await open(OPT, flags('--mol-frame 3 -l 1 2 d -c 1 --overlay c.xyz'), { 'c.xyz': CONFORMERS });
		const c = await open(DENSITY, { esp: 'v.cube' }, { 'v.cube': POTENTIAL }, 'd.cube');
		const cubes = { POTENTIAL, DENSITY };
		const page = await open(
			a.svg,
			{ panelFiles: ['b.svg', 'c.svg'] },
			{ 'b.svg': b.svg, 'c.svg': c.svg, ...cubes },
			'a.svg'
		);
		const composed = ({ loaded, choices }) => composeFigure(loaded, resolveSettings(choices));
		const seen = ({ scene, camera }) => [scene.primitives, scene.labels, scene.surfaces, camera.rotation];
		const {
			page: { panels },
			warnings
		} = await composed(page);
		expect(panels.map(seen)).toEqual((await Promise.all([a, b, c].map(composed))).map(seen));
		expect(warnings).toEqual([]);
		expect((await open(page.svg, {}, cubes)).svg).toBe(page.svg);
		await expect(open(a.svg, { panelFiles: ['p.svg'] }, { 'p.svg': page.svg, ...cubes })).rejects.toThrow(
			'has panels itself'
		);
	});

	test('new choices go on top, and reset those that would beat them', async () => {
		const { svg } = await open(CAFFEINE, flags('--config paton --view 10,20,30'));
		expect((await open(svg, flags('--hy --no-orient'))).svg).toBe(
			(await open(CAFFEINE, flags('--config paton --hy --no-orient'))).svg
		);
	});
});

describe('what a figure holds', () => {
	test('all the frames and modes of a small file', async () => {
		const [first, ts] = [await open(OPT), await open(TS)];
		expect((await open(first.svg, { molFrame: 3 })).svg).toBe((await open(OPT, { molFrame: 3 })).svg);
		expect((await open(ts.svg)).data.vibrations.mode(5)).toEqual(ts.data.vibrations.mode(5));
	});

	test('only the frames that it uses of a large one', async () => {
		const { svg, embedded } = await open(repeated(OPT, 100), { molFrame: 700 });
		expect(Object.keys(JSON.parse(textOf(embedded)).inputs[0].data.frames)).toEqual(['700']);
		await expect(open(svg, { molFrame: 2 }, {}, 'f.svg')).rejects.toThrow('f.svg: frame 2 was not saved');
	});

	test('the mode and the frames that an animation plays', async () => {
		const { data } = await open(repeated(OPT, 10));
		const vibrations = { frame: 9, frequencies: Array(99).fill(50), mode: () => new Float64Array(99) };
		const { frames, modes } = await keptOf({ ...data, vibrations }, [{ mode: 6 }]);
		expect([[...frames.keys()], [...modes.keys()]]).toEqual([[0, 9], [6]]);
		expect((await keptOf(data, [{ isPlayed: true }])).frames.size).toBe(150);
	});

	test('no path, from a name, a setting or a title', async () => {
		const titled = CAFFEINE.replace(/\n.*\n/, '\nfrom C:\\Users\\private folder\\a.xyz\n');
		const ref = '/home/private/ref.xyz';
		const { embedded } = await open(titled, { ref }, { [ref]: titled }, '/private/own.xyz');
		expect(embedded).toMatch(/^molpress1\.[\w-]+$/);
		expect(textOf(embedded)).not.toMatch(/private|own\.xyz/);
		expect(JSON.parse(textOf(embedded)).settings).toEqual({ ref: 'ref.xyz' });
	});

	test('nothing with --no-embed', async () => {
		const { svg } = await open(CAFFEINE, flags('--no-embed'));
		await expect(open(svg, {}, {}, 'f.svg')).rejects.toThrow('f.svg: this picture holds no structure');
	});
});

describe('finding it again', () => {
	const word = 'molpress1.abc-_DEF';

	test.each([
		`<?xml version="1.0"?>\n<!-- <x> -->\n<svg:svg><ns1:figure\n id="a">\n molpress1.abc\n -_DEF </ns1:figure></svg:svg>`,
		`<svg><text>&lt;figure>molpress1.other</text><figure><![CDATA[${word}]]></figure></svg>`
	])('in an SVG that an editor saved again', async (svg) => expect(await findEmbedded(svg)).toBe(word));

	test('in a PNG whose text was compressed', async () => {
		const body = Buffer.concat([Buffer.from('zTXtmolpress\0\0'), deflateSync(word)]);
		const number = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
		const signature = Buffer.from('89504e470d0a1a0a', 'hex');
		expect(
			await findEmbedded(Buffer.concat([signature, number(body.length - 4), body, number(crc32(body))]))
		).toBe(word);
	});

	test('two figures in one picture are refused', async () => {
		await expect(findEmbedded(svgWith({}) + svgWith([]))).rejects.toThrow('joins 2 figures');
	});
});

describe('a figure from anyone', () => {
	test('may name no file that it does not hold', async () => {
		const json = JSON.parse(textOf((await open(CAFFEINE)).embedded));
		for (const key of ['ref', 'overlay_file', 'esp', 'nci_surf', 'panel_files']) {
			const svg = svgWith({ ...json, settings: { [key]: 'a.xyz' } });
			await expect(open(svg, {}, { 'a.xyz': CAFFEINE })).rejects.toThrow('which it does not hold');
		}
		const inputs = [{ name: '../a.cube', hash: '0'.repeat(64), size: 1 }];
		await expect(open(svgWith({ settings: {}, inputs }))).rejects.toThrow('file name');
	});

	test('has its unknown and invalid settings left out, and told', async () => {
		const { svg, embedded } = await open(CAFFEINE);
		const settings = { output: 'x.svg', atom_scale: -1 };
		const opened = await open(svgWith({ ...JSON.parse(textOf(embedded)), settings }));
		expect([opened.svg, opened.ignored.length]).toEqual([svg, 2]);
	});

	test('is refused if it is newer, changed, cut or huge', async () => {
		const { svg, embedded } = await open(CAFFEINE);
		await expect(open(svg.replace('molpress1.', 'molpress2.'))).rejects.toThrow('newer molpress');
		for (let at = 20; at < embedded.length - 1; at += 7) {
			const changed = embedded.slice(0, at) + (embedded[at] === 'A' ? 'B' : 'A') + embedded.slice(at + 1);
			for (const word of [changed, embedded.slice(0, at)])
				await expect(open(svg.replace(embedded, word))).rejects.toThrow('damaged');
		}
		await expect(open(svgWith(' '.repeat(65e6)))).rejects.toThrow('larger than 64 MB');
	});

	test('gives a figure or a proper error, whatever any field holds', async () => {
		const random = seededRandom(3);
		const pick = (items) => items[Math.floor(random() * items.length)];
		const junk = [
			null,
			-1,
			0,
			0.5,
			99,
			1e308,
			'x',
			true,
			[],
			{},
			[[]],
			[[0, 99]],
			{ toString: 1 },
			undefined
		];
		const texts = [];
		for (const [content, choices] of [[TS, { ts: true }], [fixtureText('everyday/partial-bonds.sdf')]])
			texts.push(textOf((await open(content, choices)).embedded));
		for (let run = 0; run < 600; run++) {
			const json = JSON.parse(pick(texts));
			let [parent, key] = [json, pick(['settings', 'inputs', 'inputs', 'inputs'])];
			while (typeof parent[key] === 'object' && Object.keys(parent[key]).length && random() < 0.9)
				[parent, key] = [parent[key], pick(Object.keys(parent[key]))];
			parent[key] = pick(junk);
			await open(svgWith(json)).catch((error) => {
				if (!(error instanceof UserError)) throw new Error(`run ${run}, ${key}`, { cause: error });
			});
		}
	});
});

describe('figures that version 1 saved', () => {
	test.each(['svg', 'png'])('the %s opens', async (type) => {
		const { loaded, choices, ignored } = await open(fixtureBytes(`documents/version-1.${type}`));
		expect(ignored).toEqual([]);
		expect(choices).toMatchObject({ config: 'paton', ts: true, canvasSize: 200 });
		expect([loaded.molecule.tsBonds.length, loaded.molecule.members[0].pairs.length]).toEqual([2, 6]);
		expect(loaded.frequencies[0]).toBeLessThan(0);
	});
});
