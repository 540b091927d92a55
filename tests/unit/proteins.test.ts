import { describe, expect, test } from 'vitest';
import { readDataset } from '../../src/lib/formats/read';
import { snapshotOf } from '../../src/lib/formats/snapshot/write-snapshot';
import { apply } from '../../src/lib/math/mat3';
import { rotationAbout } from '../../src/lib/math/rotation';
import { add, pointAt } from '../../src/lib/math/vec3';
import { backbonesOf } from '../../src/lib/model/polymers/backbones';
import { ligandsOf } from '../../src/lib/model/polymers/ligands';
import { align } from '../../src/lib/perception/proteins/alignment';
import { ladderSpans } from '../../src/lib/perception/proteins/ladders';
import { loadContent } from '../support/molecules';
import {
	DIMER,
	HELIX,
	moved,
	pdbOf,
	peptide,
	POLYPROLINE,
	repeated,
	SHORT_HELIX,
	STRAND
} from '../support/peptides';

const moleculeOf = async (text, choices = {}, files = {}) =>
	(await loadContent(text, choices, 'test', files)).molecule;
const residuesOf = ({ residues }) => [...new Set(residues)];
const lettersOf = (molecule) =>
	residuesOf(molecule)
		.map(({ secondary = '-' }) => secondary[0])
		.join('');
const runsOf = (molecule) =>
	backbonesOf(molecule).map(({ residues, followsBreak }) => [residues.length, followsBreak]);
const helix = (count, options) => peptide(repeated(HELIX, count), options);
const hetero = (name, residue, number, position, element = name) => ({
	name,
	residue,
	number,
	position,
	element,
	isHetero: true
});

describe('residues', () => {
	test('a chain breaks by distance, and not by its numbers', async () => {
		const renumbered = helix(8).map((atom) =>
			atom.number > 4 ? { ...atom, number: atom.number + 1000 } : atom
		);
		expect(runsOf(await moleculeOf(pdbOf(renumbered)))).toEqual([[8, false]]);
		const unnumbered = helix(8).map((atom) => ({ ...atom, number: 1 }));
		expect(runsOf(await moleculeOf(pdbOf(unnumbered)))).toEqual([[8, false]]);
		const gapped = helix(8)
			.filter(({ number }) => number !== 4)
			.map((atom) => ({ ...atom, number: atom.number - (atom.number > 4) }));
		for (const atoms of [gapped, gapped.filter(({ name }) => name === 'CA')])
			expect(runsOf(await moleculeOf(pdbOf(atoms)))).toEqual([
				[3, false],
				[4, true]
			]);
	});

	test('modified residues are polymer, and a free amino acid and calcium are ligands', async () => {
		const chain = helix(6, { names: ['MSE', 'ALA', 'CRO'] }).map((atom) => ({
			...atom,
			isHetero: atom.residue !== 'ALA',
			name: atom.residue === 'CRO' ? `${atom.name}1` : atom.name
		}));
		const free = moved(helix(1), (point) => add(point, [20, 0, 0])).map((atom) => ({
			...atom,
			number: 7,
			isHetero: true
		}));
		const rest = [
			hetero('CA', 'CA', 8, [30, 0, 0]),
			hetero('CL', 'CL', 9, [40, 0, 0]),
			hetero('O', 'HOH', 10, [50, 0, 0]),
			hetero('O', 'HOH', 10, [53, 0, 0])
		];
		const molecule = await moleculeOf(pdbOf([...chain, ...free, ...rest]));
		expect(runsOf(molecule)).toEqual([[6, false]]);
		expect(ligandsOf(molecule).map(({ name, atoms }) => [name, atoms.length])).toEqual([
			['ALA', 5],
			['CA', 1]
		]);
		expect(residuesOf(molecule).filter(({ kind }) => kind === 'water')).toHaveLength(2);
	});

	const WRITERS = {
		pqr: (atoms) =>
			atoms.map(
				({ name, number, position }, k) =>
					`ATOM ${k + 1} ${name} ALA A ${number} ${position.map((x) => x.toFixed(3)).join(' ')} 0.1000 1.5000`
			),
		gro: (atoms) => [
			'peptide',
			atoms.length,
			...atoms.map(
				({ name, number, position }, k) =>
					`${String(number).padStart(5)}ALA  ${name.padStart(5)}${String(k + 1).padStart(5)}${position.map((x) => (x / 10).toFixed(3).padStart(8)).join('')}`
			),
			'9.0 9.0 9.0'
		],
		mol2: (atoms) => [
			'@<TRIPOS>MOLECULE',
			'peptide',
			atoms.length,
			'@<TRIPOS>ATOM',
			...atoms.map(
				({ name, number, position }, k) =>
					`${k + 1} ${name} ${position.join(' ')} ${name[0]}.3 ${number - 10} ALA${number} 0`
			)
		]
	};
	test.each(Object.keys(WRITERS))('are read from %s', async (format) => {
		const atoms = helix(8).map((atom) => ({ ...atom, number: atom.number + 10 }));
		const molecule = await moleculeOf(`${WRITERS[format](atoms).join('\n')}\n`);
		expect(molecule.residues.map(({ name, number }) => name + number)).toEqual(
			atoms.map(({ number }) => `ALA${number}`)
		);
		expect(lettersOf(molecule)).toBe('chhhhhhc');
	});

	test('a snapshot keeps them, shared among their atoms', async () => {
		const dataset = await readDataset({ name: 'a.pdb', content: SHORT_HELIX });
		const saved = (from) =>
			JSON.stringify(snapshotOf(from, { frames: new Map([[0, from.frame(0)]]), modes: new Map() }));
		const reopened = await readDataset({ name: 'saved', content: saved(dataset) });
		const { residues, bFactors, assemblies, templates } = dataset.frame(0);
		expect(reopened.frame(0)).toMatchObject({ residues, bFactors, assemblies, templates });
		expect(residuesOf(reopened.frame(0))).toHaveLength(12);
		expect(saved(reopened)).toBe(saved(dataset));
	});

	test('a short bond in a side chain stays single', async () => {
		const atoms = helix(3);
		const [alpha, beta] = [atoms[1].position, atoms[4].position];
		atoms[4].position = alpha.map((x, axis) => x + 0.82 * (beta[axis] - x));
		const { bonds, labels } = await moleculeOf(pdbOf(atoms));
		expect(bonds.filter(({ order }) => order > 1).map(({ a, b }) => labels[a] + labels[b])).toEqual([
			'CO',
			'CO',
			'CO'
		]);
	});
});

