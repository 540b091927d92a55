// No option is accepted and ignored: where one does nothing, the command warns and the app hides its control.
import { expect, test } from 'vitest';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { isOffered } from '../../../src/lib/settings/applicability';
import { idleFlags } from '../../../src/lib/settings/idle-flags';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTION_LIST, OPTIONS } from '../../../src/lib/settings/table';
import { loadContent } from '../../support/molecules';
import { sampleOf } from '../../support/option-cases';
import { figureFor } from '../../support/option-figures';

const NCI = { nciSurf: 'second.cube' };

/** `file` names the option whose test file is used. */
async function svgWith(file, choices) {
	const { content, files } = figureFor(file, {});
	const { molecule } = await loadContent(content, choices, 'test', files);
	return svgOf(await compose(molecule, resolveSettings(choices)));
}

async function expectIdle(key, others, file = key) {
	const choices = { ...others, [key]: sampleOf(key) };
	expect(await svgWith(file, choices)).toBe(await svgWith(file, others));
	const warnings = idleFlags([key], resolveSettings(choices));
	expect(warnings).toHaveLength(1);
	return warnings[0];
}

const OVERRIDDEN = OPTION_LIST.flatMap(([key, { overriddenBy = [] }]) =>
	overriddenBy.map((other) => [key, other])
);

test.each(OVERRIDDEN)('%s does nothing with %s, and warns', async (key, condition) => {
	const [other, value = sampleOf(other)] = condition.split('=');
	const file = ['hapticSolid', 'axis'].includes(other) ? other : key;
	const { choices } = figureFor(file, { [other]: value });
	if (/^(?:orient|camera)/.test(key) && other !== 'view') delete choices.view;
	// The arrows of the cell stand where they would be in a view down that direction.
	await expectIdle(key, key === 'axis' ? { ...choices, axes: false, cell: 'hidden' } : choices, file);
});

test.each([
	['cameraPos', { view: [10, 20, 30] }, 'cameraPos', 'with --view'],
	['nciColor', NCI, 'mo', 'without --nci, --nci-bond, --haptic, --pocket or --nci-mode uniform'],
	[
		'cbar',
		{ ...NCI, nciMode: 'uniform' },
		'mo',
		'without --cmap, --esp, --nci-mode avg, --nci-mode pixel or --cartoon'
	],
	[
		'cmapPalette',
		{ ...NCI, nciMode: 'uniform' },
		'mo',
		'without --cmap, --esp, --nci-mode avg, --nci-mode pixel or --color-by b'
	],
	['cbar', {}, 'cbar', 'without --cmap, --esp, --nci-surf, --nci-mode pixel or --cartoon'],
	['atomOpacity', { config: 'skeletal' }, 'atomOpacity', 'with --skeletal-style'],
	['atomOpacity', { config: 'tube' }, 'atomOpacity', 'without --atom-scale or --region'],
	['radiusScale', { config: 'wire' }, 'radiusScale', 'without --atom-scale, --skeletal-style or --region'],
	[
		'hueShiftFactor',
		{ config: 'flat' },
		'hueShiftFactor',
		'without --grad, --bond-gradient, --vdw or --pore'
	],
	['unbond', { config: 'bubble' }, 'unbond', 'with --no-bonds'],
	['atomsAboveBonds', { config: 'tube' }, 'atomsAboveBonds', 'without --atom-scale or --region'],
	['bondOrder', { config: 'bubble' }, 'bondOrder', 'without --bonds or --region']
])('the warning for %s with %j names the cause', async (key, others, file, cause) => {
	expect((await expectIdle(key, others, file)).split(' has no effect ')[1]).toBe(`${cause}.`);
});

test.each([
	['nciColor', { ...NCI, nciMode: 'uniform' }, 'mo'],
	['cbar', NCI, 'mo'],
	['cameraPos', { view: [10, 20, 30], perspective: 30 }, 'cameraPos'],
	['bondColor', { config: 'tube', tsBond: ['1-9'] }, 'bondColor']
])('%s works with %j, and does not warn', async (key, others, file) => {
	const choices = { ...others, [key]: sampleOf(key) };
	expect(await svgWith(file, choices)).not.toBe(await svgWith(file, others));
	expect(idleFlags([key], resolveSettings(choices))).toEqual([]);
});

test('the app hides an overridden option, unless its control resets the other', () => {
	const settings = resolveSettings({ config: 'skeletal', mo: 'auto', iso: 0.03, view: [1, 2, 3] });
	const offered = ['atomScale', 'atomOpacity', 'moIso', 'cameraPos', 'orient'].filter((key) =>
		isOffered(key, settings)
	);
	expect(offered).toEqual(['cameraPos', 'orient']);
});

test('every condition names an option', () => {
	const named = OPTION_LIST.flatMap(([, { needs = [], overriddenBy = [], stillUsedBy = [] }]) =>
		[needs, overriddenBy, stillUsedBy].flat()
	);
	expect(named.filter((condition) => !(condition.split('=')[0] in OPTIONS))).toEqual([]);
});
