// An oracle for visibility. It shares no code with the drawing layer: it only solves for each ray's hits, and blends them.
const sub = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const step = (a, b, t) => [a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]];
const unit = (a) => step([0, 0, 0], a, 1 / Math.sqrt(dot(a, a)));

/** The roots of a t² + 2 b t + c. */
const roots = (a, b, c) =>
	b * b < a * c ? [] : [-1, 1].map((sign) => (-b + sign * Math.sqrt(b * b - a * c)) / a);

// Each of these gives the distances at which a ray, from `eye` along the unit vector `ray`, meets a surface.
const sphere = (center, radius) => (eye, ray) =>
	roots(1, dot(ray, sub(eye, center)), dot(sub(eye, center), sub(eye, center)) - radius ** 2);

/** In its own axes, each scaled to 1, it is the unit sphere. */
const ellipsoid = (center, axes) => (eye, ray) => {
	const [start, along] = [sub(eye, center), ray].map((vector) =>
		axes.map((axis) => dot(axis, vector) / dot(axis, axis))
	);
	return roots(dot(along, along), dot(start, along), dot(start, start) - 1);
};

const ball = ({ center, radius, ellipsoid: shape }, toView) =>
	shape ? ellipsoid(toView(center), shape.axes.map(toView)) : sphere(toView(center), radius);

/** The side of a cylinder or a cone: its radius goes from `first` to `last`. */
function side(from, to, first, last) {
	const [axis, length] = [unit(sub(to, from)), Math.hypot(...sub(to, from))];
	const slope = (last - first) / length;
	return (eye, ray) => {
		const offset = sub(eye, from);
		const [along, speed] = [dot(offset, axis), dot(ray, axis)];
		const [radius, growth] = [first + slope * along, slope * speed];
		const found = roots(
			1 - speed ** 2 - growth ** 2,
			dot(offset, ray) - along * speed - radius * growth,
			dot(offset, offset) - along ** 2 - radius ** 2
		);
		return found.filter((t) => along + t * speed >= 0 && along + t * speed <= length);
	};
}

const flat = (point, normal, contains) => (eye, ray) =>
	[dot(sub(point, eye), normal) / dot(ray, normal)].filter((t) => contains(step(eye, ray, t)));

function triangle(...corners) {
	const normal = cross(sub(corners[1], corners[0]), sub(corners[2], corners[0]));
	return flat(corners[0], normal, (hit) =>
		corners.every((corner, k) => dot(cross(sub(corners[(k + 1) % 3], corner), sub(hit, corner)), normal) >= 0)
	);
}

/** A stick is rounded at an end that no sphere holds. Its shift is across the line of sight, `toEye`. */
function stickSurfaces({ ends, radius, shift = 0, toward, head }, toView, toEye) {
	const [start, end] = ends.map(({ point }) => toView(point));
	const across = unit(cross(toEye(start), sub(end, start)));
	const sense = toward && dot(sub(toView(toward), start), across) < 0 ? -1 : 1;
	const [from, to] = [start, end].map((point) => step(point, across, sense * shift));
	// It ends on the surfaces of its spheres, which shows when they are translucent.
	const anchors = ends.flatMap(({ anchor }) => (anchor?.opacity ? ball(anchor, toView) : []));
	const isOutside = (point) =>
		anchors.every((anchor) => {
			const [enters = 1, leaves = 1] = anchor(point, [0, 0, 1]);
			return enters * leaves > 0;
		});
	if (!head)
		return [
			(eye, ray) => side(from, to, radius, radius)(eye, ray).filter((t) => isOutside(step(eye, ray, t))),
			...[from, to].filter((_, k) => !ends[k].anchor).map((center) => sphere(center, radius))
		];
	const axis = unit(sub(to, from));
	const base = step(to, axis, -head.length);
	return [
		sphere(from, radius),
		side(from, base, radius, radius),
		side(base, to, head.radius, 0),
		flat(base, axis, (hit) => Math.hypot(...sub(hit, base)) < head.radius)
	];
}

/** From section `k` of a ribbon to the next: a capsule, or a box with its two ends. */
function ribbonStep({ centers, radius, band }, k, toView) {
	const at = (packed, index) => toView([...packed.slice(3 * index, 3 * index + 3)]);
	const [from, to] = [at(centers, k), at(centers, k + 1)];
	if (!band) return [side(from, to, radius, radius), sphere(from, radius), sphere(to, radius)];
	const [first, second] = [k, k + 1].map((index) =>
		[
			[-1, 1],
			[1, 1],
			[1, -1],
			[-1, -1]
		].map(([aside, up]) =>
			step(step(at(centers, index), at(band.across, index), aside), at(band.normals, index), up * radius)
		)
	);
	const sides = first.map((_, n) => [first[n], first[(n + 1) % 4], second[(n + 1) % 4], second[n]]);
	return [first, second, ...sides].flatMap(([a, b, c, d]) => [triangle(a, b, c), triangle(a, c, d)]);
}

