// Workers exchange copies, since shared memory needs headers that static hosts do not send.
import { wrap } from 'comlink';
import { joinParts, TASK_PARTS, type Task } from '../fields/tasks';
import { UserError } from '../model/errors';
import type { PoolMember } from './task.worker';

/** Each holds a copy of the wavefunction. */
const MOST_WORKERS = 8;

export interface Progress {
	kind: Task['kind'];
	/** From 0 to 1. */
	share: number;
}

/** The workers end with the task, or with the worker that started them. */
export async function runInPool(task: Task, report: (progress: Progress) => void): Promise<Float32Array> {
	const workers = Array.from(
		{ length: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2) },
		() => new Worker(new URL('./task.worker.ts', import.meta.url), { type: 'module' })
	);
	const parts: Float32Array[] = [];
	let [taken, done] = [0, 0];

	async function work(worker: Worker): Promise<void> {
		const member = wrap<PoolMember>(worker);
		await member.start(task);
		for (let part = taken++; part < TASK_PARTS; part = taken++) {
			parts[part] = await member.run(part);
			report({ kind: task.kind, share: ++done / TASK_PARTS });
		}
	}

	report({ kind: task.kind, share: 0 });
	try {
		await new Promise((resolve, reject) => {
			for (const worker of workers)
				worker.onerror = () =>
					reject(new UserError('Working out the surface stopped unexpectedly. Please try again.'));
			Promise.all(workers.map(work)).then(resolve, reject);
		});
		return joinParts(parts);
	} finally {
		for (const worker of workers) worker.terminate();
	}
}
