import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { toXyz } from '../../../src/lib/formats/write-xyz';
import { readDataset } from '../../../src/lib/formats/read';
import { dihedral } from '../../../src/lib/math/angles';
import { distance, unpackPoints } from '../../../src/lib/math/vec3';
import { hillFormula } from '../../../src/lib/model/formula';
import { fixtureBytes, fixtureText, loadContent, loadFixture } from '../../support/molecules';

const read = (content, name = 'pasted') => readDataset({ name, content });
const first = async (content, name?) => (await read(content, name)).frame(0);

describe('bare rows', () => {
	const WATER = {
		elements: Uint8Array.of(8, 1, 1),
		positions: Float64Array.of(0, 0, 0.12, 0, 0.76, -0.47, 0, -0.76, -0.47)
	};

	test.each([
		['running numbers', '1 O 0.0 0.0 0.12\n2 H 0.0 0.76 -0.47\n3 H 0.0 -0.76 -0.47'],
		["Gaussian's table", ' 1 8 0 0.0 0.0 0.12\n 2 1 0 0.0 0.76 -0.47\n 3 1 0 0.0 -0.76 -0.47'],
		['nuclear charges', 'O 8.0 0.0 0.0 0.12\nH 1.0 0.0 0.76 -0.47\nH 1.0 0.0 -0.76 -0.47'],
		["CP2K's molecule names", 'OW 0.0 0.0 0.12 H2O 1\nHW 0.0 0.76 -0.47 H2O 1\nHW 0.0 -0.76 -0.47 H2O 1'],
		['the element last', '0.0 0.0 0.12 O\n0.0 0.76 -0.47 H\n0.0 -0.76 -0.47 H'],
		['a European spreadsheet', 'Atom;X;Y;Z\nO;0;0;0,12\nH;0;0,76;-0,47\nH;0;-0,76;-0,47\n;;;'],
		['named columns', 'id,q,x,y,z,element\n1,-0.8,0,0,0.12,O\n2,0.4,0,0.76,-0.47,H\n3,0.4,0,-0.76,-0.47,H'],
		['columns in another order', 'z,y,x,element\n0.12,0,0,O\n-0.47,0.76,0,H\n-0.47,-0.76,0,H'],
		['a page break', 'Water\nO 0.0 0.0 0.12\nH 0.0 0.76 −0.47\n\nS14\n\nH 0.0 −0.76 −0.47'],
		['two columns', 'O 0.0 0.0 0.12 H 0.0 0.76 -0.47\nH 0.0 -0.76 -0.47']
	])('%s', async (_, text) => {
		expect(await first(text)).toMatchObject(WATER);
	});

	test('a heading may state the charge and spin in words', async () => {
		const structure = await first('Charge = 1 Multiplicity = 3\nO 0.0 0.0 0.0\nH 0.0 0.0 1.03');
		expect([structure.charge, structure.multiplicity]).toEqual([1, 3]);
	});

	test('CI, as a PDF may give Cl, is not taken for carbon in silence', async () => {
		expect((await first('CI 0.0 0.0 0.0\nH 0.0 0.0 1.27')).warnings).toEqual([
			expect.stringContaining('CI as C')
		]);
	});

	test('titles part structures, and "-1 1" is the charge and multiplicity', async () => {
		const dataset = await read(
			'Fluoride\n-1 1\nF 0.0 0.0 0.0\nHydrogen\nH 0.0 0.0 0.0\nH 0.0 0.0 0.74\nH 0.0 0.0 5.0\nH 0.0 0.0 5.74'
		);
		expect([dataset.frame(0).charge, dataset.frame(1).title, dataset.frame(1).elements.length]).toEqual([
			-1,
			'Hydrogen',
			4
		]);
		expect(dataset.warnings[0]).toContain('2 structures');
	});

	test.each([
		['O 0.0 0.0 0.12\nH 0.0 0.76\nH 0.0 -0.76 -0.47', 'line 2'],
		['O 0.0 0.0 0.12\nQz 0.0 0.76 0.1\nH 0.0 -0.76 -0.47', 'line 2'],
		['4.0 0.0 0.0\n0.0 4.0 0.0\n0.0 0.0 4.0\n0.0 0.0 0.0 Na\n0.5 0.5 0.5 Cl\n0.5 0.0 0.0 Na', 'line 1'],
		['my own format\nO H\n1 1 0.0 0.0 0.12\n2 2 0.0 0.76 -0.47\n3 2 0.0 -0.76 -0.47', 'line 1'],
		['SCALED\nNa 0.0 0.0 0.0\nCl 0.5 0.5 0.5', 'line 1'],
		['C 6 0.0 1.2\nO 8 0.0 0.0', 'only two coordinates'],
		['<b>O</b>,0.0,0.0,0.12\nH,0.0,0.76,-0.47\nH,0.0,-0.76,-0.47', 'line 1'],
		['1 0.0 0.0 0.1\n2 0.0 0.7 0.4\n3 0.0 -0.7 0.4', 'name no elements']
	])('%j is refused, not read in part', async (text, message) => {
		await expect(first(text)).rejects.toThrow(message);
	});
});

