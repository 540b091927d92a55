import { expect, test } from 'vitest';
import { atomicDensity } from '../../../src/lib/fields/atomic-density';
import { promolecularDensity } from '../../../src/lib/fields/promolecule';

const BOHR = 0.529177;
const lone = (element: number): ((r: number) => number) => {
	const density = promolecularDensity([element], [0, 0, 0]);
	return (r) => density(0.6 * r, 0, -0.8 * r);
};

test('every atom holds its electrons', () => {
	for (let element = 1; element <= 118; element++) {
		const density = lone(element);
		let count = 0;
		for (let s = 0.001; s < 6; s += 0.002) count += 8 * Math.PI * s ** 5 * density(s * s) * 0.002;
		// The published fits are not normalised: they hold from 0.80 to 1.36 of Z.
		expect(Math.abs(count / element - 1), `element ${element}`).toBeLessThan(element <= 18 ? 0.4 : 1e-3);
	}
});

test.each([
	[1, 1.2],
	[6, 1.7],
	[8, 1.52],
	[16, 1.8],
	[30, 1.39],
	[35, 1.85],
	[53, 1.98],
	[79, 1.66]
])('element %d is thin at its van der Waals radius', (element, radius) => {
	expect(lone(element)(radius / BOHR)).toBeGreaterThan(3e-4);
	expect(lone(element)(radius / BOHR)).toBeLessThan(2e-2);
});

test.each([1, 6, 17, 26, 53])('the table of element %d keeps the curvature', (element) => {
	const curvature = (f: (r: number) => number, r: number): number =>
		(f(r + 0.01) - 2 * f(r) + f(r - 0.01)) / 1e-4;
	const [table, exact] = [lone(element), atomicDensity(element)];
	for (let r = 0.5; r < 20; r += 0.037)
		expect(Math.abs(curvature(table, r) - curvature(exact, r))).toBeLessThan(5e-3 * exact(r) + 3e-6);
});

test('cells miss no atom', () => {
	const elements = Array.from({ length: 60 }, (_, k) => [1, 6, 8, 55][k % 4]);
	const positions = Array.from({ length: 180 }, (_, k) => 30 * Math.sin(k * k));
	const [density, atoms] = [promolecularDensity(elements, positions), elements.map(lone)];
	for (let k = 0; k < 500; k++) {
		const [x, y, z] = [1.1, 2.3, 3.7].map((rate) => 40 * Math.sin(rate * k));
		const sum = atoms.reduce(
			(total, atom, a) =>
				total + atom(Math.hypot(x - positions[3 * a], y - positions[3 * a + 1], z - positions[3 * a + 2])),
			0
		);
		expect(density(x, y, z)).toBeCloseTo(sum, 11);
	}
});

test('a dummy atom adds nothing', () => expect(promolecularDensity([0], [0, 0, 0])(0, 0, 0)).toBe(0));
