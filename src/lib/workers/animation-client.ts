// The page's side of the animation workers. Vite finds a worker only by the literal form used here.
import { proxy, wrap, type Remote } from 'comlink';
import { UserError } from '../model/errors';
import type { Animation } from '../pipeline/animation/animation';
import {
	checkAnimationSize,
	recordGif,
	threadsFor,
	type FrameEncoder
} from '../pipeline/animation/recording';
import type { VideoType } from '../pipeline/animation/video';
import type { Loaded } from '../pipeline/loaded';
import type { Settings } from '../settings/table';
import { Cancelled } from './engine-client';
import type { Planner } from './animation.worker';
import type { Recorder } from './frames.worker';
import type { SourceFile } from './source-files';

export type AnimationType = 'gif' | VideoType;

export interface Watch {
	signal?: AbortSignal;
	/** Hears the share that is done, from 0 to 1. */
	report?(share: number): void;
}

/** Starts a worker. */
type Spawn<Service> = () => { service: Remote<Service>; terminate(): void };

/** Chromium is slow to collect what a painted frame leaves, some 30 kB, so a worker is replaced after this many. */
const FRAMES_PER_WORKER = 300;

/** The workers end with the job, or when it is cancelled. */
async function withWorkers<Service, Result>(
	start: () => Worker,
	signal: AbortSignal | undefined,
	job: (spawn: Spawn<Service>) => Promise<Result>
): Promise<Result> {
	const workers: Worker[] = [];
	let isOver = false;
	try {
		return await new Promise((resolve, reject) => {
			if (signal?.aborted) throw new Cancelled();
			signal?.addEventListener('abort', () => reject(new Cancelled()));
			job(() => {
				if (isOver) throw new Cancelled();
				const worker = start();
				workers.push(worker);
				worker.onerror = () => reject(new UserError('The animation stopped unexpectedly. Please try again.'));
				return { service: wrap<Service>(worker), terminate: () => worker.terminate() };
			}).then(resolve, reject);
		});
	} finally {
		isOver = true;
		for (const worker of workers) worker.terminate();
	}
}

export function planInWorker(
	files: SourceFile[],
	loaded: Loaded,
	settings: Settings,
	signal?: AbortSignal
): Promise<Animation> {
	const start = (): Worker =>
		new Worker(new URL('./animation.worker.ts', import.meta.url), { type: 'module' });
	return withWorkers<Planner, Animation>(start, signal, (spawn) =>
		spawn().service.plan(files, loaded, settings)
	);
}

async function recycledEncoder(animation: Animation, spawn: Spawn<Recorder>): Promise<FrameEncoder<Blob>> {
	let worker = spawn();
	let encoder = await worker.service.gifEncoder(animation);
	let made = 0;
	return {
		sample: (frame) => encoder.sample(frame),
		palette: (samples) => encoder.palette(samples),
		async encode(first, end, palette) {
			if (made >= FRAMES_PER_WORKER) {
				worker.terminate();
				[worker, made] = [spawn(), 0];
				encoder = await worker.service.gifEncoder(animation);
			}
			made += end - first;
			return encoder.encode(first, end, palette);
		}
	};
}

export function record(
	animation: Animation,
	type: AnimationType,
	{ signal, report = () => {} }: Watch
): Promise<Blob> {
	checkAnimationSize(animation);
	const start = (): Worker => new Worker(new URL('./frames.worker.ts', import.meta.url), { type: 'module' });
	return withWorkers<Recorder, Blob>(start, signal, async (spawn) => {
		if (type !== 'gif')
			return new Blob([await spawn().service.video(animation, type, proxy(report))], {
				type: `video/${type}`
			});
		const length = threadsFor(animation, navigator.hardwareConcurrency || 2);
		const encoders = await Promise.all(Array.from({ length }, () => recycledEncoder(animation, spawn)));
		return new Blob(await recordGif(animation, encoders, report), { type: 'image/gif' });
	});
}
