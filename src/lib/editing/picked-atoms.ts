// What there is to say of some picked atoms. Indices are into what is drawn, from 0.
import type { Mat3 } from '../math/mat3';
import { principalAxes } from '../math/principal-axes';
import { rotationAbout } from '../math/rotation';
import { toDegrees } from '../math/scalar';
import { cross, dot, norm, pointAt, scale, sub, unit, type Vec3 } from '../math/vec3';
import { takeAtoms } from '../model/atom-table';
import { symbolOf } from '../model/elements';
import { listedText, measurePoints, measureText } from '../model/measures';
import {
	atomsCalled,
	hasAtomNumbers,
	isExpression,
	isSelector,
	normalizeSelector,
	selectAtoms,
	splitOutsideBrackets
} from '../model/selector';
import { siteNamesOf, siteText, type SiteNames } from '../model/site-names';
import { bestChain } from '../representations/selection';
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

const siteNames = new WeakMap<Subject, SiteNames>();

/** Of the atoms that are drawn, with the marks that their labels have. */
export function namesOf(subject: Subject): SiteNames {
	const { molecule, sites } = subject;
	const names =
		siteNames.get(subject) ??
		siteNamesOf(
			molecule,
			[...sites.keys()].filter((atom) => sites[atom])
		);
	siteNames.set(subject, names);
	return names;
}

/** The file's name for it. Without one it goes by the file's number, and an image in another cell has a prime. */
export function atomName(subject: Subject, atom: number): string {
	const label = subject.molecule.labels?.[atom];
	if (label) return siteText(namesOf(subject).names.get(atom) ?? { label, mark: '' });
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
	const { molecule, copies } = subject;
	const elements = molecule.elements.subarray(0, mainAtomCount(subject));
	const labels = molecule.labels?.[0] ? molecule.labels.slice(0, elements.length) : undefined;
	const bonds = molecule.bonds.filter(({ a, b }) => a < elements.length && b < elements.length);
	const own = { ...takeAtoms(molecule, [...elements.keys()]), labels, bonds };
	const words = splitOutsideBrackets(
		isExpression(selector) ? normalizeSelector(selector) : selector,
		/[\s,]/
	).filter(Boolean);
	const isName = (word: string): boolean =>
		/^[a-z]/i.test(word) &&
		(hasAtomNumbers(word) || !isSelector(word)) &&
		atomsCalled(word, elements, labels).length > 0;
	const found = words.map((word) =>
		(isName(word) ? atomsCalled(word, elements, labels) : selectAtoms(word, own)).filter(
			(atom) => !copies[atom]?.isOmitted
		)
	);
	// A few names are a measure, and so mean one copy each.
	const isChain =
		words.length > 1 && words.length <= 4 && words.every(isName) && found.every(({ length }) => length);
	return isChain ? bestChain(molecule, found, copies) : [...new Set(found.flat())];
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
	const value = measurePoints(pointsOf(subject, atoms));
	return {
		name: (['distance', 'angle', 'dihedral'] as const)[atoms.length - 2],
		letter: (['d', 'a', 't'] as const)[atoms.length - 2],
		text: measureText(atoms.length, value, listedText(subject.molecule, atoms, value))
	};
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
