import { sameValue } from '$lib/options/option';
import { keepChoices, readingSettings, resolveSettings } from '$lib/settings/resolve';
import { OPTIONS, type Choices, type SettingKey } from '$lib/settings/table';
import { EngineClient } from '$lib/workers/engine-client';
import { Exporter } from '../saving/exporter.svelte';
import { rememberFigure, showInAddress } from './address';
import { History, sameFiles } from './history.svelte';
import { LibraryState } from './library.svelte';
import { Messages, type Notice } from './messages.svelte';
import { drawFigure, readSource, type Figure, type ReadSource } from './open-figure';
import { Opener } from './opener';
import { Refiner, roughnessOf } from './refiner.svelte';
import { Theme } from './theme.svelte';

/** Work that the user waits for. It has no `cancel` once it must run to its end. */
export interface Activity {
	text: string;
	cancel?: () => void;
}

export type DialogName = 'search' | 'export' | 'share' | 'measure' | 'view' | 'help' | 'shortcuts';

const readsAlike = (choices: Choices, { settings }: Figure): boolean =>
	sameValue(readingSettings(resolveSettings(choices)), readingSettings(settings));

/** The figure on screen, and every change to it. */
export class Session {
	readonly messages = new Messages();
	readonly library = new LibraryState(this.messages, (from, id) => this.goOnAs(from, id));
	readonly engine = new EngineClient();
	readonly refiner = new Refiner();
	readonly opener = new Opener(this);
	readonly exporter = new Exporter(this);
	readonly history = new History();
	readonly theme = new Theme();

	figure = $state.raw<Figure>();
	screen = $state<'starting' | 'welcome' | 'figure'>('starting');
	dialog = $state<DialogName>();
	/** The option or the group that the settings should bring into sight. */
	sought = $state<string>();
	/** How many jobs are under way. */
	busy = $state(0);
	/** The job under way, if it is not the engine's. */
	activity = $state.raw<Activity>();
	formats = $state.raw<readonly string[]>([]);

	/** Settings from a link or a preset file that wait for the next file. */
	private waiting?: { choices: Choices; notice?: Notice };
	/** What the user last asked for; it runs ahead of `figure` while the worker reads. */
	private wanted: Choices = {};
	private reading?: Promise<unknown>;

	/** The figure, unless the library covers it. */
	get shown(): Figure | undefined {
		return this.screen === 'figure' ? this.figure : undefined;
	}

	pickFiles(): void {
		document.querySelector<HTMLInputElement>('#file-picker')?.click();
	}

	get waitingChoices(): Choices | undefined {
		return this.waiting?.choices;
	}

	async start(): Promise<void> {
		this.engine
			.run((worker) => worker.formats())
			.then(
				(formats) => (this.formats = formats),
				(error) => this.messages.fail(error)
			);
		await this.opener.start();
		if (this.screen === 'starting') this.screen = 'welcome';
	}

	whileBusy<Result>(job: Promise<Result>): Promise<Result> {
		this.busy++;
		return job.finally(() => this.busy--);
	}

	wait(choices: Choices | undefined, notice?: string): void {
		if (this.waiting?.notice) this.messages.dismiss(this.waiting.notice);
		this.waiting = choices && { choices, notice: notice ? this.messages.notify(notice) : undefined };
	}

	show(figure: Figure): void {
		this.figure = figure;
		this.wanted = figure.choices;
		this.screen = 'figure';
		this.history.record(figure);
		showInAddress(figure.choices);
		rememberFigure(figure.id);
		this.refine();
	}

	/** Shows it and stores it. */
	keep(figure: Figure): void {
		this.show(figure);
		this.wait(undefined);
		void this.library.save(figure);
	}

	private goOnAs(from: string, id: string): void {
		if (this.figure?.id !== from) return;
		this.history.carry(from, id);
		this.figure = { ...this.figure, id };
		rememberFigure(id);
		this.refiner.forget();
		this.refine();
	}

	/** Replaces a rough figure on screen by the real one, once that is worked out. */
	refine(): void {
		const replace = async (rough: Figure): Promise<void> => {
			const refined = await this.refiner.follow(rough);
			if (!refined || !this.figure) return;
			const better = { ...rough, ...refined };
			const source = refined.built ? await readSource(this.engine, better, this.figure.choices) : better;
			if (!this.refiner.isRunning) this.refiner.forget();
			// The user may change a setting while the figure is drawn; then it is drawn again.
			while (this.figure?.id === rough.id && roughnessOf(this.figure) === roughnessOf(rough)) {
				const choices: Choices = this.figure.choices;
				const figure = await drawFigure(source, choices);
				if (this.figure?.choices !== choices) continue;
				this.figure = figure;
				this.refine();
				return this.library.save(figure);
			}
		};
		if (this.figure) replace(this.figure).catch((error) => this.messages.fail(error));
	}

	/** Changes some settings; undefined resets one. A `live` change, as from a moving slider, is only shown. */
	change(changes: Choices, live = false): Promise<void> {
		return this.choose(
			keepChoices({ ...this.wanted, ...changes }, () => true),
			live
		);
	}

	/** Sets one option as its control does: those that would clash with it are reset. */
	set(key: SettingKey, value: unknown, live = false): Promise<void> {
		const cleared = Object.fromEntries((OPTIONS[key].clears ?? []).map((other) => [other, undefined]));
		return this.change({ ...cleared, [key]: value }, live);
	}

	reveal(name: string): void {
		if (OPTIONS[name as SettingKey]?.group === OPTIONS.dpi.group) this.dialog = 'export';
		else this.sought = name;
	}

	canStepHistory(direction: -1 | 1): boolean {
		return this.shown !== undefined && this.history.peek(this.shown.id, direction) !== undefined;
	}

	/** Undoes (−1) or redoes (1) a change of the figure on screen. */
	stepHistory(direction: -1 | 1): Promise<void> {
		return this.opener.enqueue(async () => {
			const now = this.shown;
			const step = now && this.history.peek(now.id, direction);
			if (!now || !step) return;
			const isRead = sameFiles(now, step) && readsAlike(step.choices, now);
			const figure = await drawFigure(
				isRead ? now : await readSource(this.engine, { ...step, built: now.built }, step.choices),
				step.choices
			);
			this.history.move(now.id, direction);
			this.keep(figure);
		});
	}

	/** One reading at a time, and none for choices that were overtaken while they waited. */
	private async readAnew(figure: Figure, choices: Choices): Promise<ReadSource | undefined> {
		await this.reading;
		if (this.wanted !== choices) return undefined;
		const job = this.whileBusy(readSource(this.engine, figure, choices));
		this.reading = job.catch(() => {});
		return job;
	}

	/** Replaces all the settings. If they cannot be drawn, the figure stays as it was. */
	async choose(choices: Choices, live = false): Promise<void> {
		const before = this.figure;
		if (!before) return;
		this.wanted = choices;
		this.messages.clearErrors();
		try {
			const source = readsAlike(choices, before) ? before : await this.readAnew(before, choices);
			if (!source || this.figure?.id !== before.id) return;
			const shown = this.figure;
			const figure = await drawFigure(source, choices);
			// Another figure, or a later change, may have been shown in the meantime.
			if (this.figure?.id !== before.id || (this.figure !== shown && this.wanted !== choices)) return;
			if (live || this.wanted !== choices) this.figure = figure;
			else this.keep(figure);
		} catch (error) {
			if (this.wanted !== choices) return;
			this.messages.fail(error);
			// A new object, so that the controls go back to what is drawn.
			this.figure = { ...before, settings: { ...before.settings } };
			this.wanted = before.choices;
		}
	}
}
