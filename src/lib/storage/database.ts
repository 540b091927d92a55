import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import {
	figureFrom,
	hashesOf,
	isNewerRecord,
	newId,
	presetsFrom,
	workOf,
	type Contents,
	type Presets,
	type StoredFigure
} from './records';

/** A change needs a tested step in `UPGRADES`. No value is trusted. */
interface Schema extends DBSchema {
	figures: { key: string; value: unknown };
	/** By hash, so that the figures of one file share it. */
	files: { key: string; value: unknown };
	/** By the figure's id. */
	thumbnails: { key: string; value: unknown };
	preferences: { key: 'presets'; value: unknown };
}

/** Given the figure as it is stored now, `apply` says which figures stand in its place: none removes it. */
export interface Edit {
	id: string;
	apply(before: StoredFigure | undefined): StoredFigure[];
}

export interface Edited {
	id: string;
	after: StoredFigure[];
}

const NAME = 'molpress';
/** Step k takes the database from version k to the next. Released steps never change. */
const UPGRADES: readonly ((database: IDBPDatabase<Schema>) => void)[] = [
	(database) => {
		database.createObjectStore('figures', { keyPath: 'id' });
		for (const name of ['files', 'thumbnails', 'preferences'] as const) database.createObjectStore(name);
	}
];
/** An opening that another tab blocks never fails by itself. */
const PATIENCE_MS = 10_000;

/** Equal for figures that look alike. */
export const lookOf = (figure: StoredFigure): string => `${workOf(figure)} ${figure.built?.frame}`;

function onCopy({ id, apply }: Edit): Edit {
	const copy = newId();
	return {
		id: copy,
		apply: (before) => apply(before).map((figure) => (figure.id === id ? { ...figure, id: copy } : figure))
	};
}

/** The library in IndexedDB. Every method rejects when the browser refuses. */
export class Database {
	private connection?: Promise<IDBPDatabase<Schema>>;

	private open(): Promise<IDBPDatabase<Schema>> {
		return (this.connection ??= new Promise((resolve, reject) => {
			setTimeout(() => reject(new Error('The database does not answer.')), PATIENCE_MS);
			openDB<Schema>(NAME, UPGRADES.length, {
				upgrade: (database, from) => UPGRADES.slice(from).forEach((step) => step(database)),
				// A newer version, in another tab, must not wait for this one.
				blocking: () => void this.connection?.then((database) => database.close()),
				terminated: () => (this.connection = undefined)
			}).then(resolve, reject);
		}));
	}

	/** The figures, the keys of the records that are damaged, and the number of those that are newer. */
	async figures(): Promise<{ figures: StoredFigure[]; damaged: string[]; newer: number }> {
		const database = await this.open();
		const store = database.transaction('figures').objectStore('figures');
		store.transaction.done.catch(() => {});
		const [keys, records] = await Promise.all([store.getAllKeys(), store.getAll()]).catch(async () => {
			// One record that the browser cannot read fails the reading of all.
			const keys = await database.getAllKeys('figures');
			return [
				keys,
				await Promise.all(keys.map((key) => database.get('figures', key).catch(() => {})))
			] as const;
		});
		const read = records.map(figureFrom);
		return {
			figures: read.flatMap((figure) => figure ?? []),
			damaged: keys.filter((_, k) => !read[k] && !isNewerRecord(records[k])),
			newer: records.filter(isNewerRecord).length
		};
	}

	async file(hash: string): Promise<Blob | undefined> {
		const value = await (await this.open()).get('files', hash);
		return value instanceof Blob ? value : undefined;
	}

	/** Nothing if the stored figure looks otherwise. Its type is set here, so that it can only be shown as a bitmap. */
	async thumbnail(figure: StoredFigure): Promise<Blob | undefined> {
		const database = await this.open();
		const [record, image] = await Promise.all([
			database.get('figures', figure.id),
			database.get('thumbnails', figure.id)
		]);
		const now = figureFrom(record);
		const isCurrent = image instanceof Blob && now && lookOf(now) === lookOf(figure);
		return isCurrent ? new Blob([await image.arrayBuffer()], { type: 'image/webp' }) : undefined;
	}

