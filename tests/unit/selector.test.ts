import { expect, test } from 'vitest';
import {
	hasAtomNumbers,
	normalizeSelector,
	selectAtoms,
	selectorOf,
	withoutAtomNumbers
} from '../../src/lib/model/selector';
import { parseHighlight } from '../../src/lib/options/list-types';
import { parseFlags } from '../../src/lib/settings/flags';
import { parseQuery, toQuery } from '../../src/lib/settings/link';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { OPTIONS } from '../../src/lib/settings/table';
import { loadContent } from '../support/molecules';
import { HELIX, pdbOf, peptide, repeated } from '../support/peptides';
import { buildScene } from '../support/scenes';

/** Residues −1, 2, 2A and 4 are atoms 1 to 20; then come calcium, water and boron in a row. */
const PLACES = [
	{ number: -1 },
	{ number: 2 },
	{ number: 2, insertion: 'A', b: 80 },
	{ number: 4, residue: 'SER' }
];
const lone = (name, residue, x) => ({
	name,
	element: name,
	residue,
	chain: 'B',
	number: x,
	position: [x, 0, 0],
	isHetero: true
});
const { molecule } = await loadContent(
	pdbOf([
		...peptide(repeated(HELIX, 4)).map((atom) => ({ ...atom, ...PLACES[atom.number - 1] })),
		lone('CA', 'CA', 30),
		lone('O', 'HOH', 33),
		lone('B', 'BOR', 39)
	])
);
const selected = (selector, table = molecule) => selectorOf(selectAtoms(normalizeSelector(selector), table));

test.each([
	['resi 2', '6-10'],
	['resi 2-4', '6-20'],
	['resi \\-1+2A', '1-5,11-15'],
	['resi 33-', '22-23'],
	['name CA', '2,7,12,17,21'],
	['name ca and polymer', '2,7,12,17'],
	['resn SER,HOH and not backbone', '20,22'],
	['b', '23'],
	['b>70', '11-15'],
	['1-5,21 and name CA', '2,21'],
	['not chain A and O or 1', '1,22'],
	['M around 3', '22'],
	['all within 3 of M', '21-22'],
	['M or solvent around 6', '23'],
	['byres 1 or 20', '1-5,16-20'],
	['inorganic 1', '1,21,23'],
	['chain a', '']
])('%s', (selector, atoms) => expect(selected(selector)).toBe(atoms));

test('a comma joins any two selectors, and their spelling is stable', () => {
	const all = ['1-3 N', 'byres 7', 'not polymer', 'resi 2,4', 'solvent', 'M around 3'].map(normalizeSelector);
	for (const a of all) {
		expect(normalizeSelector(a)).toBe(a);
		for (const b of all)
			expect(selected(`${a},${b}`)).toBe(selectorOf([a, b].flatMap((own) => selectAtoms(own, molecule))));
	}
});

test('without residues, molecules stand in for them', async () => {
	const cluster = await loadContent('5\n\nLi 0 0 0\nO 3 0 0\nH 3.6 0.75 0\nH 3.6 -0.75 0\nCl -9 0 0\n');
	expect(selected('byres M around 3.1', cluster.molecule)).toBe('2-4');
	expect(selected('not solvent', cluster.molecule)).toBe('1,5');
});

test.each([
	['chain A and rsi 5', '"rsi", after "chain A and", is not'],
	['chain A B', '"B", after "chain A", is not "and" or "or"'],
	['resi x', '"x", after "resi", is not a value'],
	['(polymer or M', 'must be followed by ")"'],
	['all within 4 M', '"M", after "all within 4", is not "of"'],
	['not '.repeat(5000), 'more than 500']
])('an error points at the word (%#)', (selector, message) =>
	expect(() => normalizeSelector(selector)).toThrow(message)
);

test('the numbers of residues and distances are no atom numbers', () => {
	expect(withoutAtomNumbers('(resi 5-9 around 4),7,(N and 1-3),O')).toBe('(resi 5-9 around 4),O');
	expect(hasAtomNumbers('(index 3)')).toBe(true);
});

test('a highlight tells its colour from its last value', () => {
	expect(parseHighlight(['chain', 'A', 'red'])).toEqual({ selector: '(chain A)', color: '#ff0000' });
	expect(parseHighlight(['resn', 'TAN'])).toEqual({ selector: '(resn TAN)' });
});

test('flags and links carry expressions to the figure', async () => {
	const words = [
		'--hull',
		'(resi 2)',
		'(resi 4 or M)',
		'--unbond',
		'(resi \\-1)-(resi 2)',
		'--exclude',
		'solvent',
		'--exclude',
		'name CB',
		'--hl',
		'resi 2+4',
		'teal'
	];
	const { values } = parseFlags(OPTIONS, words);
	expect(values.hull).toBe('(resi 2) (resi 4 or M)');
	expect(parseQuery(toQuery(values)).choices).toEqual(values);
	const { visible } = await buildScene(molecule, resolveSettings(values));
	expect(visible).toHaveLength(18);
	expect(() => parseFlags(OPTIONS, ['--vdw', 'chain A and rsi 5'])).toThrow('"rsi"');
});
