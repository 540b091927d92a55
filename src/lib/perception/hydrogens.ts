import { CARBON, HYDROGEN, NITROGEN, OXYGEN } from '../model/elements';
import { apparentOrder } from './bond-lengths';
import { UNKNOWN_ORDER } from './connectivity/candidates';
import { PYRAMIDAL, type Skeleton } from './skeleton';

export const POLAR_HYDROGENS = 1;
export const NO_HYDROGENS = 2;

const COS_145 = -0.82;

/** Whether a carbon's stated orders or its shape leave room for a hydrogen that is not there. */
function looksBare(skeleton: Skeleton, atom: number): boolean {
	const degree = skeleton.degree(atom);
	if (degree >= 4 || skeleton.metalBonds[atom]) return false;
	const links = skeleton.links(atom);
	const bonds = links.map((link) => skeleton.edge(link));
	if (bonds.every(({ order, aromatic }) => aromatic || order !== UNKNOWN_ORDER)) {
		return bonds.reduce((sum, { order, aromatic }) => sum + (aromatic ? 1.5 : order), 0) < 4;
	}
	if (degree === 3 && skeleton.pyramidality(atom) < PYRAMIDAL) return false;
	const highest = Math.max(...links.map((link) => apparentOrder(skeleton, link)));
	if (degree === 3) return highest < 1.35;
	return highest < 2.45 && (degree === 1 || skeleton.bendCosine(atom) > COS_145);
}

/** An end N or O on a long bond is NH₂ or OH. This is all that gives away urea or oxalic acid. */
function isBareEnd(skeleton: Skeleton, atom: number): boolean {
	const { elements } = skeleton;
	if (skeleton.degree(atom) !== 1 || skeleton.metalBonds[atom]) return false;
	const [link] = skeleton.links(atom);
	const center = elements[skeleton.target(link)];
	if ((center !== CARBON && center !== NITROGEN) || skeleton.edge(link).order > 1) return false;
	const limit = elements[atom] === NITROGEN ? 1.9 : elements[atom] === OXYGEN ? 1.4 : 0;
	return apparentOrder(skeleton, link) < limit;
}

/**
 * For each atom, how complete its fragment's hydrogens are. Having none proves nothing (C₆₀, CO₂), so the
 * evidence is carbon that visibly lacks them.
 */
export function hydrogenCoverage(skeleton: Skeleton, statedCharges?: Int8Array): Uint8Array {
	const { elements } = skeleton;
	const coverage = new Uint8Array(elements.length);
	const withoutHydrogen: number[][] = [];
	let anyBare = false;
	skeleton.forEachComponent((fragment) => {
		let [hydrogens, onCarbon, carbons, bare] = [0, 0, 0, 0];
		for (const atom of fragment) {
			if (elements[atom] === HYDROGEN) {
				hydrogens++;
				if (elements[skeleton.neighbors(atom)[0]] === CARBON) onCarbon++;
			} else if (elements[atom] === CARBON) {
				carbons++;
				if (!statedCharges?.[atom] && looksBare(skeleton, atom)) bare++;
			}
		}
		const [first] = fragment;
		const isLoneAtom =
			fragment.length === 1 && elements.length > 1 && !skeleton.metalBonds[first] && !statedCharges?.[first];
		const isBareSolvent = isLoneAtom && (elements[first] === OXYGEN || elements[first] === NITROGEN);

		const hasBareEnd =
			!hydrogens && fragment.some((atom) => !statedCharges?.[atom] && isBareEnd(skeleton, atom));
		// One or two bare carbons among hydrogenated ones are a carbene or a radical.
		if (isBareSolvent || hasBareEnd || (onCarbon ? bare >= 3 && bare > 0.15 * carbons : bare > 0)) {
			anyBare = true;
			for (const atom of fragment) coverage[atom] = hydrogens ? POLAR_HYDROGENS : NO_HYDROGENS;
		} else if (!hydrogens && !(carbons && fragment.length === 2)) {
			withoutHydrogen.push(fragment);
		}
	});
	// Beside a protein without hydrogens, a phosphate may have lost some too; CO and CN⁻ have not.
	if (anyBare)
		for (const fragment of withoutHydrogen) for (const atom of fragment) coverage[atom] = NO_HYDROGENS;
	return coverage;
}
