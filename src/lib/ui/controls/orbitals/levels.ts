// What the orbital list and the level diagram both need to know about levels.
import type { Level, OrbitalLevels } from '$lib/pipeline/surfaces/orbitals';
import type { Settings } from '$lib/settings/table';

export type Spin = Settings['spin'];

export interface Chosen {
	spin: Spin;
	number: number;
}

export const SPIN_SIGNS: Record<Spin, string> = { alpha: 'α', beta: 'β' };

/** The two spins' lists may be in different orders, even if they hold the same orbitals. */
export const byNumber = (levels: readonly Level[]): Map<number, Level> =>
	new Map(levels.map((level) => [level.number, level]));

export const isFilled = (level: Level | undefined): boolean => level?.label.startsWith('HOMO') ?? false;

export function spinsDiffer({ isRestricted, alpha, beta }: OrbitalLevels): boolean {
	const partners = byNumber(beta);
	return (
		!isRestricted || alpha.some(({ number, occupation }) => occupation !== partners.get(number)?.occupation)
	);
}

export const withMinus = (text: string): string => text.replace('-', '−');

/** A dash where the file gives no value. */
export const fixed = (value: number, digits: number): string =>
	Number.isFinite(value) ? withMinus(value.toFixed(digits)) : '–';
