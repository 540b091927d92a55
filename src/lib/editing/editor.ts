import type { Mat3 } from '../math/mat3';
import { sameValue } from '../options/option';
import { withoutClashes } from '../plan/on-top';
import { keepChoices, readingSettings, resolveSettings } from '../settings/resolve';
import type { Choices, SettingKey } from '../settings/table';
import { roughnessOf, type Figure, type FigureSource, type ReadSource, type Refinement } from './figure';
import { changePanels, changesBetween, panelAsFigure, turnPanels } from './panel-edits';
import { History, sameFiles } from './history';

export interface FigureEngine {
	read(source: FigureSource, choices: Choices): Promise<ReadSource>;
	draw(source: ReadSource, choices: Choices): Promise<Figure>;
}

export interface EditorListener {
	/** The figure on screen has been replaced. */
	onfigure(figure: Figure): void;
	/** The figure on screen is the result of a finished edit, and should be stored. */
	oncommit(figure: Figure): void;
	onerror(error: unknown): void;
}

interface Edit {
	/** `shown` is the figure on screen, whose choices these are but for the edits before this one. */
	apply(choices: Choices, shown: Figure): Choices;
	/** It comes from a control that is still moving. */
	isLive: boolean;
}

const readsAlike = (choices: Choices, { settings }: Figure): boolean =>
	sameValue(readingSettings(resolveSettings(choices)), readingSettings(settings));

/**
 * The figure on screen, and every change to it. One figure is drawn at a time, and the edits that come meanwhile are
 * drawn as one. A method's promise resolves once its edit is on screen, has failed, or has been dropped.
 */
export class Editor {
	private figure?: Figure;
	private readonly history = new History();
	private waiting: Edit[] = [];
	private queue = Promise.resolve();
	/** Goes up when all that was asked for so far is no longer wanted. */
	private generation = 0;

	constructor(
		private readonly engine: FigureEngine,
		private readonly listener: EditorListener
	) {}

	/** Puts up a figure that was drawn elsewhere. Edits that are still under way are dropped. */
	show(figure: Figure): void {
		this.drop();
		this.history.record(figure);
		this.replace(figure);
	}

	/** Drops the edits that are not on screen yet. */
	cancel(): void {
		this.drop();
		if (this.figure) this.restore(this.figure);
	}

	private drop(): void {
		this.generation++;
		this.waiting = [];
	}

	/** Resolves once all that has been asked for so far is done. */
	idle(): Promise<void> {
		return this.queue;
	}

	/** The figure goes on under another id, with its history and its edits. */
	changeId(id: string): void {
		if (!this.figure) return;
		this.history.carry(this.figure.id, id);
		this.replace({ ...this.figure, id });
	}

	/** Replaces all the settings. A live edit, as from a moving slider, is only shown. */
	choose(choices: Choices, isLive = false): Promise<void> {
		return this.edit({ apply: () => choices, isLive });
	}

	/** Changes some settings, for one panel or for all; undefined resets one. */
	change(changes: Choices, isLive = false, panel?: number): Promise<void> {
		return this.edit({ apply: (choices, shown) => changePanels(shown, choices, changes, panel), isLive });
	}

	/** Sets one option as its control does: those that would clash with it are reset. */
	set(key: SettingKey, value: unknown, isLive = false, panel?: number): Promise<void> {
		const apply: Edit['apply'] = (choices, shown) => {
			const before = panelAsFigure({ ...shown, choices }, panel).choices;
			const after = { ...withoutClashes(before, { [key]: value }), [key]: value };
			return changePanels(shown, choices, { ...changesBetween(before, after), [key]: value }, panel);
		};
		return this.edit({ apply, isLive });
	}

	/** Turns the view that one panel or all had in `from`, which a later figure may have replaced on screen. */
	turn(from: Figure, turn: Mat3, panel?: number): Promise<void> {
		return this.edit({ apply: (choices) => turnPanels(from, choices, turn, panel), isLive: false });
	}

	canStepHistory(direction: -1 | 1): boolean {
		return this.figure !== undefined && this.history.peek(this.figure.id, direction) !== undefined;
	}

	/** Undoes (−1) or redoes (1) an edit. */
	stepHistory(direction: -1 | 1): Promise<void> {
		return this.inTurn(
			async (before) => {
				const step = this.history.peek(before.id, direction);
				if (!step) return undefined;
				if (sameFiles(before, step)) return this.redraw(before, step.choices);
				return this.readAndDraw({ ...step, built: before.built }, step.choices);
			},
			(figure) => {
				this.history.move(figure.id, direction);
				this.commit(figure);
			}
		);
	}

	/** Puts the slow result in place of the rough one, if the figure still waits for it. Edits since then are kept. */
	refine(rough: Figure, refinement: Refinement): Promise<void> {
		return this.inTurn(
			async (before) => {
				if (before.id !== rough.id || roughnessOf(before) !== roughnessOf(rough)) return undefined;
				const source = { ...before, ...refinement };
				return 'loaded' in refinement
					? this.engine.draw(source, before.choices)
					: this.readAndDraw(source, before.choices);
			},
			(figure) => this.commit(figure)
		);
	}

	private edit(edit: Edit): Promise<void> {
		this.waiting.push(edit);
		let isLive = false;
		return this.inTurn(
			async (before) => {
				const edits = this.waiting.splice(0);
				if (!edits.length) return undefined;
				isLive = edits.every(({ isLive }) => isLive);
				const choices = edits.reduce((choices, { apply }) => apply(choices, before), before.choices);
				const given = keepChoices(choices, () => true);
				const drawn = await this.redraw(before, given).catch((error) => {
					// A slider may pass over a value that cannot be drawn.
					if (isLive && this.waiting.length) return undefined;
					throw error;
				});
				// An earlier choice stays though the new preset gives it too, or trying presets in turn would lose it.
				const stays = (key: SettingKey): boolean => sameValue(before.choices[key], given[key]);
				return (
					drawn && { ...drawn, choices: keepChoices(given, (key) => key in drawn.choices || stays(key)) }
				);
			},
			(figure) => (isLive ? this.replace(figure) : this.commit(figure))
		);
	}

	private redraw(figure: Figure, choices: Choices): Promise<Figure> {
		return readsAlike(choices, figure)
			? this.engine.draw(figure, choices)
			: this.readAndDraw(figure, choices);
	}

	private async readAndDraw(source: FigureSource, choices: Choices): Promise<Figure> {
		return this.engine.draw(await this.engine.read(source, choices), choices);
	}

	/** Makes the next figure after those before it. If that fails, the figure stays as it was. */
	private inTurn(
		make: (before: Figure) => Promise<Figure | undefined>,
		accept: (figure: Figure) => void
	): Promise<void> {
		const { generation } = this;
		const unlessDropped = (): Figure | undefined =>
			this.generation === generation ? this.figure : undefined;
		return (this.queue = this.queue.then(async () => {
			const before = unlessDropped();
			if (!before) return;
			try {
				const made = await make(before);
				const now = unlessDropped();
				if (made && now) accept({ ...made, id: now.id });
			} catch (error) {
				const now = unlessDropped();
				if (!now) return;
				this.listener.onerror(error);
				this.restore(now);
			}
		}));
	}

	/** A new settings object makes the controls go back to what is drawn. */
	private restore(figure: Figure): void {
		this.replace({ ...figure, settings: { ...figure.settings } });
	}

	private replace(figure: Figure): void {
		this.figure = figure;
		this.listener.onfigure(figure);
	}

	private commit(figure: Figure): void {
		this.history.record(figure);
		this.replace(figure);
		this.listener.oncommit(figure);
	}
}
