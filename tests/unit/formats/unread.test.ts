import { expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';

const read = (content, name = 'unnamed') => readDataset({ name, content });
const bytesOf = (text) => Uint8Array.from(`${text}\0\0\0\0`, (letter) => letter.charCodeAt(0));
const ROWS = 'O 0.0 0.0 0.0\nH 0.0 0.0 0.96\nH 0.93 0.0 -0.24\n';
const MANY_ROWS = [0, 3, 6, 9].map((x) => ROWS.replaceAll(/0\.0 (?=\S+\n)/g, `${x}.0 `)).join('');
const RULE = ` ${'*'.repeat(60)}\n`;

test.each([
	['a Molpro input', `***,water\ngeometry={\n${ROWS}}\nhf\n`, 'water.com'],
	['a Molpro input', `# water\n\nbasis=vdz\ngeometry = {\n${ROWS}}\nhf\n`],
	['a CFOUR input', `water\n${MANY_ROWS}\n*CFOUR(CALC=SCF,COORD=CARTESIAN)\n`],
	['a DALTON or DIRAC input', `BASIS\nSTO-3G\n\n\nAtomtypes=2\nCharge=8.0 Atoms=1\n${MANY_ROWS}`],
	['a Molcas input', `&GATEWAY\ncoord\n3\n\n${ROWS}basis=sto-3g\n&SEWARD\n&SCF\n`],
	['an ADF or AMS input', `Task SinglePoint\nSystem\n Atoms\n${ROWS} End\nEnd\n`],
	['an ADF or AMS input', `title water\ngeometry\n iterations 30\nend\natoms cartesian\n${ROWS}end\n`],
	['a Jaguar input', `&gen\nbasis=6-31g\n&\n&zmat\n${ROWS}&\n`],
	['a CRYSTAL input', 'MgO\nCRYSTAL\n0 0 0\n225\n4.21\n2\n12 0. 0. 0.\n8 0.5 0.5 0.5\nEND\n'],
	['a LAMMPS input', '# melt\nunits lj\natom_style atomic\n'],
	['a CRYSTAL output', `${RULE.repeat(25)} *      CRYSTAL17      *\n${RULE}`],
	['a CP2K output', ` DBCSR| CPU Multiplication driver  XSMM\n${MANY_ROWS}`],
	['a CASTEP output', ' |      CCC   AA    SSS  TTTTT  EEEEE  PPPP        |\n'],
	[
		'a SIESTA output',
		'*  WELCOME TO SIESTA  *\n%block AtomicCoordinatesAndAtomicSpecies\n0 0 0 1\n%endblock\n'
	],
	['an ABINIT output', '.Version 9.6.2 of ABINIT\n acell 3*10\n natom 1\n typat 1\n znucl 1\n xred 0 0 0\n'],
	['a DFTB+ output', '|=========\n|\n|  DFTB+ release 22.2\n'],
	['a LAMMPS log', 'LAMMPS (29 Sep 2021)\nunits metal\n'],
	['a GROMACS log', '      :-) GROMACS - gmx mdrun, 2022 (-:\n'],
	['the output of a Quantum ESPRESSO program', '\n     Program PHONON v.6.7 starts on\n'],
	['an AIM wavefunction (wfn)', 'water\nGAUSSIAN    5 MOL ORBITALS   21 PRIMITIVES   3 NUCLEI\n'],
	['an AIM wavefunction (wfx)', '<Title>\nwater\n</Title>\n<Number of Nuclei>\n3\n'],
	['a PSF topology', 'PSF EXT\n\n       1 !NTITLE\n'],
	['an Amber topology', '%VERSION  VERSION_STAMP = V0001.000\n%FLAG TITLE\n'],
	[
		'a file of Amber coordinates',
		`water\n     3\n${'   1.0000000'.repeat(6)}\n${'   2.0000000'.repeat(3)}\n`
	],
	[
		'a CHARMM coordinate file',
		'* water\n*\n    3\n    1    1 TIP3 OH2    0.00000   0.00000   0.00000 W 1 0.0\n'
	],
	['a GROMACS topology', '; water\n[ moleculetype ]\nSOL 2\n'],
	['a Maestro file', '{\n  s_m_m2io_version\n  :::\n  2.0.0\n}\n'],
	['a Materials Studio file', `!BIOSYM archive 3\nPBC=OFF\n\n!DATE\n${ROWS}end\n`],
	['a DFTB+ gen file', `4 C\nO H\n${[1, 2, 3, 4].map((k) => `${k} 1 ${k}.0 0.0 0.0\n`).join('')}`],
	['a DL_POLY', 'water\n  0  0\nOW  1\n 0.0 0.0 0.0\nHW  2\n 0.0 0.0 0.96\n'],
	['a ChemDraw drawing', '<?xml version="1.0"?>\n<CDXML>\n'],
	['an InChI', 'InChI=1S/H2O/h1H2'],
	['a FASTA sequence', '>peptide\nCNSFPICN\n'],
	['a PDF document', '%PDF-1.7\n1 0 obj\n'],
	['a DCD trajectory', bytesOf('T\0\0\0CORD')],
	['a GROMACS trajectory', bytesOf('\0\0\x07\xcb')],
	['a NetCDF file', bytesOf('CDF\x02')],
	["a file of ORCA's orbitals", bytesOf('\x18'), 'job.gbw'],
	['an Office document', bytesOf('PK\x03\x04\0\0[Content_Types].xml')],
	['an archive', bytesOf('PK\x03\x04\0\0water.xyz')]
])('%s is named as such (%#)', (what, content, name) =>
	expect(read(content, name)).rejects.toThrow(`this is ${what}`)
);

test.each([
	RULE.repeat(30),
	'[INFO] job started\n[WARN] low memory\n',
	'CO2 is taken up by the framework at low pressure.',
	'C     this routine adds two numbers\nC\nC     and then it returns them\n',
	'# sizes\n\n10 3\n1 0.5 0.5 0.5\n$ 2 0.1\n'
])('%j is no format', (text) => expect(read(text)).rejects.toThrow('no format that molpress reads'));

test.each([
	['3\n***,from a Molpro input\n' + ROWS, 'xyz'],
	['CO methyl alcohol\n[13CH4] labelled methane\n', 'smiles'],
	['# HF/STO-3G\n\nwater\n\n0 1\n8 0.0 0.0 0.0\n', 'gaussian-input']
])('%j is still read', async (text, format) => expect((await read(text)).format).toBe(format));
