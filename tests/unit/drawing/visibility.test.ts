import { describe, expect, test } from 'vitest';
import { fitCamera } from '../../../src/lib/render/camera/framing';
import { draw } from '../../../src/lib/render/draw';
import { endOnSense } from '../../../src/lib/render/solids/place-arrows';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { IDENTITY } from '../../../src/lib/math/mat3';
import { parseFlags } from '../../../src/lib/settings/flags';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTIONS } from '../../../src/lib/settings/table';
import { blob, cubeOf } from '../../support/cubes';
import { displacedCif, randomDisplacement } from '../../support/displaced-cif';
import { fixtureText, loadContent, loadFixture } from '../../support/molecules';
import { randomView, seededRandom } from '../../support/random';
import { rasterize } from '../../support/raster';
import { channelsOf, rayCaster } from '../../support/ray-caster';

const EDGE_PX = 2;
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x * EDGE_PX, y * EDGE_PX]));

/** In each channel, out of 255: every translucent layer is rounded. */
const COLOR_TOLERANCE = 4;

const EMPTY_SCENE = {
	primitives: [],
	background: '#ffffff',
	facets: [],
	surfaces: [],
	glows: [],
	traces: [],
	labels: [],
	legends: []
};

const differ = (a, b, tolerance) => a.some((value, k) => Math.abs(value - b[k]) > tolerance);
const fillsIn = ({ shapes, fill }) => shapes?.flatMap(fillsIn) ?? fill ?? [];

/** Gives each atom, bond, sphere and facet a flat colour of its own, so that a pixel tells what it shows, and in what order. */
function colorCoded(scene) {
	const random = seededRandom(3);
	const newColor = () =>
		`#${Math.floor(0xf00000 * random())
			.toString(16)
			.padStart(6, '0')}`;
	const colors = new Map();
	const [primitives, vdw] = structuredClone([scene.primitives, scene.vdw]);
	for (const primitive of [...primitives, ...(vdw?.spheres ?? [])]) {
		if (!colors.has(primitive.name)) colors.set(primitive.name, newColor());
		for (const part of primitive.ends ?? [primitive]) part.color = colors.get(primitive.name);
		primitive.shading = primitive.outline = undefined;
	}
	const facets = scene.facets.map((facet) => ({ ...facet, color: newColor() }));
	return { ...scene, primitives, vdw, facets, labels: [], fogStrength: 0 };
}

/** The colour that the light gives a facet when nothing else is there. */
function litColor(facet, scene, camera) {
	const alone = { ...scene, primitives: [], vdw: undefined, surfaces: [], facets: [facet] };
	return draw(alone, camera).groups.flatMap(fillsIn)[0] ?? facet.color;
}

/** Over pixels that show something, in the raster or to the ray, and are not near an edge. */
function agreement(scene, camera, step = 5, lobes = []) {
	const coded = colorCoded(scene);
	const raster = rasterize(svgOf({ scene: coded, camera }));
	const facets = coded.facets.map((facet) => ({ ...facet, color: litColor(facet, coded, camera) }));
	const cast = rayCaster({ ...coded, facets }, camera, lobes);
	const background = channelsOf(scene.background);
	let [sampled, agreed] = [0, 0];
	for (let y = 0; y < raster.height; y += step) {
		for (let x = 0; x < raster.width; x += step) {
			const [wanted, drawn] = [cast(x, y), channelsOf(raster.colorAt(x, y))];
			if (!differ(wanted, background, 0) && !differ(drawn, background, 0)) continue;
			if (AROUND.some(([dx, dy]) => differ(cast(x + dx, y + dy), wanted, 0.01))) continue;
			sampled++;
			if (!differ(drawn, wanted, COLOR_TOLERANCE)) agreed++;
		}
	}
	expect(sampled).toBeGreaterThan(500);
	return agreed / sampled;
}

