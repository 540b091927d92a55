import { colorsNamed, convertOklabToRgb, convertRgbToOklab } from 'culori/fn';
import { clamp } from './scalar';
import { lerp, type Vec3 } from './vec3';

/** Always `#rrggbb`: the one form that every editor reads. */
export type Color = string;

export const COLOR_NAMES: readonly string[] = Object.keys(colorsNamed);

/** A CSS name, or three or six hex digits with or without the `#`. */
export function parseColor(text: string): Color | undefined {
	const word = text.trim().toLowerCase();
	if (Object.hasOwn(colorsNamed, word)) return hexOf(colorsNamed[word as keyof typeof colorsNamed]);
	const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(word)?.[1];
	return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

const hexOf = (packed: number): Color => `#${packed.toString(16).padStart(6, '0')}`;

/** sRGB, from 0 to 1. */
export function channelsOf(color: Color): Vec3 {
	const packed = parseInt(color.slice(1), 16);
	return [(packed >> 16) / 255, ((packed >> 8) & 255) / 255, (packed & 255) / 255];
}

export function fromChannels(channels: Vec3): Color {
	return hexOf(channels.reduce((packed, value) => (packed << 8) | Math.round(255 * clamp(value, 0, 1)), 0));
}

/** `share` of `other` mixed into `color`, as translucent paint would be. */
export function mix(color: Color, other: Color, share: number): Color {
	return share ? fromChannels(lerp(channelsOf(color), channelsOf(other), share)) : color;
}

/** The colour at `share`, from 0 to 1, of a ramp through evenly spaced colours. */
export function colorAlong(colors: readonly Color[], share: number): Color {
	const place = share * (colors.length - 1);
	const below = Math.min(Math.floor(place), colors.length - 2);
	return mix(colors[below], colors[below + 1], place - below);
}

/** Oklab (Ottosson 2020): lightness from 0 to 1, then the green-red and blue-yellow axes. */
export function toOklab(color: Color): Vec3 {
	const [r, g, b] = channelsOf(color);
	const lab = convertRgbToOklab({ r, g, b });
	return [lab.l, lab.a, lab.b];
}

export function fromOklab([l, a, b]: Vec3): Color {
	const rgb = convertOklabToRgb({ l: clamp(l, 0, 1), a, b });
	return fromChannels([rgb.r, rgb.g, rgb.b]);
}
