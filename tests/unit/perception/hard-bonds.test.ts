// Idealised geometries, with the bond lengths of crystal structures.
import { describe, expect, it } from 'vitest';
import { perceive } from '../../../src/lib/perception/perceive';
import { bondKinds, build, polygon } from './support';

const kinds = (rows, more?) => bondKinds(perceive(build(rows, more)));
const octahedron = (symbol, radius) => [
	...polygon(symbol, 4, radius),
	[symbol, 0, 0, radius],
	[symbol, 0, 0, -radius]
];
const cube = (symbol, half) =>
	[-half, half].flatMap((x) => [-half, half].flatMap((y) => [-half, half].map((z) => [symbol, x, y, z])));
/** In the xy plane, `degrees` from x. */
const at = (symbol, length, degrees, z = 0) => [
	symbol,
	length * Math.cos((degrees * Math.PI) / 180),
	length * Math.sin((degrees * Math.PI) / 180),
	z
];
const turned = (rows, degrees) =>
	rows.map(([symbol, x, y, z]) =>
		at(symbol, Math.hypot(x, y), (Math.atan2(y, x) * 180) / Math.PI + degrees, z)
	);

describe('metals among metals', () => {
	it('draws the twelve edges of Mo₆Cl₈', () => {
		expect(kinds([...octahedron('Mo', 1.845), ...cube('Cl', 1.75)])).toEqual({ 'Mo-Mo': 12, 'Cl-Mo': 24 });
	});

	it('draws the edges of a triangle that hydrides bridge', () => {
		expect(kinds([...polygon('Os', 3, 1.7), ...turned(polygon('H', 3, 1.9), 60)])['Os-Os']).toBe(3);
	});

	it('leaves a metal whole under an adsorbate', () => {
		expect(kinds([...polygon('Pt', 3, 1.6), ['O', 0, 0, 1.25]])).toEqual({ 'Pt-Pt': 3, 'O-Pt': 3 });
	});

	it('draws none between metals that their bridges hold together', () => {
		const rhombus = (metal, apart, bridge, width) => [
			...polygon(metal, 2, apart / 2),
			...turned(polygon(bridge, 2, width / 2), 90)
		];
		expect(kinds(rhombus('Fe', 2.7, 'S', 3.5))).toEqual({ 'Fe-S': 4 });
		expect(kinds(rhombus('Mn', 2.45, 'O', 2.6))).toEqual({ 'Mn-O': 4 });
		expect(kinds(rhombus('Mo', 2.55, 'O', 2.9))).toEqual({ 'Mo-O': 4, 'Mo-Mo': 1 });
	});

	it('draws none in tungsten carbide', () => {
		// prettier-ignore
		const cell = [[2.906, 0, 0], [-1.453, 2.517, 0], [0, 0, 2.837]];
		expect(
			kinds(
				[
					['W', 0, 0, 0],
					['C', 0, 1.678, 1.418]
				],
				{ cell }
			)
		).toEqual({ 'C-W': 6 });
	});
});

describe('ligands', () => {
	it('lets a phosphoranide take its metal as a fifth bond', () => {
		const rows = [
			['P', 0, 0, 0],
			['F', 0, 0, 1.7],
			['F', 0, 0, -1.7],
			at('F', 1.58, 120),
			at('F', 1.58, 240)
		];
		expect(kinds([...rows, at('Ru', 2.3, 0)])).toEqual({ 'F-P': 4, 'P-Ru': 1 });
	});

	it('binds a chelating phosphate by its oxygens, and a borohydride by its hydrogens', () => {
		const tetrahedron = (center, corner, length) => [
			[center, 0, 0, 0],
			at(corner, length, 54.7),
			at(corner, length, -54.7),
			...[-1, 1].map((side) => [corner, -0.577 * length, 0, 0.816 * length * side])
		];
		const bondsTo = (metal, rows) => Object.entries(kinds(rows)).filter(([kind]) => kind.includes(metal));
		expect(bondsTo('La', [...tetrahedron('P', 'O', 1.54), at('La', 3.1, 0)])).toEqual([['La-O', 2]]);
		expect(bondsTo('Cu', [...tetrahedron('B', 'H', 1.22), at('Cu', 2.1, 0)])).toEqual([['Cu-H', 2]]);
	});

	it('draws the three sides of a σ-silane, and two of a silyl hydride', () => {
		const silyl = [['Si', 0, 0, 0], ...polygon('Cl', 3, 1.93, -0.7), ['Mn', 0, 0, 2.3]];
		expect(kinds([...silyl, at('H', 1.15, 60, 1.2)])).toMatchObject({ 'Mn-Si': 1, 'H-Mn': 1, 'H-Si': 1 });
		const split = kinds([...silyl, at('H', 1.25, 60, 1.3)]);
		expect([split['Mn-Si'], split['H-Mn'], split['H-Si']]).toEqual([1, 1, undefined]);
	});

	it('gives a metal both ends of a C–H bond that it has nearly broken', () => {
		const methyl = [['C', 0, 0, 0], ...polygon('H', 3, 1.03, -0.36), ['Ir', 0, 0, 2.18]];
		const found = kinds([...methyl, at('H', 1.1, 60, 1.03)]);
		expect(found).toEqual({ 'C-H': 3, 'C-Ir': 1, 'H-Ir': 1 });
	});

	it('keeps the far carbon of a slipped ring', () => {
		const ring = [...polygon('C', 5, 1.2), ...polygon('H', 5, 2.27)];
		expect(kinds([...ring, ['Ti', -0.55, 0, 2.0]])['C-Ti']).toBe(5);
	});

	it("ends a lanthanide's shell before a far contact, but keeps copper's long axis", () => {
		expect(kinds([['La', 0, 0, 0], ...polygon('F', 6, 2.5), ['O', 0, 0, 3.25]])).toEqual({ 'F-La': 6 });
		expect(kinds([['Cu', 0, 0, 0], ...polygon('F', 4, 1.9), ['O', 0, 0, 2.45]])['Cu-O']).toBe(1);
	});
});

describe('cages and weak bonds', () => {
	it('bonds a boron to all five carbons of a ring that it caps', () => {
		const ring = [...polygon('C', 5, 1.21), ...polygon('H', 5, 2.28)];
		expect(kinds([...ring, ['B', 0, 0, 1.2], ['Br', 0, 0, 3.1]])['B-C']).toBe(5);
	});

	it.each([
		['H', 1.05, 1],
		['Cl', 2.6, 1],
		['Al', 3.3, 1],
		['H', 1.4, 0],
		['Ar', 3.76, 0]
	])('two %s atoms %d Å apart have %i bond', (symbol, length, count) => {
		expect(perceive(build(polygon(symbol, 2, length / 2))).bonds).toHaveLength(count);
	});
});
