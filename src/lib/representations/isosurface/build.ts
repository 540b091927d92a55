import { mix, toOklab, type Color } from '../../math/color';
import type { Lobe, Surface } from '../../model/surface';
import { colorScale, type ColorScale } from '../color-map';
import type { ColorBar, Isosurface, SurfacePart } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import type { Selection } from '../selection';
import type { DrawnStructure } from '../structure/draw-structure';
import { outlineOf } from '../style';
import { hydrogensInLobes } from './lobe-hydrogens';
import type { SURFACE_OPTIONS } from './options';

type Settings = SettingsWith<typeof SURFACE_OPTIONS>;

const OPACITY = { orbital: 0.8, spin: 0.8, density: 0.45, esp: 0.76, nci: 0.9 };
/** In atomic units: a hydrogen bond is fully blue. */
const NCI_REACH = 0.03;
const NCI_GREEN = '#228b22';
/** Even steps in colour, so that none can be seen. */
const BANDS = { esp: 72, nci: 32 };

function extremes(lobes: readonly Lobe[]): number[] {
	let [min, max] = [Infinity, -Infinity];
	for (const { values = [] } of lobes) {
		for (const value of values) [min, max] = [Math.min(min, value), Math.max(max, value)];
	}
	return [min, max];
}

/** The range comes from the whole surface, so it is the same in every view. */
function scaleOf({ kind, lobes }: Surface, settings: Settings, selection: Selection): ColorScale | undefined {
	if (!lobes[0]?.values) return undefined;
	if (kind === 'nci') {
		const isMapped = settings.nciMode === 'avg' || settings.nciMode === 'pixel';
		return isMapped
			? colorScale(
					[-NCI_REACH, NCI_REACH],
					{ palette: 'nci', title: 'sign(λ_{2})ρ (a.u.)', isCentered: true },
					settings,
					selection
				)
			: undefined;
	}
	const [min, max] = extremes(lobes);
	if (min * max > 0 && !settings.cmapRange) {
		selection.warn(
			'esp',
			`the potential has one sign all over, as on an ion; for more contrast, set the range to ${min.toPrecision(2)},${max.toPrecision(2)}.`
		);
	}
	return colorScale(
		[min, max],
		{ palette: 'rainbow', title: 'ESP (a.u.)', isCentered: true },
		settings,
		selection
	);
}

function plainColor({ kind }: Surface, lobe: Lobe, settings: Settings): Color {
	if (kind === 'orbital' || kind === 'spin') return settings.moColors[Number(lobe.isNegative)];
	if (kind !== 'nci') return settings.densColor;
	if (settings.nciMode.startsWith('#')) return settings.nciMode;
	return settings.nciColor === 'auto' ? NCI_GREEN : settings.nciColor;
}

function isosurfaceOf(settings: Settings, selection: Selection): { surface?: Isosurface; bar?: ColorBar } {
	const { surface } = selection.molecule;
	if (!surface) return {};
	const scale = scaleOf(surface, settings, selection);
	const bandCount = surface.kind === 'nci' ? BANDS.nci : BANDS.esp;
	const parts = surface.lobes.map((lobe, index): SurfacePart => {
		const { mesh, coarse, isOpen, values } = lobe;
		const part = { name: `${surface.kind}${index + 1}`, mesh, coarse, isOpen };
		if (!scale || !values) return { ...part, colors: [plainColor(surface, lobe, settings)] };
		if (surface.kind === 'nci' && settings.nciMode === 'avg')
			return { ...part, colors: [scale.colorOf(values.reduce((a, b) => a + b) / values.length)] };
		const colors = Array.from({ length: bandCount }, (_, band) => scale.colorAt((band + 0.5) / bandCount));
		return { ...part, colors, bands: values.map((value) => scale.shareOf(value) * bandCount) };
	});
	const isDark = toOklab(settings.background)[0] < 0.5;
	return {
		surface: {
			parts: isDark
				? parts.map((part) => ({ ...part, colors: part.bands ? part.colors : part.colors.map(lifted) }))
				: parts,
			style: settings.surfaceStyle,
			opacity: settings.opacity ?? (settings.surfaceStyle === 'solid' ? OPACITY[surface.kind] : 1),
			isLit: !settings.flatMo,
			outline: outlineOf(settings.moOutlineColor, settings.moOutlineWidth)
		},
		bar: scale?.bar
	};
}

/** Maroon would vanish on a dark page. */
const lifted = (color: Color): Color => (toOklab(color)[0] < 0.45 ? mix(color, '#ffffff', 0.15) : color);

export const neededAtoms = ({ lobeHy }: Settings, { molecule }: Selection): number[] =>
	lobeHy ? hydrogensInLobes(molecule) : [];

export function build(settings: Settings, { selection }: DrawnStructure): SceneItems {
	const { surface, bar } = isosurfaceOf(settings, selection);
	return { surfaces: surface && [surface], legends: bar && settings.cbar ? [bar] : [] };
}
