// What there is to say of some picked atoms. Indices are into what is drawn, from 0.
import { angle, dihedral } from '../math/angles';
import type { Mat3 } from '../math/mat3';
import { principalAxes } from '../math/principal-axes';
import { rotationAbout } from '../math/rotation';
import { toDecimals, toDegrees } from '../math/scalar';
import { cross, distance, dot, norm, pointAt, scale, sub, unit, type Vec3 } from '../math/vec3';
import { symbolOf } from '../model/elements';
import { selectAtoms } from '../model/selector';
import { neighbourLists } from '../representations/structure/links';
import type { Subject } from '../representations/structure/subject';
import { mainAtomCount, ownerOf } from './superposed-atoms';

export interface Measure {
	name: 'distance' | 'angle' | 'dihedral';
	/** Its word in a label. */
	letter: 'd' | 'a' | 't';
	text: string;
}

/** In Å². Less spread than this across their line, and atoms have no plane. */
const LEAST_SPREAD = 1e-3;

/** The file's atom of which this one is an image. */
export const sourceOf = ({ copies }: Subject, atom: number): number => copies[atom]?.atom ?? atom;

export const sourcesOf = (subject: Subject, atoms: readonly number[]): number[] => [
	...new Set(atoms.map((atom) => sourceOf(subject, atom)))
];

export const unionOf = (...lists: (readonly number[])[]): number[] => [...new Set(lists.flat())];

/** By the file's number; an image in another cell has a prime. */
export function atomName(subject: Subject, atom: number): string {
	const prime = sourceOf(subject, atom) === atom ? '' : '′';
	return `${symbolOf(subject.molecule.elements[atom])}${ownerOf(subject, atom).atom + 1}${prime}`;
}

/** `C1–N2`; among superposed structures `C1–N2 of opt`, or `C1 of opt – C1 of xray`. */
export function nameOfAtoms(subject: Subject, atoms: readonly number[]): string {
	const labels = atoms.map((atom) => ownerOf(subject, atom).label);
	const names = atoms.map((atom) => atomName(subject, atom));
	const of = (k: number): string => (labels[k] ? ` of ${labels[k].name}` : '');
	return new Set(labels).size > 1
		? names.map((name, k) => name + of(k)).join(' – ')
		: names.join('–') + of(0);
}

/** In the order typed, which an angle depends on, and with those that are hidden. Throws a UserError. */
export function atomsNamed(subject: Subject, selector: string): number[] {
	const elements = subject.molecule.elements.subarray(0, mainAtomCount(subject));
	const words = selector.split(/[\s,]+/).filter(Boolean);
	// Atoms may be typed as the pointer names them.
	const numberIn = (word: string): string => {
		const [, symbol, number] = /^([a-z]+)(\d+)$/i.exec(word) ?? [];
		const element = elements[Number(number) - 1];
		return element && symbolOf(element).toLowerCase() === symbol.toLowerCase() ? number : word;
	};
	return [...new Set(words.flatMap((word) => selectAtoms(numberIn(word), elements)))];
}

/** These atoms and all the shown ones that bonds join to them. A transition state's dashes join nothing. */
export function wholeFragments({ sites, links }: Subject, atoms: readonly number[]): number[] {
	const neighbours = neighbourLists(sites.length, links.bonds);
	const found = new Set(atoms);
	for (const atom of found) for (const next of neighbours[atom]) if (sites[next]) found.add(next);
	return [...found];
}

const pointsOf = ({ molecule }: Subject, atoms: readonly number[]): Vec3[] =>
	atoms.map((atom) => pointAt(molecule.positions, atom));

/** As a label would write it. */
export function measureOf(subject: Subject, atoms: readonly number[]): Measure | undefined {
	if (atoms.length < 2 || atoms.length > 4) return undefined;
	const [p, q, r, s] = pointsOf(subject, atoms);
	if (!r) return { name: 'distance', letter: 'd', text: `${distance(p, q).toFixed(2)} Å` };
	if (!s) return { name: 'angle', letter: 'a', text: `${toDecimals(angle(p, q, r), 1)}°` };
	return { name: 'dihedral', letter: 't', text: `${toDecimals(dihedral(p, q, r, s), 1)}°` };
}

/** The normal of the plane that fits them best, if they span one. */
export function planeNormal(subject: Subject, atoms: readonly number[]): Vec3 | undefined {
	if (atoms.length < 3) return undefined;
	const { axes, variances } = principalAxes(pointsOf(subject, atoms));
	return variances[1] > LEAST_SPREAD ? axes[2] : undefined;
}

/** The least turn, in the picture's frame, that puts the first of two atoms before the second, or more flat on. */
export function turnToSee(subject: Subject, atoms: readonly number[], rotation: Mat3): Mat3 | undefined {
	const [first, second] = pointsOf(subject, atoms.slice(0, 2));
	const line = atoms.length === 2 ? unit(sub(first, second)) : planeNormal(subject, atoms);
	if (!line || !norm(line)) return undefined;
	const seen: Vec3 = [dot(rotation[0], line), dot(rotation[1], line), dot(rotation[2], line)];
	const toEye = atoms.length > 2 && seen[2] < 0 ? scale(seen, -1) : seen;
	const axis = cross(toEye, [0, 0, 1]);
	return rotationAbout(norm(axis) > 1e-9 ? axis : [0, 1, 0], toDegrees(Math.atan2(norm(axis), toEye[2])));
}
