import { mix } from '../../math/color';
import { hullFaces } from '../../math/hull-faces';
import type { Mat3 } from '../../math/mat3';
import { rangeOf } from '../../math/scalar';
import { add, distance, dot, lerp, norm, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { splitQuoted } from '../../options/words';
import { BOX_EDGES, boxCorners } from '../cell/box';
import { AXES, perAxis, ZERO } from '../crystal/lattice';
import type { Facet, Stick } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { DrawnStructure } from '../structure/draw-structure';
import { parsePlane, type PLANE_OPTIONS } from './options';

type Settings = SettingsWith<typeof PLANE_OPTIONS>;

const COLORS = ['#d6569b', '#e0a526', '#2aa5a0', '#7a62d1'];
/** In shares of the box's diagonal. */
const RIM_RADIUS = 0.0018;
/** In Å: how far a plane reaches beyond the polyhedra. */
const OVERHANG = 1;
const TOUCHING = 1e-9;

/**
 * The textbook's plane meets the axes at 1/h, 1/k and 1/l, from the corner at which these are all inside the cell. With
 * high indices that is a sliver, and the plane nearest the cell's centre is taken.
 */
function usualLevel(indices: Vec3): number {
	if (indices.some((index) => Math.abs(index) > 3)) return Math.round(dot(indices, [0.5, 0.5, 0.5]));
	return indices.reduce((level, index) => level + Math.min(index, 0), 1);
}

/** The box, made wider along the axes that the plane is parallel to, so that polyhedra do not bury it. */
function widened(corners: readonly Vec3[], indices: Vec3, tips: readonly Vec3[], cell: Mat3): Vec3[] {
	const ranges = AXES.map((axis) => {
		const [low, high] = rangeOf(tips.map((tip) => tip[axis]));
		const margin = OVERHANG / norm(cell[axis]);
		const [first, last] = [corners[0][axis], corners[7][axis]];
		const sticksOut = !indices[axis] && Math.max(first - low, high - last) > margin / 2;
		return sticksOut ? [Math.min(first, low - margin), Math.max(last, high + margin)] : [first, last];
	});
	return corners.map((_, k) => perAxis((axis) => ranges[axis][(k >> axis) & 1]));
}

/** Where hx + ky + lz = `level` meets the edges of a box, in no order. */
function crossings(corners: readonly Vec3[], indices: Vec3, level: number): Vec3[] {
	const heights = corners.map((corner) => dot(corner, indices) - level);
	const cuts = BOX_EDGES.flatMap(({ from, to }) =>
		Math.min(heights[from], heights[to]) < -TOUCHING && Math.max(heights[from], heights[to]) > TOUCHING
			? [lerp(corners[from], corners[to], heights[from] / (heights[from] - heights[to]))]
			: []
	);
	return [...corners.filter((_, k) => Math.abs(heights[k]) <= TOUCHING), ...cuts];
}

export function build(settings: Settings, { packing, selection }: DrawnStructure): SceneItems {
	const { lattice, molecule } = packing;
	if (!lattice) {
		selection.warn(
			'plane',
			molecule.cell ? 'it needs the cell; add --cell.' : 'this structure has no unit cell.'
		);
		return {};
	}
	const repeats = perAxis((axis) => (lattice.isPeriodic[axis] ? settings.supercell[axis] : 1));
	const corners = boxCorners(lattice, molecule, settings, repeats);
	const place = (point: Vec3): Vec3 => add(molecule.cellOrigin ?? ZERO, toCartesian(lattice.cell, point));
	const tips = [...new Set(packing.polyhedra.flatMap((polyhedron) => polyhedron.corners))].map((index) =>
		add(lattice.homes[packing.copies[index].atom], packing.copies[index].shift)
	);
	const radius = RIM_RADIUS * distance(place(corners[0]), place(corners[7]));
	const [facets, primitives]: [Facet[], Stick[]] = [[], []];
	settings.plane.forEach((line, turn) => {
		const { indices, color = COLORS[turn % COLORS.length] } = parsePlane(splitQuoted(line));
		const level = settings.planeLevel ?? usualLevel(indices);
		const found = crossings(widened(corners, indices, tips, lattice.cell), indices, level).map(place);
		const points = hullFaces(found)[0]?.map((k) => found[k]);
		if (!points)
			return selection.warn(
				'plane',
				`(${indices.join(' ')}) misses the cell at level ${level}; set --plane-level.`
			);
		const name = `plane-${indices.join('_')}`;
		facets.push({ name, points, color, opacity: settings.planeOpacity });
		points.forEach((point, k) => {
			const [from, to] = [point, points[(k + 1) % points.length]].map((end) => ({
				point: end,
				color: mix(color, '#000000', 0.3)
			}));
			primitives.push({ kind: 'stick', name: `rim-${name}`, ends: [from, to], radius, pierces: true });
		});
	});
	return { facets, primitives };
}
