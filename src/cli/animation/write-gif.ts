import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

import type { GifEncoder } from '../../lib/pipeline/animation/gif-encoder';
import { isAnimated } from '../../lib/pipeline/animation/motions';
import { planAnimation } from '../../lib/pipeline/animation/plan';
import { checkAnimationSize, keeping, recordGif, threadsFor } from '../../lib/pipeline/animation/recording';
import type { InputData } from '../../lib/pipeline/input';
import type { Loaded } from '../../lib/pipeline/loaded';
import type { Settings } from '../../lib/settings/table';
import type { ThreadData } from './thread';
import { writeAtomically } from '../files';
import { Spool } from './spool';
import { startThread } from '../threads';

/** A frame leaves only short-lived objects, and by default V8 would let their space grow to 48 MB in each thread. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 12 };

/** With no motion asked for, the figure turns. */
export async function writeGif(
	path: string,
	dataset: InputData,
	loaded: Loaded,
	settings: Settings,
	warn: (warning: string) => void
): Promise<void> {
	const animation = await planAnimation(
		loaded,
		isAnimated(settings) ? settings : { ...settings, gifRot: 'y' },
		dataset
	);
	checkAnimationSize(animation);
	animation.warnings.forEach(warn);
	// Every core is busy, and left alone, V8 spends a seventh of the time optimising what hardly runs.
	setFlagsFromString('--wasm-tiering-budget=100000000 --no-turbo-inlining');
	// Compiled once, for all the threads.
	const resvg = await WebAssembly.compile(readFileSync(new URL('./resvg.wasm', import.meta.url)));
	const workerData: ThreadData = { animation, resvg };

	const threads = Array.from({ length: threadsFor(animation, availableParallelism()) }, () =>
		startThread('animation-thread', { workerData, resourceLimits: THREAD_LIMITS })
	);
	const failures = threads.map((thread) => once(thread, 'error').then(([error]) => Promise.reject(error)));
	const spool = new Spool();
	const encoders = threads.map((thread) =>
		keeping(wrap<GifEncoder>(nodeEndpoint(thread)), (piece) => spool.keep(piece))
	);
	try {
		const kept = await Promise.race([recordGif(animation, encoders), ...failures]).finally(() =>
			Promise.all(threads.map((thread) => thread.terminate()))
		);
		writeAtomically(path, spool.pieces(kept));
	} finally {
		spool.close();
	}
}
