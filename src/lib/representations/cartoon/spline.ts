// The curve of one unbroken run of polymer, and the way its ribbon faces. Lengths are in Å.
import {
	add,
	addScaled,
	cross,
	dot,
	lerp,
	norm,
	pointAt,
	scale,
	sub,
	unit,
	type Vec3
} from '../../math/vec3';
import type { Backbone } from '../../model/polymers/backbones';
import type { SecondaryStructure } from '../../model/polymers/residues';

/** The curve at one residue. */
export interface Knot {
	point: Vec3;
	tangent: Vec3;
	/** Along the ribbon's width. */
	across: Vec3;
}

/** A helix, a strand or a loop, by its first and last residue in the run. */
export interface Segment {
	kind: SecondaryStructure;
	first: number;
	last: number;
}

/** A shorter helix or strand is drawn as a loop. */
const FEWEST_RESIDUES = { helix: 3, strand: 2, coil: 1 };
/** How far a residue moves towards the middle of its neighbours. A half takes the pleat out of a strand. */
const SMOOTHING = { helix: 0, strand: 0.5, coil: 0.25 };
/** On a helix of 100° a residue, a cubic is round if its tangents are this much longer across the axis than Catmull and Rom's. */
const ROUNDING = 1.89;
const LONGEST_TANGENT = 4.8;

/** The helices and strands, in order. */
export function segmentsOf({ residues }: Backbone): Segment[] {
	const segments: Segment[] = [];
	residues.forEach(({ residue: { secondary: kind = 'coil', stretch } }, k) => {
		const before = residues[k - 1]?.residue;
		if (before && (before.secondary ?? 'coil') === kind && before.stretch === stretch)
			segments[segments.length - 1].last = k;
		else segments.push({ kind, first: k, last: k });
	});
	return segments.filter(
		({ kind, first, last }) => kind !== 'coil' && last - first + 1 >= FEWEST_RESIDUES[kind]
	);
}

const along = (vector: Vec3, guide: Vec3): Vec3 => (dot(vector, guide) < 0 ? scale(vector, -1) : vector);

/** Each is averaged with its neighbours, after those that oppose the one before are turned round. */
function smoothedDirections(directions: readonly Vec3[]): Vec3[] {
	const aligned: Vec3[] = [];
	for (const direction of directions) aligned.push(along(direction, aligned.at(-1) ?? direction));
	return aligned.map((own, k) => unit(add(add(aligned[k - 1] ?? own, aligned[k + 1] ?? own), scale(own, 2))));
}

export function knotsOf(backbone: Backbone, positions: Float64Array): Knot[] {
	const { residues } = backbone;
	const traced = residues.map(({ trace }) => pointAt(positions, trace));
	const last = traced.length - 1;
	const segments = segmentsOf(backbone);
	const kinds = traced.map((): SecondaryStructure => 'coil');
	for (const { kind, first, last } of segments) kinds.fill(kind, first, last + 1);

	const points = traced.map((point, k) =>
		k && k < last ? lerp(point, lerp(traced[k - 1], traced[k + 1], 0.5), SMOOTHING[kinds[k]]) : point
	);
	const knots = points.map((point, k): Knot => {
		const step = sub(points[Math.min(k + 1, last)], points[Math.max(k - 1, 0)]);
		return { point, tangent: scale(step, k && k < last ? 0.5 : 1), across: [0, 0, 0] };
	});

	/** Towards the inside of the turn at a residue, or at the nearest one that has two neighbours. */
	const bendAt = (residue: number): Vec3 => {
		const k = Math.max(1, Math.min(residue, last - 1));
		return sub(add(traced[k - 1], traced[k + 1] ?? traced[k]), scale(traced[k], 2));
	};
	const carbonylAt = (k: number): Vec3 | undefined => {
		const { carbonyl, oxygen } = residues[k] ?? {};
		if (carbonyl === undefined || oxygen === undefined || k === last) return undefined;
		return unit(sub(pointAt(positions, oxygen), pointAt(positions, carbonyl)));
	};
	const sheetAt = (k: number): Vec3 => {
		const [before, after] = [carbonylAt(k - 1), carbonylAt(k)];
		if (before && after) return unit(add(before, along(after, before)));
		return before ?? after ?? unit(cross(knots[k].tangent, bendAt(k)));
	};

	for (const { kind, first, last: end } of segments) {
		// Two bends in a row cross along the axis, in the sense of the turn.
		const axisAt = (residue: number): Vec3 => {
			const k = Math.max(end - first > 2 ? first + 1 : first, Math.min(residue, end - 2));
			return unit(cross(bendAt(k), bendAt(k + 1)));
		};
		const own = knots.slice(first, end + 1);
		const directions = smoothedDirections(
			own.map((_, k) => (kind === 'helix' ? axisAt : sheetAt)(first + k))
		);
		own.forEach((knot, k) => {
			knot.across = directions[k];
			if (kind !== 'helix') return;
			const axial = scale(knot.across, dot(knot.tangent, knot.across));
			const tangent = addScaled(axial, sub(knot.tangent, axial), ROUNDING);
			knot.tangent = scale(tangent, Math.min(1, LONGEST_TANGENT / (norm(tangent) || 1)));
		});
	}
	return knots;
}

/** The cubic Hermite curve through the knots, and its direction. `place` counts residues. */
export function curveAt(knots: readonly Knot[], place: number): Pick<Knot, 'point' | 'tangent'> {
	const k = Math.max(0, Math.min(Math.floor(place), knots.length - 2));
	const [a, b] = [knots[k], knots[k + 1]];
	const t = place - k;
	const step = sub(b.point, a.point);
	const blend = (base: Vec3, ofStep: number, ofFirst: number, ofSecond: number): Vec3 => [
		base[0] + ofStep * step[0] + ofFirst * a.tangent[0] + ofSecond * b.tangent[0],
		base[1] + ofStep * step[1] + ofFirst * a.tangent[1] + ofSecond * b.tangent[1],
		base[2] + ofStep * step[2] + ofFirst * a.tangent[2] + ofSecond * b.tangent[2]
	];
	return {
		point: blend(a.point, t * t * (3 - 2 * t), t * (1 - t) * (1 - t), t * t * (t - 1)),
		tangent: unit(blend([0, 0, 0], 6 * t * (1 - t), (1 - t) * (1 - 3 * t), t * (3 * t - 2)))
	};
}

/** The way a segment's ribbon lies, by a quadratic B-spline, which has no kink at a residue. */
export function acrossAt(knots: readonly Knot[], { first, last }: Segment, place: number): Vec3 {
	const k = Math.round(place);
	const t = place - k + 0.5;
	const [a, b, c] = [k - 1, k, k + 1].map((index) => knots[Math.max(first, Math.min(index, last))].across);
	return addScaled(addScaled(scale(a, ((1 - t) * (1 - t)) / 2), b, 0.5 + t * (1 - t)), c, (t * t) / 2);
}
