import { determinant, mapRows, IDENTITY, type Mat3 } from '../../../math/mat3';
import type { Vec3 } from '../../../math/vec3';
import { toCartesian } from '../../../model/cell';
import { plural, quote, ReadError } from '../../../model/errors';
import type { Dataset, Structure } from '../../../model/structure';
import { AtomList } from '../../atom-list';
import { lazyDataset, type Format } from '../../format';
import { LIMITS } from '../../limits';
import { isPseudoAtom, pseudoAtomWarning } from '../../pseudo-atoms';
import { Lines } from '../../text/lines';
import { isInteger, isotopeOfLabel, isReal, splitWords } from '../../text/words';
import { findSpecies } from './species';

interface Header {
	title: string;
	cell: Mat3;
	/** What Cartesian positions refer to: the scale applies to them too. */
	axes: Mat3;
	/** Empty in VASP 4. A dummy has no element. */
	species: { element?: number; isotope?: number }[];
	counts: number[];
	atomCount: number;
}

interface FramePlace {
	header: Header;
	isCartesian: boolean;
	offset: number;
}

const wordsOf = (line = ''): string[] => splitWords(line.split(/[!#]/, 1)[0]);

function leading(words: string[], test: (word: string) => boolean): string[] {
	const end = words.findIndex((word) => !test(word));
	return end < 0 ? words : words.slice(0, end);
}

/** Whether a title, a scale and three vectors come next. */
function startsHeader(text: string, offset: number): boolean {
	const lines = new Lines(text, offset);
	const numberCount = (): number => leading(wordsOf(lines.next()), isReal).length;
	lines.skip(1);
	return [1, 3].includes(numberCount()) && IDENTITY.every(() => numberCount() === 3);
}

/** The title may be blank, but so may a line above it. */
function findHeader(text: string): number {
	const lines = new Lines(text);
	while (!startsHeader(text, lines.offset)) if (lines.next()?.trim() !== '' || lines.offset > 100) return 0;
	return lines.offset;
}

function readLattice(lines: Lines): Pick<Header, 'cell' | 'axes'> {
	const words = wordsOf(lines.need('the scale'));
	const first = lines.real(words[0], 'the scale');
	const hasThree = isReal(words[1]) && isReal(words[2]);
	let factors: Vec3 = hasThree ? lines.point(words, 0) : [first, first, first];
	if (hasThree && factors.some((factor) => factor <= 0)) lines.fail('three scales must all be positive');
	const vectors = mapRows(IDENTITY, () => lines.point(wordsOf(lines.need('the lattice vectors')), 0));
	if (first < 0) {
		const factor = Math.cbrt(-first / Math.abs(determinant(vectors)));
		factors = [factor, factor, factor];
	}
	const stretch = ([x, y, z]: Vec3): Vec3 => [x * factors[0], y * factors[1], z * factors[2]];
	return { cell: mapRows(vectors, stretch), axes: mapRows(IDENTITY, stretch) };
}

function readHeader(lines: Lines): Header {
	const title = lines.need('the title').trim();
	const lattice = readLattice(lines);
	const species: Header['species'] = [];
	const counts: number[] = [];
	// VASP wraps both lists after twenty species.
	while (/^\s*[a-z]/i.test(lines.peek() ?? ''))
		for (const label of wordsOf(lines.next()))
			species.push(
				isPseudoAtom(label) ? {} : { element: lines.element(label), isotope: isotopeOfLabel(label) }
			);
	do {
		const words = wordsOf(lines.need('the numbers of atoms'));
		lines.atomCount(words[0]);
		for (const word of leading(words, isInteger)) counts.push(lines.atomCount(word));
	} while (counts.length < species.length && isInteger(wordsOf(lines.peek())[0]));
	if (species.length && counts.length !== species.length)
		lines.fail(`there are ${plural(counts.length, 'count')} for ${plural(species.length, 'element')}`);
	const atomCount = lines.atomCount(String(counts.reduce((sum, count) => sum + count)));
	return { title, ...lattice, species, counts, atomCount };
}

/** Returns whether the positions are Cartesian. */
function readMode(lines: Lines): boolean {
	let mode = lines.need('the positions').trim();
	if (/^s/i.test(mode)) mode = lines.need('the positions').trim();
	if (isReal(wordsOf(mode)[0])) lines.fail(`Direct or Cartesian should be here, not ${quote(mode)}`);
	return /^[ck]/i.test(mode);
}

function indexFrames(text: string): { places: FramePlace[]; warnings: string[] } {
	const lines = new Lines(text, findHeader(text));
	const places: FramePlace[] = [];
	for (let header = readHeader(lines); ;) {
		const place = { header, isCartesian: readMode(lines), offset: lines.offset };
		const found = lines.skip(header.atomCount);
		if (found < header.atomCount) {
			const shortfall = `ends after ${found} of its ${plural(header.atomCount, 'atom')}`;
			if (!places.length) lines.fail(`the file ${shortfall}`);
			return { places, warnings: [`The last frame ${shortfall} and was left out.`] };
		}
		if (places.push(place) > LIMITS.frames)
			lines.fail(`there are more than ${LIMITS.frames} frames, the most that is read`);
		// An XDATCAR repeats the header when the cell changes. In other files, velocities or a density follow.
		if (startsHeader(text, lines.offset) && hasCounts(text, lines.offset)) header = readHeader(lines);
		else if (!/^\s*(?:\w+ *)?(?:configuration|konfig)/i.test(lines.peek() ?? '')) {
			const hasMore = leading(wordsOf(lines.next()), isReal).length >= 3;
			return {
				places,
				warnings: hasMore
					? [
							`There are more positions than the counts add up to; those from line ${lines.lineNumber} on were left out.`
						]
					: []
			};
		}
	}
}

/** Whether the header at `offset` goes on with whole numbers alone, perhaps under symbols, and then a word. */
function hasCounts(text: string, offset: number): boolean {
	const lines = new Lines(text, offset);
	lines.skip(5);
	const shapes = Array.from({ length: 5 }, () => {
		const words = wordsOf(lines.next());
		if (!words.length) return ' ';
		return isInteger(words[0]) && leading(words, isReal).every(isInteger)
			? 'n'
			: /^[a-z]/i.test(words[0])
				? 'w'
				: '?';
	});
	return /^w*n+[w ]/.test(shapes.join(''));
}

function readFrame(
	text: string,
	{ header, isCartesian, offset }: FramePlace,
	fallback: Header['species']
): Structure {
	const { title, cell, axes, counts } = header;
	const species = header.species.length ? header.species : fallback;
	if (species.length !== counts.length) throw new ReadError('this frame does not name its elements');
	const lines = new Lines(text, offset);
	const atoms = new AtomList();
	for (const [kind, { element, isotope = 0 }] of species.entries()) {
		for (let atom = 0; atom < counts[kind]; atom++) {
			// Fixed columns leave no space before a minus sign.
			const words = wordsOf(lines.next()?.replace(/(\d)-(?=\d*\.)/g, '$1 -'));
			if (!element) continue;
			atoms.setIsotope(
				atoms.add(element, toCartesian(isCartesian ? axes : cell, lines.point(words, 0))),
				isotope
			);
		}
	}
	return {
		...atoms.toStructure(),
		cell,
		title,
		warnings: pseudoAtomWarning(header.atomCount - atoms.length)
	};
}

export const vasp: Format = {
	name: 'vasp',
	title: 'VASP (POSCAR, CONTCAR, XDATCAR)',
	notes:
		'One scale, three, or a negative one for the volume. The steps of an XDATCAR are frames. A VASP 4 file takes its elements from the labels after its positions, else from a POTCAR beside it, else from its title.',
	extensions: ['vasp', 'poscar', 'contcar', 'xdatcar'],
	recognize({ head }) {
		const offset = findHeader(head);
		return startsHeader(head, offset) && hasCounts(head, offset) ? 'sure' : 'no';
	},
	async read(source): Promise<Dataset> {
		const { places, warnings } = indexFrames(source.text);
		const { header, offset } = places[0];
		const found = header.species.length
			? undefined
			: await findSpecies(source, header.title, header.counts, offset);
		const species = found?.elements.map((element) => ({ element })) ?? header.species;
		return lazyDataset(places, (place) => readFrame(source.text, place, species), [
			...(found?.warnings ?? []),
			...warnings
		]);
	}
};
