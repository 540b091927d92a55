import type { Operator } from '../crystallography';

export const RESIDUE_KINDS = ['amino acid', 'nucleotide', 'water', 'other'] as const;
export const SECONDARY_STRUCTURES = ['helix', 'strand', 'coil'] as const;
export type SecondaryStructure = (typeof SECONDARY_STRUCTURES)[number];

/** The atoms of one residue share one such object, which is never changed once it is read. */
export interface Residue {
	/** The author's, as are the number and the insertion code. It may be empty. */
	chain: string;
	number: number;
	insertion: string;
	name: string;
	/** A PDB file's segment, or mmCIF's label_asym_id. It may be empty. */
	segment: string;
	/** A modified residue or a cap counts with its polymer, and a free amino acid is `other`. */
	kind: (typeof RESIDUE_KINDS)[number];
	/** Of an amino acid: the file's in a structure, and in a molecule computed where the file has none. */
	secondary?: SecondaryStructure;
	/** Equal along one helix or strand, so that two that meet end to end can be told apart. */
	stretch?: number;
	/** In an assembly or a supercell: which copy of the file's residue it is, from 0. */
	copy?: number;
}

/** A biological assembly, as the file prescribes it. */
export interface Assembly {
	id: string;
	/** Such as "tetrameric"; it may be empty. */
	description: string;
	/** The field of a residue that `chains` are values of. */
	chainField: 'chain' | 'segment';
	/** A copy of the chains for each choice of one Cartesian operator from each factor. The last factor acts first. */
	parts: { chains: string[]; factors: Operator[][] }[];
}

/** The double and triple bonds of one kind of residue, by the names of their atoms. Its other bonds are single. */
export interface ResidueTemplate {
	name: string;
	multipleBonds: { a: string; b: string; order: number }[];
}

export const isPolymer = ({ kind }: Residue): boolean => kind === 'amino acid' || kind === 'nucleotide';

/** A shorter peptide is compared as a small molecule is, by all its atoms. */
const FEWEST_RESIDUES = 16;

export const isMacromolecule = ({ residues }: { residues?: readonly Residue[] }): boolean =>
	[...new Set(residues)].filter(isPolymer).length >= FEWEST_RESIDUES;

/** The atoms of each residue, in the file's order. */
export function atomsByResidue({ residues = [] }: { residues?: readonly Residue[] }): Map<Residue, number[]> {
	const groups = new Map<Residue, number[]>();
	let atoms: number[] = [];
	residues.forEach((residue, atom) => {
		if (residue !== residues[atom - 1]) groups.set(residue, (atoms = groups.get(residue) ?? []));
		atoms.push(atom);
	});
	return groups;
}

/** Of an amino acid's atoms but Cα, which a side chain has too. */
export const isMainChainName = (name: string): boolean =>
	/^(?:[NCO]|OXT|O[TC][12]|H|HN|H[123]|HT[123])$/.test(name);

/** `Arg132`, `dG12` or `HEM142`. */
export function residueName({ name, kind, number, insertion }: Residue): string {
	const word =
		kind === 'amino acid'
			? name[0] + name.slice(1).toLowerCase()
			: kind === 'nucleotide'
				? name.replace(/^D(?=[ACGTU]$)/, 'd')
				: name;
	return `${word}${/\d$/.test(word) ? ' ' : ''}${number}${insertion}`;
}
