import { MessageChannel } from 'node:worker_threads';

const { port1: closedPort } = new MessageChannel();
closedPort.close();

/** Left to itself, V8 lets 64 MB of dead buffers gather. Node 20 frees one at once only if it is sent nowhere. */
export function free({ buffer }: ArrayBufferView): void {
	if (buffer instanceof ArrayBuffer) closedPort.postMessage(null, [buffer]);
}
