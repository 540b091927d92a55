export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

const POWERS_OF_TEN = [1, 10, 100, 1000];

/** Rounds to a number of decimals, and never gives −0. */
export function round(value: number, decimals: number): number {
	const factor = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
	return Math.round(value * factor) / factor + 0;
}

export function median(values: readonly number[]): number {
	return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export const rangeOf = (values: readonly number[]): readonly [low: number, high: number] => [
	values.reduce((least, value) => Math.min(least, value), Infinity),
	values.reduce((most, value) => Math.max(most, value), -Infinity)
];

/** With a true minus sign. */
export const toDecimals = (value: number, decimals: number): string =>
	round(value, decimals).toFixed(decimals).replace('-', '−');

/** 0 up to 0 and 1 from 1, with no kink at either. */
export const smoothstep = (t: number): number => (t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - 2 * t));
