import type { AtomTable } from '../atom-table';
import { isMetal } from '../elements';
import { groupBy } from '../group-by';
import { atomsByResidue, isPolymer, type Residue } from './residues';
import type { Bond } from '../structure';

/** A molecule or an ion that is bound to a protein or a nucleic acid. */
export interface Ligand {
	/** That of its first residue. */
	name: string;
	/** Several, if they are bonded together, as the sugars of a glycan are. */
	residues: Residue[];
	atoms: number[];
}

/** By their wwPDB codes, and the force fields' names: what comes with the buffer, the crystal or the simulation. */
const BYSTANDERS = new Set(
	[
		// Ions
		'NA K LI RB CS CL BR IOD F NH4 NA+ K+ CL- SOD POT CLA SO4 SUL PO4 NO3 SCN ACT ACY FMT CAC',
		// Solvents and cryoprotectants
		'GOL EDO PEG PGE PG4 1PE P6G 2PE PE4 PG0 MPD MRD DMS DMF EOH MOH IPA BU3 PGO BME DTT',
		// Buffers
		'TRS EPE MES MPO BCN BTB B3P NHE CXS IMD',
		// Detergents and lipids
		'BOG LDA DDQ LMT C8E OLA OLB OLC POPC POPE POPG POPS DPPC DOPC DMPC CHL1 UNX'
	].flatMap((names) => names.split(' '))
);

export const isLigand = ({ kind, name }: Residue): boolean => kind === 'other' && !BYSTANDERS.has(name);
export const isAdditive = ({ kind, name }: Residue): boolean => kind === 'other' && BYSTANDERS.has(name);

/** In the file's order, without water, salt, buffer and the like. A structure with no polymer has none. */
export function ligandsOf(molecule: AtomTable & { bonds: readonly Bond[] }): Ligand[] {
	const { residues } = molecule;
	if (!residues?.some(isPolymer)) return [];
	const groups = new Map([...atomsByResidue(molecule)].filter(([residue]) => isLigand(residue)));
	// A lone ion is a ligand of its own, whatever it binds.
	const isMolecule = (residue: Residue): boolean => (groups.get(residue)?.length ?? 0) > 1;
	const partners = new Map([...groups.keys()].map((residue): [Residue, Residue[]] => [residue, []]));
	for (const { a, b, image } of molecule.bonds) {
		const [first, second] = [residues[a], residues[b]];
		if (first === second || image || !isMolecule(first) || !isMolecule(second)) continue;
		if (isMetal(molecule.elements[a]) || isMetal(molecule.elements[b])) continue;
		partners.get(first)?.push(second);
		partners.get(second)?.push(first);
	}
	const taken = new Set<Residue>();
	return [...groups.keys()].flatMap((first) => {
		if (taken.has(first)) return [];
		const joined = new Set([first]);
		for (const residue of joined) {
			taken.add(residue);
			for (const partner of partners.get(residue) ?? []) joined.add(partner);
		}
		const atoms = [...joined].flatMap((residue) => groups.get(residue) ?? []).sort((a, b) => a - b);
		return { name: first.name, residues: [...joined], atoms };
	});
}

/** Each with the fewest words that tell it from the others, as `--pocket` takes them: `REA`, `HEM B` or `CA A 319`. */
export function namedLigands(molecule: Parameters<typeof ligandsOf>[0]): (Ligand & { label: string })[] {
	const namesakes = groupBy(
		[...new Set(molecule.residues)].filter(({ copy, kind }) => !copy && kind === 'other'),
		({ name }) => name
	);
	return ligandsOf(molecule).flatMap((ligand) => {
		const [{ name, chain, number, insertion, copy }] = ligand.residues;
		const all = namesakes.get(name) ?? [];
		const isAloneInChain = chain && all.filter((other) => other.chain === chain).length === 1;
		const place = all.length === 1 ? [] : isAloneInChain ? [chain] : [chain, number + insertion];
		return copy ? [] : { ...ligand, label: [name, ...place].filter(Boolean).join(' ') };
	});
}
