// How much light one capsule keeps from the samples of another, in closed form. Lengths are in px.
import { BoxGrid } from '../../math/box-grid';
import { apply, type Mat3 } from '../../math/mat3';
import { NeighborGrid } from '../../math/neighbor-grid';
import { smoothstep } from '../../math/scalar';
import { add, cross, perpendicular, type Vec3 } from '../../math/vec3';
import { LIGHT } from '../light';
import { boxAround } from '../solids/solids';
import { nearestShare, type Capsule, type Sample } from './capsules';

/** Two axes across the light, and the way to it. */
export const LIGHT_FRAME: Mat3 = [perpendicular(LIGHT), cross(LIGHT, perpendicular(LIGHT)), LIGHT];

/** In Å. Occlusion and shadows fade out towards these distances, which keeps the cost linear. The first grows with the capsules' mean radius. */
const OCCLUSION_RANGE = { least: 4, growth: 2.5 };
const SHADOW_RANGE = 24;
const SLABS_IN_RANGE = 4;
/** Half the width of a shadow's soft edge: this share of its caster's radius, and this much for each px of its way. */
const PENUMBRA = { least: 0.08, growth: 0.04 };

/** A capsule in the light's frame. */
export interface Caster {
	capsule: Capsule;
	from: Vec3;
	span: Vec3;
}

export interface CastShadow {
	caster: Caster;
	/** For each sample, from 0 in the light to 1 in full shadow. */
	cover: Float64Array;
	/** Half the width of its soft edge. */
	penumbra: number;
}

const penumbraAt = (radius: number, way: number): number => PENUMBRA.least * radius + PENUMBRA.growth * way;

/** A capsule near another: the way to it, as long as it looks large, and how much it matters. */
interface Neighbour {
	other: Capsule;
	dx: number;
	dy: number;
	dz: number;
	rank: number;
}

function meanOf(samples: readonly Sample[]): Omit<Sample, 'area'> {
	let [x, y, z, nx, ny, nz, total] = [0, 0, 0, 0, 0, 0, 0];
	for (let k = 0; k < samples.length; k++) {
		const sample = samples[k];
		const { area } = sample;
		x += area * sample.x;
		y += area * sample.y;
		z += area * sample.z;
		nx += area * sample.nx;
		ny += area * sample.ny;
		nz += area * sample.nz;
		total += area;
	}
	return { x: x / total, y: y / total, z: z / total, nx: nx / total, ny: ny / total, nz: nz / total };
}

/** A sphere's form factor is cos θ (r/d)², eased where it sinks below the horizon. */
const facingAt = (cosine: number, sine: number): number =>
	cosine >= sine ? cosine : cosine <= -sine ? 0 : ((cosine + sine) * (cosine + sine)) / (4 * sine);

/** The (r/d)² of a capsule, which fades towards the range. A stick is a sphere drawn out. */
const apparentSize = ({ radius, reach, opacity }: Capsule, way: number, range: number): number =>
	opacity *
	smoothstep(2 - (2 * way) / range) *
	Math.min(1, radius / way) *
	Math.min(1, (0.2 * radius + 0.8 * reach) / way);

/** For each sample, the share of its sky that the capsule fills. */
function skyCover(capsule: Capsule, samples: readonly Sample[], range: number): Float64Array {
	const { from, span, radius } = capsule;
	const cover = new Float64Array(samples.length);
	for (let k = 0; k < samples.length; k++) {
		const sample = samples[k];
		let x = sample.x - from[0];
		let y = sample.y - from[1];
		let z = sample.z - from[2];
		const share = nearestShare(x, y, z, span[0], span[1], span[2]);
		x -= share * span[0];
		y -= share * span[1];
		z -= share * span[2];
		const way = Math.sqrt(x * x + y * y + z * z) + 1e-9;
		const cosine = -(x * sample.nx + y * sample.ny + z * sample.nz) / way;
		cover[k] = facingAt(cosine, Math.min(1, radius / way)) * apparentSize(capsule, way, range);
	}
	return cover;
}

/** The cover of capsules that are summed, in each octant, into one vector. */
function farCover(octants: Float64Array, samples: readonly Sample[]): Float64Array {
	const cover = new Float64Array(samples.length);
	for (let k = 0; k < samples.length; k++) {
		const { nx, ny, nz } = samples[k];
		for (let at = 0; at < octants.length; at += 3)
			cover[k] += Math.max(0, nx * octants[at] + ny * octants[at + 1] + nz * octants[at + 2]);
	}
	return cover;
}

/** `points` are the samples in the light's frame, packed. */
function shadowOf(caster: Caster, points: Float64Array, range: number): CastShadow | undefined {
	const { from, span, capsule } = caster;
	const { radius, opacity } = capsule;
	let cover: Float64Array | undefined;
	let total = 0;
	let ways = 0;
	for (let k = 0; 3 * k < points.length; k++) {
		let x = points[3 * k] - from[0];
		let y = points[3 * k + 1] - from[1];
		const share = nearestShare(x, y, 0, span[0], span[1], 0);
		x -= share * span[0];
		y -= share * span[1];
		const way = from[2] + share * span[2] - points[3 * k + 2];
		const penumbra = penumbraAt(radius, way);
		const aside = Math.sqrt(x * x + y * y);
		if (way <= 0 || aside >= radius + penumbra) continue;
		const fade = smoothstep((2 * way) / radius) * smoothstep(2 - (2 * way) / range);
		// What is thinner than its penumbra hides only part of the light.
		const strength = opacity * fade * Math.min(1, radius / penumbra);
		cover ??= new Float64Array(points.length / 3);
		cover[k] = strength * smoothstep(0.5 + (radius - aside) / (2 * penumbra));
		total += cover[k];
		ways += cover[k] * way;
	}
	return cover && total ? { caster, cover, penumbra: penumbraAt(radius, ways / total) } : undefined;
}

