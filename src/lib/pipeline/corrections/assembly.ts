// Builds a biological assembly from the atoms that a file lists.
import { IDENTITY, multiply } from '../../math/mat3';
import { NeighborGrid } from '../../math/neighbor-grid';
import { centroid, pointAt, type Vec3 } from '../../math/vec3';
import { takeAtoms } from '../../model/atom-table';
import { act, type Operator } from '../../model/crystallography';
import { displacementOf, rotated } from '../../model/displacement';
import { plural, UserError } from '../../model/errors';
import { groupBy } from '../../model/group-by';
import { atomsByResidue, isPolymer, type Assembly, type Residue } from '../../model/polymers/residues';
import type { Structure } from '../../model/structure';

const MOST = { residue: 30_000, atom: 1_000_000 };
/** In Å. An ion or a water on a symmetry axis is its own copy. */
const SAME_PLACE = 0.5;

/** One copy of one residue. */
interface Piece {
	residue: Residue;
	atoms: number[];
	operator: Operator;
	copy: number;
}

const productsOf = (factors: readonly Operator[][]): Operator[] =>
	factors.reduce(
		(outers, inners) =>
			outers.flatMap((outer) =>
				inners.map(({ rotation, shift }) => ({
					rotation: multiply(outer.rotation, rotation),
					shift: act(outer, shift)
				}))
			),
		[{ rotation: IDENTITY, shift: [0, 0, 0] }]
	);

function piecesOf(structure: Structure, { id, chainField, parts }: Assembly): Piece[] {
	const chains = groupBy([...atomsByResidue(structure)], ([residue]) => residue[chainField]);
	const size = { residue: 0, atom: 0 };
	const present = parts.flatMap(({ chains: names, factors }) => {
		const groups = [...new Set(names)].flatMap((name) => chains.get(name) ?? []);
		const copies = factors.reduce((product, { length }) => product * length, 1);
		for (const [residue, atoms] of groups) {
			if (isPolymer(residue)) size.residue += copies;
			size.atom += copies * atoms.length;
		}
		for (const noun of ['residue', 'atom'] as const) {
			if (size[noun] > MOST[noun])
				throw new UserError(
					`assembly ${id} has at least ${plural(size[noun], noun)}, and ${plural(MOST[noun], noun)} are the most that are drawn`
				);
		}
		return groups.length && copies ? { groups: groups.sort(([, a], [, b]) => a[0] - b[0]), factors } : [];
	});
	if (!present.length) throw new UserError(`the file has none of the chains of assembly ${id}`);
	// Chains that one operator moves are one copy, though the file may list them apart.
	const copies = new Map<string, number>();
	return present.flatMap(({ groups, factors }) =>
		productsOf(factors).flatMap((operator) => {
			const key = JSON.stringify(operator);
			const copy = copies.get(key) ?? copies.size;
			copies.set(key, copy);
			return groups.map(([residue, atoms]) => ({ residue, atoms, operator, copy }));
		})
	);
}

function withoutTwins({ positions }: Structure, pieces: readonly Piece[]): Piece[] {
	const middles = new Map<Residue, Vec3>();
	const places = new Float64Array(3 * pieces.length);
	pieces.forEach(({ residue, atoms, operator }, k) => {
		const middle = middles.get(residue) ?? centroid(atoms.map((atom) => pointAt(positions, atom)));
		middles.set(residue, middle);
		places.set(act(operator, middle), 3 * k);
	});
	const grid = new NeighborGrid(places, 4 * SAME_PLACE);
	const isTwin = new Uint8Array(pieces.length);
	return pieces.filter(({ residue }, k) => {
		if (isTwin[k]) return false;
		grid.forEachWithin(...pointAt(places, k), SAME_PLACE, (other) => {
			if (pieces[other].residue === residue) isTwin[other] = 1;
		});
		return true;
	});
}

/** It has no cell, and its atoms are numbered copy by copy. */
export function assembled(structure: Structure, id: string): Structure {
	const { assemblies = [], positions, bonds } = structure;
	const assembly = assemblies.find((other) => other.id === id);
	if (!assembly) {
		const ids = assemblies.map((other) => other.id).join(', ');
		throw new UserError(
			ids ? `there is no assembly ${id}: the file has ${ids}` : 'the file describes no assembly'
		);
	}
	const pieces = withoutTwins(structure, piecesOf(structure, assembly));
	const built = takeAtoms(
		structure,
		pieces.flatMap(({ atoms }) => atoms)
	);
	const bondsAt = groupBy(bonds ?? [], ({ a }) => a);
	/** For each copy, where the file's bonded atoms are in it. */
	const places: Map<number, number>[] = [];
	const isBonded = new Set(bonds?.flatMap(({ a, b }) => [a, b]));
	let next = 0;
	for (const { residue, atoms, operator, copy } of pieces) {
		built.residues?.fill({ ...residue, copy }, next, next + atoms.length);
		for (const atom of atoms) {
			built.positions.set(act(operator, pointAt(positions, atom)), 3 * next);
			const u = displacementOf(structure, atom);
			if (u) built.displacements?.set(rotated(u, operator.rotation), 6 * next);
			if (isBonded.has(atom)) (places[copy] ??= new Map()).set(atom, next);
			next++;
		}
	}
	const copiedBonds = places.flatMap((placeOf) =>
		[...placeOf].flatMap(([atom, a]) =>
			(bondsAt.get(atom) ?? []).flatMap((bond) => {
				const b = placeOf.get(bond.b);
				return b === undefined ? [] : { ...bond, a, b };
			})
		)
	);
	return { ...built, bonds: bonds && copiedBonds, cell: undefined };
}
