import { describe, expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';
import { BOHR } from '../../../src/lib/model/units';
import { fixtureText } from '../../support/molecules';

const sample = (path) => fixtureText(`formats/${path.replace('/', '-output/')}`);
const read = (content) => readDataset({ name: 'job', content });
const near = (values) =>
	Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 5)]));

/** What the file shows when it is opened. */
async function opened(content) {
	const dataset = await read(content);
	const frame = dataset.defaultFrame;
	const structure = dataset.frame(frame);
	return {
		...structure,
		elements: [...structure.elements],
		frameCount: dataset.frameCount,
		energy: dataset.energies?.[frame],
		thermochemistry: dataset.thermochemistry(frame),
		level: dataset.levelOfTheory(frame),
		warnings: dataset.warnings
	};
}

/** Puts lines ahead of the last line that holds `marker`. */
function before(text, marker, lines) {
	const at = text.lastIndexOf('\n', text.lastIndexOf(marker)) + 1;
	expect(text).toContain(marker);
	return `${text.slice(0, at)}${lines}\n${text.slice(at)}`;
}

const GAUSSIAN_THERMOCHEMISTRY = ` Temperature   350.000 Kelvin.  Pressure   2.00000 Atm.
 Sum of electronic and zero-point Energies=            -76.387000
 Sum of electronic and thermal Enthalpies=             -76.383000
 Sum of electronic and thermal Free Energies=          -76.409000`;
const route = (text) => ` ${'-'.repeat(20)}\n ${text}\n ${'-'.repeat(20)}\n`;
const gaussianJob = (text, results, z = '0.740000') => `${route(text)} Charge =  0 Multiplicity = 1
                         Standard orientation:
 -----
 Center     Atomic      Atomic             Coordinates (Angstroms)
 -----
      1          1           0         .000000     .000000     .000000
      2          1           0         .000000     .000000    ${z}
 -----
${results}
 Normal termination of Gaussian 16
`;
const SCF =
	' Standard basis: 6-31G(d) (6D, 7F)\n SCF Done:  E(UB3LYP) =  -1.17000000     A.U. after 4 cycles';

