import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadFigure } from '../../../src/lib/pipeline/load';
import { findLevel } from '../../../src/lib/pipeline/surfaces/orbitals';
import { defaultCaptions } from '../../../src/lib/pipeline/panels/captions';
import { readDataset } from '../../../src/lib/formats/read';
import { BOHR } from '../../../src/lib/model/units';
import { monomialsOf, orbitalAt, overMonomials } from '../../../src/lib/model/wavefunction';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { fixturePath } from '../../support/command';
import { fixtureBytes, fixtureText } from '../../support/molecules';

const read = (content, name = 'test') => readDataset({ name, content });
const readFixture = (path) => read(fixtureBytes(`formats/${path}`));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const dot = (one, other) => one.reduce((total, value, k) => total + value * other[k], 0);
const WATER = fixtureText('formats/fchk/water.fchk');
const HYDROGEN = fixtureText('formats/molden/hydrogen.molden');
const POINT = [0.3, -0.5, 0.7];
const NOT_ORTHONORMAL = expect.stringContaining('not orthonormal');

function valueAt(wavefunction, index, point = POINT, spin = 'alpha') {
	const factors = overMonomials(wavefunction.shells, orbitalAt(wavefunction, wavefunction[spin], index));
	const terms = wavefunction.shells.flatMap(({ center, l, exponents, coefficients }) => {
		const [x, y, z] = point.map((value, axis) => value - center[axis]);
		const radial = dot(
			coefficients,
			exponents.map((exponent) => Math.exp(-exponent * (x * x + y * y + z * z)))
		);
		return monomialsOf(l).map(([a, b, c]) => radial * x ** a * y ** b * z ** c);
	});
	return dot(terms, factors);
}

async function expectNoOrbitals(text, reason, atomCount) {
	const dataset = await read(text);
	const asked = async () => loadFigure(dataset, resolveSettings({ mo: 'HOMO' }));
	expect(dataset.frame(0).elements).toHaveLength(atomCount);
	expect(dataset.warnings).toEqual([expect.stringMatching(/^The orbitals were left out/)]);
	expect(dataset.warnings[0]).toMatch(reason);
	await expect(asked()).rejects.toThrow(reason);
}

