import { expect, test } from 'vitest';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { project } from '../../../src/lib/render/camera/camera';
import { draw } from '../../../src/lib/render/draw';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { blob, cubeOf } from '../../support/cubes';
import { loadContent } from '../../support/molecules';
import { rasterize } from '../../support/raster';
import { channelsOf } from '../../support/ray-caster';

const NEAR = [-1.5, 0, 3];
const FAR = [1.5, 0, -3];
const ATOMS = [NEAR, FAR].map((position) => [8, ...position]);
const [nearLobe, farLobe] = [NEAR, FAR].map((center) => blob(0.8, center));
const twoLobes = (x, y, z) => nearLobe(x, y, z) + farLobe(x, y, z);

/** Flat black lobes, seen down z. */
async function figureOf(field, more) {
	const choices = {
		mo: 'auto',
		flatMo: true,
		opacity: 1,
		moColors: ['#000000', '#000000'],
		orient: false,
		...more
	};
	const { molecule } = await loadContent(cubeOf(field, { atoms: ATOMS, side: 41, step: 0.25 }), choices);
	const { scene, camera } = await compose(molecule, resolveSettings(choices));
	const raster = rasterize(svgOf({ scene, camera }));
	const fogAt = (point) => {
		const [x, y] = project(camera, point).map(Math.round);
		return channelsOf(raster.colorAt(x, y))[1] / 255;
	};
	return { scene, camera, fogAt };
}

const flatten = (shapes) =>
	shapes.flatMap((shape) => (shape.kind === 'group' ? [shape, ...flatten(shape.shapes)] : []));

test('a lobe takes the fog of the atom in it', async () => {
	const { fogAt } = await figureOf(twoLobes, {});
	const atomAlone = await figureOf(twoLobes, {
		iso: 0.05,
		opacity: 0.001,
		gradient: false,
		molColor: '#000000'
	});
	expect(fogAt(NEAR)).toBe(0);
	expect(fogAt(FAR)).toBeGreaterThan(0.2);
	expect(fogAt(FAR)).toBeCloseTo(atomAlone.fogAt(FAR), 1);
	expect((await figureOf(twoLobes, { fog: false })).fogAt(FAR)).toBe(0);
});

test('a long lobe fades along its length', async () => {
	const rod = (x, y, z) => blob(0.8)(x + z / 2, y, Math.max(0, Math.abs(z) - 3));
	const { fogAt } = await figureOf(rod, { fogStrength: 2 });
	const [near, middle, far] = [NEAR, [0, 0, 0], FAR].map(fogAt);
	expect(near).toBe(0);
	expect(middle).toBeGreaterThan(0.02);
	expect(far).toBeGreaterThan(middle + 0.2);
});

test('depth of field blurs the far lobe alone', async () => {
	const { scene, camera } = await figureOf(twoLobes, { dof: true });
	const [far, near] = draw(scene, camera).groups.find(({ name }) => name === 'surface').shapes;
	expect(far.blur).toBeGreaterThan(1);
	expect(near.blur).toBe(0);
});

test.each([
	['in front of', 0, true],
	['behind', 4, false]
])('a letter %s a lobe is painted once, on its own side', async (_, z, isInFront) => {
	const { scene, camera } = await figureOf(blob(0.6, [NEAR[0], 0, z]), { config: 'skeletal' });
	const names = flatten(draw(scene, camera).groups).map(({ name }) => name);
	expect(names.filter((name) => name.startsWith('O1'))).toHaveLength(1);
	expect(names.indexOf('O1') > names.indexOf('orbital1')).toBe(isInFront);
});

test('the lines of a mesh are fainter behind van der Waals spheres', async () => {
	const darkest = async (more) => {
		const choices = {
			surfaceStyle: 'wire',
			moOutlineWidth: 12,
			moOutlineColor: '#000000',
			fog: false,
			...more
		};
		const { fogAt } = await figureOf(blob(0.8, [NEAR[0], 0, 0]), choices);
		return Math.min(...Array.from({ length: 60 }, (_, k) => fogAt([NEAR[0], 0.6 + k / 150, 0])));
	};
	expect(await darkest({})).toBe(0);
	expect(await darkest({ vdw: 'all', vdwOpacity: 0.5, molColor: '#e0e0e0' })).toBeGreaterThan(0.3);
});
