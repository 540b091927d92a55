import { NeighborGrid } from '../../math/neighbor-grid';
import type { Letter, Sphere, Stick } from '../../representations/primitives';

type Intersections = ReadonlyMap<object, readonly Sphere[]>;

type Primitives = readonly (Sphere | Letter | Stick)[];

const cache = new WeakMap<Primitives, Intersections>();

function findIntersections(primitives: Primitives): Intersections {
	const spheres = primitives.filter(
		(primitive): primitive is Sphere => primitive.kind === 'sphere' && !primitive.isWhole
	);
	const largest = spheres.reduce((most, { radius }) => Math.max(most, radius), 0);
	const centers = new Float64Array(3 * spheres.length);
	spheres.forEach(({ center }, k) => centers.set(center, 3 * k));
	const grid = new NeighborGrid(centers, 2 * largest);
	const intersections = new Map<object, Sphere[]>();
	for (const sphere of spheres) {
		const found: Sphere[] = [];
		grid.forEachWithin(...sphere.center, sphere.radius + largest, (index, distance) => {
			const other = spheres[index];
			if (other !== sphere && distance < sphere.radius + other.radius) found.push(other);
		});
		if (found.length) intersections.set(sphere, found);
	}
	return intersections;
}

/** For each sphere, the others that cut into it. No camera changes that, so it is found once for a scene. */
export function intersectingSpheres(primitives: Primitives): Intersections {
	const intersections = cache.get(primitives) ?? findIntersections(primitives);
	cache.set(primitives, intersections);
	return intersections;
}
