import type { Color } from '../math/color';
import type { ColorMapName } from '../math/color-map-names';
import { mapColor } from '../math/color-maps';
import { roundTicks } from '../math/ticks';
import type { StructureSettings } from '../options/groups/structure';
import type { ColorBar } from './primitives';
import type { Selection } from './selection';

const BAR_STOPS = 33;

export interface ColorScale {
	/** From 0 at the bottom of the range to 1 at the top. */
	shareOf(value: number): number;
	colorAt(share: number): Color;
	colorOf(value: number): Color;
	bar: ColorBar;
}

/** What a quantity gets unless the user says otherwise. */
interface Usual {
	palette: ColorMapName;
	title: string;
	isCentered?: boolean;
}

function rangeOf(
	values: number[],
	isCentered: boolean,
	{ cmapRange, cmapSymm }: StructureSettings,
	selection: Selection
): [number, number] {
	if (cmapRange && cmapRange[0] >= cmapRange[1])
		selection.fail('cmapRange', 'the first value must be below the second');
	const [min, max] = cmapRange ?? [
		values.reduce((a, b) => Math.min(a, b)),
		values.reduce((a, b) => Math.max(a, b))
	];
	const reach = Math.max(Math.abs(min), Math.abs(max)) || 1;
	if (cmapSymm || (isCentered && !cmapRange)) return [-reach, reach];
	return max - min > 1e-9 * reach ? [min, max] : [min - reach / 2, max + reach / 2];
}

export function colorScale(
	values: number[],
	usual: Usual,
	settings: StructureSettings,
	selection: Selection
): ColorScale {
	const [min, max] = rangeOf(values, usual.isCentered ?? false, settings, selection);
	const shareOf = (value: number): number => (value - min) / (max - min);
	const colorAt = (share: number): Color =>
		mapColor(settings.cmapPalette === 'auto' ? usual.palette : settings.cmapPalette, share);
	return {
		shareOf,
		colorAt,
		colorOf: (value) => colorAt(shareOf(value)),
		bar: {
			kind: 'bar',
			title: settings.cbarTitle ?? usual.title,
			colors: Array.from({ length: BAR_STOPS }, (_, k) => colorAt(k / (BAR_STOPS - 1))),
			ticks: roundTicks(min, max, 5).map(({ value, text }) => ({ share: shareOf(value), text }))
		}
	};
}

export interface AtomColorMap {
	colorOf(atom: number): Color;
	bar: ColorBar;
}

function valuesOf({ cmap }: StructureSettings, selection: Selection): Map<number, number> | undefined {
	if (cmap === 'none') return undefined;
	if (cmap !== 'charges')
		return new Map(
			Object.entries(cmap).map(([number, value]) => [selection.atom('cmap', Number(number)), value])
		);
	const charges =
		selection.molecule.partialCharges ??
		selection.fail(
			'cmap',
			'this frame has no Mulliken charges; they are read from Gaussian and ORCA outputs'
		);
	return new Map(charges.entries());
}

export function atomColorMap(settings: StructureSettings, selection: Selection): AtomColorMap | undefined {
	const values = valuesOf(settings, selection);
	if (!values) return undefined;
	const title = settings.cmap === 'charges' ? 'Mulliken charge (e)' : 'Value';
	const { colorOf, bar } = colorScale(
		[...values.values()],
		{ palette: 'viridis', title },
		settings,
		selection
	);
	return {
		bar,
		colorOf(atom) {
			const value = values.get(atom);
			return value === undefined ? settings.cmapUnlabeled : colorOf(value);
		}
	};
}
