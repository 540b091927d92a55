/** Σ weight · a · b */
export function weightedDot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
	let sum = 0;
	for (let k = 0; k < weights.length; k++) sum += weights[k] * a[k] * b[k];
	return sum;
}

const SWEEPS = 40;
const SETTLED = 2e-3;

/**
 * How much of each column, never less than none, sums nearest to `target`, when each unit of a column costs its
 * penalty: the lasso, by coordinate descent. It uses few columns, and its sum changes smoothly with the data.
 */
export function sparseFit(
	columns: readonly Float64Array[],
	penalties: readonly number[],
	target: Float64Array,
	weights: Float64Array
): Float64Array {
	const count = columns.length;
	const amounts = new Float64Array(count);
	const gains = new Float64Array(count);
	const products = new Float64Array(count * count);
	for (let k = 0; k < count; k++) {
		gains[k] = weightedDot(columns[k], target, weights) - penalties[k];
		for (let other = 0; other <= k; other++)
			products[count * k + other] = products[count * other + k] = weightedDot(
				columns[k],
				columns[other],
				weights
			);
	}
	for (let sweep = 0, largest = Infinity; sweep < SWEEPS && largest > SETTLED; sweep++) {
		largest = 0;
		for (let k = 0; k < count; k++) {
			const square = products[count * k + k];
			const step = square && Math.max(-amounts[k], gains[k] / square);
			if (!step) continue;
			for (let other = 0; other < count; other++) gains[other] -= step * products[count * k + other];
			amounts[k] += step;
			largest = Math.max(largest, Math.abs(step));
		}
	}
	return amounts;
}
