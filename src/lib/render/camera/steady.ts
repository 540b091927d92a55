// What must hold still through an animation: the frame, the scale, the fog and the places of labels.
import { apply, transpose } from '../../math/mat3';
import { add, centroid, distance, dot, norm, scale, unit, unpackPoints, type Vec3 } from '../../math/vec3';
import type { Label } from '../../representations/primitives';
import { framedRibbons, type Scene } from '../../representations/scene';
import { project, type Camera } from './camera';
import { Bounds, boundsOf, cameraFor, forEachExtent, trialCamera, type Framing } from './framing';
import { layOutLabels } from '../text/label-layout';
import { placeSolids } from '../solids/place-solids';
import { withoutTriad } from './triad';
import { toPicture, type View } from './view';

/** By the label's name, and its turn among those of that name. */
export type Pins = Map<string, Label['pin']>;

/** The least distance of the eye, in radii of the scene. */
const NEAREST_EYE = 1.15;

function keysOf(labels: readonly Label[]): string[] {
	const counts = new Map<string, number>();
	return labels.map(({ name }) => {
		counts.set(name, (counts.get(name) ?? 0) + 1);
		return `${name} ${counts.get(name)}`;
	});
}

export function pinned(scene: Scene, pins: Pins): Scene {
	const keys = keysOf(scene.labels);
	return { ...scene, labels: scene.labels.map((label, k) => ({ ...label, pin: pins.get(keys[k]) })) };
}

/** Gives each label that has no pin yet the place that it takes in this view. */
export function addPins(pins: Pins, scene: Scene, view: View): void {
	const keys = keysOf(scene.labels);
	if (keys.every((key) => pins.has(key))) return;
	const trial = trialCamera(view);
	const placed = new Map(
		layOutLabels(scene, placeSolids(scene, trial), trial, false).map((place) => [place.label, place])
	);
	scene.labels.forEach((label, k) => {
		const place = placed.get(label);
		if (!place || pins.has(keys[k])) return;
		const [x, y] = project(trial, label.anchor);
		const seen: Vec3 = [(place.center[0] - x) / trial.scale, (y - place.center[1]) / trial.scale, 0];
		// A name starts in its place, and leans away from its atom's bonds in depth too.
		const lean = label.names && label.away ? dot(view.rotation[2], unit(label.away)) : 0;
		const offset: Vec3 = [seen[0], seen[1], lean * norm(seen)];
		// The label of an arrow or an angle stays in line with it, wherever that points.
		const beyond =
			label.away && !place.leader && !label.names ? scale(unit(label.away), norm(offset)) : undefined;
		pins.set(keys[k], place.isOnSphere ? 'sphere' : (beyond ?? apply(transpose(view.rotation), offset)));
	});
}

/** Moves the eye back, if the scene would reach it. */
export function clearOf(scene: Scene, perspective: View['perspective']): View['perspective'] {
	if (!perspective) return undefined;
	let radius = 0;
	forEachExtent(scene, (at, reach) => (radius = Math.max(radius, distance(at, perspective.focus) + reach)));
	return { ...perspective, distance: Math.max(perspective.distance, NEAREST_EYE * radius) };
}

const pointsOf = (scene: Scene): Vec3[] => [
	...scene.primitives.flatMap((part) =>
		part.kind === 'stick' ? part.ends.map(({ point }) => point) : [part.center]
	),
	...framedRibbons(scene).flatMap(({ centers }) => unpackPoints(centers)),
	...scene.surfaces.flatMap(({ parts }) =>
		parts.flatMap(({ patches }) => unpackPoints(patches?.envelope.spheres.filter((_, k) => k % 4 < 3) ?? []))
	)
];

/** The point that a scene turns about. */
export function middleOf(scene: Scene): Vec3 {
	const points = pointsOf(withoutTriad(scene));
	return points.length ? centroid(points) : [0, 0, 0];
}

/** Fits one camera to many frames that turn about `pivot`. */
export class SteadyFraming {
	private readonly bounds = new Bounds();
	private readonly fronts: number[] = [];
	private farthest = 0;

	constructor(private readonly pivot: Vec3) {}

	include(whole: Scene, view: View): void {
		const scene = withoutTriad(whole);
		const origin = apply(view.rotation, this.pivot);
		const { min, max } = boundsOf(scene, view);
		for (const [x, y] of [min, max]) this.bounds.include([x - origin[0], y - origin[1], 0]);
		let front = -Infinity;
		for (const point of pointsOf(scene)) {
			const depth = toPicture(view, point)[2] - origin[2];
			front = Math.max(front, depth);
			this.farthest = Math.min(this.farthest, depth);
		}
		this.fronts.push(Number.isFinite(front) ? front : 0);
	}

	/** Makes room for the axes at the lower left of all that is included, and gives their place. */
	addTriad({ triad }: Scene): Vec3 {
		if (!triad) return [0, 0, 0];
		const place: Vec3 = [this.bounds.min[0] - triad.reach, this.bounds.min[1] + triad.reach, 0];
		this.bounds.include(place, triad.reach);
		return place;
	}

	/** Its centre is measured from the pivot; see `turnedCamera`. With `isCentred`, the pivot is in the middle. */
	camera(scene: Scene, view: View, framing: Framing, isCentred: boolean): Camera {
		const focus = isCentred ? ([0, 0, 0] as const) : undefined;
		const camera = cameraFor(this.bounds, scene, { rotation: view.rotation }, { ...framing, focus });
		// Fog that began at the nearest place of all would wash out a flat molecule seen face on.
		const front = this.fronts.reduce((sum, depth) => sum + depth, 0) / this.fronts.length;
		const depths = { nearest: front * camera.scale, farthest: this.farthest * camera.scale };
		return { ...camera, perspective: view.perspective, depths };
	}
}

export function turnedCamera(steady: Camera, pivot: Vec3, rotation: View['rotation']): Camera {
	return { ...steady, rotation, center: add(apply(rotation, pivot), steady.center) };
}
