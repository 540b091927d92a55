import type { Vec3 } from '../../math/vec3';
import { plural, quote } from '../../model/errors';
import type { StatedBond, Structure } from '../../model/structure';
import { AtomList } from '../atom-list';
import { isPseudoSite, pseudoAtomWarning } from '../pseudo-atoms';
import { Lines } from '../text/lines';
import { elementOfLabel, isotopeOfLabel, isReal, splitWords } from '../text/words';
import { elementOfDockingType, elementOfName, isStandardResidue } from './pdb-elements';

/** A stretch of the file's text. */
export interface Span {
	start: number;
	end: number;
}

interface AtomRecord {
	serial: string;
	/** With its padding, which tells Cα from calcium. */
	name: string;
	alternate: string;
	residue: string;
	/** Chain, number and insertion code. */
	residueId: string;
	position: Vec3;
	symbol: string;
	charge: string;
}

export const isAtomLine = (line: string): boolean => /^(?:ATOM[ \t\d]|HETATM)/i.test(line);

function parseAtom(line: string, lines: Lines): AtomRecord {
	const columns = [line.slice(30, 38), line.slice(38, 46), line.slice(46, 54)];
	// Right-aligned numbers with their points in place: a shifted line could otherwise split into three wrong ones.
	if (
		line.length >= 54 &&
		columns.every((column) => /^ *[-+]?\d*\.\d+$/.test(column)) &&
		!/[\d-]/.test(line[29])
	) {
		const isDocked = /^ *[-+]?\d\.\d{3} [A-Z]/.test(line.slice(68, 78));
		return {
			serial: line.slice(6, 11).trim(),
			name: line.slice(12, 16),
			alternate: line[16].trim(),
			residue: line.slice(17, 20).trim().toUpperCase(),
			residueId: line.slice(21, 27) + line.slice(72, 76).replace(isDocked ? /.*/ : /\d+/, ''),
			position: lines.point(columns, 0),
			symbol: isDocked
				? String(elementOfDockingType(line.slice(77).trim()) ?? '')
				: line.slice(76, 78).replace(/[^a-z]/gi, ''),
			charge: isDocked ? '' : line.slice(78, 80)
		};
	}
	// The columns are lost, as in PQR files and pasted text: the coordinates are the first numbers with a point.
	const words = splitWords(line.slice(line[0] === 'H' ? 6 : 4).replace(/(\.\d+)-/g, '$1 -'));
	const first = words.findIndex((word, k) => k > 1 && word.includes('.') && isReal(word));
	if (first < 0) lines.fail('the atom has no coordinates');
	const symbol = words.slice(first + 3).findLast((word) => /^[a-z]{1,2}$/i.test(word)) ?? '';
	const [serial, name, residue] = words;
	const position = lines.point(words, first);
	if (!words[first + 2].includes('.')) lines.fail(`the z coordinate ${quote(words[first + 2])} is cut off`);
	return {
		serial,
		name: ` ${name}`,
		alternate: '',
		residue: residue.toUpperCase(),
		residueId: '',
		position,
		symbol,
		charge: ''
	};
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

export function readModel(text: string, atomSpan: Span, bondSpan: Span | undefined): Structure {
	const lines = new Lines(text);
	const isAligned = /^(?:ATOM {2}|HETATM).{6} [A-Z]/m.test(text.slice(atomSpan.start, atomSpan.end));
	const atoms = new AtomList();
	const atomOf = new Map<string, number | undefined>();
	const firstAlternates = new Map<string, string>();
	const charges = new Map<number, number>();
	const counts = { alternate: 0, virtual: 0, guessed: 0, standard: 0 };

	for (const line of linesIn(lines, atomSpan)) {
		if (!isAtomLine(line)) continue;
		const { serial, name, alternate, residue, residueId, position, symbol, charge } = parseAtom(line, lines);
		if (alternate && !firstAlternates.has(residueId)) firstAlternates.set(residueId, alternate);
		const stated = elementOfLabel(symbol);
		if (alternate && firstAlternates.get(residueId) !== alternate) counts.alternate++;
		else if (!stated && (isPseudoSite(symbol) || isPseudoSite(name.trim(), residue))) counts.virtual++;
		else {
			const element =
				stated ??
				elementOfName(name, residue, isAligned) ??
				lines.fail(`the atom name ${quote(name)} shows no element`);
			const atom = atoms.add(element, position);
			atoms.setIsotope(atom, isotopeOfLabel(symbol));
			atomOf.set(serial, atomOf.has(serial) ? undefined : atom);
			if (/^[1-9][-+]$/.test(charge)) charges.set(atom, Number(charge[1] + charge[0]));
			if (isStandardResidue(residue)) counts.standard++;
			else if (!stated && /[a-z]{2}/i.test(name)) counts.guessed++;
		}
	}
	// Biopolymer files state the charges of only some atoms, which would misstate the others as neutral.
	if (!counts.standard) for (const [atom, charge] of charges) atoms.setFormalCharge(atom, charge);

	const bonds = bondSpan ? readBonds(lines, bondSpan, atomOf) : [];
	const warnings = [
		counts.alternate &&
			`Only the first alternate location is used: left out ${plural(counts.alternate, 'atom')}.`,
		...pseudoAtomWarning(counts.virtual),
		counts.guessed &&
			`The element of ${plural(counts.guessed, 'atom')} was taken from the name alone; check the formula.`
	].filter((warning) => warning !== 0);
	return { ...atoms.toStructure(), ...(bonds.length && { bonds, bondsIncomplete: true }), warnings };
}
