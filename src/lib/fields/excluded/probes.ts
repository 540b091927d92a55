// Where a probe can stand. Spheres are packed x, y, z, radius, and here each radius includes the probe's.
import { NeighborGrid } from '../../math/neighbor-grid';
import { cross, perpendicular, type Vec3 } from '../../math/vec3';

const TURN = 2 * Math.PI;
/** In Å². A point that only touches a sphere is not inside it. */
const TOUCH = 1e-6;

/** For each sphere, those that overlap it, the nearest first. All are given as offsets into `spheres`. */
export function overlapping(spheres: Float64Array): number[][] {
	const largest = spheres.reduce((most, value, k) => (k % 4 === 3 ? Math.max(most, value) : most), 0);
	const grid = new NeighborGrid(
		spheres.filter((_, k) => k % 4 < 3),
		largest
	);
	return Array.from({ length: spheres.length / 4 }, (_, own) => {
		const [x, y, z, radius] = spheres.subarray(4 * own, 4 * own + 4);
		const [near, far]: number[][] = [[], []];
		grid.forEachWithin(x, y, z, radius + largest, (other, distance) => {
			if (other !== own && distance < radius + spheres[4 * other + 3])
				(distance < 1.3 * radius ? near : far).push(4 * other);
		});
		return near.concat(far);
	});
}

/** Whether a point is outside all of the `others`. */
export function isFree(x: number, y: number, z: number, spheres: Float64Array, others: number[]): boolean {
	for (let k = 0; k < others.length; k++) {
		const at = others[k];
		const dx = x - spheres[at];
		const dy = y - spheres[at + 1];
		const dz = z - spheres[at + 2];
		if (dx * dx + dy * dy + dz * dz < spheres[at + 3] * spheres[at + 3] - TOUCH) return false;
	}
	return true;
}

/** center + radius (u cos θ + v sin θ), with u × v along `axis`. */
interface Circle {
	center: Vec3;
	axis: Vec3;
	radius: number;
}

function circleWhereMeet(spheres: Float64Array, a: number, b: number): Circle | undefined {
	const dx = spheres[b] - spheres[a];
	const dy = spheres[b + 1] - spheres[a + 1];
	const dz = spheres[b + 2] - spheres[a + 2];
	const apart = Math.sqrt(dx * dx + dy * dy + dz * dz);
	if (apart <= Math.abs(spheres[a + 3] - spheres[b + 3]) + TOUCH) return undefined;
	const along = (apart * apart + spheres[a + 3] ** 2 - spheres[b + 3] ** 2) / (2 * apart);
	const share = along / apart;
	return {
		center: [spheres[a] + share * dx, spheres[a + 1] + share * dy, spheres[a + 2] + share * dz],
		axis: [dx / apart, dy / apart, dz / apart],
		radius: Math.sqrt(Math.max(0, spheres[a + 3] ** 2 - along * along))
	};
}

const cutting: number[] = [];

/** The arcs that lie in none of the `others`, as pairs of angles from the circle's `perpendicular`. */
function freeArcs({ center, axis, radius }: Circle, spheres: Float64Array, others: number[]): number[][] {
	let count = 0;
	for (const at of others) {
		const x = spheres[at] - center[0];
		const y = spheres[at + 1] - center[1];
		const z = spheres[at + 2] - center[2];
		const square = x * x + y * y + z * z;
		const height = x * axis[0] + y * axis[1] + z * axis[2];
		// A point of the circle is inside where swing × cos(θ − φ) > need.
		const swingSquared = 4 * radius * radius * (square - height * height);
		const need = radius * radius + square - spheres[at + 3] * spheres[at + 3] + TOUCH;
		if (need * need >= swingSquared) {
			if (need < 0) return [];
			continue;
		}
		cutting[count++] = x;
		cutting[count++] = y;
		cutting[count++] = z;
		cutting[count++] = need / Math.sqrt(swingSquared);
	}
	const u = perpendicular(axis);
	const v = cross(axis, u);
	let arcs = [[0, TURN]];
	for (let k = 0; k < count && arcs.length; k += 4) {
		const middle = Math.atan2(
			cutting[k] * v[0] + cutting[k + 1] * v[1] + cutting[k + 2] * v[2],
			cutting[k] * u[0] + cutting[k + 1] * u[1] + cutting[k + 2] * u[2]
		);
		const half = Math.acos(cutting[k + 3]);
		const left: number[][] = [];
		for (const arc of arcs) {
			for (let turn = -1; turn <= 1; turn++) {
				const from = Math.max(arc[0], middle + half + turn * TURN);
				const to = Math.min(arc[1], middle - half + (turn + 1) * TURN);
				if (from < to) left.push([from, to]);
			}
		}
		arcs = left;
	}
	return arcs;
}

/**
 * The centres of probes that touch two spheres or more, at most `spacing` apart, as x, y, z; and for each sphere,
 * whether any probe can touch it.
 */
export function rollProbe(
	spheres: Float64Array,
	neighbours: number[][],
	spacing: number
): { probes: Float32Array; isExposed: boolean[] } {
	const probes: number[] = [];
	const [isCut, isTouched] = [0, 1].map(() => new Uint8Array(neighbours.length));
	neighbours.forEach((others, own) => {
		for (const other of others) {
			const circle = other > 4 * own && circleWhereMeet(spheres, 4 * own, other);
			if (!circle) continue;
			isCut[own] = isCut[other / 4] = 1;
			for (const [from, to] of freeArcs(circle, spheres, others)) {
				isTouched[own] = isTouched[other / 4] = 1;
				const { center, axis, radius } = circle;
				const u = perpendicular(axis);
				const v = cross(axis, u);
				const count = Math.max(1, Math.ceil(((to - from) * radius) / spacing));
				for (let k = 0; k <= count; k++) {
					const angle = from + ((to - from) * k) / count;
					const cos = radius * Math.cos(angle);
					const sin = radius * Math.sin(angle);
					for (let n = 0; n < 3; n++) probes.push(center[n] + cos * u[n] + sin * v[n]);
				}
			}
		}
	});
	return {
		// Single precision also hides how engines differ in the last bit of a sine.
		probes: Float32Array.from(probes),
		isExposed: neighbours.map((_, own) => !isCut[own] || isTouched[own] === 1)
	};
}
