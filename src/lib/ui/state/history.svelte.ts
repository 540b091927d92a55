import { SvelteMap } from 'svelte/reactivity';
import { sameValue } from '$lib/options/option';
import type { Figure } from './open-figure';

/** What it takes to draw a figure again. */
export type Step = Pick<Figure, 'id' | 'files' | 'choices'>;

interface Trail {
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
	private readonly trails = new SvelteMap<string, Trail>();

	record({ id, files, choices }: Step): void {
		const step = { id, files, choices };
		const { steps = [], at = -1, changedAt = 0 } = this.trails.get(id) ?? {};
		const last = steps.at(at);
		if (last && sameFiles(last, step) && sameValue(last.choices, choices)) return;
		const isTurn = last !== undefined && sameFiles(last, step) && sameValue(butView(last), butView(step));
		const now = performance.now();
		const continuesRun = isTurn && changedAt > 0 && now - changedAt < RUN_MS;
		const kept = [...steps.slice(0, continuesRun ? at : at + 1), step].slice(-MOST_STEPS);
		this.trails.set(id, { steps: kept, at: kept.length - 1, changedAt: isTurn ? now : 0 });
	}

	/** The step before the one on screen (−1) or after it (1). */
	peek(id: string, direction: -1 | 1): Step | undefined {
		const trail = this.trails.get(id);
		return trail?.steps[trail.at + direction];
	}

	/** For a figure that goes on under another id. */
	carry(from: string, id: string): void {
		const trail = this.trails.get(from);
		if (trail) this.trails.set(id, { ...trail, steps: trail.steps.map((step) => ({ ...step, id })) });
		this.trails.delete(from);
	}

	move(id: string, direction: -1 | 1): void {
		const trail = this.trails.get(id);
		if (trail) this.trails.set(id, { ...trail, at: trail.at + direction, changedAt: 0 });
	}
}
