// What is under a point of the figure. Lengths are in px of its canvas.
import { boxesMeet, type Box } from '../math/box-grid';
import { clamp } from '../math/scalar';
import { addScaled, distance, lerp, pointAt, type Vec3 } from '../math/vec3';
import { backbonesOf, type BackboneResidue } from '../model/polymers/backbones';
import type { LabelRequest } from '../options/label-spec';
import type { Composition } from '../pipeline/composition';
import { project, scaleAt, slabDepths, type Camera, type SlabDepths } from '../render/camera/camera';
import { cutToSlab } from '../render/camera/slab';
import { withClearView } from '../render/ribbons/clear-view';
import { frontAt, radiusToward, type PlacedEllipsoid } from '../render/solids/ellipsoids';
import { placeBall, placeSolids } from '../render/solids/place-solids';
import { boxAround, reachOf } from '../render/solids/solids';
import { layOutLabels } from '../render/text/label-layout';
import type { Point } from '../render/types';
import type { Scene } from '../representations/scene';
import type { Subject } from '../representations/structure/subject';
import { joinedSubject } from './superposed-atoms';

export type { Point, Subject };

/** One atom, or the two of a bond. */
export interface Hit {
	atoms: number[];
}

export interface Spot {
	center: Vec3;
	radius: number;
	/** Its true shape, within `radius`. */
	ellipsoid?: PlacedEllipsoid;
}

export interface LabelSpot {
	request: LabelRequest;
	text: string;
	box: Box;
	center: Point;
	anchor: Point;
	fontSize: number;
}

/** A capsule: a ball, if its ends are one point. */
interface Target extends Hit {
	from: Vec3;
	to: Vec3;
	radius: number;
	ellipsoid?: PlacedEllipsoid;
	/** Added to its depth. */
	lift: number;
}

/** In Å. The corner of a skeletal formula has no size, but can be pointed at. */
const LEAST_RADIUS = 0.2;
/** In Å. Where structures coincide, the main one is drawn, and so is the one that is picked. */
const MEMBER_SINKS = 0.05;
const ON_TOP = 1e7;
/** In Å, of the mark on a residue of a ribbon. */
const RESIDUE_RADIUS = 0.9;

/** How far outside a target's outline a point is, and the depth of the surface that it sees there. */
function probe({ from, to, radius, ellipsoid, lift }: Target, [x, y]: Point): { gap: number; depth: number } {
	if (ellipsoid) {
		const [right, down] = [x - from[0], y - from[1]];
		const gap = Math.hypot(right, down) - radiusToward(ellipsoid, right, down);
		return { gap, depth: from[2] + frontAt(ellipsoid, right, down) + lift };
	}
	const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
	const seen = dx * dx + dy * dy;
	const share = seen > 1e-9 ? clamp(((x - from[0]) * dx + (y - from[1]) * dy) / seen, 0, 1) : Number(dz > 0);
	const away = Math.sqrt((x - from[0] - share * dx) ** 2 + (y - from[1] - share * dy) ** 2);
	const height = Math.sqrt(Math.max(0, radius * radius - away * away));
	return { gap: away - radius, depth: from[2] + share * dz + height + lift };
}

const ballAt = ({ center, radius, ellipsoid }: Spot, atom: number): Target => ({
	from: center,
	to: center,
	radius,
	ellipsoid,
	lift: 0,
	atoms: [atom]
});

/** By the even-odd rule. */
function isInside([x, y]: Vec3, loop: readonly Point[]): boolean {
	let crossings = 0;
	loop.forEach(([ax, ay], k) => {
		const [bx, by] = loop[(k + 1) % loop.length];
		if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) crossings++;
	});
	return crossings % 2 === 1;
}

/** One molecule of the figure: the only one, or a panel. */
export class Pane {
	private targets?: Target[];
	/** What is left of it in its slab. */
	private readonly scene: Scene;
	private readonly slab: SlabDepths;
	private ribbons?: Map<number, Target[]>;
	private polymer?: { residues: BackboneResidue[]; traces: Set<number> };
	/** The atoms of all its structures. Settings name those of `main`, which come first. */
	readonly subject: Subject;

