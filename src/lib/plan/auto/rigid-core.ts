import { moved, superpose } from '../../math/superpose';
import { distance, pointAt, type Vec3 } from '../../math/vec3';
import { HYDROGEN } from '../../model/elements';
import { isMacromolecule } from '../../model/polymers/residues';
import type { Dataset } from '../../model/structure';

/** In Å. Within a rigid part, no distance changes by more from one conformer to another. */
const SLACK = 0.12;
/** Fewer atoms than a ring's are no core: any carbon with its neighbours is rigid. */
const LEAST_ATOMS = 6;
/** The search grows with the cube of the atoms. */
const MOST_ATOMS = 200;
const MOST_FRAMES = 12;

/** Distances alone do not tell an atom above a plane from its mirror image below. The worst fitted go, one by one. */
function withoutMirrored(core: number[], frames: Vec3[][]): number[] {
	if (core.length < LEAST_ATOMS) return core;
	const [fixed, ...others] = frames.map((points) => core.map((atom) => points[atom]));
	const deviations = others.map((mobile) => {
		const motion = superpose(mobile, fixed);
		return mobile.map((point, k) => distance(moved(motion, point), fixed[k]));
	});
	const worst = core.map((_, k) => Math.max(...deviations.map((own) => own[k])));
	const largest = Math.max(...worst);
	return largest < 3 * SLACK ? core : withoutMirrored(core.toSpliced(worst.indexOf(largest), 1), frames);
}

/** The largest part that has the same shape in all the frames, without hydrogens; nothing if none or all of it has, or for a polymer. */
export function rigidCore({ frameCount, frame }: Dataset): number[] | undefined {
	const { elements } = frame(0);
	const heavy = [...elements.keys()].filter((atom) => elements[atom] !== HYDROGEN);
	if (heavy.length > MOST_ATOMS || isMacromolecule(frame(0))) return undefined;
	const count = Math.min(frameCount, MOST_FRAMES);
	const frames = Array.from({ length: count }, (_, k) => frame(Math.floor((k * frameCount) / count)));
	if (frames.some((other) => other.elements.join() !== elements.join())) return undefined;

	const points = frames.map(({ positions }) => heavy.map((atom) => pointAt(positions, atom)));
	const lengths = (i: number, j: number): number[] => points.map((own) => distance(own[i], own[j]));
	const all = [...heavy.keys()];
	const isFixed = all.map((i) =>
		all.map((j) => Math.max(...lengths(i, j)) - Math.min(...lengths(i, j)) < SLACK)
	);
	let best: number[] = [];
	for (const seed of all) {
		const reach = points[0].map((point) => distance(point, points[0][seed]));
		const core: number[] = [];
		for (const next of all.toSorted((i, j) => reach[i] - reach[j]))
			if (core.every((member) => isFixed[member][next])) core.push(next);
		if (core.length > best.length) best = core;
	}
	best = withoutMirrored(best, points);
	return best.length >= LEAST_ATOMS && best.length < heavy.length ? best.map((k) => heavy[k]) : undefined;
}
