// The helices, arrows and loops of one run of polymer. Lengths are in Å, and places along the run count residues.
import { smoothstep } from '../../math/scalar';
import { cross, perpendicular, scale, unit, norm } from '../../math/vec3';
import type { Backbone } from '../../model/polymers/backbones';
import type { Ribbon } from '../primitives';
import { acrossAt, curveAt, segmentsOf, type Knot, type Segment } from './spline';

/** Half widths and half thicknesses. */
const LOOP_RADIUS = { protein: 0.25, nucleic: 0.7 };
const HELIX = { width: 1.2, radius: 0.2, endWidth: 0.45, taper: 1.1 };
const STRAND = { width: 1.05, radius: 0.24, headWidth: 1.75, headLength: 1.05 };
/** A helix or a strand goes on this far beyond its last residues. */
const OVERHANG = 0.35;

export interface RibbonStyle {
	/** Factor on widths and thicknesses. */
	size: number;
	sectionsPerResidue: number;
	/** The colours and the finish of a ribbon whose sections are at these places. */
	dress(places: readonly number[]): Pick<Ribbon, 'name' | 'colors' | 'atoms' | 'shading' | 'outline'>;
}

export function ribbonsOf(backbone: Backbone, knots: readonly Knot[], style: RibbonStyle): Ribbon[] {
	const { size, sectionsPerResidue, dress } = style;
	const end = knots.length - 1;
	const loopRadius = size * LOOP_RADIUS[backbone.kind];

	function placesOf(from: number, to: number): number[] {
		const count = Math.max(2, Math.round((to - from) * sectionsPerResidue));
		return Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
	}

	function loop(from: number, to: number): Ribbon {
		const places = placesOf(from, to);
		const centers = new Float64Array(3 * places.length);
		places.forEach((place, k) => centers.set(curveAt(knots, place).point, 3 * k));
		return { ...dress(places), centers, radius: loopRadius, isJoined: [from > 0, to < end] };
	}

	function band(
		segment: Segment,
		from: number,
		to: number,
		widthAt: (place: number) => number,
		part?: { isShaft: true } | { neck: number }
	): Ribbon {
		const places = placesOf(from, to);
		const [centers, across, normals] = [0, 1, 2].map(() => new Float64Array(3 * places.length));
		places.forEach((place, k) => {
			const { point, tangent } = curveAt(knots, place);
			const normal = cross(tangent, acrossAt(knots, segment, place));
			const facing = norm(normal) > 1e-6 ? unit(normal) : perpendicular(tangent);
			centers.set(point, 3 * k);
			normals.set(facing, 3 * k);
			across.set(scale(cross(facing, tangent), size * widthAt(place)), 3 * k);
		});
		const isCoiled = segment.kind === 'helix';
		return {
			...dress(places),
			centers,
			radius: size * (isCoiled ? HELIX : STRAND).radius,
			band: { across, normals, isCoiled, ...part },
			isJoined: [from > 0, to < end]
		};
	}

	function helix(segment: Segment, from: number, to: number): Ribbon[] {
		const { width, endWidth, taper } = HELIX;
		const rise = (room: number): number => 2 * smoothstep(0.5 + room / taper / 2) - 1;
		return [
			band(
				segment,
				from,
				to,
				(place) => endWidth + (width - endWidth) * rise(Math.min(place - from, to - place))
			)
		];
	}

	function arrow(segment: Segment, from: number, to: number): Ribbon[] {
		const { width, headWidth, headLength } = STRAND;
		const base = Math.max(to - headLength, (from + to) / 2);
		const tip = to < end ? LOOP_RADIUS.protein : 0.05;
		const head = (place: number): number => tip + ((headWidth - tip) * (to - place)) / (to - base);
		return [
			band(segment, from, base, () => width, { isShaft: true }),
			band(segment, base, to, head, { neck: width / headWidth })
		];
	}

	const ribbons: Ribbon[] = [];
	let reached = 0;
	for (const segment of segmentsOf(backbone)) {
		const [from, to] = [Math.max(0, segment.first - OVERHANG), Math.min(end, segment.last + OVERHANG)];
		if (from > reached) ribbons.push(loop(reached, from));
		ribbons.push(...(segment.kind === 'helix' ? helix : arrow)(segment, from, to));
		reached = to;
	}
	if (reached < end) ribbons.push(loop(reached, end));
	return ribbons;
}
