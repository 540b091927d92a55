import { expect, test } from 'vitest';
import { parsePymovis } from '../../../src/lib/settings/pymovis';
import { isCommandLine } from '../../../src/lib/settings/command-lines';
import { readCommandLine } from '../../../src/lib/settings/pasted-command';

const parse = (line) => parsePymovis(line.split(' '));

test('a line gives a transparent figure in perspective', () => {
	expect(parse('water.fchk HOMO --camera_axis x -i 0.03').choices).toEqual({
		perspective: 30,
		transparent: true,
		hy: 'all',
		mo: 'HOMO',
		cameraAxis: 'X',
		iso: 0.03
	});
	expect(parse('a.cube -t False').choices).toMatchObject({ mo: 'auto', transparent: false });
});

test('orbitals count from 0, and keep their typed names', () => {
	expect(parse('a.fchk 0 lumo+1 -i=0.1 HOMO-2').orbitals).toEqual([
		{ name: '0', mo: '1' },
		{ name: 'lumo+1', mo: 'LUMO+1' },
		{ name: 'HOMO-2', mo: 'HOMO-2' }
	]);
});

test('atoms count from 0, but a vector stays as it is', () => {
	const { choices } = parse(
		'a.fchk --camera_focal_atoms 0 2 --camera_axis_atoms 1 0 --camera_axis_reference 0 2 --camera_up_atoms 0 1 3 --camera_up_reference 0 -1 0'
	);
	expect(choices).toMatchObject({
		cameraFocalAtoms: '1,3',
		cameraAxisAtoms: ['2', '1'],
		cameraAxisReference: ['1', '3'],
		cameraUpAtoms: ['1', '2', '4'],
		cameraUpReference: ['0', '-1', '0']
	});
});

test('points are in bohr', () => {
	expect(parse('a.fchk -cp 10 -10 0 -cf 0 0 1 -cu 0 -1 0 HOMO').choices).toMatchObject({
		cameraPos: [5.291772, -5.291772, 0],
		cameraFocal: [0, 0, 0.529177],
		cameraUp: [0, -1, 0],
		mo: 'HOMO'
	});
});

test('an output without a type is a PNG', () => {
	expect(parse('a.fchk 1 2 3 --out a b_0.05 c.svg').outputs).toEqual(['a.png', 'b_0.05.png', 'c.svg']);
});

test('--without_mo beats an orbital, and says so', () => {
	expect(parse('a.fchk -womo')).toMatchObject({ choices: { mo: 'none' }, warnings: [] });
	expect(parse('a.fchk HOMO -womo')).toMatchObject({
		orbitals: [{ name: 'HOMO', mo: 'none' }],
		warnings: [expect.stringContaining('no orbital')]
	});
});

test.each([
	['-i 0.05', 'needs a file'],
	['a.fchk SOMO', 'is not an orbital'],
	['a.fchk -1', 'is not an orbital'],
	['a.fchk HOMO LUMO -o one.png', 'one name for each orbital'],
	['a.fchk --camera-axis X', 'did you mean --camera_axis?'],
	['a.fchk -cp 1 2', 'takes X Y Z'],
	['a.fchk -t maybe', 'neither true nor false'],
	['a.fchk --camera_up_atoms 0 -1', '--camera_up_atoms:'],
	['a.fchk --camera_up_reference 0 1', 'needs --camera_up_atoms'],
	['a.fchk -b 6-31G', 'read from the file']
])('%s is refused', (line, message) => expect(() => parse(line)).toThrow(message));

test('a pasted line may have a prompt, quotes, comments and continuations', () => {
	expect(readCommandLine('# frontier\n$ pymovis "my water.fchk" LUMO \\\n  -ca Z # top\n')).toMatchObject({
		file: 'my water.fchk',
		choices: { mo: 'LUMO', cameraAxis: 'Z' }
	});
	expect(() => readCommandLine('pymovis a.fchk\npymovis b.fchk')).toThrow('one at a time');
	expect(isCommandLine('pymovis test\n1\nH 0 0 0')).toBe(false);
	expect(isCommandLine('')).toBe(false);
});
