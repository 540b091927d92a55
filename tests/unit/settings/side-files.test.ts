import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
	readLabelFile,
	readPresetFile,
	readValuesFile,
	readVectorFile,
	sideReaderFor
} from '../../../src/lib/settings/side-files';
import { fixturePath } from '../../support/command';
import { fixtureText } from '../../support/molecules';

const read = (text) => sideReaderFor(text)(text, 'side.txt').choices;

test('labels: commas or spaces, quotes, headings and comments', () => {
	expect(
		read('atoms and kind\n# TS\n2,1,d\n1 22 d # forming\n3;"NBO: 0.4, or so"\n4 x @0.5,-1').labels
	).toEqual(['2 1 d', '1 22 d', '3 "NBO: 0.4, or so"', '4 x @0.5,-1']);
});

test.each([
	'1 -0.25\n3 1.5e-1',
	'atom,charge\n1,-0.25\n3,0.15\n,',
	'Atom;q\n1;-0,25\n3;0,15',
	'1 C : -0.25\n3 O : 1.5D-1',
	'"1"\t"-0,25"\n"3"\t"0,15"'
])('values: %j', (text) => {
	expect(read(text).cmap).toEqual({ 1: -0.25, 3: 0.15 });
});

test('vectors: a list or an object, with comments and trailing commas', () => {
	expect(
		read(
			'// forces\n{ "anchor": "center", "vectors": [{ "vector": [1, 0, 0], "origin": 2, "label": "a // b", },] }'
		).vector
	).toEqual([{ vector: [1, 0, 0], origin: 2, anchor: 'center', label: 'a // b' }]);
	expect(read('[{ "vector": [0, 0, 1], "color": "red" }]').vector).toEqual([
		{ vector: [0, 0, 1], origin: 'com', anchor: 'tail', color: '#ff0000' }
	]);
});

test("a preset takes xyzrender's keys and forms", () => {
	const text =
		'{ "_comment": "mine", "hide_bonds": true, "auto_hide_h": false, "gradient_strength": 2, "ts_color": null, "ts_dash": "1,2", "hull_colors": ["teal"], "bond_by_element": true }';
	expect(read(text)).toEqual({
		bonds: false,
		hy: 'all',
		atomGradientStrength: 2,
		tsDash: [1, 2],
		hullColors: ['#008080'],
		bondColorByElement: true
	});
});

test.each([
	[readPresetFile, '{\n"fog": true\n"padding": 2}', 'side.txt, line 3: '],
	[readLabelFile, '1 2 d\n1 2 3 d', 'side.txt, line 2: "1 2 3 d" needs 1 or 2 atoms'],
	[readValuesFile, '1 0.1\n2 0.2 0.3', 'side.txt, line 2: "2 0.2 0.3" is not an atom number and one value'],
	[readValuesFile, '0 0.1\n1 0.2', 'line 1: atoms count from 1'],
	[readValuesFile, '1 0.1\n1 0.2', 'line 2: atom 1 has a value already'],
	[readVectorFile, '[{ "vector": [1, 2] }]', 'side.txt: vector 1: "[1,2]" is not 3 numbers']
])('%#: a fault is named', (reader, text, message) => {
	expect(() => reader(text, 'side.txt')).toThrow(message);
});

test('a key that a region cannot have is a warning', () => {
	const { choices, warnings } = readPresetFile(
		'{ "regions": { "M": { "atom_scale": 4, "fog": false } } }',
		'a.json'
	);
	expect(choices.regions).toEqual({ M: { atom_scale: 4 } });
	expect(warnings).toEqual([expect.stringContaining('region "M": unknown key "fog"')]);
});

test('no structure passes for a side file', () => {
	const samples = readdirSync(fixturePath('formats'), { recursive: true }).filter((path) =>
		path.includes('/')
	);
	expect(samples.filter((path) => sideReaderFor(fixtureText(`formats/${path}`)))).toEqual([]);
	expect(
		[
			'6 0.0 0.0 0.0\n8 0.0 0.0 1.13',
			'1 C 0.0 0.0 0.0\n2 O 0.0 0.0 1.13',
			'6,0.0,0.0,0.0\n8,0.0,0.0,1.13'
		].filter(sideReaderFor)
	).toEqual([]);
});
