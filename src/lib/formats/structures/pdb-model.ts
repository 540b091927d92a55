import type { Mat3 } from '../../math/mat3';
import { quote } from '../../model/errors';
import type { StatedBond, Structure } from '../../model/structure';
import { firstLocations } from '../residues/alternate-locations';
import { AtomList } from '../atom-list';
import { NO_ELEMENT, pseudoAtomWarning } from '../pseudo-atoms';
import { recordColumns } from '../residues/record-columns';
import { isPolymerResidue } from '../residues/names';
import { Lines } from '../text/lines';
import { isotopeOfLabel, splitWords } from '../text/words';
import { elementsOfNames } from './atom-names';
import { isAtomLine, parseAtom, parseTensor, type AtomRecord } from './pdb-atom';

/** A stretch of the file's text. */
export interface Span {
	start: number;
	end: number;
}

function* linesIn(lines: Lines, { start, end }: Span): Generator<string> {
	for (lines.offset = start; lines.offset < end && !lines.done;) yield lines.need('its end');
}

/** Serial numbers that repeat, as they do past 99,999 atoms, name no atom. */
function readBonds(lines: Lines, span: Span, atomOf: Map<string, number | undefined>): StatedBond[] {
	const bonds = new Map<string, StatedBond>();
	for (const line of linesIn(lines, span)) {
		if (!/^CONECT/i.test(line)) continue;
		// Columns past the fourth partner are the old format's hydrogen bonds and salt bridges.
		const columns =
			line
				.trimEnd()
				.slice(6, 31)
				.match(/.{1,5}/g) ?? [];
		const inColumns = columns.every((column) => /^ *\w*$/.test(column) && column.length === 5);
		const [a, ...partners] = (inColumns ? columns : splitWords(line.slice(6))).map((serial) =>
			atomOf.get(serial.trim())
		);
		for (const b of partners) {
			if (a !== undefined && b !== undefined && a !== b)
				bonds.set(a < b ? `${a}-${b}` : `${b}-${a}`, { a, b });
		}
	}
	return [...bonds.values()];
}

export function readModel(text: string, atomSpan: Span, bondSpan?: Span, cell?: Mat3): Structure {
	const lines = new Lines(text);
	const listed: AtomRecord[] = [];
	for (const line of linesIn(lines, atomSpan)) {
		const last = listed.at(-1);
		if (isAtomLine(line)) listed.push(parseAtom(line, lines, last));
		else if (last && line.startsWith('ANISOU') && line.slice(6, 11).trim() === last.serial)
			last.displacement = parseTensor(line) ?? last.displacement;
	}
	// A program that knows no elements may write X for them all.
	if (listed.every(({ symbol }) => symbol === 'X')) for (const record of listed) record.element = undefined;
	const { atoms: records, warnings } = firstLocations(listed);
	const isAligned = /^(?:ATOM {2}|HETATM).{6} [A-Z]/m.test(text.slice(atomSpan.start, atomSpan.end));
	const named = elementsOfNames(records, cell, isAligned);
	// Biopolymer files state the charges of only some atoms, which would misstate the others as neutral.
	const hasAllCharges = !records.some(({ residue }) => isPolymerResidue(residue));

	const atoms = new AtomList();
	const atomOf = new Map<string, number | undefined>();
	records.forEach(({ serial, name, position, symbol, charge, offset }, index) => {
		const element =
			named.elements[index] ?? new Lines(text, offset).fail(`the atom name ${quote(name)} shows no element`);
		if (element === NO_ELEMENT) return;
		const atom = atoms.add(element, position);
		atoms.setIsotope(atom, isotopeOfLabel(symbol));
		atomOf.set(serial, atomOf.has(serial) ? undefined : atom);
		if (charge && hasAllCharges) atoms.setFormalCharge(atom, charge);
	});
	const bonds = bondSpan ? readBonds(lines, bondSpan, atomOf) : [];
	const structure = atoms.toStructure();
	return {
		...structure,
		...recordColumns(
			structure,
			records.filter((_, index) => named.elements[index] !== NO_ELEMENT)
		),
		...(bonds.length && { bonds, bondsIncomplete: true }),
		cell,
		warnings: [...warnings, ...pseudoAtomWarning(records.length - atoms.length), ...named.warnings]
	};
}
