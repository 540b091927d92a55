import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { relabel } from '../../../src/lib/editing/label-edits';
import { panesOf } from '../../../src/lib/editing/picking';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { project } from '../../../src/lib/render/camera/camera';
import { draw } from '../../../src/lib/render/draw';
import { CapsuleRaster } from '../../../src/lib/render/sketch/capsule-raster';
import { sketch } from '../../../src/lib/render/sketch/sketch';
import { placeSolids } from '../../../src/lib/render/solids/place-solids';
import { layOutLabels } from '../../../src/lib/render/text/label-layout';
import { boxOf } from '../../../src/lib/render/text/text';
import { probabilityRadius } from '../../../src/lib/representations/structure/ellipsoids';
import { parseFlags } from '../../../src/lib/settings/flags';
import { minimalChoices, resolveSettings } from '../../../src/lib/settings/resolve';
import { OPTIONS } from '../../../src/lib/settings/table';
import { displacedCif } from '../../support/displaced-cif';
import { loadContent, loadFixture } from '../../support/molecules';
import { randomView, seededRandom } from '../../support/random';
import { rasterize } from '../../support/raster';

const U = [0.09, 0.03, 0.05, 0.025, -0.03, 0.004];
const TENSOR = [
	[U[0], U[3], U[4]],
	[U[3], U[1], U[5]],
	[U[4], U[5], U[2]]
];
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

const figureOf = async (content, choices) => {
	const all = { ellipsoids: 50, pack: 'asymmetric', ...choices };
	return compose((await loadContent(content, all, 'test.cif')).molecule, resolveSettings(all));
};
const LONE = displacedCif(['S 0 0 0'], () => U);
const SULFAMIDE = readFileSync('static/examples/cod-1508702.cif');
const sphereOf = ({ scene }, atom) => scene.subject.sites[atom].anchor;

/** xᵀ S⁻¹ x, for a point of the picture and the block S of C² U that lies in it: 1 on the outline. */
function outlineMeasure({ scene, camera }, deviations) {
	const [right, up] = camera.rotation;
	const [xx, xy, yy] = [
		[right, right],
		[right, up],
		[up, up]
	].map(
		([a, b]) =>
			(deviations * camera.scale) ** 2 *
			dot(
				a,
				TENSOR.map((row) => dot(row, b))
			)
	);
	const [left, top] = project(camera, sphereOf({ scene }, 0).center);
	return (column, row) => {
		const [x, y] = [column - left, top - row];
		return (yy * x * x - 2 * xy * x * y + xx * y * y) / (xx * yy - xy * xy);
	};
}

test.each([
	[30, 1.1932],
	[50, 1.5382],
	[90, 2.5003],
	[99, 3.3682]
])('%i per cent lie within %f standard deviations', (percent, radius) => {
	expect(probabilityRadius(percent)).toBeCloseTo(radius, 4);
});

describe('the outline is the ellipse of the tensor in the plane of the picture', () => {
	const PLAIN = { atomStrokeWidth: 0, canvasSize: 200, fog: false };
	const expectOutline = (figure, deviations, isPainted) => {
		const measure = outlineMeasure(figure, deviations);
		const seen = { inside: 0, outside: 0 };
		for (let y = 0; y < figure.camera.height; y += 2)
			for (let x = 0; x < figure.camera.width; x += 2) {
				const value = Math.sqrt(measure(x + 0.5, y + 0.5));
				if (Math.abs(value - 1) < 0.02) continue;
				seen[value < 1 ? 'inside' : 'outside']++;
				if (isPainted(x, y) !== value < 1) expect.fail(`${x}, ${y} is at ${value} of the outline`);
			}
		expect(Math.min(seen.inside, seen.outside)).toBeGreaterThan(1000);
	};

	test.each([
		[50, 1.5382],
		[90, 2.5003]
	])('at %i per cent: in the SVG, in the sketch and to the pointer', async (ellipsoids, deviations) => {
		const random = seededRandom(ellipsoids);
		for (let k = 0; k < 4; k++) {
			const figure = await figureOf(LONE, { ...PLAIN, ellipsoids, view: randomView(random) });
			const raster = rasterize(svgOf(figure));
			expectOutline(figure, deviations, (x, y) => raster.colorAt(x, y) !== '#ffffff');

			const pixels = new CapsuleRaster(figure.camera.width, figure.camera.height);
			pixels.clear(0xffffff);
			sketch(pixels, figure.scene, figure.camera, 1, [0, 0]);
			expectOutline(figure, deviations, (x, y) => pixels.pixels[y * pixels.width + x] !== -1);

			const [pane] = panesOf(figure);
			expectOutline(figure, deviations, (x, y) => pane.pick([x + 0.5, y + 0.5]) !== undefined);
		}
	});

	test('each principal ellipse runs from the outline to the outline', async () => {
		const random = seededRandom(7);
		for (let k = 0; k < 10; k++) {
			const figure = await figureOf(LONE, { view: randomView(random) });
			const [, { coordinates }] = draw(figure.scene, figure.camera).groups[0].shapes[0].shapes;
			const measure = outlineMeasure(figure, 1.5382);
			expect(coordinates).toHaveLength(3 * 14);
			for (const at of [0, 12, 14, 26, 28, 40])
				expect(measure(coordinates[at], coordinates[at + 1])).toBeCloseTo(1, 3);
		}
	});
});

