import { expect, test } from 'vitest';
import { panesOf } from '../../../src/lib/editing/picking';
import { dot, sub, unpackPoints } from '../../../src/lib/math/vec3';
import { frameOf, makeDrawable } from '../../../src/lib/pipeline/animation/animation';
import { planAnimation } from '../../../src/lib/pipeline/animation/plan';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { project, slabDepths } from '../../../src/lib/render/camera/camera';
import { cutToSlab } from '../../../src/lib/render/camera/slab';
import { samplingOf } from '../../../src/lib/render/surface/raster';
import { SeenPart } from '../../../src/lib/render/surface/seen-part';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent, loadFixture } from '../../support/molecules';
import { SHORT_HELIX } from '../../support/peptides';
import { randomView, seededRandom } from '../../support/random';

const figureOf = async (text, choices) =>
	compose((await loadContent(text, choices)).molecule, resolveSettings(choices));
/** Three carbons along the line of sight, which slant a little so that each can be pointed at. */
const CHAIN = '3\n\nC -1 0 -1.1\nC 0 0 0\nC 1 0 1.1\n';

test('in any view, all that is left lies in the slab and reaches its faces, and the frame stays', async () => {
	const random = seededRandom(18);
	for (let turn = 0; turn < 6; turn++) {
		const whole = { cartoon: 'all', showAtoms: '1-20', hull: '1-20', view: randomView(random) };
		const [clipNear, clipFar] = [random(), random()];
		const { scene, camera } = await figureOf(SHORT_HELIX, { ...whole, clipNear, clipFar });
		const { primitives, cartoon, facets } = cutToSlab(scene, camera);
		const depths = [
			...primitives.flatMap((own) => own.ends?.map(({ point }) => point) ?? [own.center]),
			...cartoon.ribbons.flatMap(({ centers }) => unpackPoints(centers)),
			...facets.flatMap(({ points }) => points)
		].map((point) => dot(sub(point, scene.slab.center), camera.rotation[2]));
		expect(Math.max(...depths)).toBeCloseTo(clipNear, 3);
		expect(Math.min(...depths)).toBeCloseTo(-clipFar, 3);
		expect(camera).toEqual((await figureOf(SHORT_HELIX, whole)).camera);
		expect(svgOf({ scene, camera })).not.toContain('NaN');
	}
});

test('what is clipped cannot be picked', async () => {
	const figure = await figureOf(CHAIN, { view: [0, 0, 0], clipNear: 0.3 });
	const [pane] = panesOf(figure);
	expect(pane.pick(project(figure.camera, [1, 0, 1.1]))).toBeUndefined();
	expect(pane.pick(project(figure.camera, [-1, 0, -1.1]))).toEqual({ atoms: [0] });
});

test('a cut surface shows its cap if it is opaque, and else its inside', async () => {
	const depthAtCenter = async (choices) => {
		const { scene, camera } = await figureOf('1\n\nC 0 0 0\n', { molSurface: 'all', ...choices });
		const { canvas } = samplingOf(camera, false);
		const seen = new SeenPart(scene.surfaces[0].parts[0], false, camera, canvas, slabDepths(scene, camera));
		const [x, y, z] = project(camera, [0, 0, 0]);
		return (seen.depthAt(x, y) - z) / camera.scale;
	};
	expect(await depthAtCenter({})).toBeCloseTo(1.7, 1);
	expect(await depthAtCenter({ clipNear: 0.5, clipFar: 1, molSurfaceOpacity: 1 })).toBeCloseTo(0.5, 2);
	expect(await depthAtCenter({ clipNear: 0.5 })).toBeCloseTo(-1.7, 1);
	expect(await depthAtCenter({ clipNear: 0.5, clipFar: 1 })).toBe(-Infinity);
});

test('the slab follows the view through an animation', async () => {
	const settings = resolveSettings({ view: [0, 0, 0], clipNear: 0.3, gifRot: 'y', rotFrames: 4 });
	const animation = await makeDrawable(await planAnimation(await loadContent(CHAIN), settings));
	const atomsIn = (index) => {
		const { scene, camera } = frameOf(animation, index);
		return cutToSlab(scene, camera).primitives.flatMap(({ kind, name }) => (kind === 'sphere' ? name : []));
	};
	expect([atomsIn(0), atomsIn(2)]).toEqual([
		['C1', 'C2'],
		['C2', 'C3']
	]);
});

test('a slab without thickness is refused', async () => {
	const { molecule } = await loadFixture('caffeine.xyz');
	await expect(compose(molecule, resolveSettings({ clipNear: -2, clipFar: 1 }))).rejects.toThrow(
		/--clip-near: nothing is left/
	);
});
