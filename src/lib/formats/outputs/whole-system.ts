import { distance } from '../../math/vec3';
import { ReadError } from '../../model/errors';
import { isAtom, type Centre } from './coordinate-table';
import { attempt, SAME_DISTANCE, type Geometry } from './geometry';
import type { OutputLog } from './output-log';

/** How many calculations on its parts may follow that on a whole system. Each costs the reading of a table. */
const MOST_PARTS = 32;
/** Spares the optimisation of a large system the reading of its steps. */
const MOST_ATOMS_READ = 10_000;
/** Bounds the search for a part's first atom, each try of which passes over the whole. */
const MOST_STARTS = 200;

/** Whether some of the atoms of `whole`, in their order, have the shape of `part`, however that is turned. */
function isPartOf(part: readonly Centre[], whole: readonly Centre[]): boolean {
	if (!part.length || part.length >= whole.length) return false;
	function matchesFrom(start: number): boolean {
		const matched: Centre[] = [];
		for (const atom of whole.slice(start)) {
			const count = matched.length;
			const { element, position } = part[count];
			const agrees = (k: number): boolean =>
				!matched[k] ||
				Math.abs(distance(position, part[k].position) - distance(atom.position, matched[k].position)) <
					SAME_DISTANCE;
			const fits = element === atom.element && [0, count - 1, count - 2, count - 3].every(agrees);
			if (fits && matched.push(atom) === part.length) return true;
		}
		return false;
	}
	const starts = [...whole.keys()].filter((k) => whole[k].element === part[0].element);
	return starts.slice(0, MOST_STARTS).some(matchesFrom);
}

/** The last frame; or, where that is a fragment, a monomer or a free atom of an earlier system, that system. */
export function wholeSystemFrame(log: OutputLog, frames: readonly Geometry[]): number {
	const atomsOf = (frame: number): Centre[] | ReadError =>
		attempt(() => log.centres(frames[frame]).filter(isAtom));
	let whole = frames.length - 1;
	let atoms = whole > 0 ? atomsOf(whole) : [];
	let atomsRead = 0;
	for (let frame = whole - 1; frame >= Math.max(0, frames.length - 1 - MOST_PARTS); frame--) {
		const earlier = atomsOf(frame);
		if (atoms instanceof ReadError || earlier instanceof ReadError) break;
		if (isPartOf(atoms, earlier)) [whole, atoms] = [frame, earlier];
		if ((atomsRead += earlier.length) > MOST_ATOMS_READ) break;
	}
	return whole;
}