/** Finds what stands between a capsule and the sky, or the light. */
export class Blockers {
	private readonly around: NeighborGrid;
	/** By slabs across the light, so that what lies beyond a capsule is never looked at. */
	private readonly fromLight = new Map<number, BoxGrid<Caster>>();
	private readonly occlusionRange: number;
	private readonly shadowRange: number;

	constructor(
		private readonly capsules: readonly Capsule[],
		pxPerAngstrom: number
	) {
		const thickness = capsules.reduce((sum, { source }) => sum + source.radius, 0) / capsules.length;
		this.occlusionRange =
			(OCCLUSION_RANGE.least + OCCLUSION_RANGE.growth * Math.min(thickness, 2)) * pxPerAngstrom;
		this.shadowRange = SHADOW_RANGE * pxPerAngstrom;
		const middles = new Float64Array(3 * capsules.length);
		capsules.forEach(({ middle }, k) => middles.set(middle, 3 * k));
		this.around = new NeighborGrid(middles, this.occlusionRange / 1.5);
		for (const capsule of capsules) {
			const from = apply(LIGHT_FRAME, capsule.from);
			const span = apply(LIGHT_FRAME, capsule.span);
			const reach = capsule.radius + penumbraAt(capsule.radius, this.shadowRange / 2);
			const slab = this.slabAt(from[2] + Math.max(0, span[2]));
			const grid = this.fromLight.get(slab) ?? new BoxGrid(6 * pxPerAngstrom);
			this.fromLight.set(slab, grid);
			grid.insert(boxAround({ from, to: add(from, span) }, reach), { capsule, from, span });
		}
	}

	private slabAt(height: number): number {
		return Math.floor((SLABS_IN_RANGE * height) / this.shadowRange);
	}

	/** The covers of the `count` capsules that fill most of the sky, and that of all the others together. */
	occlusion(
		capsule: Capsule,
		samples: readonly Sample[],
		count: number
	): { near: Float64Array[]; far: Float64Array } {
		const { occlusionRange: range } = this;
		const { x, y, z, nx, ny, nz } = meanOf(samples);
		const octants = new Float64Array(24);
		const near: Neighbour[] = [];
		const addFar = (dx: number, dy: number, dz: number): void => {
			const at = (dx > 0 ? 3 : 0) + (dy > 0 ? 6 : 0) + (dz > 0 ? 12 : 0);
			octants[at] += dx;
			octants[at + 1] += dy;
			octants[at + 2] += dz;
		};
		this.around.forEachWithin(x, y, z, range, (index, distance) => {
			const other = this.capsules[index];
			if (other === capsule) return;
			const way = distance + 1e-9;
			const size = apparentSize(other, way, range);
			const dx = ((other.middle[0] - x) * size) / way;
			const dy = ((other.middle[1] - y) * size) / way;
			const dz = ((other.middle[2] - z) * size) / way;
			// Most of a capsule is seen aslant, so what is below its middle's horizon counts too.
			const rank = dx * nx + dy * ny + dz * nz + size;
			let place = near.length;
			while (place && near[place - 1].rank < rank) place--;
			if (place === count) return addFar(dx, dy, dz);
			near.splice(place, 0, { other, dx, dy, dz, rank });
			const displaced = near.length > count && near.pop();
			if (displaced) addFar(displaced.dx, displaced.dy, displaced.dz);
		});
		return {
			near: near.map(({ other }) => skyCover(other, samples, range)),
			far: farCover(octants, samples)
		};
	}

	shadows(capsule: Capsule, samples: readonly Sample[]): CastShadow[] {
		const points = new Float64Array(3 * samples.length);
		const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
		let lowest = Infinity;
		for (let k = 0; k < samples.length; k++) {
			const { x, y, z } = samples[k];
			for (let axis = 0; axis < 3; axis++) {
				const row = LIGHT_FRAME[axis];
				points[3 * k + axis] = row[0] * x + row[1] * y + row[2] * z;
			}
			box.left = Math.min(box.left, points[3 * k]);
			box.right = Math.max(box.right, points[3 * k]);
			box.top = Math.min(box.top, points[3 * k + 1]);
			box.bottom = Math.max(box.bottom, points[3 * k + 1]);
			lowest = Math.min(lowest, points[3 * k + 2]);
		}
		const shadows: CastShadow[] = [];
		const longestWay = this.shadowRange + 2 * capsule.reach;
		for (let slab = this.slabAt(lowest); slab <= this.slabAt(lowest + longestWay); slab++) {
			for (const caster of this.fromLight.get(slab)?.near(box) ?? []) {
				const way = caster.from[2] + Math.max(0, caster.span[2]) - lowest;
				if (caster.capsule === capsule || way <= 0 || way > longestWay) continue;
				const shadow = shadowOf(caster, points, this.shadowRange);
				if (shadow) shadows.push(shadow);
			}
		}
		return shadows;
	}
}
