// What a crystallographer calls an atom: its site's name, and for a symmetry copy a roman superscript.
import { apply, invert, transpose } from '../math/mat3';
import { add, distance, pointAt, sub, type Vec3 } from '../math/vec3';
import type { AtomColumns } from './atom-table';
import { toCartesian } from './cell';
import { act, type Operator } from './crystallography';
import { groupBy } from './group-by';
import type { Molecule } from './structure';

export interface SiteName {
	label: string;
	/** i, ii and so on; empty for an atom where the file lists it. */
	mark: string;
}

export interface SiteNames {
	/** By atom. It is empty if the file has no names. */
	names: Map<number, SiteName>;
	/** What the marks stand for, in their order, as in −x+1, y, −z+½. */
	codes: { mark: string; code: string }[];
}

/** In Å. */
const SAME_PLACE = 0.1;

// prettier-ignore
const NUMERALS = Object.entries({ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 });

function roman(number: number): string {
	const [letters, value] = NUMERALS.find(([, value]) => value <= number) ?? ['', 0];
	return value ? letters + roman(number - value) : '';
}

function fractionText(size: number): string {
	const bottom = [1, 2, 3, 4, 6, 8, 12].find((n) => Math.abs(size * n - Math.round(size * n)) < 1e-6);
	if (!bottom) return String(Number(size.toFixed(4)));
	return bottom === 1
		? String(Math.round(size))
		: `${Math.round(size * bottom)}/${bottom}`.replace(/^1\/2$/, '½');
}

/** As in −x+1, y, −z+½. */
function operatorText({ rotation, shift }: Operator): string {
	const term = (factor: number, letter = ''): string => {
		const size = fractionText(Math.abs(factor));
		return size === '0' ? '' : `${factor < 0 ? '−' : '+'}${letter && size === '1' ? '' : size}${letter}`;
	};
	const component = (row: Vec3, axis: number): string =>
		row.map((factor, k) => term(factor, 'xyz'[k])).join('') + term(shift[axis]);
	return rotation.map((row, axis) => component(row, axis).replace(/^\+/, '')).join(', ');
}

const codeOf = ({ symmetryCodes }: AtomColumns, atom: number): number[] => [
	...(symmetryCodes?.subarray(4 * atom, 4 * atom + 4) ?? [])
];

/** Whether symmetry or a lattice translation has moved the atom from where the file lists it. */
export const isSymmetryCopy = (table: AtomColumns, atom: number): boolean =>
	codeOf(table, atom).some(Boolean);

/** Several operators lead to a special position. Its atom takes one that others need anyway. */
function copiesByOperator(molecule: Molecule, atoms: readonly number[]): [Operator, number[]][] {
	const { operators, cell, positions } = molecule;
	if (!operators) return [];
	const copies = atoms.filter((atom) => isSymmetryCopy(molecule, atom)).sort((a, b) => a - b);
	const groups = [...groupBy(copies, (atom) => codeOf(molecule, atom).join()).values()]
		.sort((a, b) => b.length - a.length)
		.map((members): [Operator, number[]] => {
			const [index, a, b, c] = codeOf(molecule, members[0]);
			return [{ ...operators[index], shift: add(operators[index].shift, [a, b, c]) }, members];
		});
	// A whole cell has too many codes for a caption anyway.
	if (!cell || groups.length > 50) return groups;
	const toFractional = invert(transpose(cell));
	const needed: [Operator, number[]][] = [];
	for (const [own, members] of groups) {
		const left = members.filter((atom) => {
			const position = pointAt(positions, atom);
			const site = apply(invert(own.rotation), sub(apply(toFractional, position), own.shift));
			const other = needed.find(
				([map]) => distance(toCartesian(cell, act(map, site)), position) < SAME_PLACE
			);
			return !other?.[1].push(atom);
		});
		if (left.length) needed.push([own, left]);
	}
	return needed;
}

/** The names of the atoms that are drawn. Marks count in the order of the atoms' numbers. */
export function siteNamesOf(molecule: Molecule, atoms: readonly number[]): SiteNames {
	const { labels } = molecule;
	if (!labels) return { names: new Map(), codes: [] };
	const names = new Map(atoms.map((atom) => [atom, { label: labels[atom], mark: '' }]));
	const codes = copiesByOperator(molecule, atoms)
		.sort(([, a], [, b]) => a[0] - b[0])
		.map(([operator, members], index) => {
			const mark = roman(index + 1);
			for (const atom of members) names.set(atom, { label: labels[atom], mark });
			return { mark, code: operatorText(operator) };
		});
	return { names, codes };
}

/** In plain text, as C1ⁱ. */
export const siteText = ({ label, mark }: SiteName): string =>
	label + mark.replace(/./g, (letter) => 'ⁱᵛˣˡᶜᵈᵐ'['ivxlcdm'.indexOf(letter)]);