describe('fchk', () => {
	test('a closed shell has one set of orbitals', async () => {
		const { wavefunction, frame, warnings } = await read(WATER);
		expect(frame(0)).toMatchObject({ elements: Uint8Array.of(8, 1, 1), charge: 0, multiplicity: 1 });
		expect(frame(0).positions[4]).toBeCloseTo(-1.43042881 * BOHR, 8);
		expect([wavefunction.basisSize, sum(wavefunction.beta.occupations), warnings]).toEqual([24, 5, []]);
		expect(wavefunction.beta.coefficients).toBe(wavefunction.alpha.coefficients);
		expect(wavefunction.alpha.energies[4]).toBeCloseTo(-0.493, 2);
	});

	test('a ghost atom keeps its functions, but is not in the structure', async () => {
		const { wavefunction, frame } = await read(WATER.replace(/(8.00000000e\+00 +)1/, '$10'));
		expect([...frame(0).elements]).toEqual([8, 1]);
		expect([wavefunction.basisSize, ...wavefunction.nuclei.map(({ charge }) => charge)]).toEqual([
			24, 8, 0, 1
		]);
	});

	test('a moved atom is noticed', async () => {
		expect((await read(WATER.replace('-1.43042881', '-1.53042881'))).warnings).toEqual([NOT_ORTHONORMAL]);
	});

	test.each([
		[WATER.slice(0, WATER.indexOf('Alpha MO') + 3000), /line \d+: "Alpha MO coefficients" claims 576 values/],
		[WATER.replace(/(basis functions +I +)24/, '$125'), /line 9: .* does not match the shells/],
		[WATER.replace(/(alpha electrons +I +)5/, '$150'), /line 7: .* is 50, but there are 24 orbitals/]
	])('fault %# costs the orbitals, and is named with its line', async (text, message) => {
		await expectNoOrbitals(text, message, 3);
	});

	test('two-component orbitals cost the orbitals', async () => {
		const doubled = WATER.replace(/(Alpha MO coefficients +R +N= +)576\n/, `$11152\n${'0.1 '.repeat(576)}`);
		await expectNoOrbitals(doubled, /complex or two-component/, 3);
	});

	test('a fault among the atoms is refused', () =>
		expect(read(WATER.replace('9.83249704e-01', '**************'))).rejects.toThrow(
			/line 17: .* is not a number/
		));

	test.each([
		['SP        RB3LYP TD-FC       6-31G(d)', { method: 'RB3LYP TD', basis: '6-31G(d)' }],
		['SP        RMP2-FC            Gen', { method: 'RMP2' }],
		['SP        R                  STO-3G', { basis: 'STO-3G' }]
	])('the energy, and the level of %j', async (job, level) => {
		const { energies, levelOfTheory } = await read(WATER.replace(/.*\n.*/, `water\n${job}`));
		expect([energies, levelOfTheory(0)]).toEqual([[expect.closeTo(-76.026799, 6)], level]);
	});

	test('translation vectors make a chain', async () => {
		const { frame } = await read(`${WATER}Translation vectors      R   N=  3\n 0.0 0.0 20.0\n`);
		expect([frame(0).cell[0][2], frame(0).periodic]).toEqual([20 * BOHR, [true, false, false]]);
	});

	test('occupations in place of energies make natural orbitals', async () => {
		const occupations = [2, 1.99, 1.98, 1.97, 1.96, 0.06, 0.04, ...Array(17).fill(0)];
		const text = WATER.replace(/(Alpha Orbital Energies.*\n)[^A-Z]+/, `$1${occupations.join(' ')}\n`);
		const { wavefunction } = await read(text);
		expect(findLevel(wavefunction, 'HOMO', 'alpha')).toMatchObject({
			number: 5,
			energy: NaN,
			electrons: 1.96
		});
		expect(sum(wavefunction.beta.occupations)).toBeCloseTo(5, 10);
	});
});

test('a radical is the same from fchk and from Molden', async () => {
	const both = await Promise.all(
		['fchk/allyl-radical.fchk.gz', 'molden/allyl-radical.molden.gz'].map(readFixture)
	);
	for (const { frame, warnings, wavefunction } of both) {
		expect([frame(0).charge, frame(0).multiplicity, warnings]).toEqual([0, 2, []]);
		expect([sum(wavefunction.alpha.occupations), sum(wavefunction.beta.occupations)]).toEqual([12, 11]);
	}
	for (const spin of ['alpha', 'beta']) {
		const [one, other] = both.map(({ wavefunction }) => Math.abs(valueAt(wavefunction, 10, POINT, spin)));
		expect(one).toBeCloseTo(other, 6);
	}
});

