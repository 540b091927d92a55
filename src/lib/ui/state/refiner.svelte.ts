import { proxy } from 'comlink';
import { readingSettings } from '$lib/settings/resolve';
import { EngineClient } from '$lib/workers/engine-client';
import type { Progress } from '$lib/workers/task-pool';
import type { Figure, ReadSource } from './open-figure';

/** What a figure still waits for: the real structure in place of a draft, or else its full surface. */
export function roughnessOf({ isDraft, files, loaded, settings }: Figure): string | undefined {
	if (isDraft) return `${files[0].hash} ${loaded.frame}`;
	return loaded.isCoarse ? JSON.stringify([files[0].hash, readingSettings(settings)]) : undefined;
}

/** Does the slow work while a rough figure is on screen, in a worker of its own so that the page stays usable. */
export class Refiner {
	isRunning = $state(false);
	progress = $state.raw<Progress>();
	private readonly engine = new EngineClient();
	/** The work last taken on, if it was cancelled or failed too: it is not tried again unasked. */
	private key?: string;

	/** Gives nothing if the figure needs no work, or has it under way. Another figure's work is cancelled. */
	async follow(figure: Figure): Promise<Partial<ReadSource> | undefined> {
		const key = roughnessOf(figure);
		if (key === this.key) return undefined;
		this.cancel();
		this.key = key;
		if (!key) return undefined;
		this.isRunning = true;
		this.progress = undefined;
		const [{ files, built }, settings] = [figure, readingSettings(figure.settings)];
		const report = proxy((progress: Progress) => void (this.progress = progress));
		try {
			return figure.isDraft
				? { built: await this.engine.run((worker) => worker.build(files, settings)) }
				: { loaded: await this.engine.run((worker) => worker.sharpen(files, settings, built, report)) };
		} finally {
			if (this.key === key) this.isRunning = false;
		}
	}

	cancel(): void {
		if (this.isRunning) this.engine.cancel();
		this.isRunning = false;
	}

	/** Lets `follow` take on the same work again. */
	forget(): void {
		this.key = undefined;
	}
}
