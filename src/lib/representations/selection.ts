import { distance, pointAt } from '../math/vec3';
import { plural, quote } from '../model/errors';
import type { AtomPair } from '../model/findings';
import { atomsCalled, noSuchName, selectAtoms, type AtomReference } from '../model/selector';
import { isSymmetryCopy } from '../model/site-names';
import type { Molecule } from '../model/structure';
import { parsePair } from '../options/list-types';
import { asSetting, flagOfKey, SettingError, type OptionTable } from '../options/option';

/** What is known of how an atom of a crystal is drawn. */
type Presence = readonly { isGhost: boolean; isOmitted?: boolean }[];

/** Compared entry by entry. */
function least<Item>(items: readonly Item[], costsOf: (item: Item) => number[]): Item {
	const costed = items.map((item) => ({ item, costs: costsOf(item) }));
	return costed.reduce((best, next) =>
		(next.costs.map((cost, k) => cost - best.costs[k]).find(Boolean) ?? 0) < 0 ? next : best
	).item;
}

/**
 * One atom of each list, as a chain. It is bonded if it can be, and else as short as it can be; of equal chains, it is
 * the one with the fewest ghosts and symmetry copies.
 */
export function bestChain(molecule: Molecule, candidates: readonly number[][], copies: Presence): number[] {
	if (candidates.every(({ length }) => length === 1)) return candidates.flat();
	const { positions, bonds, elements } = molecule;
	const keyOf = (a: number, b: number): number => Math.min(a, b) * elements.length + Math.max(a, b);
	const bonded = new Set(bonds.flatMap(({ a, b, image }) => (image ? [] : keyOf(a, b))));
	const gap = (a: number, b: number): number =>
		bonded.has(keyOf(a, b)) ? 0 : Math.round(100 * distance(pointAt(positions, a), pointAt(positions, b)));
	let chains = candidates[0].map((atom) => [atom]);
	for (const atoms of candidates.slice(1))
		chains = chains.flatMap((chain) => {
			const free = atoms.filter((atom) => !chain.includes(atom));
			const gaps = free.map((atom) => gap(chain[chain.length - 1], atom));
			const shortest = gaps.reduce((a, b) => Math.min(a, b), Infinity);
			return free.filter((_, k) => gaps[k] === shortest).map((atom) => [...chain, atom]);
		});
	if (!chains.length) return [];
	return least(chains, (chain) => [
		chain.slice(1).reduce((sum, atom, k) => sum + gap(chain[k], atom), 0),
		chain.filter((atom) => copies[atom]?.isGhost).length,
		chain.filter((atom) => isSymmetryCopy(molecule, atom)).length
	]);
}

/** Turns what the settings say of atoms into indices, and collects what the user should know of it. */
export class Selection {
	readonly warnings: string[] = [];

	/** `options` give the flags that its messages name. Of a crystal's `copies`, names mean those that are drawn. */
	constructor(
		readonly molecule: Molecule,
		private readonly options: OptionTable,
		private readonly copies: Presence = []
	) {}

	private flagOf(key: string): string {
		return key === 'labels' ? '-l' : `--${this.options[key]?.flags?.[0] ?? flagOfKey(key)}`;
	}

	warn(key: string, message: string): void {
		const warning = `${this.flagOf(key)}: ${message}`;
		if (!this.warnings.includes(warning)) this.warnings.push(warning);
	}

	fail(key: string, message: string): never {
		throw new SettingError(key, `${this.flagOf(key)}: ${message}`);
	}

	/** A preset's own selectors `mayBeEmpty`: mtube is no mistake for a molecule without metals. */
	atoms(key: string, selector: string, mayBeEmpty = false): number[] {
		if (!selector) return [];
		const atoms = asSetting(key, this.flagOf(key), () => selectAtoms(selector, this.molecule));
		if (!atoms.length && !mayBeEmpty) this.warn(key, `${quote(selector)} matches no atom.`);
		return atoms;
	}

	/** Those of these atoms that a crystal's figure holds; all, if it holds none. */
	drawnOf(atoms: number[]): number[] {
		const drawn = atoms.filter((atom) => !this.copies[atom]?.isOmitted);
		return drawn.length ? drawn : atoms;
	}

	private candidates(key: string, reference: AtomReference): number[] {
		const { elements, labels } = this.molecule;
		if (typeof reference === 'string') {
			const atoms = atomsCalled(reference, elements, labels);
			return atoms.length ? this.drawnOf(atoms) : this.fail(key, noSuchName(reference, labels));
		}
		if (reference <= elements.length) return [reference - 1];
		return this.fail(
			key,
			`there is no atom ${reference}: the structure has ${plural(elements.length, 'atom')}`
		);
	}

	/** One atom for each reference. Names take the copies that are drawn and bonded. */
	chain(key: string, references: readonly AtomReference[]): number[] {
		const candidates = references.map((reference) => this.candidates(key, reference));
		const chain = bestChain(this.molecule, candidates, this.copies);
		return new Set(chain).size === references.length
			? chain
			: this.fail(key, `${references.join(' ')} names an atom twice`);
	}

	atom(key: string, reference: AtomReference): number {
		return this.chain(key, [reference])[0];
	}

	pair(key: string, text: string): AtomPair {
		const [a, b] = this.chain(key, parsePair(text));
		return [a, b];
	}
}
