import { namesAnyAtom } from '$lib/editing/atom-numbers';
import { MissingFileError, ReadError, UserError } from '$lib/model/errors';
import type { CompanionKey } from '$lib/options/groups/comparison';
import { fromDocument } from '$lib/plan/document';
import { keepChoices, mergeChoices, isFileSpecific } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import { isBackup } from '$lib/storage/backup-mark';
import type { StoredFigure } from '$lib/storage/library';
import type { SourceFile } from '$lib/workers/engine.worker';
import { styleForNewFiles } from '../presets/styles';
import { firstChoices, suitedFigure } from './auto';
import { withAtomNumbersChecked } from './foreign-settings';
import { openTogether, sortFiles, standingFor } from './intake';
import { openAddress, queryOf, storedQuery } from './open-address';
import { newId, openLeniently, sourceFileOf, type Figure } from './open-figure';
import type { Reopener, Restyle } from './reopener';
import type { OpeningSteps, Workspace } from './workspace';

/** Every way in which a figure comes on screen: the address, the library, and files. */
export class Opener implements OpeningSteps {
	/** Jobs run one after another, in the order in which they came. */
	private queue = Promise.resolve();

	constructor(private readonly session: Workspace) {}

	enqueue(job: () => Promise<void>): Promise<void> {
		this.session.messages.clearErrors();
		this.queue = this.queue
			.then(() => this.session.afterEdits())
			.then(job)
			.catch((error) => this.session.messages.fail(error));
		return this.session.whileBusy(this.queue);
	}

	reportIgnored(ignored: string[]): void {
		if (ignored.length) this.session.messages.notify(`Ignored: ${ignored.join(' · ')}`);
	}

	async figureOf(stored: StoredFigure, instead?: Choices, given?: SourceFile[]): Promise<Figure> {
		const { choices, ignored } = fromDocument(stored.document);
		const files = given ?? (await this.session.library.filesOf(stored));
		if (!files)
			throw new UserError(
				`${stored.document.inputs[0].name} is no longer in the browser's storage. Open the file again.`
			);
		const figure = await openLeniently(
			this.session.engine,
			{ id: stored.id, files, built: stored.built },
			instead ?? choices,
			ignored
		);
		this.reportIgnored(ignored);
		this.session.library.buildOn(stored);
		return figure;
	}

	start(): Promise<void> {
		return this.enqueue(() => openAddress(this.session));
	}

	async openSmiles(smiles: string, choices: Choices): Promise<void> {
		const file = await sourceFileOf(this.session.engine, new File([smiles], 'smiles.smi'));
		return this.openStructures([file], choices);
	}

	openStored(stored: StoredFigure): Promise<void> {
		return this.enqueue(async () => this.session.keep(await this.figureOf(stored)));
	}

	/** A file that is in the library already opens as it was left. */
	private async openStructure(files: SourceFile[], choices: Choices | undefined): Promise<Figure> {
		const known = this.session.library.figures.find((stored) => {
			const [{ name, hash }, ...parts] = stored.document.inputs;
			const isSame = name === files[0].name && hash === files[0].hash && !parts.length;
			return isSame && (!choices || storedQuery(stored) === queryOf(choices));
		});
		if (known) return this.figureOf(known, undefined, [files[0]]);
		const ignored: string[] = [];
		const given = choices ?? styleForNewFiles(this.session.library.presets);
		const first = await firstChoices(this.session.engine, files, given);
		const figure = await openLeniently(this.session.engine, { id: newId(), files }, first, ignored);
		this.reportIgnored(ignored);
		const { waitingChoices = {}, waitingAtoms } = this.session;
		const isForeign = choices && namesAnyAtom(waitingChoices);
		const checked = isForeign ? await withAtomNumbersChecked(this.session, figure, waitingAtoms) : figure;
		return { ...checked, files: checked.usedFiles };
	}

	/** Says why a file did not open, and offers what might help. */
	private offerRemedy(error: unknown, files: SourceFile[], choices: Choices | undefined): void {
		const { engine, messages } = this.session;
		const retry = (again: () => Promise<Figure>, given: SourceFile[]): Promise<void> =>
			again().then(
				(figure) => this.keepSuited(figure, choices),
				(next) => this.offerRemedy(next, given, choices)
			);
		if (error instanceof MissingFileError) {
			const supply = (file: File): void =>
				void this.enqueue(async () => {
					const given = [...files, standingFor(error, await sourceFileOf(engine, file))];
					await retry(() => this.openStructure(given, choices), given);
				});
			messages.fail(error, { missing: error.missing, supply });
		} else if (error instanceof ReadError) {
			const readAs = (format: string): void =>
				void this.enqueue(() => retry(() => this.openStructure(files, { ...choices, format }), files));
			messages.fail(error, { readAs });
		} else messages.fail(error);
	}

