import { apply, IDENTITY, transpose, type Mat3 } from '../../math/mat3';
import { add, addScaled, lerp, norm, pointAt, unit, type Vec3 } from '../../math/vec3';
import { toCartesian } from '../../model/cell';
import { AXES, perAxis, ZERO } from '../crystal/lattice';
import type { Packing } from '../crystal/packing';
import { plainLabel } from '../labels';
import type { Label, Stick, StickEnd, Triad } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { DrawnStructure } from '../structure/draw-structure';
import type { Sites } from '../structure/skeleton';
import { legibleOn } from '../style';
import { BOX_EDGES, boxCorners } from './box';
import type { CELL_OPTIONS } from './options';

type Settings = SettingsWith<typeof CELL_OPTIONS>;

const EDGE_PIECES = 6;
/** In shares of the crystal's size, so that they look the same in every figure. */
const SHARE = { line: 0.0019, dash: 0.016, gap: 0.011, arrow: 0.105, letter: 0.04 };

/** A solid edge comes in pieces, so that each takes the fog of its own depth. */
function edgesOf(
	corners: Vec3[],
	size: number,
	{ cellColor: color, cellWidth, cellDashes }: Settings
): Stick[] {
	const radius = (SHARE.line * size * cellWidth) / 2;
	const dashes = { dash: SHARE.dash * size + 2 * radius, gap: SHARE.gap * size, isExact: false };
	const count = cellDashes ? 1 : EDGE_PIECES;
	return (corners.length ? BOX_EDGES : []).flatMap(({ from, to, axis }) => {
		const endAt = (step: number): StickEnd => ({
			point: step < count ? lerp(corners[from], corners[to], step / count) : corners[to],
			color
		});
		return Array.from({ length: count }, (_, piece): Stick => ({
			kind: 'stick',
			name: `cell-${'abc'[axis]}`,
			ends: [endAt(piece), endAt(piece + 1)],
			radius,
			dashes: cellDashes ? dashes : undefined,
			pierces: true
		}));
	});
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
	const box = settings.cell === 'hidden' ? [] : boxCorners(lattice, molecule, settings);
	const corners = box.map((corner) => add(cellOrigin, toCartesian(lattice.cell, corner)));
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
