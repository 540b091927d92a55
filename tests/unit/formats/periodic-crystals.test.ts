import { SpaceGroupsData } from '@chemistry/space-groups';
import { describe, expect, test } from 'vitest';
import { operatorsOfHallSymbol } from '../../../src/lib/formats/periodic/symmetry/hall';
import { distinct, parseOperator } from '../../../src/lib/formats/periodic/symmetry/operators';
import { cellFromParameters } from '../../../src/lib/model/cell';
import { atom, first, near, read, sample, symbols } from './periodic-support';

function cif(symmetry, rows, cell = '10 10 10 90 90 90', columns = '') {
	const tags = 'length_a length_b length_c angle_alpha angle_beta angle_gamma'.split(' ');
	const items = cell.split(' ').map((value, k) => `_cell_${tags[k]} ${value}`);
	const loop = `label fract_x fract_y fract_z ${columns}`.trim().replace(/\S+/g, '_atom_site_$&');
	return ['data_test', ...items, symmetry, 'loop_', loop, rows].join('\n');
}
const named = (name) => `_symmetry_space_group_name_H-M '${name}'`;
const GENERAL = 'C1 0.11 0.29 0.37';

test('a cell has a along x and b in the xy plane, and an impossible one is undefined', () => {
	expect(cellFromParameters([2, 2, 3], [90, 90, 120]).flat()).toEqual(near([2, 0, 0, -1, 1.732, 0, 0, 0, 3]));
	expect(cellFromParameters([2, 2, 3], [120, 120, 120])).toBeUndefined();
	expect(cellFromParameters([2, 0, 3], [90, 90, 90])).toBeUndefined();
});

test('the Hall symbol of each of the 530 settings gives its tabulated operators', () => {
	for (const { hs, s } of SpaceGroupsData) {
		const operators = operatorsOfHallSymbol(hs);
		expect([operators.length, distinct([...operators, ...s.map(parseOperator)]).length], hs).toEqual([
			s.length,
			s.length
		]);
	}
});

describe('cif', () => {
	test('blocks with atoms are frames, and the asymmetric unit comes first', async () => {
		const dataset = await read(sample('cif/two-blocks.cif'));
		expect(dataset.frameCount).toBe(2);
		expect(symbols(dataset.frame(0))).toBe('Cl O H Cl O H Cl O H Cl O H');
		expect(dataset.frame(0).asymmetricCount).toBe(3);
		expect(dataset.frame(0).warnings[0]).toMatch(/major component.*H1A/);
		expect(dataset.frame(1).elements).toHaveLength(8);
	});

	test.each([
		['P2(1)/c', '10 11 12 90 100 90', 4],
		['P 21/n', '10 11 12 90 90 100', 4],
		['C -1', '10 11 12 80 100 95', 4],
		['P 21/n 21/m 21/a', '10 11 12 90 90 90', 8],
		['Cmce', '10 11 12 90 90 90', 16],
		['P6_3/mmc', '20 20 20 90 90 120', 24],
		['P 63/m 2/m 2/c', '20 20 20 90 90 120', 24],
		['R -3 2/m', '20 20 20 90 90 120', 36],
		['R -3 m R', '20 20 20 70 70 70', 12],
		['Fm3m', '40 40 40 90 90 90', 192],
		['F 4/m -3 2/m', '40 40 40 90 90 90', 192]
	])('the name %s is understood', async (name, cell, count) => {
		expect((await first(cif(named(name), GENERAL, cell))).elements).toHaveLength(count);
	});

	test('the cell decides the unique axis', async () => {
		const structure = await first(cif(named('P2'), GENERAL, '10 10 10 90 90 100'));
		expect(atom(structure, 1)[2]).toBeCloseTo(3.7);
	});

	test.each([
		['Fd-3m', 0, 8, /Origin choice 1/],
		['Fd-3m', 0.125, 8, /Origin choice 2/],
		['F d -3 m Z', 0, 16, /^$/],
		['F d -3 m S', 0, 8, /^$/]
	])('%s with silicon at %d has %d atoms', async (name, x, count, warning) => {
		const { elements, warnings } = await first(cif(named(name), `Si ${x} ${x} ${x}`, '5.43 5.43 5.43'));
		expect(elements).toHaveLength(count);
		expect(warnings.join()).toMatch(warning);
	});

	test('a Hall symbol may move the origin, and a number alone is a guess', async () => {
		const moved = await first(cif("_space_group_name_Hall '-P 1 (x+1/4,y,z)'", GENERAL));
		expect(atom(moved, 1)).toEqual(near([3.9, 7.1, 6.3]));
		expect((await first(cif('_space_group_IT_number 14', GENERAL))).warnings[0]).toMatch(
			/P 1 21\/c 1 was assumed/
		);
	});

	test('labels are read with the help of the formula', async () => {
		const rows = 'CA1 0 0 0\nHO1 .2 0 0\nWat1 .4 0 0\nD1 .6 0 0\nQ1 .8 0 0';
		const structure = await first(cif(`${named('P1')}\n_chemical_formula_sum 'C H2 O'`, rows));
		expect([symbols(structure), structure.isotopes[3]]).toEqual(['C H O H', 2]);
		expect((await first(cif(named('P1'), rows))).warnings[0]).toMatch(/CA as Ca/);
	});

	test.each([
		['a shared site', 'Mn1 0 0 0 .3 .\nFe1 0 0 0 .7 .', 'Fe'],
		['a split site', 'O1 .02 0 0 .5 .', 'O'],
		['atoms listed along with their copies', 'N1 .2 0 0 1 .\nN2 .8 0 0 1 .', 'N N'],
		[
			'two disorders with the same group numbers',
			'F1 .2 .2 .2 .7 1\nO1 .2 .2 .3 .3 2\nN1 .2 .6 .2 .4 1\nS1 .2 .6 .3 .6 2',
			'F S F S'
		],
		['equal alternatives', 'F1 .2 .2 .2 .5 1\nO1 .2 .2 .35 .5 2', 'F F'],
		['a molecule across an inversion centre', 'C1 .03 0 0 .5 -1\nCl1 .2 0 0 .5 -1', 'C Cl']
	])('of %s one set is kept, with a warning', async (_, rows, expected) => {
		const structure = await first(cif(named('P-1'), rows, undefined, 'occupancy disorder_group'));
		expect(symbols(structure)).toBe(expected);
		expect(structure.warnings).not.toEqual([]);
	});

	test('CIF 2.0 lists, tables and triple quotes are single values', async () => {
		const extra = `_note """two\n_cell_length_a 3"""\nloop_ _atom_type_symbol _atom_type_x C [1 {'a':"]"} [2]]`;
		expect(symbols(await first(`#\\#CIF_2.0\n${cif(extra, GENERAL)}`))).toBe('C');
	});

	test('operators without the centring of the named group get a warning', async () => {
		const symmetry = `${named('C 2')}\nloop_ _symmetry_equiv_pos_as_xyz x,y,z -x,y,-z`;
		expect((await first(cif(symmetry, GENERAL))).warnings[0]).toMatch(/lack its centring/);
	});

	test('operators that are not a group are used, with a warning', async () => {
		const { warnings } = await first(cif('loop_ _symmetry_equiv_pos_as_xyz x,y,z -y,x,z', GENERAL));
		expect(warnings[0]).toMatch(/do not form a group/);
	});

	test.each([
		[cif(named('P 7'), GENERAL), /line 8: the space group "P 7" is not known/],
		[cif(named('P 6'), GENERAL), /does not fit the shape of the cell/],
		[cif('_symmetry_equiv_pos_as_xyz x,y', GENERAL), /line 8: "x,y" is not a symmetry operator/],
		[cif('', 'C1 0 0 0\nC2 0 0'), /7 values, which do not fill rows of 4/],
		[cif('', 'C1 0 0 0\nC2 0 x 0'), /line 12: the y coordinate is "x"/],
		['data_a\n_cell_length_a 3', /no data block lists atoms/]
	])('refusal %#', (text, message) => expect(first(text)).rejects.toThrow(message));
});

