import { plural, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { lazyDataset } from '../format';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';

/** Where a frame's rows of atoms start, and how many there should be. */
export interface AtomRows {
	offset: number;
	atomCount: number;
}

export interface Trajectory<Head extends AtomRows> {
	/** Reads up to a frame's first atom. */
	readHead(lines: Lines): Head;
	/** Lines of a frame after its last atom. */
	footLength?: number;
	readFrame(head: Head): Structure;
}

const hasMore = (lines: Lines): boolean => {
	const visible = /\S/g;
	visible.lastIndex = lines.offset;
	return visible.test(lines.text);
};

/** Frames of one row for each atom. A running job's file may end anywhere, which costs only its last frame. */
export function readTrajectory<Head extends AtomRows>(text: string, trajectory: Trajectory<Head>): Dataset {
	const lines = new Lines(text);
	const heads: Head[] = [];
	const warnings: string[] = [];
	try {
		while (hasMore(lines)) {
			const head = trajectory.readHead(lines);
			const found = lines.skip(head.atomCount);
			if (found < head.atomCount)
				lines.fail(`the file ends after ${found} of a frame's ${plural(head.atomCount, 'atom')}`);
			const { footLength = 0 } = trajectory;
			if (lines.skip(footLength) < footLength && heads.length) lines.fail('the file ends within a frame');
			if (heads.length && lines.done) trajectory.readFrame(head);
			if (heads.length >= LIMITS.frames)
				lines.fail(`there are more than ${LIMITS.frames} frames, the most that is read`);
			// A box may be empty until atoms are deposited in it.
			if (head.atomCount) heads.push(head);
		}
	} catch (error) {
		if (!heads.length || !(error instanceof ReadError)) throw error;
		warnings.push(
			`The rest of the file, after ${plural(heads.length, 'frame')}, was left out: ${error.message}.`
		);
	}
	return lazyDataset(heads, trajectory.readFrame, warnings);
}
