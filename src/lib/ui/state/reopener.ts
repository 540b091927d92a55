import { checkSize } from '$lib/formats/text/decode';
import { MissingFileError, quote, ReadError } from '$lib/model/errors';
import { naming } from '$lib/options/option';
import { fromEmbedded, reopen, type Reopened, type SavedInput } from '$lib/pipeline/embedded/reopen';
import { toDocument } from '$lib/plan/document';
import type { Choices } from '$lib/settings/table';
import { workOf } from '$lib/storage/records';
import type { SourceFile } from '$lib/workers/engine.worker';
import { newId, openLeniently, sourceFileOf } from './open-figure';
import type { FigureOpening } from './workspace';

const SHARED_NAME = 'shared figure';

/** Applies the side files that came with a figure to its settings. */
export type Restyle = (choices: Choices) => Choices | undefined;

/** Brings saved figures back on screen. Their cubes are sought by content: among the files that came too, then in the library. */
export class Reopener {
	constructor(
		private readonly session: FigureOpening,

		private readonly restyle: Restyle = (choices) => choices
	) {}

	/** Gives back those of `others` that no figure needs. */
	async open(pictures: readonly File[], others: readonly SourceFile[]): Promise<SourceFile[]> {
		const needed = new Set<string>();
		for (const picture of pictures) {
			try {
				naming(picture.name, () => checkSize(picture.size));
				const saved = await reopen(picture.name, new Uint8Array(await picture.arrayBuffer()));
				for (const input of saved.inputs) if ('hash' in input) needed.add(input.hash);
				await this.show(picture.name, saved, others);
			} catch (error) {
				this.session.messages.fail(error);
			}
		}
		return others.filter(({ hash }) => !needed.has(hash));
	}

	/** `embedded` is from a link's fragment. */
	async openLinked(embedded: string): Promise<void> {
		const saved = await fromEmbedded(embedded).catch((error) => {
			throw error instanceof ReadError ? new ReadError(error.reason, undefined, 'This link') : error;
		});
		await this.show(SHARED_NAME, saved, []);
	}

	private async fileOf(
		input: SavedInput,
		name: string,
		given: readonly SourceFile[]
	): Promise<SourceFile | undefined> {
		const { engine, library } = this.session;
		if ('content' in input) return { ...(await sourceFileOf(engine, new File([input.content], ''))), name };
		const isIt = ({ hash }: { hash: string }): boolean => hash === input.hash;
		const found = given.find(isIt) ?? (await library.findFile(isIt));
		return found && { ...found, name };
	}

	private async show(
		name: string,
		saved: Reopened,
		given: readonly SourceFile[],
		refused?: SourceFile
	): Promise<void> {
		const { engine, opener, library } = this.session;
		const files: SourceFile[] = [];
		for (const input of saved.inputs) {
			const file = await this.fileOf(input, input.name || name, given);
			if (!file) return this.askFor(input.name, name, saved, given, refused);
			files.push(file);
		}
		const ignored = [...saved.ignored];
		const figure = await openLeniently(
			engine,
			{ id: newId(), files },
			this.restyle(saved.choices) ?? {},
			ignored
		);
		const work = workOf({ document: toDocument(files, figure.choices) });
		const twin = library.figures.find((stored) => workOf(stored) === work);
		this.session.keep({ ...figure, id: twin?.id ?? figure.id });
		opener.reportIgnored(ignored);
	}

	/** `refused` is the file that the user chose last, if it was not the one. */
	private askFor(
		missing: string,
		name: string,
		saved: Reopened,
		given: readonly SourceFile[],
		refused?: SourceFile
	): void {
		const supply = (file: File): void =>
			void this.session.opener.enqueue(async () => {
				const chosen = await sourceFileOf(this.session.engine, file);
				const isNeeded = saved.inputs.some((input) => 'hash' in input && input.hash === chosen.hash);
				await this.show(name, saved, [...given, chosen], isNeeded ? undefined : chosen);
			});
		const error = refused
			? new ReadError(
					`it needs ${quote(missing)} as it was then, and the chosen file holds something else`,
					undefined,
					name
				)
			: new MissingFileError(missing, undefined, name);
		this.session.messages.fail(error, { missing, supply });
	}
}
