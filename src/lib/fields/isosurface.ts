import { apply, invert, transpose } from '../math/mat3';
import { connectedParts, subdivide, type Mesh } from '../math/mesh';
import { relax } from '../math/smooth-mesh';
import { pointAt, sub } from '../math/vec3';
import type { Grid } from '../model/grid';
import type { Lobe } from '../model/surface';
import { blur, refine, stepLengths } from './interpolate';
import { marchingCubes } from './marching-cubes';

/** How a field behaves near its surface. */
export type FieldShape = 'two-phase' | 'exponential' | 'reduced-gradient';

export interface Smoothing {
	/** In grid steps. */
	blur: number;
	/** Parts for each step; without it, as many as make the surface smooth. */
	upsample: number | null;
}

/** In Å. Coarser grids are refined before meshing; the reduced gradient's patches are only tenths thick. */
const LONGEST_STEP = { 'two-phase': 0.18, exponential: 0.22, 'reduced-gradient': 0.07 };
const MOST_REFINED_POINTS = 6e6;
/** A mesh of more triangles is smooth as it is. */
const MOST_SUBDIVIDED = 30_000;
/** A part of fewer triangles shows its corners unless it is subdivided twice. */
const SMALL_PART = 300;
/** Smaller parts are specks of noise that no reader would see. */
const FEWEST_TRIANGLES = { 'two-phase': 12, exponential: 12, 'reduced-gradient': 60 };

/** The reduced gradient has fins thinner than a grid step, which come out ragged. Blurring the field would erase whole patches. */
const RELAXING_ROUNDS = 40;

function refinement(grid: Grid, shape: FieldShape, { upsample }: Smoothing): number[] {
	let factors = stepLengths(grid).map(
		(step) => upsample ?? Math.min(8, Math.ceil(step / LONGEST_STEP[shape]))
	);
	const size = (): number => factors.reduce((product, factor) => product * factor, grid.values.length);
	while (size() > MOST_REFINED_POINTS && Math.max(...factors) > 1)
		factors = factors.map((factor) => Math.max(1, factor - 1));
	return factors;
}

function touchesBox({ positions }: Mesh, { origin, steps, counts }: Grid): boolean {
	const toIndices = invert(transpose(steps));
	for (let vertex = 0; vertex < positions.length / 3; vertex++) {
		const place = apply(toIndices, sub(pointAt(positions, vertex), origin));
		for (let axis = 0; axis < 3; axis++)
			if (place[axis] < 1e-3 || place[axis] > counts[axis] - 1 - 1e-3) return true;
	}
	return false;
}

const rounded = (mesh: Mesh): Mesh =>
	subdivide(mesh.triangles.length < 3 * SMALL_PART ? subdivide(mesh) : mesh);

function straightenerOf(shape: FieldShape, iso: number): ((value: number) => number) | undefined {
	if (shape === 'exponential') return (value) => Math.log(Math.max(value, iso / 1000));
	// The gradient is a cone at each critical point, and its square smooth. Programs blank it with 100, which must not ring.
	if (shape === 'reduced-gradient') return (value) => Math.min(value / iso, 2.2) ** 2;
}

export function isosurfaceLobes(read: Grid, iso: number, shape: FieldShape, smoothing: Smoothing): Lobe[] {
	const factors = refinement(read, shape, smoothing);
	let [grid, level, straighten] = [read, iso, straightenerOf(shape, iso)];
	if (straighten && (smoothing.blur || Math.max(...factors) > 1)) {
		[grid, level, straighten] = [
			{ ...grid, values: grid.values.map(straighten) },
			straighten(iso),
			undefined
		];
	}
	grid = refine(blur(grid, smoothing.blur), factors);

	const isInverted = shape === 'reduced-gradient';
	const phases = [
		{ isNegative: false, mesh: marchingCubes(grid, level, isInverted ? -1 : 1, straighten) },
		...(shape === 'two-phase' ? [{ isNegative: true, mesh: marchingCubes(grid, -level, -1) }] : [])
	];
	const isCoarse = phases.reduce((sum, { mesh }) => sum + mesh.triangles.length / 3, 0) <= MOST_SUBDIVIDED;
	return phases.flatMap(({ isNegative, mesh }) =>
		connectedParts(mesh)
			.filter(({ triangles }) => triangles.length >= 3 * FEWEST_TRIANGLES[shape])
			.map((part) => ({
				coarse: isInverted ? relax(part, RELAXING_ROUNDS) : part,
				isOpen: touchesBox(part, grid)
			}))
			.map(({ coarse, isOpen }) => ({
				coarse,
				mesh: isCoarse ? rounded(coarse) : coarse,
				isNegative,
				isOpen
			}))
	);
}
