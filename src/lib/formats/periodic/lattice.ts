import { IDENTITY, mapRows, type Mat3 } from '../../math/mat3';
import { scale, type Vec3 } from '../../math/vec3';
import { cellFromParameters } from '../../model/cell';
import { quote, ReadError } from '../../model/errors';
import { BOHR } from '../../model/units';
import type { Lines } from '../text/lines';

/** In Å. */
const LENGTH_UNITS: readonly [RegExp, number][] = [
	[/^ang(?:str\w*)?$/i, 1],
	[/^(?:bohrs?|au|a0)$/i, BOHR],
	[/^pm$/i, 0.01],
	[/^nm$/i, 10],
	[/^cm$/i, 1e8],
	[/^m$/i, 1e10]
];

export const findLengthUnit = (name: string): number | undefined =>
	LENGTH_UNITS.find(([pattern]) => pattern.test(name))?.[1];

export const lengthUnit = (place: Lines, name: string): number =>
	findLengthUnit(name) ?? place.fail(`${quote(name)} is not a unit of length`);

export const scaleCell = (cell: Mat3, factor: number): Mat3 => mapRows(cell, (row) => scale(row, factor));

/** The axes that Cartesian coordinates in a unit of `length` Å refer to. */
export const cubicAxes = (length: number): Mat3 => scaleCell(IDENTITY, length);

export function requireCell(lengths: Vec3, angles: Vec3, place?: Lines): Mat3 {
	const cell = cellFromParameters(lengths, angles);
	if (cell) return cell;
	const reason = [...lengths, ...angles].some(Number.isNaN)
		? 'the cell has an impossible length or angle, such as a cosine beyond 1'
		: `no cell has the lengths ${lengths.join(', ')} and the angles ${angles.join(', ')}`;
	if (place) place.fail(reason);
	throw new ReadError(reason);
}

/** Three unit vectors around z, with `cosine` between any two. The first points along x, seen from above. */
export function rhombohedralAxes(cosine: number): Mat3 {
	const radius = Math.sqrt((2 * (1 - cosine)) / 3);
	const height = Math.sqrt((1 + 2 * cosine) / 3);
	const side = (radius * Math.sqrt(3)) / 2;
	return [
		[radius, 0, height],
		[-radius / 2, side, height],
		[-radius / 2, -side, height]
	];
}

/** From the difference between the numbers of up and down electrons, if that is a whole number. */
export const wholeSpin = (magnetisation: number | undefined): { multiplicity?: number } =>
	magnetisation !== undefined && Number.isInteger(magnetisation) && Math.abs(magnetisation) < 1000
		? { multiplicity: Math.abs(magnetisation) + 1 }
		: {};

/** Plane-wave codes take any real number as the charge of a cell; only a whole one says something about bonds. */
export const wholeCharge = (charge: number | undefined): { charge?: number } =>
	charge !== undefined && Number.isInteger(charge) && Math.abs(charge) < 1000 ? { charge } : {};
