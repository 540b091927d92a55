import { B_PER_U, isotropic, type Displacement } from '../../model/displacement';
import { CARBON, elementOfSymbol } from '../../model/elements';
import { quote } from '../../model/errors';
import { isDockingSite, isPseudoSite, NO_ELEMENT } from '../pseudo-atoms';
import { isPolymerResidue } from '../residues/names';
import type { AtomSite } from '../residues/record-columns';
import type { StatedResidue } from '../residues/residue-column';
import type { Lines } from '../text/lines';
import { elementOfLabel, isReal, splitWords } from '../text/words';
import type { NamedAtom } from './atom-names';

export interface AtomRecord extends NamedAtom, AtomSite {
	serial: string;
	alternate: string;
	residue: string;
	/** Chain, number and insertion code. */
	residueId: string;
	/** What the element column holds. */
	symbol: string;
	charge: number;
	/** Of its line. */
	offset: number;
}

export const isAtomLine = (line: string): boolean => /^(?:ATOM[ \t\d]|HETATM)/i.test(line);

/** AutoDock's types, which PDBQT files have in place of the element. */
function elementOfDockingType(type: string): number | undefined {
	if (isDockingSite(type)) return NO_ELEMENT;
	if (/^(?:A|CG?\d)$/.test(type)) return CARBON;
	return elementOfSymbol(/^(?:[NOS][AS]|H[DS]|O[CX]|NX)$/.test(type) ? type[0] : type);
}

const elementOfColumn = (symbol: string): number | undefined =>
	symbol ? (elementOfLabel(symbol) ?? (isPseudoSite(symbol) ? NO_ELEMENT : undefined)) : undefined;

/** Columns 77 and 78; but some programs miss them by one or two, which would make C of Cl and N of Zn. */
function symbolAndCharge(line: string, name: string): [symbol: string, charge: string] {
	// Before 1996 the entry's code and a line number stood here.
	if (/^\d\w{3}[ A-Z\d][ \d]{2}\d$/.test(line.slice(72, 80))) return ['', ''];
	const [, found = '', charge = ''] =
		/ ([a-z]{1,2})(?![a-z]) ?(\d[-+]|[-+]\d)? *$/i.exec(line.slice(74, 82)) ?? [];
	const agrees = /^[A-Z][a-z]$/.test(found) || name.trim().toUpperCase().startsWith(found.toUpperCase());
	// A lone letter in column 76 ends the name of a segment.
	const isShifted = found && agrees && elementOfSymbol(found) && line.slice(76).trim();
	return isShifted ? [found, charge] : [line.slice(76, 78).replace(/[^a-z]/gi, ''), line.slice(78, 80)];
}

/** 1+ by the standard, and +1 by some programs. */
const chargeOf = (text: string): number =>
	/^(?:\d[-+]|[-+]\d)$/.test(text) ? Number(text.replace(/(\d)([-+])/, '$2$1')) : 0;

/** An ANISOU record has U × 10⁴ in six columns of seven. */
export function parseTensor(line: string): Displacement | undefined {
	const values = [28, 35, 42, 49, 56, 63].map((start) => parseInt(line.slice(start, start + 7)) / 1e4);
	return values.every(Number.isFinite) && values.some(Boolean) ? values : undefined;
}

/** Past 9999, programs go on in hybrid-36, from A000, or take the column of the insertion code. */
function residueNumber(text: string): number {
	const number = /^[A-Z][\dA-Z]{3}$/.test(text)
		? parseInt(text, 36) - parseInt('A000', 36) + 10_000
		: parseInt(text);
	return number || 0;
}

/** Force fields' names of four letters take the column that a chain of two would. */
const LONG_NAME = /^(?:LYSH|HIS[ABDEHP1]|CYS[H2]|ASP[HP]|GLU[HP]|ARGN)/;

function residueInColumns(line: string, segment: string): StatedResidue {
	const short = line.slice(17, 20).trim();
	const hasLongChain =
		line[21] !== ' ' && (isPolymerResidue(short) || short === 'HOH') && !LONG_NAME.test(line.slice(17));
	const [nameEnd, numberEnd] = [hasLongChain ? 20 : 21, /\d/.test(line[26]) ? 27 : 26];
	return {
		chain: line.slice(nameEnd, 22).trim(),
		number: residueNumber(line.slice(22, numberEnd)),
		insertion: line.slice(numberEnd, 27).trim(),
		name: line.slice(17, nameEnd).trim().toUpperCase(),
		segment,
		isHetero: line[0] === 'H'
	};
}

