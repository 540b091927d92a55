import type { Vec3 } from '../../math/vec3';
import { quote } from '../../model/errors';
import { LIMITS } from '../limits';
import type { Lines } from '../text/lines';
import { isInteger, splitWords } from '../text/words';
import type { StatedShell } from './conventions';
import { atomNumbered, type MoldenAtom } from './molden-atoms';
import { findSection, linesOf, rowsOf, type Section } from './molden-sections';
import { SHELL_LETTERS } from './polynomials';
import { isExponent } from './radial';

/** For each l, whether its shells are pure, by flags such as [5D], [5D10F] and [9G]. */
function readPurity(sections: readonly Section[]): boolean[] {
	if (/sphe/i.test(findSection(sections, 'GABEDIT FORMAT')?.argument ?? ''))
		return Array.from(SHELL_LETTERS, (_, l) => l > 1);
	const flags = sections
		.filter(({ name }) => /^(?:\d+[DFGHI] ?)+$/.test(name))
		.map(({ name, argument }) => name + argument.toUpperCase())
		.join();
	const d = flags.includes('5D');
	const f = flags.includes('7F') || (d && !flags.includes('10F'));
	const g = /(?<!\d)9G/.test(flags);
	const h = flags.includes('11H') || (g && !flags.includes('21H'));
	return [false, false, d, f, g, h, h];
}

/** Two shells for sp. */
function readShell(lines: Lines, words: string[], center: Vec3, purity: boolean[]): StatedShell[] {
	const letters = words[0].toLowerCase();
	if (letters !== 'sp' && (letters.length > 1 || !SHELL_LETTERS.includes(letters)))
		lines.fail(`${quote(words[0])} is not a type of shell: s, p, sp, d, f, g, h or i`);
	const count = lines.integer(words[1], 'the number of primitives');
	if (count < 1 || count > LIMITS.primitives) lines.fail(`${count} is not a number of primitives`);
	// NWChem writes 0 for no scaling.
	const scale = (words[2] && lines.real(words[2], 'the scale factor')) || 1;
	const exponents: number[] = [];
	const columns = Array.from(letters, (): number[] => []);
	while (exponents.length < count) {
		const row = splitWords(lines.next() ?? lines.fail('the basis set ends within a shell'));
		const exponent = lines.real(row[0], 'the exponent') * scale ** 2;
		if (!isExponent(exponent)) lines.fail(`${exponent} is an impossible exponent`);
		exponents.push(exponent);
		columns.forEach((column, k) => column.push(lines.real(row[k + 1], 'the contraction coefficient')));
	}
	return columns.map((coefficients, k) => {
		const l = SHELL_LETTERS.indexOf(letters[k]);
		return { center, l, isPure: purity[l], exponents, coefficients };
	});
}

export function readBasis(
	section: Section,
	sections: readonly Section[],
	atoms: readonly MoldenAtom[]
): StatedShell[] {
	const lines: Lines = linesOf(section);
	const purity = readPurity(sections);
	const shells: StatedShell[] = [];
	let center: Vec3 | undefined;
	for (const words of rowsOf(lines)) {
		if (isInteger(words[0])) center = atomNumbered(lines, atoms, words[0]).center;
		else if (center) shells.push(...readShell(lines, words, center, purity));
		else lines.fail("a shell comes before its atom's number");
	}
	if (!shells.length) lines.fail('the basis set is empty');
	return shells;
}
