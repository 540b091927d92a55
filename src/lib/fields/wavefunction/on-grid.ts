// A Gaussian is a product of three one-dimensional ones, so a grid needs only three short tables for each.
import code from 'virtual:kernels/grid';
import type { Shell, WeightedOrbital } from '../../model/wavefunction';
import type { SampleGrid } from '../sample-grid';
import { Kernel } from './kernel';
import { Primitives, type Primitive } from './primitives';

/** Weighted squares of orbitals, or without `isSquared` their plain sum. */
export interface OrbitalSum {
	shells: readonly Shell[];
	terms: readonly WeightedOrbital[];
	isSquared: boolean;
}

/** A primitive is left out where it adds less than this to an orbital. */
const CUTOFF = 5e-7;
/** Products of smaller numbers would be subnormal, which processors are slow at. */
const flushed = (value: number): number => (Math.abs(value) < 1e-11 ? 0 : value);

function axisTable(
	{ center, exponent, l }: Primitive,
	{ origin, step }: SampleGrid,
	axis: number,
	count: number
): Float32Array {
	const table = new Float32Array((l + 1) * count);
	for (let k = 0; k < count; k++) {
		const offset = origin[axis] + k * step - center[axis];
		let value = Math.exp(-exponent * offset * offset);
		for (let power = 0; power <= l; power++, value *= offset) table[power * count + k] = flushed(value);
	}
	return table;
}

/** Gives the values on the lattice's planes from `first` to before `end`. */
export function onGrid(
	{ shells, terms, isSquared }: OrbitalSum,
	sampleGrid: SampleGrid
): (first: number, end: number) => Float32Array {
	const kernel = new Kernel<{ addOrbital(...numbers: number[]): void }>(code);
	const primitives = new Primitives(shells);
	const { list } = primitives;
	const [nx, ny, nz] = sampleGrid.counts;
	const padded = [nx, ny, 4 * Math.ceil(nz / 4)];
	const planeSize = ny * padded[2];

	const records = new Uint32Array(8 * list.length);
	const places = new Float32Array(records.buffer);
	list.forEach((primitive, index) => {
		padded.forEach((count, axis) => {
			places[8 * index + axis] = (primitive.center[axis] - sampleGrid.origin[axis]) / sampleGrid.step;
			records[8 * index + 4 + axis] = kernel.hold(axisTable(primitive, sampleGrid, axis, count));
		});
		records[8 * index + 3] = primitive.l + 1;
		records[8 * index + 7] = 4 * primitive.start;
	});
	const orbitals = terms.map(({ coefficients, weight }) => {
		const factors = primitives.factorsOf(coefficients, CUTOFF);
		for (const { start } of list) factors[start] /= sampleGrid.step ** 2;
		const single = new Float32Array(factors.length);
		for (let k = 0; k < single.length; k++) single[k] = flushed(factors[k]);
		return { address: kernel.hold(single), weight: isSquared ? weight : 0 };
	});
	const [table, plane, scratch, out] = [
		kernel.hold(records),
		kernel.reserve(4 * planeSize),
		kernel.reserve(1024),
		kernel.reserve(4 * nx * planeSize)
	];

	return (first, end) => {
		const sums = new Float32Array(kernel.buffer, out, (end - first) * planeSize).fill(0);
		for (const { address, weight } of orbitals)
			kernel.run.addOrbital(table, list.length, address, weight, first, end, ...padded, out, plane, scratch);
		if (nz === padded[2]) return sums.slice();
		const values = new Float32Array((end - first) * ny * nz);
		for (let row = 0; row < (end - first) * ny; row++)
			values.set(sums.subarray(row * padded[2], row * padded[2] + nz), row * nz);
		return values;
	};
}
