// Files that are not read, but can be known: each gets its name, and advice on what to bring instead.

interface UnreadFormat {
	/** Completes "this is …". */
	what: string;
	instead: string;
	/** In the file's start. A binary file's bytes count as characters. */
	signature?: RegExp;
	/** For binary files that have no signature. */
	fileName?: RegExp;
}

const ITS_OUTPUT = "open the job's output";
const AS_XYZ = 'save the structure as XYZ or, with its cell, as CIF';
const AS_PDB = 'save it as PDB, as VMD, MDAnalysis or cpptraj can';
const AS_MOL = 'save the molecule as MOL or SDF, or paste its SMILES';
const AS_ORBITALS = 'open an fchk or Molden file of the same job';

const OUTPUTS: UnreadFormat[] = [
	{ what: 'a CRYSTAL output', instead: AS_XYZ, signature: /^ *\* +CRYSTAL ?\d\d\b|^ EEEEEEEEEE STARTING/m },
	{
		what: 'a CP2K output',
		instead: "open the job's -pos-1.xyz or .restart file",
		signature: /^ (?:CP2K|DBCSR)\| /m
	},
	{
		what: 'a CASTEP output',
		instead: "open the job's -out.cell or -out.cif file",
		signature: /\| +CCC +AA +SSS +TTTTT|Welcome to (?:.*version )?CASTEP/
	},
	{
		what: 'a SIESTA output',
		instead: "open the job's .xyz, .ANI or .fdf file",
		signature: /\* +WELCOME TO SIESTA +\*|^\*+ Dump of input data file/m
	},
	{
		what: 'an ABINIT output',
		instead: "open the job's input, or the CIF that prtcif writes",
		signature: /^\.Version \S+ of ABINIT/m
	},
	{
		what: 'a DFTB+ output',
		instead: "open the job's geo_end.xyz",
		signature: /^\| +DFTB\+ |^Fermi distribution function$/m
	},
	{
		what: 'a LAMMPS log',
		instead: "open the job's dump or data file",
		signature: /^LAMMPS \(\d+ \w{3} \d{4}/
	},
	{
		what: 'a GROMACS log',
		instead: "open the job's .gro file",
		signature: /^ *:-\) +(?:GROMACS|G {2}R {2}O {2}M)/m
	},
	{
		what: 'the output of a Quantum ESPRESSO program other than pw.x',
		instead: "open the pw.x output, or for modes dynmat.x's Molden file",
		signature: /^ +Program (?:PHONON|DYNMAT|MATDYN|Q2R|BANDS|DOS|PROJWFC|POST-PROC|NEB|CP) v\./m
	},
	{ what: 'a GPAW output', instead: AS_XYZ, signature: /^ *\|__ \| {2}_\|___\|_____\|/m },
	{
		what: 'a TeraChem output',
		instead: "open the job's optim.xyz or Molden file",
		signature: /^ *\* +TeraChem v/m
	},
	{ what: 'a GULP output', instead: AS_XYZ, signature: /^\* +GENERAL UTILITY LATTICE PROGRAM/m }
];

