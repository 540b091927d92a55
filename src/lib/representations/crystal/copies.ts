import { packImage } from '../../math/graph';
import { add, sub, type Vec3 } from '../../math/vec3';
import { imageAlong, perAxis, ZERO, type Lattice } from './lattice';

export const MOST_ATOMS = 100_000;

/** One of the file's atoms, moved from its home by whole cells. */
export interface Place {
	atom: number;
	shift: Vec3;
}

export interface Copy extends Place {
	isGhost: boolean;
	/** It is not drawn, and only keeps the others' numbers. */
	isOmitted?: boolean;
	/** It is a corner only of polyhedra that are not drawn, and so is not drawn either. */
	isStray?: boolean;
}

/** The atoms that are drawn. The file's own come first, at their own indices. */
export class Copies {
	readonly all: Copy[] = [];
	private readonly indices = new Map<number, number>();

	constructor(readonly lattice: Lattice) {
		lattice.homes.forEach((_, atom) => this.add({ atom, shift: ZERO }, false));
	}

	private keyOf({ atom, shift }: Place): number {
		return packImage(shift) * this.lattice.homes.length + atom;
	}

	indexOf(place: Place): number | undefined {
		return this.indices.get(this.keyOf(place));
	}

	drawnIndexOf(place: Place): number | undefined {
		const index = this.indexOf(place);
		return index === undefined || this.all[index].isOmitted ? undefined : index;
	}

	/** Those that are drawn in full. */
	solid(): Copy[] {
		return this.all.filter(({ isGhost, isOmitted }) => !isGhost && !isOmitted);
	}

	/** A ghost that is added again as solid becomes so, and what was omitted comes back. */
	add(place: Place, isGhost: boolean): number {
		const index = this.indexOf(place) ?? this.all.push({ ...place, isGhost }) - 1;
		this.indices.set(this.keyOf(place), index);
		if (this.all[index].isOmitted) this.all[index] = { ...place, isGhost, isOmitted: false };
		this.all[index].isGhost &&= isGhost;
		return index;
	}

	/** Where a bond leads from this copy. */
	across({ shift }: Place, link: number): Place {
		const { graph } = this.lattice;
		return { atom: graph.target(link), shift: add(shift, imageAlong(graph, link)) };
	}

	bondedTo(place: Place): Place[] {
		return this.lattice.graph.links(place.atom).map((link) => this.across(place, link));
	}

	/** The image of `atom` that is nearest to a copy. */
	nearest(atom: number, to: Place): Place {
		const { homes, isPeriodic } = this.lattice;
		const offset = sub(homes[to.atom], homes[atom]);
		return {
			atom,
			shift: perAxis((axis) => to.shift[axis] + (isPeriodic[axis] ? Math.round(offset[axis]) : 0))
		};
	}
}
