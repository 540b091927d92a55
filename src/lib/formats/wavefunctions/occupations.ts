import type { Orbitals, Wavefunction } from '../../model/wavefunction';

const TOLERANCE = 1e-5;

export const total = (values: Iterable<number>): number => [...values].reduce((sum, value) => sum + value, 0);
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < TOLERANCE;

/** Both spins from one set with up to 2 electrons in each orbital. A lone electron is alpha; all else is shared evenly. */
export function splitSpins(both: Orbitals): Pick<Wavefunction, 'alpha' | 'beta'> {
	const share = (ofLone: number): Orbitals => ({
		...both,
		occupations: both.occupations.map((value) =>
			Math.abs(value - 1) < TOLERANCE ? ofLone * value : value / 2
		)
	});
	return { alpha: share(1), beta: share(0) };
}

/** In electrons. Natural orbitals of a relaxed density stray this far beyond the limits. */
const STRAY = 0.1;
/** What printing an occupation with two decimals can do. */
const ROUNDING = 0.006;

/**
 * Natural and localised orbitals have no energy, but files have a column for one. Programs fill it with zeros, a
 * running number, the occupation, minus that so as to sort them, or a transition orbital's weight.
 */
export function withoutFalseEnergies(orbitals: Orbitals): Orbitals {
	const { energies, occupations } = orbitals;
	const isRepeated = (sign: number): boolean =>
		energies.length > 1 && energies.every((energy, k) => Math.abs(energy - sign * occupations[k]) < ROUNDING);
	const areFalse =
		energies.every(Number.isInteger) || isRepeated(1) || isRepeated(-1) || mayBeOccupations(energies);
	return { ...orbitals, energies: energies.map((energy) => (areFalse || energy === 0 ? NaN : energy)) };
}

/** True energies would be negative for the bound electrons. */
const mayBeOccupations = (energies: Float64Array): boolean =>
	energies.every((energy) => energy > -STRAY && energy < 2 + STRAY);

/** The occupations, where they stand in place of the energies and add up to `electrons`. */
export function occupationsAmong({ energies }: Orbitals, electrons: number): Float64Array | undefined {
	const areFractions = mayBeOccupations(energies) && !energies.every(Number.isInteger);
	return areFractions && Math.abs(total(energies) - electrons) < STRAY ? energies : undefined;
}

/** Fractional occupations do not tell it. */
export function multiplicityOf({ alpha, beta }: Wavefunction): number | undefined {
	if (!alpha.occupations.every(isWhole) || !beta.occupations.every(isWhole)) return undefined;
	return Math.round(Math.abs(total(alpha.occupations) - total(beta.occupations))) + 1;
}

export const hasPossibleOccupations = ({ alpha, beta }: Wavefunction): boolean =>
	[alpha, beta].every(({ occupations }) => occupations.every((value) => value > -STRAY && value < 1 + STRAY));
