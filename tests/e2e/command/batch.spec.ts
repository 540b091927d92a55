import { expect, test } from '@playwright/test';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, molpress, scratchFolder, svgByCommand } from '../../support/command';

const NAMES = Array.from({ length: 24 }, (_, k) => `${k}.xyz`);

function folderOfFiles() {
	const cwd = scratchFolder();
	NAMES.forEach((name, k) =>
		copyFileSync(fixturePath(k % 3 ? 'cyclosporin.xyz' : 'caffeine.xyz'), join(cwd, name))
	);
	writeFileSync(join(cwd, '5.xyz'), '2\n\nC 0 0 0\n');
	return cwd;
}

test('many files are shared between threads, and still told in order, with a summary', () => {
	const cwd = folderOfFiles();
	const { status, stderr } = molpress([...NAMES, '--hy'], { cwd });
	expect(status).toBe(1);
	const lines = stderr.trimEnd().split('\n');
	expect(lines.pop()).toBe('molpress: 1 of 24 files failed: 5.xyz');
	expect(lines.map((line) => /\d+/.exec(line)[0])).toEqual(NAMES.map((_, k) => String(k)));
	const expected = ['caffeine.xyz', 'cyclosporin.xyz'].map((name) => svgByCommand(fixturePath(name), '--hy'));
	for (const k of NAMES.keys())
		if (k !== 5) expect(readFileSync(join(cwd, `${k}.svg`), 'utf8')).toBe(expected[k % 3 ? 1 : 0]);

	const reports = molpress([...NAMES.slice(6), '--json'], { cwd });
	expect(reports.status).toBe(0);
	expect(
		reports.stdout
			.trimEnd()
			.split('\n')
			.map((line) => JSON.parse(line).atoms.length)
	).toEqual(NAMES.slice(6).map((_, k) => (k % 3 ? 196 : 24)));
});

test('a flag whose feature is off gets a warning that names what it needs', () => {
	const warningsOf = (...flags) => molpress([fixturePath('caffeine.xyz'), ...flags, '-o', '-']).stderr;
	expect(warningsOf('--vdw-opacity', '0.5')).toContain('--vdw-opacity has no effect without --vdw.');
	expect(warningsOf('--vdw-opacity', '0.5', '--vdw')).toBe('');
});

test('no side file, and no file that an input names, is overwritten', () => {
	const cwd = scratchFolder();
	const files = {
		'q.csv': '1,0.5\n',
		'he.xyz': '1\n\nHe 0 0 0\n',
		'job.inp': '! HF\n* xyzfile 0 1 he.xyz\n'
	};
	for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
	for (const line of ['he.xyz --cmap q.csv -o q.csv', 'job.inp -o ./he.xyz'])
		expect(molpress(line.split(' '), { cwd }).stderr).toContain('would be overwritten');
	for (const [name, text] of Object.entries(files)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});