describe('the raster shows what a ray caster finds nearest', () => {
	test.each([
		['ball and stick', 10, {}],
		['thick bonds', 3, { config: 'btube' }],
		['tubes', 3, { config: 'tube' }],
		['overlapping spheres', 2, { config: 'vdw', canvasSize: 700 }]
	])('cyclosporin, %s, in %i views', async (_, views, choices) => {
		const { molecule } = await loadFixture('cyclosporin.xyz');
		const random = seededRandom(2026);
		for (let k = 0; k < views; k++) {
			const { scene, camera } = await compose(
				molecule,
				resolveSettings({ canvasSize: 1600, hy: 'all', view: randomView(random), ...choices })
			);
			expect(agreement(scene, camera, 9)).toBeGreaterThanOrEqual(0.995);
		}
	});

	const random = seededRandom(5);
	const SOLID = {
		pack: 'solid',
		polyhedra: 'auto',
		plane: ['111'],
		ghosts: false,
		axes: false,
		cellDashes: false,
		cellWidth: 8
	};
	const forces = Array.from({ length: 24 }, (_, k) => ({
		origin: k + 1,
		anchor: k % 2 ? 'tail' : 'center',
		vector: [0, 1, 2].map(() => 5 * random() - 2.5)
	}));

	test.each([
		['a hull', 'ibuprofen-conformers.xyz', { hull: 'heavy' }],
		['ring faces', 'caffeine.xyz', { hull: 'rings', kekule: true }],
		['arrows', 'caffeine.xyz', { vector: forces }],
		['cell edges and a plane among polyhedra', 'crystals/mixed-perovskite.cif', SOLID],
		['perspective', 'cyclosporin.xyz', { perspective: 30 }],
		['tubes in perspective', 'ibuprofen-conformers.xyz', { config: 'tube', perspective: 30 }],
		['overlapping spheres in perspective', 'caffeine.xyz', { config: 'vdw', perspective: 30 }],
		['a hull and arrows in perspective', 'caffeine.xyz', { hull: 'heavy', vector: forces, perspective: 30 }]
	])('%s', async (_, file, choices) => {
		const { molecule } = await loadFixture(file);
		const random = seededRandom(11);
		for (let k = 0; k < 3; k++) {
			const { scene, camera } = await compose(
				molecule,
				resolveSettings({ canvasSize: 1000, hy: 'all', kekule: true, view: randomView(random), ...choices })
			);
			// An arrow that is seen end-on becomes a sign.
			const primitives = scene.primitives.filter((shape) => !shape.head || !endOnSense(shape, camera));
			expect(agreement({ ...scene, primitives }, camera, 7)).toBeGreaterThanOrEqual(0.99);
		}
	});

	test.each([
		['ellipsoids', {}],
		['ellipsoids that run into each other', { ellipsoids: 99.9, hEllipsoids: true }],
		['ellipsoids with thick bonds', { ellipsoids: 70, bondWidth: 30 }],
		['ellipsoids in perspective', { ellipsoids: 90, perspective: 30 }],
		['ellipsoids, some translucent, in a hull', { ellipsoids: 90, hull: 'heavy', atomOpacity: { O: 0.5 } }]
	])('%s', async (_, choices) => {
		const random = seededRandom(17);
		const rows = fixtureText('ibuprofen-conformers.xyz').split('\n').slice(2, 35);
		const cif = displacedCif(rows, (atom) => (atom % 5 ? randomDisplacement(random) : 0.04));
		const { molecule } = await loadContent(cif);
		for (let k = 0; k < 2; k++) {
			const all = {
				ellipsoids: 50,
				pack: 'asymmetric',
				hy: 'all',
				canvasSize: 1000,
				view: randomView(random)
			};
			const { scene, camera } = await compose(molecule, resolveSettings({ ...all, ...choices }));
			expect(scene.primitives.filter(({ ellipsoid }) => ellipsoid).length).toBeGreaterThan(10);
			expect(agreement(scene, camera, 8)).toBeGreaterThanOrEqual(0.99);
		}
	});

	test('three sticks that each lie on the next', () => {
		const point = (degrees, z) => [
			2 * Math.cos((degrees * Math.PI) / 180),
			2 * Math.sin((degrees * Math.PI) / 180),
			z
		];
		const primitives = [0, 120, 240].map((start) => ({
			kind: 'stick',
			name: `stick${start}`,
			radius: 0.2,
			ends: [{ point: point(start - 15, -0.6) }, { point: point(start + 135, 0.6) }]
		}));
		const scene = { ...EMPTY_SCENE, primitives };
		expect(
			agreement(scene, fitCamera(scene, { rotation: IDENTITY }, { canvasSize: 400, padding: 10, zoom: 1 }), 2)
		).toBeGreaterThan(0.999);
	});
});

const MO_COLORS = ['#4682b4', '#c06030'];
const ring = (x, y, z) => 0.05 * Math.exp(1 - (Math.hypot(Math.hypot(x, y) - 1.2, z) / 0.45) ** 2);
const interlocked = (x, y, z) => ring(x - 0.6, y, z) - ring(x + 0.6, z, y);
const lobesOf = (field, opacity = 1) =>
	MO_COLORS.map((color, k) => ({
		color,
		opacity,
		reach: 2.9,
		isInside: (x, y, z) => (k ? -1 : 1) * field(x, y, z) > 0.05
	}));

