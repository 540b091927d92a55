import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toFlags } from '../../../src/lib/settings/flags';
import { isCommandLine } from '../../../src/lib/settings/command-lines';
import { readCommandLine } from '../../../src/lib/settings/pasted-command';
import { shellLine, shellWords } from '../../../src/lib/settings/shell';
import { OPTION_LIST, OPTIONS } from '../../../src/lib/settings/table';
import { search } from '../../../src/lib/ui/command-bar/search';
import { sampleOf } from '../../support/option-cases';

test('any words survive being quoted and split again', () => {
	const word = fc.string({ unit: fc.constantFrom(...'a1 \'"\\$`!#|>;&*Å“-,') });
	fc.assert(
		fc.property(fc.array(word), (words) => void expect(shellWords(shellLine(words))).toEqual(words)),
		{ seed: 1, numRuns: 500 }
	);
});

test('every option survives being copied as a command and pasted back', () => {
	for (const [key] of OPTION_LIST) {
		const choices = { [key]: sampleOf(key) };
		const line = shellLine(['molpress', 'a.xyz', ...toFlags(OPTIONS, choices), '-o', 'a.svg']);
		expect(readCommandLine(line).choices, line).toEqual(choices);
	}
});

test('a line from a script loses its folder, comment and redirection, and says what it cannot do', () => {
	const line = readCommandLine(
		'$ xyzrender C:\\jobs\\a.xyz b.xyz \\\n --overlay ../c.xyz --label l.txt -B #102030 > log # note'
	);
	expect(line).toMatchObject({
		file: 'a.xyz',
		choices: { overlayFile: '../c.xyz', background: '#102030' }
	});
	expect(line.remarks).toEqual([expect.stringContaining('l.txt'), expect.stringContaining('2 figures')]);
	expect(line.replaces('hy')).toBe(true);
	expect(readCommandLine('--hy').replaces('fog')).toBe(false);
	expect(readCommandLine('molpress a.fchk b.fchk --mo HOMO LUMO --panels').choices).toMatchObject({
		mo: 'HOMO',
		panelFiles: ['b.fchk'],
		panelOrbitals: ['LUMO']
	});
	expect(() => readCommandLine('xyzrender "a.xyz')).toThrow('never closed');
	expect(isCommandLine('3\nxyzrender made this\nO 0 0 0')).toBe(false);
});

test('search needs every word, prefers labels to help, and takes American spelling', () => {
	const entries = [
		{ label: 'Fog', also: ['fog', 'Blend to the background colour'] },
		{ label: 'Bond colour', also: ['bond-color'] },
		{ label: 'Kekulé rings', also: [] }
	];
	const found = (query) => search(entries, query).map(({ label }) => label);
	expect(found('color')).toEqual(['Bond colour', 'Fog']);
	expect(found('col bon')).toEqual(['Bond colour']);
	expect(found('kekule')).toEqual(['Kekulé rings']);
});