const INPUTS: UnreadFormat[] = [
	{
		what: 'a Molpro input',
		instead: ITS_OUTPUT,
		signature: /^[ \t]*(?:\*\*\*,|geom(?:etry)?[ \t]*=[ \t]*(?:\{|\S+\.xyz)|memory[ \t]*,[ \t]*\d)/im
	},
	{ what: 'a CFOUR input', instead: ITS_OUTPUT, signature: /^\*(?:CFOUR|ACES2|CRAPS) ?\(/im },
	{
		what: 'a DALTON or DIRAC input',
		instead: ITS_OUTPUT,
		signature: /^\*\*(?:DALTON|DIRAC)|^[ \t]*Atomtypes[ \t]*=[ \t]*\d|^(?:INTGRL|ATOMBASIS) *$/im
	},
	{
		what: 'a Molcas input',
		instead: "open the job's output or Molden file",
		signature: /^[ \t]*&(?:GATEWAY|SEWARD|RASSCF)\b/im
	},
	{
		what: 'an ADF or AMS input',
		instead: ITS_OUTPUT,
		signature:
			/\$\{?A(?:DF|MS)BIN\b|^[ \t]*Engine[ \t]+(?:ADF|BAND|DFTB|MOPAC|ReaxFF|ForceField)\b|^[ \t]*Atoms\b[^\n=]{0,30}\n(?:[ \t]*(?:\d+\.?[ \t]+)?[a-z][\w.]*[ \t]+[-\d][^\n]*\n)+[ \t]*End\b/im
	},
	{ what: 'a Jaguar input', instead: ITS_OUTPUT, signature: /^[ \t]*&zmat *$/im },
	{
		what: 'a GAMESS-UK input',
		instead: ITS_OUTPUT,
		signature: /^(?=[^]*\nenter\b)[^]*\n(?:zmat(?:rix)? +angs|geometry +(?:angs|au|bohr))/i
	},
	{
		what: 'a CRYSTAL input',
		instead: AS_XYZ,
		signature: /^[^\n]*\n(?:CRYSTAL\s+\d +\d +\d|(?:SLAB|POLYMER|MOLECULE)\s+\d+) *\n[^]*\nEND/
	},
	{
		what: 'a LAMMPS input script',
		instead: 'open the data file that it reads, or its dump',
		signature: /^[ \t]*(?:(?:pair|atom)_style|read_data|read_restart)[ \t]+\S/m
	},
	{
		what: 'a DFTB+ input',
		instead: "open the job's geo_end.xyz",
		signature: /^[ \t]*(?:Geometry *= *(?:gen|xyz|vasp)Format|Hamiltonian *= *(?:DFTB|xTB)) *\{/im
	},
	{ what: 'a CPMD input', instead: "open the job's GEOMETRY.xyz", signature: /^[ \t]*&CPMD\b/m },
	{
		what: 'a VASP INCAR (it holds no atoms)',
		instead: 'open the POSCAR, CONTCAR or OUTCAR',
		signature: /^[ \t]*(?:ENCUT|IBRION|ISMEAR)[ \t]*=/m
	},
	{
		what: 'a VASP POTCAR (it holds no positions)',
		instead: 'open the POSCAR, CONTCAR or OUTCAR',
		signature: /^ *parameters from PSCTR are:/m
	},
	{
		what: 'a GROMACS parameter file (it holds no atoms)',
		instead: "open the job's .gro file",
		signature: /^integrator[ \t]*=/m
	}
];

const STRUCTURES: UnreadFormat[] = [
	{
		what: 'an AIM wavefunction (wfn)',
		instead: AS_ORBITALS,
		signature: /^ *(?:GAUSSIAN|GTO|SLATER) +\d+ MOL ORBITALS/m
	},
	{ what: 'an AIM wavefunction (wfx)', instead: AS_ORBITALS, signature: /^ *<Number of Nuclei>/im },
	{ what: 'a Multiwfn wavefunction (mwfn)', instead: AS_ORBITALS, signature: /^Wfntype= *\d/m },
	{ what: 'an NBO archive', instead: AS_ORBITALS, signature: /^\s*\$GENNBO\b/i },
	{ what: 'a Molekel file', instead: AS_ORBITALS, signature: /^\s*\$MKL\b/ },
	{ what: 'a Molcas orbital file', instead: AS_ORBITALS, signature: /^#INPORB/ },
	{
		what: 'a Turbomole orbital file',
		instead: 'convert it with tm2molden',
		signature: /^\$(?:scfmo|uhfmo_)/
	},
	{
		what: 'a PSF topology (it holds no positions)',
		instead: 'open the PDB file that goes with it',
		signature: /^PSF\b[^]*!N(?:TITLE|ATOM)/
	},
	{
		what: 'an Amber topology (it holds no positions)',
		instead: 'join it with its coordinates by ambpdb',
		signature: /^%FLAG (?:C?TITLE|POINTERS)/m
	},
	{
		what: 'a file of Amber coordinates (it names no elements)',
		instead: 'join it with its topology by ambpdb',
		signature: /^[^\n]*\n *\d+(?: +\S+)? *\n(?:[ \d-]{4}\.\d{7}){6} *\n/
	},
	{
		what: 'a CHARMM coordinate file',
		instead: AS_PDB,
		signature: /^(?:\*[^\n]*\n)+ *\d+(?: +EXT)? *\n +1 +\d+ +\w/
	},
	{
		what: 'a GROMACS topology (it holds no positions)',
		instead: 'open the .gro file that goes with it',
		signature: /^[ \t]*\[ *(?:moleculetype|molecules|atomtypes) *\]/m
	},
	{
		what: 'a GROMOS coordinate file',
		instead: 'convert it to .gro with gmx editconf',
		signature: /^END\nPOSITION(?:RED)? *$/m
	},
	{
		what: 'a Maestro file',
		instead: 'export it as SDF, Mol2 or PDB',
		signature: /^\s*\{\s+s_m_m2io_version/
	},
	{
		what: 'a Materials Studio file',
		instead: 'export it as CIF, Mol2 or PDB',
		signature: /^!BIOSYM (?:archive|molecular_data)|^# MSI CERIUS2|<!DOCTYPE X[ST]D\b|<XSD\s/
	},
	{
		what: 'a DFTB+ gen file',
		instead: 'convert it with gen2xyz or gen2cif',
		signature:
			/^(?:#[^\n]*\n)*[ \t]*\d+[ \t]+[CSFH][ \t]*\n(?:#[^\n]*\n)*(?:[ \t]*[a-z]{1,2}\b)+[ \t]*\n\s*(?:#[^\n]*\n\s*)?1\s+\d+\s/i
	},
	{
		what: 'a DL_POLY configuration or history',
		instead: AS_XYZ,
		signature:
			/^[^\n]*\n +[012] +[0-7]\b[^\n]*\n(?:timestep[^\n]*\n)?(?:[-+\d. E]+\n){0,3} *[a-z]\S*(?: [-+\d. E]*)?\n[-+\d. E]+\n/i
	},
	{
		what: 'a WIEN2k structure',
		instead: 'convert it with struct2cif',
		signature: /^[A-Z ]{4}LATTICE,NONEQUIV/m
	},
	{ what: 'a VESTA file', instead: 'export it as CIF', signature: /^#VESTA_FORMAT_VERSION/ },
	{ what: 'a HyperChem file', instead: AS_MOL, signature: /^mol 1\b[^\n]*\n(?:(?:;|res )[^\n]*\n)*atom 1 /m },
	{ what: 'a BGF file', instead: AS_PDB, signature: /^(?:BIOGRF|XTLGRF) +\d/ },
	{ what: 'a ChemDraw drawing', instead: AS_MOL, signature: /<CDXML\b|^VjCD0100/ },
	{
		what: 'a ChemDraw connection table',
		instead: AS_MOL,
		signature: /^[^\n]*\n *\d+ +\d+ *\n(?:(?: *-?\d+\.\d+){3} +[A-Z][a-z]? *\n)+(?: *\d+){4} *\n/
	},
	{ what: 'a magres file', instead: AS_XYZ, signature: /^#\$magres/ },
	{ what: 'an AtomEye configuration', instead: AS_XYZ, signature: /^Number of particles *=/ },
	{ what: 'a reaction file', instead: AS_MOL, signature: /^\$(?:RXN|RDFILE)\b/ },
	{
		what: 'an InChI',
		instead: 'paste the SMILES',
		signature: /^\s*(?:InChI=1|(?:InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]\b)/
	},
	{
		what: 'a FASTA sequence (it holds no positions)',
		instead: 'open a PDB or mmCIF file of the structure',
		signature: /^\s*>[^\n]*\n[A-Z*-]+(?:\n|$)/i
	}
];

/* eslint-disable no-control-regex -- these are bytes */
const BINARIES: UnreadFormat[] = [
	{ what: 'a DCD trajectory', instead: AS_PDB, signature: /^[\0T]{4,8}CORD/ },
	{
		what: 'a GROMACS trajectory (XTC or TRR)',
		instead: 'convert it to .gro or PDB with gmx trjconv',
		signature: /^\0\0\x07[\xc9\xcb\xe7]/
	},
	{
		what: 'a GROMACS run file',
		instead: 'convert it to .gro with gmx editconf',
		signature: /^\0\0\0[^]{5}VERSION/
	},
	{ what: 'a NetCDF file (such as an Amber trajectory)', instead: AS_PDB, signature: /^CDF[\x01\x02\x05]/ },
	{
		what: 'an ASE trajectory',
		instead: 'convert it to extended XYZ with ase convert',
		signature: /^(?:- of Ulm|AFFormat)ASE/
	},
	{
		what: "a file of ORCA's orbitals",
		instead: 'convert it with orca_2mkl NAME -molden',
		fileName: /\.(?:gbw|uno|qro|nto|loc|mp2nat)$/i
	},
	{
		what: 'a binary checkpoint of another program than PySCF',
		instead: "if it is Gaussian's, convert it with formchk",
		fileName: /\.chk$/i
	},
	{ what: 'an ADF or AMS result file', instead: ITS_OUTPUT, fileName: /\.(?:rkf|t21)$|TAPE21$/i },
	{
		what: 'a VASP WAVECAR',
		instead: 'open the CONTCAR, or a cube made from it',
		fileName: /WAVECAR[^/\\]*$/
	},
	{ what: 'a PyMOL session', instead: 'export the molecule as PDB, mmCIF or SDF', fileName: /\.pse$/i },
	{ what: 'a BinaryCIF or MMTF file', instead: 'download the entry as mmCIF', fileName: /\.(?:bcif|mmtf)$/i },
	{ what: 'a PDF document', instead: 'copy the coordinates from it and paste them', signature: /^%PDF-/ },
	{
		what: 'an Office document',
		instead: 'copy the coordinates from it and paste them',
		signature: /^(?:\xd0\xcf\x11\xe0|\{\\rtf|PK\x03\x04[^]*(?:\[Content_Types\]|opendocument))/,
		fileName: /\.(?:docx|xlsx|pptx)$/i
	},
	{
		what: 'an archive',
		instead: 'unpack it first; only a single file packed by gzip opens as it is',
		signature: /^(?:PK\x03\x04|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|[^]{257}ustar)/
	},
	{
		what: 'a picture',
		instead: 'open a structure file, or an SVG or PNG that molpress saved',
		signature: /^(?:\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/
	}
];
/* eslint-enable no-control-regex */

const reasonFor = (format: UnreadFormat | undefined): string | undefined =>
	format && `this is ${format.what}, which molpress does not read; ${format.instead}`;

const among = (formats: readonly UnreadFormat[], head: string): string | undefined =>
	reasonFor(formats.find(({ signature }) => signature?.test(head)));

/** An output may repeat its input, so this is asked before a reader of inputs is believed. */
export const whyOutputIsUnread = (head: string): string | undefined => among(OUTPUTS, head);

export const whyTextIsUnread = (head: string): string | undefined =>
	among([...BINARIES, ...STRUCTURES, ...INPUTS], head);

export function whyBinaryIsUnread(name: string, bytes: Uint8Array): string | undefined {
	const head = String.fromCharCode(...bytes.subarray(0, 4096));
	return reasonFor(BINARIES.find(({ signature, fileName }) => signature?.test(head) || fileName?.test(name)));
}
