import { round } from '../math/scalar';
import { pointAt } from '../math/vec3';
import { symbolOf } from '../model/elements';
import { listedText, measurePoints } from '../model/measures';
import { siteNamesOf, siteText } from '../model/site-names';
import type { Molecule } from '../model/structure';
import { neighbourLists } from '../representations/structure/links';
import type { MEASURE_KINDS } from '../settings/command-options';

export type MeasureKind = (typeof MEASURE_KINDS)[number];

export interface Measurement {
	kind: 'distance' | 'angle' | 'dihedral';
	/** From 1. */
	atoms: number[];
	/** As in C1-N2. */
	name: string;
	/** Rounded to what is shown. */
	value: number;
	unit: 'Å' | '°';
	/** The file's own value with its uncertainty, if it lists one. */
	listed?: string;
	/** What the marks in the name stand for. */
	symmetry?: string;
}

/** A torsion about a nearly straight angle has no meaning. */
const STRAIGHT = 175;

/**
 * All bonded distances, angles and dihedrals; the bonds of a transition state count, and those through a cell face do
 * not. Atoms go by the file's names in a crystal, and wherever only those that are `drawn` are measured.
 */
export function measurements(
	molecule: Molecule,
	kinds: readonly MeasureKind[],
	drawn?: readonly number[]
): Measurement[] {
	const { elements, positions, bonds, tsBonds = [], siteIndices } = molecule;
	const included = new Set(drawn ?? elements.keys());
	const { names, codes } = siteNamesOf(molecule, (drawn ?? siteIndices) ? [...included] : []);
	const nameOf = (atom: number): string =>
		siteText(names.get(atom) ?? { label: symbolOf(elements[atom]) + (atom + 1), mark: '' });
	const symmetryOf = (atoms: number[]): string =>
		codes
			.filter(({ mark }) => atoms.some((atom) => names.get(atom)?.mark === mark))
			.map(({ mark, code }) => `(${mark}) ${code}`)
			.join('; ');
	const pairs = [...bonds.filter(({ image }) => !image), ...tsBonds.map(([a, b]) => ({ a, b }))];
	const around = neighbourLists(
		elements.length,
		pairs.filter(({ a, b }) => included.has(a) && included.has(b))
	).map((atoms) => [...new Set(atoms)].sort((a, b) => a - b));
	const valueOf = (atoms: number[]): number => measurePoints(atoms.map((atom) => pointAt(positions, atom)));
	const edges = around.flatMap((others, a) => others.filter((b) => a < b).map((b) => [a, b]));
	const arms = (center: number, other: number): number[] =>
		around[center].filter((atom) => atom !== other && valueOf([atom, center, other]) < STRAIGHT);
	const sets = {
		d: () => edges,
		a: () =>
			around.flatMap((others, center) =>
				others.flatMap((a, k) => others.slice(k + 1).map((c) => [a, center, c]))
			),
		t: () =>
			edges.flatMap(([b, c]) =>
				arms(b, c).flatMap((a) =>
					arms(c, b)
						.filter((d) => d !== a)
						.map((d) => [a, b, c, d])
				)
			)
	};
	return kinds
		.flatMap((kind) => sets[kind]())
		.map((atoms) => ({
			kind: (['distance', 'angle', 'dihedral'] as const)[atoms.length - 2],
			atoms: atoms.map((atom) => atom + 1),
			name: atoms.map(nameOf).join('-'),
			value: round(valueOf(atoms), atoms.length > 2 ? 2 : 4),
			unit: atoms.length > 2 ? '°' : 'Å',
			...(names.size && { listed: listedText(molecule, atoms, valueOf(atoms)), symmetry: symmetryOf(atoms) })
		}));
}

export const valueText = ({ value, unit }: Measurement): string => value.toFixed(unit === 'Å' ? 4 : 2);

export function measurementTable(rows: readonly Measurement[]): string {
	const width = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
	return rows
		.map(
			(row) =>
				`${row.kind.padEnd(8)}  ${row.name.padEnd(width)}  ${valueText(row).padStart(8)} ${[row.unit, row.listed, row.symmetry].filter(Boolean).join('  ')}\n`
		)
		.join('');
}

/** A spreadsheet would run a cell that starts with = + - or @, so such text gets an apostrophe. */
function textCell(text: string): string {
	const inert = /^[\s=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
	return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function measurementCsv(fileName: string, rows: readonly Measurement[]): string {
	const hasNotes = rows.some(({ listed, symmetry }) => listed ?? symmetry);
	const lines = rows.map((row) =>
		[
			textCell(fileName),
			row.kind,
			textCell(row.name),
			valueText(row),
			row.unit === 'Å' ? 'angstrom' : 'degree',
			...(hasNotes ? [row.listed ?? '', textCell(row.symmetry ?? '')] : [])
		].join(',')
	);
	return `${[`file,kind,atoms,value,unit${hasNotes ? ',listed,symmetry' : ''}`, ...lines].join('\r\n')}\r\n`;
}