describe('secondary structure', () => {
	test("is the file's unless it is to be computed", async () => {
		expect(lettersOf(await moleculeOf(SHORT_HELIX))).toBe('chhhhccccccc');
		expect(lettersOf(await moleculeOf(SHORT_HELIX, { ss: 'compute' }))).toBe('chhhhhhhhhhc');
	});

	test('is guessed from Cα alone', async () => {
		const traceOf = (torsions) => pdbOf(peptide(repeated(torsions, 10)).filter(({ name }) => name === 'CA'));
		expect(lettersOf(await moleculeOf(traceOf(HELIX)))).toBe('chhhhhhhhc');
		expect(lettersOf(await moleculeOf(traceOf(POLYPROLINE)))).toBe('cccccccccc');
	});

	test('a strand needs a partner, which may be another chain', async () => {
		const first = peptide(repeated([-119, 113], 8));
		expect(lettersOf(await moleculeOf(pdbOf(first)))).toBe('cccccccc');
		const [carbon, oxygen] = [first[17].position, first[18].position];
		const across = oxygen.map((x, axis) => ((x - carbon[axis]) * 4.8) / 1.231);
		const second = moved(first, (point) => add(point, across)).map((atom) => ({ ...atom, chain: 'B' }));
		expect(lettersOf(await moleculeOf(pdbOf([...first, ...second])))).toMatch(/^c+s{4,}c+s{4,}c+$/);
	});

	test('a ladder goes on across a bulge, but a lone bridge is none', () => {
		const spans = (...pairs) =>
			ladderSpans(
				pairs.map(([i, j]) => ({ i, j, sense: -1 })),
				Array(40).fill(0)
			);
		expect(spans([2, 30], [4, 25])).toEqual([
			[2, 4],
			[25, 30]
		]);
		expect(spans([2, 30], [5, 25])).toEqual([]);
	});
});

