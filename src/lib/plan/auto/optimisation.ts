import { rmsdOf, superpose } from '../../math/superpose';
import { unpackPoints } from '../../math/vec3';
import type { Dataset } from '../../model/structure';
import type { FileFacts, Rule } from './rule';

/** RMSD in Å. No optimiser takes a longer step, while two conformers mostly differ by more. */
const LONGEST_STEP = 0.3;
/** A converged run ends with a step below this RMSD in Å, and below this share of its first. */
const LAST_STEP = { length: 0.02, share: 0.5 };

/** The RMSD from a frame to the next; infinite if their atoms differ. */
function stepAfter(file: Dataset, frame: number): number {
	const [from, to] = [file.frame(frame), file.frame(frame + 1)];
	if (from.elements.join() !== to.elements.join()) return Infinity;
	const [mobile, fixed] = [unpackPoints(from.positions), unpackPoints(to.positions)];
	return rmsdOf(superpose(mobile, fixed), mobile, fixed);
}

/** Short steps that die away, or that lead down to the lowest energy. The steps of dynamics or a scan keep their length. */
function isOptimisation(file: Dataset): boolean {
	const { frameCount, energies = [] } = file;
	const [first, last] = [stepAfter(file, 0), stepAfter(file, frameCount - 2)];
	if (Math.max(first, last) > LONGEST_STEP) return false;
	if (last < Math.min(LAST_STEP.length, LAST_STEP.share * first)) return true;
	const final = energies[frameCount - 1];
	return final < energies[0] && energies.every((energy) => final <= energy);
}

export const lastFrame: Rule<FileFacts> = {
	yieldsTo: ['molFrame', 'tsFrame', 'superposeFrames'],
	benefit: 'show the last frame of this optimisation',
	choose(file, { ts, ensemble, gifTrj }) {
		// A program's output knows its own frame, and a frame that has a draft takes seconds to build.
		if (file.frameCount < 2 || file.defaultFrame !== undefined || file.draftFrame) return undefined;
		if (ts || ensemble || gifTrj) return undefined;
		return isOptimisation(file) ? { molFrame: file.frameCount - 1 } : undefined;
	}
};
