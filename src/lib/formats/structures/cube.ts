// Gaussian's cube file, as described with cubegen and by the h5cube project.
import { determinant, type Mat3 } from '../../math/mat3';
import type { Vec3 } from '../../math/vec3';
import { plural } from '../../model/errors';
import type { Grid } from '../../model/grid';
import type { Dataset } from '../../model/structure';
import { BOHR } from '../../model/units';
import { AtomList } from '../atom-list';
import { singleFrame, type Format } from '../format';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import { readNumbers } from '../text/number-stream';
import { isInteger, isReal, splitWords } from '../text/words';

/** Wide negative numbers touch the one before. */
const cellsOf = (line: string): string[] => splitWords(line.replace(/(\d)-(?=\d+\.)/g, '$1 -'));

function isHeaderRow(line: string | undefined): boolean {
	const [count, ...numbers] = cellsOf(line ?? '');
	return isInteger(count) && numbers.length >= 3 && numbers.length <= 4 && numbers.every(isReal);
}

/** Their count, then their numbers, over as many lines as it takes. */
function readOrbitalNumbers(lines: Lines): number[] {
	const words = splitWords(lines.need('its list of orbitals'));
	const count = lines.integer(words.shift(), 'the number of orbitals');
	if (count < 1 || count > 10_000) lines.fail(`${count} is not a number of orbitals`);
	while (words.length < count)
		words.push(...splitWords(lines.need('the end of its list of orbitals')).slice(0, count));
	return words.slice(0, count).map((word) => lines.integer(word, 'an orbital number'));
}

/** The fields' values alternate in the file. */
function readFields(lines: Lines, counts: Vec3, fieldCount: number): Float32Array[] {
	const points = counts[0] * counts[1] * counts[2];
	const total = points * fieldCount;
	const claim = `the header claims ${plural(total, 'value')}`;
	if (total > LIMITS.gridPoints)
		lines.fail(`${claim}; at most ${LIMITS.gridPoints.toLocaleString('en')} are read`);
	if (2 * total - 1 > lines.text.length - lines.offset)
		lines.fail(`${claim}, which is more than the file holds`);
	const values = new Float32Array(total);
	const { count, end } = readNumbers(lines.text, lines.offset, values);
	const rest = new Lines(lines.text, end);
	if (count < total) rest.fail(`${claim}, but the file ends after ${count.toLocaleString('en')}`);
	if (/^\s*[-+.\d]/.test(lines.text.slice(end))) rest.fail(`${claim}, but more follow`);
	if (fieldCount === 1) return [values];
	return Array.from({ length: fieldCount }, (_, field) =>
		Float32Array.from({ length: points }, (_, k) => values[k * fieldCount + field])
	);
}

export const cube: Format = {
	name: 'cube',
	title: 'Gaussian cube',
	notes:
		'Atoms and grid. Lengths are in bohr, or in Å if the first count of points is negative. A cube in Å that does not say so gets a warning, and `--no-bohr` corrects both its atoms and its grid.',
	extensions: ['cube', 'cub'],
	recognize({ head }) {
		const lines = head.split('\n', 7);
		if (lines.length < 7 || !lines.slice(2, 6).every(isHeaderRow)) return 'no';
		// A DFTB+ gen file has a number too many for an axis.
		if (lines.slice(3, 6).every((line) => cellsOf(line).length > 4)) return 'no';
		// An XYZ file with atomic numbers has such rows too, but starts with its count.
		return isInteger(lines[0].trim()) ? 'maybe' : 'sure';
	},
	read({ text }): Dataset {
		const lines = new Lines(text);
		const title = [lines.need('its title'), lines.need('its title')]
			.map((line) => line.trim())
			.filter(Boolean)
			.join(' · ');
		const first = cellsOf(lines.need('its origin'));
		const atomCount = lines.atomCount(first[0]?.replace(/^-/, ''));
		const valuesPerPoint = first[4] ? lines.integer(first[4], 'the number of values at each point') : 1;
		const unit = /^\s*-/.test(lines.peek() ?? '') ? 1 : BOHR;
		const origin = lines.point(first, 1, unit);
		const [a, b, c] = [0, 1, 2].map(() => {
			const cells = cellsOf(lines.need('its axes'));
			const count =
				Math.abs(lines.integer(cells[0], 'the number of points')) || lines.fail('an axis has no points');
			return { count, step: lines.point(cells, 1, unit) };
		});
		const steps: Mat3 = [a.step, b.step, c.step];
		const counts: Vec3 = [a.count, b.count, c.count];
		if (!determinant(steps) && Math.min(...counts) > 1)
			lines.fail('the three axes of the grid lie in one plane');

		const atoms = new AtomList();
		for (let atom = 1; atom <= atomCount; atom++) {
			const cells = cellsOf(lines.need(`atom ${atom} of ${atomCount}`));
			// The second column, the nuclear charge, is missing in some writers' files. Number 0 is a ghost.
			if (Number(cells[0]) !== 0)
				atoms.add(lines.element(cells[0]), lines.point(cells, cells.length > 4 ? 2 : 1, unit));
		}
		const orbitals = first[0].startsWith('-') ? readOrbitalNumbers(lines) : undefined;
		const grids = readFields(lines, counts, orbitals?.length ?? Math.max(valuesPerPoint, 1)).map(
			(values, field): Grid => ({ origin, steps, counts, values, title, orbital: orbitals?.[field] })
		);
		return { ...singleFrame({ ...atoms.toStructure(), title, wasInBohr: unit === BOHR }), grids };
	}
};
