// The frames of a file, as one continuous path.
import { moved, superpose } from '../../math/superpose';
import { unpackPoints } from '../../math/vec3';
import { translationsOf, withRealCell } from '../../model/cell';
import type { Atoms } from '../../model/structure';
import { SettingError } from '../../options/option';
import { unwrapped } from '../../perception/transition/motion';
import type { Settings } from '../../settings/table';
import { overrule } from '../corrections/overrule';
import type { InputData } from '../input';
import type { Loaded } from '../loaded';

/** At ten a second, more would take over a minute to watch. */
const MOST_STEPS = 600;

export interface Step extends Atoms {
	frame: number;
	/** In hartree. */
	energy?: number;
}

/** `count` of the numbers below `total`, evenly spaced, with the first and the last. */
export function spread(total: number, count: number): number[] {
	const length = Math.min(total, count);
	return Array.from({ length }, (_, k) => Math.round((k * (total - 1)) / Math.max(length - 1, 1)));
}

function atomsOf({ elements, positions, cell, periodic }: Atoms): Atoms {
	return { elements, positions, ...(translationsOf({ cell, periodic }) && { cell, periodic }) };
}

/** Programs reorient a molecule between steps, and wrap an atom that leaves the cell. This undoes both. */
function following(atoms: Atoms, neighbour: Atoms): Float64Array {
	if (neighbour.cell) return unwrapped(withRealCell(atoms), withRealCell(neighbour)).positions;
	const points = unpackPoints(atoms.positions);
	const motion = superpose(points, unpackPoints(neighbour.positions));
	return Float64Array.from(points.flatMap((point) => moved(motion, point)));
}

/** Each step is laid on its neighbour, outwards from the frame that is loaded. */
export function pathOf(
	dataset: InputData,
	{ molecule, frame: own }: Loaded,
	settings: Settings,
	key: 'gifTs' | 'gifTrj',
	warnings: string[]
): Step[] {
	const frames = spread(dataset.frameCount, MOST_STEPS);
	if (frames.length < dataset.frameCount)
		warnings.push(`The animation shows ${frames.length} of the ${dataset.frameCount} frames, evenly spaced.`);
	const walk = (order: number[]): Step[] => {
		let neighbour = atomsOf(molecule);
		return order.map((frame) => {
			const structure = overrule(dataset.frame(frame), settings);
			const atoms = atomsOf(structure);
			const energy = dataset.energies?.[frame] || undefined;
			if (atoms.elements.join() !== molecule.elements.join())
				throw new SettingError(
					key,
					`frame ${frame} has other atoms than frame ${own}, so the file's frames cannot be played`
				);
			const step = {
				...atomsOf(neighbour),
				...atoms,
				positions: following(atoms, neighbour),
				frame,
				energy
			};
			return (neighbour = step);
		});
	};
	return [
		...walk(frames.filter((frame) => frame < own).reverse()).reverse(),
		...walk(frames.filter((frame) => frame >= own))
	];
}

export const shiftsTo = ({ positions }: Atoms, rest: Atoms): Float64Array =>
	positions.map((value, k) => value - rest.positions[k]);
