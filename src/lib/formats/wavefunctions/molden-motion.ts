// A Molden file's vibrations, and the steps of its optimisation.
import { plural } from '../../model/errors';
import { BOHR } from '../../model/units';
import { Lines } from '../text/lines';
import { readNumbers } from '../text/number-stream';
import { isReal, parseReal, splitWords } from '../text/words';
import type { Center } from './centers';
import type { Modes, Step } from './contents';
import { plainAtom } from './molden-atoms';
import { findSection, linesOf, rowsOf, type Section } from './molden-sections';

export function readVibratingAtoms(sections: readonly Section[]): Center[] | undefined {
	const section = findSection(sections, 'FR-COORD');
	if (!section) return undefined;
	const lines = linesOf(section);
	const unit = /ang/i.test(section.argument) ? 1 / BOHR : 1;
	return Array.from(rowsOf(lines), (words) => plainAtom(lines, words, unit));
}

function readFrequencies(section: Section): number[] {
	const lines = linesOf(section);
	return Array.from(rowsOf(lines), (words) => {
		// Some programs mark an imaginary one with an i, not with a sign.
		const word = words[0].replace(/^i|i$/i, '');
		const value = lines.real(word, 'the frequency');
		return word !== words[0] || /^i$/i.test(words[1] ?? '') ? -Math.abs(value) : value;
	});
}

export function readModes(sections: readonly Section[], atoms: readonly Center[]): Modes | undefined {
	const [listed, table] = [findSection(sections, 'FREQ'), findSection(sections, 'FR-NORM-COORD')];
	if (!listed) return undefined;
	const frequencies = readFrequencies(listed);
	const centers = readVibratingAtoms(sections) ?? atoms;
	// Programs that project out the translations and rotations list them as zero.
	const modes = { centers, frequencies, isRigid: (frequency: number) => Math.abs(frequency) < 0.01 };
	if (!table) return modes;
	const { text, start } = table;
	const offsets = Array.from(
		text.slice(start).matchAll(/vibration.*\n/gi),
		({ index, 0: line }) => start + index + line.length
	);
	if (offsets.length !== frequencies.length)
		linesOf(table).fail(
			`[FREQ] lists ${frequencies.length}, but there are ${plural(offsets.length, 'mode')}`
		);
	function displacements(index: number): Float64Array {
		const values = new Float64Array(3 * centers.length);
		if (readNumbers(text, offsets[index], values).count < values.length)
			new Lines(text, offsets[index]).fail(`vibration ${index + 1} is cut off`);
		return values;
	}
	if (offsets.length) displacements(offsets.length - 1);
	return { ...modes, displacements };
}

/** Only total energies in hartree, which are negative. Gabedit and the growing string method write kcal/mol. */
function readEnergies(sections: readonly Section[]): number[] {
	const section = findSection(sections, 'GEOCONV');
	if (!section || findSection(sections, 'GABEDIT FORMAT')) return [];
	const words = splitWords(section.text.slice(section.start).toLowerCase());
	const values = words.includes('energy') ? words.slice(words.indexOf('energy') + 1) : [];
	const end = values.findIndex((word) => !isReal(word));
	const energies = values.slice(0, end < 0 ? undefined : end).map(parseReal);
	return energies.every((energy) => energy < 0) ? energies : [];
}

export function readSteps(sections: readonly Section[], warnings: string[]): Step[] {
	const section = findSection(sections, 'GEOMETRIES');
	if (!section) return [];
	const lines = linesOf(section);
	if (/zmat/i.test(section.argument)) lines.fail('[GEOMETRIES] is read as XYZ, but not as a Z-matrix');
	const energies = readEnergies(sections);
	const steps: Step[] = [];
	for (const [word] of rowsOf(lines)) {
		const length = lines.atomCount(word);
		lines.skip(1);
		const { offset } = lines;
		if (lines.skip(length) < length && steps.length) {
			warnings.push('The last geometry is incomplete and was left out.');
			break;
		}
		function centers(): Center[] {
			const rows = new Lines(lines.text, offset);
			return Array.from({ length }, (_, k) =>
				plainAtom(rows, splitWords(rows.need(`atom ${k + 1} of ${length}`)), 1 / BOHR)
			);
		}
		steps.push({ energy: energies[steps.length] ?? NaN, centers });
	}
	return steps;
}
