import { backToFront } from '../../math/back-to-front';
import { isBehind } from './occlusion';
import { cutRod, extentOf, isOnTop, type Solid } from './solids';

/** Each round halves the rods that are caught in a cycle. */
const MAX_ROUNDS = 5;
/** In px. Cutting a shorter rod gains nothing that can be seen. */
const SHORTEST_CUT = 3;

function sortCuttingCycles(solids: readonly Solid[], rounds: number): Solid[] {
	const { sorted, inCycles } = backToFront(solids, extentOf, isBehind);
	if (rounds <= 1 || !inCycles.size) return sorted;
	const pieces = solids.flatMap((solid): Solid | Solid[] =>
		inCycles.has(solid) && solid.kind === 'rod' && !solid.cone && solid.span[1] - solid.span[0] > SHORTEST_CUT
			? cutRod(solid)
			: solid
	);
	return pieces.length > solids.length ? sortCuttingCycles(pieces, rounds - 1) : sorted;
}

/** Back to front. Where solids hide each other in a circle, rods are cut until they do not; a draft skips that. */
export function paintOrder(solids: readonly Solid[], isDraft: boolean): Solid[] {
	const onTop = solids.filter(isOnTop).sort((a, b) => a.from[2] - b.from[2]);
	const others = solids.filter((solid) => !isOnTop(solid));
	return [...sortCuttingCycles(others, isDraft ? 1 : MAX_ROUNDS), ...onTop];
}
