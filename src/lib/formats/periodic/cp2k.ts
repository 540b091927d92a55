import { IDENTITY, type Mat3 } from '../../math/mat3';
import { toDegrees } from '../../math/scalar';
import { add, pointAt, scale, type Vec3 } from '../../math/vec3';
import { cellFromVectors, toCartesian } from '../../model/cell';
import { ReadError } from '../../model/errors';
import type { Dataset, Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { LabelReader } from '../atom-labels';
import { AtomList } from '../atom-list';
import { singleFrame, type Format } from '../format';
import { LIMITS } from '../limits';
import { isPseudoSite, pseudoAtomWarning } from '../pseudo-atoms';
import { Lines } from '../text/lines';
import { isotopeOfLabel } from '../text/words';
import { evaluateTriple } from './arithmetic';
import { Cp2kInput, type Section } from './cp2k-sections';
import { cubicAxes, lengthUnit, requireCell, wholeCharge } from './lattice';
import { missingIncludeWarning, rowsOf, unquote, type Row } from './row';

const withoutBrackets = (word: string): string => word.replace(/^\[|\]$/g, '');

/** Three numbers, after an optional unit in brackets. */
function readTriple(row: Row, factorOf = (unit: string): number => lengthUnit(row, unit)): Vec3 {
	const hasUnit = row.words[0]?.startsWith('[');
	return scale(
		evaluateTriple(row, row.words, hasUnit ? 1 : 0),
		hasUnit ? factorOf(withoutBrackets(row.words[0])) : 1
	);
}

async function readNamedStructure(row: Row): Promise<Structure> {
	return (await row.source.readRelated(unquote(row.words.join(' ')), row.lineNumber)).frame(0);
}

async function readCell(section: Section): Promise<Mat3 | undefined> {
	const file = section.keyword('CELL_FILE_NAME');
	if (file) return (await readNamedStructure(file)).cell ?? file.fail('the file named here has no cell');
	const lengths = section.keyword('ABC');
	if (lengths) {
		const row = section.keyword('ALPHA_BETA_GAMMA', 'ANGLES');
		const angles: Vec3 = row
			? readTriple(row, (unit) => (/^rad/i.test(unit) ? toDegrees(1) : 1))
			: [90, 90, 90];
		return requireCell(readTriple(lengths), angles, lengths);
	}
	const [a, b, c] = [...'ABC'].map((name) => section.keyword(name));
	if (a && b && c) return [readTriple(a), readTriple(b), readTriple(c)];
	return (a ?? b ?? c)?.fail('&CELL needs all of A, B and C');
}

/** Rows of a kind's name and three coordinates along `axes`. */
function readAtoms(rows: readonly Row[], axes: Mat3, subsystem: Section): Structure {
	const kinds = new Map(subsystem.all('KIND').map((kind) => [kind.head?.words[1]?.toUpperCase(), kind]));
	const labels = new LabelReader();
	const atoms = new AtomList();
	for (const row of rows) {
		const [label] = row.words;
		const kind = kinds.get(label.toUpperCase());
		const stated = kind?.keyword('ELEMENT', 'ELEMENT_SYMBOL');
		const symbol = stated ? unquote(stated.words[0] ?? '') : label;
		if (kind?.flag('GHOST') || isPseudoSite(symbol)) continue;
		const element = stated?.element(symbol) ?? labels.element(label) ?? row.element(label);
		atoms.setIsotope(
			atoms.add(element, toCartesian(axes, evaluateTriple(row, row.words, 1))),
			isotopeOfLabel(symbol)
		);
	}
	return {
		...atoms.toStructure(),
		warnings: [...labels.warnings, ...pseudoAtomWarning(rows.length - atoms.length)]
	};
}

/** An XYZ file is read here, because its labels are the names of kinds. */
async function readCoordinateFile(row: Row, subsystem: Section): Promise<Structure> {
	const format = subsystem.child('TOPOLOGY').keyword('COORD_FILE_FORMAT', 'COORDINATE')?.words[0];
	if (format?.toUpperCase() !== 'XYZ') return readNamedStructure(row);
	const source = await row.related(row.words.join(' '));
	const [first] = rowsOf(source, /[#!]/);
	const count = first?.atomCount(first.words[0]) ?? row.fail('the file named here is empty');
	const lines = new Lines(source.text, first.offset);
	lines.skip(2);
	const rows: Row[] = [];
	for (const atom of rowsOf(source, /[#!]/, lines.offset)) if (rows.push(atom) >= count) break;
	if (rows.length !== count) first.fail(`the file has ${rows.length} of its ${count} atoms`);
	return readAtoms(rows, IDENTITY, subsystem);
}

const coordinateRows = (subsystem: Section): Row[] =>
	subsystem.child('COORD').rows.filter(({ words }) => !/^(?:unit|scaled)$/i.test(words[0]));
const coordinateFile = (subsystem: Section): Row | undefined =>
	subsystem.child('TOPOLOGY').keyword('COORD_FILE_NAME');

async function readCoordinates(subsystem: Section, cell: Mat3 | undefined): Promise<Structure> {
	const [rows, file] = [coordinateRows(subsystem), coordinateFile(subsystem)];
	// A restart file has both, and its own coordinates are the newer.
	if (file && !rows.length) return readCoordinateFile(file, subsystem);
	const section = subsystem.child('COORD');
	if (section.flag('SCALED'))
		return readAtoms(rows, cell ?? rows[0].fail('SCALED coordinates need a &CELL'), subsystem);
	const unitRow = section.keyword('UNIT');
	const unit = unitRow ? lengthUnit(unitRow, withoutBrackets(unitRow.words[0] ?? '')) : 1;
	return { ...readAtoms(rows, cubicAxes(unit), subsystem), wasInBohr: unit === BOHR };
}

function readRepeats(row: Row | undefined): Vec3 {
	const repeats: Vec3 = row ? evaluateTriple(row, row.words, 0) : [1, 1, 1];
	if (!repeats.every((count) => Number.isInteger(count) && count > 0))
		row?.fail('MULTIPLE_UNIT_CELL needs three counts');
	return repeats;
}

/** The cell and its atoms are each repeated by a keyword of their own. */
function repeatCell(unit: Structure, cell: Mat3, subsystem: Section): Structure {
	const [cellRow, atomRow] = ['CELL', 'TOPOLOGY'].map((name) =>
		subsystem.child(name).keyword('MULTIPLE_UNIT_CELL')
	);
	const [na, nb, nc] = readRepeats(cellRow);
	if (String([na, nb, nc]) !== String(readRepeats(atomRow)))
		(cellRow ?? atomRow)?.fail('MULTIPLE_UNIT_CELL must be the same in &CELL and &TOPOLOGY');
	const copies = na * nb * nc;
	if (copies === 1 || !unit.elements.length) return { ...unit, cell };
	if (copies * unit.elements.length > LIMITS.repeatedAtoms)
		cellRow?.fail(`this gives more than ${LIMITS.repeatedAtoms} atoms, the most that is read`);
	const atoms = new AtomList();
	for (let copy = 0; copy < copies; copy++) {
		const shift = toCartesian(cell, [copy % na, Math.floor(copy / na) % nb, Math.floor(copy / (na * nb))]);
		unit.elements.forEach((element, atom) => {
			atoms.setIsotope(
				atoms.add(element, add(pointAt(unit.positions, atom), shift)),
				unit.isotopes?.[atom] ?? 0
			);
		});
	}
	const { wasInBohr, warnings } = unit;
	return {
		...atoms.toStructure(),
		cell: [scale(cell[0], na), scale(cell[1], nb), scale(cell[2], nc)],
		wasInBohr,
		warnings
	};
}

async function readForceEvaluation(section: Section): Promise<Structure> {
	const subsystem = section.child('SUBSYS');
	const statedCell = await readCell(subsystem.child('CELL'));
	const unit = await readCoordinates(subsystem, statedCell);
	const cell = statedCell ?? unit.cell;
	const structure = cell ? repeatCell(unit, cell, subsystem) : unit;
	const axes = subsystem.child('CELL').keyword('PERIODIC')?.words[0]?.toUpperCase() ?? 'XYZ';
	const repeats = [...'XYZ'].map((axis) => axes.includes(axis));
	const [charge, multiplicity] = [['CHARGE'], ['MULTIPLICITY', 'MULTIP']].map((names) => {
		const row = section.child('DFT').keyword(...names);
		return row?.integer(row.words[0], names[0]);
	});
	return {
		...structure,
		...wholeCharge(charge),
		// 0 asks for the lowest multiplicity.
		...(multiplicity !== undefined && multiplicity > 0 && { multiplicity }),
		...(!repeats.every(Boolean) && { cell: undefined, ...cellFromVectors(structure.cell ?? [], repeats) })
	};
}

export const cp2k: Format = {
	name: 'cp2k',
	title: 'CP2K input and restart',
	notes:
		'The first `&FORCE_EVAL` with atoms, from `&COORD` or `COORD_FILE_NAME`. `@SET`, `@IF`, `@INCLUDE`, units, `SCALED`, `MULTIPLE_UNIT_CELL` and the `ELEMENT` of a `&KIND` are obeyed. Ghost atoms and virtual sites are left out. `PERIODIC` makes it a slab, a chain or a molecule.',
	extensions: ['inp', 'restart'],
	recognize({ head }) {
		if (/^[ \t]*&(?:force_eval|subsys)\b/im.test(head)) return 'sure';
		// A restart file's &MOTION section can be long.
		return /^[ \t]*&global\b/im.test(head) && /^[ \t]*&end\b/im.test(head) ? 'maybe' : 'no';
	},
	async read(source): Promise<Dataset> {
		const input = new Cp2kInput();
		await input.load(source);
		input.checkClosed();
		const sections = [...input.root.all('FORCE_EVAL'), input.root].filter((section) => {
			const subsystem = section.child('SUBSYS');
			return coordinateRows(subsystem).length || coordinateFile(subsystem);
		});
		try {
			if (!sections.length) throw new ReadError('no &SUBSYS has a &COORD section or a COORD_FILE_NAME');
			const warnings = input.missing.map(missingIncludeWarning);
			if (sections.length > 1) warnings.push('Several &FORCE_EVAL sections have atoms; the first is shown.');
			if (input.root.child('EXT_RESTART').head)
				warnings.push('The job restarts from another file, whose geometry may differ from this one.');
			return { ...singleFrame(await readForceEvaluation(sections[0])), warnings };
		} catch (error) {
			// What is lacking may well be in the file that was not found.
			throw error instanceof ReadError && input.missing.length ? input.missing[0] : error;
		}
	}
};