describe('SMILES', () => {
	test.each(['no chemistry here', 'No results', 'on hold\nso far', 'I will send it later'])(
		'%j is prose, and no molecule',
		async (text) => {
			await expect(read(text, 'notes.txt')).rejects.toThrow(/no format/);
		}
	);

	test.each([
		['CCO ethyl alcohol', 'notes.txt', 'C2H6O'],
		['ClCBr bromo chloro methane', 'notes.txt', 'CH2BrCl'],
		['I hydrogen iodide\nCl hydrogen chloride', 'notes.txt', 'HI'],
		['cc ethene', 'a.smi', 'C2H4']
	])('%j in %s is %s', async (text, name, formula) => {
		expect(hillFormula((await first(text, name)).elements)).toBe(formula);
	});

	const bothConformers = async (smiles) => {
		const dataset = await read(smiles);
		return [dataset.draftFrame(0), dataset.frame(0)].map(({ positions }) => unpackPoints(positions));
	};

	test('L-alanine has the handedness of natural amino acids, and its mirror image the other', async () => {
		// In proteins the improper torsion N–C–Cα–Cβ is about +122°.
		const torsions = async (smiles) =>
			(await bothConformers(smiles)).map(([n, alpha, beta, c]) =>
				Math.round(dihedral(n, c, alpha, beta) / 122)
			);
		expect(await torsions('N[C@@H](C)C(=O)O')).toEqual([1, 1]);
		expect(await torsions('N[C@H](C)C(=O)O')).toEqual([-1, -1]);
	});

	test('the draft has real bond lengths and angles too', async () => {
		for (const points of await bothConformers('CC1CCCCC1')) {
			expect(distance(points[0], points[1])).toBeCloseTo(1.53, 1);
			const gaps = points.flatMap((a, k) => points.slice(0, k).map((b) => distance(a, b)));
			expect(Math.min(...gaps)).toBeGreaterThan(1.05);
		}
	});

	test('double bonds keep their configuration', async () => {
		for (const points of await bothConformers('Cl/C=C\\Br'))
			expect(Math.abs(dihedral(...points))).toBeLessThan(5);
		for (const points of await bothConformers('Cl/C=C/Br'))
			expect(Math.abs(dihedral(...points))).toBeGreaterThan(175);
	});

	test('cis-azobenzene stays cis, and a bridge that cannot close is refused', async () => {
		const points = unpackPoints((await first('c1ccccc1/N=N\\c1ccccc1')).positions);
		expect(Math.abs(dihedral(...points.slice(5, 9)))).toBeLessThan(30);
		await expect(first('O[C@H]1[C@H](O)[C@@H]2OC[C@H](O2)[C@@H]1O')).rejects.toThrow('no 3D structure');
	});

	test('an open configuration, and an element that the force field lacks, are warned of', async () => {
		expect((await first('FC(Cl)Br')).warnings).toEqual([
			expect.stringContaining('one stereoisomer was chosen')
		]);
		expect((await first('OB(O)C')).warnings).toEqual([expect.stringContaining('only rough')]);
		expect((await first('CC(C)O')).warnings).toEqual([]);
	});

	test.each([
		['C(C', 'parentheses'],
		['C1CC', 'dangling ring closure'],
		['c1cccc1', 'no Kekulé form'],
		['CC(C)(C)(C)C', 'too many bonds'],
		['C*', 'wildcard'],
		['CCxC', 'character 3']
	])('%s is refused', async (smiles, message) => {
		await expect(first(smiles, 'a.smi')).rejects.toThrow(message);
	});
});

describe('overruling, and saving', () => {
	test('gzip is undone, and a cut archive refused', async () => {
		const packed = gzipSync(fixtureBytes('cyclosporin.xyz'));
		expect((await first(packed)).elements).toHaveLength(196);
		await expect(first(packed.subarray(0, 1000))).rejects.toThrow('damaged or cut off');
	});

	test('coordinates in bohr are suspected, and converted on request, once', async () => {
		const text = '3\n\nO 0 0 0\nH 1.81 0 0\nH -0.45 1.75 0';
		const length = ({ molecule }) => distance(...unpackPoints(molecule.positions));
		expect((await loadContent(text)).warnings[0]).toContain('bohr');
		expect(length(await loadContent(text, { bohr: 'bohr' }))).toBeCloseTo(0.958, 3);
		expect(length(await loadContent('in bohr\nO 0.0 0.0 0.0\nH 1.81 0.0 0.0', { bohr: 'bohr' }))).toBeCloseTo(
			0.958,
			3
		);
		expect(
			length(await loadContent('in bohr\nO 0.0 0.0 0.0\nH 1.81 0.0 0.0', { bohr: 'angstrom' }))
		).toBeCloseTo(1.81, 3);
	});

	test('an element and the format can be overruled', async () => {
		expect(hillFormula((await loadFixture('caffeine.xyz', { element: { O: 'S' } })).molecule.elements)).toBe(
			'C8H10N4S2'
		);
		expect((await loadFixture('caffeine.xyz', { format: 'rows' })).format).toBe('rows');
		await expect(loadFixture('caffeine.xyz', { format: 'mol3' })).rejects.toThrow('did you mean mol2?');
	});

	test('saved XYZ reads back with its cell and charge', async () => {
		const { molecule } = await loadContent(fixtureText('formats/cjson/hydroxide.cjson'));
		const back = await first(toXyz(molecule));
		expect(back).toMatchObject({
			elements: molecule.elements,
			positions: molecule.positions,
			charge: -1,
			multiplicity: 1
		});
		back.cell.flat().forEach((value, k) => expect(value).toBeCloseTo(molecule.cell.flat()[k], 7));
	});
});
