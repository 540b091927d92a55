// The solvent-excluded surface of some atoms, as meshes.
import {
	connectedParts,
	gapToSphere,
	joinMeshes,
	volumeOf,
	type Envelope,
	type EnvelopeMesh
} from '../../math/mesh';
import { clamp } from '../../math/scalar';
import { byAxis } from '../../math/vec3';
import type { Grid } from '../../model/grid';
import { blur } from '../interpolate';
import { marchingCubes } from '../marching-cubes';
import { cubicSteps, depthField, type DepthField } from './depth-field';

/** In Å. The step grows with the cube root of the atoms, so the grid keeps its size and the picture its detail. */
const STEP = { least: 0.15, perRoot: 0.028 };
/** In Å: how far around a point the atoms shade it, and how far off the surface that is judged. */
const SHELTER = { reach: 3.6, lift: 1.4 };
/** The share of its surroundings that is filled, at a point on a ridge and at one deep in a cleft. */
const FILLED = { open: 0.2, shut: 0.8 };

/** Every `stride`-th point along each axis. */
function thinned({ origin, steps, counts: [nx, ny, nz], values }: Grid, stride: number): Grid {
	const counts = byAxis((axis) => Math.ceil(([nx, ny, nz][axis] - 1) / stride) + 1);
	const kept = new Float32Array(counts[0] * counts[1] * counts[2]);
	const old = (index: number, count: number): number => Math.min(index * stride, count - 1);
	for (let i = 0, node = 0; i < counts[0]; i++)
		for (let j = 0; j < counts[1]; j++)
			for (let k = 0; k < counts[2]; k++)
				kept[node++] = values[(old(i, nx) * ny + old(j, ny)) * nz + old(k, nz)];
	return { origin, steps: cubicSteps(stride * steps[0][0]), counts, values: kept, title: '' };
}

/** For each point, the share of its surroundings that lies under the surface. */
function filledShares(field: Grid): Grid {
	const reach = Math.max(SHELTER.reach, 8 * field.steps[0][0]);
	const rough = thinned(field, Math.round(reach / 2.5 / field.steps[0][0]));
	const step = rough.steps[0][0];
	return blur(
		{ ...rough, values: rough.values.map((depth) => clamp(0.5 + depth / step, 0, 1)) },
		reach / step
	);
}

/** Fills in the eight nodes around a point, and the weight of each. */
function findCorners(
	{ origin, steps, counts }: Grid,
	point: readonly number[],
	nodes: Int32Array,
	weights: Float64Array
): void {
	nodes[0] = 0;
	weights[0] = 1;
	for (let axis = 0, known = 1; axis < 3; axis++, known *= 2) {
		const place = (point[axis] - origin[axis]) / steps[0][0];
		const below = clamp(Math.floor(place), 0, counts[axis] - 2);
		for (let k = 0; k < known; k++) {
			nodes[k] = nodes[k] * counts[axis] + below;
			nodes[known + k] = nodes[k] + 1;
			weights[known + k] = weights[k] * (place - below);
			weights[k] -= weights[known + k];
		}
	}
}

function meshOf(grid: Grid, field: DepthField, filled: Grid, spheres: Float64Array): EnvelopeMesh {
	// The wall of a closed cavity faces inwards, so its volume is negative.
	const mesh = joinMeshes(connectedParts(marchingCubes(grid, 0, 1)).filter((part) => volumeOf(part) > 0));
	const { positions, normals } = mesh;
	const owners = new Uint32Array(positions.length / 3);
	const openness = new Float32Array(owners.length);
	const [nodes, weights, point] = [new Int32Array(8), new Float64Array(8), [0, 0, 0]];
	for (let vertex = 0; vertex < owners.length; vertex++) {
		for (let axis = 0; axis < 3; axis++) point[axis] = positions[3 * vertex + axis];
		findCorners(field, point, nodes, weights);
		let least = Infinity;
		for (let k = 0; k < 8; k++) {
			const owner = field.owners[nodes[k]];
			const gap = gapToSphere(spheres, owner, point[0], point[1], point[2]);
			if (gap >= least) continue;
			least = gap;
			owners[vertex] = owner;
		}
		for (let axis = 0; axis < 3; axis++) point[axis] += SHELTER.lift * normals[3 * vertex + axis];
		findCorners(filled, point, nodes, weights);
		let share = 0;
		for (let k = 0; k < 8; k++) share += weights[k] * filled.values[nodes[k]];
		openness[vertex] = clamp((FILLED.shut - share) / (FILLED.shut - FILLED.open), 0, 1);
	}
	return { ...mesh, owners, openness };
}

/** `spheres` are the atoms: x, y, z and the van der Waals radius of each. */
export function excludedSurface(spheres: Float64Array): Envelope {
	const wanted = Math.round(100 * STEP.perRoot * Math.cbrt(spheres.length / 4)) / 100;
	const field = depthField(spheres, Math.max(STEP.least, wanted));
	const filled = filledShares(field);
	const [mesh, coarse] = [field, thinned(field, 2)].map((grid) => meshOf(grid, field, filled, spheres));
	return { spheres, mesh, coarse };
}
