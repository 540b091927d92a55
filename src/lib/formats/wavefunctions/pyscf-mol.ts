// PySCF's molecule: JSON that holds libcint's tables of atoms and shells, which point into one list of numbers.
import { unpackPoints, type Vec3 } from '../../math/vec3';
import { cellFromVectors, type Lattice } from '../../model/cell';
import { quote, ReadError } from '../../model/errors';
import { BOHR } from '../../model/units';
import { monomialsOf, type Shell } from '../../model/wavefunction';
import { LIMITS } from '../limits';
import { elementOfLabel, parseReal, splitWords } from '../text/words';
import type { Center } from './centers';
import { HIGHEST_L, monomial, scaled, solidHarmonic, type Polynomial } from './polynomials';
import { isExponent } from './radial';

export interface Mol {
	centers: Center[];
	shells: Shell[];
	charge: number;
	multiplicity?: number;
	lattice: Lattice;
}

function fail(reason: string): never {
	throw new ReadError(`the checkpoint's molecule ${reason}`);
}

const listOf = (value: unknown, key: string): unknown[] =>
	Array.isArray(value) ? value : fail(`has no list ${key}`);

function tableOf(value: unknown, key: string, width: number): number[][] {
	const isRow = (row: unknown): row is number[] =>
		Array.isArray(row) && row.length >= width && row.every(Number.isInteger);
	return listOf(value, key).map((row) => (isRow(row) ? row : fail(`has a damaged row in ${key}`)));
}

function parse(json: string): Record<string, unknown> {
	try {
		return { ...JSON.parse(json) };
	} catch {
		return fail('is not JSON; it is damaged, or from a very old PySCF');
	}
}

/** Spherical harmonics have the norm 1 over the sphere, as do s and p; higher Cartesian functions are bare monomials. */
function functionsOf(l: number, isCartesian: boolean): Polynomial[] {
	const norm = Math.sqrt((2 * l + 1) / (4 * Math.PI));
	if (l < 2 || isCartesian) return monomialsOf(l).map((powers) => scaled(monomial(powers), l < 2 ? norm : 1));
	return Array.from({ length: 2 * l + 1 }, (_, k) => scaled(solidHarmonic(l, k - l), norm));
}

/** `a` is a table or a text of nine numbers, in the unit of the input. */
function latticeOfCell({ a, unit, dimension }: Record<string, unknown>): Lattice {
	if (!a) return {};
	const factor = /^(?:b|au)/i.test(String(unit)) ? BOHR : 1;
	const numbers = splitWords(JSON.stringify(a).replace(/\\[nt]|[[\],;"]/g, ' ')).map(parseReal);
	if (numbers.length !== 9 || numbers.some(Number.isNaN)) fail('has damaged lattice vectors');
	return cellFromVectors(
		unpackPoints(numbers.map((value) => value * factor)),
		[0, 1, 2].map((axis) => typeof dimension !== 'number' || axis < dimension)
	);
}

export function readMol(json: string): Mol {
	const mol = parse(json);
	const env = listOf(mol._env, '_env');
	const numbersAt = (start: number, count: number): number[] => {
		const values = env.slice(start, start + count).filter((value) => typeof value === 'number');
		return start >= 0 && values.length === count ? values : fail('points outside the numbers of _env');
	};
	const labels = listOf(mol._atom, '_atom').map((atom) => String(listOf(atom, '_atom')[0]));
	const centers = tableOf(mol._atm, '_atm', 2).map(([charge, start], k): Center => {
		const label = labels[k] ?? fail(`has no symbol for atom ${k + 1}`);
		const element = charge ? (elementOfLabel(label) ?? fail(`has the unknown element ${quote(label)}`)) : 0;
		return { element, charge, center: numbersAt(start, 3) as unknown as Vec3 };
	});
	const known: Polynomial[][] = [];
	const shells = tableOf(mol._bas, '_bas', 7).flatMap(
		([atom, l, size, count, , exponentsAt, coefficientsAt]) => {
			if (l < 0 || l > HIGHEST_L) fail(`has a shell with l = ${l}; at most ${HIGHEST_L} is read`);
			if (!centers[atom] || Math.min(size, count) < 1 || Math.max(size, count) > LIMITS.primitives)
				fail('has a damaged row in _bas');
			const exponents = numbersAt(exponentsAt, size);
			if (!exponents.every(isExponent)) fail('has an impossible exponent');
			const functions = (known[l] ??= functionsOf(l, Boolean(mol.cart)));
			return Array.from({ length: count }, (_, contraction): Shell => {
				const coefficients = numbersAt(coefficientsAt + contraction * size, size);
				return {
					center: centers[atom].center,
					l,
					exponents: exponents.filter((_, k) => coefficients[k]),
					coefficients: coefficients.filter(Boolean),
					functions
				};
			});
		}
	);
	if (!shells.length) fail('has no basis set');
	const charge = Number.isInteger(mol.charge) ? Number(mol.charge) : 0;
	const multiplicity = Number.isInteger(mol.spin) ? Math.abs(Number(mol.spin)) + 1 : undefined;
	return { centers, shells, charge, multiplicity, lattice: latticeOfCell(mol) };
}
