// A worker thread that makes the figures of whole files.
import { parentPort, workerData } from 'node:worker_threads';
import { shareOf } from './share';

async function work(): Promise<void> {
	for await (const outcome of shareOf(workerData)) parentPort?.postMessage(outcome);
}

void work();