describe('shelx', () => {
	const text = sample('shelx/hypochlorous-acid.res');

	test('it gives the same crystal as its CIF', async () => {
		const [structure, twin] = [await first(text), await first(sample('cif/two-blocks.cif'))];
		expect(symbols(structure)).toBe(symbols(twin));
		expect([...structure.positions]).toEqual(near([...twin.positions]));
	});

	test('a special position is whole, and a fragment is no part of the structure', async () => {
		const structure = await first(
			'CELL 1 6 6 6 90 90 90\nLATT 2\nSFAC Fe\nFRAG 17\nFE9 1 1 1 1\nFEND\n a comment\nFE1 1 0 0 0 10.5\nEND'
		);
		expect([symbols(structure), structure.warnings]).toEqual(['Fe Fe', []]);
	});

	test.each([
		['O1   2', 'O1   4', /line 13: SFAC has no element number 4/],
		[' 21.00000', ' 31.00000', /free variable 3/],
		['LATT 1', 'LATT 9', /not a lattice type/]
	])('%s changed to %s is refused', (from, to, message) =>
		expect(first(text.replace(from, to))).rejects.toThrow(message)
	);
});

describe('mmcif', () => {
	test('models are frames, each residue has its first location, and a 1 Å cell is none', async () => {
		const dataset = await read(sample('mmcif/two-models.cif'));
		expect([symbols(dataset.frame(0)), symbols(dataset.frame(1))]).toEqual(['C C O Ca O', 'C C']);
		expect(atom(dataset.frame(0), 2)).toEqual([2.01, 1.34, 0]);
		expect(dataset.frame(0).cell).toBeUndefined();
	});

	test('a ligand has its bonds, charges and whichever coordinates are complete', async () => {
		const structure = await first(sample('mmcif/cyanate.cif'));
		expect(structure.bonds.map(({ order }) => order)).toEqual([3, 1]);
		expect([[...structure.formalCharges], atom(structure, 2)[0]]).toEqual([[0, 0, -1], 2.42]);
	});
});
