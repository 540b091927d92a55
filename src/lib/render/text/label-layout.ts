// Greedy placement: each label in turn takes the cheapest of some places around its anchor.
import { BoxGrid, boxesMeet, type Box } from '../../math/box-grid';
import { apply } from '../../math/mat3';
import { round } from '../../math/scalar';
import { gapBetweenSegments } from '../../math/segments';
import { addScaled, norm, sub, unit, type Vec3 } from '../../math/vec3';
import type { Label } from '../../representations/primitives';
import type { Scene } from '../../representations/scene';
import { project, scaleAt, type Camera } from '../camera/camera';
import { radiusToward } from '../solids/ellipsoids';
import { endOnSense } from '../solids/place-arrows';
import { placeBall } from '../solids/place-solids';
import { boxAround, reachAlong, reachOf, type Ball, type Solid } from '../solids/solids';
import { capsuleOf, depthInto, overlapOf, type Obstacle } from './obstacles';
import { boxOf, measureText, type TextLine } from './text';
import type { Point } from '../types';

export interface PlacedLabel {
	label: Label;
	line: TextLine;
	center: Point;
	/** With room for the halo. */
	box: Box;
	isOnSphere: boolean;
	/** From what it names to the text, if that is far. */
	leader?: readonly [Vec3, Vec3];
}

/** Lengths here are in font sizes. */
export const HALO = 0.11;
const GAPS = [0, 0.3, 0.7, 1.2, 1.8, 2.6, 3.6, 5, 7, 10, 14];
/** Among more labels than this no place is legible, and the search would cost the square of their number. */
const CROWD = { reach: 3, most: 60 };
const LEADER_FROM = 0.65;
/** Text may shrink this far to stay on its atom. */
const SMALLEST_ON_SPHERE = 0.62;
const COST = { atom: 9, bond: 6, gap: 0.55, direction: 1.1, leader: 0.35, crossing: 1.2, label: 1000 };
/** What an atom's name pays besides: for touching anything, for running on from another text, and for standing as near to another atom as to its own. */
const NAME_COST = { touch: 3, runOn: 0.6, doubt: 2, direction: 0.25 };
/** A name stands closer than other labels, or else it has a leader, which should cross nothing. */
const NAME = { gaps: [-0.08, 0.1, 0.3, ...GAPS.slice(2)], leaderFrom: 0.45, crossing: 2 };
/** Another atom that is this much farther from a name than its own leaves no doubt. */
const PLAINLY_FARTHER = 0.55;
const WORD_SPACE = 0.45;
const DIRECTIONS = Array.from({ length: 24 }, (_, k): Vec3 => [
	round(Math.cos((k * Math.PI) / 12), 9),
	round(-Math.sin((k * Math.PI) / 12), 9),
	0
]);

/** `gap` is from what it names, in font sizes. */
type Candidate = PlacedLabel & { gap: number };

class Layout {
	readonly placed: PlacedLabel[] = [];
	private readonly obstacles: BoxGrid<Obstacle>;
	private readonly boxes: BoxGrid<Box>;
	private readonly namedBalls = new Map<Label, Ball>();

	constructor(
		solids: readonly Solid[],
		private readonly camera: Camera,
		private readonly gap: number,
		private readonly canvas: Box | undefined
	) {
		this.obstacles = new BoxGrid(camera.scale);
		this.boxes = new BoxGrid(camera.scale);
		for (const solid of solids)
			this.block({
				from: solid.from,
				to: solid.to,
				reach: reachOf(solid),
				weight: solid.kind === 'ball' ? COST.atom : COST.bond,
				solid
			});
	}

	private block(obstacle: Obstacle): void {
		this.obstacles.insert(boxAround(obstacle, obstacle.reach), obstacle);
	}

	private keep(placed: PlacedLabel): void {
		this.placed.push(placed);
		this.boxes.insert(placed.box, placed.box);
		if (placed.leader)
			this.block({
				from: placed.leader[0],
				to: placed.leader[1],
				reach: 0.05 * placed.line.size,
				weight: COST.bond
			});
	}

	private isFree(box: Box): boolean {
		const { canvas } = this;
		const isInside =
			!canvas ||
			(box.left >= canvas.left &&
				box.right <= canvas.right &&
				box.top >= canvas.top &&
				box.bottom <= canvas.bottom);
		return isInside && !this.boxes.near(box).size;
	}

	private lineOf(label: Label, shrink = 1): TextLine {
		return measureText(label.text, label.size * this.camera.scale * shrink, label.face);
	}

