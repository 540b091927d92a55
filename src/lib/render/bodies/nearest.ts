import type { Box } from '../../math/box-grid';
import { Bins } from './bins';
import type { Body } from './body';

/** In px. */
const SMALLEST_BIN = 12;
const MOST_BINS_ACROSS = 100;

/** The depth of the nearest of some bodies, at any point in a box. */
export function nearestDepths(bodies: readonly Body[], box: Box): (x: number, y: number) => number {
	const sorted = [...bodies].sort((a, b) => b.front - a.front);
	const bins = new Bins(
		box,
		Math.max(SMALLEST_BIN, Math.max(box.right - box.left, box.bottom - box.top) / MOST_BINS_ACROSS),
		Float32Array.from(sorted.flatMap(({ box: { left, right, top, bottom } }) => [left, right, top, bottom]))
	);
	return (x, y) => {
		const bin = bins.binAt(x, y);
		let nearest = -Infinity;
		for (let k = bins.starts[bin]; k < bins.starts[bin + 1]; k++) {
			const body = sorted[bins.items[k]];
			if (body.front < nearest) break;
			nearest = Math.max(nearest, body.depthAt(x, y));
		}
		return nearest;
	};
}
