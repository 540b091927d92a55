import { describe, expect, test } from 'vitest';
import { compose } from '../../src/lib/pipeline/compose';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { C60, xyzOf } from '../support/frameworks';
import { loadContent, loadFixture } from '../support/molecules';
import { seededRandom } from '../support/random';

const CARBON_RADIUS = 1.7;
const poresOf = async (text) => (await loadContent(text, { pore: true })).molecule.pores;

describe('faces', () => {
	const sizesOf = async (loading, choices) =>
		(
			await compose((await loading).molecule, resolveSettings({ hull: 'faces', ...choices }))
		).scene.facets.map(({ points }) => points.length);

	test('C60 has 12 pentagons and 20 hexagons', async () => {
		expect(await sizesOf(loadContent(xyzOf(C60)))).toEqual([...Array(12).fill(5), ...Array(20).fill(6)]);
		expect(await sizesOf(loadContent(xyzOf(C60)), { ringMinSize: 6 })).toHaveLength(20);
	});

	test('fused rings are faces, and their perimeter is none', async () => {
		expect(await sizesOf(loadFixture('caffeine.xyz'))).toEqual([5, 6]);
	});

	test('a chair is a face only within the planarity allowed', async () => {
		const chair = [0, 1, 2, 3, 4, 5].map((k) => [
			1.45 * Math.cos((k * Math.PI) / 3),
			1.45 * Math.sin((k * Math.PI) / 3),
			k % 2 ? 0.25 : -0.25
		]);
		expect(await sizesOf(loadContent(xyzOf(chair)))).toEqual([6]);
		expect(await sizesOf(loadContent(xyzOf(chair)), { facePlanarity: 0.1 })).toEqual([]);
	});
});

describe('pores', () => {
	test('the cavity of C60 is its sphere less the atoms', async () => {
		const pores = await poresOf(xyzOf(C60.map(([x, y, z]) => [x + 3.3, y - 1.1, z])));
		expect(pores).toHaveLength(1);
		expect(pores[0].diameter).toBeCloseTo(2 * (Math.hypot(...C60[0]) - CARBON_RADIUS), 2);
		[3.3, -1.1, 0].forEach((value, k) => expect(pores[0].center[k]).toBeCloseTo(value, 2));
	});

	test('a lattice of one atom has the hole of its cell, wherever the atom lies', async () => {
		const random = seededRandom(3);
		for (let k = 0; k < 8; k++) {
			const [a, b, c] = [0, 1, 2].map(() => 6 + 4 * random());
			const pores = await poresOf(
				xyzOf([[a, b, c].map((side) => 3 * side * (random() - 0.5))], `Lattice="${a} 0 0 0 ${b} 0 0 0 ${c}"`)
			);
			expect(pores).toHaveLength(1);
			expect(Math.abs(pores[0].diameter - (Math.hypot(a, b, c) - 2 * CARBON_RADIUS))).toBeLessThan(0.05);
		}
	});

	test('a skewed cell has the octahedral hole of its face-centred lattice', async () => {
		const [largest] = await poresOf(xyzOf([[0, 0, 0]], 'Lattice="0 6 6 6 0 6 6 6 0"'));
		expect(Math.abs(largest.diameter - (12 - 2 * CARBON_RADIUS))).toBeLessThan(0.05);
	});

	test('an open molecule has none, and says so', async () => {
		const { molecule, warnings } = await loadFixture('caffeine.xyz', { pore: true });
		expect(molecule.pores).toEqual([]);
		expect(warnings).toEqual([expect.stringContaining('No pore')]);
	});
});
