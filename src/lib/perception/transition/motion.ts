import { norm, pointAt, sub } from '../../math/vec3';
import { nearestTranslation, toCartesian } from '../../model/cell';
import type { Atoms } from '../../model/structure';

/**
 * The transition state and a geometry on each side of it; at the end of a path, one side is the state itself.
 * Only internal coordinates are compared, so the three need not be aligned.
 */
export interface Motion {
	before: Atoms;
	at: Atoms;
	after: Atoms;
}

/** Å that the fastest atom moves each way: small enough that distances change linearly. */
const MODE_STEP = 0.02;

export function motionAlongMode(at: Atoms, mode: Float64Array): Motion {
	let fastest = 0;
	for (let atom = 0; atom < at.elements.length; atom++)
		fastest = Math.max(fastest, norm(pointAt(mode, atom)));
	const step = fastest > 0 ? MODE_STEP / fastest : 0;
	const displaced = (by: number): Atoms => ({
		...at,
		positions: at.positions.map((x, k) => x + by * mode[k])
	});
	return { before: displaced(-step), at, after: displaced(step) };
}

/** A frame with any atom that was wrapped to the far side of the cell put back beside its place in `reference`. */
export function unwrapped(frame: Atoms, reference: Atoms): Atoms {
	if (!reference.cell) return frame;
	const cell = frame.cell ?? reference.cell;
	const positions = frame.positions.slice();
	for (let atom = 0; atom < frame.elements.length; atom++) {
		const position = pointAt(positions, atom);
		const jump = nearestTranslation(cell, sub(position, pointAt(reference.positions, atom)));
		if (norm(jump)) positions.set(sub(position, toCartesian(cell, jump)), 3 * atom);
	}
	return { elements: frame.elements, positions, cell };
}
