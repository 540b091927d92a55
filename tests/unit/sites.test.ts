// What a crystallographer's file says of its sites, and which of their copies are drawn.
import { describe, expect, test } from 'vitest';
import { figureCaption } from '../../src/lib/editing/figure-caption';
import { measureLabels, toggleLabels } from '../../src/lib/editing/label-edits';
import { atomName, atomsNamed } from '../../src/lib/editing/picked-atoms';
import { distance, pointAt } from '../../src/lib/math/vec3';
import { hillFormula } from '../../src/lib/model/formula';
import { siteNamesOf } from '../../src/lib/model/site-names';
import { load, render } from '../../src/lib/pipeline';
import { measurementCsv, measurements } from '../../src/lib/pipeline/measurements';
import { distinctMolecules } from '../../src/lib/representations/crystal/distinct-molecules';
import { parseFlags } from '../../src/lib/settings/flags';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import { fixtureText, loadContent } from '../support/molecules';
import { seededRandom } from '../support/random';
import { buildScene } from '../support/scenes';

const GLYCOL = fixtureText('crystals/glycol-hydrate.cif');

async function open(line, text = GLYCOL) {
	const choices = parseFlags(OPTIONS, line.split(' ').filter(Boolean)).values;
	const { molecule: file } = await loadContent(text, choices);
	const settings = resolveSettings(choices);
	const { scene, molecule, visible, warnings } = await buildScene(file, settings);
	const { subject } = scene;
	const names = visible.map((atom) => atomName(subject, atom)).sort();
	return {
		file,
		settings,
		subject,
		molecule,
		visible,
		names,
		warnings,
		texts: scene.labels.map(({ text }) => text)
	};
}

const cif = (cell, operators, sites, more = '') => `data_test
${['length_a', 'length_b', 'length_c', 'angle_alpha', 'angle_beta', 'angle_gamma'].map((tag, k) => `_cell_${tag} ${cell[k]}`).join('\n')}
loop_
_space_group_symop_operation_xyz
${operators.join('\n')}
loop_
${['label', 'fract_x', 'fract_y', 'fract_z', 'occupancy', 'U_iso_or_equiv'].map((tag) => `_atom_site_${tag}`).join('\n')}
${sites.join('\n')}
${more}
`;
const tensorLoop = (kind, row) =>
	`loop_\n_atom_site_aniso_label\n${[11, 22, 33, 12, 13, 23].map((ij) => `_atom_site_aniso_${kind}_${ij}`).join('\n')}\n${row}`;
const near = (values) => values.map((value) => expect.closeTo(value, 5));
const CUBE = [10, 10, 10, 90, 90, 90];

