import { CARBON, HYDROGEN } from '../../model/elements';
import { quote } from '../../model/errors';
import { ligandsOf, namedLigands, type Ligand } from '../../model/polymers/ligands';
import { atomsByResidue, isPolymer, type Residue } from '../../model/polymers/residues';
import type { Molecule } from '../../model/structure';
import type { Selection } from '../selection';
import { LIGAND_NAME } from './options';

/** By their wwPDB codes. They come with the protein, so another ligand is more likely what the file is about. */
const COFACTORS = new Set(
	'HEM HEC HEA FMN FAD NAD NAI NAP NDP PLP SAM SAH COA TPP CLA BCL SF4 FES'.split(' ')
);
const GLYCANS = new Set('NAG NDG MAN BMA FUC GAL SIA'.split(' '));
const FEWEST_HEAVY_ATOMS = 8;
const MOST_LISTED = 12;
/** Of heavy atoms. More is a chain, and no ligand. */
const LARGEST_LIGAND = 400;

function principalOf(ligands: readonly Ligand[], { elements }: Molecule): Ligand {
	const ranked = ligands.map((ligand) => {
		const size = ligand.atoms.filter((atom) => elements[atom] !== HYDROGEN).length;
		const isOrganic = ligand.atoms.some((atom) => elements[atom] === CARBON);
		const isSubstrate = isOrganic && size >= FEWEST_HEAVY_ATOMS && !COFACTORS.has(ligand.name);
		const rank = GLYCANS.has(ligand.name) ? 0 : isSubstrate ? 2 : 1;
		return { ligand, rank, size, element: elements[ligand.atoms[0]] };
	});
	// Of lone ions, the heavier is more often the catalytic one.
	return ranked.sort((a, b) => b.rank - a.rank || b.size - a.size || b.element - a.element)[0].ligand;
}

function listOf(molecule: Molecule): string {
	const names = namedLigands(molecule).map(({ label }) => label);
	const rest = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
	return names.length
		? `its ligands are ${names.slice(0, MOST_LISTED).join(', ')}${rest}`
		: 'it has no ligand';
}

function isCalled({ name, chain, number, insertion }: Residue, [wanted, ...place]: string[]): boolean {
	const own = `${number}${insertion}`;
	if (name.toUpperCase() !== wanted.toUpperCase()) return false;
	return place.length > 1
		? place[0] === chain && place[1] === own
		: place.every((word) => [chain, own, chain + own].includes(word));
}

function atomsCalled(text: string, selection: Selection): number[] {
	const { molecule } = selection;
	const ligands = ligandsOf(molecule);
	if (text === 'auto')
		return ligands.length
			? principalOf(ligands, molecule).atoms
			: selection.fail('pocket', 'this file has no ligand; to show residues, name them, as in "resi 57+102"');
	if (!LIGAND_NAME.test(text)) return selection.atoms('pocket', text, true);
	// Salt and buffer are no ligands, but may be asked for.
	const found = [...atomsByResidue(molecule)]
		.filter(([residue]) => !residue.copy && isCalled(residue, text.split(' ')))
		.sort(([a], [b]) => Number(isPolymer(a)) - Number(isPolymer(b)));
	if (!found.length) return [];
	const [[residue, atoms]] = found;
	const { name, chain, number, insertion } = residue;
	if (found.length > 1)
		selection.warn(
			'pocket',
			`the file has ${found.length} of ${name}; this is ${quote([name, chain, number + insertion].filter(Boolean).join(' '))}.`
		);
	return ligands.find(({ residues }) => residues.includes(residue))?.atoms ?? atoms;
}

/** The atoms that `--pocket` names. */
export function chosenLigand(text: string, selection: Selection): number[] {
	const { molecule } = selection;
	if (!molecule.residues?.some(isPolymer))
		selection.fail('pocket', 'this file has no protein or nucleic acid with named residues');
	const atoms = atomsCalled(text, selection);
	const size = atoms.filter((atom) => molecule.elements[atom] !== HYDROGEN).length;
	if (!size) selection.fail('pocket', `this file has no ${quote(text)}; ${listOf(molecule)}`);
	if (size > LARGEST_LIGAND)
		selection.fail(
			'pocket',
			`${quote(text)} has ${size} heavy atoms, and a ligand may have ${LARGEST_LIGAND}`
		);
	return atoms;
}
