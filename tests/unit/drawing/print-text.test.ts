import { expect, test } from 'vitest';
import { printWarnings } from '../../../src/lib/pipeline/print-warnings';
import { figureOf } from '../../support/stills';

test.each([
	['atom numbers', { idx: 'sn' }],
	['a grid', { panelFiles: ['ferrocene.xyz'], labels: ['1 2 d'] }],
	['a measure', { labels: ['1 2 d'] }],
	['atom symbols', { config: 'skeletal', labelFontSize: 30 }],
	['a colour bar', { cmap: { 1: -1, 2: 1 }, cbar: true }]
])('a journal raises %s to its smallest font', async (_, choices) => {
	const { drawing, settings } = await figureOf({ ...choices, journal: 'rsc-toc' });
	expect(printWarnings((await figureOf(choices)).drawing, settings)).toHaveLength(1);
	expect(printWarnings(drawing, settings)).toEqual([]);
});

test('text that is large enough stays as it is', async () => {
	const { drawing } = await figureOf({ idx: 'sn', journal: 'nature-double' });
	expect(drawing).toEqual((await figureOf({ idx: 'sn' })).drawing);
});
