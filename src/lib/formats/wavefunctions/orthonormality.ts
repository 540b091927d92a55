// Freivalds's check of CᵀSC = 1: for a mixture v = Cw of all orbitals, CᵀSv must give the weights w back.
// It tests every orbital and every shell, in one pass over the integrals and quadratic time.
import { overMonomials, type Shell } from '../../model/wavefunction';
import { timesOverlap } from './overlap';

/** One spin's orbitals, with a mixture of them. */
export interface Mixture {
	coefficients: Float64Array;
	weights: Float64Array;
	sum: Float64Array;
}

export function mixtureOf(coefficients: Float64Array, basisSize: number): Mixture {
	const sum = new Float64Array(basisSize);
	const weights = new Float64Array(coefficients.length / basisSize);
	for (let orbital = 0; orbital < weights.length; orbital++) {
		const own = coefficients.subarray(orbital * basisSize, (orbital + 1) * basisSize);
		// Programs that drop dependent functions may pad with orbitals of zeros.
		if (!own.some(Boolean)) continue;
		// Irregular in size and sign, so that errors do not cancel by symmetry.
		const draw = (((orbital + 1) ** 2 * Math.SQRT2) % 1) - 0.5;
		const weight = (weights[orbital] = draw + (draw < 0 ? -0.75 : 0.75));
		for (let k = 0; k < basisSize; k++) sum[k] += weight * own[k];
	}
	return { coefficients, weights, sum };
}

function largestError(
	shells: readonly Shell[],
	{ coefficients, weights }: Mixture,
	product: Float64Array
): number {
	const overlaps: number[] = [];
	let start = 0;
	for (const { functions } of shells) {
		for (const polynomial of functions)
			overlaps.push(polynomial.reduce((sum, factor, k) => sum + factor * product[start + k], 0));
		start += functions[0].length;
	}
	let largest = 0;
	for (let orbital = 0, at = 0; orbital < weights.length; orbital++) {
		let found = 0;
		for (let k = 0; k < overlaps.length; k++) found += coefficients[at++] * overlaps[k];
		largest = Math.max(largest, Math.abs(found - weights[orbital]));
	}
	return Number.isNaN(largest) ? Infinity : largest;
}

/** How far from orthonormal the orbitals are in each basis. The bases may differ only in their shells' `functions`. */
export function orthonormalityErrors(
	bases: readonly (readonly Shell[])[],
	mixtures: readonly Mixture[]
): number[] {
	const vectors = bases.flatMap((shells) => mixtures.map(({ sum }) => overMonomials(shells, sum)));
	const products = timesOverlap(bases[0], vectors);
	return bases.map((shells, basis) =>
		Math.max(
			...mixtures.map((mixture, k) => largestError(shells, mixture, products[basis * mixtures.length + k]))
		)
	);
}

/** The rounding of printed coefficients adds up over the mixture as the root of their number. */
export const isOrthonormal = (error: number, basisSize: number): boolean =>
	error < 0.005 * Math.max(1, Math.sqrt(basisSize / 100));

/** Those of a molecule in a large box are orthonormal without their images. */
export const LACKS_IMAGES =
	'The orbitals are periodic, but surfaces are made from the atoms of one cell alone, so they are wrong near its faces. A cube file from the same job has the whole orbital.';

export const NOT_ORTHONORMAL =
	'The orbitals are not orthonormal in any convention that molpress knows, so surfaces made from them may be wrong. The file may be damaged or edited, or its program may order or scale the basis in another way.';
