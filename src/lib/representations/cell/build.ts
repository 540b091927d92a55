import { cellHeights } from '../../math/close-pairs';
import { apply, IDENTITY, transpose, type Mat3 } from '../../math/mat3';
import { rangeOf } from '../../math/scalar';
import { add, addScaled, norm, pointAt, unit, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { AXES, perAxis, ZERO, type Lattice } from '../crystal/lattice';
import type { Packing } from '../crystal/packing';
import { plainLabel } from '../labels';
import type { Label, Stick, Triad } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import { legibleOn } from '../style';
import type { CELL_OPTIONS } from './options';

type Settings = SettingsWith<typeof CELL_OPTIONS>;

/** In Å: how much of its vacuum a slab's box keeps on each side. */
const HEADROOM = 2;
/** In shares of the crystal's size, so that they look the same in every figure. */
const SHARE = { line: 0.0019, dash: 0.016, gap: 0.011, arrow: 0.105, letter: 0.04 };

/** Corner k is at the far end of each axis whose bit is set in k. */
function cornersOf(lattice: Lattice, origin: Vec3, isWhole: readonly boolean[]): Vec3[] {
	const { cell, filled, homes, isPeriodic } = lattice;
	const heights = cellHeights(cell);
	const ranges = filled.map((range, axis) => {
		if (range && !isWhole[axis])
			return [range[0] - HEADROOM / heights[axis], range[1] + HEADROOM / heights[axis]];
		if (!isPeriodic[axis] || isPeriodic.filter(Boolean).length > 1) return [0, 1];
		// A chain's atoms stay where the file has them, so its box comes to them.
		const [low, high] = rangeOf(homes.map((home) => home[axis]));
		return [(low + high - 1) / 2, (low + high + 1) / 2];
	});
	return Array.from({ length: 8 }, (_, k) =>
		add(
			origin,
			toCartesian(
				cell,
				perAxis((axis) => ranges[axis][(k >> axis) & 1])
			)
		)
	);
}

function edgesOf(corners: Vec3[], size: number, { cellColor: color, cellWidth }: Settings): Stick[] {
	const radius = (SHARE.line * size * cellWidth) / 2;
	return corners.flatMap((point, k) =>
		AXES.filter((axis) => !((k >> axis) & 1)).map((axis): Stick => ({
			kind: 'stick',
			name: `cell-${'abc'[axis]}`,
			ends: [
				{ point, color },
				{ point: corners[k | (1 << axis)], color }
			],
			radius,
			dashes: { dash: SHARE.dash * size + 2 * radius, gap: SHARE.gap * size, isExact: false },
			pierces: true
		}))
	);
}

function boundsOf(points: readonly Vec3[]): { low: Vec3; high: Vec3 } {
	return {
		low: perAxis((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity)),
		high: perAxis((axis) => points.reduce((most, point) => Math.max(most, point[axis]), -Infinity))
	};
}

/** The arrows stand clear of the crystal at its lower left, since at the origin atoms would bury them. */
function triadBase(seen: readonly Vec3[], arrows: readonly Vec3[], view: Mat3, margin: number): Vec3 {
	const { low, high } = boundsOf(seen);
	const own = boundsOf([ZERO, ...arrows.map((arrow) => apply(view, arrow))]);
	const y = low[1] - own.low[1];
	const beside = seen.filter((point) => point[1] < y + own.high[1] + 2 * margin);
	const x = boundsOf(beside).low[0] - own.high[0] - margin;
	return apply(transpose(view), [x, y, 0.2 * low[2] + 0.8 * high[2]]);
}

function cellFrame(
	{ lattice, molecule }: Packing,
	sites: Sites,
	settings: Settings
): { sticks: Stick[]; labels: Label[]; triad?: Triad } {
	if (!lattice) return { sticks: [], labels: [] };
	const { cellOrigin = ZERO, latticeView: view = IDENTITY } = molecule;
	const isStated = AXES.map((axis) => norm(molecule.cell?.[axis] ?? ZERO) > 0);
	const isWhole = isStated.map((stated) => stated && settings.cell === 'shown');
	const corners = settings.cell === 'hidden' ? [] : cornersOf(lattice, cellOrigin, isWhole);
	// By the atoms at rest, so that the axes hold still in an animation.
	const atoms = sites.flatMap((site) => (site ? [pointAt(molecule.positions, site.atom.index)] : []));
	const seen = [...corners, ...atoms].map((point) => apply(view, point));
	if (!seen.length) return { sticks: [], labels: [] };
	const { low, high } = boundsOf(seen);
	const size = Math.max(high[0] - low[0], high[1] - low[1], 4) + 1;
	const [sticks, labels]: [Stick[], Label[]] = [edgesOf(corners, size, settings), []];
	if (!settings.axes) return { sticks, labels };

	const axes = AXES.filter((axis) => isStated[axis]);
	const spans = axes.map((axis) => addScaled(ZERO, unit(lattice.cell[axis]), SHARE.arrow * size));
	const fattest = sites.reduce((most, site) => Math.max(most, site?.anchor?.radius ?? 0), 0.5);
	const base = triadBase(seen, spans, view, fattest + 1.4 * SHARE.letter * size);
	const radius = 0.8 * SHARE.line * size * settings.axisWidthScale;
	axes.forEach((axis, k) => {
		const span = spans[k];
		const color = settings.axisColors[axis % settings.axisColors.length];
		const [letter, tip] = ['abc'[axis], add(base, span)];
		const arrow: Stick = {
			kind: 'stick',
			name: `axis-${letter}`,
			ends: [
				{ point: base, color },
				{ point: tip, color }
			],
			radius,
			head: { length: 0.32 * SHARE.arrow * size, radius: radius + 0.008 * size },
			shading: { light: 0.11, hue: 0.05, saturation: 0.08 }
		};
		sticks.push(arrow);
		labels.push({
			...plainLabel(arrow.name, letter, tip, settings),
			size: SHARE.letter * size,
			color: legibleOn(settings.background, color),
			face: 'boldItalic',
			away: span
		});
	});
	const reach = (SHARE.arrow + 1.6 * SHARE.letter) * size;
	return {
		sticks,
		labels,
		triad: { base, reach, names: [...sticks.slice(-axes.length), ...labels].map(({ name }) => name) }
	};
}

export function build(settings: Settings, { packing, sites }: DrawnStructure): SceneItems {
	const { sticks, labels, triad } = cellFrame(packing, sites, settings);
	return { primitives: sticks, labels, triad };
}
