import { describe, expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';
import { angle, dihedral } from '../../../src/lib/math/angles';
import { distance, unpackPoints } from '../../../src/lib/math/vec3';
import { symbolOf } from '../../../src/lib/model/elements';
import { BOHR } from '../../../src/lib/model/units';
import { fixtureText } from '../../support/molecules';

async function read(content, files = {}) {
	const findRelated = (name) => files[name] && { name, content: files[name] };
	const dataset = await readDataset({ name: 'job', content }, { findRelated });
	const structure = dataset.frame(0);
	const points = unpackPoints(structure.positions);
	return {
		...structure,
		points,
		symbols: [...structure.elements].map(symbolOf).join(' '),
		notes: [...dataset.warnings, ...(structure.warnings ?? [])].join(' '),
		/** The distance, angle or dihedral angle of atoms counted from 1. */
		measure: (...atoms) => [distance, angle, dihedral][atoms.length - 2](...atoms.map((k) => points[k - 1]))
	};
}

const sample = (path) => read(fixtureText(`formats/${path}`));
const near = (...values) => values.map((value) => expect.closeTo(value, 3));

const gaussian = (rows, route = '') => `# HF ${route}\n\ntitle\n\n0 1\n${rows}\n\n`;
const nwchem = (rows) => `geometry\n${rows}\nend\ntask scf\n`;
const mopac = (rows, keywords = '') => `PM7 ${keywords}\ntitle\n\n${rows}\n`;
const gamess = (rows, control = '') =>
	` $CONTRL ${control} $END\n $BASIS GBASIS=PM3 $END\n $DATA\ntitle\n${rows}\n $END\n`;

describe('Z-matrices', () => {
	test.each([
		'gaussian-input/fluoromethanol.gjf',
		'orca-input/fluoromethanol.inp',
		'nwchem-input/fluoromethanol.nw',
		'qchem-input/fluoromethanol.in',
		'psi4-input/fluoromethanol.in',
		'mopac-input/fluoromethanol.mop',
		'gamess-input/fluoromethanol.inp'
	])('%s gives the stated molecule, not its mirror image', async (path) => {
		const { symbols, measure, charge, notes } = await sample(path);
		expect([symbols, charge, notes]).toEqual(['C O F H H H', 0, '']);
		expect([measure(1, 2), measure(1, 5), measure(3, 1, 2)]).toEqual(near(1.39, 1.09, 111));
		expect([measure(4, 1, 2, 3), measure(5, 1, 2, 3), measure(6, 2, 1, 3)]).toEqual(near(119, -119, 65));
	});

	// The position is the one that NWChem 7.0.2 prints.
	test.each([1, -1])('a second bond angle with the sign %i', async (sign) => {
		const { points } = await read(gaussian(`C\nN 1 1.4\nO 1 1.3 2 110.\nF 1 1.3 2 100. 3 115. ${sign}`));
		expect(points[3]).toEqual(near(-0.667, sign * 1.093, -0.226));
	});

	test('a dummy atom carries a straight chain and is left out', async () => {
		const { symbols, measure, notes } = await read(
			gaussian('N\nC 1 1.16\nX 2 1. 1 90.\nH 2 1.07 3 90. 1 180.')
		);
		expect([symbols, measure(1, 2, 3)]).toEqual(['N C H', ...near(180)]);
		expect(notes).toMatch(/1 dummy atom/);
	});

	test('references in a line draw a warning only once the plane matters', async () => {
		const rows = 'N\nC 1 1.16\nC 2 1.46 1 180.\nH 3 1.09 2 110. 1 0.';
		expect((await read(gaussian(rows))).notes).toBe('');
		const { notes, measure } = await read(gaussian(`${rows}\nH 3 1.09 2 110. 1 120.`));
		expect(notes).toMatch(/row 5 refers to three atoms in a line/);
		expect([measure(5, 3, 2, 4)]).toEqual(near(120));
	});

	test('internal rows may follow Cartesian ones', async () => {
		const { measure } = await read(
			gaussian('O 0 x 1. 1.\nO 1. 2.4 1.\nH 1. 1. 2.\nH 2 .97 1 100. 3 -115.\n\nx 1.')
		);
		expect([measure(1, 2), measure(4, 2, 1, 3)]).toEqual(near(1.4, -115));
	});
});

describe('Gaussian', () => {
	test('ONIOM rows, with types, flags, isotopes and a ghost', async () => {
		const { symbols, points, charge, isotopes } = await sample('gaussian-input/layers.com');
		expect([symbols, points[3], charge, isotopes[1]]).toEqual(['O H O H H', [1.62, 0, -0.19], -1, 2]);
	});

	test('H is a label where a reference stands and a layer after it', async () => {
		const { measure } = await read(gaussian('H H\nO H 0.96 H\nCl O 1.7 H 103. L'));
		expect([measure(1, 2, 3)]).toEqual(near(103));
	});

	test('bohr and radians', async () => {
		const { measure, wasInBohr } = await read(gaussian('8\n1,1,2.\n1,1,2.,2,1.5707963', 'Units=(AU,Rad)'));
		expect([measure(1, 2), measure(2, 1, 3), wasInBohr]).toEqual([...near(2 * BOHR, 90), true]);
	});

	test('three Tv rows make a cell, and more are refused', async () => {
		const chain = 'He 0. 0. 0.\nTv 3. 0. 0.';
		expect((await read(gaussian(`${chain}\nTv 0. 4. 0.\nTv 0. 0. 5.`))).cell[1]).toEqual([0, 4, 0]);
		await expect(read(gaussian(chain + '\nTv 0. 4. 0.'.repeat(3)))).rejects.toThrow('4 translation vectors');
	});

	test('the first job with atoms is read', async () => {
		const jobs = ['# Geom=AllCheck\n\n', gaussian('He'), gaussian('Ne')];
		const { symbols, notes } = await read(jobs.join('--Link1--\n'));
		expect([symbols, notes]).toEqual(['He', expect.stringMatching(/more than one geometry/)]);
	});

	test('a blank title, and a label that only starts with a symbol', async () => {
		const { symbols, notes } = await read('#\n\n \n\n0 1\nOw 0. 0. 0.\n');
		expect([symbols, notes]).toEqual(['O', 'Took the label "Ow" as O.']);
	});
});

describe('ORCA', () => {
	test('%coords, with basis sets, fragments, ghosts and point charges', async () => {
		const found = await sample('orca-input/coords-block.inp');
		expect(found).toMatchObject({ symbols: 'O H H', charge: 1, multiplicity: 2, wasInBohr: true });
		expect([found.measure(1, 2), found.isotopes[1]]).toEqual(near(1.9 * BOHR, 2));
	});

	test('arithmetic on parameters', async () => {
		const { points } = await read('%paras r=3; s 1 end\n*xyz 0 1\nHe {-0.5*r} {r/2+s} {1e-1*-r}\n*');
		expect(points[0]).toEqual(near(-1.5, 2.5, -0.3));
	});

	test.each([
		['xyzfile', '2\ncharge=0\nO 0 0 0\nH 0 0 0.97\n'],
		['gzmtfile', 'O\nH 1 r\n\nr 0.97\n'],
		['gzmtfile', gaussian('O\nH 1 0.97')]
	])("%s takes the other file's atoms and the input's charge", async (type, other) => {
		const { measure, charge } = await read(`! HF\n* ${type} -1 1 other # start\n`, { other });
		expect([measure(1, 2), charge]).toEqual(near(0.97, -1));
	});
});

describe('point groups', () => {
	test("NWChem's C3v has a mirror plane between x and y", async () => {
		const found = await sample('nwchem-input/ammonia-cation.nw');
		expect(found).toMatchObject({ symbols: 'N H H H', charge: 1, multiplicity: 2 });
		expect(found.points[1]).toEqual(near(0.7, 0.7, -0.1));
	});

	test("GAMESS's D3d has a twofold axis along x", async () => {
		const found = await sample('gamess-input/ethane-cation.inp');
		expect(found).toMatchObject({ symbols: 'C C H H H H H H', charge: 1, multiplicity: 2 });
		expect(found.points).toContainEqual(near(0, -1.02, -1.16));
	});

	test.each(
		Object.entries({
			Cs: 2,
			Ci: 2,
			'Cn 5': 5,
			'S2n 2': 4,
			'Cnh 3': 6,
			'Cnv 4': 8,
			'Dn 3': 6,
			'Dnh 6': 24
		}).concat(Object.entries({ 'Dnd 2': 8, T: 12, Th: 24, Td: 24, O: 24, Oh: 48 }))
	)('%s makes %i atoms of one in a general position', async (group, count) => {
		expect((await read(gamess(`${group}\n\nHe 2.0 9.0 2.0 5.0`))).points).toHaveLength(count);
	});

	test('atoms that the file lists are not made again', async () => {
		const { symbols, notes } = await read(nwchem('symmetry c2v\nO 0 0 0\nH .76 0 .59\nH -.76 0 .59'));
		expect([symbols, notes]).toEqual(['O H H', '']);
	});
});

test('NWChem cells and loaded files', async () => {
	const crystal = await read(nwchem('system crystal\nlat_a 3.; lat_b 4.; lat_c 5.\nend\nHe .5 .5 .2'));
	expect([crystal.points[0], crystal.cell[2]]).toEqual([near(1.5, 2, 1), near(0, 0, 5)]);
	const files = { 'a.xyz': '1\n\nHe 0 0 0\n1\n\nNe 0 0 0\n' };
	expect((await read(nwchem('load format xyz frame 2 a.xyz'), files)).symbols).toBe('Ne');
});

test('Q-Chem fragments, ghosts and bohr', async () => {
	const found = await read(
		'$molecule\n1 1\n--\n1 1\nLi 0 0 0\n--\n0 1\nHe 0 0 4\n@He 0 0 8\n$end\n$rem\ninput_bohr = true\n$end'
	);
	expect([found.symbols, found.charge, found.measure(1, 2)]).toEqual(['Li He', 1, ...near(4 * BOHR)]);
});

test.each([
	['1 2\nHe 0 0 0\n--\n-1 3\nN 0 0 4\n--\n1 1\nGh(Li) 0 0 8', 0, 4],
	['1 1\n--\n1 2\nHe 0 0 0\n--\n0 4\nN_a 0 0 4', 1, 1],
	['He 0 0 0\n--\nN@15.0 0 0 4', 0, undefined]
])('Psi4 fragments give the total charge and spin: %j', async (rows, charge, multiplicity) => {
	const found = await read(`mol = psi4.geometry("""\n${rows}\nunits bohr""")`);
	expect([found.symbols, found.charge, found.multiplicity]).toEqual(['He N', charge, multiplicity]);
	expect([found.measure(1, 2)]).toEqual(near(4 * BOHR));
});

describe('MOPAC', () => {
	test('& takes a title line for keywords', async () => {
		const found = await read('PM7 &\nCHARGE=-1 MS=1\ntitle\nO 0.0 0.0 0.0\nH 0.0 0.0 1.0\n');
		expect(found).toMatchObject({ symbols: 'O H', charge: -1, multiplicity: 3 });
	});

	test('an old Z-matrix leaves out the first references', async () => {
		const { measure, notes } = await read(mopac('H\nO 0.96 1\nH 0.96 1 104.0 1\n0 0.0 0 0.0 0 0.0 0 0 0 0'));
		expect([measure(1, 2, 3), notes]).toEqual([...near(104), expect.stringMatching(/third row/)]);
	});

	test('Cartesian symmetry data', async () => {
		const rows = 'He 1.0 1 2.0 1 3.0 1\nHe 0.0 0 0.0 0 0.0 0\n\n1 10 2\n1 14 2\n1 6 2';
		expect((await read(mopac(rows, 'SYMMETRY'))).points[1]).toEqual([-2, 1, -3]);
	});

	test('GAMESS takes the same rows', async () => {
		const { measure } = await read(gamess('C1\nO\nH 0.96 1\nH 0.96 1 104.5 1 1 2', 'COORD=ZMTMPC'));
		expect([measure(2, 1, 3)]).toEqual(near(104.5));
	});
});

describe('Turbomole', () => {
	test('bohr, dummies and charge', async () => {
		const found = await sample('turbomole-coord/hydroxide.tmol');
		expect(found).toMatchObject({ symbols: 'O H', charge: -1, multiplicity: 1, wasInBohr: true });
		expect([found.measure(1, 2)]).toEqual(near(1.83 * BOHR));
	});

	test('fractions of a cell', async () => {
		expect((await sample('turbomole-coord/coord')).points[1]).toEqual(near(2.06, 2.06, 2.06));
	});

	test('a control file gives the lattice of the file it names', async () => {
		const control = '$coord file=coord\n$periodic 3\n$lattice\n8 0 0\n0 8 0\n0 2 8\n$end';
		const { points } = await read(control, { coord: '$coord frac\n0 0 0.5 he\n$end' });
		expect(points[0]).toEqual(near(0, BOHR, 4 * BOHR));
	});
});

test.each([
	[gaussian('O\nH 1 r'), 'line 7: the distance is "r", which is given no value'],
	[gaussian('O\nH 2 1.'), 'line 7: this row refers to atom 2, which does not come before it'],
	[gaussian('O\nH 1 1.\nH 1 1. 2'), 'line 8: the angle is missing'],
	[gaussian('O\nH 1 1.\nH 1 1. 1 90.'), 'the same atom twice'],
	[gaussian('H\nH 1 1.\nO H 1. 1 90.'), 'several atoms have that label'],
	[gaussian('C\nH 1 1.\nH 1 1. 2 90.\nH 1 1. 2 10. 3 10. 1'), 'no position has both'],
	[gaussian('C 0,1 0,2 0,3'), 'line 6'],
	['%chk=a\n# Geom=Check\n\ntitle\n\n0 1\n\n', 'the geometry is in the checkpoint file'],
	['! HF\n* xyz 0 1\nHe 0 0 0\n', 'the file ends before the end of the coordinates'],
	['! HF\n* xyz 0 1\nHe 0 0\n*', 'line 3: the z coordinate is missing'],
	['! HF\n* xyzfile 0 1 a.xyz\n', 'line 2: it needs the file "a.xyz"'],
	['$molecule\nread\n$end\n', 'comes from an earlier job'],
	['molecule {\npubchem:benzene\n}', 'line 2: these atoms come from a database'],
	[nwchem('symmetry c2v\nH 0.1 0 1'), 'line 2: the atoms do not fit the point group c2v'],
	[nwchem('system crystal\nlat_a 3; lat_b 3; lat_c 3\nend\nsymmetry Fm-3m\nHe 0 0 0'), 'space group "Fm-3m"'],
	[gamess('C1\nHe 2.0 LC 0 0 0 - O K', 'COORD=HINT'), 'COORD=HINT is not read'],
	[gamess('Cs\n0. 0. 0. 1. 0. 0.\n0. 0. 1.\nHe 2.0 0. 0. 0.'), 'master frame'],
	['$coord frac\n0 0 0 he\n$end', 'fractional coordinates need $periodic']
])('refuses %j', async (content, message) => {
	await expect(read(content)).rejects.toThrow(message);
});

describe("Gaussian's @file", () => {
	const WATER = 'O 0 0 0\nH 0 0 0.96\nH 0.93 0 -0.24\n';

	test.each([
		['all atoms', gaussian('@part.txt/N'), WATER],
		['some atoms', gaussian('O 0 0 0\n@part.txt'), WATER.slice(8)],
		['the charge too', '# HF/STO-3G\n\ntitle\n\n@part.txt\n\n', `0 1\n${WATER}`],
		['variables', gaussian('O\nH 1 r\nH 1 r 2 104\n\n@part.txt\n\n@basis.gbs'), 'r 0.96\n']
	])('may hold %s', async (_, text, part) => {
		const { symbols, measure } = await read(text, { 'part.txt': part });
		expect([symbols, measure(1, 2)]).toEqual(['O H H', expect.closeTo(0.96, 6)]);
	});

	test('a basis set need not be at hand, but atoms must', async () => {
		expect((await read(gaussian(`${WATER}\n@basis.gbs`))).symbols).toBe('O H H');
		await expect(read(gaussian('@part.txt'))).rejects.toThrow('job, line 6: it needs the file "part.txt"');
	});

	test('an error names its own file and line', async () => {
		const text = gaussian('@part.txt\nH 2 2 2');
		await expect(read(text, { 'part.txt': 'O 0 0 0\nQq 0 0 1\n' })).rejects.toThrow('part.txt, line 2:');
		await expect(read(text.replace('H 2', 'Qq 2'), { 'part.txt': WATER })).rejects.toThrow('job, line 7:');
	});
});

test("Psi4's TDA is the tetrahedral angle unless the input defines it", async () => {
	const angleWith = async (row) =>
		(await read(`molecule {\nO\nH 1 1\nH 1 1 2 TDA\n${row}}`)).measure(2, 1, 3);
	expect([await angleWith(''), await angleWith('TDA = 100\n')]).toEqual(near(109.471, 100));
});

test.each([
	[gaussian('C 0 0 0\nTv 2 0 0'), [true, false, false], [2, 0, 0]],
	[mopac('C 0 1 0 1 0 1\nTv 2 1 0 1 0 1\nTv 0 1 3 1 0 1'), [true, true, false], [2, 3, 0]],
	['$coord\n0 0 0 c\n$periodic 1\n$cell angs\n2\n$end', [true, false, false], [2, 0, 0]],
	['$coord\n0 0 0 c\n$periodic 2\n$lattice angs\n2 0\n0 3\n$end', [true, true, false], [2, 3, 0]],
	['$coord\n0 0 0 c\n$periodic 2\n$lattice angs\n2 0 0\n0 3 0\n$end', [true, true, false], [2, 3, 0]],
	[nwchem('system polymer\nlat_c 2\nend\nC 0 0 0'), [false, false, true], [0, 0, 2]],
	[nwchem('system surface\nlat_a 2\nlat_b 3\nend\nC 0 0 0'), [true, true, false], [2, 3, 0]]
])('%j is a chain or a slab', async (text, axes, lengths) => {
	const { periodic, cell, notes } = await read(text);
	expect([periodic, cell.map((vector, k) => vector[k]), notes]).toEqual([axes, near(...lengths), '']);
});

test.each([
	[
		'molecule o {\nO\n}\no.set_molecular_charge(-1)\no.set_multiplicity(2)\nenergy("scf")\no.set_multiplicity(4)',
		-1,
		2
	],
	['geometry\nO 0 0 0\nend\ndft\nmult 1\nend\ntddft\ntriplet\nend\ntask tddft', 0, 1],
	[
		'$coord\n0 0 0 n\n$alpha shells\n a1g 1-2 ( 1 )\n t1u 1 ( 1 )\n$beta shells\n a1g 1,2 ( 1 )\n$charge from ridft\n 0.000 (not to be modified here)\n$end',
		0,
		4
	],
	['$coord\n0 0 0 f\n$closed shells\n a 1-5 ( 2 )\n$charge from dscf\n -1.000\n$end', -1, 1],
	[
		' $CONTRL $END\n $FMO NFRAG=3 ICHARG(1)=-1,0\n ICHARG(3)=-1 $END\n $FMOXYZ\n1 O 0 0 0\n $END\n',
		-2,
		undefined
	]
])('%j states its charge and spin', async (text, ...state) => {
	const { charge, multiplicity } = await read(text);
	expect([charge, multiplicity]).toEqual(state);
});
