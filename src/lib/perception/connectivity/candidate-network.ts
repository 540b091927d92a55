import { edgeOf, Graph, type Edge } from '../../math/graph';
import type { Bond } from '../../model/structure';
import { METAL } from '../element-facts';
import type { Candidates } from './candidates';

export interface Candidate extends Edge {
	length: number;
	stretch: number;
}

/** An atom bonded to both ends of a candidate. */
export interface Bridge {
	atom: number;
	toA: Candidate;
	toB: Candidate;
}

/** The cosine of the angle between two sides of a triangle, from its three lengths. */
export function cosineBetween(first: Candidate, second: Candidate, opposite: Candidate): number {
	const [p, q, r] = [first.length, second.length, opposite.length];
	return (p * p + q * q - r * r) / (2 * p * q);
}

/** Candidate bonds, from which rules strike out the false ones. */
export class CandidateNetwork {
	private readonly graph: Graph<Bond>;
	private readonly dropped: Uint8Array;
	/** For each atom, its remaining bonds to non-metals. */
	readonly covalentDegrees: Int32Array;

	constructor(
		readonly elements: Uint8Array,
		private readonly candidates: Candidates
	) {
		this.graph = new Graph(elements.length, candidates.bonds);
		this.dropped = new Uint8Array(candidates.bonds.length);
		this.covalentDegrees = new Int32Array(elements.length);
		for (const bond of candidates.bonds) this.count(bond, 1);
	}

	private candidate(edge: number): Candidate {
		const { bonds, lengths, stretches } = this.candidates;
		return { a: bonds[edge].a, b: bonds[edge].b, length: lengths[edge], stretch: stretches[edge] };
	}

	private count({ a, b }: Edge, change: number): void {
		if (!METAL[this.elements[b]]) this.covalentDegrees[a] += change;
		if (!METAL[this.elements[a]]) this.covalentDegrees[b] += change;
	}

	private links(atom: number): number[] {
		return this.graph.links(atom).filter((link) => !this.dropped[edgeOf(link)]);
	}

	neighbors(atom: number): number[] {
		return this.links(atom).map((link) => this.graph.target(link));
	}

	bondsOf(atom: number): Candidate[] {
		return this.links(atom).map((link) => this.candidate(edgeOf(link)));
	}

	metalEnds({ a, b }: Candidate): number {
		return METAL[this.elements[a]] + METAL[this.elements[b]];
	}

	bridges(edge: number): Bridge[] {
		const { graph } = this;
		const { a, b } = graph.edges[edge];
		const fromB = this.links(b);
		const bridges: Bridge[] = [];
		for (const first of this.links(a)) {
			const atom = graph.target(first);
			for (const second of fromB) {
				if (
					graph.target(second) !== atom ||
					graph.shift(first) !== graph.shift(2 * edge) + graph.shift(second)
				)
					continue;
				bridges.push({ atom, toA: this.candidate(edgeOf(first)), toB: this.candidate(edgeOf(second)) });
			}
		}
		return bridges;
	}

	/** Judges the suspects from the most stretched down; each verdict sees the drops before it. */
	dropWhere(
		isSuspect: (bond: Candidate) => boolean,
		isFalse: (bond: Candidate, edge: number) => boolean
	): void {
		const { edges } = this.graph;
		const suspects: number[] = [];
		for (let edge = 0; edge < edges.length; edge++)
			if (!this.dropped[edge] && isSuspect(this.candidate(edge))) suspects.push(edge);
		// Rounded, so that symmetric bonds are ranked by index and not by arithmetic noise.
		const rank = (edge: number): number => Math.round(this.candidates.stretches[edge] * 1e6);
		for (const edge of suspects.sort((x, y) => rank(y) - rank(x) || y - x)) {
			if (!isFalse(this.candidate(edge), edge)) continue;
			this.dropped[edge] = 1;
			this.count(edges[edge], -1);
		}
	}

	remaining(): Bond[] {
		// Mostly nothing is dropped, and a copy of a long list is slow to grow.
		const { bonds } = this.candidates;
		return this.dropped.includes(1) ? bonds.filter((_, edge) => !this.dropped[edge]) : bonds;
	}
}
