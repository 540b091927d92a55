import { describe, expect, test } from 'vitest';
import { excludedSurface } from '../../../src/lib/fields/excluded/envelope';
import { connectedParts, volumeOf } from '../../../src/lib/math/mesh';
import { cross, distance, norm, pointAt, sub, unpackPoints } from '../../../src/lib/math/vec3';
import { compose } from '../../../src/lib/pipeline/compose';
import { svgOf } from '../../../src/lib/pipeline/drawing';
import { project } from '../../../src/lib/render/camera/camera';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadContent, loadFixture } from '../../support/molecules';
import { HELIX, pdbOf, peptide, repeated } from '../../support/peptides';
import { rasterize } from '../../support/raster';

const PROBE = 1.4;
const meshOf = (...spheres) => excludedSurface(Float64Array.from(spheres.flat())).mesh;
const worst = ({ positions }, miss) => Math.max(...unpackPoints(positions).map((at) => Math.abs(miss(at))));
const sceneOf = async ({ molecule }, choices) => (await compose(molecule, resolveSettings(choices))).scene;

function areaOf({ positions, triangles }) {
	let sum = 0;
	for (let k = 0; k < triangles.length; k += 3) {
		const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[k + corner]));
		sum += norm(cross(sub(b, a), sub(c, a))) / 2;
	}
	return sum;
}

describe('the solvent-excluded surface', () => {
	test('of one atom is its sphere, even if the atom is there twice', () => {
		const atom = [1, -2, 0.3, 1.7];
		for (const mesh of [meshOf(atom), meshOf(atom, atom)]) {
			expect(worst(mesh, (at) => distance(at, atom) - 1.7)).toBeLessThan(0.002);
			expect(volumeOf(mesh) / ((4 / 3) * Math.PI * 1.7 ** 3)).toBeCloseTo(1, 1);
		}
	});

	test('of two atoms has the neck of a torus', () => {
		const [radius, half] = [1.7, 1.9];
		const ring = Math.sqrt((radius + PROBE) ** 2 - half ** 2);
		const mesh = meshOf([-half, 0, 0, radius], [half, 0, 0, radius]);
		const miss = ([x, y, z]) =>
			Math.abs(x) < (half * PROBE) / (radius + PROBE)
				? Math.hypot(x, Math.hypot(y, z) - ring) - PROBE
				: Math.hypot(Math.abs(x) - half, y, z) - radius;
		expect(connectedParts(mesh)).toHaveLength(1);
		expect(worst(mesh, miss)).toBeLessThan(0.01);
	});

	test('leaves out a cavity that no probe can reach', () => {
		const shell = Array.from({ length: 70 }, (_, k) => {
			const z = (2 * k + 1) / 70 - 1;
			const across = 4.5 * Math.sqrt(1 - z * z);
			return [across * Math.cos(2.39996 * k), across * Math.sin(2.39996 * k), 4.5 * z, 1.7];
		});
		expect(unpackPoints(meshOf(...shell).positions).every((at) => norm(at) > 5)).toBe(true);
	});

	test("of caffeine has PyMOL's area and volume", async () => {
		const { surfaces } = await sceneOf(await loadFixture('caffeine.xyz'), { molSurface: 'auto' });
		const { mesh } = surfaces[0].parts[0];
		// From the triangles of PyMOL 2.5 at its finest, surface_quality 4. At coarser ones its volume is 1 % more.
		expect(Math.abs(areaOf(mesh) / 188.9 - 1)).toBeLessThan(0.01);
		expect(Math.abs(volumeOf(mesh) / 173.5 - 1)).toBeLessThan(0.01);
	});
});

describe('--mol-surface', () => {
	const other = (name, residue, position) => ({ name, residue, number: 90, position, isHetero: true });
	const atoms = peptide(repeated(HELIX, 6));
	const loading = loadContent(pdbOf([...atoms, other('S', 'LIG', [0, 0, 9]), other('O', 'HOH', [9, 0, -9])]));
	const drawn = ({ subject }) => subject.sites.flatMap((site, atom) => (site ? atom : []));

	test('leaves out water and the atoms that it buries, but not a ligand', async () => {
		const loaded = await loading;
		expect(drawn(await sceneOf(loaded, { molSurface: 'auto' }))).toEqual([atoms.length]);
		const translucent = await sceneOf(loaded, { molSurface: 'auto', molSurfaceOpacity: 0.5 });
		expect(drawn(translucent)).toHaveLength(atoms.length + 1);
	});

	test('hides what is behind it, and leaves the thinnest bond in front of it whole', async () => {
		const text = '5\n\nAr 0 0 0\nO -0.7 0 4\nO 0.7 0 4\nN -0.7 0.8 -4\nN 0.7 0.8 -4\n';
		const look = { molSurfaceColor: '#00ff00', molSurfaceOpacity: 1, bondColor: '#ff0000', bondWidth: 1.2 };
		const choices = { ...look, molSurface: '1', view: [0, 0, 0], bondOrders: false, fog: false };
		const figure = await compose((await loadContent(text)).molecule, resolveSettings(choices));
		const { colorAt } = rasterize(svgOf(figure));
		const isRedAt = (point) => {
			const color = colorAt(...project(figure.camera, point).slice(0, 2).map(Math.floor));
			return color.slice(1, 3) > color.slice(3, 5);
		};
		for (const x of [-0.3, 0, 0.3])
			expect([isRedAt([x, 0, 4]), isRedAt([x, 0.8, -4])]).toEqual([true, false]);
	});

	test('takes a highlight over its atoms, and is not computed again for that', async () => {
		const partOf = async (hl) =>
			(await sceneOf(await loading, { molSurface: 'auto', hl })).surfaces[0].parts[0];
		const [plain, marked] = [await partOf([]), await partOf(['1-3 red'])];
		expect(marked.mesh).toBe(plain.mesh);
		const colors = [...marked.patches.places].map((place) => marked.colors[place]);
		expect(colors.flatMap((color, atom) => (color === plain.colors[0] ? [] : atom))).toEqual([0, 1, 2]);
	});
});
