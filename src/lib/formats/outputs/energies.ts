import type { LevelOfTheory, Thermochemistry } from '../../model/energies';

/** A step on the way to a job's energy. Of those printed for one geometry, the first of the highest rank counts. */
export interface Stage {
	rank: number;
	/** Absent where the job's own method names it. */
	method?: string;
}

export const STAGE = {
	scf: { rank: 1 },
	/** With a solvent, or with the second-order term of a double hybrid. */
	correctedScf: { rank: 2 },
	mp2: { rank: 3, method: 'MP2' },
	mp3: { rank: 4, method: 'MP3' },
	mp4sdq: { rank: 5, method: 'MP4(SDQ)' },
	mp4: { rank: 6, method: 'MP4' },
	ccsd: { rank: 7, method: 'CCSD' },
	triples: { rank: 8, method: 'CCSD(T)' },
	total: { rank: 9 },
	/** A summary says it again, perhaps under a geometry that it prints again too. */
	summary: { rank: 10 }
} as const satisfies Record<string, Stage>;

/** In hartree: a summary may have only six decimals. */
export const SAME_ENERGY = 1e-6;

/** What a job has said of its level of theory so far. */
export interface Theory extends LevelOfTheory {
	dispersion?: string;
	solventModel?: string;
}

/** These names may come from any line of a damaged file. */
const LONGEST_NAME = 80;

export function levelOf({
	method,
	dispersion,
	basis,
	solvent,
	solventModel
}: Theory): LevelOfTheory | undefined {
	const name = solvent?.toLowerCase();
	const named = Object.entries({
		method: method && dispersion ? `${method}-${dispersion}` : method,
		basis,
		solvent: name && solventModel ? `${name} (${solventModel})` : name || solventModel
	}).filter(([, text]) => text && text.length <= LONGEST_NAME);
	return named.length ? Object.fromEntries(named) : undefined;
}

/** For a table that gives each element's basis set. */
export const basisOfAll = (names: readonly string[]): string => [...new Set(names)].join(', ');

export type ThermalEnergy = 'zeroPoint' | 'enthalpy' | 'gibbs';

/** Some programs print totals, and others what is to be added to the electronic energy. */
export interface PrintedThermochemistry extends Thermochemistry {
	corrections?: Pick<Thermochemistry, ThermalEnergy>;
}

export function thermochemistryOf(
	{ corrections = {}, ...printed }: PrintedThermochemistry,
	electronic: number
): Thermochemistry | undefined {
	const sums = Object.entries(corrections).map(([key, hartree]) => [key, electronic + hartree] as const);
	const known = [...sums, ...Object.entries(printed)].filter(([, value]) => Number.isFinite(value));
	const totals: Thermochemistry = Object.fromEntries(known);
	if ((totals.enthalpy ?? totals.gibbs) !== undefined) return totals;
	return totals.zeroPoint === undefined ? undefined : { zeroPoint: totals.zeroPoint };
}
