import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { layDashes } from '../../../src/lib/render/solids/dashes';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent } from '../../support/molecules';
import { rasterize } from '../../support/raster';

const pattern = { dash: 10, gap: 6, isExact: false };
const gapsOf = (dashes) => dashes.slice(1).map(([start], k) => start - dashes[k][1]);

describe('laying dashes', () => {
	test('they start and end the span, keep their length, and share the rest evenly', () => {
		const holds = (span) => {
			const dashes = layDashes(span, pattern);
			expect(dashes[0][0]).toBeCloseTo(0);
			expect(dashes.at(-1)[1]).toBeCloseTo(span);
			for (const [start, end] of dashes) expect(end - start).toBeCloseTo(10);
			for (const gap of gapsOf(dashes)) expect(gap).toBeCloseTo(gapsOf(dashes)[0]);
			expect(gapsOf(dashes)[0]).toBeGreaterThan(3);
		};
		fc.assert(fc.property(fc.double({ min: 24, max: 500, noNaN: true }), holds), { seed: 1 });
	});

	test('a span too short for two gets one', () => {
		expect(layDashes(20, pattern)).toEqual([[5, 15]]);
		expect(layDashes(4, pattern)).toEqual([[0, 4]]);
	});

	test("the user's values are taken literally", () => {
		expect(gapsOf(layDashes(50, { ...pattern, isExact: true }))).toEqual([6, 6]);
	});
});

/** Two carbons 3 Å apart along x. The runs of ink are measured on the raster, in Å. */
async function inkOfBond(order, choices = {}) {
	const atoms = '    0.0000    0.0000    1.0000 C\n    3.0000    0.0000    1.0000 C';
	const { molecule } = await loadContent(
		`\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n${atoms}\n  1  2  ${order}\nM  END\n`
	);
	const figure = await compose(
		molecule,
		resolveSettings({ orient: false, atomStrokeWidth: 0, gradient: false, bondColor: '#ff0000', ...choices })
	);
	const { width, height, colorAt } = rasterize(svgOf(figure));
	const runs = (length, isInk) => [
		...Array.from({ length }, (_, k) => +isInk(k))
			.join('')
			.matchAll(/1+/g)
	];
	const isRed = (x, y) => /^#[c-f].[0-7]/.test(colorAt(x, y));
	const stripes = runs(height, (y) =>
		Array.from({ length: 100 }, (_, k) => isRed(width / 2 - 50 + k, y)).includes(true)
	);
	const { scale } = figure.camera;
	return stripes.map((stripe) =>
		runs(width, (x) => isRed(x, stripe.index + (stripe[0].length >> 1))).map((run) => ({
			start: (run.index - width / 2) / scale + 1.5,
			length: run[0].length / scale
		}))
	);
}

describe('bonds as drawn', () => {
	test.each([
		['1', 1, 0],
		['8', 1, 0],
		['2', 2, 0],
		['3', 3, 0],
		['0.03', 0, 1],
		['0.5', 0, 1],
		['1.5', 1, 1],
		['2.5', 2, 1]
	])('order %s is %i solid and %i dashed', async (order, solid, dashed) => {
		const stripes = await inkOfBond(order);
		expect([
			stripes.filter((runs) => runs.length === 1).length,
			stripes.filter((runs) => runs.length > 1).length
		]).toEqual([solid, dashed]);
	});

	test('dashes run from surface to surface', async () => {
		const [dashes] = await inkOfBond('0.5');
		const radius = 0.075 * 2.5 * 1.91;
		expect(dashes[0].start).toBeCloseTo(radius, 1);
		expect(dashes.at(-1).start + dashes.at(-1).length).toBeCloseTo(3 - radius, 1);
	});

	test('round caps count as dash, and --dash is in bond widths', async () => {
		const [dashes] = await inkOfBond('0.5', { dash: [2, 1] });
		for (const { length } of dashes) expect(Math.abs(length - 40 / 126.7)).toBeLessThan(0.01);
		expect(Math.abs(dashes[1].start - dashes[0].start - 60 / 126.7)).toBeLessThan(0.01);
	});

	test('a tilted bond has dashes of the same length', async () => {
		const [[level]] = await inkOfBond('0.5');
		const [[, tilted]] = await inkOfBond('0.5', { view: [0, 45, 0], fog: false });
		expect(Math.abs(tilted.length - level.length)).toBeLessThan(0.01);
	});

	test('without bond orders a partial bond stays dashed', async () => {
		expect((await inkOfBond('0.5', { bondOrders: false }))[0].length).toBeGreaterThan(3);
		expect(await inkOfBond('2', { bondOrders: false })).toHaveLength(1);
	});
});
