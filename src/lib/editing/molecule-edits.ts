// Hiding and showing the whole molecules of a crystal.
import { atomsCalled, isAtomName } from '../model/selector';
import type { Molecule } from '../model/structure';
import { moleculesNamed, type DistinctMolecule } from '../representations/crystal/distinct-molecules';
import { Selection } from '../representations/selection';
import type { Choices } from '../settings/table';

/** Those of `all` that `--omit` leaves out. */
export function omittedMolecules(
	molecule: Molecule,
	all: readonly DistinctMolecule[],
	omit: readonly string[]
): DistinctMolecule[] {
	const named = new Set(omit.flatMap((word) => moleculesNamed(word, all, new Selection(molecule, {}))));
	return all.filter((one) => named.has(one));
}

/** The setting that leaves out just these, in the plainest words: a role, else a formula, else an atom. */
export function omitting(
	{ elements, labels }: Molecule,
	all: readonly DistinctMolecule[],
	hidden: readonly DistinctMolecule[]
): Choices {
	const words = hidden.map(({ role, formula, atoms: [first] }) => {
		const allHidden = (isAlike: (other: DistinctMolecule) => boolean): boolean =>
			all.filter(isAlike).every((other) => hidden.includes(other));
		if (role !== 'compound' && allHidden((other) => other.role === role)) return role;
		if (allHidden((other) => other.formula === formula)) return formula;
		const label = labels?.[first] ?? '';
		const isClear =
			isAtomName(label) &&
			atomsCalled(label, elements, labels)[0] === first &&
			!all.some((other) => other.formula === label);
		return isClear ? label : String(first + 1);
	});
	return { omit: [...new Set(words)] };
}
