import { distance, type Vec3 } from '../../math/vec3';
import type { LevelOfTheory } from '../../model/energies';
import { ReadError } from '../../model/errors';
import type { Structure } from '../../model/structure';
import { Lines } from '../text/lines';
import { countedCentres, isAtom, structureOf, type CoordinateTable, type Centre } from './coordinate-table';
import type { PrintedThermochemistry } from './energies';
import { decimalsIn } from './numbers';

export interface ElectronicState {
	charge?: number;
	multiplicity?: number;
}

/** What a job moves the atoms for. A path is an IRC, a scan or dynamics. */
export type Goal = 'minimum' | 'saddle' | 'path';

/** Where an output prints one geometry, and what it computed there. */
export interface Geometry extends ElectronicState {
	offset: number;
	table: CoordinateTable;
	/** In hartree, or NaN. */
	energy: number;
	/** Of the stage that gave the energy. */
	rank?: number;
	levelOfTheory?: LevelOfTheory;
	thermochemistry?: PrintedThermochemistry;
	goal?: Goal;
	/** The lattice vectors in Å, where they are printed apart from the atoms. */
	vectors?: Vec3[];
	/** Of the line after the heading of the Mulliken charges. */
	chargesOffset?: number;
	dipole?: Vec3;
}

/** In Å: what rounding to four decimals can do to a distance. */
export const SAME_DISTANCE = 2e-4;

export function centresOf(text: string, { offset, table }: Geometry): Centre[] {
	return table.read(new Lines(text, offset));
}

/** The result, or the ReadError that prevented it. */
export function attempt<Result>(read: () => Result): Result | ReadError {
	try {
		return read();
	} catch (error) {
		if (error instanceof ReadError) return error;
		throw error;
	}
}

/** Whether two tables hold the same atoms in the same shape, however they are turned. */
export function isSameShape(first: readonly Centre[], second: readonly Centre[]): boolean {
	const [a, b] = [first.filter(isAtom), second.filter(isAtom)];
	const agree = (i: number, j: number): boolean =>
		j < 0 ||
		Math.abs(distance(a[i].position, a[j].position) - distance(b[i].position, b[j].position)) < SAME_DISTANCE;
	return (
		a.length === b.length &&
		a.every(
			({ element }, i) => element === b[i].element && [0, i - 1, i - 2, i - 3].every((j) => agree(i, j))
		)
	);
}

/** Rows of "index label charge". Gives nothing unless there is one for each centre. */
function readCharges(lines: Lines, centres: readonly Centre[]): Float64Array | undefined {
	const isRow = (): boolean => /^\s*\d+\s*[A-Za-z].*\.\d/.test(lines.peek() ?? '');
	if (!isRow()) lines.skip(1);
	const charges: number[] = [];
	while (isRow()) charges.push(decimalsIn(lines.next() ?? '')[0]);
	const counted = countedCentres(centres);
	if (lines.done || charges.length !== counted.length || !charges.every(Number.isFinite)) return undefined;
	return Float64Array.from(charges.filter((_, k) => isAtom(counted[k])));
}

export function readGeometry(text: string, geometry: Geometry): Structure {
	const { charge, multiplicity, dipole, chargesOffset, table, vectors } = geometry;
	const centres = centresOf(text, geometry);
	const partialCharges = chargesOffset && readCharges(new Lines(text, chargesOffset), centres);
	return {
		...structureOf(centres, vectors),
		...(charge !== undefined && { charge }),
		...(multiplicity !== undefined && { multiplicity }),
		...(table.inBohr && { wasInBohr: true }),
		...(partialCharges && { partialCharges }),
		...(dipole && { dipole })
	};
}
