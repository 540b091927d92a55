import { describe, expect, test } from 'vitest';
import { project } from '../../../src/lib/render/camera/camera';
import { draw } from '../../../src/lib/render/draw';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { pairingOf } from '../../../src/lib/pipeline/surfaces/cube-kinds';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { blob, cubeOf } from '../../support/cubes';
import { loadContent, loadFixture } from '../../support/molecules';
import { randomView, seededRandom } from '../../support/random';
import { rasterize } from '../../support/raster';

const SKEWED = [
	[1, 0, 0],
	[0.5, 0.87, 0],
	[0.2, 0.3, 0.93]
];
const LEFT_HANDED = [
	[0, 1, 0],
	[1, 0, 0],
	[0, 0, 1]
];
const verticesOf = ({ positions }) =>
	Array.from({ length: positions.length / 3 }, (_, k) => [...positions.subarray(3 * k, 3 * k + 3)]);
const lobesOf = async (...given) => (await loadContent(...given)).molecule.surface.lobes;
const withSecond = (main, second, choices) =>
	loadContent(main, choices, 'main.cube', { 'second.cube': second });

async function composed(loading, choices) {
	return compose((await loading).molecule, resolveSettings(choices));
}

/** Points along every curve of a path. */
function pointsOn({ verbs, coordinates }) {
	let next = 0;
	return verbs.flatMap((verb) => {
		next += { M: 2, L: 2, C: 6, Z: 0 }[verb];
		if (verb !== 'C') return [coordinates.slice(next - 2, next)];
		return [0.2, 0.4, 0.6, 0.8, 1].map((t) =>
			[0, 1].map((axis) =>
				[1, 3, 3, 1].reduce(
					(sum, weight, k) =>
						sum + weight * t ** k * (1 - t) ** (3 - k) * coordinates[next - 8 + 2 * k + axis],
					0
				)
			)
		);
	});
}

describe('an analytic sphere', () => {
	test.each([
		['a fine grid', {}],
		['a coarse grid', { side: 15, step: 0.45 }],
		['skewed axes', { axes: SKEWED, side: 37 }],
		['left-handed axes', { axes: LEFT_HANDED }]
	])('on %s has its outline within 0.5 px at 800 px', async (_, grid) => {
		const random = seededRandom(6);
		const loading = loadContent(cubeOf(blob(2), grid), { mo: 'auto' });
		for (let k = 0; k < 3; k++) {
			const { scene, camera } = await composed(loading, {
				mo: 'auto',
				canvasSize: 800,
				view: randomView(random)
			});
			const [outline] = draw(scene, camera)
				.groups.flatMap((group) => [group, ...group.shapes])
				.find(({ name }) => name === 'orbital1').shapes;
			const [x, y] = project(camera, [0, 0, 0]);
			const misses = pointsOn(outline).map(([px, py]) =>
				Math.abs(Math.hypot(px - x, py - y) - 2 * camera.scale)
			);
			expect(2 * camera.scale).toBeGreaterThan(350);
			expect(misses.length).toBeGreaterThan(20);
			expect(Math.max(...misses)).toBeLessThan(0.5);
		}
	});

	test('is lit alike in both phases', async () => {
		const choices = { mo: 'auto', moColors: ['teal', 'teal'], view: [10, 20, 30] };
		const [positive, negative] = await Promise.all(
			[1, -1].map(async (sign) =>
				rasterize(
					svgOf(
						await composed(
							loadContent(
								cubeOf((...at) => sign * blob(2)(...at)),
								choices
							),
							choices
						)
					)
				)
			)
		);
		const diagonalOf = ({ colorAt }) =>
			Array.from({ length: 20 }, (_, k) => colorAt(200 + 20 * k, 200 + 20 * k));
		expect(diagonalOf(negative)).toEqual(diagonalOf(positive));
		expect(new Set(diagonalOf(positive)).size).toBeGreaterThan(12);
	});
});

test('the mesh of any noisy field is closed, and each edge is run once each way', async () => {
	const random = seededRandom(11);
	const noise = (...at) => (Math.max(...at.map(Math.abs)) > 0.55 ? 0 : random() - 0.5);
	for (let k = 0; k < 5; k++) {
		const lobes = await lobesOf(cubeOf(noise, { side: 15, step: 0.1 }), { mo: 'auto' });
		expect(lobes.length).toBeGreaterThan(1);
		for (const { triangles } of lobes.map(({ coarse }) => coarse)) {
			const edges = Array.from(triangles, (from, k) => [from, triangles[k % 3 === 2 ? k - 2 : k + 1]]);
			expect(edges.map(([a, b]) => `${a} ${b}`).sort()).toEqual(edges.map(([a, b]) => `${b} ${a}`).sort());
		}
	}
});

