import { Graph, reverse, type Edge } from '../math/graph';
import { smallestRings, type Ring } from '../math/rings';
import { addScaled, cross, dot, norm, pointAt, scale, sub, unit, type Vec3 } from '../math/vec3';
import { CARBON } from '../model/elements';
import type { Atoms, Bond } from '../model/structure';
import { UNKNOWN_ORDER } from './connectivity/candidates';
import { METAL } from './element-facts';

/** Limits on `pyramidality`, which is 0 at a flat atom, 0.5 in C₆₀ and 0.77 at a tetrahedral one. */
export const FLAT = 0.35;
export const PYRAMIDAL = 0.6;
/** Takes in the inner ring of a porphyrin, and [18]annulene. */
const LARGEST_RING = 18;

/** From `a` to `b`, through the cell face if need be. */
export function bondVector({ positions, cell }: Atoms, { a, b, image }: Edge): Vec3 {
	const direct = sub(pointAt(positions, b), pointAt(positions, a));
	return image && cell ? cell.reduce((sum, row, axis) => addScaled(sum, row, image[axis]), direct) : direct;
}

/** The bonds between non-metals, where Lewis structures apply, and their geometry. */
export class Skeleton extends Graph<Bond> {
	readonly elements: Uint8Array;
	/** For each atom, its bonds to metals. */
	readonly metalBonds: Uint8Array;
	/** The rings that could be conjugated: no atom in them is tetrahedral. */
	readonly rings: Ring[];

	constructor(
		private readonly atoms: Atoms,
		bonds: readonly Bond[]
	) {
		const { elements } = atoms;
		// A stated order under a half is a contact, which takes no valence.
		const isBond = ({ order }: Bond): boolean => order === UNKNOWN_ORDER || order >= 0.5;
		const belongs = (bond: Bond): boolean =>
			!METAL[elements[bond.a]] && !METAL[elements[bond.b]] && isBond(bond);
		super(elements.length, bonds.every(belongs) ? bonds : bonds.filter(belongs));
		this.elements = elements;
		this.metalBonds = new Uint8Array(elements.length);
		for (const { a, b } of bonds) {
			this.metalBonds[a] += METAL[elements[b]];
			this.metalBonds[b] += METAL[elements[a]];
		}
		this.rings = smallestRings(this, (atom) => this.mayBeTrigonal(atom), LARGEST_RING);
	}

	private mayBeTrigonal(atom: number): boolean {
		if (this.degree(atom) !== 3) return this.degree(atom) === 2;
		if (this.elements[atom] !== CARBON || this.metalBonds[atom]) return true;
		return this.pyramidality(atom) < 0.7 || this.links(atom).some((link) => this.edge(link).aromatic);
	}

	length(link: number): number {
		return norm(bondVector(this.atoms, this.edge(link)));
	}

	direction(link: number): Vec3 {
		return scale(unit(bondVector(this.atoms, this.edge(link))), link & 1 ? -1 : 1);
	}

	/** The volume that the unit bond vectors of a three-coordinate atom span. */
	pyramidality(atom: number): number {
		const [u, v, w] = this.links(atom).map((link) => this.direction(link));
		return Math.abs(dot(u, cross(v, w)));
	}

	/** The cosine of the angle at a two-coordinate atom. */
	bendCosine(atom: number): number {
		const [u, v] = this.links(atom).map((link) => this.direction(link));
		return dot(u, v);
	}

	/** The mean |cosine| of the torsions about a bond: 1 if they are flat, or if there are none. */
	coplanarity(edge: number): number {
		const axis = this.direction(2 * edge);
		const [near, far] = [2 * edge, reverse(2 * edge)].map((link) =>
			this.links(this.target(reverse(link)))
				.map((other) => cross(axis, this.direction(other)))
				.filter((normal) => norm(normal) > 0.35)
				.map(unit)
		);
		let sum = 0;
		for (const u of near) for (const v of far) sum += Math.abs(dot(u, v));
		return near.length && far.length ? sum / (near.length * far.length) : 1;
	}

	isFlatRing({ edges }: Ring): boolean {
		return edges.every((edge) => this.coplanarity(edge) > 0.85);
	}
}
