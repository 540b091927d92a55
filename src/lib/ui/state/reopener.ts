import { checkSize } from '$lib/formats/text/decode';
import { MissingFileError, quote, ReadError } from '$lib/model/errors';
import { naming } from '$lib/options/option';
import { findFiles, fromEmbedded, reopen, type Reopened } from '$lib/pipeline/embedded/reopen';
import { toDocument } from '$lib/plan/document';
import type { Choices } from '$lib/settings/table';
import { workOf } from '$lib/storage/records';
import type { SourceFile } from '$lib/workers/engine.worker';
import { newId, openLeniently, sourceFileOf } from './open-figure';
import type { FigureOpening } from './workspace';

const SHARED_NAME = 'shared figure';

/** Applies the side files that came with a figure to its settings. */
export type Restyle = (choices: Choices) => Choices | undefined;

async function savedIn(picture: File): Promise<Reopened> {
	naming(picture.name, () => checkSize(picture.size));
	return reopen(picture.name, new Uint8Array(await picture.arrayBuffer()));
}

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
				const saved = await savedIn(picture);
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

	/** The files and settings of a saved figure, to make it a part of another. */
	async partsOf(picture: File): Promise<{ files: SourceFile[]; choices: Choices }> {
		const saved = await savedIn(picture);
		this.session.opener.reportIgnored(saved.ignored);
		return { files: await this.filesOf(picture.name, saved, []), choices: saved.choices };
	}

	/** Throws a MissingFileError for a cube or wavefunction that is neither given nor in the library. */
	private async filesOf(name: string, saved: Reopened, given: readonly SourceFile[]): Promise<SourceFile[]> {
		const { engine, library } = this.session;
		const seek = async (wanted: { hash: string }): Promise<SourceFile | undefined> => {
			const isIt = ({ hash }: { hash: string }): boolean => hash === wanted.hash;
			return given.find(isIt) ?? (await library.findFile(isIt));
		};
		const { files } = await findFiles(name, saved, seek, (figure, part) => part || figure);
		return Promise.all(
			files.map(async ({ name, content }) => ({
				...(typeof content === 'string' ? await sourceFileOf(engine, new File([content], '')) : content),
				name
			}))
		);
	}

	private async show(
		name: string,
		saved: Reopened,
		given: readonly SourceFile[],
		refused?: SourceFile
	): Promise<void> {
		const { engine, opener, library } = this.session;
		const files = await this.filesOf(name, saved, given).catch((error) => {
			if (!(error instanceof MissingFileError)) throw error;
			this.askFor(error.missing, name, saved, given, refused);
		});
		if (!files) return;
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
