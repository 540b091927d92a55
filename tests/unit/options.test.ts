// Walks the option table. tests/e2e/controls.spec.ts does so in the app.
import { describe, expect, test } from 'vitest';
import { compose, svgOf } from '../../src/lib/figure/compose';

import { reportOf } from '../../src/lib/figure/report';
import { parseFlags, toFlags } from '../../src/lib/settings/flags';
import { readPresetKeys, toPresetKeys } from '../../src/lib/settings/json';
import { parseQuery, toQuery } from '../../src/lib/settings/link';
import { ANIMATION_OPTIONS } from '../../src/lib/settings/options/animation';
import { PANEL_OPTIONS, PANEL_SOURCE_OPTIONS } from '../../src/lib/settings/options/panels';
import { PRINT_OPTIONS } from '../../src/lib/settings/options/print';
import { READING_OPTIONS } from '../../src/lib/settings/options/reading';
import { FIELD_OPTIONS, SURFACE_OPTIONS } from '../../src/lib/settings/options/surfaces';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTION_LIST, OPTIONS } from '../../src/lib/settings/table';
import * as comparison from '../support/comparison-cases';
import * as crystal from '../support/crystal-cases';
import { blob, cubeOf } from '../support/cubes';
import { C60, xyzOf } from '../support/frameworks';
import { fixtureBytes, loadContent } from '../support/molecules';
import { prerequisitesOf, sampleOf } from '../support/option-cases';

const TS = 'formats/nwchem-output/sn2-ts.out';
const GRID = { side: 17, step: 0.4 };
const CUBE = cubeOf((x, y, z) => blob(0.8, [1, 0, 0])(x, y, z) - blob(0.8, [-1, 0, 0])(x, y, z), GRID);
const SECOND_CUBE = cubeOf((x, y, z) => 0.6 * Math.hypot(x, y, z - 1), GRID);
/** Where caffeine will not do, or more must be set. */
const CASES = {
	...crystal.CASES,
	...comparison.CASES,
	...Object.fromEntries(
		Object.keys({ ...FIELD_OPTIONS, ...SURFACE_OPTIONS }).map((key) => [key, { text: CUBE }])
	),
	spin: { file: 'wavefunctions/allyl-radical.molden.gz' },
	gridStep: { file: 'wavefunctions/water.fchk.gz' },
	molFrame: { file: 'ibuprofen-conformers.xyz' },
	rebuild: { file: 'everyday/partial-bonds.sdf' },
	types: { file: 'formats/lammps-dump/types.lammpstrj' },
	ts: { file: TS },
	tsFrame: { file: 'ibuprofen-conformers.xyz' },
	...Object.fromEntries(['tsColor', 'tsElement', 'tsDash', 'tsWidth'].map((key) => [key, { file: TS }])),
	...Object.fromEntries(
		['nci', 'nciColor', 'nciElement', 'nciDash', 'nciWidth', 'stereo', 'stereoStyle'].map((key) => [
			key,
			{ file: 'cyclosporin.xyz' }
		])
	),
	vdwHScale: { choices: { vdw: 'all' } },
	...Object.fromEntries(['pore', 'poreColor', 'poreOpacity'].map((key) => [key, { text: xyzOf(C60) }])),
	facePlanarity: { text: 'C1CCCCC1', choices: { hull: 'faces' } },
	haptic: { file: 'ferrocene.xyz' },
	atomInterlocking: { choices: { atomScale: 7 } },
	labelOffset: { choices: { labels: ['1 2 d'] } },
	ringMinSize: { choices: { hull: 'rings' } },
	ringMaxSize: { choices: { hull: 'rings' } },
	hullColorType: { text: 'c1ccccc1-c1ccccn1', choices: { hull: 'rings' } },
	cameraUpReference: { choices: { cameraUpReference: ['0', '0', '1'] } },
	canvasSize: { choices: { canvasSize: 300 } }
};

async function outputOf(key, change) {
	const { file = 'caffeine.xyz', text = fixtureBytes(file), choices } = CASES[key] ?? {};
	const view = /^(?:orient|camera)/.test(key) ? {} : { view: [50, 20, 0] };
	const all = { hy: 'all', ...view, ...prerequisitesOf(key), ...choices, ...change };
	const [loaded, settings] = [
		await loadContent(text, all, 'test', { 'second.cube': SECOND_CUBE }),
		resolveSettings(all)
	];
	const svg = svgOf(compose(loaded.molecule, settings));
	return (key in READING_OPTIONS && !(key in FIELD_OPTIONS) && key !== 'overlayTs') || key === 'probe'
		? reportOf(loaded, false)
		: svg;
}

/** These change a saved file or a grid; the tests of those walk them. */
const WALKED_ELSEWHERE = {
	...PRINT_OPTIONS,
	...ANIMATION_OPTIONS,
	...PANEL_OPTIONS,
	...PANEL_SOURCE_OPTIONS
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
