import { settingsQuery } from '$lib/editing/atom-numbers';
import { Editor } from '$lib/editing/editor';
import { changesBetween, panelAsFigure } from '$lib/editing/panel-edits';
import type { Mat3 } from '$lib/math/mat3';
import { OPTIONS, type Choices, type SettingKey } from '$lib/settings/table';
import { EngineClient } from '$lib/workers/engine-client';
import { Exporter } from '../saving/exporter.svelte';
import { rememberFigure, showInAddress } from './address';
import { withEnsemble } from './auto';
import { LibraryState } from './library.svelte';
import { Messages, type Notice } from './messages.svelte';
import { drawFigure, readSource, type Figure } from './open-figure';
import { Opener } from './opener';
import { Refiner } from './refiner.svelte';
import { Theme } from './theme.svelte';
import type { Activity, Workspace } from './workspace';

export type DialogName =
	'search' | 'export' | 'share' | 'measure' | 'caption' | 'view' | 'help' | 'shortcuts';

/** The state of the page. `Editor` decides what becomes of the figure; this makes it reactive, and stores it. */
export class Session implements Workspace {
	readonly messages = new Messages();
	readonly library = new LibraryState(this.messages, (from, id) => this.goOnAs(from, id));
	readonly engine = new EngineClient();
	readonly refiner = new Refiner();
	readonly opener: Opener = new Opener(this);
	readonly exporter = new Exporter(this);
	readonly theme = new Theme();
	private readonly editor = new Editor(
		{
			read: (source, choices) => readSource(this.engine, source, choices),
			draw: (source, choices) => drawFigure(this.engine, source, choices)
		},
		{
			onfigure: (figure) => (this.figure = figure),
			oncommit: (figure) => {
				this.follow(figure);
				this.store(figure);
			},
			onerror: (error) => this.messages.fail(error)
		}
	);

	figure = $state.raw<Figure>();
	screen = $state<Workspace['screen']>('starting');
	dialog = $state<DialogName>();
	/** The option or the group that the settings should bring into sight. */
	sought = $state<string>();
	/** How many jobs are under way. */
	busy = $state(0);
	/** The job under way, if it is not the engine's. */
	activity = $state.raw<Activity>();
	formats = $state.raw<readonly string[]>([]);

	/** Settings from a link or a preset file that wait for the next file. */
	private waiting?: { choices: Choices; notice?: Notice; atoms?: string };

	private pointedAt = $state.raw<{ id?: string; panel?: number }>({});
	/** The figure as the controls see it: only the panel that they change, if that is one. */
	readonly edited = $derived(this.shown && panelAsFigure(this.shown, this.panel));

	/** The panel that the controls change, from 0; undefined for all, and in a single figure. */
	get panel(): number | undefined {
		const { id, panel = Infinity } = this.pointedAt;
		return id === this.figure?.id && this.figure?.composition.page?.panels[panel] ? panel : undefined;
	}

	set panel(panel: number | undefined) {
		this.pointedAt = { id: this.figure?.id, panel };
	}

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

	get waitingAtoms(): string | undefined {
		return this.waiting?.atoms;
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

	wait(choices: Choices | undefined, notice?: string, atoms = choices && this.waiting?.atoms): void {
		if (this.waiting?.notice) this.messages.dismiss(this.waiting.notice);
		this.waiting = choices && { choices, atoms, notice: notice ? this.messages.notify(notice) : undefined };
	}

	show(figure: Figure): void {
		this.editor.show(figure);
		this.panel = undefined;
		this.screen = 'figure';
		this.follow(figure);
	}

	/** Shows it and stores it. */
	keep(figure: Figure): void {
		this.show(figure);
		this.store(figure);
	}

	private follow(figure: Figure): void {
		showInAddress(settingsQuery(figure));
		rememberFigure(figure.id);
		this.refine();
	}

	private store(figure: Figure): void {
		this.wait(undefined);
		void this.library.save(figure);
	}

	private goOnAs(from: string, id: string): void {
		if (this.figure?.id !== from) return;
		this.editor.changeId(id);
		rememberFigure(id);
		this.refiner.forget();
		this.refine();
	}

	/** Replaces a rough figure on screen by the real one, once that is computed. */
	refine(): void {
		const rough = this.figure;
		if (!rough) return;
		this.refiner
			.follow(rough, (refinement) => this.whileBusy(this.editor.refine(rough, refinement)))
			.catch((error) => this.messages.fail(error));
	}

	/** Stops the engine's work. The figure stays as it is on screen. */
	cancel(): void {
		this.editor.cancel();
		this.engine.cancel();
	}

	afterEdits(): Promise<void> {
		return this.editor.idle();
	}

	private edit(job: Promise<void>): Promise<void> {
		this.messages.clearErrors();
		return this.whileBusy(job);
	}

	choose(choices: Choices, live = false): Promise<void> {
		return this.edit(this.editor.choose(choices, live));
	}

	change(changes: Choices, live = false): Promise<void> {
		if ('ensemble' in changes && this.panel === undefined)
			return this.switchEnsemble(changes.ensemble === true);
		return this.changePanel(this.panel, changes, live);
	}

	changePanel(panel: number | undefined, changes: Choices, live = false): Promise<void> {
		return this.edit(this.editor.change(changes, live, panel));
	}

	/** Replaces the settings of what the controls change. */
	chooseEdited(choices: Choices): Promise<void> {
		return this.panel === undefined
			? this.choose(choices)
			: this.change(changesBetween(this.edited?.choices ?? {}, choices));
	}

	turn(from: Figure, turn: Mat3, panel?: number): Promise<void> {
		return this.edit(this.editor.turn(from, turn, panel));
	}

	set(key: SettingKey, value: unknown, live = false): Promise<void> {
		if (key === 'ensemble' && this.panel === undefined) return this.switchEnsemble(value === true);
		return this.edit(this.editor.set(key, value, live, this.panel));
	}

	private switchEnsemble(isOn: boolean): Promise<void> {
		return this.opener.enqueue(
			async () => this.figure && this.editor.choose(await withEnsemble(this.engine, this.figure, isOn))
		);
	}

	reveal(name: string): void {
		if (OPTIONS[name as SettingKey]?.group === OPTIONS.dpi.group) this.dialog = 'export';
		else this.sought = name;
	}

	canStepHistory(direction: -1 | 1): boolean {
		return this.shown !== undefined && this.editor.canStepHistory(direction);
	}

	/** It waits for files that are being opened, since they may change the figure too. */
	stepHistory(direction: -1 | 1): Promise<void> {
		return this.opener.enqueue(async () => this.shown && this.editor.stepHistory(direction));
	}
}