/** `words` are those between the atom's name and its coordinates: ALA A 12, ALA A1012 or ALA 12B. */
function residueInWords([name, ...words]: string[], isHetero: boolean): StatedResidue | undefined {
	const [, chain, number, insertion] = /^(\w+ |[a-z]?)(-?\d{1,9}) ?([a-z]?)$/i.exec(words.join(' ')) ?? [];
	if (!number) return undefined;
	return {
		chain: chain.trim(),
		number: Number(number) || 0,
		insertion,
		name: name.toUpperCase(),
		segment: '',
		isHetero
	};
}

/** `lines` has read `line` last, and `last` is the atom before. */
export function parseAtom(line: string, lines: Lines, last?: AtomRecord): AtomRecord {
	const offset = lines.offset - line.length - 1;
	const columns = [line.slice(30, 38), line.slice(38, 46), line.slice(46, 54)];
	// Right-aligned numbers with their points in place: a shifted line could otherwise split into three wrong ones.
	if (
		line.length >= 54 &&
		columns.every((column) => /^ *[-+]?\d*\.\d+$/.test(column)) &&
		!/[\d-]/.test(line[29])
	) {
		const name = line.slice(12, 16);
		const isDocked = /^ *[-+]?\d\.\d{3} [A-Z]/.test(line.slice(68, 78));
		const [symbol, charge] = isDocked ? ['', ''] : symbolAndCharge(line, name);
		// A PQR file has a charge and a radius here, with more decimals.
		const isRefined = /^[ \d]{3}\.\d\d[ \d]{3}\.\d\d/.test(line.slice(54, 66));
		const b = isRefined ? Number(line.slice(60, 66)) : 0;
		const segment =
			isDocked || !/^ {0,3}[a-z]\w* *$/i.test(line.slice(72, 76)) ? '' : line.slice(72, 76).trim();
		const isSameResidue =
			last?.statedResidue?.segment === segment && lines.text.startsWith(line.slice(17, 27), last.offset + 17);
		return {
			serial: line.slice(6, 11).trim(),
			name,
			alternate: line[16].trim(),
			residue: line.slice(17, 20).trim().toUpperCase(),
			residueId: line.slice(21, 27) + line.slice(72, 76).replace(isDocked ? /.*/ : /\d+| .$/, ''),
			statedResidue: isSameResidue ? last.statedResidue : residueInColumns(line, segment),
			position: lines.point(columns, 0),
			element: isDocked ? elementOfDockingType(line.slice(77).trim()) : elementOfColumn(symbol),
			symbol,
			charge: chargeOf(charge),
			occupancy: isRefined ? Number(line.slice(54, 60)) : undefined,
			// Confidence and other scores are written here with any number of decimals.
			bFactor: isRefined
				? b
				: /^[ \d]{3}\.\d\d /.test(line.slice(54, 61))
					? parseFloat(line.slice(60, 67))
					: undefined,
			displacement: b ? isotropic(b / B_PER_U) : undefined,
			offset
		};
	}
	// The columns are lost, as in PQR files and pasted text: the coordinates are the first numbers with a point.
	const words = splitWords(line.slice(line[0] === 'H' ? 6 : 4).replace(/(\.\d+)-/g, '$1 -'));
	const first = words.findIndex((word, k) => k > 1 && word.includes('.') && isReal(word));
	if (first < 0) lines.fail('the atom has no coordinates');
	const [serial, name, residue] = words;
	const position = lines.point(words, first);
	if (!words[first + 2].includes('.')) lines.fail(`the z coordinate ${quote(words[first + 2])} is cut off`);
	const tail = words.slice(first + 3);
	const isDocked = tail.length === 4 && /^[-+]?\d\.\d{3}$/.test(tail[2]);
	const [, symbol = '', charge = ''] =
		tail.map((word) => /^([a-z]{1,2})(\d[-+])?$/i.exec(word)).findLast(Boolean) ?? [];
	return {
		serial,
		name: ` ${name}`,
		alternate: '',
		residue: residue.toUpperCase(),
		residueId: '',
		statedResidue: residueInWords(words.slice(2, first), line[0] === 'H'),
		position,
		element: isDocked ? elementOfDockingType(tail[3]) : elementOfColumn(symbol),
		symbol,
		charge: chargeOf(charge),
		offset
	};
}