	/**
	 * One transaction, so that it is done whole or not at all, and no other tab comes between reading and writing.
	 * Of `contents`, it stores the files that are missing, and those that are `suspect`.
	 */
	async edit(edits: readonly Edit[], contents: Contents, suspect: ReadonlySet<string>): Promise<Edited[]> {
		const transaction = (await this.open()).transaction(['figures', 'files', 'thumbnails'], 'readwrite');
		const [figures, files] = [transaction.objectStore('figures'), transaction.objectStore('files')];
		const needed = new Set<string>();
		let isFileFreed = false;

		const editOne = async ({ id, apply }: Edit): Promise<Edited> => {
			const record = await figures.get(id);
			// A tab with a later release has taken this figure over, so what is done here goes on in a copy.
			if (isNewerRecord(record)) return { ...(await editOne(onCopy({ id, apply }))), id };
			const before = figureFrom(record);
			const after = apply(before);
			const same = after.find((figure) => figure.id === id);
			const hashes = after.flatMap(hashesOf);
			for (const hash of hashes) needed.add(hash);
			isFileFreed ||= before !== undefined && hashesOf(before).some((hash) => !hashes.includes(hash));
			await Promise.all([
				...after.map(async (figure) => figure !== before && figures.put(figure)),
				!same && figures.delete(id),
				!(before && same && lookOf(before) === lookOf(same)) &&
					transaction.objectStore('thumbnails').delete(id)
			]);
			return { id, after };
		};
		const storeFile = async ([hash, content]: [string, Blob]): Promise<unknown> =>
			needed.has(hash) && (suspect.has(hash) || !(await files.count(hash))) && files.put(content, hash);
		const editAll = async (): Promise<Edited[]> => {
			try {
				const edited = await Promise.all(edits.map(editOne));
				await Promise.all([...contents].map(storeFile));
				return edited;
			} catch (error) {
				// A call that throws, unlike a request that fails, would let the rest be committed.
				if (!transaction.error) transaction.abort();
				throw transaction.error ?? error;
			}
		};
		const [edited] = await Promise.all([editAll(), transaction.done]);
		// If this fails, the next sweep takes them.
		if (isFileFreed) await this.sweep().catch(() => {});
		return edited;
	}

	/** Removes the records with these keys, and then each file that no record names, even a damaged one. */
	async sweep(keys: readonly string[] = []): Promise<void> {
		const transaction = (await this.open()).transaction(['figures', 'files'], 'readwrite');
		const [figures, files] = [transaction.objectStore('figures'), transaction.objectStore('files')];
		const sweepAll = async (): Promise<unknown> => {
			await Promise.all(
				keys.map(async (key) => isNewerRecord(await figures.get(key)) || figures.delete(key))
			);
			const named = new Set(JSON.stringify(await figures.getAll(), withoutNumbers).match(/[\da-f]{64}/g));
			return Promise.all((await files.getAllKeys()).map((hash) => named.has(hash) || files.delete(hash)));
		};
		await Promise.all([sweepAll(), transaction.done]);
	}

	/** It is dropped if the figure has changed since it was drawn. */
	async putThumbnail(figure: StoredFigure, image: Blob): Promise<void> {
		const transaction = (await this.open()).transaction(['figures', 'thumbnails'], 'readwrite');
		const put = async (): Promise<void> => {
			const now = figureFrom(await transaction.objectStore('figures').get(figure.id));
			if (now && lookOf(now) === lookOf(figure))
				await transaction.objectStore('thumbnails').put(image, now.id);
		};
		await Promise.all([put(), transaction.done]);
	}

	async presets(): Promise<Presets> {
		return presetsFrom(await (await this.open()).get('preferences', 'presets'));
	}

	async editPresets(apply: (before: Presets) => Presets): Promise<Presets> {
		const { store, done } = (await this.open()).transaction('preferences', 'readwrite');
		const edit = async (): Promise<Presets> => {
			const after = apply(presetsFrom(await store.get('presets')));
			await store.put(after, 'presets');
			return after;
		};
		return (await Promise.all([edit(), done]))[0];
	}
}

function withoutNumbers(_: string, value: unknown): unknown {
	return ArrayBuffer.isView(value) || typeof value === 'bigint' ? undefined : value;
}