	constructor(
		readonly main: Subject,
		scene: Scene,
		readonly camera: Camera,
		private readonly corner: Point = [0, 0]
	) {
		this.subject = joinedSubject(main, scene);
		[this.scene, this.slab] = [cutToSlab(scene, camera), slabDepths(scene, camera)];
	}

	private place(point: Vec3): Vec3 {
		const [x, y, z] = project(this.camera, point);
		return [x + this.corner[0], y + this.corner[1], z];
	}

	/** Nothing outside is drawn. */
	holds([x, y]: Point | Vec3): boolean {
		const [right, down] = [x - this.corner[0], y - this.corner[1]];
		return right >= 0 && down >= 0 && right <= this.camera.width && down <= this.camera.height;
	}

	private tracePolymer(): NonNullable<Pane['polymer']> {
		const backbones = this.scene.cartoon ? backbonesOf(this.main.molecule) : [];
		const residues = backbones.flatMap((backbone) => backbone.residues);
		return { residues, traces: new Set(residues.map(({ trace }) => trace)) };
	}

	/** Those of the main structure, if it is drawn as a cartoon. */
	get residues(): BackboneResidue[] {
		return (this.polymer ??= this.tracePolymer()).residues;
	}

	/** In a cartoon, a residue is picked as its trace atom. */
	standsForResidue(atom: number): boolean {
		return (this.polymer ??= this.tracePolymer()).traces.has(atom);
	}

	canPick(atom: number): boolean {
		return this.subject.sites[atom] !== undefined || this.standsForResidue(atom);
	}

	/** A band counts as the lines across it, and a tube as the steps along it. */
	private ribbonTargets(): Map<number, Target[]> {
		const targets = new Map<number, Target[]>();
		for (const { centers, band, radius, atoms } of withClearView(this.scene, this.camera).cartoon?.ribbons ??
			[])
			atoms.forEach((atom, k) => {
				const center = pointAt(centers, k);
				const next = pointAt(centers, k + 1 < atoms.length ? k + 1 : k - 1);
				const ends = band
					? [-1, 1].map((side) => addScaled(center, pointAt(band.across, k), 0.85 * side))
					: [center, next];
				const [from, to] = ends.map((point) => this.place(point));
				const reach =
					(band ? Math.max(radius, 0.55 * distance(center, next)) : radius) * scaleAt(this.camera, center);
				const target = { from, to, radius: reach, lift: 0, atoms: [atom] };
				if (!targets.get(atom)?.push(target)) targets.set(atom, [target]);
			});
		return targets;
	}

	private spotOnRibbon(atom: number): Spot | undefined {
		const own = this.scene.cartoon && (this.ribbons ??= this.ribbonTargets()).get(atom);
		if (!own) return undefined;
		const { from, to } = own[own.length >> 1];
		return { center: lerp(from, to, 0.5), radius: RESIDUE_RADIUS * this.camera.scale };
	}

	spotOf(atom: number): Spot | undefined {
		const site = this.subject.sites[atom];
		if (!site) return this.spotOnRibbon(atom);
		const { anchor, atom: shown } = site;
		const center = this.place(shown.position);
		if (center[2] > this.slab.near || center[2] < this.slab.far) return undefined;
		const isBall = anchor?.kind === 'sphere' && !anchor.isJoint;
		const radius = Math.max(anchor?.radius ?? 0, isBall ? 0 : LEAST_RADIUS);
		const outline = isBall ? (anchor.outline?.width ?? 0) / 2 : 0;
		return {
			center,
			radius: radius * scaleAt(this.camera, shown.position) + outline * this.camera.scale,
			ellipsoid: isBall ? placeBall(anchor, this.camera).ellipsoid : undefined
		};
	}

