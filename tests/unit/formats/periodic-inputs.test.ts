import { describe, expect, test } from 'vitest';
import { determinant } from '../../../src/lib/math/mat3';
import { BOHR } from '../../../src/lib/model/units';
import { atom, first, near, read, sample, symbols } from './periodic-support';

describe('vasp', () => {
	const poscar = (title, scale, rest) => `${title}\n${scale}\n2 0 0\n0 2 0\n0 0 2\n${rest}`;
	const unnamed = (title) => poscar(title, 2, '1 2\nDirect\n0 0 0\n.5 0 0\n0 .5 0');

	test.each([
		['-216', [3, 3, 3]],
		['2 3 4', [2, 3, 4]],
		['1.5D0 ! scale', [1.5, 1.5, 1.5]]
	])('the scale %s applies to Cartesian positions', async (scale, position) => {
		expect(atom(await first(poscar('', scale, 'Fe_pv\n1\nkartesisch\n1 1 1')), 0)).toEqual(near(position));
	});

	test('the lists of species and counts may wrap', async () => {
		expect(symbols(await first(poscar('a', 2, 'Li\nH1.25\n1\n1\nD\n0 0 0\n.5 0 0')))).toBe('Li H');
	});

	test('VASP 4 takes elements from POTCAR, or from a title that agrees with the counts', async () => {
		expect(symbols(await first(unnamed('TiO2 relaxed')))).toBe('Ti O O');
		expect(symbols(await first(unnamed('TiO2'), { POTCAR: 'VRHFIN =Zr: 4s\nVRHFIN =S : s2' }))).toBe(
			'Zr S S'
		);
		await expect(first(unnamed('O2Ti'))).rejects.toThrow(/does not name its elements/);
	});

	test('an XDATCAR has frames, also with a changing cell', async () => {
		const dataset = await read(sample('vasp/XDATCAR'));
		expect([dataset.frameCount, dataset.frame(1).cell[0][1], dataset.frame(2).cell[0][1]]).toEqual([
			3, 3.3, 3.4
		]);
	});

	test('counts that the file does not bear out are reported', async () => {
		await expect(first(poscar('a', 2, 'C\n3\nD\n0 0 0'))).rejects.toThrow(/ends after 1 of its 3 atoms/);
		expect((await read(poscar('a', 2, 'C\n1\nD\n0 0 0\n.5 0 0'))).warnings[0]).toMatch(/more positions/);
	});
});

describe('qe', () => {
	const input = (system, cards = 'ATOMIC_POSITIONS crystal\nC 0 0 0') =>
		`&system nat=1, ${system} /\n${cards}`;

	test('positions may be expressions', async () => {
		expect(atom(await first(sample('qe/gallium-nitride.in')), 3)).toEqual(near([1.5944, 0.9205, 4.5473]));
	});

	test.each([
		[-3, [-2, 2, 2, 2, -2, 2, 2, 2, -2]],
		[5, [2, -1.1547, 3.266, 0, 2.3094, 3.266, -2, -1.1547, 3.266]],
		[7, [2, -2, 4, 2, 2, 4, -2, -2, 4]],
		[91, [4, 0, 0, 0, 3, -4, 0, 3, 4]],
		[10, [2, 0, 4, 2, 3, 0, 0, 3, 4]],
		[13, [2, 0, -4, 3, 5.196, 0, 2, 0, 4]],
		[-13, [2, 3, 0, -2, 3, 0, 4.8, 0, 6.4]]
	])('ibrav = %d has the vectors of pw.x', async (ibrav, vectors) => {
		const { cell } = await first(input(`ibrav=${ibrav}, A=4, B=6, C=8, cosAB=0.5, cosAC=0.6`));
		expect(cell.flat()).toEqual(near(vectors));
	});

	test('without celldm, alat is the length of the first vector', async () => {
		const cards = 'CELL_PARAMETERS (angstrom)\n3 4 0\n0 6 0\n0 0 6\nATOMIC_POSITIONS\nC .5 0 0';
		expect(atom(await first(input('ibrav=0', cards)), 0)).toEqual([2.5, 0, 0]);
	});

	test('the pseudopotential settles an ambiguous label', async () => {
		const cards = 'ATOMIC_SPECIES\nHo 1 H.pbe.UPF\nATOMIC_POSITIONS bohr\nHo 0 0 0';
		expect(symbols(await first(input('ibrav=1, A=5', cards)))).toBe('H');
	});

	test('crystal_sg fills the conventional cell', async () => {
		const { elements } = await first(
			input('space_group=227, A=5.43', 'ATOMIC_POSITIONS crystal_sg\nSi 0 0 0')
		);
		expect(elements).toHaveLength(8);
	});

	test.each([
		[input('ibrav=4, A=3'), /needs C/],
		[input('ibrav=15, A=3'), /not a lattice/],
		[input('ibrav=0'), /needs a CELL_PARAMETERS/],
		[input('ibrav=1, A=3, nat=2'), /nat is 2, but the card lists 1 atom/],
		[input('space_group=227, A=5', 'ATOMIC_POSITIONS crystal_sg\nSi 8a'), /line 3: Wyckoff/]
	])('refusal %#', (text, message) => expect(first(text)).rejects.toThrow(message));
});

