import { expect, test } from 'vitest';
import { readLabelFile, readValuesFile, sideReaderFor } from '../../../src/lib/settings/side-files';

test.each([
	'atom,element,x,y,z,charge\n1,C,0.0,0.1,0.2,-0.25\n3,O,1.0,1.1,1.2,0.15',
	'No.  Z  Mulliken\n1  6  -0.25\n3  8  0.15 # carbonyl',
	'# from NBO\n# atom; name; residue; q\n1; C alpha; 12; -0,25\n3; O; 12; 0,15\n;;;',
	'"atom","spin","Value"\n1,0.5,-0.25\n3,0.5,0.15',
	'atom\tx (Å)\ty (Å)\tz (Å)\tFukui index\n1\t0\t0\t0\t-0.25\n3\t1\t0\t0\t0.15',
	'1,C,ring,-0.25\n3,O,side chain,0.15',
	'1 -0.25 ring\n3 0.15 carbonyl'
])('the one column of values is found in %j', (text) => {
	expect(readValuesFile(text, 'q.csv').choices.cmap).toEqual({ 1: -0.25, 3: 0.15 });
});

test.each([
	['atom,charge,spin\n1,0.1,0.2', 'q.csv, line 2: it is unclear which column to colour by: "charge", "spin"'],
	['atom,charge,spin\n1,0,5', '"charge", "spin"'],
	['atom,x,y,z\n1,0.1,0.2,0.3', '"x", "y", "z"'],
	['1 C 0.1 0.2', 'colour by: 3, 4'],
	['atom,Z,q\n1,6,0.1\n2,0.2', 'line 3: "2,0.2" is not a full row'],
	['Z,x,y,z,q\n6,0,0,0,0.1\n8,0,0,1.1,-0.1', 'the first column is "Z"']
])('%j is not guessed at', (text, message) => {
	expect(() => readValuesFile(text, 'q.csv')).toThrow(message);
});

test('a dropped table is known by its heading', () => {
	expect(sideReaderFor('atom,Z,charge,spin\n1,6,0.1,0.2')).toBe(readValuesFile);
	expect(sideReaderFor('first,second,kind\n1,2,d')).toBe(readLabelFile);
	expect(sideReaderFor('atom,element,x,y,z,charge\n1,C,0.0,0.1,0.2,-0.25')).toBeUndefined();
});
