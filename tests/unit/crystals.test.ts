import { describe, expect, test } from 'vitest';
import { compose } from '../../src/lib/pipeline/compose';
import { Graph } from '../../src/lib/math/graph';
import { apply, determinant } from '../../src/lib/math/mat3';
import { distance, pointAt, unit, unpackPoints } from '../../src/lib/math/vec3';
import { toCartesian } from '../../src/lib/model/cell';
import { symbolOf } from '../../src/lib/model/elements';
import { packingOf } from '../../src/lib/representations/crystal/packing';
import { parseFlags } from '../../src/lib/settings/flags';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import { buildScene } from '../support/scenes';
import { fixtureText, loadContent } from '../support/molecules';

const OLIVINE = fixtureText('crystals/triphylite.cif');
const SLAB = fixtureText('crystals/slab.xyz');
const CAFFEINE = fixtureText('caffeine.xyz');
const periodic = (lengths, rows) =>
	`${rows.length}\nLattice="${lengths[0]} 0 0 0 ${lengths[1]} 0 0 0 ${lengths[2]}"\n${rows.join('\n')}`;
/** Caffeine around the corner of a box, which cuts it into pieces. */
const CUT_CAFFEINE = periodic(
	[12, 12, 12],
	CAFFEINE.trim()
		.split('\n')
		.slice(2)
		.map((line) => {
			const [symbol, ...place] = line.trim().split(/\s+/);
			return [symbol, ...place.slice(0, 3).map((value) => (Number(value) + 24.3) % 12)].join(' ');
		})
);
const WATER_CHAIN = periodic(
	[4.6, 9, 9],
	['O 0.5 4 4', 'H 1.289 4.549 4', 'H 0.5 3.6 4.87', 'O 2.8 5.6 4', 'H 3.589 5.051 4', 'H 2.8 6 4.87']
);

async function open(text, choices = {}) {
	const { molecule: file } = await loadContent(text, choices);
	const settings = resolveSettings(choices);
	return { file, settings, ...packingOf(file, settings), ...(await buildScene(file, settings)) };
}

const lengthOf = ({ positions }, a, b) => distance(pointAt(positions, a), pointAt(positions, b));
const named = ({ primitives }, prefix) => primitives.filter(({ name }) => name.startsWith(prefix));
const orders = ({ bonds }) => bonds.map(({ order, aromatic }) => (aromatic ? 1.5 : order)).sort();
function fragmentSizes({ elements, bonds }) {
	const sizes = [];
	new Graph(elements.length, bonds).forEachComponent(({ length }) => sizes.push(length));
	return sizes;
}

describe('packing', () => {
	test('packed caffeine has only whole molecules, with their rings and orders', async () => {
		const { file, molecule } = await open(CUT_CAFFEINE, { supercell: [2, 2, 1] });
		expect(file.bonds.some(({ image }) => image)).toBe(true);
		expect(fragmentSizes(molecule)).toEqual([24, 24, 24, 24]);
		expect(molecule.bonds.every(({ a, b }) => lengthOf(molecule, a, b) < 1.6)).toBe(true);
		expect(molecule.aromaticRings).toHaveLength(4 * file.aromaticRings.length);
		expect(orders((await open(CUT_CAFFEINE)).molecule)).toEqual(orders((await open(CAFFEINE)).molecule));
		expect(molecule.elements.slice(0, 24)).toEqual(file.elements);
	});

	test('in a cut cell, ghosts give each atom all its bonds, and C–H stays hidden', async () => {
		const { file, molecule, copies, visible } = await open(CUT_CAFFEINE, { pack: 'cell' });
		const [before, after] = [file, molecule].map(({ elements, bonds }) => new Graph(elements.length, bonds));
		expect(copies.filter(({ isGhost }) => !isGhost)).toHaveLength(24);
		for (const atom of file.elements.keys()) expect(after.degree(atom)).toBe(before.degree(atom));
		expect(visible.some((atom) => molecule.elements[atom] === 1)).toBe(false);
	});

	test('a supercell repeats the cell, and an absurd one is refused', async () => {
		const { molecule } = await open(SLAB, { supercell: [3, 2, 1], ghosts: false });
		expect(molecule.elements).toHaveLength(48);
		expect(new Set(unpackPoints(molecule.positions).map(String)).size).toBe(48);
		await expect(open(SLAB, { supercell: [99, 99, 99] })).rejects.toThrow(/7,762,392 atoms/);
	});

	test('the asymmetric unit stands alone', async () => {
		const { molecule, scene } = await open(OLIVINE, { pack: 'asymmetric' });
		expect([...molecule.elements].map(symbolOf)).toEqual(['Li', 'Fe', 'P', 'O', 'O', 'O']);
		expect(named(scene, 'cell-')).toEqual([]);
	});

	test('hydrogen bonds cross faces', async () => {
		const { molecule } = await open(WATER_CHAIN, { nci: ['hbond'], supercell: [3, 1, 1] });
		expect(molecule.contacts).toHaveLength(7);
		for (const { ends } of molecule.contacts)
			expect(lengthOf(molecule, ends[0][0], ends[1][0])).toBeCloseTo(1.84);
	});

	test('an atom that is excluded takes its images with it', async () => {
		const { kept, copies } = await open(SLAB, { exclude: '1', supercell: [2, 1, 1] });
		expect(kept.some((atom) => copies[atom].atom === 0)).toBe(false);
	});
});

