// A flat ribbon is four ruled faces. Each is painted where it faces the eye, and outlined where it turns away.
import { fromChannels } from '../../math/color';
import { clamp } from '../../math/scalar';
import { add, cross, dot, lerp, scale, sub, unit, type Vec3 } from '../../math/vec3';
import { LIGHT } from '../light';
import { LIGHT_REACH, toneAt } from '../paint/palette';
import type { Path } from '../types';
import { EDGE_TOLERANCE, outlined, stripShapes, type StripShapes, type Vertex } from './strip';
import { cornersOf, OVERLAP, overlapAtCut, tangentAt, type PlacedRibbon, type Span } from './place-ribbon';
import { gradientThrough, type RibbonPaint } from './ribbon-paint';

/** Face k lies between edges k and k + 1. The narrow ones come first, since the wide ones cover their seams. */
const FACES = [1, 3, 0, 2];
const INNER_FACE = 2;
/** The tone of the narrow faces, and how much darker the inside of a helix is. */
const [NARROW_TONE, INNER_SHADE] = [-0.45, 0.55];
/** In shares of full brightness: what a gradient may miss a colour by. */
const [WIDE_TOLERANCE, NARROW_TOLERANCE] = [0.01, 0.04];
/** The sides of a strip that are not edges of the band. */
const [FOLD, END] = [4, 5];

/** One section of a face: where its two edges are, and its outward normal at each. */
interface Ruling {
	points: readonly [Vec3, Vec3];
	normals: readonly [Vec3, Vec3];
	/** The way that each edge runs. */
	ways: readonly [Vec3, Vec3];
	/** For each edge, how far the face beyond it looks towards the eye. */
	beyond: readonly [number, number];
}

/** The rulings from `from` to `to` of a face, all of which face the eye at least in part. */
interface Strip {
	face: number;
	from: number;
	to: number;
}

/** The inside of a helix. Where it turns away from the eye, the ribbon itself hides that. */
const isHollow = ({ source }: PlacedRibbon, face: number): boolean =>
	face === INNER_FACE && source.band?.isCoiled === true;

function rulingsOf({ ribbon, first, last }: Span): Ruling[][] {
	const { sections } = ribbon;
	const faces: Ruling[][] = [[], [], [], []];
	const cornersAt = (k: number): Vec3[] => cornersOf(sections[clamp(k, 0, sections.length - 1)]);
	let before = cornersAt(first - 1);
	let points = cornersAt(first);
	for (let k = first; k <= last; k++) {
		const after = cornersAt(k + 1);
		const ways: Vec3[] = [];
		const normals: Ruling['normals'][] = [];
		const isMirrored = dot(cross(tangentAt(sections, k), sections[k].across), sections[k].normal) <= 0;
		for (let edge = 0; edge < 4; edge++) ways.push(sub(after[edge], before[edge]));
		for (let face = 0; face < 4; face++) {
			const next = (face + 1) % 4;
			const ruling = isMirrored ? sub(points[face], points[next]) : sub(points[next], points[face]);
			normals.push([cross(ways[face], ruling), cross(ways[next], ruling)]);
		}
		for (let face = 0; face < 4; face++) {
			const next = (face + 1) % 4;
			const beyond: [number, number] = [normals[(face + 3) % 4][1][2], normals[next][0][2]];
			const nearer = points[face][2] > points[next][2] ? 0 : 1;
			if (isHollow(ribbon, face) && normals[face][nearer][2] <= 0)
				beyond[1 - nearer] = Math.abs(beyond[1 - nearer]);
			faces[face].push({
				points: [points[face], points[next]],
				normals: normals[face],
				ways: [ways[face], ways[next]],
				beyond
			});
		}
		before = points;
		points = after;
	}
	return faces;
}

const facing = ({ normals }: Ruling, edge: number): number => normals[edge][2];
const isSeen = (ruling: Ruling): boolean => facing(ruling, 0) > 0 || facing(ruling, 1) > 0;

interface Mark {
	at: Vec3;
	stop?: Vec3;
	/** Of the way to the next mark. */
	isFold: boolean;
	isOutlined: boolean;
}

/**
 * The boundary of what faces the eye, on the side of one edge. The normal is linear along a ruling, so where only the
 * other edge faces the eye, the fold lies at the zero between them.
 */
