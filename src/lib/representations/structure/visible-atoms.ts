import { CARBON, HYDROGEN } from '../../model/elements';
import type { Molecule } from '../../model/structure';
import type { StructureSettings } from '../../options/groups/structure';
import type { Selection } from '../selection';
import { neighbourLists, type Links } from './links';

/** The atoms that `only` and `exclude` leave. A hydrogen goes with its atom, unless it is asked for by itself. */
export function keptAtoms({ only, exclude }: StructureSettings, selection: Selection): number[] {
	const { elements, bonds } = selection.molecule;
	if (!only && !exclude) return [...elements.keys()];
	const kept = new Set(only ? selection.atoms('only', only) : elements.keys());
	for (const atom of selection.atoms('exclude', exclude)) kept.delete(atom);
	const neighbours = neighbourLists(elements.length, bonds);
	const isOrphan = (atom: number): boolean =>
		elements[atom] === HYDROGEN &&
		neighbours[atom].length > 0 &&
		!neighbours[atom].some((other) => kept.has(other));
	const atoms = [...kept].filter((atom) => only || !isOrphan(atom));
	return atoms.length ? atoms : selection.fail(only ? 'only' : 'exclude', 'no atom is left to draw');
}

/** Hydrogens whose one bond is an ordinary one to carbon. Methane keeps its own, or only a ball would be left. */
function hydrogensOnCarbon({ elements, bonds }: Molecule, { tsBonds }: Links): number[] {
	const whole = neighbourLists(
		elements.length,
		bonds.filter(({ order }) => order >= 1)
	);
	const all = neighbourLists(elements.length, [
		...bonds,
		...tsBonds.filter((pair) => Math.max(...pair) < elements.length).map(([a, b]) => ({ a, b }))
	]);
	return [...elements.keys()].filter((atom) => {
		const [carbon] = whole[atom];
		const isOnCarbon = elements[atom] === HYDROGEN && all[atom].length === 1 && elements[carbon] === CARBON;
		return isOnCarbon && all[carbon].some((other) => elements[other] !== HYDROGEN);
	});
}

/** Of the `kept` atoms, those that `hy` leaves. Hydrogens that are `needed` by a line or a label stay, unless it says none.
 * An image goes by its source in the `file`, since a cell face may part it from its carbon. */
export function visibleAtoms(
	kept: number[],
	needed: ReadonlySet<number>,
	hy: string,
	links: Links,
	selection: Selection,
	file: Molecule,
	sourceOf: (atom: number) => number
): number[] {
	const { elements } = selection.molecule;
	if (hy === 'none') return kept.filter((atom) => elements[atom] !== HYDROGEN);
	const hidden = new Set(hydrogensOnCarbon(file, links));
	const asked = hy === 'auto' ? [] : selection.atoms('hy', hy);
	if (asked.length && hy !== 'all' && !asked.some((atom) => elements[atom] === HYDROGEN))
		selection.warn('hy', `there is no hydrogen among ${hy}.`);
	for (const atom of asked) hidden.delete(atom);
	return kept.filter((atom) => needed.has(atom) || !hidden.has(sourceOf(atom)));
}
