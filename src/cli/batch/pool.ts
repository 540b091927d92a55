import { availableParallelism, totalmem } from 'node:os';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Order } from '../figures';
import { sizeOfFile } from '../inputs';
import { replay, say } from '../messages';
import { startThread } from '../threads';
import { shareOf, type Batch, type Outcome } from './share';

/** In bytes: what a thread may need, beside some times its file's size. */
const THREAD_MEMORY = 300e6;

function threadCount(files: Batch['files']): number {
	const largest = files.reduce((most, { name }) => Math.max(most, sizeOfFile(name) ?? 0), 0);
	const fitting = Math.floor(totalmem() / 2 / (THREAD_MEMORY + 4 * largest));
	return Math.max(1, Math.min(availableParallelism(), files.length, fitting));
}

/** Uses every core, this thread's too, and prints in the files' order. Returns whether each went well. */
export async function makeInThreads(files: Batch['files'], order: Order): Promise<boolean[]> {
	const batch: Batch = { files, order, taken: new Int32Array(new SharedArrayBuffer(4)) };
	const waiting = new Map<number, Outcome>();
	const succeeded: boolean[] = [];
	let finish = (): void => {};
	const finished = new Promise<void>((resolve) => (finish = resolve));

	function take(outcome: Outcome): void {
		waiting.set(outcome.index, outcome);
		for (let next; (next = waiting.get(succeeded.length)); waiting.delete(next.index)) {
			replay(next.transcript);
			succeeded.push(next.succeeded);
		}
		if (succeeded.length === files.length) finish();
	}

	let cause = 'it ended early';
	const threads = Array.from({ length: threadCount(files) - 1 }, () =>
		startThread('batch-thread', { workerData: batch })
			.on('message', take)
			.on('error', ({ message }) => (cause = message))
	);
	const exits = threads.map((thread) => new Promise((resolve) => thread.on('exit', resolve)));
	for await (const outcome of shareOf(batch)) {
		take(outcome);
		await breathe();
	}
	await Promise.race([finished, Promise.all(exits)]);
	await Promise.all(threads.map((thread) => thread.terminate()));
	// A thread that dies, as for want of memory, takes only its own file with it.
	while (succeeded.length < files.length) {
		say(`molpress: ${files[succeeded.length].name}: its thread stopped: ${cause}`);
		take({ index: succeeded.length, succeeded: false, transcript: [] });
	}
	return succeeded;
}
