import { describe, expect, test } from 'vitest';
import { distance } from '../../../src/lib/math/vec3';
import { BOHR } from '../../../src/lib/model/units';
import { perceive } from '../../../src/lib/perception/perceive';
import { atom, first, near, read, sample, symbols } from './periodic-support';

describe('geometry.in', () => {
	test('Cartesian and fractional atoms mix, and an empty site is left out', async () => {
		const salt = await first(sample('aims-geometry/geometry.in'));
		expect([symbols(salt), atom(salt, 1), salt.charge]).toEqual(['Na Cl', near([2.82, 2.82, 2.82]), 0]);
		expect(salt.warnings).toEqual([expect.stringContaining('1 dummy atom')]);
	});

	test('without vectors it is a molecule', async () => {
		const ion = await first('atom 0 0 0 O\ninitial_charge -1\natom 0 0 0.97d0 H');
		expect([ion.cell, ion.charge, atom(ion, 1)]).toEqual([undefined, -1, [0, 0, 0.97]]);
		await expect(first('atom 0 0 0 O\natom_frac 0 0 .5 H')).rejects.toThrow(/line 2: atom_frac needs/);
	});
});

describe('XSF', () => {
	const [slab, water] = ['growing-slab.axsf', 'water.xsf'].map((name) => sample(`xsf/${name}`));

	test('a slab has a cell for each step, and no bond through its open face', async () => {
		const { frameCount, frame } = await read(slab);
		expect([frameCount, frame(0).cell[0][0], frame(1).cell[0][0]]).toEqual([2, 2.46, 2.583]);
		expect(perceive(frame(0)).bonds).toHaveLength(3);
	});

	test.each([
		['SLAB', [true, true, false]],
		['POLYMER', [true, false, false]],
		['DIM-GROUP\n1 1', [true, false, false]],
		['CRYSTAL', undefined]
	])('%s', async (kind, periodic) => {
		expect((await first(slab.replace('SLAB', kind))).periodic).toEqual(periodic);
	});

	test('a molecule has no cell, and its grid and its vectors are no atoms', async () => {
		const molecule = await first(water);
		expect([symbols(molecule), molecule.cell]).toEqual(['O H H', undefined]);
		expect((await first(slab.replace('SLAB', 'MOLECULE'))).cell).toBeUndefined();
	});

	test('a step that is cut off is left out, and steps that do not move are explained', async () => {
		const step = (number, z) => `ATOMS ${number}\nH 0 0 0 0 0 1\nH 0 0 ${z} 0 0 -1\n`;
		const cut = await read(`ANIMSTEPS 3\n${step(1, 0.7)}${step(2, 0.8)}ATOMS 3\nH 0 0 0`);
		expect([cut.frameCount, cut.warnings]).toEqual([2, [expect.stringContaining('incomplete')]]);
		expect((await read(`ANIMSTEPS 2\n${step(1, 0.7)}${step(2, 0.7)}`)).warnings[0]).toContain('normal modes');
	});
});

describe('CASTEP', () => {
	const cell = (unit, positions) =>
		`%block lattice_cart\n4 0 0\n0 4 0\n0 0 4\n%endblock lattice_cart\n%block positions_abs\n${unit}\n${positions}\n%endblock positions_abs\n`;

	test('lengths and angles, fractions, tags and a mixture', async () => {
		const alloy = await first(sample('castep-cell/alloy.cell'));
		expect(symbols(alloy)).toBe('Mg Zn');
		expect(atom(alloy, 0)).toEqual(near([0, 6 / Math.sqrt(3), 2.5].map((length) => length * BOHR)));
		expect(alloy.warnings).toEqual([expect.stringContaining('mixtures')]);
	});

	test.each([
		['', 1],
		['ANG', 1],
		['a0', BOHR],
		['nm', 10]
	])('positions in "%s" have a unit of their own', async (unit, length) => {
		const structure = await first(cell(unit, '14 1 0 0'));
		expect([symbols(structure), structure.positions[0], structure.cell[0][0]]).toEqual(['Si', length, 4]);
	});

	test('the product of a search is a frame, and a block without its end is refused', async () => {
		const text = `${cell('', 'H 1 0 0')}%block positions_frac_product\nH .5 0 0\n%endblock positions_frac_product`;
		expect(atom((await read(text)).frame(1), 0)).toEqual([2, 0, 0]);
		await expect(first(text.slice(0, text.indexOf('%endblock positions_abs')))).rejects.toThrow(
			/line 6.*%ENDBLOCK/
		);
	});
});

describe('CML', () => {
	const [molecules, salt] = ['molecules', 'salt'].map((name) => sample(`cml/${name}.cml`));
	const pair = (id, x) =>
		`<molecule><atomArray atomID="a b" elementType="${id}" x3="${x} ${x}" y3="0 1" z3="1 1"/><bondArray atomRefs1="a" atomRefs2="b" order="1"/></molecule>`;

	test('molecules are frames, in either syntax, with charge, isotope and spin', async () => {
		const { frameCount, frame } = await read(molecules);
		expect([frameCount, frame(0).title, [...frame(0).isotopes]]).toEqual([
			2,
			'hydroxide & deuterium',
			[0, 2]
		]);
		expect([atom(frame(0), 1), perceive(frame(0)).charge]).toEqual([[0, 0, 1.07], -1]);
		expect(frame(1)).toMatchObject({ multiplicity: 3, bonds: [{ a: 0, b: 1, order: 2 }] });
	});

	test('the molecules within a molecule are one structure, though their ids repeat', async () => {
		const both = await first(`<molecule>${pair('H F', 0)}${pair('H Cl', 4)}</molecule>`);
		expect([symbols(both), both.bonds[1]]).toEqual(['H F H Cl', { a: 2, b: 3, order: 1 }]);
	});

	test('a drawing in CML 1 is scaled to real bond lengths', async () => {
		const carbon = (id, x) =>
			`<atom id="${id}"><string builtin="elementType">C</string><float builtin="x2">${x}</float><float builtin="y2">0</float></atom>`;
		const bond =
			'<bond><string builtin="atomRef">p</string><string builtin="atomRef">q</string><string builtin="order">A</string></bond>';
		const drawing = await first(`<molecule>${carbon('p', 0)}${carbon('q', 30)}${bond}</molecule>`);
		expect(distance(atom(drawing, 0), atom(drawing, 1))).toBeCloseTo(1.5, 1);
		expect([drawing.bonds[0].order, drawing.warnings]).toEqual(['aromatic', [expect.stringContaining('2D')]]);
	});

	test('a crystal is expanded by its matrices, else by the name of its group', async () => {
		expect((await first(salt)).elements).toHaveLength(8);
		const matrices = [0, 0.5].map(
			(shift) => `<transform3>1 0 0 ${shift} 0 1 0 ${shift} 0 0 1 0 0 0 0 1</transform3>`
		);
		const centred = await first(salt.replace('-3 m"/>', `-3 m">${matrices.join('')}</symmetry>`));
		expect([symbols(centred), atom(centred, 2)]).toEqual(['Na Cl Na Cl', near([2.82, 2.82, 0])]);
	});

	test('a stray bond costs itself, and a bad number names its line', async () => {
		const { bonds, warnings } = await first(molecules.replace('"o h"', '"o z"'));
		expect([bonds, warnings]).toEqual([undefined, [expect.stringContaining('1 bond')]]);
		await expect(first(molecules.replace('z3="0.1"', 'z3="a"'))).rejects.toThrow(/line 7: the z coordinate/);
	});
});
