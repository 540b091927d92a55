// The atoms of all a panel's structures as one list, so that any can be picked and measured against any other.
import type { Scene } from '../representations/scene';
import type { StructureLabel, Subject } from '../representations/structure/subject';

/** The main structure's atoms keep their indices. Only its own subject may be edited by number. */
export function joinedSubject(main: Subject, { members = [] }: Scene): Subject {
	if (!members.length) return main;
	let count = 0;
	const parts = [main, ...members].map((subject) => {
		const firstAtom = count;
		count += subject.sites.length;
		return { ...subject, firstAtom };
	});
	return {
		...main,
		parts: parts.map(({ firstAtom, label }) => ({ firstAtom, label })),
		molecule: {
			...main.molecule,
			elements: Uint8Array.from(parts.flatMap(({ molecule }) => [...molecule.elements])),
			labels: parts.flatMap(({ molecule, sites }) => molecule.labels ?? sites.map(() => '')),
			positions: Float64Array.from(parts.flatMap(({ molecule }) => [...molecule.positions]))
		},
		sites: parts.flatMap(({ sites }) => [...sites]),
		links: {
			...main.links,
			bonds: parts.flatMap(({ links, firstAtom }) =>
				links.bonds.map((bond) => ({ ...bond, a: firstAtom + bond.a, b: firstAtom + bond.b }))
			)
		}
	};
}

/** The structure that an atom belongs to, and its index among the atoms of that structure's file. */
export function ownerOf(
	{ parts, label, copies }: Subject,
	atom: number
): { label?: StructureLabel; atom: number } {
	const part = parts?.findLast(({ firstAtom }) => firstAtom <= atom);
	return part?.firstAtom
		? { label: part.label, atom: atom - part.firstAtom }
		: { label, atom: copies[atom]?.atom ?? atom };
}

/** How many of a subject's atoms are the main structure's. */
export const mainAtomCount = ({ parts, sites }: Subject): number => parts?.[1].firstAtom ?? sites.length;
