// Householder's reduction, then the implicit QR method with Wilkinson's shift. Both need only square roots.

/** Two or three are usual. The limit ends the work on a matrix that has overflowed. */
const MOST_STEPS_PER_VALUE = 40;

export function innerProduct(a: Float64Array, b: Float64Array): number {
	let sum = 0;
	for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
	return sum;
}

export function addMultiple(target: Float64Array, other: Float64Array, factor: number): void {
	for (let k = 0; k < target.length; k++) target[k] += factor * other[k];
}

/** Makes `rows` tridiagonal, and reflects the rows of `basis` likewise. */
function reduce(rows: Float64Array[], basis: Float64Array[]): void {
	for (let next = 1; next < rows.length - 1; next++) {
		const normal = rows[next - 1].slice(next);
		const length = Math.sqrt(innerProduct(normal, normal)) * (normal[0] < 0 ? -1 : 1);
		rows[next - 1][next] = -length;
		if (!length) continue;
		normal[0] += length;
		const factor = 2 / innerProduct(normal, normal);
		const block = rows.slice(next).map((row) => row.subarray(next));
		const image = Float64Array.from(block, (row) => factor * innerProduct(row, normal));
		addMultiple(image, normal, (-factor / 2) * innerProduct(image, normal));
		block.forEach((row, k) => {
			addMultiple(row, image, -normal[k]);
			addMultiple(row, normal, -image[k]);
		});
		const mixture = new Float64Array(rows.length);
		basis.slice(next).forEach((row, k) => addMultiple(mixture, row, normal[k]));
		basis.slice(next).forEach((row, k) => addMultiple(row, mixture, -factor * normal[k]));
	}
}

function rotate(first: Float64Array, second: Float64Array, cos: number, sin: number): void {
	for (let k = 0; k < first.length; k++) {
		const old = first[k];
		first[k] = cos * old + sin * second[k];
		second[k] = cos * second[k] - sin * old;
	}
}

/** One step on the block from `low` to `high`. `beside[k]` couples k with k + 1. */
function chase(diagonal: number[], beside: number[], basis: Float64Array[], low: number, high: number): void {
	const [half, square] = [(diagonal[high - 1] - diagonal[high]) / 2, beside[high - 1] * beside[high - 1]];
	const shift = diagonal[high] - square / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + square));
	let [pivot, bulge] = [diagonal[low] - shift, beside[low]];
	for (let k = low; k < high; k++) {
		const length = Math.sqrt(pivot * pivot + bulge * bulge);
		const [cos, sin] = length ? [pivot / length, bulge / length] : [1, 0];
		if (k > low) beside[k - 1] = length;
		const gap = diagonal[k + 1] - diagonal[k];
		const transfer = sin * (sin * gap + 2 * cos * beside[k]);
		diagonal[k] += transfer;
		diagonal[k + 1] -= transfer;
		pivot = beside[k] = cos * sin * gap + (cos * cos - sin * sin) * beside[k];
		bulge = sin * beside[k + 1];
		beside[k + 1] *= cos;
		if (basis.length) rotate(basis[k], basis[k + 1], cos, sin);
	}
}

/** The eigenvalues, ascending. Their unit vectors take most of the time, so they come only if asked for. */
export function symmetricEigen(
	matrix: readonly Float64Array[],
	withVectors: boolean
): { values: number[]; vectors: Float64Array[] } {
	const rows = matrix.map((row) => row.slice());
	const basis = withVectors ? rows.map((_, k) => new Float64Array(rows.length).fill(1, k, k + 1)) : [];
	reduce(rows, basis);
	const diagonal = rows.map((row, k) => row[k]);
	const beside = rows.map((row, k) => row[k + 1] ?? 0);
	const negligible = Number.EPSILON * Math.max(...[...diagonal, ...beside].map(Math.abs));
	const isCoupled = (k: number): boolean => k >= 0 && Math.abs(beside[k]) > negligible;
	for (let high = rows.length - 1; high > 0; high--) {
		for (let step = 0; step < MOST_STEPS_PER_VALUE && isCoupled(high - 1); step++) {
			let low = high - 1;
			while (isCoupled(low - 1)) low--;
			chase(diagonal, beside, basis, low, high);
		}
	}
	const order = [...diagonal.keys()].sort((a, b) => diagonal[a] - diagonal[b]);
	return { values: order.map((k) => diagonal[k]), vectors: withVectors ? order.map((k) => basis[k]) : [] };
}
