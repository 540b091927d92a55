import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compose } from '../../src/lib/pipeline/compose';
import { svgOf } from '../../src/lib/pipeline/drawing';
import { reportOf } from '../../src/lib/pipeline/report';
import { apply, determinant } from '../../src/lib/math/mat3';
import { rotationFromAngles } from '../../src/lib/math/rotation';
import { add, distance, pointAt, sub } from '../../src/lib/math/vec3';
import { readPresetKeys } from '../../src/lib/options/json';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import { fixturePath, molpress, scratchFolder } from '../support/command';
import { fixtureBytes, fixtureText, loadContent, loadFixture } from '../support/molecules';
import { randomView, seededRandom } from '../support/random';

const atomsOf = async (content) => reportOf(await loadContent(content), false).atoms;
const xyzOf = (atoms) =>
	`${atoms.length}\n\n${atoms.map(({ element, position }) => `${element} ${position.join(' ')}\n`).join('')}`;
const overlaid = (own, other, choices = {}) =>
	loadContent(own, { overlayFile: 'other', ...choices }, 'test', { other });
const fitOf = async (own, other, choices) => reportOf(await overlaid(own, other, choices), false).overlay;

function scrambled(atoms, random) {
	const rotation = rotationFromAngles(randomView(random));
	return atoms
		.map(({ element, position }) => ({
			element,
			position: add(apply(rotation, position), [3, -7, 1]),
			key: random()
		}))
		.sort((a, b) => a.key - b.key);
}

test.each([
	...[
		'caffeine.xyz',
		'ferrocene.xyz',
		'cyclosporin.xyz',
		'wavefunctions/formic-acid-dimer.fchk.gz',
		'wavefunctions/water.fchk.gz'
	].map((name) => [name, fixtureBytes(name)]),
	...['CCCC', 'CC(C)(C)c1ccc(cc1)C(C)(C)C', 'C12C3C4C1C5C2C3C45', 'C1CCCCC1'].map((smiles) => [
		smiles,
		smiles
	])
])(
	'a shuffled, rotated copy of %s overlays exactly',
	async (_, content) => {
		const [atoms, random] = [await atomsOf(content), seededRandom(8)];
		for (let turn = 0; turn < 4; turn++) {
			const { rmsd, matched } = await fitOf(xyzOf(atoms), xyzOf(scrambled(atoms, random)));
			expect(matched).toBe(atoms.length);
			expect(rmsd).toBeLessThan(1e-6);
		}
	},
	30_000
);

test('an enantiomer does not, in either order of its atoms', async () => {
	const atoms = await atomsOf(fixtureText('ibuprofen-conformers.xyz'));
	const mirrored = atoms.map(({ element, position: [x, y, z] }) => ({ element, position: [-x, y, z] }));
	for (const other of [mirrored, scrambled(mirrored, seededRandom(3))]) {
		const { rmsd, matched } = await fitOf(xyzOf(atoms), xyzOf(other));
		expect(matched).toBe(atoms.length);
		expect(rmsd).toBeGreaterThan(0.3);
	}
});

test('derivatives share their scaffold', async () => {
	const [own, other] = ['CCc1ccc2ncccc2c1', 'Clc1cnc2ccccc2c1'];
	const { molecule } = await overlaid(own, other);
	expect(molecule.members[0].pairs.filter(([atom]) => molecule.elements[atom] > 1)).toHaveLength(10);
	expect(molecule.members[0].rmsd).toBeLessThan(0.1);
}, 30_000);

test('structures with nothing in common are refused, unless they stay where they are', async () => {
	const [own, other] = [fixtureText('ferrocene.xyz'), fixtureBytes('wavefunctions/water.fchk.gz')];
	await expect(overlaid(own, other)).rejects.toThrow('"other" has nothing in common');
	await expect(loadContent(own, { ref: 'other' }, 'test', { other })).rejects.toThrow('nothing in common');
	expect(await fitOf(own, other, { align: false })).toEqual({ rmsd: null, matched: 0, atoms: [] });
});

