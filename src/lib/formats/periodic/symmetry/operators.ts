import { apply, determinant, IDENTITY, mapRows, multiply, transpose, type Mat3 } from '../../../math/mat3';
import { norm, scale, type Vec3 } from '../../../math/vec3';
import { act, type Operator } from '../../../model/crystallography';

/** Eight times the order of the largest space groups, which leaves room for supercells. */
export const MOST_OPERATORS = 1536;

export const translation = (shift: Vec3): Operator => ({ rotation: IDENTITY, shift });
export const negated = (rotation: Mat3): Mat3 => mapRows(rotation, (row) => scale(row, -1));
export const UNCHANGED = translation([0, 0, 0]);
export const INVERSION: Operator = { ...UNCHANGED, rotation: negated(IDENTITY) };

// prettier-ignore
const CENTRINGS: Readonly<Record<string, readonly Vec3[]>> = {
	P: [],
	A: [[0, 0.5, 0.5]],
	B: [[0.5, 0, 0.5]],
	C: [[0.5, 0.5, 0]],
	I: [[0.5, 0.5, 0.5]],
	R: [[2 / 3, 1 / 3, 1 / 3], [1 / 3, 2 / 3, 2 / 3]],
	F: [[0, 0.5, 0.5], [0.5, 0, 0.5], [0.5, 0.5, 0]]
};

/** The translations of a lattice letter, the zero one first. */
export const centring = (letter: string): Operator[] => [UNCHANGED, ...CENTRINGS[letter].map(translation)];

/** `b` acts first. */
export const compose = (a: Operator, b: Operator): Operator => ({
	rotation: multiply(a.rotation, b.rotation),
	shift: act(a, b.shift)
});

/** Files write a third as 0.333 or 0.33333. */
function exactShift(shift: number): number {
	const nearest = Math.round(shift * 24) / 24;
	return Math.abs(shift - nearest) < 1e-3 ? nearest : shift;
}

/** The factors of x, y and z, and the constant. */
function parseComponent(text: string): number[] | undefined {
	const sums = [0, 0, 0, 0];
	for (const term of text.replace(/\+-/g, '-').split(/(?=[+-])/)) {
		const match = /^([+-]?)(?:([\d.]+)(?:\/(\d+))?\*?)?(?:([xyz])(?:\/(\d+))?)?$/.exec(term);
		if (!match || !(match[2] || match[4])) return undefined;
		const [, sign, top = '1', bottom = '1', axis, divisor = '1'] = match;
		sums[axis ? 'xyz'.indexOf(axis) : 3] += Number(sign + top) / Number(bottom) / Number(divisor);
	}
	return sums.every(Number.isFinite) ? sums : undefined;
}

/** Any invertible map written like "1/2-x, x-y, z+0.25". */
export function parseMap(text: string): Operator | undefined {
	const rows = text
		.toLowerCase()
		.replace(/[\s'"]/g, '')
		.split(',')
		.map(parseComponent);
	const [a, b, c] = rows;
	if (!a || !b || !c || rows.length > 3) return undefined;
	const rotation: Mat3 = [
		[a[0], a[1], a[2]],
		[b[0], b[1], b[2]],
		[c[0], c[1], c[2]]
	];
	const shift: Vec3 = [exactShift(a[3]), exactShift(b[3]), exactShift(c[3])];
	return determinant(rotation) ? { rotation, shift } : undefined;
}

/** A map that keeps volumes, as a symmetry operator must. */
export function parseOperator(text: string): Operator | undefined {
	const map = parseMap(text);
	return map && Math.abs(Math.abs(determinant(map.rotation)) - 1) < 1e-6 ? map : undefined;
}

/** Equal for operators that differ by whole cells. */
function keyOf({ rotation, shift }: Operator): string {
	const steps = 5040;
	const wrapped = shift.map((value) => Math.round((value - Math.floor(value)) * steps) % steps);
	return `${rotation.join()};${wrapped.join()}`;
}

/** Each operator once, the identity first. */
export function distinct(operators: readonly Operator[]): Operator[] {
	const byKey = new Map([[keyOf(UNCHANGED), UNCHANGED]]);
	for (const operator of operators) {
		const key = keyOf(operator);
		if (!byKey.has(key)) byKey.set(key, operator);
	}
	return [...byKey.values()];
}

/** All products of the operators; undefined if there are more than `limit`. */
export function generateGroup(
	operators: readonly Operator[],
	limit = MOST_OPERATORS
): Operator[] | undefined {
	const group = new Map([[keyOf(UNCHANGED), UNCHANGED]]);
	const generators: Operator[] = [];
	for (const operator of operators) {
		if (group.has(keyOf(operator))) continue;
		generators.push(operator);
		// A Map's iterator also visits what is added on the way.
		for (const member of group.values()) {
			for (const generator of generators) {
				const product = compose(generator, member);
				const key = keyOf(product);
				if (!group.has(key)) group.set(key, product);
			}
			if (group.size > limit) return undefined;
		}
	}
	return [...group.values()];
}

/** Whether the operators keep the lengths of the cell's edges and face diagonals, to half a percent. */
export function fitsCell(operators: readonly Operator[], cell: Mat3): boolean {
	const columns = transpose(cell);
	const length = (vector: Vec3): number => norm(apply(columns, vector));
	const probes = [...IDENTITY, ...CENTRINGS.F];
	return operators.every(({ rotation }) =>
		probes.every((probe) => Math.abs(length(apply(rotation, probe)) / length(probe) - 1) < 0.005)
	);
}
