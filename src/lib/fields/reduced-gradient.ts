// The two fields of an NCI plot (Johnson et al., J. Am. Chem. Soc. 2010, 132, 6498), in atomic units.
import type { Vec3 } from '../math/vec3';
import type { SampleGrid } from './sample-grid';

const FERMI = 2 * Math.cbrt(3 * Math.PI ** 2);
/** In thinner regions the gradient is noise. */
const LEAST_DENSITY = 1e-5;
/** Denser regions are bonds and cores. Their gradient is raised by degrees, since a sharp cut would leave shards. */
const DENSE = { from: 0.055, width: 0.025 };
/** As in NCIPLOT's cubes, where there is nothing to draw. */
const BLANK = 100;

export function reducedGradientAt(densityAt: (point: Vec3) => number, [x, y, z]: Vec3): number {
	const h = 1e-4;
	const slope = ([a, b, c]: Vec3): number =>
		(densityAt([x + a, y + b, z + c]) - densityAt([x - a, y - b, z - c])) / (2 * h);
	return (
		Math.hypot(slope([h, 0, 0]), slope([0, h, 0]), slope([0, 0, h])) /
		(FERMI * densityAt([x, y, z]) ** (4 / 3))
	);
}

/** By Descartes' rule on the Hessian's characteristic polynomial. */
function isMiddleCurvaturePositive(rho: Float32Array, node: number, sx: number, sy: number): boolean {
	const pure = (s: number): number => rho[node + s] - 2 * rho[node] + rho[node - s];
	const mixed = (s: number, t: number): number =>
		(rho[node + s + t] - rho[node + s - t] - rho[node - s + t] + rho[node - s - t]) / 4;
	const [xx, yy, zz, xy, xz, yz] = [pure(sx), pure(sy), pure(1), mixed(sx, sy), mixed(sx, 1), mixed(sy, 1)];
	const trace = xx + yy + zz;
	const minors = xx * yy + xx * zz + yy * zz - xy * xy - xz * xz - yz * yz;
	const determinant = xx * yy * zz + 2 * xy * xz * yz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
	return Number(trace > 0) + Number(trace * minors > 0) + Number(minors * determinant > 0) >= 2;
}

/** By finite differences, of fourth order in the logarithm for the gradient. The two outer layers are blank. */
export function contactFields(
	{ step, counts: [nx, ny, nz] }: SampleGrid,
	density: Float32Array
): { gradient: Float32Array; signed: Float32Array } {
	const logs = density.map((value) => Math.log(Math.max(value, 1e-20)));
	const [gradient, signed] = [new Float32Array(density.length).fill(BLANK), density.map((value) => -value)];
	const slope = (node: number, s: number): number =>
		(8 * (logs[node + s] - logs[node - s]) - logs[node + 2 * s] + logs[node - 2 * s]) / (12 * step);
	for (let i = 2; i < nx - 2; i++) {
		for (let j = 2; j < ny - 2; j++) {
			for (let k = 2, node = (i * ny + j) * nz + 2; k < nz - 2; k++, node++) {
				const rho = density[node];
				if (rho < LEAST_DENSITY) continue;
				const rise = (Math.max(0, rho - DENSE.from) / DENSE.width) ** 2;
				const own =
					Math.sqrt(slope(node, ny * nz) ** 2 + slope(node, nz) ** 2 + slope(node, 1) ** 2) /
					(FERMI * Math.cbrt(rho));
				gradient[node] = Math.min(BLANK, Math.sqrt(own * own + rise * rise));
				if (gradient[node] < 3 && isMiddleCurvaturePositive(density, node, ny * nz, nz)) signed[node] = rho;
			}
		}
	}
	return { gradient, signed };
}
