import { describe, expect, test } from 'vitest';
import { pointsOf } from '../../../src/lib/fields/sample-grid';
import { contactFields, reducedGradientAt } from '../../../src/lib/fields/reduced-gradient';
import { runTask } from '../../../src/lib/fields/tasks';
import { atPoint } from '../../../src/lib/fields/wavefunction/at-point';
import { cubeOf } from '../../../src/lib/pipeline/surfaces/export-cube';
import { readInput } from '../../../src/lib/pipeline/input';
import { findLevel } from '../../../src/lib/pipeline/surfaces/orbitals';
import { readDataset } from '../../../src/lib/formats/read';
import { pointAt } from '../../../src/lib/math/vec3';
import { BOHR } from '../../../src/lib/model/units';
import { monomialsOf, occupiedOrbitals, orbitalAt } from '../../../src/lib/model/wavefunction';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { fixtureBytes, loadContent, loadFixture } from '../../support/molecules';
import { seededRandom } from '../../support/random';

const read = (name) => readDataset({ name, content: fixtureBytes(`${name}.gz`) });
const WATER = 'wavefunctions/water.fchk.gz';
const meansOf = ({ molecule }) =>
	molecule.surface.lobes
		.map(({ values }) => values.reduce((a, b) => a + b) / values.length)
		.sort((a, b) => a - b);

describe.each([0, 1, 2, 3, 4, 5])('shells with l = %i', (l) => {
	const random = seededRandom(l + 1);
	const signed = () => 2 * random() - 1;
	const shellOf = (center, l) => ({
		center,
		l,
		exponents: [9, 1.3, 0.5],
		coefficients: [signed(), 1 + random(), 0.3],
		// Any polynomials, so that pure and Cartesian shells are both among the cases.
		functions: monomialsOf(l).map((_, __, all) => all.map(() => signed() / Math.sqrt(all.length)))
	});
	// The first two share their exponents, as in an SP shell. The last lies outside the grid.
	const shells = [shellOf([0.1, 0.2, -0.3], l), shellOf([0.1, 0.2, -0.3], 0), shellOf([-1.5, 1, 4.6], l)];
	const size = shells.reduce((sum, { functions }) => sum + functions.length, 0);
	const terms = [2, -0.5].map((weight) => ({
		weight,
		coefficients: Float64Array.from({ length: size }, signed)
	}));
	const sampleGrid = { origin: [-6, -3, -4], step: 0.55, counts: [21, 12, 14] };

	test.each([false, true])('on a grid agree with the plain values to 1e-5 (squared: %s)', (isSquared) => {
		const sum = { shells, terms: isSquared ? terms : terms.slice(0, 1), isSquared };
		const [values, points] = [runTask({ kind: 'orbitals', sum, sampleGrid }), pointsOf(sampleGrid)];
		expect(Math.max(...values.map(Math.abs))).toBeGreaterThan(0.01);
		expect(
			Math.max(...values.map((value, k) => Math.abs(value - atPoint(sum, pointAt(points, k)))))
		).toBeLessThan(1e-5);
	});
});

test.each(['homo', 'dens'])("caffeine's %s is Psi4's cube at every node", async (name) => {
	const [{ wavefunction }, { grids }] = [
		await read('wavefunctions/caffeine.fchk'),
		await read(`cubes/caffeine-${name}.cube`)
	];
	const [{ origin, steps, counts, values }] = grids;
	const homo = orbitalAt(
		wavefunction,
		wavefunction.alpha,
		findLevel(wavefunction, 'HOMO', 'alpha').number - 1
	);
	const terms = name === 'homo' ? [{ coefficients: homo, weight: 1 }] : occupiedOrbitals(wavefunction);
	const sampleGrid = { origin: origin.map((length) => length / BOHR), step: steps[0][0] / BOHR, counts };
	const own = runTask({
		kind: 'orbitals',
		sum: { shells: wavefunction.shells, terms, isSquared: name === 'dens' },
		sampleGrid
	});
	// The cube has six digits.
	expect(
		own.filter((value, k) => !(Math.abs(value - values[k]) <= 1e-5 * Math.max(1, Math.abs(values[k]))))
	).toHaveLength(0);
	expect(own).toHaveLength(74 * 68 * 41);
});

test('labels count from the frontier of each spin, whatever the order in the file', () => {
	const spin = (occupations) => ({ energies: Float64Array.of(-0.3, 0.2, -0.9, -0.1), occupations });
	const wavefunction = { alpha: spin([1, 0, 1, 1]), beta: spin([1, 0, 1, 0]) };
	const numbersOf = (which) => ['alpha', 'beta'].map((own) => findLevel(wavefunction, which, own).number);
	expect(['auto', 'HOMO-1', 'LUMO', 'LUMO-1', '3'].map(numbersOf)).toEqual([
		[4, 1],
		[1, 3],
		[2, 4],
		[4, 1],
		[3, 3]
	]);
	expect(() => numbersOf('LUMO+1')).toThrow(/no orbital LUMO\+1.* 4 alpha orbitals, 3 of them occupied/);
});

