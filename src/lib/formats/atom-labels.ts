import { elementOfSymbol, OXYGEN, symbolOf } from '../model/elements';
import { elementOfLabel } from './text/words';

const MOST_NAMES_SHOWN = 8;

/** For a message. */
export function listNames(names: Iterable<string>): string {
	const all = [...new Set(names)];
	const more = all.length - MOST_NAMES_SHOWN;
	return all.slice(0, MOST_NAMES_SHOWN).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Each guess reads "OW as O". */
export const guessWarning = (guesses: readonly string[]): string[] =>
	guesses.length ? [`Elements were guessed from labels: ${listNames(guesses)}.`] : [];

const lettersOf = (label: string): string => /^[a-z]*/i.exec(label)?.[0] ?? '';

/** The elements that a label may start with, the longer symbol first. */
function readingsOf(label: string): number[] {
	const letters = lettersOf(label);
	const readings = /^wat/i.test(letters)
		? [OXYGEN]
		: [elementOfLabel(letters.slice(0, 2)), elementOfSymbol(letters.slice(0, 1))];
	return [...new Set(readings)].filter((element) => element !== undefined);
}

/** The element of a symbol that letters may follow, as in the atom types OW, HT, HA and Fe_up. */
export const elementOfTypeLabel = (label: string): number | undefined => readingsOf(label)[0];

/** Finds the elements of free-form labels such as Fe_up, OW, SiT1 and CA2, and remembers which were guesses. */
export class LabelReader {
	private readonly guesses = new Set<string>();

	/** `expected` holds the elements that the file names elsewhere: it decides between C and Ca for CA2. */
	element(label: string, expected?: ReadonlySet<number>): number | undefined {
		const [letters, possible] = [lettersOf(label), readingsOf(label)];
		const confirmed = possible.filter((element) => expected?.has(element));
		const element: number | undefined = confirmed[0] ?? possible[0];
		if (element === undefined) return undefined;
		const isPlain = letters === symbolOf(element) || (possible.length === 1 && elementOfLabel(letters));
		if (!isPlain && confirmed.length !== 1) this.guesses.add(`${letters} as ${symbolOf(element)}`);
		return element;
	}

	get warnings(): string[] {
		return guessWarning([...this.guesses]);
	}
}
