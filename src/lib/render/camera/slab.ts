// What is left of a scene between the two faces of its slab. Meshes are cut later, where they are sampled.
import { clamp } from '../../math/scalar';
import { centroid, distance, lerp, pointAt, unpackPoints, type Vec3 } from '../../math/vec3';
import type { Facet, Ribbon, Stick, StickEnd, Trace } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { project, slabDepths, type Camera } from './camera';

/** A shorter piece of a step would have no direction. */
const LEAST_SHARE = 0.02;

class Cutter {
	readonly near: number;
	readonly far: number;

	constructor(
		scene: Scene,
		private readonly camera: Camera
	) {
		({ near: this.near, far: this.far } = slabDepths(scene, camera));
	}

	depthOf(point: Vec3): number {
		return project(this.camera, point)[2];
	}

	holds(point: Vec3): boolean {
		const depth = this.depthOf(point);
		return depth <= this.near && depth >= this.far;
	}

	/** The shares of a step between two depths at which it enters and leaves. */
	span(from: number, to: number): [number, number] | undefined {
		const { near, far } = this;
		if (Math.min(from, to) > near || Math.max(from, to) < far) return undefined;
		if (from === to) return [0, 1];
		const shareAt = (depth: number): number => (clamp(depth, far, near) - from) / (to - from);
		return [shareAt(from), shareAt(to)];
	}

	/** The stretches of a line that are inside, as places along it. Whole numbers are its own points. */
	runs(points: readonly Vec3[]): number[][] {
		const depths = points.map((point) => this.depthOf(point));
		const runs: number[][] = [];
		for (let k = 0; k + 1 < depths.length; k++) {
			const span = this.span(depths[k], depths[k + 1]);
			if (!span || span[1] - span[0] < LEAST_SHARE) continue;
			const last = runs.at(-1);
			if (last?.at(-1) === k + span[0]) last.push(k + span[1]);
			else runs.push([k + span[0], k + span[1]]);
		}
		return runs;
	}
}

function between(valueAt: (index: number) => Vec3, place: number): Vec3 {
	const below = Math.floor(place);
	return below === place ? valueAt(below) : lerp(valueAt(below), valueAt(below + 1), place - below);
}

/** A cut end is round, like any free end. */
function cutStick(stick: Stick, cutter: Cutter): Stick[] {
	const [a, b] = stick.ends;
	const span = cutter.span(cutter.depthOf(a.point), cutter.depthOf(b.point));
	if (!span) return [];
	if (span[0] === 0 && span[1] === 1) return [stick];
	const [first, second] = span.map((share, side): StickEnd =>
		share === side
			? stick.ends[side]
			: { point: lerp(a.point, b.point, share), color: (share < 0.5 ? a : b).color }
	);
	const hidden = Math.max(
		stick.radius,
		...[first, second].flatMap((end) => [end.inset ?? 0, end.anchor?.radius ?? 0])
	);
	const length = distance(first.point, second.point);
	if (length <= hidden) return [];
	const head = span[1] === 1 && length > (stick.head?.length ?? 0) ? stick.head : undefined;
	return [{ ...stick, ends: [first, second], head }];
}

/** `places` count its sections, and need not be whole. */
export function partOfRibbon(ribbon: Ribbon, places: readonly number[]): Ribbon {
	const { centers, band, colors, atoms, isJoined } = ribbon;
	const [hasStart, hasEnd] = [places[0] === 0, places.at(-1) === colors.length - 1];
	if (hasStart && hasEnd && places.length === colors.length) return ribbon;
	const sampled = (packed: Float64Array): Float64Array =>
		Float64Array.from(places.flatMap((place) => between((k) => pointAt(packed, k), place)));
	return {
		...ribbon,
		centers: sampled(centers),
		band: band && {
			...band,
			across: sampled(band.across),
			normals: sampled(band.normals),
			isShaft: hasEnd && band.isShaft,
			neck: hasStart ? band.neck : undefined
		},
		colors: places.map((place) => colors[Math.round(place)]),
		atoms: Uint32Array.from(places, (place) => atoms[Math.round(place)]),
		isJoined: [hasStart && isJoined[0], hasEnd && isJoined[1]]
	};
}

const cutRibbon = (ribbon: Ribbon, cutter: Cutter): Ribbon[] =>
	cutter.runs(unpackPoints(ribbon.centers)).map((places) => partOfRibbon(ribbon, places));

/** A sliver that was dropped may leave a ribbon without the one that it went on into. */
function rejoined(ribbons: Ribbon[]): Ribbon[] {
	const meet = (a?: Ribbon, b?: Ribbon): boolean =>
		Boolean(a?.isJoined[1] && b?.isJoined[0]) &&
		distance(pointAt(a?.centers ?? [], (a?.colors.length ?? 0) - 1), pointAt(b?.centers ?? [], 0)) < 0.01;
	return ribbons.map((own, k) => {
		const isJoined = [meet(ribbons[k - 1], own), meet(own, ribbons[k + 1])] as const;
		return isJoined.every((is, side) => is === own.isJoined[side]) ? own : { ...own, isJoined };
	});
}

/** Where the front of a polyhedron is cut away, the inside of its back shows. */
function cutFacet(facet: Facet, cutter: Cutter): Facet[] {
	const { points: corners, inside } = facet;
	const points = corners.flatMap((corner, k) => {
		const next = corners[(k + 1) % corners.length];
		const span = cutter.span(cutter.depthOf(corner), cutter.depthOf(next)) ?? [];
		return [...new Set(span)].flatMap((share) => (share < 1 ? [lerp(corner, next, share)] : []));
	});
	if (points.length < 3) return [];
	const middle = inside && cutter.depthOf(inside);
	const isOpened =
		middle !== undefined &&
		cutter.depthOf(centroid(corners)) < middle &&
		corners.some((corner) => 2 * middle - cutter.depthOf(corner) > cutter.near);
	return [{ ...facet, points, inside: isOpened ? undefined : inside }];
}

const cutTrace = (trace: Trace, cutter: Cutter): Trace[] =>
	cutter
		.runs(trace.points)
		.map((places) => ({ ...trace, points: places.map((place) => between((k) => trace.points[k], place)) }));

/** An atom or a label is kept whole, or left out, by its centre. A crystal's axes always stay. */
export function cutToSlab(scene: Scene, camera: Camera): Scene {
	if (!scene.slab) return scene;
	const cutter = new Cutter(scene, camera);
	const { primitives, cartoon, vdw, facets, glows, traces, labels, triad } = scene;
	const isAxis = ({ name }: { name: string }): boolean => triad?.names.includes(name) ?? false;
	const isHeld = ({ center }: { center: Vec3 }): boolean => cutter.holds(center);
	const spheres = vdw?.spheres.filter(isHeld) ?? [];
	const ribbons = rejoined(cartoon?.ribbons.flatMap((ribbon) => cutRibbon(ribbon, cutter)) ?? []);
	return {
		...scene,
		primitives: primitives.flatMap((own): Scene['primitives'] => {
			if (own.kind === 'stick') return isAxis(own) ? [own] : cutStick(own, cutter);
			return isHeld(own) ? [own] : [];
		}),
		cartoon: cartoon && ribbons.length ? { ...cartoon, ribbons } : undefined,
		vdw: vdw && spheres.length ? { ...vdw, spheres } : undefined,
		facets: facets.flatMap((facet) => cutFacet(facet, cutter)),
		glows: glows.filter(isHeld),
		traces: traces.flatMap((trace) => cutTrace(trace, cutter)),
		labels: labels.filter((label) => isAxis(label) || cutter.holds(label.anchor))
	};
}
