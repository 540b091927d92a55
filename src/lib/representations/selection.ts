import { plural, quote } from '../model/errors';
import type { AtomPair } from '../model/findings';
import { selectAtoms } from '../model/selector';
import type { Molecule } from '../model/structure';
import { parsePair } from '../options/list-types';
import { asSetting, flagsOf, SettingError } from '../options/option';
import { OPTIONS, type SettingKey } from '../settings/table';

const nameOf = (key: SettingKey): string => (key === 'labels' ? '-l' : `--${flagsOf(key, OPTIONS[key])[0]}`);

/** Turns what the settings say of atoms into indices, and collects what the user should know of it. */
export class Selection {
	readonly warnings: string[] = [];

	constructor(readonly molecule: Molecule) {}

	warn(key: SettingKey, message: string): void {
		const warning = `${nameOf(key)}: ${message}`;
		if (!this.warnings.includes(warning)) this.warnings.push(warning);
	}

	fail(key: SettingKey, message: string): never {
		throw new SettingError(key, `${nameOf(key)}: ${message}`);
	}

	/** A preset's own selectors `mayBeEmpty`: mtube is no mistake for a molecule without metals. */
	atoms(key: SettingKey, selector: string, mayBeEmpty = false): number[] {
		if (!selector) return [];
		const atoms = asSetting(key, nameOf(key), () => selectAtoms(selector, this.molecule.elements));
		if (!atoms.length && !mayBeEmpty) this.warn(key, `${quote(selector)} matches no atom.`);
		return atoms;
	}

	/** `number` counts from 1. */
	atom(key: SettingKey, number: number): number {
		const count = this.molecule.elements.length;
		return number <= count
			? number - 1
			: this.fail(key, `there is no atom ${number}: the structure has ${plural(count, 'atom')}`);
	}

	pair(key: SettingKey, text: string): AtomPair {
		const [a, b] = parsePair(text);
		return [this.atom(key, a), this.atom(key, b)];
	}
}
