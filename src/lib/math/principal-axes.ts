import type { Mat3 } from './mat3';
import { addScaled, cross, scale, sub, type Vec3 } from './vec3';

export interface PrincipalAxes {
	center: Vec3;
	/** A right-handed frame, from the largest spread to the smallest: the last row is the best plane's normal. */
	axes: Mat3;
	variances: Vec3;
}

const PLANES = [
	[0, 1],
	[0, 2],
	[1, 2]
];
const MAX_SWEEPS = 30;

/** The largest eigenvalue first, by the cyclic Jacobi method. It needs only square roots, so every JavaScript engine gives the same bits. */
export function diagonalize(m: number[][]): { value: number; vector: Vec3 }[] {
	const vectors: Vec3[] = [
		[1, 0, 0],
		[0, 1, 0],
		[0, 0, 1]
	];
	const negligible = 1e-15 * (m[0][0] + m[1][1] + m[2][2]);
	for (
		let sweep = 0;
		sweep < MAX_SWEEPS && PLANES.some(([p, q]) => Math.abs(m[p][q]) > negligible);
		sweep++
	) {
		for (const [p, q] of PLANES) {
			if (Math.abs(m[p][q]) <= negligible) continue;
			const theta = (m[q][q] - m[p][p]) / (2 * m[p][q]);
			const t = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
			const c = 1 / Math.sqrt(t * t + 1);
			const s = t * c;
			const r = 3 - p - q;
			const [rp, rq] = [m[r][p], m[r][q]];
			m[p][p] -= t * m[p][q];
			m[q][q] += t * m[p][q];
			m[p][q] = m[q][p] = 0;
			m[r][p] = m[p][r] = c * rp - s * rq;
			m[r][q] = m[q][r] = s * rp + c * rq;
			const [u, v] = [vectors[p], vectors[q]];
			vectors[p] = addScaled(scale(u, c), v, -s);
			vectors[q] = addScaled(scale(u, s), v, c);
		}
	}
	return vectors.map((vector, k) => ({ value: m[k][k], vector })).sort((a, b) => b.value - a.value);
}

export function principalAxes(points: readonly Vec3[], weights?: readonly number[]): PrincipalAxes {
	const total = weights?.reduce((sum, weight) => sum + weight, 0) ?? points.length;
	const share = (index: number): number => (weights?.[index] ?? 1) / total;
	const center = points.reduce<Vec3>((sum, point, index) => addScaled(sum, point, share(index)), [0, 0, 0]);
	const covariance = [0, 1, 2].map(() => [0, 0, 0]);
	points.forEach((point, index) => {
		const d = sub(point, center);
		for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) covariance[i][j] += d[i] * d[j] * share(index);
	});
	const [a, b, c] = diagonalize(covariance);
	return {
		center,
		axes: [a.vector, b.vector, cross(a.vector, b.vector)],
		variances: [a.value, b.value, c.value]
	};
}
