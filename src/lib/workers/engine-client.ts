import { wrap, type Remote } from 'comlink';
import { UserError } from '../model/errors';
import type { Composition } from '../pipeline/composition';
import type { Loaded } from '../pipeline/loaded';
import type { Settings } from '../settings/table';
import type { Engine, Reading } from './engine.worker';
import type { Held } from './held-figures';
import { complete } from './shared-parts';
import './user-errors';

/** What a job ends with when the user no longer wants it. */
export class Cancelled extends Error {}

/** Runs jobs in one worker. It starts on first use, and anew after it has died. */
export class WorkerClient<Service> {
	private running?: { worker: Worker; service: Remote<Service> };
	private readonly rejections = new Set<(error: Error) => void>();

	constructor(private readonly create: () => Worker) {}

	private start(): Remote<Service> {
		const worker = this.create();
		const ondeath = (): void => {
			if (this.running?.worker === worker)
				this.stop(new UserError('The background work stopped unexpectedly. Please try again.'));
		};
		worker.addEventListener('error', ondeath);
		worker.addEventListener('messageerror', ondeath);
		worker.addEventListener('message', ({ data }: MessageEvent<{ lifeline?: string }>) => {
			if (data.lifeline) void navigator.locks.request(data.lifeline, ondeath);
		});
		this.running = { worker, service: wrap<Service>(worker) };
		return this.running.service;
	}

	/** Ends even a job that never yields. */
	cancel(): void {
		this.stop(new Cancelled());
	}

	private stop(reason: Error): void {
		this.running?.worker.terminate();
		this.running = undefined;
		for (const reject of this.rejections) reject(reason);
		this.rejections.clear();
	}

	run<Result>(job: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
		return new Promise((resolve, reject) => {
			this.rejections.add(reject);
			job(this.running?.service ?? this.start())
				.then(resolve, reject)
				.finally(() => this.rejections.delete(reject));
		});
	}
}

export class EngineClient extends WorkerClient<Engine> {
	/** The page's copies of what the worker was last known to hold. */
	private readonly held = new WeakMap<Loaded, Held & { key: string }>();

	constructor() {
		// Vite finds the worker only by this literal form.
		super(() => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }));
	}

	async load(...given: Parameters<Engine['load']>): Promise<Reading> {
		const reading = await this.run((worker) => worker.load(...given));
		this.held.set(reading.loaded, { key: reading.key, loaded: reading.loaded });
		return reading;
	}

	/** `loaded` is sent only if the worker does not hold it, as after a cancelled job. */
	async draw(loaded: Loaded, settings: Settings): Promise<{ composition: Composition; svg: string }> {
		const before = this.held.get(loaded);
		const drawn = await this.run(
			async (worker) =>
				(before && (await worker.drawHeld(before.key, settings))) ?? worker.drawLoaded({ loaded }, settings)
		);
		const composition = complete(drawn.composition, before ?? { loaded });
		this.held.set(loaded, { key: drawn.key, loaded, composition });
		return { composition, svg: drawn.svg };
	}
}
