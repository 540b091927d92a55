// The page's side of the animation workers. Vite finds a worker only by the literal form used here.
import { proxy, wrap, type Remote } from 'comlink';
import { UserError } from '../model/errors';
import type { Film } from '../pipeline/animation/film';
import { checkFilmSize, recordGif, threadsFor, type Maker } from '../pipeline/animation/recording';
import type { VideoType } from '../pipeline/animation/video';
import type { Loaded } from '../pipeline/loaded';
import type { Settings } from '../settings/table';
import { Cancelled } from './engine-client';
import type { Planner } from './film.worker';
import type { Recorder } from './frames.worker';
import type { SourceFile } from './source-files';

export type AnimationType = 'gif' | VideoType;

export interface Watch {
	signal?: AbortSignal;
	/** Hears the share that is done, from 0 to 1. */
	report?(share: number): void;
}

/** Starts a worker. */
type Hire<Service> = () => { service: Remote<Service>; dismiss(): void };

/** Chromium is slow to collect what a painted frame leaves, some 30 kB, so a worker is replaced after this many. */
const FRAMES_IN_A_SHIFT = 300;

/** The workers end with the job, or when it is cancelled. */
async function withWorkers<Service, Result>(
	start: () => Worker,
	signal: AbortSignal | undefined,
	job: (hire: Hire<Service>) => Promise<Result>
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
				return { service: wrap<Service>(worker), dismiss: () => worker.terminate() };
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
): Promise<Film> {
	const start = (): Worker => new Worker(new URL('./film.worker.ts', import.meta.url), { type: 'module' });
	return withWorkers<Planner, Film>(start, signal, (hire) => hire().service.plan(files, loaded, settings));
}

async function makerInShifts(film: Film, hire: Hire<Recorder>): Promise<Maker<Blob>> {
	let worker = hire();
	let maker = await worker.service.gifMaker(film);
	let made = 0;
	return {
		sample: (frame) => maker.sample(frame),
		palette: (samples) => maker.palette(samples),
		async encode(first, end, palette) {
			if (made >= FRAMES_IN_A_SHIFT) {
				worker.dismiss();
				[worker, made] = [hire(), 0];
				maker = await worker.service.gifMaker(film);
			}
			made += end - first;
			return maker.encode(first, end, palette);
		}
	};
}

export function record(film: Film, type: AnimationType, { signal, report = () => {} }: Watch): Promise<Blob> {
	checkFilmSize(film);
	const start = (): Worker => new Worker(new URL('./frames.worker.ts', import.meta.url), { type: 'module' });
	return withWorkers<Recorder, Blob>(start, signal, async (hire) => {
		if (type !== 'gif')
			return new Blob([await hire().service.video(film, type, proxy(report))], { type: `video/${type}` });
		const length = threadsFor(film, navigator.hardwareConcurrency || 2);
		const makers = await Promise.all(Array.from({ length }, () => makerInShifts(film, hire)));
		return new Blob(await recordGif(film, makers, report), { type: 'image/gif' });
	});
}
