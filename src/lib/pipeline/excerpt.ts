import { centroid, distance, pointAt, type Vec3 } from '../math/vec3';
import { atomTableOf, takeAtoms } from '../model/atom-table';
import type { Bond } from '../model/structure';
import { neighbourLists } from '../representations/structure/links';
import type { Loaded } from './loaded';

/** Up to `most` atoms: whole molecules from the middle outwards, and of a larger one a connected piece. */
function middleAtoms(points: readonly Vec3[], bonds: readonly Bond[], most: number): Set<number> {
	const middle = centroid(points);
	const reach = points.map((point) => distance(point, middle));
	const neighbours = neighbourLists(points.length, bonds);
	const taken = new Set<number>();
	for (const seed of [...reach.keys()].sort((a, b) => reach[a] - reach[b])) {
		const front = [seed];
		for (const atom of front) {
			if (taken.size === most) return taken;
			if (taken.has(atom)) continue;
			taken.add(atom);
			front.push(...neighbours[atom]);
		}
	}
	return taken;
}

/** The bare molecule, without surface, cell or companions. Of a large one, `most` atoms from its middle. */
export function excerptOf({ molecule, format }: Loaded, most: number): Loaded {
	const { elements, positions, formalCharges, charge, multiplicity } = molecule;
	const points = Array.from(elements, (_, atom) => pointAt(positions, atom));
	const inCell = molecule.bonds.filter(({ image }) => !image);
	const near = middleAtoms(points, inCell, most);
	const bonds = inCell.filter(({ a, b }) => near.has(a) && near.has(b));
	const atoms = [...near].sort((a, b) => a - b);
	const isNear = (group: readonly number[]): boolean => group.every((atom) => near.has(atom));
	const index = (atom: number): number => atoms.indexOf(atom);
	return {
		format,
		frameCount: 1,
		frame: 0,
		title: '',
		warnings: [],
		molecule: {
			...takeAtoms({ ...atomTableOf(molecule), formalCharges }, atoms),
			charge,
			multiplicity,
			bonds: bonds.map((bond) => ({ ...bond, a: index(bond.a), b: index(bond.b) })),
			tsBonds: molecule.tsBonds?.filter(isNear).map(([a, b]) => [index(a), index(b)]),
			aromaticRings: molecule.aromaticRings.filter(isNear).map((ring) => ring.map(index)),
			warnings: []
		}
	};
}