	/** It fails if the text does not fit, or another atom covers the middle of this one. */
	placeOnSphere(label: Label): boolean {
		if (!label.on) return false;
		const [x, y, z] = project(this.camera, label.anchor);
		const full = this.lineOf(label);
		const room =
			label.on.radius * scaleAt(this.camera, label.anchor) -
			((label.on.outline?.width ?? 0) * this.camera.scale) / 2;
		const shrink = Math.min(1, room / Math.sqrt((full.width / 2) ** 2 + (0.8 * full.above) ** 2));
		const line = this.lineOf(label, shrink);
		const box = boxOf(line, [x, y]);
		const capsule = { ...capsuleOf(line, [x, y]), reach: 0.2 * line.size };
		const isCovered = [...this.obstacles.near(box)].some(
			(other) =>
				other.solid?.kind === 'ball' &&
				other.solid.source !== label.on &&
				other.from[2] > z &&
				depthInto(capsule, other) > 0
		);
		const smallest = Math.max(SMALLEST_ON_SPHERE, (label.leastSize ?? 0) / label.size);
		if (shrink < smallest || isCovered || !this.isFree(box)) return false;
		this.keep({ label, line, center: [x, y], box, isOnSphere: true });
		return true;
	}

	/** How far what stands at a label's anchor reaches in a direction: to its tangent, or to its edge. */
	private clearanceOf(label: Label, direction: Vec3, to: 'tangent' | 'edge' = 'tangent'): number {
		if (!label.names) return label.clearance * scaleAt(this.camera, label.anchor);
		const ball = this.namedBalls.get(label) ?? placeBall(label.names, this.camera);
		this.namedBalls.set(label, ball);
		return to === 'edge' && ball.ellipsoid
			? radiusToward(ball.ellipsoid, direction[0], direction[1])
			: reachAlong(ball, direction);
	}

	private candidate(
		label: Label,
		line: TextLine,
		anchor: Vec3,
		direction: Vec3,
		distance: number
	): Candidate {
		const [x, y] = addScaled(anchor, direction, distance);
		const text = capsuleOf(line, [x, y]);
		const toText = gapBetweenSegments(anchor, anchor, text.from, text.to, 0);
		const clearance = this.clearanceOf(label, unit(toText));
		const gap = (norm(toText) - text.reach - clearance) / line.size;
		const along = (length: number): Vec3 => addScaled(anchor, unit(toText), length);
		const leader =
			gap > (label.names ? NAME.leaderFrom : LEADER_FROM) + this.gap
				? ([
						along(this.clearanceOf(label, unit(toText), 'edge')),
						along(norm(toText) - 1.15 * text.reach)
					] as const)
				: undefined;
		return {
			label,
			line,
			center: [x, y],
			box: boxOf(line, [x, y], HALO * line.size),
			isOnSphere: false,
			leader,
			gap
		};
	}

	/** `gap` is in font sizes, beyond the usual one. */
	private candidateToward(
		label: Label,
		line: TextLine,
		anchor: Vec3,
		direction: Vec3,
		gap: number
	): Candidate {
		const { reach, to } = capsuleOf(line, [0, 0]);
		const distance =
			this.clearanceOf(label, direction) +
			(this.gap + gap) * line.size +
			reach +
			Math.abs(direction[0]) * to[0];
		return this.candidate(label, line, anchor, direction, distance);
	}

	/** A name that turns with its molecule goes around its atom, not across it. */
	placeAround(label: Label, [right, up]: readonly [number, number]): void {
		const anchor = project(this.camera, label.anchor);
		this.keep(this.candidateToward(label, this.lineOf(label), anchor, unit([right || 1e-9, -up, 0]), 0));
	}

	placeAtOffset(label: Label, [right, up]: readonly [number, number]): void {
		this.keep(
			this.candidate(
				label,
				this.lineOf(label),
				project(this.camera, label.anchor),
				[right, -up, 0],
				this.camera.scale
			)
		);
	}

	private nameCost({ label, line, center, box, gap, leader }: Candidate): number {
		const text = capsuleOf(line, center);
		const room = leader ? 0 : gap + PLAINLY_FARTHER;
		const widened = {
			...box,
			left: box.left - WORD_SPACE * line.size,
			right: box.right + WORD_SPACE * line.size
		};
		let cost = this.boxes.near(widened).size ? NAME_COST.runOn : 0;
		for (const obstacle of this.obstacles.near(boxAround(text, text.reach + room * line.size))) {
			const { solid } = obstacle;
			if (solid?.source === label.names) continue;
			const apart = -overlapOf(text, obstacle) / line.size;
			if (apart < 0) cost += NAME_COST.touch;
			if (leader || solid?.kind !== 'ball') continue;
			if (apart < gap + 0.1) cost += NAME_COST.touch;
			if (apart < room) cost += (NAME_COST.doubt * (room - apart)) / PLAINLY_FARTHER;
		}
		return cost;
	}

	/** How much lies around a label's anchor. */
	crowdingOf({ anchor, size }: Label): number {
		const at = project(this.camera, anchor);
		return this.obstacles.near(boxAround({ from: at, to: at }, CROWD.reach * size * this.camera.scale)).size;
	}