describe('Molden conventions', () => {
	// The expected orbitals are built by quadrature, with nothing from the reader.
	const CENTERS = [
		[0, 0, 0],
		[0.5, 0.8, -0.4]
	];
	const PRIMITIVES = [
		[1.1, 0.4],
		[0.6, 0.7]
	];
	const AXIS = Array.from({ length: 27 }, (_, k) => 0.4 * (k - 13));
	const GRID = [POINT, ...AXIS.flatMap((x) => AXIS.flatMap((y) => AXIS.map((z) => [x, y, z])))];
	const integral = (one, other) => (dot(one, other) - one[0] * other[0]) * 0.4 ** 3;
	const unit = (values) => {
		const norm = Math.sqrt(integral(values, values));
		return values.map((value) => value / norm);
	};
	const CARTESIAN_D = ['xx', 'yy', 'zz', 'xy', 'xz', 'yz'].map(
		([a, b]) =>
			(x, y, z) =>
				({ x, y, z })[a] * { x, y, z }[b]
	);
	const PURE_F = [
		(x, y, z) => z * (2 * z * z - 3 * x * x - 3 * y * y),
		(x, y, z) => x * (4 * z * z - x * x - y * y),
		(x, y, z) => y * (4 * z * z - x * x - y * y),
		(x, y, z) => z * (x * x - y * y),
		(x, y, z) => x * y * z,
		(x, y) => x * (x * x - 3 * y * y),
		(x, y) => y * (3 * x * x - y * y)
	];

	/** Each function's values, and orthonormal orbitals with their coefficients. */
	function solve(angulars) {
		const functions = CENTERS.flatMap((center) =>
			angulars.map((angular) => {
				const [tight, wide] = PRIMITIVES.map(([exponent]) =>
					unit(
						GRID.map((point) => {
							const offset = point.map((value, axis) => value - center[axis]);
							return angular(...offset) * Math.exp(-exponent * dot(offset, offset));
						})
					)
				);
				return unit(tight.map((value, k) => PRIMITIVES[0][1] * value + PRIMITIVES[1][1] * wide[k]));
			})
		);
		const orbitals = [];
		functions.forEach((values, index) => {
			let coefficients = functions.map((_, k) => Number(k === index));
			for (const earlier of orbitals) {
				const overlap = integral(values, earlier.values);
				values = values.map((value, k) => value - overlap * earlier.values[k]);
				coefficients = coefficients.map((value, k) => value - overlap * earlier.coefficients[k]);
			}
			const norm = Math.sqrt(integral(values, values));
			orbitals.push({ values: unit(values), coefficients: coefficients.map((value) => value / norm) });
		});
		return orbitals;
	}
	const ORBITALS = { d: solve(CARTESIAN_D), f: solve(PURE_F) };
	const ROOT = Math.sqrt(3);

	test.each([
		['the standard, Cartesian', 'd', '', false, [1, 1, 1, 1, 1, 1]],
		['the standard, pure', 'f', '[5D]', false, [1, 1, 1, 1, 1, 1, 1]],
		['Cartesian d beside pure f', 'd', '[7F]', false, [1, 1, 1, 1, 1, 1]],
		['pure shells without their flag', 'f', '', false, [1, 1, 1, 1, 1, 1, 1]],
		['ORCA', 'f', '[5D]\n[7F]', true, [1, 1, 1, 1, 1, -1, -1]],
		['Psi4 before 1.0', 'f', '[5d]', true, [1, 1, 1, 1, 1, 1, 1]],
		['Psi4 1.3', 'd', '', false, [1, 1, 1, 1 / ROOT, 1 / ROOT, 1 / ROOT]],
		['Turbomole', 'd', '', false, [ROOT, ROOT, ROOT, ROOT, ROOT, ROOT]],
		['CFOUR', 'd', '', false, [ROOT, ROOT, ROOT, 1, 1, 1]],
		['none', 'f', '[5D]', false, [1, -1, 1, 1, 1, 1, 1]]
	])('%s', async (writer, letter, flags, hasNorms, sizes) => {
		const power = 'spdf'.indexOf(letter) / 2 + 0.75;
		const primitives = PRIMITIVES.map(
			([exponent, factor]) => `${exponent} ${factor * (hasNorms ? exponent ** power : 1)}`
		);
		const text = [
			'[Molden Format]\n[Atoms] AU',
			...CENTERS.map((center, k) => `H ${k + 1} 1 ${center.join(' ')}`),
			'[GTO]',
			...CENTERS.flatMap((_, k) => [`${k + 1} 0\n${letter} 2 1.0`, ...primitives, '']),
			flags,
			'[MO]',
			...ORBITALS[letter].flatMap(({ coefficients }, index) => [
				`Ene= ${index}\nSpin= Alpha\nOccup= ${index ? 0 : 2}`,
				...coefficients.flatMap((value, k) => (value ? `${k + 1} ${value / sizes[k % sizes.length]}` : []))
			])
		].join('\n');
		const { wavefunction, warnings } = await read(text);
		expect(warnings).toEqual(writer === 'none' ? [NOT_ORTHONORMAL] : []);
		if (writer === 'none') return;
		expect(wavefunction.basisSize).toBe(2 * sizes.length);
		ORBITALS[letter].forEach(({ values }, k) => expect(valueAt(wavefunction, k)).toBeCloseTo(values[0], 4));
	});
});