describe('an assembly', () => {
	test('copies its chains alone, and an ion on the axis once', async () => {
		const other = moved(helix(3, { chain: 'B' }), (point) => add(point, [0, 0, 40]));
		const text = pdbOf([...helix(4), hetero('ZN', 'ZN', 5, [12, 0, 0]), ...other], DIMER);
		const molecule = await moleculeOf(text, { assembly: '1' });
		expect(molecule.elements).toHaveLength(41);
		expect(pointAt(molecule.positions, 22)).toEqual([24 - 1.458, 0, 0]);
		expect(runsOf(molecule)).toEqual([
			[4, false],
			[4, false]
		]);
		await expect(moleculeOf(text, { assembly: '2' })).rejects.toThrow('the file has 1');
	});

	const mmcif = (expression) => `data_x
_pdbx_struct_assembly_gen.assembly_id 1
_pdbx_struct_assembly_gen.oper_expression ${expression}
_pdbx_struct_assembly_gen.asym_id_list C
loop_
${['id', ...[1, 2, 3].flatMap((i) => [`matrix[${i}][1]`, `matrix[${i}][2]`, `matrix[${i}][3]`, `vector[${i}]`])].map((tag) => `_pdbx_struct_oper_list.${tag}`).join('\n')}
1 0 -1 0 0 1 0 0 0 0 0 1 0
2 1 0 0 10 0 1 0 0 0 0 1 0
loop_
${['type_symbol', 'label_atom_id', 'label_comp_id', 'label_asym_id', 'auth_asym_id', 'auth_seq_id', 'Cartn_x', 'Cartn_y', 'Cartn_z'].map((tag) => `_atom_site.${tag}`).join('\n')}
C CA ALA C A 1 1 0 0
O O HOH D A 2 5 5 5
`;

	test('in mmCIF goes by label chains, and applies the last factor first', async () => {
		expect([...(await moleculeOf(mmcif('(1)(2)'), { assembly: '1' })).positions]).toEqual([0, 11, 0]);
	});

	test('is refused before it is built if it is too large', async () => {
		await expect(moleculeOf(mmcif('(1-2)'.repeat(40)), { assembly: '1' })).rejects.toThrow('30,000 residues');
	});
});

describe('superposition', () => {
	test('an alignment keeps an insertion in one piece', () => {
		const { pairs } = align('MKWVTFISLLHEYRDQ', 'KWVTFIGGGGSLLHEYRD');
		expect(pairs.map(([i, j]) => j - i)).toEqual([...Array(6).fill(-1), ...Array(8).fill(3)]);
	});

	const names =
		'MET LYS TRP VAL THR PHE ILE SER LEU HIS GLU TYR ARG ASP GLN CYS ASN GLY ALA TRP LYS PHE GLU HIS'.split(
			' '
		);
	const straight = helix(24, { names });
	const frayed = moved(peptide([...repeated(HELIX, 21), ...repeated(STRAND, 3)], { names }), (point) =>
		add(apply(rotationAbout([1, 2, 3], 70), point), [9, 8, 7])
	);

	test('two proteins are fitted by sequence, without the residues that have moved', async () => {
		const other = frayed
			.filter(({ number }) => number > 2)
			.map((atom) => ({ ...atom, number: atom.number + 100 }));
		const {
			members: [fit],
			labels
		} = await moleculeOf(pdbOf(straight), { overlayFile: 'b.pdb' }, { 'b.pdb': pdbOf(other) });
		expect([fit.aligned, fit.pairs.length]).toEqual([22, 20]);
		expect(fit.rmsd).toBeLessThan(0.002);
		expect(fit.pairs.every(([a, b]) => labels[a] === 'CA' && a === b + 10)).toBe(true);
	});

	test('the models of an ensemble are fitted on all their Cα, or on the atoms named', async () => {
		const text = pdbOf(straight) + pdbOf(frayed);
		expect((await moleculeOf(text, { ensemble: true })).members[0].pairs).toHaveLength(24);
		const [fit] = (await moleculeOf(text, { ensemble: true, alignAtoms: '(backbone and resi 1-20)' }))
			.members;
		expect(fit.pairs).toHaveLength(80);
		expect(fit.rmsd).toBeLessThan(0.002);
	});
});
