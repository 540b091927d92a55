// Residues by the names that the wwPDB, AMBER, CHARMM and GROMACS give them.
const AMINO_ACID =
	/^[NC]?(?:ALA|ARG|AS[NPH]|CY[SXM]|GL[NUYH]|HI[SDEP]|HS[DEP]|ILE|LEU|LY[SN]|MET|PHE|PRO|SER|THR|TRP|TYR|VAL)[ABDEHNP12]?$/;
const NUCLEOTIDE = /^(?:[DR]?[ACGUT][35]?|ADE|CYT|GUA|THY|URA)$/;

export const isAminoAcid = (residue: string): boolean => AMINO_ACID.test(residue);

export const isNucleotide = (residue: string): boolean => NUCLEOTIDE.test(residue);

/** A link of a protein or a nucleic acid, or the cap on its end. */
export const isPolymerResidue = (residue: string): boolean =>
	isAminoAcid(residue) || isNucleotide(residue) || residue === 'ACE' || residue === 'NME';

export const isWater = (residue: string): boolean =>
	/^(?:HOH|DOD|WAT|SOL|H2O|TIP|TP\d|T\dP|SPC|SWM|OPC|ICE)/.test(residue);
