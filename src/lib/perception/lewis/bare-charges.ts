import { CARBON, NITROGEN, OXYGEN } from '../../model/elements';
import { POLAR_HYDROGENS } from '../hydrogens';
import type { Skeleton } from '../skeleton';

/**
 * Where hydrogens are missing, an end atom with a spare valence is taken to hold one. It is an anion only beside
 * a cationic nitrogen (nitro, N-oxide, azide), or in an acid group when the file does give polar hydrogens.
 */
export function chargeBareAnions(skeleton: Skeleton, coverage: Uint8Array, charges: Int8Array): void {
	const { elements } = skeleton;
	const isEndOxygen = (atom: number): boolean => elements[atom] === OXYGEN && skeleton.degree(atom) === 1;
	for (let atom = 0; atom < skeleton.size; atom++) {
		if (!coverage[atom] || skeleton.degree(atom) !== 1) continue;
		const [link] = skeleton.links(atom);
		const [center, { order }] = [skeleton.target(link), skeleton.edge(link)];
		const isOxide = elements[atom] === OXYGEN && order === 1;
		if (
			!isOxide &&
			!(elements[atom] === NITROGEN && order === 2) &&
			!(elements[atom] === CARBON && order === 3)
		)
			continue;
		const isAcid =
			isOxide &&
			coverage[atom] === POLAR_HYDROGENS &&
			skeleton.neighbors(center).filter(isEndOxygen).length > 1;
		if (isAcid || (elements[center] === NITROGEN && charges[center] === 1)) charges[atom] = -1;
	}
}
