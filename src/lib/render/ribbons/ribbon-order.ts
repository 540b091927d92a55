// Ribbons are cut into short pieces and sorted among the solids. Pieces that nothing comes between are then joined again.
import { backToFront, type Extent } from '../../math/back-to-front';
import { BoxGrid, boxesMeet, type Box } from '../../math/box-grid';
import { gapBetweenSegments } from '../../math/segments';
import { distance, dot, norm, type Vec3 } from '../../math/vec3';
import { overlapInPicture } from '../solids/occlusion';
import { extentOf, reachOf, type Solid } from '../solids/solids';
import { pointOf, tangentAt, type PlacedRibbon, type Span } from './place-ribbon';
import { curvatureAt } from './tube-shapes';

/** In Å: the longest piece, the longest span that is joined, and how far a piece may bend from its chord. */
const [LONGEST_PIECE, LONGEST_SPAN, BEND] = [1.5, 12, 0.15];
/** For sorting, a piece of a band is this many capsules side by side. */
const CAPSULES_ACROSS = [-0.75, -0.25, 0.25, 0.75];
/** The cosine of the sharpest turn in the picture that one gradient can follow. */
const SHARPEST_TURN = 0;

/** In reaches of their capsules. Ribbons of two structures that are closer than this are one on the other, the first on top. */
const MERGED = 1.5;

interface Item extends Extent {
	/** The ends of capsules that together hold it. */
	segments: (readonly [Vec3, Vec3])[];
	reach: number;
	/** A solid's place in the order of solids. */
	solid?: number;
	piece?: Span;
	/** The next piece along the chain, and whether the ribbon folds over itself between them. */
	next?: Item;
	previous?: Item;
	endsInFold?: boolean;
	run?: Run;
}

/** Pieces in a row that are painted as one, or a solid. */
interface Run {
	items: Item[];
	turn: number;
}

/** Whether the side that is seen changes at a section. What lies beyond may hide what lies before. */
function isFold({ source, sections }: PlacedRibbon, k: number): boolean {
	if (source.band) {
		const [before, own, after] = [k - 1, k, k + 1].map((index) => sections[index].normal[2]);
		return (
			(before > 0 !== own > 0 && Math.abs(own) < Math.abs(before)) ||
			(after > 0 !== own > 0 && Math.abs(own) <= Math.abs(after))
		);
	}
	const own = Math.abs(curvatureAt(sections, k));
	return (
		own * sections[k].radius > 1 &&
		own > Math.abs(curvatureAt(sections, k - 1)) &&
		own >= Math.abs(curvatureAt(sections, k + 1))
	);
}

export function extentOfSpan({ ribbon, first, last }: Span): Extent {
	const [least, most] = [
		[Infinity, Infinity, Infinity],
		[-Infinity, -Infinity, -Infinity]
	];
	for (let k = first; k <= last; k++) {
		const { center, across, radius } = ribbon.sections[k];
		for (let axis = 0; axis < 3; axis++) {
			const reach = Math.abs(across[axis]) + radius + ribbon.outlineWidth;
			least[axis] = Math.min(least[axis], center[axis] - reach);
			most[axis] = Math.max(most[axis], center[axis] + reach);
		}
	}
	return {
		box: { left: least[0], right: most[0], top: least[1], bottom: most[1] },
		back: least[2],
		front: most[2]
	};
}

function itemOf(piece: Span, pxPerAngstrom: number, endsInFold: boolean): Item {
	const { sections, source } = piece.ribbon;
	const [start, end] = [sections[piece.first], sections[piece.last]];
	const width = Math.max(norm(start.across), norm(end.across));
	const { box, back, front } = extentOfSpan(piece);
	return {
		box,
		back,
		front,
		segments: (source.band ? CAPSULES_ACROSS : [0]).map((side) => [
			pointOf(start, side, 0),
			pointOf(end, side, 0)
		]),
		reach: Math.max(start.radius, width / CAPSULES_ACROSS.length) + BEND * pxPerAngstrom,
		piece,
		endsInFold
	};
}

const lengthTo = ({ sections }: PlacedRibbon, first: number, last: number): number =>
	distance(sections[first].center, sections[last].center);

function piecesOf(ribbons: readonly PlacedRibbon[], pxPerAngstrom: number): Item[] {
	const items: Item[] = [];
	for (const ribbon of ribbons) {
		const end = ribbon.sections.length - 1;
		for (let first = 0, last = 1; last <= end; last++) {
			const endsInFold = last === end || isFold(ribbon, last);
			if (!endsInFold && lengthTo(ribbon, first, last) < LONGEST_PIECE * pxPerAngstrom) continue;
			const item = itemOf({ ribbon, first, last }, pxPerAngstrom, endsInFold);
			const previous = first || ribbon.source.isJoined[0] ? items.at(-1) : undefined;
			if (previous?.piece && (first || previous.piece.ribbon.source.isJoined[1]))
				[previous.next, item.previous] = [item, previous];
			items.push(item);
			first = last;
		}
	}
	return items;
}