describe('displacements', () => {
	test('U, B and β give one tensor, and a copy has it rotated', async () => {
		const u = [0.01, 0.02, 0.03, 0.004, 0.005, 0.006];
		for (const [kind, factor] of Object.entries({
			U: 1,
			B: 8 * Math.PI ** 2,
			beta: (2 * Math.PI ** 2) / 100
		})) {
			const row = `Ar1 ${u.map((value) => value * factor).join(' ')}`;
			const operators = ['x,y,z', '-y,x,z', '-x,-y,z', 'y,-x,z'];
			const { atoms } = await load(cif(CUBE, operators, ['Ar1 0.3 0.1 0 1 0.02'], tensorLoop(kind, row)));
			expect(atoms[0]).toMatchObject({ label: 'Ar1', occupancy: 1, u: near(u) });
			expect(atoms[1].u).toEqual(near([0.02, 0.01, 0.03, -0.004, -0.006, 0.005]));
		}
	});

	test('U12 = U11 / 2 is round about a hexagonal axis', async () => {
		const loop = tensorLoop('U', 'Ar1 0.02 0.02 0.05 0.01 0 0');
		const { atoms } = await load(cif([5, 5, 8, 90, 90, 120], ['x,y,z'], ['Ar1 0 0 0 1 0.03'], loop));
		expect(atoms[0].u).toEqual(near([0.02, 0.02, 0.05, 0, 0, 0]));
	});

	test('tensors in the wrong units are left out, and those that contradict U(eq) are named', async () => {
		const read = (row) => load(cif(CUBE, ['x,y,z'], ['Ar1 0 0 0 1 0.02'], tensorLoop('U', row)));
		const scaled = await read('Ar1 100 200 300 0 0 0');
		expect(scaled.atoms[0].u).toEqual([0.02, 0.02, 0.02, 0, 0, 0]);
		expect(scaled.warnings.join()).toMatch(/units/);
		expect((await read('Ar1 0.05 0.06 0.07 0 0 0')).warnings.join()).toMatch(/U\(eq\): Ar1/);
		expect((await read('Ar1 0.01 0.02 0.03 0 0')).warnings.join()).toMatch(/values missing/);
	});

	test('SHELX has its own order, riding atoms, free variables and residues', async () => {
		const { atoms } = await load(
			[
				'CELL 0.71 10 10 10 90 90 90',
				'LATT -1',
				'SFAC C H CL',
				'FVAR 1 0.04',
				'RESI 4 DCM',
				'C1 1 0.5 0.5 0.5 11 0.01 0.02 0.03 0.004 0.005 0.006',
				'H1 2 0.6 0.5 0.5 11 -1.5',
				'H2 2 0.47 0.6 0.5 11 -1.2',
				'RESI 0',
				'CL1 3 0.45 0.43 0.65 11 21',
				'HKLF 4'
			].join('\n')
		);
		expect(atoms.map(({ label, u }) => [label, u[0]])).toEqual([
			['C1_4', 0.01],
			['H1_4', 0.03],
			['H2_4', 0.024],
			['Cl1', 0.04]
		]);
		expect(atoms[0].u.slice(3)).toEqual([0.006, 0.005, 0.004]);
	});

	test('a PDB file has B, or a tensor that may be its last line', async () => {
		const { atoms } = await load(
			[
				'HETATM    1  C1  MOH A   1       0.000   0.000   0.000  0.50  7.90           C',
				'HETATM    2  O1  MOH A   1       1.420   0.000   0.000  1.00  4.48           O',
				'ANISOU    2  O1  MOH A   1      434    531    735    201    133    -28       O'
			].join('\n')
		);
		expect(atoms[0]).toMatchObject({
			label: 'C1',
			occupancy: 0.5,
			u: near([0.100055, 0.100055, 0.100055, 0, 0, 0])
		});
		expect(atoms[1].u).toEqual([0.0434, 0.0531, 0.0735, 0.0201, 0.0133, -0.0028]);
	});
});

test('the other elements of a shared site are kept with its atom', async () => {
	const { file } = await open('', cif(CUBE, ['x,y,z'], ['Fe1 0 0 0 0.3 0.01', 'Mg1 0 0 0 0.7 0.01']));
	expect(file.labels).toEqual(['Mg1']);
	expect(file.sharedSites).toEqual([[{ label: 'Fe1', element: 26, occupancy: 0.3 }]]);
});

