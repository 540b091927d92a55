// Walks the option table. tests/e2e/controls.spec.ts does so in the app.
import { describe, expect, test } from 'vitest';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';

import { reportOf } from '../../../src/lib/pipeline/report';
import { parseFlags, toFlags } from '../../../src/lib/settings/flags';
import { readPresetKeys, toPresetKeys } from '../../../src/lib/options/json';
import { parseQuery, toQuery } from '../../../src/lib/settings/link';
import { ANIMATION_OPTIONS } from '../../../src/lib/options/groups/animation';
import { PANEL_OPTIONS, PANEL_SOURCE_OPTIONS } from '../../../src/lib/options/groups/panels';
import { PRINT_OPTIONS } from '../../../src/lib/options/groups/print';
import { READING_OPTIONS } from '../../../src/lib/options/groups/reading';
import { FIELD_OPTIONS } from '../../../src/lib/options/groups/surfaces';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTION_LIST, OPTIONS } from '../../../src/lib/settings/table';
import { loadContent } from '../../support/molecules';
import { sampleOf } from '../../support/option-cases';
import { figureFor } from '../../support/option-figures';

async function outputOf(key, change) {
	const { content, choices: all, files } = figureFor(key, change);
	const [loaded, settings] = [await loadContent(content, all, 'test', files), resolveSettings(all)];
	const svg = svgOf(await compose(loaded.molecule, settings));
	return (key in READING_OPTIONS && !(key in FIELD_OPTIONS) && key !== 'overlayTs') || key === 'probe'
		? reportOf(loaded, false)
		: svg;
}

/** These change a saved file or a grid; the tests of those walk them. */
const WALKED_ELSEWHERE = {
	...PRINT_OPTIONS,
	...ANIMATION_OPTIONS,
	...PANEL_OPTIONS,
	...PANEL_SOURCE_OPTIONS,
	panel: OPTIONS.panel
};

describe.each(OPTION_LIST)('%s', (key) => {
	const choices = { [key]: sampleOf(key) };

	test('survives flags → link → JSON → flags', () => {
		const fromFlags = parseFlags(OPTIONS, toFlags(OPTIONS, choices)).values;
		const fromLink = parseQuery(toQuery(fromFlags)).choices;
		const fromJson = readPresetKeys(
			OPTIONS,
			JSON.parse(JSON.stringify(toPresetKeys(OPTIONS, fromLink)))
		).values;
		expect(parseFlags(OPTIONS, toFlags(OPTIONS, fromJson))).toEqual({ values: choices, operands: [] });
	});

	if (key in WALKED_ELSEWHERE) return;
	test('changes the output', async () => {
		expect(await outputOf(key, choices)).not.toEqual(await outputOf(key, {}));
	});
});
