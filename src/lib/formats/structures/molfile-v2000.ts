import { massOf } from '../../model/elements';
import type { Lines } from '../text/lines';
import { elementOfLabel, isInteger, isReal, splitWords } from '../text/words';
import type { ConnectionTable } from './molfile-table';

/** The atom block's charge codes; 4 is a doublet radical. */
const CHARGES = [0, 3, 2, 1, 0, -1, -2, -3];
const DOUBLET = 2;

/**
 * The two counts, or the two atoms of a bond, and the words after them. They stand in columns of three, and
 * touch from 100 on; files written by hand or pasted from a page only keep the spaces.
 */
function leadingPair(line: string): string[] {
	const columns = [line.slice(0, 3), line.slice(3, 6)];
	if (!columns.every((column) => /^ *\d+$/.test(column)) || line.length < 6) return splitWords(line);
	return [...columns, ...splitWords(line.slice(6))];
}

/** x, y, z, symbol, mass difference, charge code. Large coordinates fill their columns of ten and touch. */
function atomFields(line: string): string[] {
	const words = splitWords(line);
	if (words.slice(0, 3).every(isReal) && !isReal(words[3])) return words;
	return [line.slice(0, 10), line.slice(10, 20), line.slice(20, 30), ...splitWords(line.slice(30))];
}

/** S-groups that a drawing shows as one label. Most list all their atoms, and then nothing is missing. */
class Superatoms {
	private readonly groups = new Set<string>();
	private readonly members = new Map<string, string[]>();
	private readonly labels = new Map<string, string>();

	read([, name, group, ...values]: string[]): void {
		if (name === 'STY') values.forEach((type, k) => type === 'SUP' && this.groups.add(values[k - 1]));
		if (name === 'SAL')
			this.members.set(group, [...(this.members.get(group) ?? []).slice(0, 2), ...values.slice(1)]);
		if (name === 'SMT') this.labels.set(group, values.join(' '));
	}

	ofOneAtom(): [id: number, label: string][] {
		return [...this.members]
			.filter(([group, atoms]) => this.groups.has(group) && atoms.length === 1)
			.map(([group, [id]]) => [Number(id), this.labels.get(group) ?? '']);
	}
}

function readProperties(lines: Lines, table: ConnectionTable): Map<string, [id: number, value: number][]> {
	const properties = new Map<string, [number, number][]>();
	const superatoms = new Superatoms();
	for (let line; (line = lines.next()) !== undefined && !/^\s*(?:M\s+END|\$\$\$\$)/i.test(line);) {
		const [letter, name, , ...values] = splitWords(line.toUpperCase());
		// An alias or a group's abbreviation is followed by a line of free text.
		if (letter === 'A') table.setAlias(Number(name), lines.next() ?? '');
		if (letter === 'G') lines.skip(1);
		if (letter === 'M') superatoms.read(splitWords(line));
		if (letter !== 'M' || !['CHG', 'RAD', 'ISO'].includes(name)) continue;
		const pairs = properties.get(name) ?? [];
		for (let k = 0; k < values.length; k += 2) {
			pairs.push([
				lines.integer(values[k], 'the atom number'),
				lines.integer(values[k + 1], `the ${name} value`)
			]);
		}
		properties.set(name, pairs);
	}
	for (const [id, label] of superatoms.ofOneAtom()) table.setAlias(id, label);
	return properties;
}

export function readV2000(lines: Lines, countsLine: string, table: ConnectionTable): void {
	const counts = leadingPair(countsLine);
	const atomCount = lines.atomCount(counts[0]);
	const bondCount = lines.integer(counts[1], 'the number of bonds');
	const codes: { id: number; symbol: string; massDifference: number; charge: number }[] = [];
	for (let id = 1; id <= atomCount; id++) {
		const fields = atomFields(lines.need(`atom ${id} of ${atomCount}`));
		table.addAtom(id, fields[3] ?? '', lines.point(fields, 0));
		const [massDifference, charge] = [fields[4], fields[5]].map((field) =>
			isInteger(field) ? Number(field) : 0
		);
		codes.push({ id, symbol: fields[3], massDifference, charge });
	}
	for (let bond = 1; bond <= bondCount; bond++) {
		const [first, second, type = ''] = leadingPair(lines.need(`bond ${bond} of ${bondCount}`));
		table.addBond(
			lines.integer(first, "the bond's first atom"),
			lines.integer(second, "the bond's second atom"),
			type
		);
	}
	if (/^\s*\d+\s+\d+\s+\d[\d\s.]*$/.test(lines.peek() ?? '')) {
		lines.skip(1);
		lines.fail(`there are more bonds than the ${bondCount} that the counts line says`);
	}

	// Where property lines exist, they replace the atom block's codes.
	const properties = readProperties(lines, table);
	for (const { id, symbol, massDifference, charge } of codes) {
		const element = elementOfLabel(symbol);
		if (massDifference && element && !properties.has('ISO'))
			table.setIsotope(id, Math.round(massOf(element)) + massDifference);
		if (properties.has('CHG') || properties.has('RAD')) continue;
		if (CHARGES[charge]) table.setCharge(id, CHARGES[charge]);
		if (charge === 4) table.setRadical(id, DOUBLET);
	}
	for (const [id, charge] of properties.get('CHG') ?? []) table.setCharge(id, charge);
	for (const [id, code] of properties.get('RAD') ?? []) table.setRadical(id, code);
	for (const [id, massNumber] of properties.get('ISO') ?? []) table.setIsotope(id, massNumber);
}
