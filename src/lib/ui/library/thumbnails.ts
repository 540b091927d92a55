import type { SourceFile } from '$lib/editing/figure';
import { SettingError } from '$lib/options/option';
import { fromDocument, toDocument } from '$lib/plan/document';
import { keepChoices, resolveSettings } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import { lookOf } from '$lib/storage/database';
import type { Library } from '$lib/storage/library';
import { workOf, type StoredFigure } from '$lib/storage/records';
import { EngineClient } from '$lib/workers/engine-client';
import { painterClient } from '$lib/workers/thumbnail-client';
import { readSource, type Figure, type FigureSource } from '../state/open-figure';

/** In px: twice a card's picture. */
const [WIDTH, HEIGHT] = [360, 240];
/** Handing more than these to a worker would be felt. Such a figure is drawn when its card comes into sight. */
const MOST_ATOMS_AT_REST = 5000;
const MOST_REMEMBERED = 200;

interface StoredFigures {
	readonly store: Library;
	readonly figures: readonly StoredFigure[];
	filesOf(stored: StoredFigure): Promise<SourceFile[] | undefined>;
}

/** The pictures of the library's figures: stored ones, or else drawn one at a time, in workers of their own. */
export class Thumbnails {
	private readonly painter = painterClient();
	private readonly reader = new EngineClient();
	/** By look. They serve copies, and stand in when storage refuses. */
	private readonly recent = new Map<string, Blob>();
	private queue: Promise<unknown> = Promise.resolve();
	private waiting = 0;

	constructor(private readonly library: StoredFigures) {}

	/** Draws the figure on screen, whose files need not be read again. */
	async prepare({ id, files, choices, loaded, settings, isDraft }: Figure): Promise<void> {
		const stored = this.library.figures.find((figure) => figure.id === id);
		if (!stored || workOf(stored) !== workOf({ document: toDocument(files, choices) })) return;
		if (isDraft || loaded.isCoarse || loaded.molecule.elements.length > MOST_ATOMS_AT_REST) return;
		await this.find(stored, () =>
			this.painter.run((worker) => worker.paint(loaded, settings, WIDTH, HEIGHT))
		);
	}

	/** Nothing if it cannot be drawn, or is no longer wanted when its turn comes. */
	of(stored: StoredFigure, signal: AbortSignal): Promise<Blob | undefined> {
		return this.find(stored, async () => {
			const files = signal.aborted ? undefined : await this.library.filesOf(stored);
			return files && this.draw({ ...stored, files }, fromDocument(stored.document).choices);
		});
	}

	/** As on opening, a setting that does not fit the file is left out. */
	private async draw(source: FigureSource, choices: Choices): Promise<Blob> {
		try {
			const { loaded } = await readSource(this.reader, source, choices);
			return await this.painter.run((worker) =>
				worker.paint(loaded, resolveSettings(choices), WIDTH, HEIGHT)
			);
		} catch (error) {
			if (!(error instanceof SettingError && error.key in choices)) throw error;
			return this.draw(
				source,
				keepChoices(choices, (key) => key !== error.key)
			);
		}
	}

	private async find(stored: StoredFigure, draw: () => Promise<Blob | undefined>): Promise<Blob | undefined> {
		const { database } = this.library.store;
		const look = lookOf(stored);
		const kept = await database.thumbnail(stored).catch(() => undefined);
		if (kept) return kept;
		this.waiting++;
		const job = this.queue.then(async () => {
			const image = this.recent.get(look) ?? (await draw().catch(() => undefined));
			if (image) this.recent.set(look, image);
			if (this.recent.size > MOST_REMEMBERED) this.recent.delete([...this.recent.keys()][0]);
			// The reader holds on to its last file, which may be large.
			if (!--this.waiting) this.reader.cancel();
			return image;
		});
		this.queue = job;
		const image = await job;
		if (image) await database.putThumbnail(stored, image).catch(() => {});
		return image;
	}
}