describe('what has no ellipsoid', () => {
	const ROWS = ['C 0 0 0', 'O 1.4 0 0', 'H 1.7 0.9 0', 'N -0.7 1.2 0', 'F -0.7 -1.2 0'];
	const MIXED = displacedCif(
		ROWS,
		(atom) => [U, 0.04, 0.09, [0.02, 0.02, 0.02, 0.03, 0, 0], undefined][atom]
	);

	test('an isotropic atom is a sphere of its own size, and a hydrogen only on request', async () => {
		const [figure, asked] = await Promise.all(
			[{}, { hEllipsoids: true }].map((more) => figureOf(MIXED, more))
		);
		expect(sphereOf(figure, 1).ellipsoid).toBeUndefined();
		expect(sphereOf(figure, 1).radius).toBeCloseTo(1.5382 * 0.2, 4);
		expect(sphereOf(figure, 2).radius).toBeLessThan(0.15);
		expect(sphereOf(asked, 2).radius).toBeCloseTo(1.5382 * 0.3, 4);
	});

	test('an atom that is not positive definite is a cube; it is named, as is one with no value', async () => {
		const figure = await figureOf(MIXED);
		expect(sphereOf(figure, 3).ellipsoid.marks).toBe('cube');
		expect(figure.warnings).toEqual([
			expect.stringMatching(/no displacement parameters.*: F1\.$/),
			expect.stringMatching(/not positive definite.*: N1\.$/)
		]);
	});

	test('a file with no displacements says so', async () => {
		const { molecule } = await loadFixture('caffeine.xyz');
		const { warnings } = await compose(molecule, resolveSettings({ config: 'ortep' }));
		expect(warnings).toEqual([expect.stringContaining('no displacement parameters')]);
	});
});

describe('the settings', () => {
	const choicesOf = (line) => parseFlags(OPTIONS, line.split(' ')).values;

	test('the flag alone is 50 per cent, and a share of 1 is refused', () => {
		expect(['--ellipsoids a.cif', '--ellipsoids 30%'].map(choicesOf)).toEqual([
			{ ellipsoids: 50 },
			{ ellipsoids: 30 }
		]);
		expect(() => choicesOf('--ellipsoids 0.5')).toThrow('write 50');
	});

	test('bonds are thinner and plain, unless the user asks for the usual ones', () => {
		expect(resolveSettings({ ellipsoids: 50 })).toMatchObject({ bondWidth: 9, bondOrders: false });
		const asked = choicesOf('--ellipsoids --bo -b 20');
		expect(resolveSettings(minimalChoices(asked))).toMatchObject({
			ellipsoids: 50,
			bondWidth: 20,
			bondOrders: true
		});
	});
});

describe('site names', () => {
	const placedIn = ({ scene, camera }) => layOutLabels(scene, placeSolids(scene, camera), camera, true);
	const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

	test('in any view each is clear of atoms, bonds and the others, and nearest to its own atom or led to it', async () => {
		const random = seededRandom(17);
		for (let k = 0; k < 8; k++) {
			const figure = await figureOf(SULFAMIDE, { siteLabels: 'auto', view: k ? randomView(random) : null });
			const placed = placedIn(figure);
			expect(placed).toHaveLength(22);
			const bare = rasterize(svgOf({ ...figure, scene: { ...figure.scene, labels: [] } }));
			const [pane] = panesOf(figure);
			placed.forEach(({ label, line, center, box, leader }, index) => {
				expect(line.size).toBeGreaterThan(14);
				expect(placed.slice(0, index).filter((other) => overlap(box, other.box))).toEqual([]);
				const { left, right, top, bottom } = boxOf(line, center);
				const gaps = new Map();
				for (let y = Math.ceil(top); y < bottom - 1; y += 2)
					for (let x = Math.ceil(left); x < right - 1; x += 2) {
						if (bare.colorAt(x, y) !== '#ffffff') expect.fail(`${label.text} covers something`);
						for (const { anchor, atom } of figure.scene.subject.sites.filter(Boolean)) {
							const spot = pane.spotOf(atom.index);
							const gap = Math.hypot(x - spot.center[0], y - spot.center[1]) - spot.radius;
							if (anchor.ellipsoid) gaps.set(anchor, Math.min(gap, gaps.get(anchor) ?? Infinity));
						}
					}
				if (!leader) expect(gaps.get(label.names), label.text).toBe(Math.min(...gaps.values()));
			});
		}
	});

	test('one can be moved, and taken off', async () => {
		const choices = { siteLabels: 'N,S' };
		const figure = await figureOf(SULFAMIDE, choices);
		const textsOf = (shown) =>
			placedIn(shown)
				.map(({ label }) => label.text)
				.sort();
		const labelled = { subject: figure.scene.subject, settings: resolveSettings(choices) };
		const { request, fontSize } = panesOf(figure)[0]
			.labels()
			.find(({ text }) => text === 'N2');

		const moved = await figureOf(SULFAMIDE, {
			...choices,
			...relabel(labelled, [request], [{ ...request, offset: [1, 0] }])
		});
		const spot = panesOf(moved)[0]
			.labels()
			.find(({ text }) => text === 'N2');
		expect(textsOf(moved)).toEqual(['N1', 'N2', 'S1']);
		expect(spot.center[0] - spot.anchor[0]).toBeCloseTo(moved.camera.scale);
		expect(spot.fontSize / moved.camera.scale).toBeCloseTo(fontSize / figure.camera.scale);

		expect(textsOf(await figureOf(SULFAMIDE, { ...choices, ...relabel(labelled, [request], []) }))).toEqual([
			'N1',
			'S1'
		]);
	});
});
