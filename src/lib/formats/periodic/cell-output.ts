// What the outputs of periodic programs share.
import { IDENTITY, mapRows, type Mat3 } from '../../math/mat3';
import { pointAt, scale, type Vec3 } from '../../math/vec3';
import { TRANSLATION, type Centre } from '../outputs/coordinate-table';
import type { ElectronicState } from '../outputs/geometry';
import { decimalsIn } from '../outputs/numbers';
import type { Lines } from '../text/lines';
import { wholeCharge, wholeSpin } from './lattice';

/** In electrons. Programs print two decimals, and smearing moves the last. */
const WHOLE_TOLERANCE = 0.02;

function rounded(value: number): number {
	// Adding zero turns -0 into 0.
	const whole = Math.round(value) + 0;
	return Math.abs(value - whole) <= WHOLE_TOLERANCE ? whole : NaN;
}

/** `magnetisation` is in Bohr magnetons. What is not whole is undefined, and so replaces an earlier value. */
export const cellState = (charge: number, magnetisation: number): ElectronicState => ({
	charge: wholeCharge(rounded(charge)).charge,
	multiplicity: wholeSpin(rounded(magnetisation)).multiplicity
});

export const planeWaves = (cutoff: number, unit: string): string | undefined =>
	cutoff > 0 ? `plane waves to ${cutoff} ${unit}` : undefined;

/** The next line, which must have its end: without it, it may have lost digits. */
export function wholeLine(lines: Lines, what: string): string {
	const line = lines.need(what);
	return lines.offset > lines.text.length ? lines.need(what) : line;
}

/** A number that fills its column, as 100 Å does in an OUTCAR, touches the one before it. */
const TOUCHING = /(?<![\d.])\d*\.\d+\.[\d.]*/g;

/** All columns have as many decimals as the last. */
function separated(numbers: string): string {
	const decimals = numbers.length - numbers.lastIndexOf('.') - 1;
	return numbers.replace(new RegExp(`\\.\\d{${decimals}}`, 'g'), '$& ');
}

/** The first three decimal numbers of `line`, which was read last. */
export function vectorIn(line: string, lines: Lines, unit = 1): Vec3 {
	const numbers = decimalsIn(line.replace(TOUCHING, separated));
	if (numbers.length < 3 || line.includes('***')) lines.fail('three numbers should be here');
	return scale(pointAt(numbers, 0), unit);
}

/** From the next three lines. `unit` is in Å. */
export const readVectors = (lines: Lines, unit = 1): Mat3 =>
	mapRows(IDENTITY, () => vectorIn(wholeLine(lines, 'the end of the lattice vectors'), lines, unit));

export const withCell = (atoms: readonly Centre[], cell: readonly Vec3[]): Centre[] => [
	...atoms,
	...cell.map((position) => ({ element: TRANSLATION, position }))
];
