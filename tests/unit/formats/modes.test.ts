import { describe, expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';
import { symmetricEigen } from '../../../src/lib/math/symmetric-eigen';
import { distance, pointAt } from '../../../src/lib/math/vec3';
import { fixtureText } from '../../support/molecules';
import { seededRandom } from '../../support/random';

const read = (content) => readDataset({ name: 'test', content });
const [FCHK, MOLDEN, HESS] = ['fchk', 'molden', 'orca-hess'].map((format) =>
	fixtureText(`formats/${format}/planar-ammonia.${format.replace('orca-', '')}`)
);
/** As xtb prints them for the same Hessian. */
const FREQUENCIES = [-988.07, 1454.76, 1455.02, 3651.09, 3762.58, 3762.69];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const firstBond = ({ positions }) => distance(pointAt(positions, 0), pointAt(positions, 1));
const fchkArray = (name, values, type = 'R') =>
	`${name.padEnd(43)}${type}   N= ${values.length}\n${values.join(' ')}\n`;

test.each([
	['an fchk with only force constants', FCHK],
	['a Molden file with its modes in other axes', MOLDEN],
	['an ORCA Hessian', HESS]
])('planar ammonia inverts in %s', async (_, text) => {
	const { vibrations, frame, frameCount, energies, warnings } = await read(text);
	expect([vibrations.frame, warnings]).toEqual([frameCount - 1, []]);
	expect(vibrations.frequencies).toEqual(near(FREQUENCIES, 0));
	expect(firstBond(frame(vibrations.frame))).toBeCloseTo(0.99, 5);
	expect(energies.at(-1)).toBeCloseTo(-4.416487, 5);
	const mode = [...vibrations.mode(0)].map((value, _, all) => value * Math.sign(all[5]));
	expect(mode).toEqual(near([0, 0, -0.124, 0, 0, 0.573, 0, 0, 0.573, 0, 0, 0.573], 2));
});

test.each([FCHK, MOLDEN])('the steps of optimisation %# are frames with energies', async (text) => {
	const { frame, defaultFrame, energies } = await read(text);
	expect([defaultFrame, energies]).toEqual([1, near([-4.406487, -4.416487], 5)]);
	expect(firstBond(frame(0))).toBeCloseTo(1.05 * 0.99, 5);
});

describe('fchk', () => {
	const DIATOMIC = `H2\nFreq RHF STO-3G\n${fchkArray('Atomic numbers', [1, 1], 'I')}${fchkArray('Current cartesian coordinates', [0, 0, 0, 0, 0, 1.4])}Total Energy  R  -1.1\n`;

	test('a linear molecule has 3N − 5 modes', async () => {
		const triangle = Object.assign(Array(21).fill(0), { 5: 0.4, 17: -0.4, 20: 0.4 });
		const { vibrations } = await read(DIATOMIC + fchkArray('Cartesian Force Constants', triangle));
		expect(vibrations.frequencies).toEqual(near([5140.487 * Math.sqrt(0.4 / 0.504)], 0));
	});

	test('stored modes are read', async () => {
		const stored = `Number of Normal Modes  I  1\n${fchkArray('Vib-E2', [4400, 1, 2])}${fchkArray('Vib-Modes', [0, 0, 2, 0, 0, -2])}`;
		const { vibrations } = await read(DIATOMIC + stored);
		expect([...vibrations.frequencies, vibrations.mode(0)[5]]).toEqual(near([4400, -Math.SQRT1_2], 6));
	});

	test("an optimisation's force constants give no frequencies", async () => {
		expect((await read(FCHK.replace('Freq', 'FOpt'))).vibrations).toBeUndefined();
	});

	test('the steps of an earlier job at another level are no frames', async () => {
		expect((await read(FCHK.replace(/(Total Energy +R +)-4/, '$1-5'))).frameCount).toBe(1);
	});

	test('an IRC runs along its coordinate', async () => {
		const path = [
			'IRC Num results per geometry  I  2\nIRC Num geometry variables  I  6\n',
			fchkArray('IRC point       1 Results for each geome', [-1, 0, -1.2, 0.1, -1.1, -0.1]),
			fchkArray(
				'IRC point       1 Geometries',
				[1.5, 1.6, 1.4].flatMap((z) => [0, 0, 0, 0, 0, z])
			),
			fchkArray('IRC Number of geometries', [3], 'I')
		];
		expect((await read(DIATOMIC + path.join(''))).energies).toEqual(near([-1.1, -1, -1.2], 9));
	});
});

describe('Molden', () => {
	const withFrequencies = (list) =>
		read(`[Molden Format]\n[FREQ]\n${list.join('\n')}\n[FR-COORD]\nH 0 0 0\nH 0 0 1.4\n`);

	test.each([
		[[0, 0, 0, 0, 0, 4400], 4400],
		[[-12, 3, 5, 8, 20, 4400], 4400],
		[['900.0i'], -900]
	])('%j holds one vibration', async (list, frequency) => {
		expect((await withFrequencies(list)).vibrations.frequencies).toEqual([frequency]);
	});

	test('modes of another geometry get their own frame', async () => {
		const { vibrations, frame, frameCount } = await read(MOLDEN.replace(/(\[FR-COORD\]\nN +)0.0/, '$10.5'));
		expect([frameCount, vibrations.frame, frame(2).positions[0]]).toEqual([3, 2, expect.closeTo(0.2646, 3)]);
	});

	test('a last geometry that is cut off is left out', async () => {
		const { frameCount, warnings } = await read(MOLDEN.replace(/H .*\n\[FREQ[^]*/, ''));
		expect([frameCount, warnings]).toEqual([2, [expect.stringContaining('incomplete')]]);
	});
});

test.each([
	[MOLDEN.slice(0, -20), /vibration 6 is cut off/],
	[HESS.replace(/^ +7 +\S+ +\S+ +\S+ +\S+ +\S+\n/m, ''), /line \d+: the modes lack a row/]
])('damaged modes %# cost a warning', async (text, reason) => {
	const { vibrations, frame, warnings } = await read(text);
	expect([vibrations, frame(0).elements.length, warnings]).toEqual([
		undefined,
		4,
		[expect.stringMatching(reason)]
	]);
});

test("an ORCA Hessian's multiplicity is read", async () => {
	expect((await read(HESS.replace('$multiplicity\n  1', '$multiplicity\n  3'))).frame(0).multiplicity).toBe(
		3
	);
});

test.each([1, 2, 7, 30])('the eigenvectors of a symmetric matrix of %i rows rebuild it', (size) => {
	const random = seededRandom(size);
	const matrix = Array.from({ length: size }, () => new Float64Array(size));
	for (let i = 0; i < size; i++)
		for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = random() < 0.3 ? 0 : random() - 0.5;
	const { values, vectors } = symmetricEigen(matrix, true);
	const entry = (i, j) => vectors.reduce((sum, vector, k) => sum + values[k] * vector[i] * vector[j], 0);
	matrix.forEach((row, i) => expect([...row].map((_, j) => entry(i, j))).toEqual(near([...row], 12)));
	expect(symmetricEigen(matrix, false).values).toEqual(values);
});