function boundaryOf(rulings: readonly Ruling[], from: number, to: number, edge: number): Mark[] {
	const marks: Mark[] = [];
	const zero = (a: number, b: number): number => a / (a - b);
	for (let k = Math.max(0, from - 1); k <= to; k++) {
		const [own, next] = [rulings[k], rulings[k + 1]];
		const [here, other] = [facing(own, edge), facing(own, 1 - edge)];
		if (here > 0) marks.push({ at: own.points[edge], isFold: false, isOutlined: own.beyond[edge] <= 0 });
		else if (other > 0)
			marks.push({
				at: lerp(own.points[edge], own.points[1 - edge], zero(here, other)),
				isFold: true,
				isOutlined: true
			});
		if (!next) break;
		const between = (share: number): Vec3 => lerp(own.points[edge], next.points[edge], share);
		const turn = here > 0 === facing(next, edge) > 0 ? undefined : zero(here, facing(next, edge));
		const [start, end] = [own.beyond[edge], next.beyond[edge]];
		const change = start > 0 === end > 0 ? undefined : zero(start, end);
		if (turn === undefined && change === undefined) continue;
		const shares = [turn, change].filter((share) => share !== undefined).sort((a, b) => a - b);
		for (const share of shares) {
			const isFold = (turn !== undefined && share >= turn) === here > 0;
			if (isFold && share !== turn) continue;
			const beyond = change !== undefined && share >= change ? end : start;
			marks.push({ at: between(share), isFold, isOutlined: isFold || beyond <= 0 });
		}
	}
	return marks;
}

/** Whether the cap at a true end of the ribbon faces the eye. */
function isCapSeen({ sections }: PlacedRibbon, k: number): boolean {
	return (k ? 1 : -1) * tangentAt(sections, k)[2] > 0;
}

/** An arrow's shaft goes on into its head. */
const isEnd = ({ source, sections }: PlacedRibbon, k: number): boolean =>
	k === 0 || (k === sections.length - 1 && !source.band?.isShaft);

/** A step along `way` that is this long in the picture, or all of it. */
const overlapAlong = (way: Vec3, length = OVERLAP): Vec3 =>
	scale(way, Math.min(1, length / Math.sqrt(way[0] ** 2 + way[1] ** 2 + 1e-9)));

const flat = ([x, y]: Vec3): Vec3 => unit([x, y, 0]);

/** A narrow face reaches under the wide one beside it, and every face into the next span. */
function overlapped(
	marks: Mark[],
	{ ribbon, first }: Span,
	rulings: readonly Ruling[],
	{ face, from, to }: Strip,
	edge: number
): Mark[] {
	const reaching = marks.map((mark, k): Mark => {
		if (face % 2 === 0 || mark.isOutlined || marks[k - 1]?.isOutlined) return mark;
		const { across } = ribbon.sections[first + Math.min(to, from + k)];
		return { ...mark, at: add(mark.at, overlapAlong(scale(across, face === 1 ? -0.5 : 0.5))) };
	});
	for (const [k, sense, mark] of [
		[from, -1, reaching[0]],
		[to, 1, reaching.at(-1)]
	] as const) {
		if (!mark || rulings[k + sense] || isEnd(ribbon, first + k)) continue;
		mark.stop = mark.at;
		mark.at = add(mark.at, overlapAlong(scale(rulings[k].ways[edge], 0.7 * sense), overlapAtCut(ribbon)));
	}
	return reaching;
}

function faceLoop(span: Span, rulings: readonly Ruling[], strip: Strip): Vertex[] {
	const { ribbon, first } = span;
	const { face, from, to } = strip;
	const [out, back] = [0, 1].map((edge) =>
		overlapped(boundaryOf(rulings, from, to, edge), span, rulings, strip, edge)
	);
	const loop: Vertex[] = [];
	const push = ({ at: [x, y], stop }: Pick<Mark, 'at' | 'stop'>, side: number, isOutlined: boolean): void =>
		void loop.push({
			x,
			y,
			stop,
			side,
			isOutlined: isOutlined && !(isHollow(ribbon, face) && side === FOLD)
		});

	/** Across the face, from the last point of one side to the first of the other. */
	const cross = (a: Mark, b: Mark, k: number, sense: number): void => {
		if (rulings[k + sense]) return push(a, FOLD, true);
		const isOutlined = isEnd(ribbon, first + k) && !isCapSeen(ribbon, first + k);
		push(a, END, isOutlined);
		const neck = first + k === 0 && face % 2 === 0 && ribbon.source.band?.neck;
		if (!neck) return;
		const [left, right] = [-1, 1].map((side) => lerp(a.at, b.at, (1 + side * neck) / 2));
		const way = overlapAlong(scale(tangentAt(ribbon.sections, 0), -1), overlapAtCut(ribbon));
		[left, add(left, way), add(right, way)].forEach((at, turn) => push({ at }, END + 1 + turn, false));
		push({ at: right }, END, isOutlined);
	};

	const [start, end] = [out[0], out[out.length - 1]];
	for (const mark of out.slice(0, -1)) push(mark, mark.isFold ? FOLD : 0, mark.isOutlined);
	cross(end, back[back.length - 1], to, 1);
	for (let k = back.length - 1; k > 0; k--)
		push(back[k], back[k - 1].isFold ? FOLD : 1, back[k - 1].isOutlined);
	cross(back[0], start, from, -1);
	return loop;
}

