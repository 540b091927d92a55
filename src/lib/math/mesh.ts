/** Triangles that run anticlockwise when seen from outside. */
export interface Mesh {
	positions: Float32Array;
	/** Of unit length, pointing out. */
	normals: Float32Array;
	triangles: Uint32Array;
}

/** For each vertex also the sphere that is nearest, and how open it lies: from 0 deep in a cleft to 1. */
export interface EnvelopeMesh extends Mesh {
	owners: Uint32Array;
	openness: Float32Array;
}

/** A skin over spheres, which are packed x, y, z, radius. */
export interface Envelope {
	spheres: Float64Array;
	mesh: EnvelopeMesh;
	coarse: EnvelopeMesh;
}

export function gapToSphere(spheres: Float64Array, index: number, x: number, y: number, z: number): number {
	const dx = x - spheres[4 * index];
	const dy = y - spheres[4 * index + 1];
	const dz = z - spheres[4 * index + 2];
	return Math.sqrt(dx * dx + dy * dy + dz * dz) - spheres[4 * index + 3];
}

/** Of a closed mesh, by the divergence theorem along z. It is negative if the mesh faces inwards. */
export function volumeOf({ positions: p, triangles }: Mesh): number {
	let sum = 0;
	for (let k = 0; k < triangles.length; k += 3) {
		const a = 3 * triangles[k];
		const b = 3 * triangles[k + 1];
		const c = 3 * triangles[k + 2];
		const shadow = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
		sum += shadow * (p[a + 2] + p[b + 2] + p[c + 2]);
	}
	return sum / 6;
}

export function joinMeshes(parts: readonly Mesh[]): Mesh {
	const total = (key: keyof Mesh): number => parts.reduce((sum, part) => sum + part[key].length, 0);
	const [positions, normals] = [0, 1].map(() => new Float32Array(total('positions')));
	const triangles = new Uint32Array(total('triangles'));
	let [at, corner] = [0, 0];
	for (const part of parts) {
		positions.set(part.positions, at);
		normals.set(part.normals, at);
		for (let k = 0; k < part.triangles.length; k++) triangles[corner++] = part.triangles[k] + at / 3;
		at += part.positions.length;
	}
	return { positions, normals, triangles };
}

/** The mesh of some of the triangles, with only the vertices that they use. */
function extract(
	{ positions, normals, triangles }: Mesh,
	chosen: readonly number[],
	newIndex: Int32Array
): Mesh {
	const vertices: number[] = [];
	const corners = new Uint32Array(3 * chosen.length);
	chosen.forEach((triangle, k) => {
		for (let corner = 0; corner < 3; corner++) {
			const vertex = triangles[3 * triangle + corner];
			if (newIndex[vertex] < 0) newIndex[vertex] = vertices.push(vertex) - 1;
			corners[3 * k + corner] = newIndex[vertex];
		}
	});
	const gather = (from: Float32Array): Float32Array => {
		const values = new Float32Array(3 * vertices.length);
		for (let k = 0; k < values.length; k++) values[k] = from[3 * vertices[(k / 3) | 0] + (k % 3)];
		return values;
	};
	return { positions: gather(positions), normals: gather(normals), triangles: corners };
}

/** The connected parts, found by union–find. */
export function connectedParts(mesh: Mesh): Mesh[] {
	const { triangles } = mesh;
	const parents = new Int32Array(mesh.positions.length / 3).map((_, vertex) => vertex);
	const rootOf = (start: number): number => {
		let vertex = start;
		while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
		return vertex;
	};
	for (let k = 0; k < triangles.length; k += 3) {
		const root = rootOf(triangles[k]);
		parents[rootOf(triangles[k + 1])] = root;
		parents[rootOf(triangles[k + 2])] = root;
	}
	const parts = new Map<number, number[]>();
	for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
		const root = rootOf(triangles[3 * triangle]);
		const part = parts.get(root);
		if (part) part.push(triangle);
		else parts.set(root, [triangle]);
	}
	const newIndex = new Int32Array(parents.length).fill(-1);
	return [...parts.values()].map((chosen) => extract(mesh, chosen, newIndex));
}

/**
 * Cuts each triangle into four. A new vertex lies on the cubic that the normals at the edge's ends describe
 * (Vlachos et al. 2001), so outlines get rounder. The old vertices keep their numbers.
 */
export function subdivide({ positions, normals, triangles }: Mesh): Mesh {
	const oldCount = positions.length / 3;
	const room = 3 * (oldCount + triangles.length);
	const p = new Float32Array(room);
	const n = new Float32Array(room);
	p.set(positions);
	n.set(normals);
	// The edges at a vertex are a linked list, by the numbers of their midpoints.
	const [firstAt, nextAfter, farEnd] = [oldCount, room / 3, room / 3].map((length) => new Int32Array(length));
	let count = oldCount;

	function midpoint(from: number, to: number): number {
		const low = Math.min(from, to);
		const high = Math.max(from, to);
		for (let known = firstAt[low]; known; known = nextAfter[known]) if (farEnd[known] === high) return known;
		const a = 3 * low;
		const b = 3 * high;
		const m = 3 * count;
		let riseA = 0;
		let riseB = 0;
		let length = 0;
		for (let k = 0; k < 3; k++) {
			riseA += (p[b + k] - p[a + k]) * n[a + k];
			riseB += (p[a + k] - p[b + k]) * n[b + k];
			length += (n[a + k] + n[b + k]) ** 2;
		}
		for (let k = 0; k < 3; k++) {
			p[m + k] = (p[a + k] + p[b + k]) / 2 - (riseA * n[a + k] + riseB * n[b + k]) / 8;
			n[m + k] = (n[a + k] + n[b + k]) / (Math.sqrt(length) || 1);
		}
		nextAfter[count] = firstAt[low];
		farEnd[count] = high;
		firstAt[low] = count;
		return count++;
	}

	const finer = new Uint32Array(4 * triangles.length);
	for (let k = 0; k < triangles.length; k += 3) {
		const a = triangles[k];
		const b = triangles[k + 1];
		const c = triangles[k + 2];
		const ab = midpoint(a, b);
		const bc = midpoint(b, c);
		const ca = midpoint(c, a);
		finer.set([a, ab, ca, b, bc, ab, c, ca, bc, ab, bc, ca], 4 * k);
	}
	return { positions: p.slice(0, 3 * count), normals: n.slice(0, 3 * count), triangles: finer };
}
