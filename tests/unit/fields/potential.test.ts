import { describe, expect, test } from 'vitest';
import { boys } from '../../../src/lib/fields/wavefunction/boys';
import { potentialOf } from '../../../src/lib/fields/wavefunction/potential';
import type { Vec3 } from '../../../src/lib/math/vec3';
import { monomialsOf, type Shell, type Wavefunction } from '../../../src/lib/model/wavefunction';

const MOMENTA = [0, 1, 2, 3, 4, 5];

/** Fixed numbers spread over −1 to 1. */
const scattered = (k: number): number => (Math.sin(k + 1) * 43758.5453) % 1;

function shellOf(
	center: Vec3,
	l: number,
	exponents: number[],
	coefficients = exponents.map((a) => a ** (0.75 + l / 2))
): Shell {
	const powers = monomialsOf(l);
	return {
		center,
		l,
		exponents,
		coefficients,
		functions: powers.map((_, i) => powers.map((_, j) => +(i === j)))
	};
}

/** One electron in one orbital. */
function wavefunctionOf(
	shells: Shell[],
	coefficientAt = scattered,
	nuclei: Wavefunction['nuclei'] = []
): Wavefunction {
	const basisSize = shells.reduce((sum, { functions }) => sum + functions.length, 0);
	const coefficients = Float64Array.from({ length: basisSize }, (_, k) => coefficientAt(k));
	const spin = (occupation: number): Wavefunction['alpha'] => ({
		energies: Float64Array.of(0),
		occupations: Float64Array.of(occupation),
		coefficients
	});
	return { shells, basisSize, nuclei, alpha: spin(1), beta: spin(0) };
}

function densityAt({ shells, alpha }: Wavefunction, point: Vec3): number {
	let [sum, next] = [0, 0];
	for (const { center, l, exponents, coefficients } of shells) {
		const [x, y, z] = point.map((value, axis) => value - center[axis]);
		const radial = exponents.reduce(
			(total, a, k) => total + coefficients[k] * Math.exp(-a * (x * x + y * y + z * z)),
			0
		);
		for (const [a, b, c] of monomialsOf(l))
			sum += alpha.coefficients[next++] * radial * x ** a * y ** b * z ** c;
	}
	return sum * sum;
}

test.each([0, 0.3, 12, 29.9, 30.1, 80])('the Boys functions at %d match quadrature', (t) => {
	const values = new Float64Array(16);
	boys(15, t, values);
	for (const n of [0, 4, 15]) {
		let sum = 0;
		for (let u = 0.5e-5; u < 1; u += 1e-5) sum += 1e-5 * u ** (2 * n) * Math.exp(-t * u * u);
		expect(values[n] / sum).toBeCloseTo(1, 7);
	}
});

describe('a proton in an s Gaussian', () => {
	const shell = shellOf([0, 0, 0], 0, [0.5], [Math.PI ** -0.75]);
	const potential = potentialOf(wavefunctionOf([shell], () => 1, [{ center: [0, 0, 0], charge: 1 }]));

	test('has the potential erfc(r)/r', () => {
		const values = potential(Float64Array.of(0.5, 0, 0, 0, -1, 0, 0, 0, 2, 30, 0, 0));
		[0.479500122187 / 0.5, 0.15729920705, 0.004677734981 / 2, 0].forEach((value, k) =>
			expect(values[k]).toBeCloseTo(value, 10)
		);
	});

	test('feels only the electron', () =>
		expect(potential(new Float64Array(3))[0]).toBeCloseTo(-2 / Math.sqrt(Math.PI), 10));

	test('takes no points', () => expect(potential(new Float64Array())).toHaveLength(0));
});

describe.each(MOMENTA)('shells with l = %d', (l) => {
	const shells = [
		shellOf([0, 0, 0], l, [1.4, 0.8]),
		shellOf([0, 0, 0], 1, [1.4, 0.8]),
		shellOf([0.7, -0.5, 0.9], l, [1.1])
	];
	const wavefunction = wavefunctionOf(shells);

	test('obey the Poisson equation', () => {
		const [x, y, z, h] = [0.4, 0.6, -0.3, 1e-3];
		const stencil = [x, y, z, ...[h, -h].flatMap((d) => [x + d, y, z, x, y + d, z, x, y, z + d])];
		const [middle, ...around] = potentialOf(wavefunction)(Float64Array.from(stencil));
		const laplacian = around.reduce((sum, value) => sum + value - middle, 0) / h ** 2;
		expect(laplacian / (4 * Math.PI)).toBeCloseTo(densityAt(wavefunction, [x, y, z]), 5);
	});

	test('match quadrature outside the density', () => {
		const step = 0.32;
		let sum = 0;
		for (let x = -5; x < 5; x += step)
			for (let y = -5; y < 5; y += step)
				for (let z = -5; z < 5; z += step)
					sum -= (step ** 3 * densityAt(wavefunction, [x, y, z])) / Math.hypot(x - 6, y - 2, z + 3);
		expect(potentialOf(wavefunction)(Float64Array.of(6, 2, -3))[0]).toBeCloseTo(sum, 6);
	});

	test('give the same at many points as at few', () => {
		const potential = potentialOf(
			wavefunctionOf([...shells, shellOf([2, 1, -1], 0, [900, 20, 0.1]), shellOf([-2, 0, 1], l, [3, 0.3])])
		);
		// Clusters from inside the atoms to far away, so that every tier of multipoles is used.
		const points = Float64Array.from(
			{ length: 3 * 1000 },
			(_, k) => scattered(k) + (k % 3 ? 0 : Math.floor(k / 120))
		);
		potential(points).forEach((value, k) => {
			if (k % 3 === 0)
				expect(Math.abs(value - potential(points.subarray(3 * k, 3 * k + 3))[0])).toBeLessThan(5e-6);
		});
	});
});