describe('siesta', () => {
	const text = sample('siesta/fluorite.fdf');
	const species = '%block ChemicalSpeciesLabel\n1 8 O\n2 -1 H_ghost\n%endblock\n';

	test('scaled coordinates are in units of the lattice constant', async () => {
		expect(atom(await first(text), 1)).toEqual(near([1.3658, 1.3658, 1.3658]));
	});

	test('other files are read, bohr is the default, and ghosts are left out', async () => {
		const main =
			'SystemLabel a\n%include kinds.fdf\n%block AtomicCoordinatesAndAtomicSpecies < xyz\nNet.Charge < more';
		const structure = await first(main, {
			'kinds.fdf': species,
			xyz: '1 0 0 1\n3 0 0 2',
			more: 'netcharge -2'
		});
		expect([symbols(structure), atom(structure, 0)[0], structure.charge, structure.cell]).toEqual([
			'O',
			BOHR,
			-2,
			undefined
		]);
	});

	test('a missing include is fatal only if the geometry may be in it', async () => {
		expect((await first(`%include basis.fdf\n${text}`)).warnings[0]).toMatch(/basis.fdf/);
		await expect(first(`${species}%include atoms.fdf`)).rejects.toThrow(/needs the file "atoms.fdf"/);
	});

	test('a Z-matrix is refused', () =>
		expect(first(`${species}%block Zmatrix\n%endblock`)).rejects.toThrow(/line 5: a Zmatrix/));
});

describe('abinit', () => {
	test('a series gives a frame for each dataset', async () => {
		const dataset = await read(sample('abinit/aluminium-nitride.abi'));
		expect(symbols(dataset.frame(0))).toBe('Al Al N N');
		expect(dataset.frame(1).cell.flat()).toEqual(near([3.21, 0, 0, -1.605, 2.78, 0, 0, 0, 5.08]));
	});

	test('datasets with one geometry are one frame, and equal angles put the threefold axis along z', async () => {
		const dataset = await read('ndtset 3 acell *10 angdeg 3*60 znucl 6 natom 2 xcart 3*0 1 0 0 Angstr');
		expect([dataset.frameCount, atom(dataset.frame(0), 1)]).toEqual([1, [1, 0, 0]]);
		expect(dataset.frame(0).cell.map((row) => row[2])).toEqual(near([4.3207, 4.3207, 4.3207]));
	});

	test('atoms are generated from symrel, which is written column by column', async () => {
		const text = 'acell 3*10 Angstrom angdeg 90 90 120 znucl 6 natom 3 natrd 1 xred .2 0 0 nsym 3';
		const structure = await first(
			`${text} symrel 1 0 0 0 1 0 0 0 1  0 1 0 -1 -1 0 0 0 1  -1 -1 0 1 0 0 0 0 1`
		);
		expect(atom(structure, 1)).toEqual(near([-1, 1.732, 0]));
		await expect(first(`${text} spgroup 143`)).rejects.toThrow(/not from spgroup/);
	});

	test('xyzfile gives the atoms', async () => {
		const structure = await first('acell 3*9 Angstrom znucl 7\nxyzfile n2.xyz', {
			'n2.xyz': '2\n\nN 0 0 0\nN 1.1 0 0'
		});
		expect([symbols(structure), structure.cell[0][0]]).toEqual(['N N', 9]);
	});

	test('too few values are refused', () =>
		expect(first('acell 3*9 znucl 6 natom 2\nxred 0 0 0')).rejects.toThrow(
			/line 2: xred has 3 of its 6 values/
		));
});