	/** It stops counting at `most`. */
	private cost(candidate: Candidate, most = Infinity): number {
		const { label, line, center, box, leader } = candidate;
		let cost = this.isFree(box) ? 0 : COST.label;
		if (cost < most && label.names) cost += this.nameCost(candidate);
		if (cost >= most) return cost;
		const text = capsuleOf(line, center);
		for (const obstacle of this.obstacles.near(box))
			cost += (obstacle.weight * depthInto(text, obstacle)) / line.size;
		if (!leader || cost >= most) return cost;
		const crossing = label.names ? NAME.crossing : COST.crossing;
		// A leader may leave what it points at, but should cross nothing after that.
		const [from, to] = leader;
		const rest = { from: addScaled(from, unit(sub(to, from)), 0.3 * line.size), to, reach: 0 };
		const span = boxAround(rest, 0);
		for (const obstacle of this.obstacles.near(span))
			if (depthInto(rest, obstacle) > 0) cost += (crossing * obstacle.weight) / COST.atom;
		for (const other of this.boxes.near(span)) {
			const samples = [0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => addScaled(from, sub(to, from), share));
			if (samples.some((point) => boxesMeet(other, boxAround({ from: point, to: point }, 0))))
				cost += 2 * crossing;
		}
		return cost + COST.leader;
	}

	placeFreely(label: Label): void {
		const line = this.lineOf(label);
		const anchor = project(this.camera, label.anchor);
		const seen = (direction: Vec3): Vec3 => {
			const [x, y] = sub(project(this.camera, addScaled(label.anchor, unit(direction), 0.01)), anchor);
			return unit([x, y, 0]);
		};
		const [beside, away] = [label.beside && seen(label.beside), label.away && seen(label.away)];
		const wanted: Vec3[] = away
			? [away]
			: beside
				? [
						[beside[1], -beside[0], 0],
						[-beside[1], beside[0], 0]
					]
				: [];
		const turning = label.names ? NAME_COST.direction : COST.direction;

		const atAnchor = this.candidate(label, line, anchor, [0, 0, 0], 0);
		let best = { placed: atAnchor, cost: label.mayCover ? this.cost(atAnchor) : Infinity };
		const neighbors = this.boxes.near(boxAround({ from: anchor, to: anchor }, CROWD.reach * line.size));
		for (const gap of neighbors.size > CROWD.most ? [] : label.names ? NAME.gaps : GAPS) {
			if (COST.gap * gap >= best.cost) break;
			for (const direction of [...wanted.filter(norm), ...DIRECTIONS]) {
				const agreement = wanted.length
					? Math.max(...wanted.map(([x, y]) => x * direction[0] + y * direction[1]))
					: 1;
				const least = COST.gap * gap + turning * (1 - agreement);
				if (least >= best.cost) continue;
				const placed = this.candidateToward(label, line, anchor, direction, gap);
				const cost = least + this.cost(placed, best.cost - least);
				if (cost < best.cost - 1e-6) best = { placed, cost };
			}
		}
		this.keep(best.placed);
	}
}

/** With `isConfined`, labels stay on the canvas, and those of what lies outside it are left out. */
export function layOutLabels(
	scene: Scene,
	solids: readonly Solid[],
	camera: Camera,
	isConfined: boolean
): PlacedLabel[] {
	if (!scene.labels.length) return [];
	const canvas = isConfined
		? { left: 0, top: 0, right: camera.width - (camera.legends?.width ?? 0), bottom: camera.height }
		: undefined;
	const layout = new Layout(solids, camera, scene.labelGap, canvas);
	const labels = scene.labels
		.map((label) => ({ label, at: project(camera, label.anchor) }))
		.filter(
			({ label, at }) =>
				!(label.arrow && endOnSense(label.arrow, camera)) &&
				(!canvas || boxesMeet(canvas, boxAround({ from: at, to: at }, 0)))
		)
		.map(({ label }) => label);
	// One that is pinned to its sphere goes out of sight with it.
	const onSpheres = labels.filter(({ offset, pin }) => !offset && pin === 'sphere');
	for (const label of onSpheres.sort((a, b) => project(camera, b.anchor)[2] - project(camera, a.anchor)[2]))
		layout.placeOnSphere(label);
	for (const label of labels) {
		const [right, up] =
			label.offset ?? (typeof label.pin === 'object' ? apply(camera.rotation, label.pin) : []);
		if (right === undefined || up === undefined) continue;
		if (label.names && !label.offset) layout.placeAround(label, [right, up]);
		else layout.placeAtOffset(label, [right, up]);
	}
	const loose = labels.filter((label) => !label.offset && !label.pin && !layout.placeOnSphere(label));
	// An angle has one good place and a bond two, so they choose before the labels that may go anywhere.
	// Names choose before them all, and the most hemmed in first.
	const freedomOf = (label: Label): number =>
		label.names ? -layout.crowdingOf(label) : label.away ? 0 : label.beside ? 1 : 2;
	const turns = loose.map((label) => ({ label, freedom: freedomOf(label) }));
	for (const { label } of turns.sort((a, b) => a.freedom - b.freedom)) layout.placeFreely(label);
	return layout.placed;
}
