import { describe, expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';
import { symbolOf } from '../../../src/lib/model/elements';
import { BOHR } from '../../../src/lib/model/units';
import { fixtureText } from '../../support/molecules';

const read = (content) => readDataset({ name: 'file', content });
const first = async (content) => (await read(content)).frame(0);
const symbols = ({ elements }) => Array.from(elements, symbolOf).join(' ');

describe('PDB', () => {
	const atom = (
		serial,
		name,
		residue,
		{ x = serial * 2, alternate = ' ', number = serial, tail = '' } = {}
	) =>
		`HETATM${String(serial).padStart(5)} ${name}${alternate}${residue.padStart(3)} A${String(number).padStart(4)}    ${x.toFixed(3).padStart(8)}   0.000   0.000  1.00  0.00${tail}\n`;

	test('without an element column, the name and its place decide', async () => {
		const names = [
			[' CA ', 'ALA'],
			['CA  ', 'CA'],
			['HG11', 'VAL'],
			['HG  ', 'HG'],
			['1HB ', 'ALA'],
			['FE  ', 'HEM'],
			[' NA ', 'HEM'],
			['SE  ', 'MSE'],
			['CL1 ', 'LIG'],
			[' SOD', 'SOD'],
			[' MW ', 'SOL']
		];
		expect(symbols(await first(names.map(([name, residue], k) => atom(k + 1, name, residue)).join('')))).toBe(
			'C Ca H Hg H Fe N Se Cl Na'
		);
	});

	test('in a file with left-aligned names, CA is carbon if it has a bond', async () => {
		const ligand = atom(1, 'CA  ', 'LIG') + atom(2, 'NE  ', 'LIG', { x: 3.4 });
		expect(symbols(await first(ligand + atom(3, 'ZN  ', 'LIG') + atom(5, 'CU  ', 'MOF')))).toBe('C N Zn Cu');
	});

	test('names that are plain symbols are no guesses', async () => {
		const structure = await first(atom(1, 'Zn  ', 'MOL') + atom(2, ' Cl ', 'MOL') + atom(3, 'MG  ', 'MOL'));
		expect([symbols(structure), structure.warnings]).toEqual(['Zn Cl Mg', []]);
	});

	test.each([9, 10, 11, 12])('an element after %i spaces is read whole', async (spaces) => {
		const rows = [
			['Cl1 ', 'Cl'],
			['SI2 ', 'SI'],
			['X3  ', 'Zn'],
			[' C4 ', ' C']
		];
		const text = rows.map(([name, symbol], k) =>
			atom(k + 1, name, 'MOL', { tail: ' '.repeat(spaces) + symbol })
		);
		expect(symbols(await first(text.join('')))).toBe('Cl Si Zn C');
	});

	test('pseudo-atoms are left out, and tungsten and deuterium stay', async () => {
		const column = (symbol) => ({ tail: symbol.padStart(12) });
		const docked = (type) => ({ tail: `    +0.000 ${type}` });
		const structure = await first(
			[
				atom(1, ' OH2', 'SWM'),
				atom(2, 'DOH2', 'SWM', { x: 2.02 }),
				atom(3, ' D1 ', 'DOD', { x: 2.96 }),
				atom(4, ' OM ', 'SWM'),
				atom(5, ' M  ', 'HOH', column('EP')),
				atom(6, ' UNK', 'UNX', column('X')),
				atom(7, ' Ch ', 'LIG'),
				atom(8, ' W  ', 'W', column('W')),
				atom(9, ' OM ', 'LIG'),
				...['W', 'G0', 'TZ', 'CG0'].map((type, k) => atom(10 + k, ' C  ', 'UNL', docked(type)))
			].join('')
		);
		expect(symbols(structure)).toBe('O H W O C');
		expect(structure.warnings).toEqual([expect.stringContaining('Left out 8 dummy atoms')]);
	});

	test('of two ligands in one place, each with its own number, the first is kept', async () => {
		const { positions } = await first(
			atom(1, ' C1 ', 'AAA', { alternate: 'A', x: 0 }) +
				atom(2, ' C1 ', 'BBB', { alternate: 'B', x: 0.4 }) +
				atom(3, ' O1 ', 'BBB', { alternate: 'B', x: 3, number: 2 }) +
				atom(4, ' O  ', 'HOH', { alternate: 'B', x: 9 })
		);
		expect([...positions]).toEqual([0, 0, 0, 9, 0, 0]);
	});

	test("AutoDock's types are not elements", async () => {
		expect(
			symbols(
				await first(
					atom(1, ' N1 ', 'LIG', { tail: '    -0.301 NA' }) +
						atom(2, ' C2 ', 'LIG', { tail: '    +0.034 A ' })
				)
			)
		).toBe('N C');
	});

	test('each residue keeps its own first alternate location', async () => {
		const text = [
			[1, 'A', 1],
			[2, 'B', 1],
			[3, 'B', 2],
			[4, 'C', 2]
		]
			.map(([serial, alternate, number]) => atom(serial, ' OG ', 'SER', { alternate, number }))
			.join('');
		const { positions, warnings } = await first(text);
		expect([positions[0], positions[3], positions.length]).toEqual([2, 6, 6]);
		expect(warnings[0]).toContain('left out 2 atoms');
	});

	test('END parts frames, each has its cell, and CONECT serves them all', async () => {
		const frame = (a) =>
			`CRYST1${a.toFixed(3).padStart(9)}   20.000   20.000  90.00  90.00  90.00 P 1\n${atom(10000, ' C1 ', 'LIG', { x: 0, number: 1 })}${atom(10001, ' O1 ', 'LIG', { x: 3, number: 1 })}END\n`;
		const dataset = await read(`${frame(20)}${frame(21)}CONECT1000010001\n`);
		expect([0, 1].map((k) => dataset.frame(k).cell[0][0])).toEqual([20, 21]);
		expect(dataset.frame(0)).toMatchObject({ bonds: [{ a: 0, b: 1 }], bondsIncomplete: true });
	});

	test('a paste that lost its columns gives the same atoms', async () => {
		const text = fixtureText('formats/pdb/amide.pdb');
		const { elements, positions, bonds } = await first(text);
		expect(await first(text.replace(/ +/g, ' '))).toMatchObject({ elements, positions, bonds });
	});

	test('a line that is cut off is refused', async () => {
		await expect(first(atom(1, ' C1 ', 'LIG') + atom(2, ' C2 ', 'LIG').slice(0, 44))).rejects.toThrow(
			'line 2'
		);
	});
});

describe('Mol2', () => {
	const record = (atoms, bonds) =>
		`@<TRIPOS>MOLECULE\n\n${atoms.length} ${bonds.length}\nSMALL\n@<TRIPOS>ATOM\n${atoms.map(([name, type], k) => `${10 * (k + 1)} ${name} ${k} 0 0 ${type}\n`).join('')}@<TRIPOS>BOND\n${bonds.map((bond, k) => `${k + 1} ${bond}\n`).join('')}`;

	test('force-field types that spell other elements', async () => {
		const atoms = [
			['C1', 'ca'],
			['N1', 'na'],
			['O1', 'os'],
			['H1', 'ho'],
			['CL1', 'cl'],
			['CA', 'CT'],
			['NA', 'Na+'],
			['FE', 'FE']
		];
		const structure = await first(record(atoms, ['10 20 1', '30 40 1', '50 60 1', '20 80 1']));
		expect(symbols(structure)).toBe('C N O H Cl C Na Fe');
		expect(structure.bonds[0]).toEqual({ a: 0, b: 1 });
	});

	test('SYBYL types, bond types and lone pairs', async () => {
		const structure = await first(
			record(
				[
					['CA', 'C.ar'],
					['X', 'LP'],
					['N', 'N.am'],
					['CA', 'Ca']
				],
				['10 30 am', '10 20 1', '30 40 nc', '10 40 ar']
			)
		);
		expect(symbols(structure)).toBe('C N Ca');
		expect(structure.bonds.map(({ order }) => order)).toEqual([1, 'aromatic']);
	});

	test('a bond of type 0, or of an unknown type, is a bond of unknown order', async () => {
		const atoms = [
			['C', 'C.1'],
			['O', 'O.2'],
			['O', 'O.2']
		];
		const { bonds, warnings } = await first(record(atoms, ['10 20 0', '10 30 de']));
		expect(bonds).toEqual([
			{ a: 0, b: 1 },
			{ a: 0, b: 2 }
		]);
		expect(warnings).toEqual([expect.stringContaining('"de"')]);
	});

	test('a record that is cut off is refused', async () => {
		await expect(first(fixtureText('formats/mol2/caffeine.mol2').slice(0, -100))).rejects.toThrow(
			'line 3: the counts say 25 bonds'
		);
	});
});

describe('cube', () => {
	const header =
		'title\n\n -1 1.0 0.0 0.0\n 1 1.0 0.0 0.0\n 1 0.5 1.0 0.0\n 2 0.0 0.0 1.0\n 8 8.0 0.0 0.0 2.0\n 2 5 6\n';

	test('several orbitals, bohr, and numbers as Fortran writes them', async () => {
		const dataset = await read(`${header} 1.00000E-01-2.00000D-01\n 3.00000-100 4\n`);
		expect(dataset.frame(0).positions[2]).toBeCloseTo(2 * BOHR);
		expect(dataset.grids.map(({ orbital, values }) => [orbital, values])).toEqual([
			[5, Float32Array.of(0.1, 0)],
			[6, Float32Array.of(-0.2, 4)]
		]);
		expect(dataset.grids[0].steps[1][0]).toBeCloseTo(0.5 * BOHR);
	});

	test.each([
		[' 1.00000 2.00000 3.00000\n', 'ends after 3'],
		[' 1 2 3 4 5\n', 'more follow'],
		[' 1 2\n NaN 4\n', 'line 10: "NaN" is not a number']
	])('values %j are refused', async (values, message) => {
		await expect(read(header + values)).rejects.toThrow(message);
	});

	test('a huge claim is refused before anything is allocated', async () => {
		await expect(read(fixtureText('everyday/claims-huge-grid.cube'))).rejects.toThrow('the header claims');
	});
});

describe('Chemical JSON', () => {
	test('fractional coordinates, under the keys of version 0', async () => {
		const json = {
			'chemical json': 0,
			'unit cell': { a: 2, b: 4, c: 6, alpha: 90, beta: 90, gamma: 90 },
			atoms: { elements: { number: [11] }, coords: { '3d fractional': [0.5, 0.5, 0.5] } }
		};
		expect(Array.from((await first(JSON.stringify(json))).positions, Math.fround)).toEqual([1, 2, 3]);
	});

	test("cclib's charge and multiplicity", async () => {
		const atoms = { elements: { number: [8] }, coords: { '3d': [0, 0, 0] } };
		const json = { 'chemical json': 0, atoms, properties: { charge: -1, multiplicity: 2 } };
		expect(await first(JSON.stringify(json))).toMatchObject(json.properties);
	});

	test('charges and bonds are kept, and a bond to no atom is refused', async () => {
		const text = fixtureText('formats/cjson/hydroxide.cjson');
		expect(await first(text)).toMatchObject({
			charge: -1,
			formalCharges: Int8Array.of(-1, 0),
			bonds: [{ a: 0, b: 1, order: 1 }]
		});
		await expect(first(text.replace('[0, 1]', '[0, 2]'))).rejects.toThrow('bonds.connections.index');
	});
});

describe('abbreviations in a MOL file', () => {
	const v2000 = (properties, symbol = 'C') =>
		`\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n0.0 0.0 0.1 O 0 0\n1.4 0.0 0.0 ${symbol} 0 0\n  1  2  1  0\n${properties}M  END\n`;
	const v3000 = (group) =>
		`\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n${['BEGIN CTAB', 'COUNTS 2 0 1 0 0', 'BEGIN ATOM', '1 O 0 0 0.1 0', '2 C 1.4 0 0 0', 'END ATOM', 'BEGIN SGROUP', group, 'END SGROUP', 'END CTAB'].map((entry) => `M  V30 ${entry}\n`).join('')}M  END\n`;

	test.each([
		v2000('A    2\nPh\n'),
		v2000('', 'Ph'),
		v2000('M  STY  1   1 SUP\nM  SAL   1  1   2\nM  SMT   1 Ph\n'),
		v3000('1 SUP 1 ATOMS=(1 2) LABEL="Ph"')
	])('one that hides atoms is warned of', async (text) => {
		expect((await first(text)).warnings).toContainEqual(expect.stringContaining('"Ph" on atom 2'));
	});

	test.each([
		v2000('A    2\nC12\n'),
		v2000('A    2\nCH3\n'),
		v2000('M  STY  1   1 SUP\nM  SAL   1  2   1   2\nM  SMT   1 OMe\n'),
		v3000('1 SUP 1 ATOMS=(2 1 2) LABEL=OMe')
	])('one that hides nothing is not', async (text) => {
		expect((await first(text)).warnings).toEqual([]);
	});
});

describe('CIF and mmCIF', () => {
	const loop = (prefix, tags, rows) =>
		`loop_\n${tags
			.split(' ')
			.map((tag) => `${prefix}${tag}\n`)
			.join('')}${rows.join('\n')}\n`;
	const cif = (...rows) =>
		`data_a\n${[...'abc'].map((axis) => `_cell_length_${axis} 10\n`).join('')}_space_group_name_H-M_alt 'P 1'\n${loop('_atom_site_', 'label fract_x fract_y fract_z', rows)}`;
	const mmcif = (...rows) =>
		`data_a\n${loop('_atom_site.', 'type_symbol label_comp_id label_alt_id auth_seq_id Cartn_x Cartn_y Cartn_z pdbx_formal_charge', rows)}`;

	test('fully occupied atoms that overlap are both kept', async () => {
		const structure = await first(cif('H1 0.03 0 0', 'O1 0 0 0'));
		expect([symbols(structure), structure.warnings]).toEqual(['H O', []]);
	});

	test.each([cif('H1 ? ? ?', 'O1 0 0 0'), mmcif('H HOH . 1 ? ? ? ?', 'O HOH . 1 0 0 0 ?')])(
		'a site without coordinates costs only itself',
		async (text) => {
			const structure = await first(text);
			expect([symbols(structure), structure.warnings]).toEqual([
				'O',
				[expect.stringContaining('no coordinates')]
			]);
		}
	);

	test("a ligand's formal charges are kept, and its rival in the same place is not", async () => {
		const structure = await first(mmcif('N AAA A 1 0 0 0 1', 'O BBB B 2 0.3 0 0 -1', 'O HOH . 3 4 0 0 ?'));
		expect([symbols(structure), ...structure.formalCharges]).toEqual(['N O', 1, 0]);
	});
});