	async openStructures(files: SourceFile[], choices: Choices | undefined): Promise<void> {
		const { session } = this;
		const opened: Figure[] = [];
		for (const outcome of await openTogether(files, (together) => this.openStructure(together, choices))) {
			if ('figure' in outcome) opened.push(outcome.figure);
			else this.offerRemedy(outcome.error, outcome.files, choices);
		}
		const paired = opened.some(({ loaded }) => loaded.field)
			? import('./cubes').then(({ pairCubes }) => pairCubes(session.engine, opened, session.shown))
			: Promise.resolve(opened);
		for (const figure of await paired.catch((error) => (session.messages.fail(error), opened)))
			await this.keepSuited(figure, choices);
	}

	/** A figure that is not in the library yet gets the settings that suit its file. */
	private async keepSuited(figure: Figure, asked: Choices = {}): Promise<void> {
		const { engine, library } = this.session;
		const ignored: string[] = [];
		const isKnown = library.figures.some(({ id }) => id === figure.id);
		this.session.keep(isKnown ? figure : await suitedFigure(engine, figure, asked, ignored));
		this.reportIgnored(ignored);
	}

	/** Gives the figure on screen the second cube that this option names. */
	addCube(file: File, key: keyof Choices): Promise<void> {
		const { session } = this;
		return this.enqueue(async () => {
			const second = await sourceFileOf(session.engine, file);
			const { withSecondCube } = await import('./cubes');
			if (session.figure)
				session.keep(await withSecondCube(session.engine, session.figure, second, { [key]: second.name }));
		});
	}

	/** Gives the figure on screen its overlay or its reference; without a file, takes that away. */
	setCompanion(key: CompanionKey, file?: File): Promise<void> {
		const { session } = this;
		return this.enqueue(async () => {
			const source = file && (await sourceFileOf(session.engine, file));
			const { withCompanion } = await import('./companions');
			const { figure, engine } = session;
			if (!figure) return;
			try {
				session.keep(await withCompanion(engine, figure, key, source));
			} catch (error) {
				if (key !== 'overlayFile' || !(error instanceof UserError)) throw error;
				// The switch for this shows only once there is an overlay.
				session.keep(await withCompanion(engine, figure, key, source, { align: false }));
				session.messages.notify(error.message);
			}
		});
	}

	private async reopener(restyle?: Restyle): Promise<Reopener> {
		const { Reopener } = await import('./reopener');
		return new Reopener(this.session, restyle);
	}

	/** Structures, saved figures and side files. A side file goes to the structures that came with it, else to the figure on screen. */
	openFiles(files: readonly File[]): Promise<void> {
		const { session } = this;
		const asked = session.messages.errors.flatMap(({ remedy }) =>
			remedy && 'missing' in remedy ? [remedy] : []
		);
		const answered =
			files.length === 1 &&
			asked.find(({ missing }) => missing.toLowerCase().endsWith(files[0].name.toLowerCase()));
		if (answered) return Promise.resolve(answered.supply(files[0]));
		return this.enqueue(async () => {
			const others: File[] = [];
			for (const file of files) {
				if (await isBackup(file))
					await (
						await import('../library/backups')
					)
						.restore(session, file)
						.catch((error) => session.messages.fail(error));
				else others.push(file);
			}
			const { structures, pictures, preset, additions, command, ignored, errors } = await sortFiles(
				session.engine,
				others
			);
			this.reportIgnored(ignored);
			for (const error of errors) session.messages.fail(error);
			const applied = (base: Choices | undefined): Choices | undefined => {
				const styled = preset
					? mergeChoices(
							keepChoices(base ?? {}, (key) => isFileSpecific(key, base ?? {})),
							preset
						)
					: base;
				return additions ? mergeChoices(styled ?? {}, additions) : styled;
			};
			const rest = pictures.length
				? await (await this.reopener(applied)).open(pictures, structures)
				: structures;
			if (rest.length) await this.openStructures(rest, applied(session.waitingChoices));
			if (command) await (await import('./run-command')).runCommand(session, command);
			if (rest.length || pictures.length || (!preset && !additions)) return;
			if (session.shown) return session.choose(applied(session.shown.choices) ?? {});
			session.wait(
				applied(session.waitingChoices),
				'That file holds settings. They will apply to the structure you open.'
			);
		});
	}

	runCommand(text: string): Promise<void> {
		return this.enqueue(async () => (await import('./run-command')).runCommand(this.session, text));
	}
}
