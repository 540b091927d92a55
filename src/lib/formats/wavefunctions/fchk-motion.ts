// A formatted checkpoint's vibrations, and the steps of its optimisation, scan or IRC.
import { pointAt } from '../../math/vec3';
import { massOf } from '../../model/elements';
import type { Center } from './centers';
import type { Modes, Step } from './contents';
import type { FchkFields } from './fchk-fields';
import { harmonicModes } from './harmonic';

const HESSIAN = 'Cartesian Force Constants';
/** Diagonalising their Hessian takes a few seconds. */
const MOST_ATOMS_DIAGONALISED = 300;
/** In hartree. The steps' energies have nine digits. */
const SAME_ENERGY = 1e-4;

function storedModes(fields: FchkFields, centers: readonly Center[]): Modes {
	const count = fields.integer('Number of Normal Modes');
	// The frequencies come first, then the reduced masses and so on.
	const properties = fields.array('Vib-E2');
	if (count < 0 || count > properties.length) fields.fail('Vib-E2', `does not hold ${count} frequencies`);
	const frequencies = [...properties.subarray(0, count)];
	const size = 3 * centers.length;
	// With frozen atoms, the modes do not cover them all.
	if (!fields.has('Vib-Modes') || fields.integer('Vib-Modes') !== count * size)
		return { centers, frequencies };
	const all = fields.array('Vib-Modes');
	return { centers, frequencies, displacements: (index) => all.subarray(index * size, (index + 1) * size) };
}

function computedModes(fields: FchkFields, centers: readonly Center[]): Modes {
	const size = 3 * centers.length;
	if (centers.length > MOST_ATOMS_DIAGONALISED)
		fields.fail(HESSIAN, `is diagonalised for at most ${MOST_ATOMS_DIAGONALISED} atoms; use the output file`);
	const triangle = fields.array(HESSIAN, (size * (size + 1)) / 2);
	const isHeld = (atom: number): boolean =>
		[3 * atom, 3 * atom + 1, 3 * atom + 2].every((k) => !triangle[(k * (k + 3)) / 2]);
	if (centers.some(({ element, charge }, atom) => !element || !charge || isHeld(atom)))
		fields.fail(HESSIAN, 'has frozen or ghost atoms; use the output file');
	const masses = fields.has('Real atomic weights')
		? [...fields.array('Real atomic weights', centers.length)]
		: centers.map(({ element }) => massOf(element));
	const points = centers.map(({ center }) => center);
	return { centers, ...harmonicModes(triangle, points, masses) };
}

/** Other jobs than `Freq` may store force constants too, but only guessed or updated ones. */
export function readModes(
	fields: FchkFields,
	centers: readonly Center[],
	jobType: string
): Modes | undefined {
	if (fields.has('Vib-E2')) return storedModes(fields, centers);
	const hasHessian = /^freq/i.test(jobType) && fields.has(HESSIAN) && centers.length > 1;
	return hasHessian ? computedModes(fields, centers) : undefined;
}

/** One list for each point of a scan. `progress` is the reaction coordinate of an IRC. */
function readPoints(
	fields: FchkFields,
	centers: readonly Center[],
	[job, point]: readonly [string, string]
): (Step & { progress: number })[][] {
	const [counted, size] = [`${job} Number of geometries`, 3 * centers.length];
	if (!fields.has(counted) || fields.integer(`${job} Num geometry variables`) !== size) return [];
	const width = fields.integer(`${job} Num results per geometry`);
	return Array.from(fields.integers(counted, 0, Infinity), (length, index) => {
		if (!length) return [];
		const name = `${point} point${String(index + 1).padStart(8)}`;
		const results = fields.array(`${name} Results for each geome`, length * width);
		const positions = fields.array(`${name} Geometries`, length * size);
		return Array.from({ length }, (_, step) => ({
			energy: results[step * width] || NaN,
			progress: results[step * width + 1],
			centers: () =>
				centers.map((atom, k) => ({ ...atom, center: pointAt(positions, step * centers.length + k) }))
		}));
	}).filter(({ length }) => length);
}

/** A checkpoint keeps the steps of an earlier job at another level, which the file's `energy` does not match. */
export function readSteps(fields: FchkFields, centers: readonly Center[], energy: number): Step[] {
	const isCurrent = (steps: readonly Step[]): boolean =>
		steps.some((step) => Math.abs(step.energy - energy) < SAME_ENERGY);
	const path = readPoints(fields, centers, ['IRC', 'IRC']).flat();
	if (isCurrent(path)) return path.sort((a, b) => a.progress - b.progress);
	const points = readPoints(fields, centers, ['Optimization', 'Opt']);
	if (!points.some(isCurrent)) return [];
	return points.length > 1 ? points.flatMap((steps) => steps.slice(-1)) : points[0];
}