describe('the potential on the density', () => {
	const DENSITY = cubeOf(blob(2, [0, 0, 0], 0.001));
	const ESP = { esp: 'second.cube' };
	const slope = (x, y) => 0.02 * x + 0.01 * y;

	test('is its value at the surface, also from another grid', async () => {
		const { molecule } = await withSecond(
			DENSITY,
			cubeOf(slope, { side: 21, step: 0.35, axes: SKEWED }),
			ESP
		);
		const [{ mesh, values }] = molecule.surface.lobes;
		expect(Math.max(...verticesOf(mesh).map((at, k) => Math.abs(values[k] - slope(...at))))).toBeLessThan(
			1e-5
		);
	});

	test('has one colour for a value in every view', async () => {
		const loading = withSecond(DENSITY, cubeOf(slope), ESP);
		const colors = [];
		for (const view of [
			[0, 0, 0],
			[0, 40, 0],
			[35, 30, 70]
		]) {
			const { scene, camera } = await composed(loading, { ...ESP, view, flatMo: true, opacity: 1 });
			const side = Math.sign(camera.rotation[2][2]);
			const [x, y] = project(camera, [0.53, 0, side * Math.sqrt(4 - 0.53 ** 2)]);
			colors.push(rasterize(svgOf({ scene, camera })).colorAt(Math.floor(x), Math.floor(y)));
		}
		expect(new Set(colors).size).toBe(1);
		expect(colors[0]).not.toBe('#ffffff');
	});

	test.each([
		['another element', [[10, 0, 0, 0]], /holds Ne, not He/],
		['other places', [[2, 0, 0, 0.3]], /atoms are in other places/]
	])('is refused from a molecule with %s', async (_, atoms, message) => {
		await expect(withSecond(DENSITY, cubeOf(slope, { atoms }), ESP)).rejects.toThrow(message);
	});
});

test('an isovalue that yields nothing gives the range, and a cut surface a warning', async () => {
	const warningsAt = async (iso) => (await loadContent(cubeOf(blob(2)), { mo: 'auto', iso })).warnings;
	expect(await warningsAt(0.05)).toEqual([]);
	expect(await warningsAt(0.5)).toEqual([expect.stringMatching(/no surface at 0\.5.* to 0\.136/)]);
	expect(await warningsAt(0.005)).toEqual([expect.stringMatching(/box cuts the surface/)]);
});

test('δg is drawn where it is high, at 0.005', async () => {
	const { molecule } = await withSecond(
		cubeOf(() => -0.02),
		cubeOf(blob(1, [0, 0, 1], 0.005)),
		{ nciSurf: 'second.cube' }
	);
	const [{ mesh, values }] = molecule.surface.lobes;
	for (const [x, y, z] of verticesOf(mesh)) expect(Math.hypot(x, y, z - 1)).toBeCloseTo(1, 2);
	expect(values[0]).toBeCloseTo(-0.02, 6);
});

describe('real cubes', () => {
	const NAMES = [
		'caffeine-homo',
		'caffeine-dens',
		'caffeine-esp',
		'formic-acid-dimer-dens',
		'formic-acid-dimer-grad'
	];
	const pathOf = (name) => `cubes/${name}.cube.gz`;

	test('are told apart, and only those that belong together pair up', async () => {
		const cubes = await Promise.all(NAMES.map((name) => loadFixture(pathOf(name))));
		expect(cubes.map(({ field }) => field.role)).toEqual([
			'orbital',
			'density',
			'potential',
			'signed-density',
			'gradient'
		]);
		const pairs = cubes.flatMap((main, a) =>
			cubes.flatMap((second, b) => (pairingOf(main, second, 'x') ? [[a, b]] : []))
		);
		expect(pairs).toEqual([
			[1, 2],
			[3, 4]
		]);
	});

	test('the formic acid dimer has two equal hydrogen bonds, with the cubes in either order', async () => {
		for (const [main, second] of [
			[3, 4],
			[4, 3]
		]) {
			const { molecule } = await loadFixture(pathOf(NAMES[main]), {
				nciSurf: pathOf(NAMES[second]),
				iso: 0.5
			});
			const means = molecule.surface.lobes
				.map(({ values }) => values.reduce((a, b) => a + b) / values.length)
				.sort((a, b) => a - b);
			expect(means).toHaveLength(3);
			expect(means[0]).toBeLessThan(-0.02);
			expect(means[1]).toBeCloseTo(means[0], 2);
			expect(means[2]).toBeGreaterThan(0);
		}
	});

	test.each([
		['caffeine-homo', 150_000, { mo: 'auto' }],
		['caffeine-dens', 250_000, { esp: pathOf('caffeine-esp'), cbar: true }]
	])('the figure of %s is under %i bytes', async (name, most, choices) => {
		expect(svgOf(await composed(loadFixture(pathOf(name), choices), choices)).length).toBeLessThan(most);
	});
});
