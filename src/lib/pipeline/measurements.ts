import { angle, dihedral } from '../math/angles';
import { round } from '../math/scalar';
import { distance, pointAt, type Vec3 } from '../math/vec3';
import { symbolOf } from '../model/elements';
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
}

/** A torsion about a nearly straight angle has no meaning. */
const STRAIGHT = 175;

/** The distance of two points in Å, or the angle of three or the dihedral of four in degrees. */
export function measurePoints([a, b, c, d]: readonly Vec3[]): number {
	return d ? dihedral(a, b, c, d) : c ? angle(a, b, c) : distance(a, b);
}

/** All bonded distances, angles and dihedrals; the bonds of a transition state count, and those through a cell face do not. */
export function measurements(
	{ elements, positions, bonds, tsBonds = [] }: Molecule,
	kinds: readonly MeasureKind[]
): Measurement[] {
	const pairs = [...bonds.filter(({ image }) => !image), ...tsBonds.map(([a, b]) => ({ a, b }))];
	const around = neighbourLists(elements.length, pairs).map((atoms) =>
		[...new Set(atoms)].sort((a, b) => a - b)
	);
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
			name: atoms.map((atom) => symbolOf(elements[atom]) + (atom + 1)).join('-'),
			value: round(valueOf(atoms), atoms.length > 2 ? 2 : 4),
			unit: atoms.length > 2 ? '°' : 'Å'
		}));
}

export const valueText = ({ value, unit }: Measurement): string => value.toFixed(unit === 'Å' ? 4 : 2);

export function measurementTable(rows: readonly Measurement[]): string {
	const width = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
	return rows
		.map(
			(row) => `${row.kind.padEnd(8)}  ${row.name.padEnd(width)}  ${valueText(row).padStart(8)} ${row.unit}\n`
		)
		.join('');
}

/** A spreadsheet would run a cell that starts with = + - or @, so such text gets an apostrophe. */
function textCell(text: string): string {
	const inert = /^[\s=+\-@＝＋－＠]/.test(text) ? `'${text}` : text;
	return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function measurementCsv(fileName: string, rows: readonly Measurement[]): string {
	const lines = rows.map((row) =>
		[textCell(fileName), row.kind, row.name, valueText(row), row.unit === 'Å' ? 'angstrom' : 'degree'].join(
			','
		)
	);
	return `${['file,kind,atoms,value,unit', ...lines].join('\r\n')}\r\n`;
}
