import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { readInput } from '../../../src/lib/pipeline/input';
import { loadFigure } from '../../../src/lib/pipeline/load';
import { parseFlags } from '../../../src/lib/settings/flags';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTIONS } from '../../../src/lib/settings/table';
import EXAMPLES from '../../../src/lib/ui/help/examples.json';
import { drawHeld, hold } from '../../../src/lib/workers/held-figures';
import { complete } from '../../../src/lib/workers/shared-parts';

const example = (name) => ({
	name,
	content: readFileSync(new URL(`../../../static/examples/${name}`, import.meta.url))
});

/** Reads a figure as the worker does. Its `draw` gives what is sent, and what the page makes of that. */
async function open(line) {
	const { values, operands } = parseFlags(OPTIONS, line.split(' '));
	const settings = resolveSettings(values);
	const loaded = await loadFigure(await readInput(example(operands[0]), settings, example), settings);
	const page = { key: hold({ loaded }), loaded: structuredClone(loaded) };
	async function draw(changes = {}) {
		const drawn = await drawHeld(page.key, { ...settings, ...changes });
		const composition = complete(structuredClone(drawn.composition), page);
		Object.assign(page, { key: drawn.key, composition });
		return { ...drawn, sent: drawn.composition.rest, composition };
	}
	return { page, draw };
}

test.each([...EXAMPLES.map(({ line }) => line), 'caffeine.fchk.gz --mo --panel-orbitals LUMO'])(
	"the page's copy of %s draws as the worker's does",
	async (line) => {
		const { draw } = await open(line);
		for (const changes of [{}, { view: [10, 20, 30] }, { atomScale: 3 }]) {
			const { composition, svg } = await draw(changes);
			expect(svgOf(composition) === svg, JSON.stringify(changes)).toBe(true);
		}
	},
	120_000
);

test('a new style sends no mesh again, and a new view no scene', async () => {
	const { page, draw } = await open('caffeine.fchk.gz --mo');
	await draw();
	const styled = await draw({ atomScale: 3 });
	expect(styled.sent.scene.surfaces[0].parts[0].mesh).toBeUndefined();
	expect(styled.composition.scene.surfaces[0].parts[0].mesh).toBe(page.loaded.molecule.surface.lobes[0].mesh);
	const turned = await draw({ atomScale: 3, view: [10, 20, 30] });
	expect(turned.sent.scene).toBeUndefined();
	expect(turned.composition.scene).toBe(styled.composition.scene);
}, 60_000);

test('a figure is still held after a change that fails, but not after two others are read', async () => {
	const { page, draw } = await open('caffeine.xyz');
	await expect(draw({ padding: 5000 })).rejects.toThrow('no room');
	await draw();
	await open('ferrocene.xyz');
	await open('ferrocene.xyz');
	expect(await drawHeld(page.key, resolveSettings({}))).toBeUndefined();
});
