import { UserError } from '$lib/model/errors';
import { toDocument } from '$lib/plan/document';
import type { Choices } from '$lib/settings/table';
import { workOf } from '$lib/storage/records';
import type { SourceFile } from '$lib/workers/engine.worker';
import { newId, openLeniently, sourceFileOf } from '../state/open-figure';
import type { FigureOpening } from '../state/workspace';

/** `path` is relative to the page. `failure` is what the user is told. */
export async function fetchBlob(path: string, failure: string): Promise<Blob> {
	const blob = await fetch(path)
		.then((response) => (response.ok ? response.blob() : undefined))
		.catch(() => undefined);
	if (!blob) throw new UserError(failure);
	return blob;
}

/**
 * Opens a file and its parts as a new figure, unless the library has this very one. A single file also gets the
 * settings that suit it, unless `isExact`. Call it from a job of the opener.
 */
export async function openFetched(
	session: FigureOpening,
	sources: readonly { name: string; path: string }[],
	choices: Choices,
	failure: string,
	isExact = false
): Promise<void> {
	const { engine, opener, library } = session;
	const files: SourceFile[] = [];
	for (const { name, path } of sources)
		files.push(await sourceFileOf(engine, new File([await fetchBlob(path, failure)], name)));
	if (files.length === 1 && !isExact) return opener.openStructures(files, choices);
	const ignored: string[] = [];
	const figure = await openLeniently(engine, { id: newId(), files }, choices, ignored);
	const work = workOf({ document: toDocument(files, figure.choices) });
	const twin = library.figures.find((stored) => workOf(stored) === work);
	session.keep({ ...figure, id: twin?.id ?? figure.id });
	opener.reportIgnored(ignored);
}
