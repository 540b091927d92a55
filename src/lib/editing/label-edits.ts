// Adding, moving, rewording and removing labels. Each edit gives the settings that it changes.
import { round } from '../math/scalar';
import { atomsCalled, isAtomName, selectorOf } from '../model/selector';
import { labelKey, type LabelSpec } from '../options/label-spec';
import { joinWords } from '../options/words';
import { bestChain } from '../representations/selection';
import type { Choices } from '../settings/table';
import type { Picked } from './atom-edits';
import { atomName, measureOf, namesOf } from './picked-atoms';

export { labelKey };

/** As a spec, but its atoms count from 0. */
export type Wish = LabelSpec & { isByName?: boolean };
type Labelled = Pick<Picked, 'subject' | 'settings'>;

/** The names of a crystal's sites, if they lead back to just these atoms. They outlast a change of the packing. */
function siteWords(
	{ molecule, copies }: Labelled['subject'],
	atoms: readonly number[]
): string[] | undefined {
	const { elements, labels, siteIndices } = molecule;
	const words = atoms.map((atom) => labels?.[atom] ?? '');
	if (!siteIndices || !words.every(isAtomName)) return undefined;
	const candidates = words.map((word) =>
		atomsCalled(word, elements, labels).filter((atom) => !copies[atom]?.isOmitted)
	);
	return bestChain(molecule, candidates, copies).join() === atoms.join() ? words : undefined;
}

function lineOf(subject: Labelled['subject'], { atoms, content, offset, isByName }: Wish): string {
	// A space keeps a text from being read as a measure or an offset.
	const word = 'measure' in content ? content.measure : content.text.replace(/^(?:[dat]|@.*)$/, '$& ');
	const place = offset ? [`@${offset.map((length) => round(length, 2)).join()}`] : [];
	const names = isByName ? siteWords(subject, atoms) : undefined;
	return joinWords([...(names ?? atoms.map((atom) => String(atom + 1))), word, ...place]);
}

/** Takes some labels off and puts others on. A line such as "1 d" that loses one is spelled out for the rest. */
export function relabel(
	{ subject, settings }: Labelled,
	gone: readonly Wish[],
	added: readonly Wish[]
): Choices {
	const keys = new Set(gone.map(labelKey));
	const touched = new Set(
		subject.requests.filter((wish) => keys.has(labelKey(wish))).map(({ line }) => line)
	);
	const restOf = (line: string): string[] =>
		subject.requests
			.filter((wish) => wish.line === line && !keys.has(labelKey(wish)))
			.filter(({ atoms }) => atoms.every((atom) => subject.sites[atom]))
			.map((wish) => lineOf(subject, wish));
	const kept = settings.labels.flatMap((line) => (touched.has(line) ? restOf(line) : line));
	const labels = [...new Set([...kept, ...added.map((wish) => lineOf(subject, wish))])];
	// Copies that their names do not lead to go by number, and must show their uncertainty all the same.
	const losesNames = added.some(({ atoms, isByName }) => isByName && !siteWords(subject, atoms));
	if (
		losesNames &&
		subject.molecule.listedMeasures &&
		settings.uncertainties === 'auto' &&
		!settings.ellipsoids
	)
		return { labels, uncertainties: 'shown' };
	// A name gives way to a text on its atom, but to be taken off it must leave the selector.
	const key = settings.siteLabels === 'none' ? 'residueLabels' : 'siteLabels';
	if (added.length || settings[key] === 'none' || !gone.some(({ atoms }) => atoms.length === 1))
		return { labels };
	const named = subject.requests.filter((wish) => wish.atoms.length === 1 && !keys.has(labelKey(wish)));
	return { labels, [key]: selectorOf(named.map(({ atoms }) => atoms[0])) || 'none' };
}

export function hasLabels({ subject }: Labelled, wishes: readonly Wish[]): boolean {
	const keys = new Set(subject.requests.map(labelKey));
	return wishes.length > 0 && wishes.every((wish) => keys.has(labelKey(wish)));
}

export function toggleLabels(labelled: Labelled, wishes: readonly Wish[]): Choices {
	if (hasLabels(labelled, wishes)) return relabel(labelled, wishes, []);
	const keys = new Set(labelled.subject.requests.map(labelKey));
	return relabel(
		labelled,
		[],
		wishes.filter((wish) => !keys.has(labelKey(wish)))
	);
}

/** The distance, angle or dihedral of two, three or four atoms. */
export function measureLabels({ subject, atoms }: Pick<Picked, 'subject' | 'atoms'>): Wish[] {
	const measure = measureOf(subject, atoms);
	return measure ? [{ atoms: [...atoms], content: { measure: measure.letter }, isByName: true }] : [];
}

export const nameLabels = ({ subject, atoms }: Picked): Wish[] =>
	atoms.map((atom) => {
		const { label, mark } = namesOf(subject).names.get(atom) ?? {};
		return { atoms: [atom], content: { text: mark ? `${label}^{${mark}}` : atomName(subject, atom) } };
	});

/** The lengths of the bonds that a transition state forms and breaks. */
export const tsLabels = ({ subject: { links, sites } }: Labelled): Wish[] =>
	links.tsBonds
		.filter((pair) => pair.every((atom) => sites[atom]))
		.map((pair) => ({ atoms: [...pair], content: { measure: 'd' } }));