function faceShapes(span: Span, rulings: readonly Ruling[], strip: Strip, paint: RibbonPaint): StripShapes {
	const { ribbon, first } = span;
	const { face, from, to } = strip;
	const shade = isHollow(ribbon, face) ? INNER_SHADE : 0;
	const toneOf = ({ normals }: Ruling): number => {
		if (face % 2) return NARROW_TONE;
		const [x, y] = unit(add(normals[0], normals[1]));
		return toneAt(Math.sqrt((x - LIGHT[0]) ** 2 + (y - LIGHT[1]) ** 2) / LIGHT_REACH) - shade;
	};
	const tints = rulings
		.slice(from, to + 1)
		.map((ruling, k) => paint.tint(ribbon, first + from + k, toneOf(ruling), lerp(...ruling.points, 0.5)));
	// Colours are level along the rulings at the cuts, where they must match those of the next span.
	const cuts = [from, to].filter((k) => !rulings[k - 1] || !rulings[k + 1]);
	const level = (cuts.length ? cuts : [(from + to) >> 1])
		.map((k) => flat(sub(...rulings[k].points)))
		.reduce(add);
	return stripShapes(
		faceLoop(span, rulings, strip),
		{
			fill:
				face % 2 ? gradientThrough(tints, NARROW_TOLERANCE) : gradientThrough(tints, WIDE_TOLERANCE, level)
		},
		EDGE_TOLERANCE
	);
}

function capShapes(
	ribbon: PlacedRibbon,
	k: number,
	rulings: readonly Ruling[],
	paint: RibbonPaint
): StripShapes {
	const loop = rulings.map((ruling, side): Vertex => {
		const [x, y] = ruling.points[0];
		return { x, y, side, isOutlined: !isSeen(ruling) };
	});
	const fill = fromChannels(paint.tint(ribbon, k, NARROW_TONE).channels);
	const { area, outline } = stripShapes(loop, { fill }, EDGE_TOLERANCE);
	return { area: { ...area, stroke: { color: fill, width: OVERLAP } }, outline };
}

function meanDepth(rulings: readonly Ruling[]): number {
	let [sum, count] = [0, 0];
	for (const ruling of rulings) {
		for (let edge = 0; edge < 2; edge++) {
			if (facing(ruling, edge) <= 0) continue;
			sum += ruling.points[edge][2];
			count++;
		}
	}
	return sum / count;
}

export function bandShapes(span: Span, paint: RibbonPaint): Path[] {
	const { ribbon, first, last } = span;
	const faces = rulingsOf(span);
	const strips = FACES.flatMap((face) => {
		const rulings = faces[face];
		const own: Strip[] = [];
		rulings.forEach((ruling, k) => {
			if (!isSeen(ruling)) return;
			if (k && isSeen(rulings[k - 1])) own[own.length - 1].to = k;
			else own.push({ face, from: k, to: k });
		});
		return own.map((strip) => ({ ...strip, depth: meanDepth(rulings.slice(strip.from, strip.to + 1)) }));
	});
	strips.sort(
		(a, b) =>
			(b.face % 2) - (a.face % 2) || (ribbon.source.band?.isCoiled ? b.face - a.face : a.depth - b.depth)
	);
	const caps = [first, last].filter((k) => isEnd(ribbon, k) && isCapSeen(ribbon, k));
	const painted = [
		...caps.map((k) =>
			capShapes(
				ribbon,
				k,
				faces.map((rulings) => rulings[k - first]),
				paint
			)
		),
		...strips.map((strip) => faceShapes(span, faces[strip.face], strip, paint))
	];
	return outlined(painted, paint.stroke(ribbon, (first + last) >> 1));
}
