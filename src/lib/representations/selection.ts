import { plural, quote } from '../model/errors';
import type { AtomPair } from '../model/findings';
import { selectAtoms } from '../model/selector';
import type { Molecule } from '../model/structure';
import { parsePair } from '../options/list-types';
import { asSetting, flagOfKey, SettingError, type OptionTable } from '../options/option';

/** Turns what the settings say of atoms into indices, and collects what the user should know of it. */
export class Selection {
	readonly warnings: string[] = [];

	/** `options` give the flags that its messages name. */
	constructor(
		readonly molecule: Molecule,
		private readonly options: OptionTable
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
		const atoms = asSetting(key, this.flagOf(key), () => selectAtoms(selector, this.molecule.elements));
		if (!atoms.length && !mayBeEmpty) this.warn(key, `${quote(selector)} matches no atom.`);
		return atoms;
	}

	/** `number` counts from 1. */
	atom(key: string, number: number): number {
		const count = this.molecule.elements.length;
		return number <= count
			? number - 1
			: this.fail(key, `there is no atom ${number}: the structure has ${plural(count, 'atom')}`);
	}

	pair(key: string, text: string): AtomPair {
		const [a, b] = parsePair(text);
		return [this.atom(key, a), this.atom(key, b)];
	}
}
