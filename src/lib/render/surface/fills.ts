// A surface is filled with nested regions. Every inner edge lies on paint, so no hairline can show.
import type { Color } from '../../math/color';
import type { Polyline } from '../../math/fit-curves';
import { round } from '../../math/scalar';
import type { SurfacePart } from '../../representations/primitives';
import { shade, type Palette } from '../paint/palette';
import type { Painted, Path } from '../types';
import { Contours } from './contours';
import { pathOf } from './outlines';
import type { Raster, Scalar } from './raster';
import type { Hit } from './seen-part';

const SHADING = { light: 0.15, hue: 0.06, saturation: 0.12 };
const TONES = { usual: 30, most: 72, rough: 12, fewest: 8 };
/** The base colour shows at this much light. */
const NEUTRAL = 0.58;
/** About the median of the light around an outline. */
const RIM_LIGHT = 0.23;
/** Over colour bands, light and shade are layers of white and black that add up to these opacities. */
const SHADING_LAYERS = { shade: { count: 22, total: 0.4 }, light: { count: 10, total: 0.34 } };

/** The opacity of one layer of fog. */
const FOG_LAYER = { full: 0.03, draft: 0.08 };

const toneOf = (light: number): number =>
	light < NEUTRAL ? (1.15 * (light - NEUTRAL)) / NEUTRAL : 1.35 * ((light - NEUTRAL) / (1 - NEUTRAL)) ** 1.25;

/** One path for each level from 1 to `count`, each inside the one before. */
export function nested(
	raster: Raster,
	scalar: Scalar,
	count: number,
	paintOf: (level: number) => Painted,
	isDraft: boolean
): Path[] {
	const contours = new Contours(raster, scalar, 1, count);
	return Array.from({ length: count }, (_, k) =>
		pathOf(contours.loopsAt(k + 1), true, isDraft, paintOf(k + 1))
	).flat();
}

/** Bands nest outwards from a middle one, so that few of them repeat the outline. `bandAt` runs from 0 to their number. */
function bandedFill(
	raster: Raster,
	edge: Polyline[],
	colors: readonly Color[],
	middle: number,
	bandAt: (hit: Hit) => number,
	isDraft: boolean
): Path[] {
	const sides = [1, -1].flatMap((sense) => {
		const distance: Scalar = (_x, _y, hit) => sense * (bandAt(hit) - middle - 0.5) + 0.5;
		return nested(
			raster,
			distance,
			sense > 0 ? colors.length - 1 - middle : middle,
			(level) => ({ fill: colors[middle + sense * level] }),
			isDraft
		);
	});
	return [...pathOf(edge, true, isDraft, { fill: colors[middle] }), ...sides];
}

function litFill(raster: Raster, edge: Polyline[], color: Color, isRough: boolean, isDraft: boolean): Path[] {
	// A small lobe has no room for many tones, and on a large one few would show as bands.
	const across = Math.min(raster.columns, raster.rows);
	const wanted = isRough ? TONES.rough : Math.min(TONES.most, Math.max(TONES.usual, Math.round(across / 4)));
	const count = Math.max(TONES.fewest, Math.min(Math.ceil(0.7 * across), wanted));
	const tones = Array.from({ length: count }, (_, level) =>
		shade(color, toneOf((level + 0.5) / count), SHADING)
	);
	return bandedFill(
		raster,
		edge,
		tones,
		Math.floor(RIM_LIGHT * count),
		({ light }) => light * count,
		isDraft
	);
}

function mappedFill(
	raster: Raster,
	edge: Polyline[],
	colors: readonly Color[],
	isRough: boolean,
	isDraft: boolean
): Path[] {
	const stride = isRough ? 4 : 1;
	const used = colors.filter((_, band) => band % stride === stride >> 1);
	const middle = Math.max(0, Math.min(used.length - 1, Math.floor(raster.mean('bands') / stride)));
	return bandedFill(raster, edge, used, middle, ({ band }) => band / stride, isDraft);
}

function shadingLayers(raster: Raster, isRough: boolean, isDraft: boolean): Path[] {
	return Object.entries(SHADING_LAYERS).flatMap(([kind, { count: fullCount, total }]) => {
		const count = Math.ceil(fullCount / (isRough ? 4 : 1));
		const share = (light: number): number =>
			kind === 'shade' ? (NEUTRAL + 0.1 - light) / (NEUTRAL + 0.1) : (light - 0.76) / 0.2;
		const paint = {
			fill: kind === 'shade' ? '#000000' : '#ffffff',
			fillOpacity: Math.round(1000 * (1 - (1 - total) ** (1 / count))) / 1000
		};
		return nested(
			raster,
			(_x, _y, { light }) => share(light) * count,
			count,
			() => paint,
			isDraft
		);
	});
}

/** Over a deep surface, faint layers of the background add up to the fog at each depth. */
export function fogLayers(raster: Raster, palette: Palette, isDraft: boolean): Path[] {
	const layer = FOG_LAYER[isDraft ? 'draft' : 'full'];
	const thickness = (depth: number): number =>
		Math.log(1 - palette.smoothFogAt(depth)) / Math.log(1 - layer) + 0.5;
	let farthest = Infinity;
	for (const depth of raster.depths) if (depth > -Infinity && depth < farthest) farthest = depth;
	const count = Math.floor(thickness(farthest));
	const paint = { fill: palette.background, fillOpacity: layer };
	return count
		? nested(
				raster,
				(_x, _y, { depth }) => round(thickness(depth), 4),
				count,
				() => paint,
				isDraft
			)
		: [];
}

/** A faint fill, like a draft, needs few tones. */
export function fillsOf(
	raster: Raster,
	edge: Polyline[],
	{ colors, bands }: SurfacePart,
	{ isLit, isFaint, isDraft }: Record<'isLit' | 'isFaint' | 'isDraft', boolean>
): Path[] {
	const isRough = isFaint || isDraft;
	if (bands)
		return [
			...mappedFill(raster, edge, colors, isRough, isDraft),
			...(isLit ? shadingLayers(raster, isRough, isDraft) : [])
		];
	return isLit
		? litFill(raster, edge, colors[0], isRough, isDraft)
		: pathOf(edge, true, isDraft, { fill: colors[0] });
}
