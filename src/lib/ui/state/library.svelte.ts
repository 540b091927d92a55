import { figureName } from '$lib/pipeline/file-names';
import { toDocument, type InputReference } from '$lib/plan/document';
import type { Edit } from '$lib/storage/database';
import { Library } from '$lib/storage/library';
import {
	freeName,
	nameOf,
	newId,
	workOf,
	type Contents,
	type Presets,
	type StoredFigure
} from '$lib/storage/records';
import type { SourceFile } from '$lib/workers/engine.worker';
import type { Thumbnails } from '../library/thumbnails';
import type { Messages } from './messages.svelte';
import type { Figure } from './open-figure';

/** A thumbnail is drawn once the figure has been left alone for this long. */
const REST_MS = 1000;

/** The library as the page sees it. When storage fails, the work goes on in memory and the user is told once. */
export class LibraryState {
	figures = $state.raw<StoredFigure[]>([]);
	presets = $state.raw<Presets>({ own: [] });
	/** How many records are damaged, how many a later release wrote, and how many figures are only in memory. */
	damaged = $state(0);
	newer = $state(0);
	unsaved = $state(0);

	readonly store = new Library((error) => this.tellRefusal(error));
	private readonly otherTabs = new BroadcastChannel('molpress-library');
	/* eslint-disable svelte/prefer-svelte-reactivity -- nothing on the page shows these */
	/** For each figure, the stored work that this tab's changes build on. */
	private readonly bases = new Map<string, string>();
	/** Where the saves go that were under way when a figure was forked. */
	private readonly forks = new Map<string, string>();
	private queue: Promise<unknown> = Promise.resolve();
	private isToldOfRefusal = false;
	private isRefreshDue = false;
	private hasAskedToPersist = false;
	private resting?: ReturnType<typeof setTimeout>;
	private painter?: Promise<Thumbnails>;

	/** `onfork` hears that a figure goes on under a new id, since another tab has changed it too. */
	constructor(
		private readonly messages: Messages,
		private readonly onfork?: (id: string, newId: string) => void
	) {
		this.otherTabs.onmessage = () => void (this.isRefreshDue || this.refresh());
	}

	private tellRefusal(error: unknown): void {
		if (this.isToldOfRefusal) return;
		this.isToldOfRefusal = true;
		const name = error instanceof Error ? error.name : '';
		if (name === 'VersionError')
			return void this.messages.notify(
				'A newer molpress has stored your library, which is safe. Reload the page to update: until then, new work is not kept.'
			);
		const cause = name === 'QuotaExceededError' ? 'is full' : 'is not available';
		this.messages.notify(
			`The browser's storage ${cause}, so your work will not be kept when this tab closes. The library can save it as a backup.`
		);
	}

	private inTurn(job: (store: Library) => Promise<unknown>): Promise<void> {
		const { store } = this;
		const done = this.queue.then(async () => {
			await job(store);
			[this.figures, this.presets] = [store.listed, store.presets];
			[this.damaged, this.newer, this.unsaved] = [store.damaged.length, store.newer, store.unsavedCount];
		});
		this.queue = done.catch(() => {});
		return done;
	}

	/** Runs after the changes before it, and tells the other tabs. */
	async change(job: (store: Library) => Promise<unknown>): Promise<void> {
		await this.inTurn(job);
		this.otherTabs.postMessage('changed');
	}

	edit(edits: readonly Edit[], contents?: Contents): Promise<void> {
		return this.change((store) => store.edit(edits, contents));
	}

	refresh(): Promise<void> {
		this.isRefreshDue = true;
		return this.inTurn((store) => {
			this.isRefreshDue = false;
			return store.figures();
		});
	}

	private givenName({ id }: Figure): string | undefined {
		return this.figures.find((stored) => stored.id === id)?.name;
	}

	/** The name that the user gave it, or else its file's. */
	nameOf(figure: Figure): string {
		return this.givenName(figure) ?? figure.name;
	}

	/** What its saved files are called, without an extension. */
	stemOf(figure: Figure): string {
		const given = this.givenName(figure);
		if (!given) return figureName(figure.name);
		// Only the file's own extension goes: a dot in "TS at 2.1 Å" is none.
		const extension = /(?:\.[^.]+)?(?:\.gz)?$/i.exec(figure.name)?.[0];
		return figureName(`${extension ? given.replace(extension, '') : given}.svg`);
	}

	async filesOf({ document }: StoredFigure): Promise<SourceFile[] | undefined> {
		await this.queue;
		const files: SourceFile[] = [];
		for (const { name, hash } of document.inputs) {
			const content = await this.store.file(hash);
			if (!content) return undefined;
			files.push({ name, hash, content });
		}
		return files;
	}

	/** A stored file that fits, from the figure that used one last. */
	async findFile(fits: (input: InputReference) => boolean): Promise<SourceFile | undefined> {
		const holder = this.figures.find(({ document }) => document.inputs.some(fits));
		return holder && (await this.filesOf(holder))?.find(fits);
	}

	/** From now on, this tab's changes to the figure build on `stored`. */
	buildOn(stored: StoredFigure): void {
		this.bases.set(stored.id, workOf(stored));
		this.forks.delete(stored.id);
	}

	thumbnails(): Promise<Thumbnails> {
		return (this.painter ??= import('../library/thumbnails').then(({ Thumbnails }) => new Thumbnails(this)));
	}

	async save(figure: Figure): Promise<void> {
		const { files, built, choices } = figure;
		const mine = { document: toDocument(files, choices), usedAt: Date.now(), built };
		const work = workOf(mine);
		await this.change(async (store) => {
			const id = this.forks.get(figure.id) ?? figure.id;
			const base = this.bases.get(id);
			const forkId = newId();
			const apply: Edit['apply'] = (theirs) => {
				if (!theirs || [base ?? workOf(theirs), work].includes(workOf(theirs)))
					return [{ ...theirs, ...mine, id }];
				if (work === base) return [theirs];
				const name = freeName(nameOf(theirs), 'copy', this.figures.map(nameOf));
				return [theirs, { ...mine, id: forkId, name }];
			};
			const [{ after }] = await store.edit(
				[{ id, apply }],
				new Map(files.map(({ hash, content }) => [hash, content]))
			);
			const saved = after.find((stored) => workOf(stored) === work);
			const fork = saved?.id === id ? undefined : saved;
			this.bases.set(fork?.id ?? id, work);
			if (!fork) return;
			this.forks.set(figure.id, fork.id).set(id, fork.id);
			this.onfork?.(id, fork.id);
			this.messages.notify(
				`Another tab has changed this figure. Both are kept: this one is now ${fork.name ?? 'a copy'}.`
			);
		});
		this.afterSave(figure);
	}

	private afterSave(figure: Figure): void {
		clearTimeout(this.resting);
		// One that fails now is drawn when its card comes into sight.
		const draw = (): unknown =>
			this.thumbnails().then(
				(thumbnails) => thumbnails.prepare(figure),
				() => {}
			);
		this.resting = setTimeout(draw, REST_MS);
		// Firefox puts the question to the user, so it waits for a second figure.
		if (this.hasAskedToPersist || this.figures.length < 2) return;
		this.hasAskedToPersist = true;
		navigator.storage?.persist?.().catch(() => {});
	}
}