describe('cp2k', () => {
	const input = (body) => `&FORCE_EVAL\n&SUBSYS\n${body}\n&END\n&END`;

	test('variables, kinds and repeated cells are obeyed', async () => {
		const structure = await first(sample('cp2k/caesium-iodide.inp'));
		expect([symbols(structure), atom(structure, 2)]).toEqual(['Cs I Cs I', [4.567, 0, 0]]);
		expect(determinant(structure.cell)).toBeCloseTo(2 * 4.567 ** 3);
	});

	test('conditions choose lines, and includes are read', async () => {
		const body =
			'@SET N 2\n&COORD\nUNIT nm\n@IF ${N} == 1\nF 0 0 0\n@ENDIF\n@IF ${M-1}\n@INCLUDE "a"\n@ENDIF\n&END';
		const structure = await first(input(body), { a: 'OW 0.1 0 0' });
		expect([symbols(structure), atom(structure, 0)]).toEqual(['O', [1, 0, 0]]);
	});

	test('a backslash continues a line', async () => {
		expect(atom(await first(input('&COORD\nC 1 \\\n2 3\n&END')), 0)).toEqual([1, 2, 3]);
	});

	test('the labels of a coordinate file are kinds', async () => {
		const text = input(
			'&TOPOLOGY\nCOORD_FILE_NAME a.xyz\nCOORD_FILE_FORMAT xyz\n&END\n&KIND Hg\nGHOST\n&END'
		);
		expect(symbols(await first(text, { 'a.xyz': '2\n\nHg 0 0 0\nFe_up 2 0 0' }))).toBe('Fe');
		await expect(first(text)).rejects.toThrow(/line 4: it needs the file "a.xyz"/);
	});
});

describe('what an input states beside its atoms', () => {
	const pw = (system, atoms) =>
		`&system ibrav=1, A=9, nat=2, ${system} /\nATOMIC_POSITIONS angstrom\n${atoms}`;
	const fdf = (species, rest) =>
		`%block ChemicalSpeciesLabel\n1 ${species}\n%endblock\n%block AtomicCoordinatesAndAtomicSpecies\n0 0 0 1\n%endblock\n${rest}`;
	const cp2k = (periodic, atoms = 'C 0 0 0') =>
		`&FORCE_EVAL\n&SUBSYS\n&CELL\nABC 3 4 5\nPERIODIC ${periodic}\n&END\n&COORD\n${atoms}\n&END\n&END\n&END`;

	test.each([
		[pw('tot_magnetization=2', 'O 0 0 0\nO 0 0 1.2'), 3],
		[pw('tot_magnetization=-1', 'O 0 0 0\nO 0 0 1.2'), undefined],
		[fdf('7 N', 'Spin.Fix T\nSpin.Total 3'), 4],
		[fdf('7 N', 'Spin.Total 3'), undefined],
		['acell 3*9 znucl 7 typat 1 nsppol 2 spinmagntarget 3', 4],
		['acell 3*9 znucl 7 typat 1 nsppol 2 spinmagntarget -99.99', undefined]
	])('a fixed magnetisation is a multiplicity (%#)', async (text, multiplicity) => {
		expect((await first(text)).multiplicity).toBe(multiplicity);
	});

	test.each([
		[pw('', 'X 0 0 0\nO 0 0 1.2'), 'O', 'dummy'],
		['a\n1\n5 0 0\n0 5 0\n0 0 5\nX O\n1 1\nDirect\n0 0 0\n.5 0 0', 'O', 'dummy'],
		[cp2k('XYZ', 'OW 0 0 0\nMW 0 0 0.15'), 'O', 'dummy'],
		[fdf('201 ON-0.50000', ''), 'O', 'synthetic'],
		[
			'acell 3*9 natom 2 ntypat 2 npsp 3 ntypalch 1 znucl 33 13 31 mixalch .25 .75 typat 1 2 xred 3*0 3*.25',
			'As Ga',
			'mixture'
		]
	])('an odd site costs a warning, not the file (%#)', async (text, elements, warning) => {
		const structure = await first(text);
		expect([symbols(structure), structure.warnings.join()]).toEqual([
			elements,
			expect.stringContaining(warning)
		]);
	});

	test.each([
		['XY', [true, true, false]],
		['z', [false, false, true]],
		['XYZ', undefined]
	])('CP2K with PERIODIC %s', async (axes, expected) => {
		const { cell, periodic } = await first(cp2k(axes));
		expect([cell[2], periodic]).toEqual([[0, 0, 5], expected]);
	});
});
