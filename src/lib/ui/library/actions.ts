// What the library does with its figures. Nothing here overwrites what another tab has changed meanwhile.
import { plural, UserError } from '$lib/model/errors';
import { fromDocument, toDocument } from '$lib/plan/document';
import type { Choices } from '$lib/settings/table';
import type { Edit } from '$lib/storage/database';
import { freeName, hashesOf, nameOf, newId, tidyName, workOf, type StoredFigure } from '$lib/storage/records';
import type { SourceFile } from '$lib/workers/engine.worker';
import { withStyle } from '../presets/styles';
import { withCompanion } from '../state/companions';
import { openLeniently, type Figure } from '../state/open-figure';
import { sideBySide } from '../state/panels';
import type { Session } from '../state/session.svelte';
import { superpose } from '../state/superposition';

const called = (figures: readonly StoredFigure[]): string =>
	figures.length === 1 ? nameOf(figures[0]) : plural(figures.length, 'figure');

/** An empty name gives it its file's again. */
export function rename({ library }: Session, { id, document }: StoredFigure, wanted: string): Promise<void> {
	const tidy = tidyName(wanted);
	const name = tidy && tidy !== document.inputs[0].name ? tidy : undefined;
	return library.edit([{ id, apply: (now) => (now ? [{ ...now, name }] : []) }]);
}

export function duplicate({ library }: Session, stored: StoredFigure): Promise<void> {
	const original = nameOf(stored).replace(/ \(copy(?: \d+)?\)$/, '');
	const copy = {
		id: newId(),
		name: freeName(original, 'copy', library.figures.map(nameOf)),
		usedAt: Date.now()
	};
	return library.edit([{ id: stored.id, apply: (now) => (now ? [now, { ...now, ...copy }] : []) }]);
}

export function remove({ library, messages }: Session, figures: readonly StoredFigure[]): Promise<void> {
	return library.change(async (store) => {
		const contents = new Map<string, Blob>();
		for (const hash of new Set(figures.flatMap(hashesOf))) {
			const content = await store.file(hash);
			if (content) contents.set(hash, content);
		}
		const isAsListed = (now: StoredFigure | undefined, listed: StoredFigure): boolean =>
			!now || workOf(now) === workOf(listed);
		await store.edit(
			figures.map((listed) => ({
				id: listed.id,
				apply: (now) => (now && !isAsListed(now, listed) ? [now] : [])
			})),
			// A figure that is only in memory may share these files.
			contents
		);
		await store.retry();
		const undoing = figures.map((old): Edit => ({
			id: old.id,
			apply: (now) => (now && !isAsListed(now, old) ? [now, { ...old, id: newId() }] : [now ?? old])
		}));
		messages.notify(`Removed ${called(figures)}.`, {
			label: 'Undo',
			run: () => void library.edit(undoing, contents)
		});
	});
}

/** Gives each figure of `from` the document of its like in `to`. The one that is open behind the library follows. */
function replaceWork(
	session: Session,
	from: readonly StoredFigure[],
	to: readonly StoredFigure[]
): Promise<void> {
	const { library, opener } = session;
	return opener.enqueue(async () => {
		await library.edit(
			from.map((old, k) => ({
				id: old.id,
				apply: (now) =>
					now ? [workOf(now) === workOf(old) ? { ...now, document: to[k].document } : now] : []
			}))
		);
		const open = library.figures.find(({ id }) => id === session.figure?.id);
		if (!open || !from.some(({ id }) => id === open.id)) return;
		const figure = await opener.figureOf(open);
		const { screen } = session;
		session.show(figure);
		session.screen = screen;
	});
}

export async function restyle(
	session: Session,
	figures: readonly StoredFigure[],
	style: Choices
): Promise<void> {
	const restyled = figures.map((stored) => ({
		...stored,
		document: toDocument(stored.document.inputs, withStyle(fromDocument(stored.document).choices, style))
	}));
	await replaceWork(session, figures, restyled);
	session.messages.notify(`Restyled ${called(figures)}.`, {
		label: 'Undo',
		run: () => void replaceWork(session, restyled, figures)
	});
}

async function filesOf({ library }: Session, stored: StoredFigure): Promise<SourceFile[]> {
	const files = await library.filesOf(stored);
	if (!files)
		throw new UserError(`${nameOf(stored)} is no longer in the browser's storage. Open the file again.`);
	return files;
}

async function copyOf(session: Session, stored: StoredFigure): Promise<Figure> {
	const { choices, ignored } = fromDocument(stored.document);
	const source = { id: newId(), files: await filesOf(session, stored), built: stored.built };
	const figure = await openLeniently(session.engine, source, choices, ignored);
	session.opener.reportIgnored(ignored);
	return figure;
}

/** A new figure, in the style of the first. */
export function overlayFigures(session: Session, [first, second]: readonly StoredFigure[]): Promise<void> {
	const { engine, opener, messages } = session;
	return opener.enqueue(async () => {
		const [file, ...parts] = await filesOf(session, second);
		const opened = await copyOf(session, first);
		const figure = { ...opened, files: [...opened.files, ...parts] };
		try {
			session.keep(await withCompanion(engine, figure, 'overlayFile', file));
		} catch (error) {
			if (!(error instanceof UserError)) throw error;
			session.keep(await withCompanion(engine, figure, 'overlayFile', file, { align: false }));
			messages.notify(error.message);
		}
	});
}

/** A new figure, in the style of the first. */
export function superposeFigures(
	session: Session,
	[first, ...others]: readonly StoredFigure[]
): Promise<void> {
	return session.opener.enqueue(async () => {
		const added = await Promise.all(others.map((stored) => filesOf(session, stored)));
		await superpose(session, await copyOf(session, first), added);
	});
}

/** A new figure, in which each keeps its own settings. */
export function makePanels(session: Session, figures: readonly StoredFigure[]): Promise<void> {
	return session.opener.enqueue(async () => {
		const copies: Figure[] = [];
		for (const stored of figures) copies.push(await copyOf(session, stored));
		session.keep(await sideBySide(session.engine, copies));
	});
}