describe('lobes, atoms and bonds hide each other as a ray caster finds', () => {
	const PAIR = [
		[17, -1, 0, 0],
		[17, 1, 0, 0]
	];

	test.each([
		['an atom half out of a lobe', blob(1.2, [-1, 1.1, 0.3]), {}],
		['a bond through a lobe', blob(0.45), {}],
		['interlocked lobes', interlocked, {}],
		['interlocked lobes in perspective', interlocked, { perspective: 40 }],
		['a lobe on a tube', blob(0.7, [0.6, 0.5, 0]), { config: 'tube' }]
	])(
		'%s',
		async (_, field, style) => {
			const choices = { mo: 'auto', flatMo: true, opacity: 1, moColors: MO_COLORS, ...style };
			const { molecule } = await loadContent(cubeOf(field, { atoms: PAIR, side: 41, step: 0.14 }), choices);
			const random = seededRandom(8);
			for (let k = 0; k < 3; k++) {
				const { scene, camera } = await compose(
					molecule,
					resolveSettings({ ...choices, view: randomView(random) })
				);
				expect(agreement(scene, camera, 13, lobesOf(field))).toBeGreaterThanOrEqual(0.99);
			}
		},
		60_000
	);
});

describe('translucent bodies blend in the order that a ray caster finds', () => {
	const settingsOf = (line) => parseFlags(OPTIONS, line.split(' ')).values;
	// They have no atom in common, since two faces in one plane have no order.
	const HULLS = '--hull 1,4,7,10,13,16,19,22,25,28,31 2,5,8,11,14,17,20,23,26,29,32';

	test.each([
		['hulls through each other', `${HULLS} --hull-opacity 0.5`],
		['opaque hulls through each other', `${HULLS} --hull-opacity 1`],
		['atoms and van der Waals spheres', '--vdw O,1-3 --vdw-scale 0.7 --vdw-opacity 0.5 --atom-opacity C 0.5'],
		[
			'atoms, hulls and van der Waals spheres',
			`${HULLS} --hull-opacity 0.4 --vdw O --vdw-opacity 0.5 --atom-opacity C 0.5`
		],
		['hulls in perspective', `${HULLS} --hull-opacity 0.5 --perspective 30`]
	])(
		'%s',
		async (_, line) => {
			const { molecule } = await loadFixture('ibuprofen-conformers.xyz');
			const random = seededRandom(21);
			for (let k = 0; k < 3; k++) {
				const choices = { hy: 'all', kekule: true, view: randomView(random), ...settingsOf(line) };
				const { scene, camera } = await compose(molecule, resolveSettings(choices));
				expect.soft(agreement(scene, camera, 6)).toBeGreaterThanOrEqual(0.99);
			}
		},
		300_000
	);

	test.each([0.5, 1])('triangles of opacity %d that run through each other', (opacity) => {
		const random = seededRandom(4);
		const point = () => [0, 1, 2].map(() => 6 * random() - 3);
		for (let k = 0; k < 3; k++) {
			const facets = Array.from({ length: 6 }, (_, n) => ({
				name: `facet${n}`,
				points: [point(), point(), point()],
				opacity
			}));
			const scene = { ...EMPTY_SCENE, facets };
			const camera = { rotation: IDENTITY, center: [0, 0, 0], scale: 100, width: 600, height: 600 };
			expect.soft(agreement(scene, camera)).toBeGreaterThanOrEqual(0.99);
		}
	});

	const ATOMS = [
		[6, 0, 0, 0],
		[17, 1.02, 1.02, 1.02],
		[17, -1.02, -1.02, 1.02],
		[8, -0.82, 0.82, -0.82],
		[7, 0.85, -0.85, -0.85]
	];

	test.each([
		['interlocked lobes', ''],
		['lobes and atoms', ' --atom-opacity all 0.6'],
		[
			'lobes, atoms, a hull and van der Waals spheres',
			' --atom-opacity 1-3 0.6 --hull 2-5 --hull-opacity 0.4 --vdw O,N --vdw-scale 0.8 --vdw-opacity 0.5'
		],
		[
			'lobes, a polyhedron and van der Waals spheres',
			' --polyhedra C --vdw Cl --vdw-scale 0.6 --vdw-opacity 0.5'
		],
		['lobes and a polyhedron in perspective', ' --polyhedra C --perspective 40']
	])(
		'%s',
		async (_, line) => {
			const choices = { ...settingsOf(`--mo --flat-mo --opacity 0.6${line}`), moColors: MO_COLORS };
			const { molecule } = await loadContent(
				cubeOf(interlocked, { atoms: ATOMS, side: 41, step: 0.14 }),
				choices
			);
			const random = seededRandom(9);
			for (let k = 0; k < 3; k++) {
				const { scene, camera } = await compose(
					molecule,
					resolveSettings({ ...choices, view: randomView(random) })
				);
				expect.soft(agreement(scene, camera, 13, lobesOf(interlocked, 0.6))).toBeGreaterThanOrEqual(0.99);
			}
		},
		300_000
	);
});
