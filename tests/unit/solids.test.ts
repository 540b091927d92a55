import { describe, expect, test } from 'vitest';
import { apply, invert, transpose } from '../../src/lib/math/mat3';
import { distance, dot } from '../../src/lib/math/vec3';
import { symbolOf } from '../../src/lib/model/elements';
import { loadSuited } from '../../src/lib/pipeline/auto';
import { compose } from '../../src/lib/pipeline/compose';
import { svgOf } from '../../src/lib/pipeline/drawing';
import { readInput } from '../../src/lib/pipeline/input';
import { project } from '../../src/lib/render/camera/camera';
import { parseFlags } from '../../src/lib/settings/flags';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import { fixtureText } from '../support/molecules';
import { seededRandom } from '../support/random';
import { rasterize } from '../support/raster';

/** Each site is "element x y z", and perhaps an occupancy. */
function cif(group, [a, b = a, c = a, gamma = 90], ...sites) {
	const rows = sites.map((site, k) => site.replace(' ', `${k} `) + (site.split(' ').length < 5 ? ' 1' : ''));
	return `data_x\n_cell_length_a ${a}\n_cell_length_b ${b}\n_cell_length_c ${c}
_cell_angle_alpha 90\n_cell_angle_beta 90\n_cell_angle_gamma ${gamma}
_symmetry_space_group_name_H-M '${group}'\nloop_\n_atom_site_label
_atom_site_fract_x\n_atom_site_fract_y\n_atom_site_fract_z\n_atom_site_occupancy\n${rows.join('\n')}\n`;
}
const hexagonal = (a, c, ...sites) => cif('P 63/m m c', [a, a, c, 120], ...sites);
const perovskite = (side, a, b, x) => cif('P m -3 m', [side], `${a} 0 0 0`, `${b} .5 .5 .5`, `${x} .5 .5 0`);
const faceCentred = (side, ...sites) => cif('F m -3 m', [side], ...sites);

const OLIVINE = fixtureText('crystals/triphylite.cif');
const MIXED = fixtureText('crystals/mixed-perovskite.cif');
const ALUMINIUM = faceCentred(4.05, 'Al 0 0 0');
const MOLYBDENITE = hexagonal(3.16, 12.29, 'Mo .33333 .66667 .25', 'S .33333 .66667 .621');

async function suited(content, given = {}) {
	const data = await readInput({ name: 'test', content }, resolveSettings(given));
	const { loaded, choices } = await loadSuited(data, given);
	const composition = await compose(loaded.molecule, resolveSettings(choices));
	const { primitives } = composition.scene;
	const spheres = primitives.filter(({ kind }) => kind === 'sphere');
	const sticks = primitives
		.filter(({ pair }) => pair)
		.map(({ name }) => name.replace(/\d/g, '').split('-').sort().join('-'));
	return { ...composition, molecule: loaded.molecule, choices, spheres, sticks: [...new Set(sticks)] };
}

