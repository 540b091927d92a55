import { describe, expect, it } from 'vitest';
import { perceive } from '../../../src/lib/perception/perceive';
import {
	bondKinds,
	build,
	CRYSTALS,
	features,
	fixture,
	named,
	polygon,
	ringSizes,
	type Row
} from './support';

const octahedron = (symbol: string, radius: number): Row[] => [
	...polygon(symbol, 4, radius),
	[symbol, 0, 0, radius],
	[symbol, 0, 0, -radius]
];
const chain = (...atoms: [symbol: string, x: number][]): Row[] =>
	atoms.map(([symbol, x]) => [symbol, x, 0, 0]);

describe('main-group bonds', () => {
	it('keeps the bond of bicyclobutane, and draws none across bicyclo[1.1.1]pentane', () => {
		expect(bondKinds(perceive(named('bicyclobutane')))['C-C']).toBe(5);
		expect(bondKinds(perceive(named('bicyclopentane')))['C-C']).toBe(6);
	});

	it('lets hydrogen bridge borons, and boron have five neighbours in a cage', () => {
		const ends = [-1.46, 1.46].flatMap((x) => [-1.04, 1.04].map((y): Row => ['H', x, y, 0]));
		const diborane = build([
			...chain(['B', -0.885], ['B', 0.885]),
			['H', 0, 0, 0.98],
			['H', 0, 0, -0.98],
			...ends
		]);
		expect(bondKinds(perceive(diborane))).toEqual({ 'B-H': 8 });
		const cage = perceive(build([...octahedron('B', 1.22), ...octahedron('H', 2.43)]), { charge: -2 });
		expect([bondKinds(cage), cage.warnings]).toEqual([{ 'B-B': 12, 'B-H': 6 }, []]);
	});

	it('gives a shared proton to the nearer atom', () => {
		expect(perceive(build(chain(['F', 0], ['H', 1.2], ['F', 2.3]))).bonds).toEqual([
			{ a: 1, b: 2, order: 1 }
		]);
	});

	it('scales the threshold by the tolerance', () => {
		const stretched = build(chain(['Cl', 0], ['Cl', 2.7], ['Ar', 9]));
		expect(perceive(stretched).bonds).toHaveLength(0);
		expect(perceive(stretched, { bondTolerance: 1.2 }).bonds).toHaveLength(1);
	});

	it('warns of atoms that coincide, and stops in a hopeless crowd', () => {
		expect(perceive(build(chain(['He', 0], ['He', 0.1]))).warnings[0]).toMatch(
			/Atoms 1 and 2 nearly coincide/
		);
		const heap = { elements: new Uint8Array(5000).fill(6), positions: new Float64Array(15000) };
		expect(perceive(heap).warnings.join()).toMatch(/stopped early/);
	});
});

describe('metals', () => {
	it('bonds every carbon of ferrocene, whose rings are aromatic and uncharged', () => {
		const ferrocene = perceive(fixture('ferrocene.xyz'));
		expect([bondKinds(ferrocene)['C-Fe'], ringSizes(ferrocene), features(ferrocene)]).toEqual([
			10,
			[5, 5],
			''
		]);
	});

	it('draws a carbonyl as M–C≡O', () => {
		const molecule = perceive(build([['Cr', 0, 0, 0], ...octahedron('C', 1.91), ...octahedron('O', 3.07)]));
		expect(bondKinds(molecule)).toEqual({ 'C-Cr': 6, 'C#O': 6 });
		expect(molecule.formalCharges.some(Boolean)).toBe(false);
	});

	it('doubles an oxo bond', () => {
		const vanadyl = build([['V', 0, 0, 0], ['O', 0, 0, 1.57], ...polygon('Cl', 3, 2.04, -0.66)]);
		expect(bondKinds(perceive(vanadyl))).toEqual({ 'O=V': 1, 'Cl-V': 3 });
	});

	it('leaves the carbon of a chelating formate unbonded', () => {
		const rows: Row[] = [
			...chain(['Zn', 0], ['C', 2.36], ['H', 3.46]),
			['O', 1.73, 1.1, 0],
			['O', 1.73, -1.1, 0]
		];
		expect(bondKinds(perceive(build(rows)))).toEqual({ 'O-Zn': 2, 'C-O': 1, 'C=O': 1, 'C-H': 1 });
	});

	it('counts the charge of an s-block ion, and guesses no other', () => {
		const hydrate = (metal: string): Row[] => [
			...chain([metal, 0], ['O', 2.05]),
			['H', 2.63, 0.77, 0],
			['H', 2.63, -0.77, 0]
		];
		expect(perceive(build(hydrate('Mg'))).charge).toBe(2);
		expect(perceive(build(hydrate('Ni'))).charge).toBe(0);
	});
});

describe('crystals', () => {
	it.each([
		['graphene', { 'C:C': 3 }],
		['diamond', { 'C-C': 4 }],
		['iron', { 'Fe-Fe': 8 }],
		['copper', { 'Cu-Cu': 6 }],
		['salt', { 'Cl-Na': 6 }]
	] as const)('bonds %s through its images', (name, kinds) => {
		expect(bondKinds(perceive(CRYSTALS[name]))).toEqual(kinds);
	});

	it('gives the translation that the second atom needs, for found and stated bonds', () => {
		const split = build(chain(['Cl', 0.5], ['Cl', 21]), { cell: CRYSTALS.benzene.cell });
		const expected = [{ a: 0, b: 1, order: 1, image: [-3, 0, 0] }];
		expect(perceive(split).bonds).toEqual(expected);
		expect(perceive({ ...split, bonds: [{ a: 0, b: 1 }] }).bonds).toEqual(expected);
	});
});
