// The figure of a refined molecular crystal: each molecule once, as ellipsoids, with the names of its heteroatoms.
import { translationsOf } from '../../../model/cell';
import { displacementOf, isIsotropic } from '../../../model/displacement';
import { CARBON, HYDROGEN, isMetal, symbolOf } from '../../../model/elements';
import type { Molecule } from '../../../model/structure';
import { FLUORINE } from '../../../perception/element-facts';
import { groupCopies } from '../../../representations/crystal/distinct-molecules';
import type { Rule } from '../rule';
import { solidOf } from './solid';

/** More names than this would bury the molecule. */
const MOST_NAMED = 36;

/** Ice and a frozen noble gas have no molecule worth a figure of its own. */
function isRefinedMolecular(molecule: Molecule): boolean {
	const { elements, bonds, displacements, isBiomolecule, surface } = molecule;
	if (!displacements || isBiomolecule || surface || !translationsOf(molecule)) return false;
	return bonds.some(({ a, b }) => elements[a] !== HYDROGEN && elements[b] !== HYDROGEN) && !solidOf(molecule);
}

const uniqueMolecules: Rule<Molecule> = {
	yieldsTo: ['pack', 'cell', 'supercell', 'axis', 'pore'],
	benefit: 'draw each molecule once',
	choose: (molecule) => (isRefinedMolecular(molecule) ? { pack: 'unique' } : undefined)
};

const ellipsoids: Rule<Molecule> = {
	yieldsTo: ['ellipsoids', 'atomScale', 'skeletalStyle'],
	benefit: 'show displacement ellipsoids',
	choose(molecule) {
		const isAnisotropic = (_: number, atom: number): boolean => {
			const u = displacementOf(molecule, atom);
			return u !== undefined && !isIsotropic(u);
		};
		return isRefinedMolecular(molecule) && molecule.elements.some(isAnisotropic)
			? { ellipsoids: 50 }
			: undefined;
	}
};

/** A hydrocarbon has only its carbons to name. Where room is short, the fluorines go without, and then all but the metals. */
const heteroatomNames: Rule<Molecule> = {
	yieldsTo: ['siteLabels', 'idx', 'skeletalStyle', 'grow'],
	choose(molecule, { pack }) {
		if (pack !== 'unique' || !molecule.labels || !isRefinedMolecular(molecule)) return undefined;
		const heavy = groupCopies(molecule)
			.flatMap(([first]) => first.atoms.map((atom) => molecule.elements[atom]))
			.filter((element) => element !== HYDROGEN);
		const hetero = heavy.filter((element) => element !== CARBON);
		const inner = hetero.filter((element) => element !== FLUORINE);
		const counts = hetero.length
			? {
					'het,M': hetero.length,
					[[...new Set(inner)].map(symbolOf).join()]: inner.length,
					M: hetero.filter(isMetal).length
				}
			: { auto: heavy.length };
		const [siteLabels] = Object.entries(counts).find(([, count]) => count && count <= MOST_NAMED) ?? [];
		return siteLabels ? { siteLabels } : undefined;
	}
};

export const ELLIPSOID_PLOT_RULES: readonly Rule<Molecule>[] = [uniqueMolecules, ellipsoids, heteroatomNames];
