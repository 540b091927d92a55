import { quote } from '../../model/errors';
import type { Lines } from '../text/lines';
import { splitWords } from '../text/words';
import type { ConnectionTable } from './molfile-table';

/** One entry, joined across the lines that end in a hyphen. */
function nextEntry(lines: Lines): string {
	let entry = '';
	for (;;) {
		lines.skipBlank();
		const line = lines.need('the end of its connection table');
		const body =
			/^\s*M\s+V30\s(.*)$/i.exec(line)?.[1].trimEnd() ?? lines.fail(`expected "M  V30", not ${quote(line)}`);
		if (!body.endsWith('-')) return (entry + body).trim();
		entry += body.slice(0, -1);
	}
}

function readAtom(entry: string, lines: Lines, table: ConnectionTable): void {
	const words = splitWords(entry.replace(/"?NOT\s*\[/, '[').replaceAll('"', ''));
	const id = lines.integer(words[0], 'the atom number');
	table.addAtom(id, words[1] ?? '', lines.point(words, 2));
	for (const [, key, value] of entry.toUpperCase().matchAll(/\b(CHG|RAD|MASS)=(\S*)/g)) {
		const number = Math.round(lines.real(value, key));
		if (key === 'CHG') table.setCharge(id, number);
		else if (key === 'RAD') table.setRadical(id, number);
		else table.setIsotope(id, number);
	}
}

function readBond(
	entry: string,
	lines: Lines,
	table: ConnectionTable,
	isAttachment: (id: number) => boolean
): void {
	const [, type = '', ...ends] = splitWords(entry);
	const [first, second] = [
		lines.integer(ends[0], "the bond's first atom"),
		lines.integer(ends[1], "the bond's second atom")
	];
	table.addBond(first, second, type);
	// A haptic bond goes to a "*" that stands for all the atoms in ENDPTS, the first number being their count.
	const endpoints = /ATTACH=ALL/i.test(entry) ? /ENDPTS=\(([^)]*)\)/i.exec(entry)?.[1] : undefined;
	for (const end of splitWords(endpoints ?? '').slice(1)) {
		table.addBond(isAttachment(first) ? second : first, lines.integer(end, 'the end point'), type);
	}
}

/** One that lists all its atoms hides nothing. */
function readSuperatom(entry: string, table: ConnectionTable): void {
	const id = /\bATOMS=\(1 (\d+)\)/i.exec(entry)?.[1];
	const label = /\bLABEL=(?:"([^"]*)"|(\S+))/i.exec(entry);
	if (id && label) table.setAlias(Number(id), label[1] ?? label[2]);
}

export function readV3000(lines: Lines, table: ConnectionTable): void {
	const attachments = new Set<number>();
	const claimed = { ATOM: 0, BOND: 0 };
	const found = { ATOM: 0, BOND: 0 };
	let block = '';
	for (let entry; !/^END\s+CTAB/i.test((entry = nextEntry(lines)));) {
		const words = splitWords(entry.toUpperCase());
		if (words[0] === 'BEGIN' || words[0] === 'END') {
			block = words[0] === 'BEGIN' ? words[1] : '';
		} else if (words[0] === 'COUNTS') {
			claimed.ATOM = lines.atomCount(words[1]);
			claimed.BOND = lines.integer(words[2], 'the number of bonds');
		} else if (block === 'ATOM') {
			readAtom(entry, lines, table);
			if (words[1] === '*') attachments.add(Number(words[0]));
			found.ATOM++;
		} else if (block === 'BOND') {
			readBond(entry, lines, table, (id) => attachments.has(id));
			found.BOND++;
		} else if (block === 'SGROUP' && words[1]?.startsWith('SUP')) {
			readSuperatom(entry, table);
		}
	}
	for (const kind of ['ATOM', 'BOND'] as const) {
		if (found[kind] === claimed[kind]) continue;
		lines.fail(`COUNTS says ${claimed[kind]} ${kind.toLowerCase()}s, but ${found[kind]} are listed`);
	}
}
