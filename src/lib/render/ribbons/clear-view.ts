// Behind a close-up the cartoon is only a backdrop: for each view, what would hide the subject is left out.
import { lerp, pointAt, scale, type Vec3 } from '../../math/vec3';
import type { Ribbon } from '../../representations/primitives';
import type { CloseUp, Scene } from '../../representations/scene';
import { partOfRibbon } from '../camera/slab';
import { toPicture, type View } from '../camera/view';

/** In Å: how far a ribbon keeps from a point in the picture, unless it is less than `lead` in front of it. */
const CLEARANCE = { main: { room: 2.2, lead: -1 }, others: { room: 0.9, lead: 2.2 } };
/** In Å, before and behind the main part. What the others hang on may be nearer. */
const DEPTH = { front: 6, back: 14, others: 2.5 };
/** In sections, of which a residue has eight. A shorter piece would be a crumb. */
const SHORTEST_PIECE = 14;
/** In sections. A helix narrows towards a cut. */
const TAPER = 4;

function visibilityTest({ main, others, lines }: CloseUp, view: View): (point: Vec3) => boolean {
	const seen = (points: readonly Vec3[]): Vec3[] => points.map((point) => toPicture(view, point));
	const groups = [
		{ points: seen([...main, ...lines]), ...CLEARANCE.main },
		{ points: seen(others), ...CLEARANCE.others }
	];
	const depths = seen(main).map(([, , z]) => z);
	const nearest = Math.max(
		Math.max(...depths) + DEPTH.front,
		...seen(others).map(([, , z]) => z + DEPTH.others)
	);
	const farthest = Math.min(...depths) - DEPTH.back;
	return (point) => {
		const [x, y, z] = toPicture(view, point);
		if (z > nearest || z < farthest) return false;
		return !groups.some(({ points, room, lead }) =>
			points.some((own) => z > own[2] + lead && (x - own[0]) ** 2 + (y - own[1]) ** 2 < room * room)
		);
	};
}

/** The runs of true, each from its first index up to its end. */
function runsOf(flags: readonly boolean[]): [first: number, end: number][] {
	const runs: [number, number][] = [];
	flags.forEach((flag, k) => {
		if (flag && flags[k - 1]) runs[runs.length - 1][1]++;
		else if (flag) runs.push([k, k + 1]);
	});
	return runs;
}

function partOf(ribbon: Ribbon, first: number, end: number, isJoined: Ribbon['isJoined']): Ribbon {
	const count = end - first;
	const part = partOfRibbon(
		ribbon,
		Array.from({ length: count }, (_, k) => first + k)
	);
	const { band, radius } = part;
	if (!band) return { ...part, isJoined };
	const across = band.across.slice();
	for (let k = 0; band.isCoiled && k < count; k++) {
		const room =
			Math.min(first ? k : TAPER, end < ribbon.colors.length ? count - 1 - k : TAPER, TAPER) / TAPER;
		const whole = pointAt(across, k);
		across.set(lerp(scale(whole, 2 * radius), whole, room * (2 - room)), 3 * k);
	}
	const arrow = { isShaft: band.isShaft && isJoined[1], neck: isJoined[0] ? band.neck : undefined };
	return { ...part, band: { ...band, ...arrow, across }, isJoined };
}

/** `chain` is ribbons that go on from one another. */
function shownParts(chain: readonly Ribbon[], isShown: (point: Vec3) => boolean): Ribbon[] {
	const flags = chain.flatMap(({ centers, colors }) => colors.map((_, k) => isShown(pointAt(centers, k))));
	return runsOf(flags).flatMap(([from, to]) => {
		if (to - from < Math.min(SHORTEST_PIECE, flags.length)) return [];
		let start = 0;
		const parts = chain.flatMap((ribbon) => {
			const [first, end] = [Math.max(0, from - start), Math.min(ribbon.colors.length, to - start)];
			start += ribbon.colors.length;
			return end - first >= Math.min(3, ribbon.colors.length) ? { ribbon, first, end } : [];
		});
		return parts.map(({ ribbon, first, end }, k) =>
			partOf(ribbon, first, end, [k > 0, k < parts.length - 1])
		);
	});
}

export function withClearView(scene: Scene, view: View): Scene {
	const { cartoon, closeUp } = scene;
	if (!cartoon || !closeUp) return scene;
	const chains: Ribbon[][] = [];
	for (const ribbon of cartoon.ribbons) {
		if (ribbon.isJoined[0] && chains.length) chains[chains.length - 1].push(ribbon);
		else chains.push([ribbon]);
	}
	const isShown = visibilityTest(closeUp, view);
	const ribbons = chains.flatMap((chain) => shownParts(chain, isShown));
	return { ...scene, cartoon: ribbons.length ? { ...cartoon, ribbons } : undefined };
}