describe('the unique molecules', () => {
	test('are completed across a centre of inversion, with no box', async () => {
		const { names, molecule, visible } = await open('--pack unique');
		expect(names).toEqual(['C1', 'C1ⁱ', 'H1', 'H1ⁱ', 'H2A', 'H2B', 'O1', 'O1ⁱ', 'O2']);
		expect(siteNamesOf(molecule, visible).codes).toEqual([{ mark: 'i', code: '−x, −y, −z' }]);
		expect(molecule.latticeView).toBeUndefined();
	});

	test('stay where the file lists them, and each code leads to its atom', async () => {
		const random = seededRandom(17);
		for (let turn = 0; turn < 8; turn++) {
			const center = [0, 1, 2].map(() => Math.floor(8 * random() - 4) / 2);
			const site = center.map((value) => value + 0.0317);
			const text = cif(CUBE, ['x,y,z', '-x,-y,-z'], [`N1 ${site.join(' ')} 1 0.02`]);
			const { molecule, visible } = await open('--pack unique', text);
			const [own, copy] = visible.map((atom) => pointAt(molecule.positions, atom));
			expect(own).toEqual(near(site.map((value) => 10 * value)));
			expect(distance(own, copy)).toBeCloseTo(1.098, 3);
			const shift = (value) => (value ? `${value < 0 ? '−' : '+'}${Math.abs(2 * value)}` : '');
			expect(siteNamesOf(molecule, visible).codes[0].code).toBe(
				center.map((value, k) => `−${'xyz'[k]}${shift(value)}`).join(', ')
			);
		}
	});

	test('of a network are its sites with their coordination', async () => {
		const text = cif(
			[4, 4, 4, 90, 90, 90],
			['x,y,z'],
			['Re1 0 0 0 1 0.01', 'O1 0.5 0 0 1 0.01', 'O2 0 0.5 0 1 0.01', 'O3 0 0 0.5 1 0.01']
		);
		const { molecule, visible } = await open('--pack unique', text);
		expect(hillFormula(Uint8Array.from(visible, (atom) => molecule.elements[atom]))).toBe('O6Re');
	});

	test('may be left out by role, formula or atom', async () => {
		const { file } = await open('');
		expect(distinctMolecules(file).map(({ role }) => role)).toEqual(['compound', 'solvent']);
		for (const word of ['solvent', 'H2O', 'O2', '4'])
			expect((await open(`--pack unique --omit ${word}`)).names).toEqual([
				'C1',
				'C1ⁱ',
				'H1',
				'H1ⁱ',
				'O1',
				'O1ⁱ'
			]);
		expect((await open('--omit ions')).warnings.join()).toMatch(/counter-ion/);
		await expect(open('--omit C7H8')).rejects.toThrow(/none of .*H2O/);
		await expect(open('--omit solvent C1')).rejects.toThrow(/no atom is left/);
	});
});

describe('disorder', () => {
	test('a minor part follows the major atoms, is faint, and is bonded to the ordered atoms alone', async () => {
		const [major, { file, subject }] = [await open(''), await open('--disorder all --pack unique')];
		expect(file.labels).toEqual([...major.file.labels, 'O1B', 'O1B']);
		const bonds = file.bonds.map(({ a, b }) => [file.labels[a], file.labels[b]].sort().join());
		expect(bonds.filter((bond) => bond.includes('O1B'))).toEqual(['C1,O1B', 'C1,O1B']);
		const faded = subject.sites.flatMap((site, atom) => (site?.atom.isFaded ? atomName(subject, atom) : []));
		expect(faded).toEqual(['O1B', 'O1Bⁱ']);
	});

	test('one part takes the place of the major one', async () => {
		expect((await open('--disorder 2 --pack unique --omit solvent')).names).toEqual([
			'C1',
			'C1ⁱ',
			'O1B',
			'O1Bⁱ'
		]);
		await expect(open('--disorder 3')).rejects.toThrow(/the file has 1, 2/);
	});
});

