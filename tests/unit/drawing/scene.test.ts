import { describe, expect, test } from 'vitest';
import { project } from '../../../src/lib/render/camera/camera';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { measurementCsv, measurements } from '../../../src/lib/pipeline/measurements';
import { hullFaces } from '../../../src/lib/math/hull-faces';
import { roundTicks } from '../../../src/lib/math/ticks';
import { pointAt } from '../../../src/lib/math/vec3';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent, loadFixture } from '../../support/molecules';
import { rasterize } from '../../support/raster';

const { molecule: caffeine } = await loadFixture('caffeine.xyz');
const { molecule: ferrocene } = await loadFixture('ferrocene.xyz');
const figureOf = async (molecule, choices) => compose(molecule, resolveSettings(choices));
const namesOf = async (molecule, choices, kind = 'stick') => [
	...new Set(
		(await figureOf(molecule, choices)).scene.primitives
			.filter((shape) => shape.kind === kind)
			.map(({ name }) => name)
	)
];

function colorOver(figure, point) {
	const [x, y] = project(figure.camera, point).map(Math.round);
	return rasterize(svgOf(figure)).colorAt(x, y);
}

describe('editing what is shown', () => {
	const toIron = async (choices) =>
		(await namesOf(ferrocene, choices)).filter((name) => name.includes('Fe')).length;

	test('haptic bonds can be removed, or replaced by one to each centroid; --bond wins', async () => {
		const iron = ferrocene.elements.indexOf(26) + 1;
		const carbon = ferrocene.elements.indexOf(6) + 1;
		expect(
			await Promise.all(
				[
					{},
					{ unbond: ['M-pi'] },
					{ unbond: ['M-L'] },
					{ haptic: true },
					{ unbond: ['Fe'], bond: [`${iron}-${carbon}`] }
				].map(toIron)
			)
		).toEqual([10, 0, 0, 2, 1]);
	});

	test('a dashed bond replaces the solid one, and shows its hydrogen', async () => {
		const { a, b } = caffeine.bonds.find(
			({ a, b }) => caffeine.elements[a] === 1 || caffeine.elements[b] === 1
		);
		const withHydrogen = (await namesOf(caffeine, { tsBond: [`${a + 1}-${b + 1}`] })).filter((name) =>
			name.includes('H')
		);
		expect(withHydrogen).toEqual([expect.stringMatching(/^ts-/)]);
	});

	test('an excluded atom takes its hydrogens with it', async () => {
		const { molecule } = await loadContent(
			'6\n\nC 0 0 0\nO 1.43 0 0\nH 1.75 0.9 0\nH -0.36 1.03 0\nH -0.36 -0.51 0.89\nH -0.36 -0.51 -0.89'
		);
		expect(await namesOf(molecule, { exclude: 'O', hy: 'all' }, 'sphere')).toEqual(['C1', 'H4', 'H5', 'H6']);
	});

	test("a number out of range is an error, and an empty selector a warning, unless it is the preset's", async () => {
		await expect(figureOf(caffeine, { hl: ['3-99'] })).rejects.toThrow('--hl: there is no atom 99');
		await expect(figureOf(caffeine, { labels: ['1 30 d'] })).rejects.toThrow('-l: there is no atom 30');
		expect((await figureOf(caffeine, { vdw: 'Fe', unbond: ['1-9'] })).warnings).toEqual([
			'--unbond: "1-9" matches no bond.',
			'--vdw: "Fe" matches no atom.'
		]);
		expect((await figureOf(caffeine, { config: 'mtube' })).warnings).toEqual([]);
	});
});

describe('translucency', () => {
	const FLAT = { orient: false, vdwGradientStrength: 0, gradient: false, fog: false, bonds: false };

	test('vdW spheres are no darker where they overlap', async () => {
		const figure = await figureOf((await loadContent('2\n\nO 0 0 0\nO 1.2 0 0')).molecule, {
			...FLAT,
			vdw: 'all'
		});
		expect(colorOver(figure, [0.5, 0.6, 0])).toBe(colorOver(figure, [-0.8, 0.3, 0]));
		expect(colorOver(figure, [0.5, 0.6, 0])).not.toBe('#ffffff');
	});

	test('an atom behind a vdW sphere is tinted, and one in front is not', async () => {
		const { molecule } = await loadContent('3\n\nO 0 0 0\nN 0.8 0 3\nN -0.8 0 -3');
		const figure = await figureOf(molecule, { ...FLAT, vdw: 'O' });
		expect(colorOver(figure, [0.8, 0, 3])).toBe('#3050f8');
		expect(colorOver(figure, [-0.8, 0, -3])).not.toBe('#3050f8');
	});

	test('a cube has six faces, a ring one, and a line none', () => {
		const cube = [0, 1, 2, 3, 4, 5, 6, 7].map((k) =>
			[k & 1, (k >> 1) & 1, k >> 2].map((bit) => 2 * bit + 0.001 * k * k)
		);
		expect(hullFaces([...cube, [1, 1, 1]]).map(({ length }) => length)).toEqual([4, 4, 4, 4, 4, 4]);
		expect([hullFaces(cube.slice(0, 4)).length, hullFaces([0, 1, 2].map((x) => [x, 0, 0])).length]).toEqual([
			1, 0
		]);
	});
});

