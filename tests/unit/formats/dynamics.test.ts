import { describe, expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';
import { snapshotOf } from '../../../src/lib/formats/snapshot/write-snapshot';
import { distance, pointAt } from '../../../src/lib/math/vec3';
import { symbolOf } from '../../../src/lib/model/elements';
import { parseFlags } from '../../../src/lib/settings/flags';
import { OPTIONS } from '../../../src/lib/settings/table';
import { fixtureText, loadContent, loadFixture } from '../../support/molecules';

const read = (content) => readDataset({ name: 'file', content });
const first = async (content) => (await read(content)).frame(0);
const sample = (name) => fixtureText(`formats/${name}`);
const symbols = ({ elements }) => Array.from(elements, symbolOf).join(' ');
const near = (values) => [...values].flat().map((value) => expect.closeTo(value, 4));

describe('GRO', () => {
	test("GROMACS's dodecahedron, and a chlorine named CL1", async () => {
		const structure = await first(sample('gro/chloroacetamide.gro'));
		expect(symbols(structure)).toBe('Cl C C O N H H H H');
		expect(structure.cell.flat()).toEqual(near([12, 0, 0, 0, 12, 0, 6, 6, 8.4853]));
		expect(distance(pointAt(structure.positions, 0), pointAt(structure.positions, 1))).toBeCloseTo(1.79, 1);
		expect(structure.warnings).toEqual([]);
	});

	test('frames of five decimals with velocities; the M site goes, and bonds cross the face', async () => {
		const text = sample('gro/tip4p.gro');
		const { molecule, frameCount } = await loadContent(text);
		expect([frameCount, symbols(molecule)]).toEqual([2, 'O H H']);
		expect(molecule.bonds.map(({ image }) => Math.abs(image[0]))).toEqual([1, 1]);
		const second = (await read(text)).frame(1);
		expect([second.positions[3], second.cell[0][0]]).toEqual(near([5.5859, 11]));
	});

	test.each([20, 60, 150, 330])(
		'a trajectory without its last %i characters keeps its first frame',
		async (cut) => {
			const dataset = await read(sample('gro/tip4p.gro').slice(0, -cut));
			expect([dataset.frameCount, dataset.warnings.length]).toEqual([1, 1]);
		}
	);

	const gro = (...atoms) =>
		`\n${atoms.length}\n${atoms.map(([residue, name, x]) => `99999${residue.padEnd(5)}${name.padStart(5)}99999${x.toFixed(3).padStart(8)}-100.000   0.000\n`).join('')}0 0 0\n`;

	test('a name is an ion or an organic atom by its residue and its neighbours', async () => {
		const structure = await first(
			gro(
				['LYSH', 'CA', 0],
				['ION', 'CA', 1],
				['ION', 'NA', 2],
				['HEME', 'NA', 3],
				['HEME', 'C1A', 3.137],
				['SOD', 'SOD', 4]
			)
		);
		expect(symbols(structure)).toBe('C Ca Na N C Na');
		expect([structure.isBiomolecule, structure.cell, structure.positions[1]]).toEqual([
			true,
			undefined,
			-1000
		]);
	});

	test("Martini's beads are types to be named, not boron and tungsten", async () => {
		expect((await first(gro(['ALA', 'BB', 0], ['W', 'W', 1]))).unknownTypes).toEqual(['BB', 'W']);
	});
});

describe('LAMMPS', () => {
	const CELL = [8, 0, 0, -2, 9, 0, 1.5, -1, 10];

	test.each([
		['lammps-data/waters.data', -0.843],
		['lammps-dump/elements.dump', -0.843],
		['lammps-dump/custom.dump', 7.157],
		['lammps-dump/types.lammpstrj', -0.843]
	])('%s has the atoms and the tilted box that LAMMPS was given', async (name, x) => {
		const structure = await first(sample(name));
		expect([...structure.positions.slice(0, 6)]).toEqual(near([6.2, 1, 3, x, 1, 3]));
		expect([...structure.cell.flat(), ...structure.cellOrigin]).toEqual(near([...CELL, -1, 0, 2]));
		expect(structure.unknownTypes ?? symbols(structure)).toEqual(
			name.includes('types') ? ['1', '2', '3'] : 'O H H O H H Na'
		);
	});

	test('a stated bond goes through the face, not across the box', async () => {
		const { bonds } = (await loadFixture('formats/lammps-data/waters.data')).molecule;
		expect(bonds.map(({ a, b, image }) => [a, b, image])).toEqual([
			[0, 1, [1, 0, 0]],
			[0, 2, undefined],
			[3, 4, undefined],
			[3, 5, undefined]
		]);
	});

	const dump = (box, columns, ...rows) =>
		`ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n${rows.length}\nITEM: BOX BOUNDS ${box}\nITEM: ATOMS ${columns}\n${rows.join('\n')}\n`;
	const CUBE = '\n0 10\n0 10\n0 10';

	test('boundary flags open axes', async () => {
		const atom = (flags) => first(dump(flags + CUBE, 'element x y z', 'Pt 1 1 1'));
		expect((await atom('pp pp fs')).periodic).toEqual([true, true, false]);
		expect((await atom('ss ss ss')).cell).toBeUndefined();
	});

	test('a general box, scaled coordinates, type labels and nanometres', async () => {
		const box = 'abc origin pp pp pp\n0 0.2 0.2 0.1\n0.2 0 0.2 0\n0.2 0.2 0 0';
		const structure = await first(`ITEM: UNITS\nnano\n${dump(box, 'id type xs ys zs', '1 Si 0.5 0.5 0.25')}`);
		expect([symbols(structure), ...structure.positions]).toEqual(['Si', ...near([2.5, 1.5, 2])]);
	});

	test('the element C that LAMMPS writes by default is not believed of water', async () => {
		const carbons = (x) => first(dump(`pp pp pp${CUBE}`, 'type element x y z', '1 C 1 1 1', `2 C ${x} 1 1`));
		expect((await carbons(1.96)).unknownTypes).toEqual(['1', '2']);
		expect(symbols(await carbons(2.42))).toBe('C C');
	});

	test.each([
		[dump(`pp pp pp${CUBE}`, 'id vx vy vz', '1 0 0 0'), 'line 9: the dump has no coordinates'],
		[dump(`pp pp pp${CUBE}`, 'id x y z', '1 0 0'), 'line 10: the atom has 3 of the 4 values']
	])('a bad dump is refused', async (text, message) => {
		await expect(first(text)).rejects.toThrow(message);
	});

	const data = (masses, rows, heading = 'Atoms') =>
		`title\n${rows.length} atoms\n${masses.length} atom types\n0 50 xlo xhi\n0 50 ylo yhi\n0 50 zlo zhi\n\nMasses\n\n${masses.map((mass, k) => `${k + 1} ${mass}`).join('\n')}\n\n${heading}\n\n${rows.join('\n')}\n`;

	test.each([
		['atomic', '2 2 4 5 6', '1 1 1 2 3'],
		['atomic', '2 2 4 5 6 0 1 -1', '1 1 1 2 3 0 0 0'],
		['charge', '2 2 -1 4 5 6', '1 1 1 1 2 3'],
		['charge', '2 2 1 4 5 6', '1 1 1 1 2 3'],
		['molecular', '2 1 2 4 5 6', '1 1 1 1 2 3'],
		['full', '2 7 2 0.0 4 5 6 0 0 0 # Cl', '1 7 1 0.0 1 2 3 0 0 0'],
		['sphere', '2 2 1.5 1.0 4 5 6', '1 1 1.5 1.0 1 2 3']
	])('the style %s is found with and without its comment', async (style, ...rows) => {
		for (const heading of ['Atoms', `Atoms # ${style}`]) {
			const structure = await first(data([22.99, 35.45], rows, heading));
			expect([symbols(structure), ...structure.positions]).toEqual(['Na Cl', 1, 2, 3, 4, 5, 6]);
		}
	});

	test.each([
		[[14.007, 14.027, 15.035, 15.015, 15.9994, 16.043], 'N C C N O C'],
		[['12.011 # CA', '1.008 # Ho', '14.007 # na', '40 # Ca', '58.7', '58.93'], 'C H N Ca Ni Co'],
		[['1.0 # Fe', '1.0 # Cr'], 'Fe Cr'],
		[[1, 12, 16, 28, 56], 'H C O Si Fe'],
		[[15.5994, 1.008, 1e-100, 0.4], 'O H'],
		[[1, 1], '? ?'],
		[[40, 72, 18.015, 32.042, 2.014], '? ? ? ? H']
	])('the masses %j are %s', async (masses, expected) => {
		const rows = masses.map((_, k) => `${k + 1} ${k + 1} ${5 * k} 0 1`);
		const { elements, atomTypes, unknownTypes = [] } = await first(data(masses, rows));
		expect(
			atomTypes.map((type, k) => (unknownTypes.includes(type) ? '?' : symbolOf(elements[k]))).join(' ')
		).toBe(expected);
	});

	test('type labels stand for numbers', async () => {
		const text = data([], ['1 ca 0 0 1', '2 Cl 1.7 0 1'], 'Atom Type Labels\n\n1 ca\n2 Cl\n\nAtoms');
		expect(symbols(await first(text.replace('0 atom types', '2 atom types')))).toBe('C Cl');
	});

	test('a data file that is cut off is refused', async () => {
		const text = sample('lammps-data/waters.data');
		await expect(first(text.slice(0, text.indexOf('7 3 3 1')))).rejects.toThrow(
			'says 7 atoms, but 6 are listed'
		);
	});
});

describe('Tinker', () => {
	test("Open Babel's file, with its bonds", async () => {
		const { molecule, warnings } = await loadFixture('formats/tinker/chloroacetamide.xyz');
		expect([symbols(molecule), warnings]).toEqual(['Cl C C O N H H H H', []]);
		expect(molecule.bonds.map(({ order }) => order).sort()).toEqual([1, 1, 1, 1, 1, 1, 1, 2]);
	});

	test('each frame of an archive has its box, around the origin', async () => {
		const structure = (await read(sample('tinker/water.arc'))).frame(1);
		expect([symbols(structure), structure.bonds.length]).toEqual(['O H H Cl', 2]);
		expect([structure.cell[1][0], structure.cellOrigin[2], structure.positions[11]]).toEqual(
			near([-5.05, -6, -3.6])
		);
	});
});

describe('atom types', () => {
	test.each(['lammps-dump/types.lammpstrj', 'xyz/lammps-types.xyz'])(
		'%s has stand-ins until they are named',
		async (name) => {
			const asked = await loadContent(sample(name));
			expect([symbols(asked.molecule), asked.molecule.bonds, asked.molecule.charge]).toEqual([
				'Ar Xe Xe Ar Xe Xe Ne',
				[],
				0
			]);
			expect(asked.warnings).toEqual([expect.stringContaining('--types 1=O,2=H')]);
			const half = await loadContent(sample(name), { types: { 1: 'O', 2: 'H' } });
			expect(half.unknownTypes).toEqual([{ type: '3', atomCount: 1, standIn: 'Ne' }]);
			const named = await loadContent(sample(name), { types: { 1: 'O', 2: 'H' }, element: { 7: 'Na' } });
			expect([symbols(named.molecule), named.unknownTypes]).toEqual(['O H H O H H Na', []]);
			expect(named.warnings.join()).not.toContain('types');
		}
	);

	test('a snapshot keeps the types, so that they can be named later', async () => {
		const dataset = await read(sample('lammps-dump/types.lammpstrj'));
		const snapshot = JSON.stringify(
			snapshotOf(dataset, { frames: new Map([[0, dataset.frame(0)]]), modes: new Map() })
		);
		const loaded = await loadContent(snapshot, { types: { 1: 'S', 2: 'H' } });
		expect([symbols(loaded.molecule), loaded.unknownTypes.length]).toEqual(['S H H S H H Ne', 1]);
	});

	test.each([
		['water with 1 for O', '1 0 0 0\n2 0.96 0 0\n2 -0.24 0.93 0', true],
		['water with 1 for H', '2 0 0 0\n1 0.96 0 0\n1 -0.24 0.93 0', true],
		['an alloy', '1 0 0 0\n2 1.8 1.8 0\n1 1.8 0 1.8\n2 0 1.8 1.8', true],
		['water', '8 0 0 0\n1 0.96 0 0\n1 -0.24 0.93 0', false],
		['HeH+', '2 0 0 0\n1 0.77 0 0', false],
		['He and H2', '2 0 0 0\n1 3.3 0 0\n1 4.04 0 0', false],
		['a stretched chain of hydrogens', '1 0 0 0\n1 2 0 0\n1 4 0 0\n1 6 0 0', false]
	])('the numbers of %s in an XYZ file', async (_, rows, areTypes) => {
		expect('unknownTypes' in (await first(`${rows.split('\n').length}\n\n${rows}`))).toBe(areTypes);
	});

	test('atomic numbers can be renamed too, and a type that no atom has is told of', async () => {
		expect(symbols((await loadContent('2\n\n1 0 0 0\n1 2.3 0 0', { types: { 1: 'Si' } })).molecule)).toBe(
			'Si Si'
		);
		expect(
			(await loadFixture('formats/lammps-data/waters.data', { types: { 9: 'K' } })).warnings
		).toContainEqual(expect.stringContaining('the types here are 1, 2, 3'));
	});

	test('types that were named for another file leave the hydrogens of this one alone', async () => {
		expect(symbols((await loadContent('2\n\nH 0 0 0\nH 0.74 0 0', { types: { 1: 'O' } })).molecule)).toBe(
			'H H'
		);
	});

	test.each([['1=O,2=H'], ['o,h'], ['1=O', '2=H']])('--types %s', (...words) => {
		expect(parseFlags(OPTIONS, ['--types', ...words, 'a.dump']).values.types).toEqual({ 1: 'O', 2: 'H' });
	});
});
