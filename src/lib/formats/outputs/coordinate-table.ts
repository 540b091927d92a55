import type { Vec3 } from '../../math/vec3';
import { cellFromVectors } from '../../model/cell';
import { elementOfSymbol, LAST_ELEMENT } from '../../model/elements';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { AtomList } from '../atom-list';
import { LIMITS } from '../limits';
import { isPseudoAtom, pseudoAtomWarning } from '../pseudo-atoms';
import type { Lines } from '../text/lines';
import { elementOfLabel, splitWords } from '../text/words';

/** Not an atom, but counted in the program's other tables: a ghost, a probe or a point charge. */
export const GHOST = 0;
/** A Z-matrix helper that the program's other tables pass over. */
export const DUMMY = -1;
export const TRANSLATION = -2;

/** One row of a printed geometry. */
export interface Centre {
	/** An atomic number, GHOST, DUMMY or TRANSLATION. */
	element: number;
	/** In Å. */
	position: Vec3;
}

export interface CoordinateTable {
	/** `lines` starts after the line that announced the table. */
	read(lines: Lines): Centre[];
	inBohr?: boolean;
}

export interface TableLayout {
	/** Tells the first row from the headings above it. By default, a row holds a decimal number. */
	start?: RegExp;
	/** The line after the last row. By default, a blank line or a rule. */
	end?: RegExp;
	/** Lines among the rows that are none. */
	filler?: RegExp;
	/** The words of a row that hold x, y and z start here; negative counts from the end. */
	x: number;
	/** The unit of length, in Å. */
	unit?: number;
	element(words: string[], lines: Lines): number;
	split?(line: string): string[];
}

const MOST_HEADING_LINES = 12;
const BLANK_OR_RULE = /^\s*(?:$|--|===|\*\*\*)/;
/** Old Fortran prints no zero before the point. */
const DECIMAL = /[\d\s-]\.\d/;

export function coordinateTable(layout: TableLayout): CoordinateTable {
	const { start = DECIMAL, end = BLANK_OR_RULE, filler, x, unit = 1, element, split = splitWords } = layout;
	function read(lines: Lines): Centre[] {
		const next = (): string => lines.need('the end of the geometry');
		let line = next();
		for (let skipped = 0; !start.test(line); line = next())
			if (++skipped > MOST_HEADING_LINES) lines.fail('a table of atoms should have started by here');
		const centres: Centre[] = [];
		for (; !end.test(line); line = next()) {
			if (filler?.test(line)) continue;
			const words = split(line);
			const position = lines.point(words, x < 0 ? words.length + x : x, unit);
			if (centres.push({ element: element(words, lines), position }) > LIMITS.atoms)
				lines.fail(`there are more than ${LIMITS.atoms} atoms, the most that is read`);
		}
		// The indentation of a row that was cut off is no blank line.
		if (lines.offset > lines.text.length && !line.trim()) next();
		return centres;
	}
	return { read, inBohr: unit === BOHR };
}

/** For a table that names its unit in its heading. */
export function tableByUnit(layout: TableLayout): (heading: string) => CoordinateTable {
	const [angstrom, bohr] = [coordinateTable(layout), coordinateTable({ ...layout, unit: BOHR })];
	return (heading) => (/bohr|\ba\.?u\b/i.test(heading) ? bohr : angstrom);
}

/** Programs mark a ghost as Gh, Bq or X, or tag its symbol: O(Gh), Gh(O), Gh.O, O:, @O. */
export function elementOrGhost(label: string | undefined, lines: Lines): number {
	return label && (isPseudoAtom(label) || /\(gh\)|[:@]/i.test(label)) ? GHOST : lines.element(label);
}

/** For labels that are free text, such as HA or CA1, in a job that has said which elements it holds. */
export function elementAmong(known: ReadonlySet<number>, label: string | undefined, lines: Lines): number {
	if (!label || isPseudoAtom(label)) return elementOrGhost(label, lines);
	const readings = [2, 1].flatMap((length) => elementOfSymbol(label.slice(0, length)) ?? []);
	return readings.find((element) => known.has(element)) ?? elementOrGhost(label, lines);
}

const CORE_SIZES = new Set([2, 10, 18, 28, 36, 46, 54, 60, 68, 78]);

/** Labels are free text, so the nuclear charge decides, unless a core potential has lowered it. */
export function elementOfNucleus(label: string, chargeWord: string | undefined, lines: Lines): number {
	const charge = Math.round(lines.real(chargeWord, 'the nuclear charge'));
	if (charge <= 0 || /^bq/i.test(label)) return GHOST;
	const named = elementOfLabel(label) ?? 0;
	const hasFElectronsInCore = named >= 57 && named <= 71 && charge >= 10 && charge <= 12;
	if (CORE_SIZES.has(named - charge) || hasFElectronsInCore) return named;
	return charge <= LAST_ELEMENT ? charge : lines.fail(`no element has the nuclear charge ${charge}`);
}

export const isAtom = ({ element }: Centre): boolean => element > 0;

/** The centres that tables of charges and displacements have a row for. */
export const countedCentres = (centres: readonly Centre[]): Centre[] =>
	centres.filter(({ element }) => element >= GHOST);

/** `vectors` serve where the table itself has no translations. */
export function structureOf(centres: readonly Centre[], vectors: readonly Vec3[] = []): Structure {
	const atoms = new AtomList();
	for (const centre of centres) if (isAtom(centre)) atoms.add(centre.element, centre.position);
	const own = centres.filter(({ element }) => element === TRANSLATION).map(({ position }) => position);
	return {
		...atoms.toStructure(),
		...cellFromVectors(own.length ? own : vectors),
		warnings: pseudoAtomWarning(centres.length - atoms.length - own.length)
	};
}
