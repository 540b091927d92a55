import { cellHeights } from '../../math/close-pairs';
import { rangeOf } from '../../math/scalar';
import { norm, type Vec3 } from '../../math/vec3';
import type { StructureSettings } from '../../options/groups/structure';
import { AXES, perAxis, ZERO, type Lattice } from '../crystal/lattice';
import type { Molecule } from '../../model/structure';

/** In Å: how much of its vacuum a slab's box keeps on each side. */
const HEADROOM = 2;

/** In fractional coordinates, around `repeats` cells. Corner k is at the far end of each axis whose bit is set in k. */
export function boxCorners(
	{ cell, filled, homes, isPeriodic }: Lattice,
	molecule: Molecule,
	settings: StructureSettings,
	repeats: Vec3 = [1, 1, 1]
): Vec3[] {
	const heights = cellHeights(cell);
	const ranges = filled.map((range, axis) => {
		const isWhole = settings.cell === 'shown' && norm(molecule.cell?.[axis] ?? ZERO) > 0;
		if (range && !isWhole) return [range[0] - HEADROOM / heights[axis], range[1] + HEADROOM / heights[axis]];
		if (!isPeriodic[axis] || isPeriodic.filter(Boolean).length > 1) return [0, 1];
		// A chain's atoms stay where the file has them, so its box comes to them.
		const [low, high] = rangeOf(homes.map((home) => home[axis]));
		return [(low + high - 1) / 2, (low + high + 1) / 2];
	});
	return Array.from({ length: 8 }, (_, k) =>
		perAxis((axis) => ((k >> axis) & 1 ? ranges[axis][1] + (repeats[axis] - 1) : ranges[axis][0]))
	);
}

/** By the indices of their corners. */
export const BOX_EDGES = [...Array(8).keys()].flatMap((from) =>
	AXES.filter((axis) => !((from >> axis) & 1)).map((axis) => ({ from, to: from | (1 << axis), axis }))
);
