import { sameValue } from '../options/option';
import type { Figure } from './figure';

/** What it takes to draw a figure again. */
export type Step = Pick<Figure, 'id' | 'files' | 'choices'>;

interface Steps {
	steps: readonly Step[];
	/** The step on screen. */
	at: number;
	changedAt: number;
}

const MOST_STEPS = 200;
/** Turns that follow each other faster than this, as from a held key or the wheel, are undone as one. */
const RUN_MS = 500;

const filesKey = ({ files }: Step): unknown => files.map(({ name, hash }) => [name, hash]);

export const sameFiles = (a: Step, b: Step): boolean => sameValue(filesKey(a), filesKey(b));

const butView = ({ choices }: Step): unknown => ({ ...choices, view: undefined, zoom: undefined });

/** The states that each figure has been in since the page opened. */
export class History {
	private readonly byFigure = new Map<string, Steps>();

	record({ id, files, choices }: Step): void {
		const step = { id, files, choices };
		const { steps = [], at = -1, changedAt = 0 } = this.byFigure.get(id) ?? {};
		const last = steps.at(at);
		if (last && sameFiles(last, step) && sameValue(last.choices, choices)) return;
		const isTurn = last !== undefined && sameFiles(last, step) && sameValue(butView(last), butView(step));
		const now = Date.now();
		const continuesRun = isTurn && changedAt > 0 && now - changedAt < RUN_MS;
		const kept = [...steps.slice(0, continuesRun ? at : at + 1), step].slice(-MOST_STEPS);
		this.byFigure.set(id, { steps: kept, at: kept.length - 1, changedAt: isTurn ? now : 0 });
	}

	/** The step before the one on screen (−1) or after it (1). */
	peek(id: string, direction: -1 | 1): Step | undefined {
		const own = this.byFigure.get(id);
		return own?.steps[own.at + direction];
	}

	/** For a figure that goes on under another id. */
	carry(from: string, id: string): void {
		const own = this.byFigure.get(from);
		if (own) this.byFigure.set(id, { ...own, steps: own.steps.map((step) => ({ ...step, id })) });
		this.byFigure.delete(from);
	}

	move(id: string, direction: -1 | 1): void {
		const own = this.byFigure.get(id);
		if (own) this.byFigure.set(id, { ...own, at: own.at + direction, changedAt: 0 });
	}
}