describe('--auto', () => {
	test.each([
		['SrTiO₃', perovskite(3.905, 'Sr', 'Ti', 'O'), 'Ti', []],
		['LaAlO₃', perovskite(3.79, 'La', 'Al', 'O'), 'Al', []],
		['PbTiO₃', perovskite(3.97, 'Pb', 'Ti', 'O'), 'Ti', []],
		['CsPbI₃', perovskite(6.29, 'Cs', 'Pb', 'I'), 'Pb', []],
		['LiFePO₄', OLIVINE, 'Fe,P', []],
		[
			'spinel',
			cif('F d -3 m :2', [8.08], 'Mg .125 .125 .125', 'Al .5 .5 .5', 'O .2624 .2624 .2624'),
			'Mg,Al',
			[]
		],
		['MoS₂', MOLYBDENITE, 'Mo', []],
		['NaCl', faceCentred(5.64, 'Na 0 0 0', 'Cl .5 .5 .5'), undefined, []],
		['MgO', faceCentred(4.21, 'Mg 0 0 0', 'O .5 .5 .5'), undefined, ['Mg-O']],
		['CaF₂', faceCentred(5.46, 'Ca 0 0 0', 'F .25 .25 .25'), undefined, ['Ca-F']],
		['Cu₂O', cif('P n -3 m :1', [4.27], 'O 0 0 0', 'Cu .25 .25 .25'), undefined, ['Cu-O']],
		['GaAs', cif('F -4 3 m', [5.65], 'Ga 0 0 0', 'As .25 .25 .25'), undefined, ['As-Ga']],
		['Co₂MnSi', faceCentred(5.65, 'Si 0 0 0', 'Mn .5 .5 .5', 'Co .25 .25 .25'), undefined, []],
		[
			'MgB₂',
			cif('P 6/m m m', [3.086, 3.086, 3.52, 120], 'Mg 0 0 0', 'B .33333 .66667 .5'),
			undefined,
			['B-B']
		]
	])(
		'%s has the usual polyhedra and sticks, and a colour for each element',
		async (_, text, centers, bonds) => {
			const { choices, sticks, scene, molecule, warnings } = await suited(text);
			expect(choices.polyhedra).toBe(centers);
			expect(sticks).toEqual(bonds);
			expect(new Set(scene.legends[0].entries.map(({ color }) => color)).size).toBe(
				new Set(molecule.elements).size
			);
			expect(warnings).toEqual([]);
		}
	);

	test('a POSCAR is drawn as its CIF is, with whole octahedra', async () => {
		const poscar =
			'x\n3.905\n1 0 0\n0 1 0\n0 0 1\nSr Ti O\n1 1 3\nDirect\n0 0 0\n.5 .5 .5\n.5 .5 0\n.5 0 .5\n0 .5 .5\n';
		for (const text of [poscar, perovskite(3.905, 'Sr', 'Ti', 'O')]) {
			const { spheres, scene } = await suited(text);
			expect(spheres.filter(({ opacity }) => !opacity)).toHaveLength(8 + 1 + 6);
			expect(scene.facets).toHaveLength(8);
		}
	});

	test('every oxygen that is drawn is a corner', async () => {
		const { spheres, scene } = await suited(OLIVINE);
		const corners = new Set(scene.facets.flatMap(({ points }) => points.map(String)));
		const oxygens = spheres.filter(({ name }) => name.startsWith('O'));
		expect(new Set(oxygens.map(({ center }) => String(center)))).toEqual(corners);
	});

	test("a metal's atoms leave its cell and each other in sight", async () => {
		const { spheres, camera } = await suited(ALUMINIUM);
		const seen = spheres.map(({ center }) => project(camera, center).with(2, 0));
		const gaps = seen.flatMap((point, k) => seen.slice(0, k).map((other) => distance(point, other)));
		expect(spheres).toHaveLength(14);
		expect(spheres[0].radius).toBeLessThan(0.6);
		expect(Math.min(...gaps)).toBeGreaterThan(spheres[0].radius * camera.scale);
	});

	test('layers are repeated and lie level', async () => {
		const { choices, camera } = await suited(MOLYBDENITE);
		expect(choices.supercell).toEqual([3, 3, 1]);
		expect(apply(camera.rotation, [0, 0, 1])[1]).toBeGreaterThan(0.98);
	});

	test('a slab stays in one piece, without polyhedra', async () => {
		const { choices } = await suited(fixtureText('crystals/slab.xyz'));
		expect(choices).toMatchObject({ pack: 'solid', legend: true });
		expect(choices.polyhedra).toBeUndefined();
	});

	test('what is given wins', async () => {
		const { scene, camera } = await suited(OLIVINE, { polyhedra: 'P', axis: [0, 0, 1] });
		expect(scene.facets.every(({ name }) => name.startsWith('polyhedron-P'))).toBe(true);
		expect(apply(camera.rotation, [0, 0, 1])[2]).toBeCloseTo(1);
	});
});

