// The atoms and bonds that take and cast shadows, and points on the parts of them that are seen. Lengths are in px.
import { BoxGrid } from '../../math/box-grid';
import { smoothstep } from '../../math/scalar';
import { addScaled, lerp, norm, scale, sub, type Vec3 } from '../../math/vec3';
import type { Sphere, Stick } from '../../representations/primitives';
import { boxAround, type Axis, type Solid } from '../solids/solids';

/** All that is within `radius` of a segment: a sphere, or a whole stick, however it is cut for painting. */
export interface Capsule {
	source: Sphere | Stick;
	from: Vec3;
	/** From `from` to the other end. */
	span: Vec3;
	middle: Vec3;
	/** The radius about `middle` that holds it. */
	reach: number;
	radius: number;
	opacity: number;
	axis?: Axis;
}

/** A point of a capsule's surface, with its normal. */
export interface Sample {
	x: number;
	y: number;
	z: number;
	nx: number;
	ny: number;
	nz: number;
	/** The area of the picture that it stands for. It dwindles to 0 a little way behind other capsules. */
	area: number;
}

/** In px between samples, and the most from a capsule's middle to its edge, and along a stick. */
const SPACING = 5;
const MOST_RINGS = 5;
const MOST_ROWS = 12;
/** In Å. */
const BOND_LENGTH = 1.2;
/** In squared radii of area that is seen. */
const LEAST_COVERING = 0.2;
/** In px². Where less than this is seen of a capsule, one sample stands for it. */
const SLIVER = 25;

/** Dashes, arrows and cell edges are marks on the figure, not things in it. */
export const isShadowed = (source: Solid['source']): source is Sphere | Stick =>
	source.kind === 'sphere' || (source.kind === 'stick' && !source.dashes && !source.head && !source.pierces);

export function capsulesOf(solids: readonly Solid[]): Capsule[] {
	const capsules = new Map<object, Capsule>();
	for (const solid of solids) {
		const { source, to } = solid;
		// An ellipsoid counts as the sphere that covers as much of the picture.
		const outline = solid.kind === 'ball' && solid.ellipsoid;
		const radius = outline ? Math.sqrt(outline.u[0] * outline.v[1]) : solid.radius;
		if (!isShadowed(source) || !(radius > 0)) continue;
		const from = capsules.get(source)?.from ?? solid.from;
		const span = sub(to, from);
		capsules.set(source, {
			source,
			from,
			span,
			middle: lerp(from, to, 0.5),
			reach: radius + norm(span) / 2,
			radius,
			opacity: source.opacity ?? 1,
			axis: solid.kind === 'rod' ? solid.axis : undefined
		});
	}
	return [...capsules.values()];
}

/** How far along a segment, from 0 to 1, its point nearest to an offset from its start lies. */
export function nearestShare(x: number, y: number, z: number, dx: number, dy: number, dz: number): number {
	const along = x * dx + y * dy + z * dz;
	return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy + dz * dz));
}

function onSphere({ from: [x, y, z], radius }: Capsule, rings: number): Sample[] {
	const samples: Sample[] = [];
	for (let ring = 0.5; ring < rings; ring++) {
		// Closer together towards the rim, where the surface turns away fastest.
		const share = ring / rings;
		const [out, width] = [share * (1.35 - 0.35 * share), (1.35 - 0.7 * share) / rings];
		const count = Math.round(5 * ring + 1);
		const area = (2 * Math.PI * out * width * radius * radius) / count;
		const nz = Math.sqrt(1 - out * out);
		for (let k = 0; k < count; k++) {
			const angle = (2 * Math.PI * k) / count + ring;
			const nx = out * Math.cos(angle);
			const ny = out * Math.sin(angle);
			samples.push({ x: x + radius * nx, y: y + radius * ny, z: z + radius * nz, nx, ny, nz, area });
		}
	}
	return samples;
}

function onStick(
	{ from, span, radius }: Capsule,
	{ across, front }: Axis,
	rings: number,
	rows: number
): Sample[] {
	const samples: Sample[] = [];
	const columns = rings + 1;
	const area = (2 * radius * Math.sqrt(span[0] ** 2 + span[1] ** 2)) / (rows * columns);
	for (let column = 0.5; column < columns; column++) {
		const side = (2 * column) / columns - 1;
		const [nx, ny, nz] = addScaled(scale(across, side), front, Math.sqrt(1 - side * side));
		for (let row = 0.5; row < rows; row++) {
			const x = from[0] + (span[0] * row) / rows + radius * nx;
			const y = from[1] + (span[1] * row) / rows + radius * ny;
			const z = from[2] + (span[2] * row) / rows + radius * nz;
			samples.push({ x, y, z, nx, ny, nz, area });
		}
	}
	return samples;
}

/** The samples that are in sight, or within `margin` of it: a sliver between two atoms needs some too. */
function inSight(samples: Sample[], covers: Iterable<Capsule>, own: Capsule, margin: number): Sample[] {
	for (const cover of covers) {
		const { from, span, radius } = cover;
		if (cover === own || cover.middle[2] + cover.reach < own.middle[2] - own.reach) continue;
		let kept = 0;
		for (let k = 0; k < samples.length; k++) {
			const sample = samples[k];
			const x = sample.x - from[0];
			const y = sample.y - from[1];
			const share = cover.axis ? nearestShare(x, y, 0, span[0], span[1], 0) : 0;
			const dx = x - share * span[0];
			const dy = y - share * span[1];
			const aside = dx * dx + dy * dy;
			if (aside < radius * radius) {
				const ahead = Math.max(0, sample.z - from[2] - share * span[2]);
				const inward = radius - Math.sqrt(aside + ahead * ahead);
				sample.area *= 1 - smoothstep(inward / margin);
			}
			if (sample.area > 0) samples[kept++] = sample;
		}
		samples.length = kept;
		if (!kept) break;
	}
	return samples;
}

/** The samples of each capsule that can be seen. Their pattern depends on no view, so shadows do not flicker. */
export function seenSamples(capsules: readonly Capsule[], pxPerAngstrom: number): Map<Capsule, Sample[]> {
	const covers = new BoxGrid<Capsule>(
		(2 * capsules.reduce((sum, { reach }) => sum + reach, 0)) / capsules.length
	);
	const seen = new Map<Capsule, Sample[]>();
	const frontOf = ({ middle, reach }: Capsule): number => middle[2] + reach;
	for (const capsule of [...capsules].sort((a, b) => frontOf(b) - frontOf(a))) {
		const { source, from, span, radius, axis } = capsule;
		const rings = Math.min(MOST_RINGS, Math.ceil((source.radius * pxPerAngstrom) / SPACING));
		const rows = Math.min(MOST_ROWS, Math.ceil((BOND_LENGTH * pxPerAngstrom) / SPACING));
		const all = axis ? onStick(capsule, axis, rings, rows) : onSphere(capsule, rings);
		const box = boxAround({ from, to: addScaled(from, span, 1) }, radius);
		const ignoresDepth = source.kind === 'sphere' && (source.onTop || source.isWhole);
		const samples = inSight(all, ignoresDepth ? [] : covers.near(box), capsule, (1.2 * radius) / rings);
		if (!samples.length) continue;
		const shown = samples.reduce((sum, { area }) => sum + area, 0);
		const largest = samples.reduce((a, b) => (b.area > a.area ? b : a));
		seen.set(capsule, shown < SLIVER ? [largest] : samples);
		// One that is nearly hidden hides little more, and in a large figure most are such.
		if (capsule.opacity === 1 && shown > LEAST_COVERING * radius * radius) covers.insert(box, capsule);
	}
	return seen;
}
