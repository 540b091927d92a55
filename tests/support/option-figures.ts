// For each option, a file and settings with which it shows.
import { FIELD_OPTIONS } from '../../src/lib/options/groups/surfaces';
import { CARTOON_OPTIONS } from '../../src/lib/representations/cartoon/options';
import { SURFACE_OPTIONS } from '../../src/lib/representations/isosurface/options';
import { POCKET_OPTIONS } from '../../src/lib/representations/pocket/options';
import * as comparison from './comparison-cases';
import * as crystal from './crystal-cases';
import { blob, cubeOf } from './cubes';
import { displacedCif } from './displaced-cif';
import { C60, xyzOf } from './frameworks';
import { fixtureBytes } from './molecules';
import { prerequisitesOf } from './option-cases';
import { BOUND_HELIX, SHORT_HELIX } from './peptides';

const TS = 'formats/nwchem-output/sn2-ts.out';
const GRID = { side: 17, step: 0.4 };
const CUBE = cubeOf((x, y, z) => blob(0.8, [1, 0, 0])(x, y, z) - blob(0.8, [-1, 0, 0])(x, y, z), GRID);
const SECOND_CUBE = cubeOf((x, y, z) => 0.6 * Math.hypot(x, y, z - 1), GRID);
const DISPLACED = displacedCif(['O 0 0 0', 'H 0.96 0 0', 'H -0.24 0.93 0'], () => [
	0.03, 0.04, 0.05, 0.01, 0, 0
]);
/** Where caffeine will not do, or more must be set. */
const CASES = {
	...crystal.CASES,
	...comparison.CASES,
	...Object.fromEntries(
		Object.keys({ ...FIELD_OPTIONS, ...SURFACE_OPTIONS }).map((key) => [key, { text: CUBE }])
	),
	panelOrbitals: { file: 'wavefunctions/allyl-radical.molden.gz' },
	types: { file: 'formats/lammps-dump/types.lammpstrj' },
	spin: { file: 'wavefunctions/allyl-radical.molden.gz' },
	gridStep: { file: 'wavefunctions/water.fchk.gz' },
	...Object.fromEntries(Object.keys(CARTOON_OPTIONS).map((key) => [key, { text: SHORT_HELIX }])),
	molSurfaceElements: { text: SHORT_HELIX },
	...Object.fromEntries(
		[
			...Object.keys(POCKET_OPTIONS),
			'ligandColor',
			'ligandScale',
			'disulfides',
			'additives',
			'residueLabels'
		].map((key) => [key, { text: BOUND_HELIX }])
	),
	assembly: { text: SHORT_HELIX },
	ss: { text: SHORT_HELIX },
	molFrame: { file: 'ibuprofen-conformers.xyz' },
	rebuild: { file: 'everyday/partial-bonds.sdf' },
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
	...Object.fromEntries(
		['ellipsoids', 'octants', 'hEllipsoids', 'siteLabels'].map((key) => [key, { text: DISPLACED }])
	),
	haptic: { file: 'ferrocene.xyz' },
	hapticSolid: { file: 'ferrocene.xyz' },
	lobeHy: { file: 'wavefunctions/allyl-radical.molden.gz', choices: { hy: 'auto', mo: 'HOMO-2' } },
	atomInterlocking: { choices: { atomScale: 7 } },
	labelOffset: { choices: { labels: ['1 2 d'] } },
	ringMinSize: { choices: { hull: 'rings' } },
	ringMaxSize: { choices: { hull: 'rings' } },
	hullColorType: { text: 'c1ccccc1-c1ccccn1', choices: { hull: 'rings' } },
	cameraUpReference: { choices: { cameraUpReference: ['0', '0', '1'] } },
	canvasSize: { choices: { canvasSize: 300 } }
};

/** `files` are those that the settings may name, beside the fixtures. */
export function figureFor(key, change) {
	const { file = 'caffeine.xyz', text = fixtureBytes(file), choices } = CASES[key] ?? {};
	const view = /^(?:orient|camera)/.test(key) ? {} : { view: [50, 20, 0] };
	const all = { hy: 'all', ...view, ...prerequisitesOf(key), ...choices, ...change };
	return {
		content: text,
		choices: all,
		files: { 'second.cube': SECOND_CUBE, 'second, "best" try.xyz': fixtureBytes('caffeine.xyz') }
	};
}
