import { expect, test } from 'vitest';
import { fadeRest, toggleFade } from '../../../src/lib/editing/atom-edits';
import { toOklab } from '../../../src/lib/math/color';
import { PRESET_NAMES } from '../../../src/lib/options/preset-names';
import { compose } from '../../../src/lib/pipeline/compose';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent } from '../../support/molecules';

const METHANOL =
	'6\n\nC 0 0 0\nO 1.42 0 0\nH -0.36 1.03 0\nH -0.36 -0.51 0.89\nH -0.36 -0.51 -0.89\nH 1.74 -0.91 0\n';
const { molecule } = await loadContent(METHANOL);

async function sceneWith(choices) {
	return (await compose(molecule, resolveSettings({ hy: 'all', ...choices }))).scene;
}
const fadedIn = ({ subject }) => subject.sites.flatMap((site) => (site?.atom.isFaded ? site.atom.name : []));

test.each(
	PRESET_NAMES.flatMap((config) => [
		[config, '#ffffff'],
		[config, '#101418']
	])
)('%s on %s: the faded recede but stay visible', async (config, background) => {
	const contrast = ({ color, ends }) => Math.abs(toOklab(color ?? ends[0].color)[0] - toOklab(background)[0]);
	const [plain, faded] = await Promise.all(['', 'O'].map((fade) => sceneWith({ config, background, fade })));
	plain.primitives.forEach((before, k) => {
		const after = faded.primitives[k];
		if (!/O2|H6/.test(before.name)) return expect(contrast(after)).toBe(contrast(before));
		expect(contrast(after)).toBeLessThanOrEqual(0.55 * contrast(before));
		if (contrast(before) > 0.1) expect(contrast(after)).toBeGreaterThan(0.2 * contrast(before));
	});
});

test('hydrogens follow their atom, unless one is named', async () => {
	expect(fadedIn(await sceneWith({ fade: 'C' }))).toEqual(['C1', 'H3', 'H4', 'H5']);
	expect(fadedIn(await sceneWith({ fade: '1,3' }))).toEqual(['C1', 'H3']);
});

test('a selection is faded, brought back, or left alone in full colour', async () => {
	const after = async (edit, atoms, choices) => {
		const { subject } = await sceneWith(choices);
		return fadedIn(await sceneWith(edit({ subject, atoms, choices, settings: resolveSettings(choices) })));
	};
	expect(await after(toggleFade, [5], { fade: 'C' })).toEqual(['C1', 'H3', 'H4', 'H5', 'H6']);
	expect(await after(toggleFade, [2], { fade: 'C' })).toEqual(['C1', 'H4', 'H5']);
	expect(await after(fadeRest, [1, 5], {})).toEqual(['C1', 'H3', 'H4', 'H5']);
});
