import type { Box } from '../../math/box-grid';
import { boxAround, reachOf, type Solid } from '../solids/solids';
import { Bins } from './bins';

const BIN_SIZE = 12;

/** The depth of a solid's front at a point of the picture. Its outline counts as a part of it. */
function depthOf(solid: Solid, x: number, y: number): number {
	const { from, to } = solid;
	const px = x - from[0];
	const py = y - from[1];
	const reach = reachOf(solid);
	if (solid.kind === 'ball') {
		const squared = px * px + py * py;
		return squared < reach * reach
			? from[2] + Math.sqrt(Math.max(0, solid.radius ** 2 - squared))
			: -Infinity;
	}
	const { direction, across, front } = solid.axis;
	const length = solid.span[1] - solid.span[0];
	const flatness = direction[0] ** 2 + direction[1] ** 2;
	const side = px * across[0] + py * across[1];
	const share = flatness > 1e-9 ? (px * direction[0] + py * direction[1]) / flatness / length : -1;
	const radius = solid.cone ? reach * (1 - Math.max(0, share)) : reach;
	let depth = -Infinity;
	if (Math.abs(side) < radius && flatness > 1e-9) {
		const height = Math.sqrt(radius * radius - side * side);
		const along = share * length - (height * (front[0] * direction[0] + front[1] * direction[1])) / flatness;
		if (along >= 0 && along <= length) depth = from[2] + along * direction[2] + height * front[2];
	}
	// A ball at each end is right for a round one, and lies within the sphere or the next piece otherwise.
	for (let k = 0; k < 2 && !solid.cone; k++) {
		const tip = k ? to : from;
		const squared = reach * reach - (x - tip[0]) ** 2 - (y - tip[1]) ** 2;
		if (squared > 0) depth = Math.max(depth, tip[2] + Math.sqrt(squared));
	}
	return depth;
}

/** The depth of the nearest opaque solid at any point of the picture. */
export function solidDepths(all: readonly Solid[], canvas: Box): (x: number, y: number) => number {
	const solids = all.filter(({ source }) => source.kind !== 'letter' && source.opacity === undefined);
	const boxes = solids.map((solid) => boxAround(solid, reachOf(solid)));
	const size = Math.max(BIN_SIZE, (canvas.right - canvas.left) / 100);
	const bins = new Bins(
		canvas,
		size,
		Float32Array.from(boxes.flatMap(({ left, right, top, bottom }) => [left, right, top, bottom]))
	);
	return (x, y) => {
		const bin = bins.binAt(x, y);
		let nearest = -Infinity;
		for (let k = bins.starts[bin]; k < bins.starts[bin + 1]; k++)
			nearest = Math.max(nearest, depthOf(solids[bins.items[k]], x, y));
		return nearest;
	};
}