describe('polyhedra', () => {
	test.each(['auto', 'Fe,P'])("LiFePO₄'s are FeO₆ and PO₄ (%s)", async (polyhedra) => {
		const { molecule, scene, polyhedra: found } = await open(OLIVINE, { polyhedra });
		const symbols = (atoms) => atoms.map((atom) => symbolOf(molecule.elements[atom])).join('');
		expect(found.map(({ center, corners }) => symbols([center, ...corners])).sort()).toEqual([
			...Array(4).fill('FeOOOOOO'),
			...Array(4).fill('POOOO')
		]);
		for (const { center, corners } of found)
			for (const corner of corners) expect(lengthOf(molecule, center, corner)).toBeLessThan(2.3);
		expect(scene.facets).toHaveLength(4 * 8 + 4 * 4);
		expect(new Set(scene.facets.map(({ color }) => color)).size).toBe(2);
	});

	test('need no cell', async () => {
		const silane = '5\n\nSi 0 0 0\nF .9 .9 .9\nF -.9 -.9 .9\nF -.9 .9 -.9\nF .9 -.9 -.9';
		expect((await open(silane, { polyhedra: 'auto' })).scene.facets).toHaveLength(4);
	});
});

describe('the cell and the view', () => {
	test.each([
		['111', [1, 1, 1]],
		['1,-1,0', [1, -1, 0]],
		['001', [0, 0, 1]]
	])('--axis %s points at the eye', async (word, direction) => {
		const { file, settings } = await open(OLIVINE, {
			...parseFlags(OPTIONS, ['--axis', word]).values,
			orient: false
		});
		const { rotation } = (await compose(file, settings)).camera;
		expect(apply(rotation, unit(toCartesian(file.cell, direction)))[2]).toBeCloseTo(1, 9);
		expect(determinant(rotation)).toBeCloseTo(1, 9);
	});

	test('a slab stays in one piece, and its box leaves out the vacuum unless it is asked for', async () => {
		const heightOf = (points) =>
			Math.max(...points.map(([, , z]) => z)) - Math.min(...points.map(([, , z]) => z));
		const boxOf = (scene) => named(scene, 'cell-').flatMap(({ ends }) => ends.map(({ point }) => point));
		const { molecule, scene } = await open(SLAB);
		expect(heightOf(unpackPoints(molecule.positions))).toBeCloseTo(5.415);
		expect(named(scene, 'cell-')).toHaveLength(12);
		expect(heightOf(boxOf(scene))).toBeLessThan(10);
		expect(heightOf(boxOf((await open(SLAB, { cell: 'shown' })).scene))).toBeCloseTo(30);
	});

	test('a protein opens as a molecule, with its cell on offer', async () => {
		const atoms = fixtureText('formats/pdb/valine.pdb')
			.split('\n')
			.filter((line) => line.startsWith('ATOM'));
		const text = ['CRYST1   30.000   30.000   30.000  90.00  90.00  90.00 P 21 21 21', ...atoms].join('\n');
		const { file, molecule, scene } = await open(text);
		expect(molecule).toBe(file);
		expect(named(scene, 'cell-')).toEqual([]);
		expect(named((await open(text, { cell: 'shown' })).scene, 'cell-')).toHaveLength(12);
	});

	test('a crystal option on a file with no cell gets a plain message', async () => {
		const { warnings } = await open(CAFFEINE, { supercell: [2, 2, 2] });
		expect(warnings).toEqual(['--supercell: this structure has no unit cell.']);
	});
});
