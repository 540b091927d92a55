// The double bonds of common residues, by the wwPDB's names. Without hydrogens, coarse coordinates do not show them.
import { isPolymer, type Residue, type ResidueTemplate } from '../../model/polymers/residues';

const BENZENE = 'CG=CD1 CE1=CZ CE2=CD2';
const SIDE_CHAINS = {
	'ALA CYS GLY ILE LEU LYS MET MSE PRO SER THR VAL': '',
	ARG: 'CZ=NH2',
	'ASN ASP': 'CG=OD1',
	'GLN GLU': 'CD=OE1',
	HIS: 'CG=CD2 ND1=CE1',
	'PHE TYR': BENZENE,
	TRP: 'CG=CD1 CD2=CE2 CE3=CZ3 CZ2=CH2'
};
const BASES = {
	'A DA': 'N7=C8 C4=C5 N1=C6 C2=N3',
	'G DG': 'N7=C8 C4=C5 C6=O6 C2=N3',
	'C DC': 'C2=O2 N3=C4 C5=C6',
	'U DU DT': 'C2=O2 C4=O4 C5=C6'
};
const FLAVIN = 'N1=C10 C2=O2 C4=O4 C7=C8 C9=C9A P=O1P';
const COFACTORS = {
	HEM: 'C1A=C2A C3A=C4A CHB=C1B C2B=C3B NB=C4B CHC=C1C C2C=C3C C4C=CHD C1D=ND C2D=C3D C4D=CHA CAB=CBB CAC=CBC CGA=O1A CGD=O1D',
	FMN: `${FLAVIN} C4A=N5 C5A=C6`,
	FAD: `${FLAVIN} C4X=N5 C5X=C6 PA=O1A N7A=C8A C4A=C5A N1A=C6A C2A=N3A`
};

const templatesIn = (table: Record<string, string>, shared = ''): ResidueTemplate[] =>
	Object.entries(table).flatMap(([names, own]) => {
		const pairs = `${shared} ${own}`.match(/\S+/g) ?? [];
		const multipleBonds = pairs.map((pair) => pair.split('=')).map(([a, b]) => ({ a, b, order: 2 }));
		return names.split(' ').map((name) => ({ name, multipleBonds }));
	});

/** For the residues of a structure with a polymer. The file's own come before the usual ones. */
export function templatesFor(
	residues: readonly Residue[] = [],
	stated: readonly ResidueTemplate[] = []
): ResidueTemplate[] | undefined {
	if (!residues.some(isPolymer)) return undefined;
	const wanted = new Set(residues.map(({ name }) => name));
	return [
		...stated,
		...templatesIn(SIDE_CHAINS, 'C=O C=OT1 C=OC1 C=O1'),
		...templatesIn(BASES, 'P=OP1 P=O1P'),
		...templatesIn(COFACTORS)
	].filter(({ name }) => wanted.delete(name));
}
