import { quote } from '../../model/errors';
import type { Orbitals, Spin } from '../../model/wavefunction';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import { readNumbers } from '../text/number-stream';
import { parseReal, splitWords } from '../text/words';
import { linesOf, type Section } from './molden-sections';
import { occupationsAmong, total, withoutFalseEnergies } from './occupations';

export interface StatedOrbital {
	spin: Spin;
	energy: number;
	/** NaN where the file has none. */
	occupation: number;
	/** As far as the last one that is listed. */
	coefficients: Float64Array;
	listedCount: number;
}

function readHeader(lines: Lines): Pick<StatedOrbital, 'spin' | 'energy' | 'occupation'> {
	const header = { spin: 'alpha' as Spin, energy: NaN, occupation: NaN };
	const seen = new Set<string>();
	for (; lines.peek()?.includes('='); lines.skipBlank()) {
		const line = lines.need('an orbital');
		for (const [, name, word] of line.matchAll(/\b(ene|spin|occ)[a-z]*\s*=\s*(\S*)/gi)) {
			const key = name.toLowerCase();
			if (seen.has(key)) lines.fail('the orbital before this one has no coefficients');
			seen.add(key);
			// An energy too wide for its column is printed as asterisks.
			if (key === 'ene') header.energy = /^(?:\*+|nan)$/i.test(word) ? NaN : lines.real(word, 'the energy');
			else if (key === 'occ') header.occupation = lines.real(word, 'the occupation');
			else if (/^beta$/i.test(word)) header.spin = 'beta';
			else if (!/^alpha$/i.test(word)) lines.fail(`the spin is ${quote(word)}, not Alpha or Beta`);
		}
	}
	if (!seen.size) lines.fail('an orbital must start with Ene=, Spin= and Occup=');
	return header;
}

/** The slow way through rows that are known to be faulty, to name the line. */
function failAtRow(lines: Lines, mostFunctions: number): never {
	const seen = new Set<number>();
	while (!lines.done && !lines.peek()?.includes('=')) {
		const words = splitWords(lines.need('a coefficient'));
		if (!words.length) continue;
		const index = lines.integer(words[0], "the basis function's number");
		if (index < 1 || index > mostFunctions) lines.fail(`the basis set has no function ${index}`);
		if (seen.has(index)) lines.fail(`basis function ${index} is listed twice in one orbital`);
		if (words.length !== 2 || Number.isNaN(parseReal(words[1])))
			lines.fail(`${quote(words.join(' '))} is not a basis function's number and a coefficient`);
		seen.add(index);
	}
	return lines.fail('the orbital has no coefficients');
}

/** `mostFunctions` is the size of the basis if every shell is Cartesian. */
export function readOrbitals(section: Section, mostFunctions: number): StatedOrbital[] {
	const { text } = section;
	const lines: Lines = linesOf(section);
	const orbitals: StatedOrbital[] = [];
	const pairs = new Float64Array(2 * mostFunctions + 1);
	const dense = new Float64Array(mostFunctions);
	const isListed = new Uint8Array(mostFunctions);
	for (lines.skipBlank(); !lines.done; lines.skipBlank()) {
		const header = readHeader(lines);
		if ((orbitals.length + 1) * mostFunctions > LIMITS.orbitalCoefficients)
			lines.fail(`at most ${LIMITS.orbitalCoefficients.toLocaleString('en')} orbital coefficients are read`);
		const nextKey = text.indexOf('=', lines.offset);
		const end = nextKey < 0 ? text.length : text.lastIndexOf('\n', nextKey) + 1;
		const { count } = readNumbers(text.slice(0, end), lines.offset, pairs);
		if (!count || count % 2) failAtRow(lines, mostFunctions);
		dense.fill(0);
		isListed.fill(0);
		let length = 0;
		for (let k = 0; k < count; k += 2) {
			const index = pairs[k] | 0;
			if (index !== pairs[k] || index < 1 || index > mostFunctions || isListed[index - 1]++)
				failAtRow(lines, mostFunctions);
			dense[index - 1] = pairs[k + 1];
			if (index > length) length = index;
		}
		orbitals.push({ ...header, coefficients: dense.slice(0, length), listedCount: count / 2 });
		lines.offset = end;
	}
	if (isCutOff(orbitals)) new Lines(text, text.length - 1).fail('the last orbital is cut off');
	return orbitals;
}

/** Zeros may be left out, so a short list proves it only where all before it are complete. */
function isCutOff(orbitals: readonly StatedOrbital[]): boolean {
	if (orbitals.length < 4) return false;
	const full = orbitals[0].coefficients.length;
	const firstShort = orbitals.findIndex(({ listedCount }) => listedCount !== full);
	const { listedCount, coefficients } = orbitals[orbitals.length - 1];
	return firstShort === orbitals.length - 1 && listedCount < full && listedCount === coefficients.length;
}

export function packOrbitals(orbitals: readonly StatedOrbital[], basisSize: number): Orbitals {
	const coefficients = new Float64Array(orbitals.length * basisSize);
	orbitals.forEach((orbital, k) => coefficients.set(orbital.coefficients, k * basisSize));
	const stated = {
		energies: Float64Array.from(orbitals, ({ energy }) => energy),
		occupations: Float64Array.from(orbitals, ({ occupation }) => occupation || 0),
		coefficients
	};
	// A file made from a checkpoint may have the true occupations only as its energies.
	const isAufbau = stated.occupations.every(Number.isInteger);
	const occupations = isAufbau && occupationsAmong(stated, total(stated.occupations));
	return withoutFalseEnergies(occupations ? { ...stated, occupations } : stated);
}