	private findTargets(): Target[] {
		const sunk = (atom: number): number =>
			atom < this.main.sites.length ? 0 : MEMBER_SINKS * this.camera.scale;
		const atoms = this.subject.sites.flatMap((site, atom): Target | [] => {
			const spot = site && this.spotOf(atom);
			const lift = site?.anchor?.kind === 'sphere' && site.anchor.onTop ? ON_TOP : 0;
			return spot ? { ...ballAt(spot, atom), lift: lift - sunk(atom) } : [];
		});
		const bonds = this.scene.primitives.flatMap((primitive): Target | [] => {
			if (primitive.kind !== 'stick' || !primitive.pair) return [];
			// The whole of a dashed or multiple bond counts, with its gaps.
			const [from, to] = primitive.ends.map(({ point }) => this.place(point));
			const scale = scaleAt(this.camera, primitive.ends[0].point);
			const shift = Math.abs(primitive.shift ?? 0) * scale;
			const radius = primitive.radius * scale + shift;
			return { from, to, radius, lift: -shift - sunk(primitive.pair[0]), atoms: [...primitive.pair] };
		});
		const ribbons = [...(this.ribbons ??= this.ribbonTargets())].filter(([atom]) =>
			this.standsForResidue(atom)
		);
		return [...atoms, ...bonds, ...ribbons.flatMap(([, own]) => own)];
	}

	/** The nearest thing to the eye at this point; failing that, the closest within `slack` of it. */
	pick(point: Point, slack = 0): Hit | undefined {
		if (!this.holds(point)) return undefined;
		let best: { target?: Target; gap: number; depth: number } = { gap: slack, depth: -Infinity };
		for (const target of (this.targets ??= this.findTargets())) {
			const found = probe(target, point);
			const gap = Math.max(found.gap, 0);
			if (gap < best.gap || (gap === best.gap && found.depth > best.depth))
				best = { target, gap, depth: found.depth };
		}
		if (!best.target) return undefined;
		const { atoms } = best.target;
		// Where a bond leaves its atom's disc, the atom is what was meant.
		const covering = atoms.flatMap((atom) => {
			const spot = this.spotOf(atom);
			return spot && probe(ballAt(spot, atom), point).gap <= 0 ? { atom, depth: spot.center[2] } : [];
		});
		const [nearest] = covering.sort((a, b) => b.depth - a.depth);
		return { atoms: nearest ? [nearest.atom] : atoms };
	}

	/** The atoms whose centres lie inside a closed line, however far back. */
	within(loop: readonly Point[]): number[] {
		return [...this.subject.sites.keys()].filter((atom) => {
			const center = this.spotOf(atom)?.center;
			return center && this.holds(center) && isInside(center, loop);
		});
	}

	/** The user's own labels, where the drawing puts them. */
	labels(): LabelSpot[] {
		const { scene, camera, corner } = this;
		if (!scene.labels.some(({ request }) => request)) return [];
		const canvas = { left: 0, top: 0, right: camera.width, bottom: camera.height };
		const solids = placeSolids(scene, camera).filter((solid) =>
			boxesMeet(boxAround(solid, reachOf(solid)), canvas)
		);
		return layOutLabels(scene, solids, camera, true).flatMap(
			({ label, line, box, center }): LabelSpot | [] => {
				if (!label.request) return [];
				const [[right, down], [x, y]] = [corner, this.place(label.anchor)];
				return {
					request: label.request,
					text: label.text,
					box: {
						left: box.left + right,
						right: box.right + right,
						top: box.top + down,
						bottom: box.bottom + down
					},
					center: [center[0] + right, center[1] + down],
					anchor: [x, y],
					fontSize: line.size
				};
			}
		);
	}
}

export function panesOf({ scene, camera, page }: Composition): Pane[] {
	return (page?.panels ?? [{ scene, camera, corner: undefined }]).flatMap(({ scene, camera, corner }) =>
		scene.subject ? new Pane(scene.subject, scene, camera, corner) : []
	);
}