test('a selection is fitted alone, and takes three atoms', async () => {
	const [own, other] = ['ibuprofen-conformers.xyz', 'ibuprofen-opt.xyz'].map(fixtureText);
	const { rmsd, matched } = await fitOf(own, other, { alignAtoms: '1-3' });
	expect([matched, rmsd < 0.05]).toEqual([3, true]);
	await expect(fitOf(own, other, { alignAtoms: '1-2' })).rejects.toThrow('it takes three atoms');
});

test('an ensemble draws every frame, and the opacity spares the one in front', async () => {
	const choices = { ensemble: true, molFrame: 1, opacity: 0.4 };
	const { molecule, frameCount } = await loadFixture('ibuprofen-conformers.xyz', choices);
	const { primitives } = (await compose(molecule, resolveSettings(choices))).scene;
	const firsts = primitives.filter(({ name }) => /^(?:frame\d+-)?C1$/.test(name));
	expect(firsts.map(({ opacity }) => opacity)).toEqual([...Array(frameCount - 1).fill(0.4), undefined]);
});

test("xyzrender's nested overlay keys are read", () => {
	const overlay = { color: 'teal', opacity: 0.5, atom_scale: 2, atom_stroke_width: 1, bond_width: null };
	expect(readPresetKeys(OPTIONS, { overlay })).toEqual({
		values: {
			overlayColor: '#008080',
			overlayOpacity: 0.5,
			overlayAtomScale: 2,
			overlayStyle: { atom_stroke_width: 1 }
		},
		unknown: [],
		invalid: []
	});
});

test('a reference turns the camera, so a cube and its field stay together', async () => {
	const cube = fixtureBytes('cubes/caffeine-homo.cube.gz');
	const other = scrambled(await atomsOf(cube), seededRandom(5));
	const choices = { mo: 'auto', ref: 'other' };
	const { molecule } = await loadContent(cube, choices, 'test', { other: xyzOf(other) });
	const composition = await compose(molecule, resolveSettings(choices));
	const { rotation } = composition.camera;
	const [[a0, b0], ...pairs] = molecule.reference.pairs;
	for (const [a, b] of pairs) {
		const seen = apply(rotation, sub(pointAt(molecule.positions, a), pointAt(molecule.positions, a0)));
		expect(distance(seen, sub(other[b].position, other[b0].position))).toBeLessThan(1e-6);
	}
	expect(determinant(rotation)).toBeCloseTo(1, 9);
	const plain = await loadContent(cube, { mo: 'auto' });
	const { scene } = await compose(plain.molecule, resolveSettings({ mo: 'auto' }));
	expect(svgOf(composition)).toBe(svgOf({ scene, camera: composition.camera }));
}, 30_000);

test('the command saves an absent reference, and follows it from then on', async () => {
	const cwd = scratchFolder();
	const copy = scrambled(await atomsOf(fixtureText('caffeine.xyz')), seededRandom(2));
	writeFileSync(join(cwd, 'copy.xyz'), xyzOf(copy));
	const { stderr } = molpress([fixturePath('caffeine.xyz'), 'copy.xyz', '--ref'], { cwd });
	expect(existsSync(join(cwd, 'reference.xyz'))).toBe(true);
	expect(stderr).toContain('copy.xyz: reference: RMSD 0.000 Å over 24 atoms');
});

test('where frames coincide, one atom and one bond stand for all, and no bond loses its atom', async () => {
	const choices = { ensemble: true, alignAtoms: '5-10', ensembleColor: 'viridis' };
	const { molecule } = await loadFixture('ibuprofen-conformers.xyz', choices);
	const { primitives } = (await compose(molecule, resolveSettings(choices))).scene;
	const spheres = primitives.filter(({ kind }) => kind === 'sphere');
	const near = (atom) =>
		spheres.filter(({ center }) => distance(center, pointAt(molecule.positions, atom)) < 0.5);
	for (const atom of [4, 5, 6, 7, 8, 9]) expect(near(atom).map(({ name }) => name)).toEqual([`C${atom + 1}`]);
	expect(spheres.length).toBeGreaterThan(25);
	for (const { ends = [] } of primitives) for (const { anchor } of ends) expect(spheres).toContain(anchor);
});
