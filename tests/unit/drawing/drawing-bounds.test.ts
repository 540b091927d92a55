import { expect, test } from 'vitest';
import { layDashes } from '../../../src/lib/render/solids/dashes';
import { load, render } from '../../../src/lib/pipeline';

test.each([true, false])('a line has a bounded number of dashes, from end to end', (isExact) => {
	const dashes = layDashes(1e6, { dash: 1e-3, gap: 1e-3, isExact });
	expect(dashes.length).toBeLessThanOrEqual(201);
	expect(dashes.at(-1)[1] - dashes[0][0]).toBeGreaterThan(0.99e6);
});

test('a crowd of labels on one atom is drawn without a search for each', async () => {
	const labels = Array.from({ length: 400 }, (_, k) => `1 x${k}`);
	expect(await render(await load('1\n\nAr 0 0 0'), { labels })).toContain('x399');
});