describe('occupancies', () => {
	test('the legend names every element, and the vacancy', async () => {
		const { scene } = await suited(MIXED);
		expect(scene.legends[0].entries.map(({ text }) => text)).toEqual([
			'Co',
			'Fe',
			'La',
			'O',
			'Sr',
			'vacancy'
		]);
	});

	test.each([[[0.6, 0.4]], [[0.5, 0.5]], [[0.2, 0.1]], [[0.3, 0.3, 0.25]], [[0.9, 0.6]]])(
		'sectors of %j take those shares of the disc',
		async (occupancies) => {
			const sites = occupancies.map((share, k) => `${['Fe', 'Co', 'Ni'][k]} .5 .5 .5 ${share}`);
			const flat = { gradient: false, fog: false, atomStrokeWidth: 0, cell: 'hidden', axes: false };
			const figure = await suited(cif('P 1', [2.6], ...sites), {
				...flat,
				background: '#000000',
				canvasSize: 300
			});
			const raster = rasterize(svgOf(figure));
			const [x, y] = project(figure.camera, figure.spheres[0].center);
			const reach = 0.7 * figure.spheres[0].radius * figure.camera.scale;
			const around = Array.from({ length: 360 }, (_, k) => (k * Math.PI) / 180).map((angle) =>
				raster.colorAt(Math.round(x + reach * Math.cos(angle)), Math.round(y + reach * Math.sin(angle)))
			);
			const total = Math.max(
				1,
				occupancies.reduce((sum, share) => sum + share)
			);
			occupancies.forEach((share, k) => {
				const { color } = figure.scene.legends[0].entries.find(({ text }) => sites[k].startsWith(text));
				expect(around.filter((own) => own === color).length / 360).toBeCloseTo(share / total, 1.4);
			});
		}
	);

	test('ice is neutral, and each half hydrogen has one bond, to oxygen', async () => {
		const ice = hexagonal(
			4.5,
			7.33,
			'O .33333 .66667 .0625',
			'H .33333 .66667 .198 .5',
			'H .454 .908 .017 .5'
		);
		const { elements, bonds, formalCharges, charge } = (await suited(ice)).molecule;
		expect([charge, ...formalCharges].every((own) => own === 0)).toBe(true);
		expect(
			bonds.map(({ a, b }) =>
				[a, b]
					.map((atom) => symbolOf(elements[atom]))
					.sort()
					.join('')
			)
		).toEqual(Array(16).fill('HO'));
	});
});

describe('a lattice plane', () => {
	const planeOf = async (text, flags) => {
		const figure = await suited(text, parseFlags(OPTIONS, flags.split(' ')).values);
		const toFractional = invert(transpose(figure.molecule.cell));
		const facet = figure.scene.facets.find(({ name }) => name.startsWith('plane'));
		return { ...figure, corners: facet?.points.map((point) => apply(toFractional, point)) };
	};

	test.each([
		['111', [1, 1, 1], 1, 3],
		['1-10', [1, -1, 0], 0, 4],
		['-1 0 0 teal', [-1, 0, 0], 0, 4],
		['(200)', [2, 0, 0], 1, 4],
		['10,0,-12', [10, 0, -12], -1, 4],
		['11-20', [1, 1, 0], 1, 4],
		['111 --plane-level 1.5', [1, 1, 1], 1.5, 6]
	])('%s cuts the cell', async (words, indices, level, count) => {
		const { corners } = await planeOf(ALUMINIUM, `--plane ${words}`);
		expect(corners).toHaveLength(count);
		for (const corner of corners) expect(dot(corner, indices)).toBeCloseTo(level, 6);
	});

	test('of any indices lies within a skewed cell, at a whole level', async () => {
		const random = seededRandom(5);
		for (let k = 0; k < 20; k++) {
			const indices = [0, 1, 2].map((axis) => Math.round(12 * random() - 6) || axis);
			const { corners } = await planeOf(hexagonal(3.21, 5.21, 'Mg .33333 .66667 .25'), `--plane ${indices}`);
			for (const corner of corners) {
				expect(dot(corner, indices)).toBeCloseTo(Math.round(dot(corners[0], indices)), 6);
				expect(corner.every((value) => Math.abs(value - 0.5) < 0.5001)).toBe(true);
			}
		}
	});

	test('that is none, or misses the cell, is reported', async () => {
		for (const word of ['000', '1010', '11'])
			expect(() => parseFlags(OPTIONS, ['--plane', word])).toThrow(/--plane: .* is no/);
		expect((await planeOf(ALUMINIUM, '--plane 111 --plane-level 4')).warnings[0]).toMatch(/misses the cell/);
	});
});
