import { cross, distance, norm, sub, unit } from '../../math/vec3';
import { massOf } from '../../model/elements';
import { ReadError } from '../../model/errors';
import type { Vibrations } from '../../model/vibrations';
import { Lines } from '../text/lines';
import { countedCentres, isAtom, type Centre } from './coordinate-table';
import { attempt, isSameShape, type Geometry } from './geometry';
import type { PrintedModes } from './mode-table';
import type { FrequencyJob, OutputLog } from './output-log';

/** In Å, from the axis. */
const LINEAR_TOLERANCE = 0.005;
/** In cm⁻¹: what is left of a translation or rotation that was not quite projected out. */
const LARGEST_RESIDUE = 50;

function rigidMotionCount(atoms: readonly Centre[]): number {
	if (atoms.length < 2) return 3;
	const points = atoms.map(({ position }) => position);
	const [origin] = points;
	const farthest = points.reduce((a, b) => (distance(b, origin) > distance(a, origin) ? b : a));
	const axis = unit(sub(farthest, origin));
	return points.every((point) => norm(cross(axis, sub(point, origin))) < LINEAR_TOLERANCE) ? 5 : 6;
}

/** The places of the true vibrations among the printed modes. */
export function vibrationIndices({ frequencies, isRigid }: PrintedModes, atoms: readonly Centre[]): number[] {
	const all = [...frequencies.keys()];
	const unmarked = all.filter((index) => !isRigid?.(frequencies[index], index));
	const surplus = unmarked.length - (3 * atoms.length - rigidMotionCount(atoms));
	const size = (index: number): number => Math.abs(frequencies[index]);
	const hasAll = unmarked.length === 3 * atoms.length;
	return unmarked
		.sort((a, b) => size(a) - size(b))
		.filter((index, place) => place >= surplus || !(hasAll || size(index) < LARGEST_RESIDUE))
		.sort((a, b) => a - b);
}

export function cartesianMode(
	printed: Float64Array,
	centres: readonly Centre[],
	isMassWeighted?: boolean
): Float64Array {
	const components = centres.flatMap((centre, k) => {
		if (!isAtom(centre)) return [];
		const weight = isMassWeighted ? Math.sqrt(massOf(centre.element)) : 1;
		return [0, 1, 2].map((axis) => printed[3 * k + axis] / weight);
	});
	const length = Math.sqrt(components.reduce((sum, value) => sum + value * value, 0));
	if (!(length > 0 && Number.isFinite(length))) throw new ReadError('a normal mode moves no atom');
	return Float64Array.from(components, (value) => value / length);
}

function readJob(
	log: OutputLog,
	{ geometry, offset, read }: FrequencyJob,
	frame: number
): Vibrations | undefined {
	const centres = countedCentres(log.centres(geometry));
	const atoms = centres.filter(isAtom);
	const lines = new Lines(log.text, offset);
	const printed = read(lines, centres.length);
	if (!printed.frequencies.every(Number.isFinite)) lines.fail('a frequency is not a number');
	const indices = vibrationIndices(printed, atoms);
	if (lines.done && log.ending !== 'normal' && indices.length < 3 * atoms.length - rigidMotionCount(atoms))
		log.warnings.add('The file ends among the frequencies, so some are missing.');
	if (!indices.length) return undefined;

	const frequencies = indices.map((index) => printed.frequencies[index]);
	const { displacements, isMassWeighted } = printed;
	if (!displacements) return { frame, frequencies };
	const mode = (index: number): Float64Array =>
		cartesianMode(displacements(indices[index]), centres, isMassWeighted);
	const first = attempt(() => mode(0));
	if (!(first instanceof ReadError)) return { frame, frequencies, mode };
	log.warnings.add(`The normal modes were left out: ${first.message}.`);
	return { frame, frequencies };
}

/** Whether `last` is where an optimisation took the same atoms after the Hessian at `start`. */
function isOptimisedFrom(log: OutputLog, start: Geometry, last: Geometry): boolean {
	// A path, or a descent from a saddle point that has been found, leaves the transition state behind.
	if (last.goal === 'path' || (start.goal === 'saddle' && last.goal === 'minimum')) return false;
	const [before, after] = [start, last].map((geometry) => log.centres(geometry).filter(isAtom));
	const elementsOf = (atoms: Centre[]): string => atoms.map(({ element }) => element).join();
	return elementsOf(before) === elementsOf(after) && !isSameShape(before, after);
}

/** The last frequency calculation. A damaged one costs a warning, not the geometries. */
export function readVibrations(
	log: OutputLog,
	frames: readonly Geometry[],
	finalFrame: number
): Vibrations | undefined {
	const job = log.frequencyJob;
	const frame = job ? frames.indexOf(job.geometry) : -1;
	if (!job || frame < 0) return undefined;
	const vibrations = attempt(() => readJob(log, job, frame));
	if (vibrations instanceof ReadError) {
		log.warnings.add(`The frequencies were left out: ${vibrations.message}.`);
		return undefined;
	}
	const last = frames[finalFrame];
	if (!vibrations || finalFrame <= frame || attempt(() => isOptimisedFrom(log, job.geometry, last)) !== true)
		return vibrations;
	log.warnings.add(
		`The frequencies and modes are those of frame ${frame}, an earlier geometry: the job did not compute them at its last one.`
	);
	return { ...vibrations, finalFrame, ...(last.goal === 'minimum' && { endsInMinimum: true }) };
}