describe('site names', () => {
	test('select all copies, and in a measure those that are bonded', async () => {
		expect((await open('--pack unique --only C1,O1')).names).toEqual(['C1', 'C1ⁱ', 'O1', 'O1ⁱ']);
		const { texts, warnings } = await open(
			'--supercell 2 2 1 --no-cell --no-axes -l C1 C1 d -l O1 C1 C1 a -l O1 H1 d'
		);
		expect([texts, warnings]).toEqual([['1.520(3) Å', '110.09(14)°', '0.95 Å'], []]);
		await expect(open('-l C1 C9 d')).rejects.toThrow(/no atom is named "C9"/);
	});

	test('leave numbers, elements and colours their meaning', async () => {
		expect((await open('--pack unique -l 1 2 d -l 1 O2')).texts).toEqual(['1.43 Å', 'O2']);
		expect((await open('--pack unique -l 1 2 d --uncertainties')).texts).toEqual(['1.427(2) Å']);
		expect((await open('--pack unique --only O')).names).toEqual(['O1', 'O1ⁱ', 'O2']);
		expect((await open('--hl 1 Red')).subject.sites[0].atom.tint).toBe('#ff0000');
	});

	test('are what the app types and pins', async () => {
		const { subject, settings } = await open('--pack unique');
		const atoms = atomsNamed(subject, 'o1 c1');
		expect(atoms).toEqual([1, 0]);
		expect(toggleLabels({ subject, settings }, measureLabels({ subject, atoms }))).toEqual({
			labels: ['O1 C1 d']
		});
	});

	test('are text in a spreadsheet', async () => {
		const { file } = await open('', GLYCOL.replace('\nO2 O', '\n=O2 O'));
		expect(measurementCsv('x', measurements(file, ['d']))).toContain(",'=O2-H2A,");
	});
});

test('an uncertainty belongs to the copy that the symmetry code names', async () => {
	const grown = (text) => open('--pack unique --nci hbond --grow 1 -l O2 O1 d', text);
	expect((await grown(GLYCOL)).texts).toEqual(['2.808(4) Å']);
	// Only the bond to another copy, 0.005 Å longer, is still listed.
	expect((await grown(GLYCOL.replace('O1 H1 O2 2.808(4) .\n', ''))).texts).toEqual(['2.81 Å']);
});

test('growing adds whole molecules, one shell of contacts at a time', async () => {
	const counts = async (line) => {
		const { molecule, visible } = await open(`--pack unique --nci hbond ${line}`);
		return ['C1', 'O2', 'H2A'].map(
			(label) => visible.filter((atom) => molecule.labels[atom] === label).length
		);
	};
	expect(await counts('')).toEqual([2, 1, 1]);
	expect(await counts('--grow 1')).toEqual([2, 2, 2]);
	expect(await counts('--grow 1 --omit solvent')).toEqual([2, 0, 0]);
	expect(await counts('--grow-to 4:0:0:1')).toEqual([2, 2, 2]);
	const chain = cif([2.6, 9, 9, 90, 90, 90], ['x,y,z'], ['F1 0 0 0 1 0.02', 'H1 0.36 0 0 1 0.02']);
	for (const shells of [1, 3])
		expect((await open(`--nci hbond --grow ${shells}`, chain)).visible).toHaveLength(2 * (2 * shells + 1));
});

test('the caption says what is drawn and what is not', async () => {
	const { file, subject, settings } = await open(
		'--pack unique --ellipsoids 30 --omit solvent -l O1 C1 C1 a -l C1 O1 d'
	);
	expect(figureCaption(file, subject, settings)).toBe(
		'The molecular structure of C₂H₂O₂, with displacement ellipsoids at the 30% probability level. ' +
			'Hydrogen atoms are drawn as spheres of arbitrary radius. ' +
			'Solvent molecules (H₂O) and minor components of disorder are omitted for clarity. ' +
			'Selected distances (Å) and angles (°): C1–O1 1.427(2), O1–C1–C1ⁱ 110.09(14). [Symmetry code: (i) −x, −y, −z.]'
	);
});

test('a saved figure keeps its sites, minor parts and uncertainties', async () => {
	const style = { pack: 'unique', ellipsoids: 50, labels: ['C1 C1 d'] };
	const molecule = await load(GLYCOL, { disorder: 'all' });
	const svg = await render(molecule, style);
	const reopened = await load(svg);
	expect(reopened.atoms).toEqual(molecule.atoms);
	expect(await render(reopened)).toBe(svg);
});
