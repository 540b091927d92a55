// The molecules of a structure that symmetry does not relate, and which of them are solvent or counter-ions.
import { Graph } from '../../math/graph';
import { CARBON, HYDROGEN, NITROGEN, OXYGEN } from '../../model/elements';
import { quote } from '../../model/errors';
import { hillCounts, hillFormula } from '../../model/formula';
import { groupBy } from '../../model/group-by';
import { atomsCalled, referenceOf } from '../../model/selector';
import type { Molecule } from '../../model/structure';
import type { Selection } from '../selection';
import { fragmentsOf, type Fragment } from './lattice';
import { COUNTER_ION_FORMULAS, SOLVENT_FORMULAS } from './solvents';

export interface DistinctMolecule {
	/** Of all its copies, ascending. */
	atoms: number[];
	/** Of one copy; for a network, the simplest ratio. */
	formula: string;
	isNetwork: boolean;
	/** As `--omit` names it. */
	role: 'compound' | 'solvent' | 'ions';
}

/** Of atoms other than hydrogen: the most that is left of a solvent molecule which was modelled only in part. */
const LARGEST_REMNANT = 8;

const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : a);

function simplestRatio(elements: Uint8Array): string {
	const counts = hillCounts(elements);
	const divisor = counts.map(([, count]) => count).reduce(commonDivisor);
	return counts.map(([symbol, count]) => (count > divisor ? symbol + count / divisor : symbol)).join('');
}

/** Fragments are copies if they are made of the same sites; in a file without sites, of atoms bonded alike. */
export function groupCopies({ elements, bonds, siteIndices }: Molecule): Fragment[][] {
	const graph = new Graph(elements.length, bonds);
	const { parts } = fragmentsOf(graph);
	const makeUp = ({ atoms }: Fragment): string =>
		atoms
			.map(
				(atom) =>
					`${elements[atom]}:${graph
						.neighbors(atom)
						.map((other) => elements[other])
						.sort()}`
			)
			.sort()
			.join(' ');
	if (!siteIndices) return [...groupBy(parts, makeUp).values()];
	const siteBonds = bonds.map(({ a, b }) => ({ a: siteIndices[a], b: siteIndices[b] }));
	const firstSites: number[] = [];
	new Graph(1 + siteIndices.reduce((most, site) => Math.max(most, site), 0), siteBonds).forEachComponent(
		(sites) => sites.forEach((site) => (firstSites[site] = sites[0]))
	);
	return [...groupBy(parts, ({ atoms }) => firstSites[siteIndices[atoms[0]]]).values()];
}

/** The compound comes first, then the others by size. */
export function distinctMolecules(molecule: Molecule): DistinctMolecule[] {
	const { elements, occupancies, minorRanks, formalCharges } = molecule;
	const isRemnant = (atom: number): boolean =>
		(occupancies?.[atom] ?? 1) < 0.99 && [CARBON, NITROGEN, OXYGEN].includes(elements[atom]);
	const found = groupCopies(molecule)
		.map((copies) => {
			const largest = copies.reduce((best, copy) => (copy.atoms.length > best.atoms.length ? copy : best));
			const major = largest.atoms.filter((atom) => !minorRanks?.[atom]);
			const counted = major.length ? major : largest.atoms;
			const heavy = counted.filter((atom) => elements[atom] !== HYDROGEN);
			const { isNetwork } = largest;
			const formula = (isNetwork ? simplestRatio : hillFormula)(
				Uint8Array.from(counted, (atom) => elements[atom])
			);
			const isSolvent =
				SOLVENT_FORMULAS.has(formula) ||
				(heavy.length <= LARGEST_REMNANT && heavy.every(isRemnant) && !COUNTER_ION_FORMULAS.has(formula));
			return {
				atoms: copies.flatMap(({ atoms }) => atoms).sort((a, b) => a - b),
				formula,
				isNetwork,
				size: isNetwork ? elements.length + heavy.length : heavy.length,
				isSolvent,
				isUsualIon: counted.length === 1 || COUNTER_ION_FORMULAS.has(formula),
				isCharged: counted.reduce((sum, atom) => sum + formalCharges[atom], 0) !== 0
			};
		})
		.sort((a, b) => b.size - a.size);
	const compound =
		found.find(({ isNetwork, isSolvent, isUsualIon }) => isNetwork || !(isSolvent || isUsualIon)) ??
		found.find(({ isSolvent }) => !isSolvent) ??
		found[0];
	return [compound, ...found.filter((other) => other !== compound)].map(
		({ atoms, formula, isNetwork, size, isSolvent, isUsualIon, isCharged }) => {
			// A second molecule of the compound may lack a hydrogen, and so seem charged.
			const isLikeCompound =
				isNetwork || formula === compound.formula || (size === compound.size && !isUsualIon && !isSolvent);
			const role = isLikeCompound
				? 'compound'
				: isSolvent
					? 'solvent'
					: isUsualIon || isCharged
						? 'ions'
						: 'compound';
			return { atoms, formula, isNetwork, role };
		}
	);
}

/** The molecules that one word of `--omit` names: by their role, their formula, or one of their atoms. */
export function moleculesNamed(
	word: string,
	all: readonly DistinctMolecule[],
	selection: Selection
): DistinctMolecule[] {
	const named = all.filter(({ role, formula }) => role === word || formula === word);
	if (word === 'solvent' || word === 'ions' || named.length) return named;
	if (
		!/^\d+$/.test(word) &&
		!atomsCalled(word, selection.molecule.elements, selection.molecule.labels).length
	)
		selection.fail(
			'omit',
			`${quote(word)} is no atom, and none of ${[...new Set(all.map(({ formula }) => formula))].slice(0, 12).join(', ')}`
		);
	const atom = selection.atom('omit', referenceOf(word));
	return all.filter(({ atoms }) => atoms.includes(atom));
}

/** The file's atoms that `--omit` leaves out. */
export function omittedAtoms(words: readonly string[], selection: Selection): Set<number> {
	if (!words.length) return new Set();
	const all = distinctMolecules(selection.molecule);
	const omitted = new Set(
		words.flatMap((word) => {
			const named = moleculesNamed(word, all, selection);
			if (!named.length)
				selection.warn('omit', `no molecule was recognised as ${word === 'ions' ? 'a counter-ion' : word}.`);
			return named;
		})
	);
	if (omitted.size === all.length) selection.fail('omit', 'no atom is left to draw');
	return new Set([...omitted].flatMap(({ atoms }) => atoms));
}
