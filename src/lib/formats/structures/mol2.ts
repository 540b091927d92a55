// Tripos Mol2, after the SYBYL 7.1 manual.
import { cellFromParameters } from '../../model/cell';
import { plural, quote } from '../../model/errors';
import type { Dataset, StatedBond, Structure } from '../../model/structure';
import { listNames } from '../atom-labels';
import { AtomList } from '../atom-list';
import { lazyDataset, type Format } from '../format';
import { LIMITS } from '../limits';
import { isPseudoSite, pseudoAtomWarning } from '../pseudo-atoms';
import { recordColumns, type AtomSite } from '../residues/record-columns';
import { Lines } from '../text/lines';
import { parseReal, splitWords } from '../text/words';
import { elementOfForceFieldType, elementOfSybylType, isSybylType } from './mol2-elements';

const RECORD_START = /^[ \t]*@<TRIPOS>MOLECULE/gim;
const ORDERS = new Map<string, StatedBond['order']>(
	Object.entries({ 0: undefined, 1: 1, 2: 2, 3: 3, am: 1, ar: 'aromatic', du: undefined, un: undefined })
);

/** The words of one line, and a cursor whose errors name that line. */
interface Row {
	words: string[];
	at: Lines;
}

function readSections(lines: Lines): Map<string, Row[]> {
	const sections = new Map<string, Row[]>();
	let rows: Row[] = [];
	for (let start = lines.offset, line; (line = lines.next()) !== undefined; start = lines.offset) {
		const section = /^\s*@<TRIPOS>(\w+)/i.exec(line)?.[1].toUpperCase();
		if (section === 'MOLECULE') break;
		if (section) sections.set(section, (rows = []));
		else if (/^\s*[^#\s]/.test(line))
			rows.push({ words: splitWords(line), at: new Lines(lines.text, start) });
	}
	return sections;
}

function readBonds(
	rows: Row[],
	atomOf: Map<string, number | undefined>,
	oddTypes: Set<string>
): StatedBond[] {
	const bonds = new Map<string, StatedBond>();
	for (const { words, at } of rows) {
		const [a, b] = [words[1], words[2]].map((id) =>
			atomOf.has(id) ? atomOf.get(id) : at.fail(`there is no atom ${quote(id ?? '')}`)
		);
		const type = (words[3] ?? 'un').toLowerCase().replace(/\.0*$/, '');
		if (a === undefined || b === undefined || type === 'nc') continue;
		if (a === b) at.fail(`atom ${words[1]} is bonded to itself`);
		const partial = parseReal(type) > 0 && parseReal(type) <= 4 ? parseReal(type) : undefined;
		if (!ORDERS.has(type) && !partial) oddTypes.add(quote(type));
		bonds.set(a < b ? `${a}-${b}` : `${b}-${a}`, { a, b, order: partial ?? ORDERS.get(type) });
	}
	return [...bonds.values()];
}

/** Partial charges that add up to a whole number other than zero state the total; zeros may only mean "none". */
function totalCharge(rows: Row[]): number | undefined {
	const sum = rows.reduce((total, { words }) => total + parseReal(words[8]), 0);
	return Math.abs(sum - Math.round(sum)) < 0.05 && Math.abs(sum) < 1000
		? Math.round(sum) || undefined
		: undefined;
}

/** A substructure is named as ALA12 is, or as ALA with its number beside it. Its chain is in a section of its own. */
function sitesOf(atoms: readonly Row[], substructures: readonly Row[] = []): AtomSite[] {
	const chains = new Map(substructures.map(({ words }) => [words[0], words[5]?.replace(/^\*+$/, '')]));
	return atoms.map(({ words: [, name, , , , , id, label] }) => {
		if (!label) return { name };
		const [, residue = label, number = id, insertion = ''] =
			/^(D?[ACGTU](?=\d)|\w{3}|[a-z]{2})(-?\d{1,9})([a-z]?)$/i.exec(label) ?? [];
		const chain = chains.get(id) ?? '';
		return {
			name,
			statedResidue: {
				chain,
				number: parseInt(number.slice(0, 10)) || 0,
				insertion,
				name: residue.toUpperCase(),
				segment: ''
			}
		};
	});
}

function readRecord(text: string, offset: number): Structure {
	const lines = new Lines(text, offset);
	lines.skip(1);
	const title = lines.need('its name').trim();
	lines.skipBlank();
	const counts = splitWords(lines.need('its counts'));
	const countsAt = new Lines(text, lines.offset - 1);
	const claimed = {
		atom: lines.atomCount(counts[0]),
		bond: counts[1] ? lines.integer(counts[1], 'the number of bonds') : undefined
	};
	const sections = readSections(lines);
	const rows = { atom: sections.get('ATOM') ?? [], bond: sections.get('BOND') ?? [] };
	for (const kind of ['atom', 'bond'] as const) {
		const [count, found] = [claimed[kind], rows[kind].length];
		if (count !== undefined && count !== found)
			countsAt.fail(`the counts say ${plural(count, kind)}, but ${found} are listed`);
	}

	const isSybyl = rows.atom.some(({ words }) => isSybylType(words[5] ?? ''));
	const bonded = new Set(rows.bond.flatMap(({ words }) => [words[1], words[2]]));
	const atoms = new AtomList();
	const atomOf = new Map<string, number | undefined>();
	for (const { words, at } of rows.atom) {
		const [id, name, , , , type = ''] = words;
		const position = at.point(words, 2);
		if (atomOf.has(id)) at.fail(`there are two atoms with the number ${quote(id)}`);
		const element =
			(isSybyl ? elementOfSybylType(type) : undefined) ??
			elementOfForceFieldType(type, name, !bonded.size || bonded.has(id));
		const isDummy = isPseudoSite(type, '') || (!isSybylType(type) && /^(?:EPW?|MW|LP\d?)$/.test(name));
		atomOf.set(
			id,
			isDummy
				? undefined
				: atoms.add(element ?? at.fail(`the atom type ${quote(type)} shows no element`), position)
		);
	}

	const oddTypes = new Set<string>();
	let bonds = readBonds(rows.bond, atomOf, oddTypes);
	// Force-field tools write every bond as single, whatever it is.
	if (!isSybyl && bonds.every(({ order }) => order === 1)) bonds = bonds.map(({ a, b }) => ({ a, b }));
	const [crystal] = sections.get('CRYSIN') ?? [];
	const lengths = crystal?.at.point(crystal.words, 0);
	const warnings = pseudoAtomWarning(atomOf.size - atoms.length);
	if (oddTypes.size)
		warnings.push(
			`Mol2 has no bond type ${listNames(oddTypes)}; the orders of these bonds were found from the geometry.`
		);
	const structure = atoms.toStructure();
	const kept = rows.atom.filter(({ words }) => atomOf.get(words[0]) !== undefined);
	return {
		...structure,
		...recordColumns(structure, sitesOf(kept, sections.get('SUBSTRUCTURE'))),
		title: title.replace(/^\*+$/, ''),
		bonds: bonds.length ? bonds : undefined,
		charge: totalCharge(rows.atom),
		cell:
			lengths && Math.min(...lengths) > 1
				? cellFromParameters(lengths, crystal.at.point(crystal.words, 3))
				: undefined,
		warnings
	};
}

export const mol2: Format = {
	name: 'mol2',
	title: 'Tripos Mol2',
	notes:
		'Many records; SYBYL, GAFF or AMBER atom types. Bonds are kept; if force-field types come with single bonds only, the orders are found from the geometry.',
	extensions: ['mol2', 'ml2'],
	recognize: ({ head }) => (/^[ \t]*@<TRIPOS>/im.test(head) ? 'sure' : 'no'),
	read({ text }): Dataset {
		const offsets: number[] = [];
		for (const { index } of text.matchAll(RECORD_START)) {
			if (offsets.push(index) > LIMITS.frames)
				new Lines(text, index).fail(`there are more than ${LIMITS.frames} records, the most that is read`);
		}
		return lazyDataset(offsets, (offset) => readRecord(text, offset));
	}
};
