// One geometry of an animation. It acts on a crystal after packing, so that no atom jumps across a face.
import type { Molecule } from '../../model/structure';
import type { Packing } from '../crystal/packing';
import type { SceneItems } from '../scene';
import type { ShownAtom } from './shown-atoms';

/** Indices are those of the file's atoms. */
export interface Pose {
	/** x, y, z by which each atom has moved. */
	shifts?: Float64Array;
	/** Hydrogens that show in every frame, since they matter in some. */
	shown?: readonly number[];
	/** The opacity of what joins atoms, but for that between those `held`. */
	cohesion?: number;
	held?: readonly number[];
}

export function posed({ molecule, copies }: Packing, { shifts }: Pose): Molecule {
	if (!shifts) return molecule;
	const positions = molecule.positions.map((value, k) => {
		const atom = Math.floor(k / 3);
		return value + shifts[3 * (copies[atom]?.atom ?? atom) + (k % 3)];
	});
	return { ...molecule, positions };
}

/** What joins atoms, at the opacity `cohesion`. Its labels show only once the molecule is whole. */
export function loosened(items: SceneItems, cohesion: number, held: readonly ShownAtom[]): SceneItems {
	if (cohesion === 1) return items;
	const places = new Set(held.map(({ position }) => position.join()));
	const primitives = items.primitives?.flatMap((stick) => {
		if (stick.kind !== 'stick' || stick.ends.every(({ point }) => places.has(point.join()))) return stick;
		return cohesion ? { ...stick, opacity: cohesion * (stick.opacity ?? 1) } : [];
	});
	const facets = items.facets?.map((facet) => ({ ...facet, opacity: cohesion * facet.opacity }));
	return { primitives, facets, requests: items.requests };
}
