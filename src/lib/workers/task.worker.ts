import { expose, transfer } from 'comlink';
import { startTask, type Task } from '../fields/tasks';

let runPart: ReturnType<typeof startTask>;

const member = {
	start(task: Task): void {
		runPart = startTask(task);
	},

	run(part: number): Float32Array {
		const values = runPart(part);
		return transfer(values, [values.buffer]);
	}
};

export type PoolMember = typeof member;

expose(member);
