import { fingerprintOf } from '../pipeline/embedded/fingerprint';
import { Database, type Edit, type Edited } from './database';
import {
	hashesOf,
	nameOf,
	newId,
	withRemark,
	workOf,
	type Contents,
	type Presets,
	type StoredFigure
} from './records';

export type { StoredFigure };

/** A change that the browser refused to store. */
interface Unsaved {
	/** Absent once it is removed. */
	figure?: StoredFigure;
	/** The work that the database held. */
	base?: string;
}

/** The database, and on top of it in memory whatever it refuses. Only `onrefusal` hears of that. Call one method at a time. */
export class Library {
	readonly database = new Database();
	/** The keys of the records that cannot be read. */
	damaged: string[] = [];
	/** How many records a later release wrote. */
	newer = 0;
	presets: Presets = { own: [] };

	private stored = new Map<string, StoredFigure>();
	private readonly unsaved = new Map<string, Unsaved>();
	private readonly unsavedFiles = new Map<string, Blob>();
	private unsavedPresetEdits: ((before: Presets) => Presets)[] = [];
	/** Files that could not be read. The next copy that comes replaces the stored one. */
	private readonly suspect = new Set<string>();

	constructor(private readonly onrefusal: (error: unknown) => void = () => {}) {}

	/** As last read or edited, the most recently used first. */
	get listed(): StoredFigure[] {
		return [...new Set([...this.stored.keys(), ...this.unsaved.keys()])]
			.flatMap((id) => this.figure(id) ?? [])
			.sort((a, b) => b.usedAt - a.usedAt);
	}

	get unsavedCount(): number {
		return [...this.unsaved.values()].filter(({ figure }) => figure).length;
	}

	private figure(id: string): StoredFigure | undefined {
		return this.unsaved.has(id) ? this.unsaved.get(id)?.figure : this.stored.get(id);
	}

	/** Reads the database anew. */
	async figures(): Promise<StoredFigure[]> {
		try {
			const { figures, damaged, newer } = await this.database.figures();
			this.stored = new Map(figures.map((figure) => [figure.id, figure]));
			[this.damaged, this.newer] = [damaged, newer];
			this.presets = this.withUnsavedEdits(await this.database.presets());
		} catch (error) {
			this.onrefusal(error);
		}
		return this.listed;
	}

	/** A checked copy in memory, since a stored Blob may go with its record. */
	async file(hash: string): Promise<Blob | undefined> {
		if (this.unsavedFiles.has(hash)) return this.unsavedFiles.get(hash);
		try {
			const bytes = await (await this.database.file(hash))?.arrayBuffer();
			if (bytes && (await fingerprintOf(new Uint8Array(bytes))).hash === hash) return new Blob([bytes]);
		} catch {
			// To the user, one that cannot be read is one that is gone.
		}
		this.distrust([hash]);
		return undefined;
	}

	distrust(hashes: Iterable<string>): void {
		for (const hash of hashes) this.suspect.add(hash);
	}

	/** `edit` on top of what is unsaved. What another tab has stored meanwhile is set aside. */
	private overUnsaved(edit: Edit): Edit {
		const unsaved = this.unsaved.get(edit.id);
		if (!unsaved) return edit;
		const apply: Edit['apply'] = (theirs) => [
			...edit.apply(unsaved.figure),
			...(theirs && workOf(theirs) !== unsaved.base
				? [{ ...theirs, id: newId(), name: withRemark(nameOf(theirs), 'other tab') }]
				: [])
		];
		return { id: edit.id, apply };
	}

	private editInMemory({ id, apply }: Edit): Edited {
		const before = this.figure(id);
		const after = apply(before);
		const hold = (id: string, figure?: StoredFigure): void => {
			const stored = this.stored.get(id);
			this.unsaved.set(id, { base: stored && workOf(stored), ...this.unsaved.get(id), figure });
		};
		if (!after.some((figure) => figure.id === id)) hold(id);
		for (const figure of after) if (figure !== before) hold(figure.id, figure);
		return { id, after };
	}

	/** `contents` are the files that the edits may bring in. */
	async edit(edits: readonly Edit[], contents: Contents = new Map()): Promise<Edited[]> {
		const files = new Map([...this.unsavedFiles, ...contents]);
		let edited: Edited[];
		try {
			const overUnsaved = edits.map((edit) => this.overUnsaved(edit));
			edited = await this.database.edit(overUnsaved, files, this.suspect);
			for (const { id, after } of edited) {
				this.unsaved.delete(id);
				this.stored.delete(id);
				for (const figure of after) this.stored.set(figure.id, figure);
				for (const hash of after.flatMap(hashesOf)) if (files.has(hash)) this.suspect.delete(hash);
			}
		} catch (error) {
			this.onrefusal(error);
			edited = edits.map((edit) => this.editInMemory(edit));
		}
		this.unsavedFiles.clear();
		for (const { figure } of this.unsaved.values()) {
			for (const hash of figure ? hashesOf(figure) : []) {
				const content = files.get(hash);
				if (content) this.unsavedFiles.set(hash, content);
			}
		}
		return edited;
	}

	/** Offers the database what it refused, one figure at a time, in case there is room now. */
	async retry(): Promise<void> {
		for (const id of [...this.unsaved.keys()])
			await this.edit([{ id, apply: (figure) => (figure ? [figure] : []) }]);
		if (this.unsavedPresetEdits.length) await this.editPresets((presets) => presets);
	}

	private withUnsavedEdits(presets: Presets): Presets {
		return this.unsavedPresetEdits.reduce((before, apply) => apply(before), presets);
	}

	async editPresets(apply: (before: Presets) => Presets): Promise<void> {
		try {
			this.presets = await this.database.editPresets((before) => apply(this.withUnsavedEdits(before)));
			this.unsavedPresetEdits = [];
		} catch (error) {
			this.onrefusal(error);
			this.unsavedPresetEdits.push(apply);
			this.presets = apply(this.presets);
		}
	}

	async discardDamaged(): Promise<void> {
		await this.database.sweep(this.damaged).catch(this.onrefusal);
		await this.figures();
	}
}