describe('data from the file', () => {
	test('Mulliken charges colour the atoms, and the dipole is drawn to scale', async () => {
		const { molecule } = await loadFixture('formats/gaussian-output/opt.log');
		const { scene } = await figureOf(molecule, { cmap: 'charges', vector: 'dipole', hy: 'all' });
		const lowest = molecule.partialCharges.indexOf(Math.min(...molecule.partialCharges));
		expect(scene.primitives.filter(({ kind }) => kind === 'sphere')[lowest].color).toBe('#440154');
		const [tail, tip] = scene.primitives.find(({ head }) => head).ends.map(({ point }) => point);
		molecule.dipole.forEach((value, k) => expect(tip[k] - tail[k]).toBeCloseTo(value));
		await expect(figureOf(caffeine, { cmap: 'charges' })).rejects.toThrow('no Mulliken charges');
	});

	test.each([
		[-0.358, 0.28, '−0.3 −0.2 −0.1 0.0 0.1 0.2'],
		[0, 1000, '0 200 400 600 800 1000'],
		[0.0012, 0.0019, '0.0012 0.0013 0.0014 0.0015 0.0016 0.0017 0.0018 0.0019']
	])('ticks from %f to %f are round', (min, max, texts) => {
		expect(
			roundTicks(min, max, 5)
				.map(({ text }) => text)
				.join(' ')
		).toBe(texts);
	});
});

describe('the camera', () => {
	const axesOf = async (choices) =>
		(await figureOf(caffeine, choices)).camera.rotation
			.slice(0, 2)
			.map((row) => row.map((value) => Math.round(value) + 0));

	test.each([
		['X', [0, 1, 0], [0, 0, 1]],
		['Y', [1, 0, 0], [0, 0, 1]],
		['Z', [1, 0, 0], [0, 1, 0]],
		['-X', [0, -1, 0], [0, 0, 1]]
	])('along %s, right and up are as in PyMovis', async (cameraAxis, right, up) => {
		expect(await axesOf({ cameraAxis })).toEqual([right, up]);
	});

	test('atoms beat an axis, which beats a position; the reference flips them', async () => {
		const depthOrder = async (choices) => {
			const { camera } = await figureOf(caffeine, {
				cameraAxis: 'Z',
				cameraAxisAtoms: ['1', '2'],
				...choices
			});
			const [first, second] = [0, 1].map((atom) => project(camera, pointAt(caffeine.positions, atom)));
			expect(Math.hypot(first[0] - second[0], first[1] - second[1])).toBeCloseTo(0);
			return Math.sign(first[2] - second[2]);
		};
		expect([await depthOrder({}), await depthOrder({ cameraAxisReference: ['2', '1'] })]).toEqual([1, -1]);
		expect(await axesOf({ cameraAxis: 'Z', cameraPos: [50, 0, 0] })).toEqual(
			await axesOf({ cameraAxis: 'Z' })
		);
		expect((await axesOf({ cameraAxis: 'Z', cameraUp: [1, 0, 0] }))[1]).toEqual([1, 0, 0]);
		await expect(axesOf({ cameraAxis: 'Z', cameraUp: [0, 0, 1] })).rejects.toThrow('along the line of sight');
	});

	test('the focal atom is at the centre', async () => {
		const { camera } = await figureOf(caffeine, { cameraFocalAtoms: '1', perspective: 30 });
		const [x, y] = project(camera, pointAt(caffeine.positions, 0));
		expect([x - camera.width / 2, y - camera.height / 2].map(Math.abs).map(Math.round)).toEqual([0, 0]);
	});
});

describe('measuring', () => {
	test('lists each bonded distance, angle and dihedral once', async () => {
		const { molecule } = await loadContent('4\n\nH 1 0 0\nO 0 0 0\nO 0 0 1.45\nH 0 1 1.45');
		expect(measurements(molecule, ['d', 'a', 't']).map(({ name, value }) => `${name} ${value}`)).toEqual([
			'H1-O2 1',
			'O2-O3 1.45',
			'O3-H4 1',
			'H1-O2-O3 90',
			'O2-O3-H4 90',
			'H1-O2-O3-H4 90'
		]);
	});

	test.each([
		['=1+1.xyz', "'=1+1.xyz"],
		['@a,"b".xyz', '"\'@a,""b"".xyz"'],
		['\t-2.xyz', '"\'\t-2.xyz"']
	])('the name %j cannot become a formula', (name, cell) => {
		expect(
			measurementCsv(name, measurements(caffeine, ['d']))
				.split('\r\n')[1]
				.split(',distance')[0]
		).toBe(cell);
	});
});
