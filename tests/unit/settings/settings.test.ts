import { expect, test } from 'vitest';
import { parseFlags } from '../../../src/lib/settings/flags';
import { readPresetKeys, toPresetKeys } from '../../../src/lib/options/json';
import { parseQuery } from '../../../src/lib/settings/link';
import { PRESETS } from '../../../src/lib/settings/presets';
import { minimalChoices, resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTION_LIST, OPTIONS } from '../../../src/lib/settings/table';
import { flagIndex } from '../../../src/lib/settings/uses';

test('no two options share a flag', () => {
	const owners = new Set([...flagIndex(OPTIONS).values()].map(({ key }) => key));
	const shorts = OPTION_LIST.flatMap(([, option]) => option.short ?? []);
	expect(owners.size).toBe(OPTION_LIST.length);
	expect(new Set(shorts).size).toBe(shorts.length);
});

test.each(Object.entries(PRESETS))('the preset %s holds valid values', (_, preset) => {
	expect(readPresetKeys(OPTIONS, toPresetKeys(OPTIONS, preset))).toEqual({
		values: preset,
		unknown: [],
		invalid: []
	});
});

test.each([
	['--hy a.xyz', { hy: 'all' }, ['a.xyz']],
	['--hy 7 8 9 -G 1.8', { hy: '7,8,9', atomGradientStrength: 1.8 }, []],
	['-c -1 --view -30,0,-5 a.xyz', { charge: -1, view: [-30, 0, -5] }, ['a.xyz']],
	['-c-2 --zoom=2 --no-hy --no-bo', { charge: -2, zoom: 2, hy: 'none', bondOrders: false }, []],
	['--colors c silver --colors N #00f', { colors: { C: '#c0c0c0', N: '#0000ff' } }, []],
	['-l 1 2 d a.xyz -l 3 two words b.xyz', { labels: ['1 2 d', '3 two words'] }, ['a.xyz', 'b.xyz']],
	[
		'--hl 1-3 --hl O teal a.xyz --nci b.xyz',
		{ hl: ['1-3', 'O teal'], nci: [...OPTIONS.nci.type.bare] },
		['a.xyz', 'b.xyz']
	],
	[
		'--camera-axis -X --camera-pos 1 -2 3 --cmap-range -1 1',
		{ cameraAxis: '-X', cameraPos: [1, -2, 3], cmapRange: [-1, 1] },
		[]
	],
	['-k -- -a.xyz', { kekule: true }, ['-a.xyz']]
])('the command line %s', (line, values, operands) => {
	expect(parseFlags(OPTIONS, line.split(' '))).toEqual({ values, operands });
});

test('a flag that lacks its value does not swallow the next flag', () => {
	expect(() => parseFlags(OPTIONS, ['-B', '-t'])).toThrow('-B: needs a value');
});

test('a link keeps what is valid and names the rest', () => {
	const { choices, ignored } = parseQuery(
		'?config=paton&hy&atom-scale=2&fog=false&zoom=1e9&__proto__=1&colors=constructor+red'
	);
	expect(choices).toEqual({ config: 'paton', hy: 'all', atomScale: 2, fog: false });
	expect(ignored).toHaveLength(3);
});

test('choices override the preset, and those equal to it are dropped', () => {
	expect(resolveSettings({ config: 'paton', colors: { O: '#000000' } }).colors).toMatchObject({
		C: '#d9d9d9',
		O: '#000000'
	});
	expect(minimalChoices({ config: 'paton', atomStrokeWidth: 3, bondOrders: true, fog: true })).toEqual({
		config: 'paton',
		bondOrders: true
	});
});