describe('thermochemistry', () => {
	test('Gaussian: totals, conditions and the level of theory', async () => {
		const solvent = ` Model                : PCM.\n Atomic radii         : SMD-Coulomb.\n Solvent              : n-Hexane, Eps=   1.88`;
		const text = gaussianJob(
			'#p b3lyp freq EmpiricalDisp\n ersion=GD3BJ',
			`${solvent}\n${SCF}\n${GAUSSIAN_THERMOCHEMISTRY}`
		);
		expect(await opened(text)).toMatchObject({
			thermochemistry: {
				zeroPoint: -76.387,
				enthalpy: -76.383,
				gibbs: -76.409,
				temperature: 350,
				pressure: 2
			},
			level: { method: 'B3LYP-D3BJ', basis: '6-31G(d)', solvent: 'n-hexane (SMD)' }
		});
	});

	test('a later single point has its own level of theory and no thermochemistry', async () => {
		const dataset = await read(
			gaussianJob('# b3lyp freq em=gd3', `${SCF}\n${GAUSSIAN_THERMOCHEMISTRY}`) +
				gaussianJob('# mp2', `${SCF.replace('B3LYP', 'HF')}\n E2 =    -0.2D-01 EUMP2 =    -0.119D+01`)
		);
		expect(dataset.energies).toEqual([-1.17, -1.19]);
		expect([0, 1].map((frame) => dataset.thermochemistry(frame)?.gibbs)).toEqual([-76.409, undefined]);
		expect(dataset.levelOfTheory(1)).toEqual({ method: 'MP2', basis: '6-31G(d)' });
	});

	test('a composite method gives its own totals, not those of the others that it prints', async () => {
		const result = (name, total) =>
			` ${name}(0 K)=  ${total}0 ${name} Energy=  -1.0\n ${name} Enthalpy=  ${total}1 ${name} Free Energy=  ${total}2`;
		const results = [
			SCF,
			' Temperature=  298.150000 Pressure=  1.000000',
			' E(ZPE)=  0.010000 E(Thermal)=  0.012'
		];
		const text = gaussianJob(
			'# G2',
			[...results, result('G1', -1.1), result('G2', -1.2), result('G2MP2', -1.3)].join('\n')
		);
		expect(await opened(text)).toMatchObject({
			energy: expect.closeTo(-1.21, 9),
			thermochemistry: { zeroPoint: -1.2, enthalpy: -1.21, gibbs: -1.22, temperature: 298.15 },
			level: { method: 'G2' }
		});
	});

	// Each says that ZPE is 0.02, H − E is 0.025 and G − E is 0.005 hartree at 300 K.
	test.each([
		[
			'orca/freq.out',
			'TERMINATED NORMALLY',
			(
				energy
			) => `THERMOCHEMISTRY AT 300.00K\n---\n\nTemperature         ... 300.00 K\nPressure            ... 1.00 atm
Zero point energy                ...      0.02000000 Eh      12.55 kcal/mol
Total Enthalpy                    ...   ${energy + 0.025} Eh\nFinal Gibbs free enthalpy         ...   ${energy + 0.005} Eh`
		],
		[
			'qchem/freq.out',
			'Thank you',
			() => ` STANDARD THERMODYNAMIC QUANTITIES AT   300.00 K  AND     1.00 ATM
   Zero point vibrational energy:       12.550 kcal/mol
   Total Enthalpy:               15.688 kcal/mol\n   Total Entropy:                41.834  cal/mol.K
   QRRHO-Total Enthalpy:         15.000 kcal/mol\n   QRRHO-Total Entropy:          40.000  cal/mol.K`
		],
		[
			'nwchem/sn2-ts.out',
			'Total times',
			() => ` Temperature                      =   300.00K
 Zero-Point correction to Energy  =   12.550 kcal/mol  (  0.020000 au)
 Thermal correction to Enthalpy   =   15.688 kcal/mol  (  0.025000 au)\n Total Entropy                    =   41.834 cal/mol-K`
		],
		[
			'gamess/freq.out',
			'TERMINATED NORMALLY',
			() => ` THERMOCHEMISTRY AT T=  300.00 K\n THE HARMONIC ZERO POINT ENERGY IS (SCALED BY   1.000)\n  0.020000 HARTREE/MOLECULE
           KJ/MOL    KJ/MOL    KJ/MOL   J/MOL-K\n ELEC.      0.000     0.000     0.000\n TOTAL     63.143    65.637    13.127    25.260`
		],
		[
			'molcas/opt.out',
			'Stop Module',
			() =>
				[
					' ZPVE     12.550 kcal/mol      0.020000 au.',
					...[
						[100, 1],
						[300, 0],
						[400, 1]
					].map(
						([kelvin, off]) => ` Temperature =   ${kelvin}.00 Kelvin, Pressure =   1.00 atm
 ENTHALPY    15.688 kcal/mol      ${off}.025000 au.\n GIBBS FREE ENERGY   3.138 kcal/mol      ${off}.005000 au.`
					)
				].join('\n')
		]
	])('%s', async (path, ending, linesFor) => {
		// For the two samples that have no energy at their last geometry.
		const text = before(sample(path), ending, ' Total SCF energy  -76.0');
		const { energy } = await opened(text);
		expect((await opened(before(text, ending, linesFor(energy)))).thermochemistry).toMatchObject(
			near({ zeroPoint: energy + 0.02, enthalpy: energy + 0.025, gibbs: energy + 0.005, temperature: 300 })
		);
	});

	test('xtb', async () => {
		expect(await opened(sample('xtb/water-thermochemistry.out'))).toMatchObject({
			thermochemistry: near({
				zeroPoint: -5.762626,
				enthalpy: -5.758842,
				gibbs: -5.780242,
				temperature: 298.15
			}),
			level: { method: 'GFN1-xTB', solvent: 'water (GBSA)' }
		});
	});

	test('ORCA: each job of a file has the level of theory of its own keywords', async () => {
		const [, body] = /(CARTESIAN COORDINATES \(ANG[^]*)/.exec(sample('orca/freq.out'));
		const echo = [
			'! RKS PBE0 D4 def2/J def2-SVP CPCM(Water) # not B3LYP',
			'$new_job',
			'!RHF DLPNO-CCSD(T) cc-pVTZ/C cc-pVTZ'
		];
		const job = (number) => `$$$$  JOB NUMBER  ${number} $$$$\n${body}`;
		const dataset = await read(
			`INPUT FILE\n===\nNAME = a\n${echo.map((line, k) => `|  ${k + 1}> ${line}\n`).join('')}${job(1)}${job(2)}`
		);
		expect([0, 1].map(dataset.levelOfTheory)).toEqual([
			{ method: 'PBE0-D4', basis: 'def2-SVP', solvent: 'water (CPCM)' },
			{ method: 'DLPNO-CCSD(T)', basis: 'cc-pVTZ' }
		]);
	});
});

describe('a job with several systems', () => {
	const psi4 = (charge, rows, energy) =>
		`    Geometry (in Angstrom), charge = ${charge}, multiplicity = 1:\n\n${rows.join('\n')}\n\n  Total Energy = ${energy}\n`;
	const COMPLEX = psi4(1, ['Li 0.0 0.0 -2.0', 'F 0.0 0.0 0.0', 'H 0.0 0.0 0.92'], -107.3);

	test('shows the whole, though its parts come last and are turned', async () => {
		const parts =
			psi4(0, ['F 1.0 0.0 0.0', 'H 1.92 0.0 0.0'], -100.1) +
			psi4(1, ['Li 0.0 0.0 0.0', 'Gh(F) 0.0 0.0 2.0'], -7.1);
		expect(await opened(COMPLEX + parts)).toMatchObject({ elements: [3, 9, 1], charge: 1, energy: -107.3 });
	});

	test('a smaller molecule with a shape of its own is another job', async () => {
		const { elements } = await opened(COMPLEX + psi4(0, ['F 0.0 0.0 0.0', 'H 0.0 0.0 0.9'], -100.1));
		expect(elements).toEqual([9, 1]);
	});

	const qchemJob = (
		molecule,
		rows,
		results
	) => `User input:\n${'-'.repeat(30)}\n$molecule\n${molecule}\n$end\n${'-'.repeat(30)}
  Standard Nuclear Orientation (Angstroms)\n${rows.map((row, k) => ` ${k + 1} ${row}\n`).join('')} -----\n${results}
 Thank you very much for using Q-Chem.\n`;
	const energy = (hartree) => ` Total energy in the final basis set = ${hartree}\n`;

	test('Q-Chem: the energy after the fragments is that of the whole', async () => {
		const fragment = qchemJob('0 1', ['He 0.0 0.0 0.0'], energy(-2.8));
		const text = qchemJob(
			'1 1\n--\n0 1\n--\n1 1',
			['He 0.0 0.0 0.0', 'Li 0.0 0.0 2.0'],
			fragment + energy(-10.1)
		);
		expect(await opened(text)).toMatchObject({
			elements: [2, 3],
			charge: 1,
			energy: -10.1,
			frameCount: 1,
			warnings: []
		});
	});

	test('Q-Chem: a molecule read from a file has its own state', async () => {
		const results = ` There are   1 alpha and   0 beta electrons\n${energy(-1.9)}  Sum of atomic charges =     1.000000`;
		const atom = ['He 0.0 0.0 0.0'];
		const text = qchemJob('0 1', atom, energy(-2.8)) + qchemJob('read cation', atom, results);
		expect(await opened(text)).toMatchObject({ charge: 1, multiplicity: 2, energy: -1.9 });
	});

	const nwchemGeometry = (z) =>
		` Output coordinates in angstroms (scale by  1.889725989 to convert to a.u.)\n 1 H 1.0000 0.0 0.0 0.0\n 2 H 1.0000 0.0 0.0 ${z}\n\n`;
	const scf = (charge, hartree) => `  charge          =   ${charge}.00\n Total SCF energy = ${hartree}\n`;

	test('NWChem: a counterpoise correction leaves the whole as it is', async () => {
		const text = `${nwchemGeometry(0.74)}   BSSE Energy Correction\n${scf(1, -0.6)}${nwchemGeometry(0.74)}${scf(0, -0.5)} BSSE error = 0.01\n`;
		expect(await opened(text)).toMatchObject({ charge: 1, energy: -0.6, frameCount: 1 });
	});

	test('NWChem: the last task gives both the charge and the energy', async () => {
		const text = `${nwchemGeometry(0.74)}${scf(0, -1.1)} NWChem Input Module\n${scf(1, -0.6)}`;
		expect(await opened(text)).toMatchObject({ charge: 1, energy: -0.6 });
	});

	test('NWChem: thermal corrections are not added to the energy of a later task', async () => {
		const analysis = `- Atom information -\n H 1 0.0 0.0 0.0\n H 2 0.0 0.0 1.4\n\n Thermal correction to Enthalpy = 6.275 kcal/mol ( 0.010000 au)\n`;
		const dataset = await read(
			`${nwchemGeometry(1.4 * BOHR)}${scf(0, -1.1)}${analysis} NWChem Input Module\n${scf(0, -1.2)}`
		);
		expect(dataset.energies).toEqual([-1.1, -1.2]);
		expect([0, 1].map(dataset.thermochemistry)).toEqual([near({ enthalpy: -1.09 }), undefined]);
	});

	test('NWChem: of geometries defined together, a task takes the one with its number of atoms', async () => {
		const atom = nwchemGeometry(0).replace(/ 2 H.*\n/, '');
		const task = (count, hartree) => `  atoms           = ${count}\n${scf(0, hartree)} NWChem Input Module\n`;
		const text = ` NWChem Input Module\n${nwchemGeometry(0.74)}${atom}${task(2, -1.1)}${task(1, -0.5)}`;
		expect(await opened(text)).toMatchObject({ elements: [1, 1], energy: -1.1 });
	});

	test('NWChem: each step of dynamics is a frame with its energy', async () => {
		const step = (
			z,
			hartree
		) => ` Total DFT energy = ${hartree}\n DFT ENERGY GRADIENTS\n\n atom coordinates gradient
   1 H  0.0 0.0 0.0  0.1 0.1 0.1\n   2 H  0.0 0.0 ${z}  0.1 0.1 0.1\n\n`;
		const dataset = await read(
			`${nwchemGeometry(1.4 * BOHR)} NWChem QMD Module\n${step(1.4, -1.1)}${step(1.5, -1.2)}`
		);
		expect(dataset.energies).toEqual([-1.1, -1.2]);
		expect(dataset.frame(1).positions[5]).toBeCloseTo(1.5 * BOHR);
	});

	test('GAMESS: neither a displacement nor an excited state is the molecule', async () => {
		const table = ' COORDINATES OF ALL ATOMS ARE (ANGS)\n ---\n H 1.0 0.0 0.0 0.0\n H 1.0 0.0 0.0';
		const text = `${table} 0.74\n ...... END OF ONE-ELECTRON INTEGRALS ......\n CHARGE OF MOLECULE = 0\n SPIN MULTIPLICITY = 1
 FINAL RHF ENERGY IS -1.1\n STATE MULTIPLICITY = 3\n WORKING ON IMODE=   1 IVIB=1...\n${table} 0.75\n\n FINAL RHF ENERGY IS -1.0\n`;
		expect(await opened(text)).toMatchObject({
			frameCount: 1,
			multiplicity: 1,
			energy: -1.1,
			level: { method: 'HF' }
		});
	});
});

describe('charge and spin', () => {
	const molpro = (card, results) =>
		` {rhf;${card}}\n ***  PROGRAM SYSTEM MOLPRO  ***\n ATOMIC COORDINATES\n\n 1 N 7.00 0.0 0.0 0.0\n\n NUCLEAR CHARGE: 7\n${results}\n`;

	test.each([
		['wf,spin=3,charge=0', '', 0, 4],
		['wf,6,1,2', '', 1, 3],
		[
			'',
			' SETTING CHARGE = -1.00000\n Final alpha occupancy: 2 1 1 1\n Final beta  occupancy: 2 1 0 0',
			-1,
			3
		],
		['', ' Final occupancy: 2 1 0', 1, 1]
	])('Molpro: %s %s', async (card, results, charge, multiplicity) => {
		expect(await opened(molpro(card, results))).toMatchObject({ charge, multiplicity });
	});

	test('Molpro: the closing line has the energy, and a correlation energy is none', async () => {
		const results = ' !RHF STATE 1.1 Energy   -54.3\n !RMP2 STATE 1.1 correl. energy   -0.1\n';
		expect((await opened(molpro('', results))).energy).toBe(-54.3);
		expect(await opened(molpro('', `${results} UCCSD(T)-F12/cc-pVTZ-F12 energy=  -54.5`))).toMatchObject({
			energy: -54.5,
			level: { method: 'UCCSD(T)-F12', basis: 'cc-pVTZ-F12' }
		});
	});

	const molcas = (rows) =>
		` **** Cartesian Coordinates / Bohr, Angstrom ****\n${rows.map((row, k) => ` ${k + 1} ${row}\n`).join('')}--\n`;

	test('Molcas: a job does not take the spin of the one before', async () => {
		const text = `${molcas(['O 0.0 0.0 0.0'])} Spin quantum number 1.0\n${molcas(['F 0.0 0.0 0.0'])} Molecular charge   -1.000\n`;
		const { charge, multiplicity } = await opened(text);
		expect([charge, multiplicity]).toEqual([-1, undefined]);
	});

	test('Molcas: the basis sets say what a label stands for', async () => {
		const text = ` Basis set label:C.CC-PVDZ...\n Basis set label:H.CC-PVDZ...\n${molcas(['CA 0.0 0.0 0.0', 'HB 0.0 0.0 2.0', 'HE 0.0 2.0 0.0'])}`;
		expect((await opened(text)).elements).toEqual([6, 1, 1]);
	});

	test('Turbomole: the excess of alpha electrons', async () => {
		const moments = `  nuc           elec       ->  total\n ---\n charge\n ---\n 10.000000  -9.000000  1.000000\n a-b   1.000000\n`;
		expect(await opened(sample('turbomole/aoforce.out') + moments)).toMatchObject({
			charge: 1,
			multiplicity: 2
		});
	});
});

describe('cells', () => {
	test('Gaussian: one translation makes a chain', async () => {
		const text = gaussianJob(
			'# pbe',
			SCF,
			'0.740000\n      3         -2           0   .000000  .000000  2.000000'
		);
		expect(await opened(text)).toMatchObject({ elements: [1, 1], periodic: [true, false, false] });
	});

	test('Turbomole: two vectors make a slab', async () => {
		const text = `${sample('turbomole/aoforce.out')} Direct space cell vectors (au):\n  a  10.0 0.0 0.0\n  b  0.0 8.0 0.0\n\n`;
		const { cell, periodic } = await opened(text);
		expect([cell[0][0], cell[1][1], periodic]).toEqual([10 * BOHR, 8 * BOHR, [true, true, false]]);
	});

	test('MOPAC: each geometry has the vector that was printed before it', async () => {
		const step = (
			length
		) => `  NUMBER   SYMBOL      (ANGSTROMS)     (ANGSTROMS)     (ANGSTROMS)\n  2      Tv   ${length}  *   0.0  0.0
          CARTESIAN COORDINATES\n\n   1    C   0.0  0.0  0.0\n\n HEAT OF FORMATION = 1.0 KCAL/MOL\n`;
		const dataset = await read(` PM7 CALCULATION RESULTS\n${step(1.3)}${step(1.4)}`);
		expect([0, 1].map((frame) => dataset.frame(frame).cell[0][0])).toEqual([1.3, 1.4]);
	});
});

describe('tables', () => {
	test.each([
		['Gaussian, with no zero before the point', gaussianJob('# hf', SCF, '-.740000'), [1, 1]],
		[
			'GAMESS-UK, with numbered rows',
			' G A M E S S - U K\n atom     znuc       x\n ***\n\n 1  c  6.0  0.0 0.0 0.0  0.1 0.1 0.1\n ***\n',
			[6]
		],
		[
			'DALTON, among its results',
			' * Dalton - An Electronic Structure Program\n Molecular geometry (au)\n ---\n\n H   _1  0.0 0.0 0.7\n H   _2  0.0 0.0 -0.7\n\n',
			[1, 1]
		],
		[
			'CFOUR, of one atom',
			' CFOUR Control Parameters\n 1 entries found in Z-matrix\n NUCLEAR COORDINATES (IN A.U.) ARE :\n\n NE#1  0.0 0.0 0.0\n\n',
			[10]
		]
	])('%s', async (_, text, elements) => {
		expect((await opened(text)).elements).toEqual(elements);
	});

	test('Molpro: what is left of a rotation is no frequency', async () => {
		const low =
			' Normal Modes of low/zero frequencies\n Wavenumbers [cm-1]   0.00   0.00   0.00   0.00   0.84   1.31';
		const text = sample('molpro/freq.out').replace(/ Normal Modes of low[^]*/, '');
		expect((await read(`${text.trimEnd()}\n\n${low}\n`)).vibrations.frequencies).toHaveLength(3);
	});
});

describe('a Hessian of an earlier geometry', () => {
	const frequencies = ` Harmonic frequencies (cm**-1)\n Frequencies --  -500.0000\n     1   1   0.00 0.00 0.71\n     2   1   0.00 0.00 -0.71`;
	const after = (first, second, z = '0.800000') =>
		read(gaussianJob(first, `${SCF}\n${frequencies}`) + gaussianJob(second, SCF, z));

	test('leads to where the search ended, and says so', async () => {
		const { vibrations, warnings } = await after('# freq', '# opt=(ts,readfc)');
		expect(vibrations).toMatchObject({ frame: 0, finalFrame: 1 });
		expect(vibrations.endsInMinimum).toBeUndefined();
		expect(warnings).toEqual([expect.stringMatching(/modes are those of frame 0/)]);
	});

	test('of a minimisation is no sign of a transition state', async () => {
		expect((await after('# freq', '# opt=readfc')).vibrations.endsInMinimum).toBe(true);
	});

	test.each([
		['an IRC', '# irc=rcfc', '0.800000'],
		['a descent', '# opt', '0.800000'],
		['a single point', '# mp2', '0.740000']
	])('stays the transition state when %s follows', async (_, second, z) => {
		const { vibrations, warnings } = await after('# opt=ts freq', second, z);
		expect([vibrations.finalFrame, warnings]).toEqual([undefined, []]);
	});
});
