// Names such as Arg132. Each is a request like those of `-l`, so it is moved and reworded as they are.
import { HYDROGEN, isMetal, symbolOf } from '../../model/elements';
import { atomsByResidue, isPolymer, residueName, type Residue } from '../../model/polymers/residues';
import type { LabelRequest } from '../../options/label-spec';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';

/** The first of these that a residue shows carries its name: at the root of a side chain or of a base, where there is most room. */
const CARRIERS = ['CB', 'CA', 'N9', 'N1'];

function carrierOf(
	atoms: readonly number[],
	{ molecule: { labels = [], elements } }: Selection
): number | undefined {
	for (const name of CARRIERS) for (const atom of atoms) if (labels[atom] === name) return atom;
	return atoms.find((atom) => elements[atom] !== HYDROGEN);
}

function chosenResidues(selector: string, selection: Selection): [Residue, number[]][] {
	const { residues } = selection.molecule;
	if (!residues) return selection.fail('residueLabels', 'this file names no residues');
	const chosen = new Set(selection.atoms('residueLabels', selector).map((atom) => residues[atom]));
	return [...atomsByResidue(selection.molecule)].filter(([residue]) => chosen.has(residue));
}

/** A residue that is asked for by a selector is drawn, so that its name has something to stand by. */
export const labelledAtoms = (selector: string, selection: Selection): number[] =>
	selector === 'none' || selector === 'auto' || selection.molecule.residues === undefined
		? []
		: chosenResidues(selector, selection).flatMap(([, atoms]) => carrierOf(atoms, selection) ?? []);

/** A residue that has a text among the `given` requests keeps that one. */
export function residueRequests(
	selector: string,
	given: readonly LabelRequest[],
	{ molecule: { elements, residues = [] }, selection, sites }: DrawnStructure
): LabelRequest[] {
	const isIon = (atoms: readonly number[]): boolean => atoms.length === 1 && isMetal(elements[atoms[0]]);
	const named = chosenResidues(selector === 'auto' ? 'all' : selector, selection).flatMap(
		([residue, atoms]) => {
			const atom = carrierOf(
				atoms.filter((own) => sites[own]),
				selection
			);
			const isWanted = selector !== 'auto' || isPolymer(residue) || isIon(atoms);
			return atom !== undefined && isWanted ? { residue, atom, isIon: isIon(atoms) } : [];
		}
	);
	const taken = new Set(given.flatMap(({ atoms }) => (atoms.length === 1 ? residues[atoms[0]] : [])));
	const chainOf = ({ chain, copy }: Residue): string => (copy ? `${chain}${copy + 1}` : chain);
	const chainsOf = (kind: Residue['kind']): Set<string> =>
		new Set(named.flatMap(({ residue }) => (residue.kind === kind ? chainOf(residue) : [])));
	const ambiguous = (['amino acid', 'nucleotide'] as const).filter((kind) => chainsOf(kind).size > 1);
	return named.flatMap(({ residue, atom, isIon }): LabelRequest | [] => {
		if (taken.has(residue)) return [];
		const chain = ambiguous.some((kind) => kind === residue.kind) && chainOf(residue);
		const text = isIon ? symbolOf(elements[atom]) : residueName(residue) + (chain ? `^{${chain}}` : '');
		return { atoms: [atom], content: { text }, isExpanded: true };
	});
}
