import { MOST_NOTES, noteUnknown } from '../options/nearest';
import { collecting } from '../options/option';
import { joinWords, splitQuoted } from '../options/words';
import { OPTIONS, PER_PANEL_OPTIONS, type Choices } from './table';
import { applyUse, flagIndex, usesOf, valuesOfPanel } from './uses';

const FLAGS = flagIndex(OPTIONS);
/** Its value marks the atoms that the link's atom numbers were written for. */
const ATOMS_KEY = 'for-atoms';
/** Mail and chat services add these to any link. */
const TRACKING_KEY = /^(?:utm_|fbclid$|gclid$)/;
/** Each use of a repeatable option copies the earlier ones, and no list holds more. */
const MOST_PARAMETERS = 10_000;

/** Half a surrogate pair, which JSON can spell, has no encoding. */
const encode = (value: string): string =>
	encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd'))
		.replaceAll('%2C', ',')
		.replaceAll('%20', '+');

/** The query string for some choices, with its `?`, or nothing. */
export function toQuery(choices: Choices, atoms?: string): string {
	const pairs = usesOf(OPTIONS, choices).map(({ name, words, panel }) => {
		const key = panel ? `${panel}.${name}` : name;
		return words.length
			? `${key}=${encode(FLAGS.get(name)?.option.type.isMultiword ? joinWords(words) : words[0])}`
			: key;
	});
	if (atoms) pairs.push(`${ATOMS_KEY}=${encode(atoms)}`);
	return pairs.length ? `?${pairs.join('&')}` : '';
}

/** Takes what it can from a query string, and says what it left out. */
export function parseQuery(query: string): {
	choices: Choices;
	ignored: string[];
	smiles?: string;
	atoms?: string;
} {
	const choices: Record<string, unknown> = {};
	const ignored: string[] = [];
	const parameters = new URLSearchParams(query);
	const all = [...parameters];
	if (all.length > MOST_PARAMETERS) ignored.push(`all after the first ${MOST_PARAMETERS} settings`);
	for (const [name, value] of all.slice(0, MOST_PARAMETERS)) {
		if (ignored.length === MOST_NOTES) {
			ignored.push('the rest of the link, which has too many faults');
			break;
		}
		const [, letter, flagName = name] = /^([a-z]{1,2})\.(.+)$/.exec(name) ?? [];
		const flag = FLAGS.get(flagName);
		if (flag && letter && !(flag.key in PER_PANEL_OPTIONS)) {
			ignored.push(`${name}: ${flagName} holds for the whole figure, not for one panel`);
		} else if (flag?.option.type.perPanel) {
			ignored.push(`${name}: in a link, a panel's own setting is written as b.charge=1`);
		} else if (flag) {
			const words = flag.option.type.isMultiword ? splitQuoted(value) : value ? [value] : [];
			collecting(ignored, () =>
				applyUse(letter ? valuesOfPanel(choices, letter) : choices, flag, words, name)
			);
		} else if (name !== 'smi' && name !== ATOMS_KEY && !TRACKING_KEY.test(name)) {
			noteUnknown(ignored, 'setting', name, FLAGS);
		}
	}
	const atoms = parameters.get(ATOMS_KEY) || undefined;
	// A query turns an unescaped + into a space, which no SMILES holds.
	return { choices, ignored, atoms, smiles: parameters.get('smi')?.replaceAll(' ', '+') || undefined };
}
