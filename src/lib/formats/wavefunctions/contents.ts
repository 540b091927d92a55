// Joins what a wavefunction file holds. Only its atoms are needed: any other part that is unreadable costs a warning.
import { apply, type Mat3 } from '../../math/mat3';
import { rmsdOf, superpose } from '../../math/superpose';
import { unpackPoints } from '../../math/vec3';
import type { LevelOfTheory } from '../../model/energies';
import { ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import type { Vibrations } from '../../model/vibrations';
import type { Wavefunction } from '../../model/wavefunction';
import { lazyDataset } from '../format';
import { attempt } from '../outputs/geometry';
import type { PrintedModes } from '../outputs/mode-table';
import { cartesianMode, vibrationIndices } from '../outputs/vibrations';
import { centresOf, structureOf, type Center } from './centers';

/** In Å, as a root mean square: what rounding can do to a geometry. */
const SAME_SHAPE = 1e-3;

/** One geometry of an optimisation, a scan or a reaction path. */
export interface Step {
	/** In hartree, or NaN. */
	energy: number;
	centers(): readonly Center[];
}

export interface Modes extends PrintedModes {
	/** The geometry that they move. */
	centers: readonly Center[];
}

/** Each function may throw a ReadError. */
export interface Contents {
	/** The geometry of the orbitals. */
	centers: readonly Center[];
	/** What holds for every frame. `orbitals` may add to it. */
	common: Partial<Structure>;
	energy?: number;
	levelOfTheory?: LevelOfTheory;
	orbitals?(warnings: string[]): Wavefunction | undefined;
	steps?(warnings: string[]): Step[];
	modes?(): Modes | undefined;
}

/** The rotation that lays one geometry on another, if they have the same atoms and shape. */
function rotationOnto(mobile: readonly Center[], fixed: readonly Center[]): Mat3 | undefined {
	const [a, b] = [mobile, fixed].map(structureOf);
	if (!a.elements.length || a.elements.join() !== b.elements.join()) return undefined;
	const [from, to] = [a, b].map(({ positions }) => unpackPoints(positions));
	const motion = superpose(from, to);
	return rmsdOf(motion, from, to) < SAME_SHAPE ? motion.rotation : undefined;
}

/** Puts a geometry in place of the last step of its shape, or else after the steps, and returns its frame. */
function place(steps: Step[], centers: readonly Center[], energy = NaN): number {
	const same = steps.findLastIndex((step) => rotationOnto(step.centers(), centers));
	const frame = same < 0 ? steps.length : same;
	steps[frame] = {
		energy: Number.isNaN(energy) ? (steps[frame]?.energy ?? NaN) : energy,
		centers: () => centers
	};
	return frame;
}

/** A file may give its modes in other axes than its orbitals, or at another geometry. */
function vibrationsOf(modes: Modes, steps: Step[], ownFrame: number): Vibrations | undefined {
	const centres = centresOf(modes.centers);
	const indices = vibrationIndices(
		modes,
		centres.filter(({ element }) => element)
	);
	if (!indices.length) return undefined;
	const frequencies = indices.map((index) => modes.frequencies[index]);
	if (!frequencies.every(Number.isFinite)) throw new ReadError('a frequency is not a number');
	const own = steps[ownFrame].centers();
	const isOwn = modes.centers === own;
	const rotation = isOwn ? undefined : rotationOnto(modes.centers, own);
	const frame = isOwn || rotation ? ownFrame : place(steps, modes.centers);
	const { displacements } = modes;
	if (!displacements) return { frame, frequencies };
	function mode(printed: Float64Array): Float64Array {
		const plain = cartesianMode(printed, centres);
		return rotation ? Float64Array.from(unpackPoints(plain).flatMap((move) => apply(rotation, move))) : plain;
	}
	return { frame, frequencies, mode: (index) => mode(displacements(indices[index])) };
}

export function datasetOf(contents: Contents): Dataset {
	const { centers, common, energy, levelOfTheory } = contents;
	const warnings: string[] = [];
	function optional<Part>(name: string, read: () => Part): Part | undefined {
		const part = attempt(read);
		if (!(part instanceof ReadError)) return part;
		warnings.push(`The ${name} were left out: ${part.message}.`);
		return undefined;
	}

	const orbitals = attempt(() => contents.orbitals?.(warnings));
	const isUnread = orbitals instanceof ReadError;
	if (isUnread) warnings.push(`The orbitals were left out: ${orbitals.message}.`);
	const wavefunction = isUnread ? undefined : orbitals;
	const alone = (steps: Step[]): [Step[], number] => [steps, place(steps, centers, energy)];
	const [steps, ownFrame] =
		optional('other geometries', () => alone(contents.steps?.(warnings) ?? [])) ?? alone([]);
	const vibrations = optional('frequencies', () => {
		const modes = contents.modes?.();
		return modes && vibrationsOf(modes, steps, ownFrame);
	});
	const energies = steps.map((step) => step.energy);
	return {
		...lazyDataset(steps, (step) => ({ ...structureOf(step.centers()), ...common }), warnings),
		defaultFrame: wavefunction ? ownFrame : steps.length - 1,
		energies: energies.some(Number.isFinite) ? energies : undefined,
		levelOfTheory: levelOfTheory && (() => levelOfTheory),
		vibrations,
		wavefunction,
		whyNoOrbitals: isUnread ? orbitals.message : undefined
	};
}
