import { proxy } from 'comlink';
import { roughnessOf, type Figure, type Refinement } from '$lib/editing/figure';
import { readingSettings } from '$lib/settings/resolve';
import { EngineClient } from '$lib/workers/engine-client';
import type { Progress } from '$lib/workers/task-pool';

/** Does the slow work while a rough figure is on screen, in a worker of its own so that the page stays usable. */
export class Refiner {
	isRunning = $state(false);
	progress = $state.raw<Progress>();
	private readonly engine = new EngineClient();
	/** The work last taken on, if it was cancelled or failed too: it is not tried again unasked. */
	private key?: string;
	private isComputing = false;

	/** Does nothing if the figure needs no work, or has it under way. Another figure's work is cancelled. */
	async follow(figure: Figure, apply: (refinement: Refinement) => Promise<void>): Promise<void> {
		const key = roughnessOf(figure);
		if (key === this.key) return;
		this.cancel();
		this.key = key;
		if (!key) return;
		this.isRunning = this.isComputing = true;
		this.progress = undefined;
		const [{ files, built }, settings] = [figure, readingSettings(figure.settings)];
		const report = proxy((progress: Progress) => void (this.progress = progress));
		try {
			const refinement = figure.isDraft
				? { built: await this.engine.run((worker) => worker.build(files, settings)) }
				: { loaded: await this.engine.run((worker) => worker.sharpen(files, settings, built, report)) };
			this.isComputing = false;
			await apply(refinement);
			if (this.key === key) this.key = undefined;
		} finally {
			if (!this.key || this.key === key) this.isRunning = this.isComputing = false;
		}
	}

	cancel(): void {
		if (this.isComputing) this.engine.cancel();
		this.isRunning = this.isComputing = false;
	}

	/** Lets `follow` take on the same work again. */
	forget(): void {
		this.key = undefined;
	}
}
