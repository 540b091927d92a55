// What can be done to picked residues, each of which is picked as its trace atom. Each edit gives the settings that it changes.
import { atomsByResidue, residueName, type Residue } from '../model/polymers/residues';
import { selectAtoms, selectorOf } from '../model/selector';
import { residuesSelector } from '../model/selector/residues-selector';
import type { LabelRequest } from '../options/label-spec';
import type { Subject } from '../representations/structure/subject';
import type { Choices } from '../settings/table';
import type { Picked } from './atom-edits';
import { relabel } from './label-edits';

const residuesOf = ({ molecule: { residues } }: Subject, atoms: readonly number[]): Set<Residue> =>
	new Set(atoms.flatMap((atom) => residues?.[atom] ?? []));

/** `Arg132, chain A`, `Arg132–Tyr134, chain A`, or `5 residues`. */
export function nameOfResidues(subject: Subject, atoms: readonly number[]): string | undefined {
	const all = [
		...residuesOf(
			subject,
			atoms.toSorted((a, b) => a - b)
		)
	];
	if (!all.length) return undefined;
	const [first, last] = [all[0], all[all.length - 1]];
	const isRange = first.chain === last.chain && last.number - first.number === all.length - 1;
	if (!isRange) return `${all.length} residues`;
	const names = [...new Set([first, last])].map(residueName).join('–');
	return first.chain ? `${names}, chain ${first.chain}` : names;
}

const askedAtoms = ({ subject, settings: { showAtoms } }: Picked): number[] =>
	showAtoms ? selectAtoms(showAtoms, subject.molecule) : [];

export function hasSideChains(picked: Picked): boolean {
	const asked = residuesOf(picked.subject, askedAtoms(picked));
	return [...residuesOf(picked.subject, picked.atoms)].every((residue) => asked.has(residue));
}

export function toggleSideChains(picked: Picked): Choices {
	const { subject, settings } = picked;
	const { molecule } = subject;
	const own = residuesOf(subject, picked.atoms);
	if (!hasSideChains(picked))
		return { showAtoms: [settings.showAtoms, residuesSelector(own, molecule)].filter(Boolean).join() };
	const gone = new Set(
		[...atomsByResidue(molecule)].flatMap(([residue, atoms]) => (own.has(residue) ? atoms : []))
	);
	return { showAtoms: selectorOf(askedAtoms(picked).filter((atom) => !gone.has(atom))) };
}

/** The texts on single atoms of these residues. */
function textsOn({ subject, atoms }: Picked): LabelRequest[] {
	const own = residuesOf(subject, atoms);
	return subject.requests.filter(
		(request) =>
			request.atoms.length === 1 && [...residuesOf(subject, request.atoms)].some((one) => own.has(one))
	);
}

export const hasResidueLabels = (picked: Picked): boolean =>
	residuesOf(
		picked.subject,
		textsOn(picked).flatMap(({ atoms }) => atoms)
	).size === residuesOf(picked.subject, picked.atoms).size;

export function toggleResidueLabels(picked: Picked): Choices {
	if (hasResidueLabels(picked)) return relabel(picked, textsOn(picked), []);
	const { subject, settings, atoms } = picked;
	if (settings.residueLabels === 'auto') return hasSideChains(picked) ? {} : toggleSideChains(picked);
	const added = residuesSelector(residuesOf(subject, atoms), subject.molecule);
	return { residueLabels: settings.residueLabels === 'none' ? added : `${settings.residueLabels},${added}` };
}
