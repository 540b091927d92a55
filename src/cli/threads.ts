import { Worker, type WorkerOptions } from 'node:worker_threads';

/** `entry` is one of those in vite.node.config.js. */
export function startThread(entry: 'animation-thread' | 'batch-thread', options: WorkerOptions): Worker {
	const env = { ...process.env, MOLPRESS_THREAD: entry };
	return new Worker(new URL('./molpress.js', import.meta.url), { ...options, env });
}
