// One case for each kind of fault that `npm run fuzz` found. The long inputs once took minutes.
import { describe, expect, test } from 'vitest';
import { BoxGrid } from '../../src/lib/math/box-grid';
import { UserError } from '../../src/lib/model/errors';
import { parseFlags } from '../../src/lib/settings/flags';
import { readPresetKeys } from '../../src/lib/options/json';
import { parseQuery, toQuery } from '../../src/lib/settings/link';
import { readPresetFile, readVectorFile, sideReaderFor } from '../../src/lib/settings/side-files';
import { OPTION_LIST, OPTIONS } from '../../src/lib/settings/table';
import { loadContent } from '../support/molecules';

const WATER = '3\n\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\n';
const long = (piece) => piece.repeat(300_000);

describe('a long run of one character is searched once', () => {
	test.each(['\n', '\r'])('%j after a structure', async (piece) => {
		expect(sideReaderFor(WATER + long(piece))).toBeUndefined();
		expect((await loadContent(WATER + long(piece))).molecule.bonds).toHaveLength(2);
	});

	test.each([`1\n\nO 0 0 ${long('1')}x`, `molecule${long(' ')}!`, `a\nb\nc\n${long('1')}`])(
		'%#: in a file',
		(text) => expect(loadContent(text)).rejects.toThrow(UserError)
	);

	test.each(['/* ', '"\\'])('%j in a preset', (piece) => {
		expect(() => readPresetFile(`{${long(piece)}`, 'a.json')).toThrow('a.json');
	});
});

describe('hostile JSON', () => {
	const nested = `${'['.repeat(50_000)}${']'.repeat(50_000)}`;

	test.each(['{"toString":0}', '[{"valueOf":0}]', '{"__proto__":{"a":1}}', nested])(
		'%#: no option takes it',
		(json) => {
			const value = JSON.parse(json);
			for (const [key, option] of OPTION_LIST.slice(0, json === nested ? 5 : undefined)) {
				const { values, invalid } = readPresetKeys({ some: option }, { some: value });
				expect([values, invalid.length], key).toEqual([{}, 1]);
			}
			expect(() => readVectorFile(`[{"vector":[1,0,0],"label":${json}}]`, 'a.json')).toThrow(UserError);
			expect(parseQuery(`vector=[{"vector":${json}}]&region=1+{"colors":${json}}`).ignored).toHaveLength(2);
		}
	);

	test('an object is no file name', () => {
		expect(readPresetKeys(OPTIONS, { esp: { a: 1 } }).values).toEqual({});
	});

	test('half a surrogate pair still makes a link', () => {
		const { choices } = readPresetFile('{"cbar_title":"a\\ud800"}', 'a.json');
		expect(parseQuery(toQuery(choices)).choices).toEqual({ cbarTitle: 'a\ufffd' });
	});
});

describe('a link is bounded', () => {
	test.each(['x&', 'zoom=x&'])('in its messages about %j', (piece) => {
		const { choices, ignored } = parseQuery(`no-fog&${piece.repeat(5000)}`);
		expect([choices, ignored.length]).toEqual([{ fog: false }, 21]);
	});

	test.each([
		`hull=${'all+'.repeat(201)}`,
		`bond=${'1-2,'.repeat(10_001)}`,
		`vector=${JSON.stringify(Array(201).fill({ vector: [1, 0, 0] }))}`
	])('%#: in the entries of a list', (query) => {
		expect(parseQuery(query)).toMatchObject({ choices: {}, ignored: [expect.stringContaining('more than')] });
	});
});

test('a vast box is found, and finds, without a cell for each part of it', () => {
	const grid = new BoxGrid(1);
	const square = (left, side) => ({ left, right: left + side, top: left, bottom: left + side });
	grid.insert(square(0, 1e6), 'vast');
	grid.insert(square(-5, 1), 'small');
	expect([square(7, 1), square(-5, 1), square(-1e6, 2e6)].map((box) => [...grid.near(box)])).toEqual([
		['vast'],
		['small'],
		['vast', 'small']
	]);
});

describe('an impossible structure', () => {
	const pair = (fields) =>
		JSON.stringify({
			snapshot: 1,
			format: 'xyz',
			frameCount: 1,
			warnings: [],
			frames: { 0: { elements: [6, 6], positions: [0, 0, 0, 1.5, 0, 0], ...fields } }
		});

	test('a bond that is listed many times counts once', async () => {
		const bonds = Array.from({ length: 100 }, (_, k) => (k % 2 ? [0, 1] : [1, 0]));
		expect((await loadContent(pair({ bonds }))).molecule.bonds).toHaveLength(1);
	});

	test('a heap of atoms and a bond of order 1000 are refused', async () => {
		await expect(loadContent(`400\n\n${'C 0 0 0\n'.repeat(400)}`)).rejects.toThrow(
			'test: more than 40 atoms lie'
		);
		await expect(loadContent(pair({ bonds: [[0, 1, 1000]] }))).rejects.toThrow('1-2 has an impossible order');
	});

	test('messages stay short and few, and name no NaN', async () => {
		const { warnings } = await loadContent(pair({ warnings: Array(100).fill('x'.repeat(5000)) }));
		expect(warnings.join('').length).toBeLessThan(30_000);
		expect(() => parseFlags(OPTIONS, [`--${long('x')}`])).toThrow(/^unknown option .{1,600}\?$/);
		await expect(
			loadContent('acell 3*1e308 rprim 9 0 0 0 9 0 0 0 9 natom 1 znucl 6 xred 0 0 0')
		).rejects.toThrow(/^(?!.*NaN)/);
	});

	test('a paper-thin cell is not searched for pores', async () => {
		const cell = [
			[1e6, 0, 0],
			[0, 1e6, 0],
			[0, 0, 1e-9]
		];
		await expect(loadContent(pair({ cell }), { pore: true })).rejects.toThrow('too thin');
	});
});

test.each([
	['acell 3*10 natom 1999999 ntypat 1 znucl 6 typat *1 xred *0', 'natom'],
	[
		'&FORCE_EVAL\n&SUBSYS\n&CELL\nABC 3 3 3\nMULTIPLE_UNIT_CELL 99 99 99\n&END\n&TOPOLOGY\nMULTIPLE_UNIT_CELL 99 99 99\n&END\n&COORD\nC 0 0 0\n&END\n&END\n&END',
		'more than 100000 atoms'
	],
	[`${'[H].'.repeat(3000)}C`, 'more hydrogens']
])('%#: a short file cannot ask for a vast structure', (text, message) =>
	expect(loadContent(text)).rejects.toThrow(message)
);
