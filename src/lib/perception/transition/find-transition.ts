import { Graph } from '../../math/graph';
import { withRealCell } from '../../model/cell';
import { symbolOf } from '../../model/elements';
import type { AtomPair } from '../../model/findings';
import type { Atoms, Bond, Dataset, Molecule } from '../../model/structure';
import type { Vibrations } from '../../model/vibrations';
import { largestDeformation, type Deformation } from './deformations';
import { motionAlongMode, unwrapped, type Motion } from './motion';
import { selectReacting } from './reacting-bonds';
import { findStretches } from './stretches';

/** Å. Frames that differ by less are repeats, or differ by rounding. */
const SMALLEST_MOTION = 0.005;
/** How many frames to each side are tried. */
const MAX_FRAME_STEPS = 8;
/** Of the largest motion of any kind, the share that a reacting bond must reach. */
const REACTING_SHARE = 0.2;
/** Of the largest change in a distance, the share that a twist or inversion must reach to name the mode. */
const NAMING_SHARE = 0.5;

const NONE = 'so no forming or breaking bonds were found.';

function imaginaryMode(vibrations: Vibrations, warnings: string[]): Float64Array | undefined {
	const { frequencies } = vibrations;
	const imaginary = frequencies.filter((frequency) => frequency < 0).sort((x, y) => x - y);
	if (!imaginary.length) warnings.push(`There is no imaginary frequency, ${NONE}`);
	else if (!vibrations.mode) warnings.push(`The file prints no normal modes, ${NONE}`);
	else {
		if (imaginary.length > 1)
			warnings.push(
				`There are ${imaginary.length} imaginary frequencies; the largest, ${(-imaginary[0]).toFixed(0)}i cm⁻¹, was used.`
			);
		return vibrations.mode(frequencies.indexOf(imaginary[0]));
	}
	return undefined;
}

/** Ever wider spans of frames about the transition state. The one-sided ones serve where the path turns back. */
function* motionsAlongPath(dataset: Dataset, at: Atoms, tsFrame: number): Generator<Motion> {
	const frameAt = (index: number): Atoms => {
		if (index < 0 || index >= dataset.frameCount) return at;
		const frame = dataset.frame(index);
		const hasSameAtoms =
			frame.elements.length === at.elements.length &&
			frame.elements.every((element, atom) => element === at.elements[atom]);
		return hasSameAtoms ? unwrapped(frame, at) : at;
	};
	for (let step = 1; step <= MAX_FRAME_STEPS; step++) {
		const [before, after] = [frameAt(tsFrame - step), frameAt(tsFrame + step)];
		if (before !== at || after !== at) yield { before, at, after };
		if (before !== at && after !== at) yield { before: at, at, after };
	}
}

function describe({ kind, atoms }: Deformation, { elements }: Atoms): string {
	const name = atoms.map((atom) => `${symbolOf(elements[atom])}${atom + 1}`).join('–');
	if (kind === 'inversion') return `an inversion at ${name}`;
	return kind === 'ring'
		? `a change of ring shape, mostly a rotation about ${name}`
		: `a rotation about ${name}`;
}

/** Undefined if the atoms hardly move. */
function analyse(motion: Motion, bonds: Graph<Bond>, warnings: string[]): AtomPair[] | undefined {
	const stretches = findStretches(motion);
	if (!stretches) {
		warnings.push('The atoms are too crowded: the search for forming and breaking bonds stopped early.');
		return [];
	}
	const deformation = largestDeformation(motion, bonds);
	const stretch = stretches.edges.reduce((most, { change }) => Math.max(most, Math.abs(change)), 0);
	const largest = Math.max(stretch, deformation.size);
	if (!(largest >= SMALLEST_MOTION)) return undefined;

	const reacting = selectReacting(motion.at, stretches, REACTING_SHARE * largest).filter(
		({ a, b }) => a !== b
	);
	if (!reacting.length)
		warnings.push(
			deformation.size >= NAMING_SHARE * stretch
				? `No bond forms or breaks: the motion is ${describe(deformation, motion.at)}.`
				: 'No bond forms or breaks in this motion.'
		);
	// In a small cell two atoms can react through more than one face.
	const pairs = new Map(reacting.map(({ a, b }): [number, AtomPair] => [a * bonds.size + b, [a, b]]));
	return [...pairs.values()].sort((x, y) => x[0] - y[0] || x[1] - y[1]);
}

/**
 * The forming and breaking bonds, sorted. `molecule` is the transition state: the frame of the dataset's vibrations
 * if it has any, or else frame `tsFrame` of a path. When there are no such bonds, a warning says why.
 */
export function findTransition(
	dataset: Dataset,
	molecule: Molecule,
	tsFrame: number,
	warnings: string[]
): AtomPair[] {
	const at = withRealCell(molecule);
	const bonds = new Graph(at.elements.length, molecule.bonds);
	if (dataset.vibrations) {
		const mode = imaginaryMode(dataset.vibrations, warnings);
		if (!mode) return [];
		const pairs = analyse(motionAlongMode(at, mode), bonds, warnings);
		if (!pairs) warnings.push(`The imaginary mode moves whole molecules only, ${NONE}`);
		return pairs ?? [];
	}
	if (dataset.frameCount < 2) {
		warnings.push(`The file has one geometry and no frequencies, ${NONE}`);
		return [];
	}
	for (const motion of motionsAlongPath(dataset, at, tsFrame)) {
		const pairs = analyse(motion, bonds, warnings);
		if (pairs) return pairs;
	}
	warnings.push(`The frames next to frame ${tsFrame} do not show its atoms moving, ${NONE}`);
	return [];
}
