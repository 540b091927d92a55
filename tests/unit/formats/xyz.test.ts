import { expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';
import { symbolOf } from '../../../src/lib/model/elements';
import { fixtureBytes, fixtureText } from '../../support/molecules';

const read = (content, name = 'a.xyz') => readDataset({ name, content });
const first = async (content) => (await read(content)).frame(0);

test.each([
	'bom.xyz',
	'utf16.xyz',
	'cr.xyz',
	'latin1-comment.xyz',
	'upper-case.XYZ',
	'decimal-commas.xyz',
	'blank-lines-around.xyz',
	'fortran-exponents.xyz',
	'no-comment-line.xyz',
	'crlf.sdf',
	'sdf-named.txt'
])('%s gives the same atoms as the plain file', async (name) => {
	const { elements, positions } = await first(fixtureBytes('everyday/tabs.xyz'));
	expect((await read(fixtureBytes(`everyday/${name}`), name)).frame(0)).toMatchObject({
		elements,
		positions
	});
});

test('a large file with Windows line ends and typographic signs is decoded in place to the same atoms', async () => {
	const frame = '2\r\ngéométrie — 1\r\nC\u00a00 0 −1.5\r\nO 0 0 0\r\n';
	const dataset = await readDataset({
		name: 'a',
		content: Buffer.from(frame.repeat(200_000)),
		isDisposable: true
	});
	expect(dataset.frameCount).toBe(200_000);
	expect(dataset.frame(199_999).positions).toEqual(Float64Array.of(0, 0, -1.5, 0, 0, 0));
});

test('labels may be numbers, tagged symbols or isotopes; dummies are dropped with a warning', async () => {
	const structure = await first('5\n\n6 0 0 0\ncl2 1 0 0\nX 5 5 5\nD 2 0 0\nXe 3 0 0');
	expect([...structure.elements]).toEqual([6, 17, 1, 54]);
	expect([...structure.isotopes]).toEqual([0, 0, 2, 0]);
	expect(structure.warnings).toHaveLength(1);
});

test('the comment may give the columns, the cell and the charge', async () => {
	const structure = await first(
		'1\nProperties=forces:R:3:pos:R:3:species:S:1 Lattice="4 0 0 0 5 0 0 0 6" charge=-1 mult=2\n9 9 9 1 2 3 O'
	);
	expect(structure).toMatchObject({ charge: -1, multiplicity: 2, positions: Float64Array.of(1, 2, 3) });
	expect(structure.cell[1]).toEqual([0, 5, 0]);
	expect((await first('1\nLattice="4 0 0 0 5 0 0 0 6" pbc="F F F"\nO 0 0 0')).cell).toBeUndefined();
});

test('a trajectory that is cut off keeps its whole frames, and says so', async () => {
	const lines = fixtureText('ibuprofen-opt.xyz').split('\n');
	const dataset = await read(lines.slice(0, 2 * 35 + 10).join('\n'));
	expect(dataset.frameCount).toBe(2);
	expect(dataset.warnings[0]).toContain('8 of its 33 atoms');
});

test.each([
	['3\n\nO 0 0 0\nH 1 0 0\n', 'line 4: the file ends after 2 of its 3 atoms'],
	['1\n\nO 0 0 0\nH 1 0 0\n', 'line 4: there are more atoms than the 1'],
	['2\n\nO 0 0 0\nH 1 0\n', 'line 4: the z coordinate is missing'],
	['1\n\nO 0 0x1 0\n', 'line 3: the y coordinate is "0x1"'],
	['1\n\nO 0 1e999 0\n', 'line 3: the y coordinate'],
	['2000000000\n\nC 0 0 0\n', 'line 1: 2000000000 atoms are claimed'],
	[' \n', 'the file is empty']
])('%j is refused', async (text, message) => {
	await expect(first(text)).rejects.toThrow(message);
});

const symbols = ({ elements }) => Array.from(elements, symbolOf).join(' ');
const hydroxyl = (comment) => `2\n${comment}\nO 0 0 0\nH 0.97 0 0\n`;

test.each([
	['charge 0 multiplicity 2', 0, 2],
	['molecule "OH-" set "W4-17" charge -1 multiplicity 1', -1, 1],
	['Charge = 1 Multiplicity = 3', 1, 3],
	['{"charge": -1, "mult": 1}', -1, 1],
	['--chrg 1 --uhf 2', 1, 3],
	['charge/mult: 1 3', 1, 3],
	['total charge 1+, 2 unpaired electrons', 1, 3],
	['q=-1 S=0', -1, 1],
	['CSD_code = ABC | q = 0 | S = 1/2 | MND = 1', 0, 2],
	['charge=0 spin=2', 0, 2],
	['charge=0 spin=1', 0, 2],
	['charge=1 spin=2', 1, 3],
	['Q=1 M=3', 1, 3],
	['0 2', 0, 2],
	['-1,1', -1, 1],
	['hydroxide -1 1', -1, 1],
	['+1 3 B3LYP/6-31G*', 1, 3],
	['quartet OH', undefined, 4],
	['triplet cation', undefined, 3],
	['0 1', undefined, undefined],
	['frame 1 1', undefined, undefined],
	['12 1', undefined, undefined],
	['1 1 1', undefined, undefined],
	['-75.1 2', undefined, undefined],
	['UHF 6-31G, uhf/3-21G', undefined, undefined],
	['singlet-triplet gap', undefined, undefined],
	['s=0.5 q=0.25 S=43.9 charge=0.4', undefined, undefined],
	['Properties=species:S:1:pos:R:3 point_charge=1', undefined, undefined]
])('the comment %j gives the charge %s and the multiplicity %s', async (comment, ...expected) => {
	const { charge, multiplicity } = await first(hydroxyl(comment));
	expect([charge, multiplicity]).toEqual(expected);
});

test.each([
	['O2 S=1', 3],
	['Properties=species:S:1:pos:R:3', undefined],
	['O=1 S=1', undefined],
	['G-quartet', undefined]
])('for an even count of electrons, %j gives the multiplicity %s', async (comment, multiplicity) => {
	expect((await first(`2\n${comment}\nO 0 0 0\nS 1.5 0 0`)).multiplicity).toBe(multiplicity);
});

test('a pair of numbers that changes from frame to frame counts the frames', async () => {
	const chargeOf = async (...comments) => (await first(comments.map(hydroxyl).join(''))).charge;
	expect([await chargeOf('1 1', '2 2'), await chargeOf('1 1', '1 1')]).toEqual([undefined, 1]);
});

test.each([
	[' i =        3, time =        1.500, E =       -16.4012345678', -16.4012345678],
	['        -4.42811234', -4.42811234],
	['Properties=species:S:1:pos:R:3 free_energy=-1.0 energy=-27.211386246', -1],
	['E = -75.7 Eh', -75.7],
	['energy: -54.422772492 eV', -2],
	['Energy: -47.1', undefined],
	['-12.5', undefined],
	['relative energy 0.25 eV', undefined]
])('the comment %j gives the energy %s', async (comment, energy) => {
	expect((await read(hydroxyl(comment))).energies).toEqual(energy && [expect.closeTo(energy, 8)]);
});

test('names of a force field are read by their neighbours, and its virtual sites left out', async () => {
	const rows =
		'OW 0 0 0\nHW1 0.96 0 0\nHO -0.24 0.93 0\nMW 0.1 0.1 0\nCh 3 3 3\nCT 5 0 0\nCA 6.5 0 0\nNA 9 9 9\nW 0 9 9';
	expect(symbols(await first(`9\n\n${rows}`))).toBe('O H H C C Na W');
	expect(symbols(await first('2\n\nCR 0 0 0\nO 1.6 0 0'))).toBe('Cr O');
	await expect(first('2\n\nO 0 0 0\nQz 1 0 0')).rejects.toThrow('line 4: "Qz" is not an element');
});

test("Mathematica's exponents", async () => {
	expect((await first('1\n\nC 2.1*^-6 0. 0')).positions[0]).toBe(2.1e-6);
});

test.each([
	['1\nLattice="3 0 0 0 4 0 0 0 5" pbc="T T F"\nC 0 0 0', [3, 4, 5], [true, true, false]],
	['1\nLattice="0 0 0 0 0 0 0 0 5"\nC 0 0 0', [0, 0, 5], [false, false, true]],
	['1\nLattice="3 4 5"\nC 0 0 0', [3, 4, 5], undefined],
	['1\n\nC 0 0 0\nVEC1 3 0 0\nVEC3 0 0 5\n1\n\nC 0 0 1\nVEC1 3 0 0', [3, 0, 5], [true, false, true]],
	['2\n\nC 0 0 0\nTv 3 0 0', [3, 0, 0], [true, false, false]]
])('%j has its lattice', async (text, diagonal, periodic) => {
	const dataset = await read(text);
	const structure = dataset.frame(0);
	expect([structure.cell.map((row, k) => row[k]), structure.periodic]).toEqual([diagonal, periodic]);
	expect([structure.elements.length, dataset.warnings]).toEqual([1, []]);
});
