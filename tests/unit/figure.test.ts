import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compose } from '../../src/lib/pipeline/compose';
import { svgOf } from '../../src/lib/pipeline/drawing';
import { load, measure, render } from '../../src/lib/pipeline/index';
import { apply, determinant } from '../../src/lib/math/mat3';
import { anglesOfRotation, rotationFromAngles } from '../../src/lib/math/rotation';
import { unpackPoints } from '../../src/lib/math/vec3';
import { PRESET_NAMES } from '../../src/lib/options/preset-names';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { fixtureText, loadContent, loadFixture } from '../support/molecules';
import { rasterize } from '../support/raster';

const { molecule: caffeine } = await loadFixture('caffeine.xyz');
const { molecule: cyclosporin } = await loadFixture('cyclosporin.xyz');
const METHANE = '5\n\nC 0 0 0\nH .63 .63 .63\nH -.63 -.63 .63\nH -.63 .63 -.63\nH .63 -.63 -.63';

const figureOf = async (molecule, choices = {}) => compose(molecule, resolveSettings(choices));
const spheresOf = async (molecule, choices) =>
	(await figureOf(molecule, choices)).scene.primitives.filter(({ kind }) => kind === 'sphere');
const views = fc.tuple(
	...[0, 1, 2].map(() =>
		fc
			.integer({ min: -4, max: 4 })
			.map((k) => 45 * k)
			.chain((angle) => fc.constantFrom(angle, angle / 7))
	)
);

describe('orientation', () => {
	const seen = async (molecule) => {
		const { rotation } = (await figureOf(molecule)).camera;
		return unpackPoints(molecule.positions).map((point) => apply(rotation, point));
	};

	test('the largest spread is along x and the next along y', async () => {
		const spread = (values) => Math.max(...values) - Math.min(...values);
		const [x, y, z] = await Promise.all(
			[0, 1, 2].map(async (axis) => spread((await seen(cyclosporin)).map((point) => point[axis])))
		);
		expect(x).toBeGreaterThan(y);
		expect(y).toBeGreaterThan(z);
	});

	test("it never mirrors, and does not depend on the file's frame", async () => {
		const holds = async (view) => {
			const positions = Float64Array.from(
				unpackPoints(cyclosporin.positions).flatMap((point) => apply(rotationFromAngles(view), point))
			);
			const turned = { ...cyclosporin, positions };
			expect(determinant((await figureOf(turned)).camera.rotation)).toBeCloseTo(1);
			const [[now], [before]] = [await seen(turned), await seen(cyclosporin)];
			now.forEach((value, axis) => expect(value).toBeCloseTo(before[axis], 5));
		};
		await fc.assert(fc.asyncProperty(views, holds), { seed: 2, numRuns: 10 });
	});

	test('no atom of a symmetric molecule hides another', async () => {
		const points = await seen((await loadContent(METHANE)).molecule);
		for (const [i, a] of points.entries())
			for (const b of points.slice(0, i)) expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeGreaterThan(0.45);
	});

	test('a rotation is recovered from its angles, also at the poles', () => {
		const holds = (view) => {
			const rotation = rotationFromAngles(view);
			rotationFromAngles(anglesOfRotation(rotation))
				.flat()
				.forEach((value, k) => expect(value).toBeCloseTo(rotation.flat()[k], 6));
		};
		fc.assert(fc.property(views, holds), { seed: 3, numRuns: 300 });
	});
});

