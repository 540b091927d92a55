import { describe, expect, test } from 'vitest';
import { fitCamera } from '../../src/lib/render/camera/framing';
import { endOnSense } from '../../src/lib/render/solids/place-arrows';
import { compose, svgOf } from '../../src/lib/pipeline/compose';
import { IDENTITY } from '../../src/lib/math/mat3';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { blob, cubeOf } from '../support/cubes';
import { loadContent, loadFixture } from '../support/molecules';
import { randomView, seededRandom } from '../support/random';
import { rasterize } from '../support/raster';
import { rayCaster } from '../support/ray-caster';

const EDGE_PX = 2;
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x * EDGE_PX, y * EDGE_PX]));

/** Gives each atom and bond a flat colour of its own, so that a pixel names what it shows. */
function colorCoded(scene) {
	const colors = new Map();
	const primitives = structuredClone(scene.primitives);
	for (const primitive of primitives) {
		if (!colors.has(primitive.name))
			colors.set(primitive.name, `#${(4099 * (colors.size + 1)).toString(16).padStart(6, '0')}`);
		for (const part of primitive.ends ?? [primitive]) part.color = colors.get(primitive.name);
		primitive.shading = primitive.outline = undefined;
	}
	const facets = scene.facets.map((facet) => ({ ...facet, color: '#000000', opacity: 1 }));
	return { ...scene, primitives, facets, fogStrength: 0 };
}

/** Over pixels that show something, in the raster or to the ray, and are not near an edge. */
function agreement(scene, camera, step = 5, lobes = []) {
	const coded = colorCoded(scene);
	const raster = rasterize(svgOf({ scene: coded, camera }));
	const cast = rayCaster(coded, camera, lobes);
	let [sampled, agreed] = [0, 0];
	for (let y = 0; y < raster.height; y += step) {
		for (let x = 0; x < raster.width; x += step) {
			const [wanted, drawn] = [cast(x, y), raster.colorAt(x, y)];
			if (wanted === scene.background && drawn === wanted) continue;
			if (AROUND.some(([dx, dy]) => cast(x + dx, y + dy) !== wanted)) continue;
			sampled++;
			if (drawn === wanted) agreed++;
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
			expect(agreement(scene, camera)).toBeGreaterThanOrEqual(0.995);
		}
	});

	const random = seededRandom(5);
	const forces = Array.from({ length: 24 }, (_, k) => ({
		origin: k + 1,
		anchor: k % 2 ? 'tail' : 'center',
		vector: [0, 1, 2].map(() => 5 * random() - 2.5)
	}));

	test.each([
		['a hull', 'ibuprofen-conformers.xyz', { hull: 'heavy' }],
		['ring faces', 'caffeine.xyz', { hull: 'rings', kekule: true }],
		['arrows', 'caffeine.xyz', { vector: forces }],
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
			expect(agreement({ ...scene, primitives }, camera)).toBeGreaterThanOrEqual(0.99);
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
		const scene = {
			primitives,
			background: '#ffffff',
			facets: [],
			glows: [],
			traces: [],
			labels: [],
			legends: []
		};
		expect(
			agreement(scene, fitCamera(scene, { rotation: IDENTITY }, { canvasSize: 400, padding: 10, zoom: 1 }), 2)
		).toBeGreaterThan(0.999);
	});
});

describe('lobes, atoms and bonds hide each other as a ray caster finds', () => {
	const MO_COLORS = ['#4682b4', '#c06030'];
	const ring = (x, y, z) => 0.05 * Math.exp(1 - (Math.hypot(Math.hypot(x, y) - 1.2, z) / 0.45) ** 2);
	const PAIR = [
		[17, -1, 0, 0],
		[17, 1, 0, 0]
	];

	test.each([
		['an atom half out of a lobe', blob(1.2, [-1, 1.1, 0.3]), {}],
		['a bond through a lobe', blob(0.45), {}],
		['interlocked lobes', (x, y, z) => ring(x - 0.6, y, z) - ring(x + 0.6, z, y), {}],
		[
			'interlocked lobes in perspective',
			(x, y, z) => ring(x - 0.6, y, z) - ring(x + 0.6, z, y),
			{ perspective: 40 }
		],
		['a lobe on a tube', blob(0.7, [0.6, 0.5, 0]), { config: 'tube' }]
	])(
		'%s',
		async (_, field, style) => {
			const choices = { mo: 'auto', flatMo: true, opacity: 1, moColors: MO_COLORS, ...style };
			const { molecule } = await loadContent(cubeOf(field, { atoms: PAIR, side: 41, step: 0.14 }), choices);
			const lobes = MO_COLORS.map((color, k) => ({
				color,
				reach: 2.9,
				isInside: (x, y, z) => (k ? -1 : 1) * field(x, y, z) > 0.05
			}));
			const random = seededRandom(8);
			for (let k = 0; k < 3; k++) {
				const { scene, camera } = await compose(
					molecule,
					resolveSettings({ ...choices, view: randomView(random) })
				);
				expect(agreement(scene, camera, 13, lobes)).toBeGreaterThanOrEqual(0.99);
			}
		},
		60_000
	);
});
