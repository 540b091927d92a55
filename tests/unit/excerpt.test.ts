import { expect, test } from 'vitest';
import { excerptOf } from '../../src/lib/pipeline/excerpt';
import { distance, pointAt } from '../../src/lib/math/vec3';
import { loadFixture } from '../support/molecules';

test('an excerpt is all of a small molecule, and a connected piece of a large one', async () => {
	const small = await loadFixture('caffeine.xyz');
	const { positions, bonds, aromaticRings } = small.molecule;
	expect(excerptOf(small, 48).molecule).toMatchObject({ positions, bonds, aromaticRings });

	const piece = excerptOf(await loadFixture('cyclosporin.xyz'), 48).molecule;
	expect(piece.elements).toHaveLength(48);
	expect(piece.bonds).toHaveLength(47);
	for (const { a, b } of piece.bonds)
		expect(distance(pointAt(piece.positions, a), pointAt(piece.positions, b))).toBeLessThan(1.6);
});

test('an excerpt keeps the forming and breaking bonds between its own atoms', async () => {
	const loaded = await loadFixture('formats/nwchem-output/sn2-ts.out', { ts: true });
	const lengthsOf = ({ positions, tsBonds }) =>
		tsBonds.map(([a, b]) => distance(pointAt(positions, a), pointAt(positions, b)));
	expect(lengthsOf(excerptOf(loaded, 6).molecule)).toEqual(lengthsOf(loaded.molecule));
	const [kept, ...rest] = lengthsOf(excerptOf(loaded, 5).molecule);
	expect(lengthsOf(loaded.molecule)).toContain(kept);
	expect(rest).toEqual([]);
});