/** Positive when `b` is the nearer, by the closest two of their capsules that overlap in the picture. */
function lead(a: Item, b: Item): number {
	const reach = (a.reach + b.reach) ** 2;
	let [closest, rise] = [Infinity, 0];
	for (const [a0, a1] of a.segments) {
		for (const [b0, b1] of b.segments) {
			const aside = gapBetweenSegments(a0, a1, b0, b1, 0);
			if (dot(aside, aside) > reach) continue;
			const gap = gapBetweenSegments(a0, a1, b0, b1);
			if (dot(gap, gap) < closest) [closest, rise] = [dot(gap, gap), gap[2]];
		}
	}
	const precedence = (a.piece?.ribbon.source.member ?? 0) - (b.piece?.ribbon.source.member ?? 0);
	// Superposed ribbons run through each other, and would take turns piece by piece.
	return precedence && a.piece && b.piece && closest < MERGED ** 2 * reach ? precedence : rise;
}

/** The cut between two pieces parts them, and the eye is on the nearer one's side of it. */
function rises({ piece, next }: Item): boolean {
	const cut = next?.piece?.ribbon.source.band && !piece?.ribbon.source.band ? next.piece : piece;
	return cut !== undefined && tangentAt(cut.ribbon.sections, cut === piece ? cut.last : cut.first)[2] > 0;
}

function canJoin(items: readonly Item[], pxPerAngstrom: number): boolean {
	const [start, end] = [items[0].piece, items[items.length - 1].piece];
	if (!start || !end || items.slice(0, -1).some(({ endsInFold }) => endsInFold)) return false;
	const { ribbon } = start;
	const [[ax, ay], [bx, by]] = [start.first, end.last].map((k) => tangentAt(ribbon.sections, k));
	const isBent = ax * bx + ay * by < SHARPEST_TURN;
	return (
		!isBent &&
		items.length * LONGEST_PIECE <= LONGEST_SPAN &&
		lengthTo(ribbon, start.first, end.last) <= LONGEST_SPAN * pxPerAngstrom
	);
}

/** A piece joins the run beside it if that is the last thing painted under it, and may draw the run on its other side along. */
function joined(sorted: readonly Item[], pxPerAngstrom: number): Run[] {
	const painted = new BoxGrid<Item>(4 * pxPerAngstrom);
	const runs = new Set<Run>();
	const isClear = (item: Item, after: number, upTo: number, but?: Run): boolean => {
		for (const other of painted.near(item.box)) {
			const { run } = other;
			if (run && run !== but && run.turn > after && run.turn <= upTo && lead(item, other)) return false;
		}
		return true;
	};
	sorted.forEach((item, turn) => {
		const [before, after] = [item.previous?.run, item.next?.run];
		const row = (first?: Run, second?: Run): Item[] => [
			...(first?.items ?? []),
			item,
			...(second?.items ?? [])
		];
		const [earlier, later] = (before?.turn ?? -1) < (after?.turn ?? -1) ? [before, after] : [after, before];
		let items = later === before ? row(before) : row(undefined, after);
		if (later && canJoin(items, pxPerAngstrom) && isClear(item, later.turn, turn)) {
			const all = row(before, after);
			if (
				earlier &&
				canJoin(all, pxPerAngstrom) &&
				earlier.items.every((own) => isClear(own, earlier.turn, later.turn, later))
			) {
				runs.delete(earlier);
				items = all;
			}
			later.items = items;
			for (const own of items) own.run = later;
		} else runs.add((item.run = { items: [item], turn }));
		painted.insert(item.box, item);
	});
	return [...runs];
}

/** From back to front: spans of ribbon, and the indices of `solids`, which keep their order. */
export function ribbonOrder(
	ribbons: readonly PlacedRibbon[],
	solids: readonly Solid[],
	canvas: Box,
	pxPerAngstrom: number
): (Span | number)[] {
	const items = [
		...piecesOf(ribbons, pxPerAngstrom).filter(({ box }) => boxesMeet(box, canvas)),
		...solids.map((solid, k): Item => ({
			...extentOf(solid),
			segments: [[solid.from, solid.to]],
			reach: reachOf(solid),
			solid: k
		}))
	];
	const isBehind = (a: Item, b: Item): boolean => {
		if (a.solid !== undefined && b.solid !== undefined)
			return a.solid < b.solid && overlapInPicture(solids[a.solid], solids[b.solid]);
		if (a.next === b) return rises(a);
		return b.next === a ? !rises(b) : lead(a, b) > 0;
	};
	return joined(backToFront(items, (item) => item, isBehind).sorted, pxPerAngstrom).map(({ items }) => {
		const [{ piece, solid = 0 }, { piece: end }] = [items[0], items[items.length - 1]];
		return piece && end ? { ...piece, last: end.last } : solid;
	});
}
