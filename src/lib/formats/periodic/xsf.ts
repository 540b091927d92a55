// http://www.xcrysden.org/doc/XSF.html
import type { Vec3 } from '../../math/vec3';
import { cellFromVectors } from '../../model/cell';
import { plural, ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { attempt } from '../outputs/geometry';
import { isPseudoAtom, pseudoAtomWarning } from '../pseudo-atoms';
import { Lines } from '../text/lines';
import { isotopeOfLabel, isReal, splitWords } from '../text/words';

/** By the number of periodic axes. */
const KINDS = ['MOLECULE', 'POLYMER', 'SLAB', 'CRYSTAL'];
const KEYWORD =
	/^[ \t]*(ANIMSTEPS|MOLECULE|POLYMER|SLAB|CRYSTAL|DIM-GROUP|PRIMVEC|PRIMCOORD|ATOMS|BEGIN_BLOCK\w*)[ \t]*(\d*)[ \t]*(?:#.*)?$/gim;

interface Step {
	keyword: string;
	offset: number;
	cellOffset?: number;
}

/** Of the next line that is neither blank nor a comment; none at the end of the file. */
function nextWords(lines: Lines): string[] {
	for (let line; (line = lines.next()) !== undefined;) {
		const words = splitWords(line.split('#', 1)[0]);
		if (words.length) return words;
	}
	return [];
}

function indexSteps(text: string): { steps: Step[]; dimensions: number; statedCount: number } {
	const steps: Step[] = [];
	let [dimensions, statedCount] = [3, 0];
	let cellOffset: number | undefined;
	const pattern = new RegExp(KEYWORD);
	for (let match; (match = pattern.exec(text));) {
		const [keyword, offset] = [match[1].toUpperCase(), pattern.lastIndex + 1];
		const lines = new Lines(text, offset);
		if (KINDS.includes(keyword)) dimensions = KINDS.indexOf(keyword);
		else if (keyword === 'DIM-GROUP') dimensions = lines.integer(nextWords(lines)[0], 'the dimension');
		else if (keyword === 'ANIMSTEPS') statedCount = Number(match[2]);
		else if (keyword === 'PRIMVEC') cellOffset = offset;
		// A grid's title is free text.
		else if (keyword.startsWith('BEGIN'))
			pattern.lastIndex = lines.find('END_BLOCK') ? lines.offset : text.length;
		else if (steps.push({ keyword, offset, cellOffset }) > LIMITS.frames)
			lines.fail(`there are more than ${LIMITS.frames} steps, the most that is read`);
	}
	// XCrySDen saves the atoms that it displays after those of the cell.
	const inCell = steps.filter(({ keyword }) => keyword === 'PRIMCOORD');
	return {
		steps: (inCell.length ? inCell : steps).map((step) => ({
			...step,
			cellOffset: step.cellOffset ?? cellOffset
		})),
		dimensions,
		statedCount
	};
}

function readStep(text: string, { keyword, offset, cellOffset }: Step, dimensions: number): Structure {
	const lines = new Lines(text, offset);
	const count = keyword === 'PRIMCOORD' ? lines.atomCount(nextWords(lines)[0]) : undefined;
	const atoms = new AtomList();
	let rows = 0;
	for (; rows !== count; rows++) {
		const words = nextWords(lines);
		const [label = ''] = words;
		if (!label || (/^[a-z_-]{4}/i.test(label) && !isReal(words[2]))) {
			if (count === undefined) break;
			lines.fail(`PRIMCOORD ends after ${rows} of its ${plural(count, 'atom')}`);
		}
		const position = lines.point(words, 1);
		// CRYSTAL adds 200 to the number of an atom with a core potential.
		const element = isPseudoAtom(label) ? undefined : lines.element(label.replace(/^2(\d\d)$/, '$1'));
		if (element) atoms.setIsotope(atoms.add(element, position), isotopeOfLabel(label));
	}
	const cell = new Lines(text, cellOffset);
	const vectors = cellOffset && dimensions ? [0, 1, 2].map((): Vec3 => cell.point(nextWords(cell), 0)) : [];
	return {
		...atoms.toStructure(),
		...cellFromVectors(
			vectors,
			vectors.map((_, axis) => axis < dimensions)
		),
		warnings: pseudoAtomWarning(rows - atoms.length)
	};
}

/** Drops a last step that is cut off, and says what else is odd about an animation. */
function checkSteps(steps: Step[], statedCount: number, read: (step: Step) => Structure): string[] {
	if (steps.length > 1) {
		const [first, second, last] = [0, 1, steps.length - 1].map((index) => attempt(() => read(steps[index])));
		if (first instanceof ReadError) return [];
		if (last instanceof ReadError || (steps[0].keyword === 'ATOMS' && isCut(last, first))) {
			steps.pop();
			return ['The last step is incomplete and was left out.'];
		}
		const isAsFirst = (other: Structure | ReadError): boolean =>
			!(other instanceof ReadError) &&
			String([other.positions, other.cell]) === String([first.positions, first.cell]);
		if (isAsFirst(second) && isAsFirst(last))
			return [
				'The steps show one geometry. If their vectors are normal modes, those have no frequencies here and are not read.'
			];
	}
	return steps.length < statedCount
		? [`The file ends after ${steps.length} of its ${plural(statedCount, 'step')}.`]
		: [];
}

const isCut = (last: Structure, first: Structure): boolean => last.elements.length < first.elements.length;

export const xsf: Format = {
	name: 'xsf',
	title: 'XSF and AXSF (XCrySDen)',
	notes:
		'Molecules, polymers, slabs and crystals. The steps of an animation are frames, with a fixed or a changing cell. Forces and data grids are not read.',
	extensions: ['xsf', 'axsf'],
	recognize({ head }) {
		if (/^[ \t]*PRIM(?:VEC|COORD)[ \t\d]*$/im.test(head)) return 'sure';
		const start = head.replace(/#.*/g, '').trimStart();
		// An ADF input has an ATOMS block too, which END closes.
		const isMolecule = /^(?:ANIMSTEPS\s+\d+\s+)?(?:MOLECULE\s+)?ATOMS[ \t\d]*\n\s*\w+[ \t]+[-+.\d]/i.test(
			start
		);
		return isMolecule && !/^[ \t]*end[ \t]*$/im.test(head) ? 'sure' : 'no';
	},
	read({ text }): Dataset {
		const { steps, dimensions, statedCount } = indexSteps(text);
		if (!steps.length) throw new ReadError('there is no ATOMS or PRIMCOORD section');
		const read = (step: Step): Structure => readStep(text, step, dimensions);
		const warnings = checkSteps(steps, statedCount, read);
		return lazyDataset(steps, read, warnings);
	}
};
