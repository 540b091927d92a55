// What is added to a crystal's figure as one: a molecule; in a network a ligand, or else an atom.
import { Graph, packImage } from '../../math/graph';
import { add, sub, type Vec3 } from '../../math/vec3';
import { isMetal } from '../../model/elements';
import type { Place } from './copies';
import { fragmentsOf, ZERO, type Lattice } from './lattice';

export class Pieces {
	/** By atom: the atoms of its piece, and the translation that joins it to them. */
	private readonly members: number[][] = [];
	private readonly joins: Vec3[] = [];
	readonly isInNetwork: boolean[] = [];

	constructor({ graph }: Lattice, elements: Uint8Array) {
		const molecules = fragmentsOf(graph);
		for (const { atoms, isNetwork } of molecules.parts) {
			for (const atom of atoms) this.isInNetwork[atom] = isNetwork;
			this.note(atoms, molecules.joins);
		}
		if (!this.isInNetwork.includes(true)) return;
		const covalent = graph.edges.filter(({ a, b }) => !isMetal(elements[a]) && !isMetal(elements[b]));
		const ligands = fragmentsOf(new Graph(graph.size, covalent));
		for (const { atoms, isNetwork } of ligands.parts) {
			if (!this.isInNetwork[atoms[0]]) continue;
			if (isNetwork) for (const atom of atoms) this.note([atom], []);
			else this.note(atoms, ligands.joins);
		}
	}

	private note(atoms: number[], joins: readonly Vec3[]): void {
		for (const atom of atoms) [this.members[atom], this.joins[atom]] = [atoms, joins[atom] ?? ZERO];
	}

	atomsWith(atom: number): readonly number[] {
		return this.members[atom];
	}

	/** Equal for the places of one piece. */
	keyOf({ atom, shift }: Place): string {
		return `${this.members[atom][0]} ${packImage(sub(shift, this.joins[atom]))}`;
	}

	at({ atom, shift }: Place): Place[] {
		const offset = sub(shift, this.joins[atom]);
		return this.members[atom].map((other) => ({ atom: other, shift: add(offset, this.joins[other]) }));
	}
}
