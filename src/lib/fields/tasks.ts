// Heavy work as plain data, so that one thread can do it all or many can share it, with the same result.
import type { Wavefunction } from '../model/wavefunction';
import { promolecularDensity } from './promolecule';
import { pointsOf, type SampleGrid } from './sample-grid';
import { onGrid, type OrbitalSum } from './wavefunction/on-grid';
import { potentialOf } from './wavefunction/potential';

/** Lengths are in bohr. */
export type Task =
	| { kind: 'orbitals'; sum: OrbitalSum; sampleGrid: SampleGrid }
	| { kind: 'promolecule'; elements: Uint8Array; positions: Float64Array; sampleGrid: SampleGrid }
	| { kind: 'potential'; wavefunction: Wavefunction; points: Float64Array };

/** A calculation that hands out its heavy tasks, and is given each one's values. */
export type Steps<Result> = Generator<Task, Result, Float32Array>;

/** Does a task elsewhere, such as in several threads. */
export type TaskRunner = (task: Task) => Promise<Float32Array>;

export const TASK_PARTS = 16;

const rangeOf = (part: number, count: number): [number, number] => [
	Math.floor((part * count) / TASK_PARTS),
	Math.floor(((part + 1) * count) / TASK_PARTS)
];

/** Does what all parts share, and gives the way to do each. */
export function startTask(task: Task): (part: number) => Float32Array {
	if (task.kind === 'potential') {
		const potential = potentialOf(task.wavefunction);
		return (part) =>
			Float32Array.from(
				potential(task.points.subarray(...rangeOf(part, task.points.length / 3).map((point) => 3 * point)))
			);
	}
	const planesOf = (part: number): [number, number] => rangeOf(part, task.sampleGrid.counts[0]);
	if (task.kind === 'orbitals') {
		const planes = onGrid(task.sum, task.sampleGrid);
		return (part) => planes(...planesOf(part));
	}
	const density = promolecularDensity(task.elements, task.positions);
	return (part) => {
		const points = pointsOf(task.sampleGrid, ...planesOf(part));
		return new Float32Array(points.length / 3).map((_, k) =>
			density(points[3 * k], points[3 * k + 1], points[3 * k + 2])
		);
	};
}

export function joinParts(parts: readonly Float32Array[]): Float32Array {
	const whole = new Float32Array(parts.reduce((sum, { length }) => sum + length, 0));
	parts.reduce((start, part) => (whole.set(part, start), start + part.length), 0);
	return whole;
}

export function runTask(task: Task): Float32Array {
	const runPart = startTask(task);
	return joinParts(Array.from({ length: TASK_PARTS }, (_, part) => runPart(part)));
}

export function runHere<Result>(steps: Steps<Result>): Result {
	let step = steps.next();
	while (!step.done) step = steps.next(runTask(step.value));
	return step.value;
}

export async function runWith<Result>(steps: Steps<Result>, run: TaskRunner): Promise<Result> {
	let step = steps.next();
	while (!step.done) step = steps.next(await run(step.value));
	return step.value;
}