test.each([{ mo: '1' }, { mo: 'LUMO' }, { mo: 'LUMO', iso: 1e-4 }, { dens: true, iso: 1e-8 }])(
	'the grid holds the whole surface of %o',
	async (choices) => {
		const { warnings, molecule } = await loadFixture(WATER, choices);
		expect(warnings).toEqual([]);
		expect(molecule.surface.lobes.map(({ isOpen }) => isOpen)).toContain(false);
	}
);

test('the reduced gradient on a grid is that at points, and λ₂ is negative on a bond and positive in a ring', () => {
	const ring = [0, 1, 2, 3, 4, 5].map((k) => [
		4 * Math.cos((k * Math.PI) / 3),
		4 * Math.sin((k * Math.PI) / 3),
		0
	]);
	const density = ([x, y, z]) =>
		ring.reduce((sum, [a, b]) => sum + Math.exp(-2 * Math.hypot(x - a, y - b, z)), 0);
	const around = (center) => {
		const sampleGrid = { origin: center.map((value) => value - 0.38), step: 0.19, counts: [5, 5, 5] };
		const points = pointsOf(sampleGrid);
		const { gradient, signed } = contactFields(
			sampleGrid,
			new Float32Array(125).map((_, k) => density(pointAt(points, k)))
		);
		return [gradient[62], signed[62]];
	};
	expect(around([0.5, 2.9, 0.4])[0]).toBeCloseTo(reducedGradientAt(density, [0.5, 2.9, 0.4]), 3);
	expect(around([0, 3.46, 0])[1]).toBeLessThan(0);
	expect(around([0, 0, 0])[1]).toBeGreaterThan(0);
});

test('the formic acid dimer has two hydrogen bonds and a ring, from its wavefunction and from its atoms', async () => {
	const choices = { nciSurf: 'auto', iso: 0.4 };
	const exact = await loadFixture('wavefunctions/formic-acid-dimer.fchk.gz', choices);
	const { elements, positions } = exact.molecule;
	const xyz = `${elements.length}\n\n${Array.from(elements, (element, atom) => `${element} ${pointAt(positions, atom).join(' ')}`).join('\n')}\n`;
	const rough = await loadContent(xyz, choices);
	for (const loaded of [exact, rough])
		expect(meansOf(loaded).map((mean) => (mean < -0.02 ? 'bond' : Math.sign(mean)))).toEqual([
			'bond',
			'bond',
			1
		]);
	expect([exact.warnings, rough.warnings]).toEqual([[], [expect.stringContaining('promolecular')]]);
});

test("water's potential on its surface is the probe's at every vertex, within what interpolation loses", async () => {
	const [{ mesh, values }] = (await loadFixture(WATER, { esp: 'auto' })).molecule.surface.lobes;
	const vertices = Array.from({ length: 40 }, (_, k) => Math.floor((k * values.length) / 40));
	const { probes } = await loadFixture(WATER, {
		esp: 'auto',
		probe: vertices.map((vertex) => pointAt(mesh.positions, vertex).join())
	});
	expect(Math.max(...probes.map((value, k) => Math.abs(value - values[vertices[k]])))).toBeLessThan(3e-4);
	expect(Math.min(...probes)).toBeLessThan(-0.04);
});

test.each([{ mo: 'auto' }, { esp: 'auto' }])(
	'a saved cube of %o reads back as the same field',
	async (choices) => {
		const settings = resolveSettings({ ...choices, gridStep: choices.mo ? 0.1 : 0.2 });
		const cube = cubeOf(
			await readInput({ name: 'water.fchk', content: fixtureBytes(WATER) }, settings),
			settings
		);
		const probe = ['0.9,0.6,-0.7'];
		const [saved, exact] = [
			await loadContent(cube, { mo: 'auto', probe }),
			await loadFixture(WATER, { ...choices, probe })
		];
		expect(saved.field.role).toBe(choices.mo ? 'orbital' : 'potential');
		saved.molecule.positions.forEach((value, k) => expect(value).toBeCloseTo(exact.molecule.positions[k], 5));
		expect(Math.abs(saved.probes[0] / exact.probes[0] - 1)).toBeLessThan(0.02);
	}
);

test('a closed shell has no spin density, and says so', async () => {
	await expect(loadFixture(WATER, { spinDens: true })).rejects.toThrow(/closed shell/);
});
