import { makeFiguresOf, type Order } from '../figures';
import { fileInput } from '../inputs';
import { transcribed, type Transcript } from '../messages';

export interface Batch {
	files: readonly { name: string; paths: readonly string[] }[];
	order: Order;
	/** In shared memory: how many files have been taken. */
	taken: Int32Array;
}

export interface Outcome {
	index: number;
	succeeded: boolean;
	transcript: Transcript;
}

/** One thread's work: it takes the next file for as long as there is one. */
export async function* shareOf({ files, order, taken }: Batch): AsyncGenerator<Outcome> {
	for (let index; (index = Atomics.add(taken, 0, 1)) < files.length;) {
		const { name, paths } = files[index];
		const [succeeded, transcript] = await transcribed(() => makeFiguresOf(fileInput(name), paths, order));
		yield { index, succeeded, transcript };
	}
}
