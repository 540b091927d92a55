import { sameSettings } from '$lib/options/option';
import { fromDocument, toDocument } from '$lib/plan/document';
import { parseQuery, toQuery } from '$lib/settings/link';
import { keepChoices, minimalChoices, isFileSpecific } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import type { StoredFigure } from '$lib/storage/library';
import { figureBeforeReload, takeFragment } from './address';
import { withAtomNumbersChecked } from './foreign-settings';
import { newId } from './open-figure';
import type { FigureOpening, Workspace } from './workspace';

type Context = FigureOpening & Pick<Workspace, 'show' | 'wait'>;

export const queryOf = (choices: Choices): string => toQuery(minimalChoices(choices));
export const storedQuery = ({ document }: StoredFigure): string => queryOf(fromDocument(document).choices);

/** Brings back the last figure, with the settings of the address if it has any. */
async function openLast(session: Context, choices: Choices, atoms?: string): Promise<void> {
	const { opener, library } = session;
	const query = queryOf(choices);
	if (query) session.wait(choices, 'The settings in this link will apply to the file you open.', atoms);
	const { figures } = library;
	const own = figures.find(({ id }) => id === figureBeforeReload());
	const { settings } = toDocument([], choices);
	const stored =
		own ?? figures.find(({ document }) => query && sameSettings(document.settings, settings)) ?? figures[0];
	if (!stored) return;
	if (!query || storedQuery(stored) === query) {
		session.wait(query && !own ? keepChoices(choices, (key) => !isFileSpecific(key, choices)) : undefined);
		return session.show(await opener.figureOf(stored));
	}
	// A link never overwrites stored work: this copy is stored only if the user changes it.
	const restyled = await withAtomNumbersChecked(session, await opener.figureOf(stored, choices), atoms);
	session.show({ ...restyled, id: newId() });
	session.wait(
		choices,
		"This is your last file with the link's settings. They will also apply to the file you open next."
	);
}

/** Shows what the address names: a whole figure, the command's files, a SMILES, or settings. */
export async function openAddress(session: Context): Promise<void> {
	const { opener, library } = session;
	const { choices, ignored, smiles, atoms } = parseQuery(location.search);
	opener.reportIgnored(ignored);
	await library.refresh();
	const embedded = takeFragment('figure');
	if (embedded !== undefined) return new (await import('./reopener')).Reopener(session).openLinked(embedded);
	const token = takeFragment('open');
	if (token !== undefined) return (await import('../installed/handed-over')).openHandedOver(session, token);
	return smiles ? opener.openSmiles(smiles, choices) : openLast(session, choices, atoms);
}
