import { NeighborGrid } from '../math/neighbor-grid';
import { distance, lerp, type Vec3 } from '../math/vec3';
import type { Sphere, Stick, StickEnd } from './primitives';
import type { Scene } from './scene';

type Primitive = Scene['primitives'][number];

/** In Å: far less than a line's width. */
const SAME_PLACE = 0.04;

const middleOf = (primitive: Primitive): Vec3 =>
	primitive.kind === 'stick' ? lerp(primitive.ends[0].point, primitive.ends[1].point, 0.5) : primitive.center;

function hasSameEnds({ ends: [a, b] }: Stick, { ends: [c, d] }: Stick): boolean {
	const meet = (one: StickEnd, other: StickEnd): boolean => distance(one.point, other.point) < SAME_PLACE;
	return (meet(a, c) && meet(b, d)) || (meet(a, d) && meet(b, c));
}

/** Their middles coincide already. */
function covers(kept: Primitive, other: Primitive): boolean {
	if (kept.kind === 'letter' || kept.opacity !== undefined || kept.radius !== other.radius) return false;
	if (kept.kind === 'sphere') return other.kind === 'sphere';
	return (
		other.kind === 'stick' &&
		kept.shift === other.shift &&
		!kept.dashes === !other.dashes &&
		hasSameEnds(kept, other)
	);
}

/** Where superposed structures coincide, no order of their solids is right, and they would show in stripes. The last one stays. */
export function withoutCoinciding(primitives: readonly Primitive[]): Primitive[] {
	const middles = primitives.map(middleOf);
	const grid = new NeighborGrid(Float64Array.from(middles.flat()), 1);
	const standIns = new Map<Primitive, Primitive>();
	for (let k = primitives.length - 1; k >= 0; k--) {
		const kept = primitives[k];
		if (standIns.has(kept)) continue;
		grid.forEachWithin(...middles[k], SAME_PLACE, (index) => {
			const other = primitives[index];
			if (index < k && !standIns.has(other) && covers(kept, other)) standIns.set(other, kept);
		});
	}
	const reattached = (end: StickEnd): StickEnd => {
		const anchor = end.anchor && (standIns.get(end.anchor) as Sphere | undefined);
		return anchor ? { ...end, anchor, point: anchor.center } : end;
	};
	return primitives
		.filter((primitive) => !standIns.has(primitive))
		.map((primitive) =>
			primitive.kind === 'stick' && primitive.ends.some(({ anchor }) => anchor && standIns.has(anchor))
				? { ...primitive, ends: [reattached(primitive.ends[0]), reattached(primitive.ends[1])] }
				: primitive
		);
}