describe('Molden', () => {
	const occupied = (first, second) =>
		HYDROGEN.replace('p= 0.0', `p= ${second}`).replace('p= 2.0', `p= ${first}`);
	const state = async (text) => {
		const { frame, wavefunction } = await read(text);
		const { alpha, beta } = wavefunction;
		return [frame(0).charge, frame(0).multiplicity, [...alpha.occupations], [...beta.occupations]];
	};

	test('scale factors, D exponents and Å', async () => {
		const { wavefunction, warnings } = await read(
			HYDROGEN.replace('AU', '(Angs)').replace('1.4\n', `${1.4 * BOHR}\n`)
		);
		expect(warnings).toEqual([]);
		expect(wavefunction.shells[0].exponents[0]).toBeCloseTo(3.42525, 4);
		expect(valueAt(wavefunction, 0, [0, 0, 0])).toBeCloseTo(0.4225, 2);
	});

	test('an output that holds a Molden file is still an output', async () => {
		const [name] = readdirSync(fixturePath('formats/qchem-output'));
		const output = fixtureText(`formats/qchem-output/${name}`);
		expect((await read(output + HYDROGEN)).format).toBe('qchem-output');
		expect((await read(`from my notes\n${HYDROGEN}`)).format).toBe('molden');
	});

	test('an sp shell is four functions', async () => {
		const { wavefunction, warnings } = await read(
			'[Molden Format]\n[Atoms] AU\nH 1 1 0 0 0\n[GTO]\n1 0\nsp 1 1.0\n0.5 1.0 1.0\n[MO]\nOccup= 1\n3 1.0\n'
		);
		expect([wavefunction.basisSize, warnings]).toEqual([4, []]);
		expect(valueAt(wavefunction, 0, [0, 1, 0])).toBeCloseTo(
			Math.PI ** -0.75 * Math.SQRT2 * Math.exp(-0.5),
			10
		);
	});

	test('occupations give the spins, charge and multiplicity', async () => {
		expect(await state(HYDROGEN)).toEqual([0, 1, [1, 0], [1, 0]]);
		expect(await state(occupied(1, 1))).toEqual([0, 3, [1, 1], [0, 0]]);
		expect(await state(occupied(1, 0))).toEqual([1, 2, [1, 0], [0, 0]]);
		expect(await state(occupied(1.9, 0.1))).toEqual([0, undefined, [0.95, 0.05], [0.95, 0.05]]);
		expect(await state(occupied(1, 0).replace('[GTO]', '[Molden Format]\n[GTO]'))).toEqual([
			0,
			1,
			[1, 0],
			[1, 0]
		]);
	});

	test('spins may alternate, or come as a second file', async () => {
		const alpha = occupied(1, 0);
		const alternating = alpha.replace(
			/Sym=[^]*?\n2 \S+\n/g,
			(orbital) => orbital + orbital.replace('Alpha', 'Beta')
		);
		for (const text of [alternating, alpha + alpha.replaceAll('Alpha', 'Beta')])
			expect(await state(text)).toEqual([0, 1, [1, 0], [1, 0]]);
	});

	test.each([
		['Na 2 11', '[Pseudo]\nNa 2 1\n'],
		['Na 2 11', '[core]\n2 : 10\n'],
		['Na 2 11', '[Nval]\nNa 1\n'],
		['Na 2 1', '']
	])('an ECP, by %j and %j', async (atom, section) => {
		const { frame, wavefunction, warnings } = await read(HYDROGEN.replace('H 2 1', atom) + section);
		expect([frame(0).elements[1], frame(0).charge, wavefunction.nuclei[1].charge, warnings]).toEqual([
			11,
			0,
			1,
			[]
		]);
	});

	test('a file that ends before its beta orbitals is not taken for a cation', async () => {
		const { frame, warnings } = await read(occupied(1, 1).replaceAll(/^H (\d) 1/gm, 'He $1 2'));
		expect([frame(0).charge, warnings]).toEqual([undefined, [expect.stringContaining('all alpha')]]);
	});

	test('an unstated core is not taken for a charge', async () => {
		const { frame, warnings } = await read(HYDROGEN.replace('H 2 1', 'Li 2 3').replaceAll('1.24', '1.2'));
		expect(frame(0).charge).toBeUndefined();
		expect(warnings).toContainEqual(expect.stringContaining('leaves out core electrons'));
	});

	test.each([
		HYDROGEN.slice(0, HYDROGEN.indexOf('[MO]')),
		'[Molden Format]\n[FREQ]\n4400\n[FR-COORD]\nH 0 0 0\nH 0 0 1.4\n',
		`[Molden Format]\n[GEOMETRIES] XYZ\n2\n\nH 0 0 0\nH 0 0 1\n2\n\nH 0 0 0\nH 0 0 ${1.4 * BOHR}\n`
	])('file %# without orbitals gives its structure', async (text) => {
		const { frame, defaultFrame, wavefunction } = await read(text);
		expect(wavefunction).toBeUndefined();
		expect(frame(defaultFrame).positions[5]).toBeCloseTo(1.4 * BOHR, 10);
	});

	test.each([
		['[GTO]', '[STO]', 'line 7: Slater orbitals'],
		['2 0\ns', '3 0\ns', 'line 14: there is no atom 3'],
		['2 0.548934', '3 0.548934', 'line 26: the basis set has no function 3'],
		['2 0.548934', '1 0.548934', 'line 26: basis function 1 is listed twice'],
		['2 0.548934', '2 ********', /line 26: .* is not a number/]
	])('%j as %j costs the orbitals', (from, to, message) =>
		expectNoOrbitals(HYDROGEN.replace(from, to), message, 2)
	);

	test('atoms with no unit are refused', () =>
		expect(read(HYDROGEN.replace(' AU', ''))).rejects.toThrow(
			'line 4: [Atoms] must be followed by Angs or AU'
		));

	test.each([
		['the occupation', 0.04, 1.96],
		['half of it', 0.02, 0.98],
		['minus it', -0.04, -1.96],
		['a running number', 3, 4],
		['zero', 0, 0]
	])('natural orbitals whose energy is %s are ranked and captioned by occupation', async (_, ...energies) => {
		const dataset = await read(occupied(0.04, 1.96).replace(/Ene=.*/g, () => `Ene= ${energies.shift()}`));
		const loaded = await loadFigure(dataset, resolveSettings({ mo: 'HOMO' }));
		expect(loaded.orbitals.alpha).toMatchObject([
			{ number: 2, label: 'HOMO', energy: NaN },
			{ number: 1, label: 'LUMO', energy: NaN }
		]);
		expect(defaultCaptions([{ ...loaded, source: { name: 'h2' } }])).toEqual(['HOMO (occ.\u00a01.960)']);
	});

	test('of two filled natural orbitals, the HOMO is the less occupied', async () => {
		const { wavefunction } = await read(occupied(1.9, 1.99).replace(/Ene=.*/g, 'Ene= 0.0'));
		expect(findLevel(wavefunction, 'HOMO', 'alpha').number).toBe(1);
	});

	test('true energies stay beside fractional occupations', async () => {
		const { wavefunction } = await read(occupied(1.96, 0.04));
		expect(findLevel(wavefunction, 'HOMO', 'alpha').energy).toBeCloseTo(-0.578, 2);
	});

	test("Q-Chem's one set with occupations of 1 is a closed shell", async () => {
		expect(await state(occupied(1, 0).replace(/Sym=.*/g, 'Sym=X'))).toEqual([0, 1, [1, 0], [1, 0]]);
	});

	test("NWChem's Cartesian d and f shells are orthonormal", async () => {
		const { wavefunction, warnings } = await readFixture('molden/nwchem-cartesian.molden.gz');
		expect([wavefunction.basisSize, warnings]).toEqual([23, []]);
	});

	test.each([
		['AOMix', HYDROGEN.replace('Molden', 'AOMix').replace(/^([12]) (-?\d\.\d+)$/gm, '  $1  $1 h  1 s  $2')],
		['Gabedit', HYDROGEN.replace('Molden Format]', 'Gabedit Format] Sphe').replace('GTO', 'Basis')]
	])('%s has the same orbitals', async (_, text) => {
		const [own, plain] = await Promise.all([read(text), read(HYDROGEN)]);
		expect([valueAt(own.wavefunction, 1), own.warnings]).toEqual([valueAt(plain.wavefunction, 1), []]);
	});

	test("AOMix's names give the order of f functions", async () => {
		const names = 'x3 y3 z3 x2y x2z y2x y2z z2x z2y xyz'.split(' ');
		const rows = names.map((name, k) => ` ${k + 1}  1 h  1 f${name}  ${Number(name === 'x2y')}`).join('\n');
		const { wavefunction } = await read(
			`[AOMix Format]\n[Atoms] AU\nh 1 1 0 0 0\n[GTO]\n1 0\nf 1 1.0\n1.0 1.0\n[MO]\nOccup= 1\n${rows}\n`
		);
		expect(valueAt(wavefunction, 0, [2, 1, 0]) / valueAt(wavefunction, 0, [1, 2, 0])).toBeCloseTo(2, 10);
	});

	test.each([
		['[Cell] AU\n20 0 0\n0 22 0\n0 0 24', 22 * BOHR],
		['[Cell]\n10 11 12 90 90 90', 11]
	])('%j is a cell', async (section, length) => {
		const { frame, warnings } = await read(`${HYDROGEN}${section}\n`);
		expect([frame(0).cell[1], warnings]).toEqual([[0, length, 0], []]);
	});

	test('a surface is refused on a frame that the orbitals do not belong to', async () => {
		const dataset = await read(`${HYDROGEN}[GEOMETRIES] XYZ\n2\n\nH 0 0 0\nH 0 0 1\n`);
		expect([dataset.frameCount, dataset.defaultFrame]).toEqual([2, 1]);
		await expect(loadFigure(dataset, resolveSettings({ mo: 'HOMO', molFrame: 0 }))).rejects.toThrow(
			'belong to frame 1'
		);
	});
});

describe('PySCF', () => {
	test('a checkpoint has the orbitals of the Molden file', async () => {
		const { format, frame, wavefunction, warnings } = await readFixture('pyscf-chk/hydrogen-cation.chk');
		expect([format, frame(0).charge, frame(0).multiplicity, warnings]).toEqual(['pyscf-chk', 1, 2, []]);
		expect([sum(wavefunction.alpha.occupations), sum(wavefunction.beta.occupations)]).toEqual([1, 0]);
		const expected = (await read(HYDROGEN)).wavefunction;
		for (const k of [0, 1])
			expect(valueAt(wavefunction, k, [0.2, 0, 0.1])).toBeCloseTo(valueAt(expected, k, [0.2, 0, 0.1]), 5);
	});

	test("Gaussian's binary checkpoint is answered with what to do", () =>
		expect(read(Uint8Array.of(1, 0, 0, 0, 7, 0, 0, 0), 'job.chk')).rejects.toThrow('formchk'));
});
