import { plural } from '../../model/errors';
import type { Spin, Wavefunction } from '../../model/wavefunction';
import { SettingError } from '../../options/option';

export interface Level {
	/** From 1, in the file's order within its spin. */
	number: number;
	label: string;
	/** In hartree; NaN if the file has none. */
	energy: number;
	/** Of this spin, from 0 to 1. */
	occupation: number;
	/** Of both spins, where they share the orbital. */
	electrons: number;
}

/** Each list runs from the lowest level up. */
export interface OrbitalLevels {
	isRestricted: boolean;
	alpha: Level[];
	beta: Level[];
	shown?: { spin: Spin; number: number };
}

/** A natural orbital with about one electron has half of each spin, and counts as occupied. */
const OCCUPIED = 0.4;

/** By energy. Without energies, as for natural orbitals, by occupation. */
function levelsOfSpin(wavefunction: Wavefunction, spin: Spin): Level[] {
	const { alpha, beta, [spin]: own } = wavefunction;
	const { energies, occupations } = own;
	const electrons =
		alpha.coefficients === beta.coefficients
			? alpha.occupations.map((value, index) => value + beta.occupations[index])
			: occupations;
	const isFilled = (index: number): number => Number(occupations[index] > OCCUPIED);
	const hasEnergies = energies.every(Number.isFinite);
	const order = [...occupations.keys()].sort(
		(a, b) =>
			isFilled(b) - isFilled(a) ||
			(hasEnergies ? 0 : electrons[b] - electrons[a]) ||
			energies[a] - energies[b] ||
			0
	);
	const filled = order.filter(isFilled).length;
	return order.map((index, place) => ({
		number: index + 1,
		label: (place < filled ? `HOMO-${filled - 1 - place}` : `LUMO+${place - filled}`).replace(/[-+]0$/, ''),
		energy: energies[index],
		occupation: occupations[index],
		electrons: electrons[index]
	}));
}

export function levelsOf(wavefunction: Wavefunction): OrbitalLevels {
	return {
		isRestricted: wavefunction.alpha.coefficients === wavefunction.beta.coefficients,
		alpha: levelsOfSpin(wavefunction, 'alpha'),
		beta: levelsOfSpin(wavefunction, 'beta')
	};
}

/** `which` is a value of the option `mo`. */
export function findLevel(wavefunction: Wavefunction, which: string, spin: Spin): Level {
	return levelAmong(levelsOfSpin(wavefunction, spin), which, spin);
}

/** `levels` are those of `spin`. */
export function levelAmong(levels: readonly Level[], which: string, spin: Spin): Level {
	const filled = levels.filter(({ label }) => label.startsWith('HOMO')).length;
	const [, from, offset = 0] = /^(HOMO|LUMO)([-+]\d+)?$/.exec(which === 'auto' ? 'HOMO' : which) ?? [];
	const level = from
		? levels[filled - Number(from === 'HOMO') + Number(offset)]
		: levels.find(({ number }) => number === Number(which));
	if (level) return level;
	throw new SettingError(
		'mo',
		`there is no orbital ${which === 'auto' ? 'HOMO' : which}: the file has ${plural(levels.length, `${spin} orbital`)}, ${filled} of them occupied`
	);
}