describe('the scene', () => {
	test('hydrogens on carbon are hidden unless asked for', async () => {
		const hydrogens = async (molecule, hy) =>
			(await spheresOf(molecule, { hy })).filter(({ name }) => name.startsWith('H')).length;
		expect(await Promise.all(['auto', 'all', 'none'].map(async (hy) => hydrogens(cyclosporin, hy)))).toEqual([
			5, 111, 0
		]);
		expect(await hydrogens(caffeine, '15-16')).toBe(2);
		expect(await hydrogens((await loadContent(METHANE)).molecule, 'auto')).toBe(4);
	});

	test("sizes are xyzrender's", async () => {
		const radius = async (symbol) =>
			(await spheresOf(caffeine, { hy: 'all' })).find(({ name }) => name.startsWith(symbol)).radius;
		expect(await radius('C')).toBeCloseTo(0.075 * 2.5 * 1.91, 6);
		expect(await radius('H')).toBeCloseTo(0.075 * 2.5 * 1.67 * 0.6, 6);
	});

	test('the smaller of two regions wins', async () => {
		const spheres = await spheresOf(caffeine, { regions: { O: { atom_scale: 4 }, all: { atom_scale: 1 } } });
		expect(spheres.find(({ name }) => name.startsWith('O')).radius).toBeCloseTo(0.075 * 4 * 1.71);
	});

	test('an ion does not vanish among tubes', async () => {
		const { molecule } = await loadContent('4\n\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\nCl 6 0 0');
		for (const config of ['tube', 'wire', 'skeletal']) {
			expect((await figureOf(molecule, { config })).scene.primitives.map(({ name }) => name)).toContain(
				'Cl4'
			);
		}
	});
});

describe('the canvas', () => {
	test.each(['default', 'tube', 'vdw'])('%s is cropped to 20 px on every side', async (config) => {
		const { width, height, colorAt } = rasterize(
			svgOf(await figureOf(caffeine, { config, background: '#00ff00' }))
		);
		const inked = (count, length, at) =>
			[...Array(count).keys()].filter((a) => [...Array(length).keys()].some((b) => at(a, b) !== '#00ff00'));
		const [columns, rows] = [inked(width, height, colorAt), inked(height, width, (y, x) => colorAt(x, y))];
		expect(width).toBe(800);
		for (const margin of [columns[0], width - 1 - columns.at(-1), rows[0], height - 1 - rows.at(-1)]) {
			expect(Math.abs(margin - 20)).toBeLessThanOrEqual(1);
		}
	});

	test('every preset draws finite shapes in any view, also of one atom, of atoms that coincide and of none', async () => {
		const texts = [
			'1\n\nAr 0 0 0',
			'2\n\nH 0 0 0\nH 0 0 0.74',
			'3\n\nO 0 0 0\nC 0 0 1.16\nO 0 0 2.32',
			'2\n\nC 1 1 1\nC 1 1 1'
		];
		const molecules = [
			caffeine,
			...(await Promise.all(texts.map(async (text) => (await loadContent(text)).molecule)))
		];
		const holds = async (molecule, config, view, hy) =>
			!/NaN|Infinity|undefined/.test(svgOf(await figureOf(molecule, { config, view, hy, bondOrders: true })));
		const cases = [
			fc.constantFrom(...molecules),
			fc.constantFrom(...PRESET_NAMES),
			fc.option(views),
			fc.constantFrom('all', 'none')
		];
		await fc.assert(fc.asyncProperty(...cases, holds), { seed: 4, numRuns: 600 });
	});
});

describe('the library', () => {
	test('loads, renders and measures', async () => {
		const molecule = await load('4\n\nH 1 0 0\nO 0 0 0\nO 0 0 1.45\nH 0 1 1.45');
		expect(molecule.bonds).toHaveLength(3);
		expect([
			measure(molecule, [2, 3]),
			measure(molecule, [1, 2, 3]),
			measure(molecule, [1, 2, 3, 4])
		]).toEqual([1.45, 90, 90]);
		const svg = await render(await load(fixtureText('caffeine.xyz')), {
			embed: false,
			config: 'flat',
			background: 'ivory'
		});
		expect(svg).toBe(svgOf(await figureOf(caffeine, { config: 'flat', background: '#fffff0' })));
	});

	test('refuses what it cannot honour', async () => {
		const molecule = await load(METHANE);
		await expect(render(molecule, { atomscale: 2 })).rejects.toThrow('did you mean atomScale?');
		await expect(render(molecule, { charge: 1 })).rejects.toThrow('option of load');
		await expect(load('1\n\nC 0 0 x', { name: 'a.xyz' })).rejects.toThrow('a.xyz, line 3');
		expect(() => measure(molecule, [1, 6])).toThrow('no atom 6');
	});
});