/** Walks along the ray to where `isInside` first holds. The region lies within `reach` of the origin. */
const region = (isInside, reach) => (eye, ray) => {
	const [from = 0, to = 0] = sphere([0, 0, 0], reach)(eye, ray);
	for (let t = from; t < to; t += 0.04) {
		if (!isInside(step(eye, ray, t))) continue;
		let inside = t;
		for (let gap = 0.02; gap > 1e-4; gap /= 2) if (isInside(step(eye, ray, inside - gap))) inside -= gap;
		return [inside];
	}
	return [];
};

/** In px. */
const TILE = 16;

export const channelsOf = (color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

/**
 * Gives the colour at a pixel: the front of each body that its ray meets, blended from back to front. Lobes are formulas,
 * not meshes. Van der Waals spheres count as one body, and so do ribbons.
 */
export function rayCaster(scene, { rotation, perspective, center, scale, width, height }, lobes = []) {
	const fromView = (point) => rotation.reduce((sum, row, k) => step(sum, row, point[k]), [0, 0, 0]);
	const toView = (point) => rotation.map((row) => dot(row, point));
	const focus = perspective && toView(perspective.focus);
	const eye = focus && step(focus, [0, 0, 1], perspective.distance);
	const toEye = (point) => (eye ? sub(eye, point) : [0, 0, 1]);
	const body = (points, reach, { color, opacity = 1, skin }, surfaces) => {
		const middle = points.map(toView).reduce((sum, point) => step(sum, point, 1 / points.length), [0, 0, 0]);
		return {
			middle,
			reach: reach + Math.max(...points.map((point) => Math.hypot(...sub(toView(point), middle)))),
			color: channelsOf(color),
			opacity,
			skin,
			surfaces
		};
	};
	const facesTheEye = ({ points, inside }) => {
		if (!inside) return true;
		const [a, b, c] = points.map(toView);
		const normal = cross(sub(b, a), sub(c, a));
		return dot(normal, sub(a, toView(inside))) * dot(normal, toEye(a)) > 0;
	};
	const bodies = [
		...lobes.map(({ isInside, reach, ...paint }) =>
			body([[0, 0, 0]], reach, paint, [region((point) => isInside(...fromView(point)), reach)])
		),
		...scene.primitives.map((shape) =>
			shape.kind === 'sphere'
				? body([shape.center], shape.radius, shape, [ball(shape, toView)])
				: body(
						shape.ends.map(({ point }) => point),
						0.5,
						{ ...shape, color: shape.ends[0].color },
						stickSurfaces(shape, toView, toEye)
					)
		),
		...(scene.cartoon?.ribbons ?? []).flatMap((ribbon) =>
			ribbon.colors.slice(1).map((color, k) =>
				body(
					[k, k + 1].map((n) => [...ribbon.centers.slice(3 * n, 3 * n + 3)]),
					ribbon.radius + (ribbon.band ? 1.8 : 0),
					{ color, opacity: scene.cartoon.opacity, skin: 'cartoon' },
					ribbonStep(ribbon, k, toView)
				)
			)
		),
		...(scene.vdw?.spheres ?? []).map(({ center, radius, color }) =>
			body([center], radius, { color, opacity: scene.vdw.opacity, skin: 'vdw' }, [
				sphere(toView(center), radius)
			])
		),
		...scene.facets.filter(facesTheEye).map(({ points, ...paint }) =>
			body(
				points,
				0,
				paint,
				points.slice(2).map((_, k) => triangle(...[0, k + 1, k + 2].map((n) => toView(points[n]))))
			)
		)
	];

	function rayThrough(column, row) {
		const through = [
			center[0] + (column + 0.5 - width / 2) / scale,
			center[1] - (row + 0.5 - height / 2) / scale,
			focus?.[2] ?? 0
		];
		const origin = eye ?? step(through, [0, 0, 1], 100);
		return [origin, unit(sub(through, origin))];
	}
	const passesWithin =
		(origin, ray, margin) =>
		({ middle, reach }) => {
			const way = sub(middle, origin);
			return dot(way, way) - dot(way, ray) ** 2 <= (reach + margin) ** 2;
		};
	/** The bodies near each square of the picture. The margin allows for rays that spread, in perspective. */
	const tiles = new Map();
	function bodiesNear(column, row) {
		const [i, j] = [Math.round(column / TILE), Math.round(row / TILE)];
		const key = 1000 * i + j;
		if (!tiles.has(key))
			tiles.set(key, bodies.filter(passesWithin(...rayThrough(TILE * i, TILE * j), (2 * TILE) / scale)));
		return tiles.get(key);
	}

	return (column, row) => {
		const [origin, ray] = rayThrough(column, row);
		const hits = [];
		for (const { color, opacity, skin, surfaces } of bodiesNear(column, row).filter(
			passesWithin(origin, ray, 0)
		)) {
			const distance = Math.min(...surfaces.flatMap((surface) => surface(origin, ray)));
			if (distance < Infinity) hits.push({ distance, color, opacity, skin });
		}
		hits.sort((a, b) => b.distance - a.distance);
		return hits
			.filter((hit) => !hit.skin || hit === hits.findLast(({ skin }) => skin === hit.skin))
			.reduce(
				(under, { color, opacity }) => step(under, sub(color, under), opacity),
				channelsOf(scene.background)
			);
	};
}
