// Places the levels around the frontier. Heights are to scale, so levels that would touch go side by side.
import { HARTREE } from '$lib/model/units';
import type { Level, OrbitalLevels } from '$lib/pipeline/surfaces/orbitals';
import { byNumber, isFilled, type Spin } from './levels';

export const DIAGRAM_HEIGHT = 148;
const MARGIN = 10;
/** The height of a level with its arrows, in px. */
const CLEARANCE = 15;
const EACH_SIDE = 4;
/** In hartree. A level further from the frontier, such as a core's, would squeeze the rest. */
const REACH = 0.5;
const DEGENERATE = 1e-4;

export interface PlacedLevel {
	level: Level;
	y: number;
	/** Its place among the `slots` levels at about its height. */
	slot: number;
	slots: number;
	hasUp: boolean;
	hasDown: boolean;
}

export interface Column {
	/** None if the spins share their orbitals. */
	spin?: Spin;
	levels: PlacedLevel[];
	gap?: { top: number; bottom: number; eV: number };
}

export interface LevelLayout {
	columns: Column[];
	ticks: { y: number; eV: number }[];
}

/** The indices to draw. A degenerate set is shown whole, up to twice the usual count. */
function aroundFrontier(levels: readonly Level[], homo: number): number[] {
	const walk = (start: number, step: number): number[] => {
		const found: number[] = [];
		for (let k = start; levels[k] && found.length < 2 * EACH_SIDE; k += step) {
			const from = (other: number): number => Math.abs(levels[k].energy - levels[other].energy);
			if (from(start) > REACH || (found.length >= EACH_SIDE && !(from(k - step) < DEGENERATE))) break;
			found.push(k);
		}
		return found;
	};
	return [...walk(homo, -1).reverse(), ...walk(homo + 1, 1)];
}

function sideBySide(levels: PlacedLevel[]): PlacedLevel[] {
	const rows: PlacedLevel[][] = [];
	levels.forEach((level, k) => {
		if (k && Math.abs(level.y - levels[k - 1].y) < CLEARANCE) rows[rows.length - 1].push(level);
		else rows.push([level]);
	});
	return rows.flatMap((row) => row.map((level, slot) => ({ ...level, slot, slots: row.length })));
}

function tickValues(low: number, high: number): number[] {
	const step = [1, 2, 5, 10, 20, 50].find((size) => (high - low) / size <= 5);
	if (!step) return [];
	const first = Math.ceil(low / step);
	return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}

export function layOutLevels(orbitals: OrbitalLevels): LevelLayout {
	const { isRestricted } = orbitals;
	const beta = byNumber(orbitals.beta);
	const sets = (isRestricted ? (['alpha'] as const) : (['alpha', 'beta'] as const)).map((spin) => {
		const levels = orbitals[spin];
		const homo = levels.findLastIndex(isFilled);
		return { spin, levels, homo, shown: aroundFrontier(levels, homo) };
	});
	const hasEnergies = sets.every(({ levels, shown }) =>
		shown.every((k) => Number.isFinite(levels[k].energy))
	);
	// Without energies, only the order is known.
	const heightOf = (levels: readonly Level[], k: number): number =>
		hasEnergies ? levels[k].energy * HARTREE : k;
	const heights = sets.flatMap(({ levels, shown }) => shown.map((k) => heightOf(levels, k)));
	const [low, high] = [Math.min(...heights), Math.max(...heights)];
	const yOf = (height: number): number =>
		MARGIN + (DIAGRAM_HEIGHT - 2 * MARGIN) * (high > low ? (high - height) / (high - low) : 0.5);

	const columns = sets.map(({ spin, levels, homo, shown }): Column => {
		const placed = shown.map((k) => ({
			level: levels[k],
			y: yOf(heightOf(levels, k)),
			slot: 0,
			slots: 1,
			hasUp: spin === 'alpha' && isFilled(levels[k]),
			hasDown: (isRestricted || spin === 'beta') && isFilled(beta.get(levels[k].number))
		}));
		const hasGap = hasEnergies && homo >= 0 && homo + 1 < levels.length;
		const [below, above] = hasGap ? [heightOf(levels, homo), heightOf(levels, homo + 1)] : [0, 0];
		return {
			spin: isRestricted ? undefined : spin,
			levels: sideBySide(placed),
			gap: hasGap ? { top: yOf(above), bottom: yOf(below), eV: above - below } : undefined
		};
	});
	const ticks = hasEnergies && heights.length ? tickValues(low, high) : [];
	return { columns, ticks: ticks.map((eV) => ({ y: yOf(eV), eV })) };
}
