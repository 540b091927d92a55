import { fromOklab, toOklab, type Color } from '../math/color';
import { CARBON, isMetal, jmolColor, symbolOf } from '../model/elements';
import type { LocalStyle, StructureSettings } from '../options/groups/structure';
import type { Outline, Shading } from './primitives';

/** Widths and font sizes are in xyzrender's unit. */
export const widthInAngstrom = (width: number): number => width / 126.7;

/** Okabe and Ito's colours, which people with any common colour blindness tell apart. Metals share two, and the rest one. */
const SAFE_COLORS: Record<string, Color | undefined> = {
	H: '#ffffff',
	C: '#aaaaaa',
	N: '#0072b2',
	O: '#d55e00',
	F: '#56b4e9',
	P: '#e69f00',
	S: '#f0e442',
	Cl: '#009e73',
	Br: '#661100'
};

export function elementColor(element: number, { colors, palette }: LocalStyle): Color {
	const symbol = symbolOf(element);
	if (palette === 'colorblind')
		return (
			colors[symbol] ??
			SAFE_COLORS[symbol] ??
			(isMetal(element) ? ['#882255', '#cc79a7'][element % 2] : '#332288')
		);
	return colors[symbol] ?? (element === CARBON ? '#aaaaaa' : jmolColor(element));
}

export const isDark = (background: Color): boolean => toOklab(background)[0] < 0.5;

/** The colour of plain lines and text. */
export const plainColorOn = (background: Color): Color => (isDark(background) ? '#d9d9d9' : '#000000');

export function labelColorOf({ labelColor, background }: StructureSettings): Color {
	return labelColor !== 'auto' ? labelColor : isDark(background) ? '#eeeeee' : '#222222';
}

/** Darkens or lightens a colour until text in it can be read. */
export function legibleOn(background: Color, color: Color): Color {
	const [lightness, a, b] = toOklab(color);
	if (Math.hypot(a, b) < 0.02) return plainColorOn(background);
	return fromOklab([isDark(background) ? Math.max(lightness, 0.7) : Math.min(lightness, 0.68), a, b]);
}

export function shadingOf(style: LocalStyle, strength: number): Shading | undefined {
	if (!strength) return undefined;
	return {
		light: style.lightShiftFactor * strength,
		hue: style.hueShiftFactor * strength,
		saturation: style.saturationShiftFactor * strength
	};
}

export function outlineOf(color: Color, width: number): Outline | undefined {
	return width ? { color, width: widthInAngstrom(width) } : undefined;
}
