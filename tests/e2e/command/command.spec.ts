import { expect, test } from '@playwright/test';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
	COMMAND,
	fixturePath,
	molpress,
	pngSize,
	scratchFolder,
	startServing,
	svgByCommand
} from '../../support/command';

const caffeine = fixturePath('caffeine.xyz');

test('writes NAME.svg for each file, and goes on past a bad one', () => {
	const cwd = scratchFolder();
	const { status, stderr } = molpress([fixturePath('everyday/nan.xyz'), caffeine, 'absent.xyz'], { cwd });
	expect(status).toBe(1);
	expect(stderr).toContain('nan.xyz, line 4: the x coordinate is "nan", not a number');
	expect(stderr).toContain('absent.xyz: there is no such file');
	expect(readdirSync(cwd)).toEqual(['caffeine.svg']);
});

test('reads standard input, unoriented, into graphic.svg', () => {
	const cwd = scratchFolder();
	molpress([], { cwd, input: readFileSync(caffeine) });
	expect(readFileSync(join(cwd, 'graphic.svg'), 'utf8')).toBe(svgByCommand(caffeine, '--no-orient'));
});

test('a PNG is the canvas size × dpi/96', () => {
	const path = join(scratchFolder(), 'small.PNG');
	molpress([caffeine, '-S', '200', '--dpi', '192', '-o', path]);
	expect(pngSize(readFileSync(path)).width).toBe(400);
});

test('prints one report a line', () => {
	const lines = molpress([caffeine, fixturePath('ibuprofen-opt.xyz'), '--json'])
		.stdout.trim()
		.split('\n');
	expect(lines.map((line) => JSON.parse(line)).map(({ atoms, frames }) => [atoms.length, frames])).toEqual([
		[24, 1],
		[33, 15]
	]);
});

test('flags override a preset file, whose unknown keys are warnings', () => {
	const preset = join(scratchFolder(), 'mine.json');
	writeFileSync(preset, '{ "atom_scale": 1.8, "bond_width": 9, "bond_colour": "red" }');
	const { stdout, stderr } = molpress([caffeine, '-b', '30', '--config', preset, '-o', '-']);
	expect(stdout).toBe(svgByCommand(caffeine, '-a', '1.8', '-b', '30'));
	expect(stderr).toContain('did you mean bond_color?');
});

for (const [words, message] of [
	[['--atom-sclae', '2'], 'did you mean --atom-scale?'],
	[['--config', 'patton'], 'did you mean paton?'],
	[['-B', 'whit'], 'did you mean white?'],
	[['-a', '-1'], 'not between 0 and 20'],
	[['--mol-frame', '1'], 'there is no frame 1'],
	[['--hy', '25'], 'there is no atom 25'],
	[['-o', 'figure.jpg'], 'must end in'],
	[['-o', 'no/such/folder.svg'], 'cannot write']
]) {
	test(`refuses ${words.join(' ')}`, () => {
		const cwd = scratchFolder();
		const { status, stderr } = molpress([caffeine, ...words], { cwd });
		expect(status).not.toBe(0);
		expect(stderr).toContain(message);
		expect(stderr.trim().split('\n')).toHaveLength(1);
		expect(readdirSync(cwd)).toEqual([]);
	});
}

test('never overwrites its input', () => {
	const cwd = scratchFolder();
	copyFileSync(caffeine, join(cwd, 'misnamed.svg'));
	expect(molpress(['misnamed.svg'], { cwd }).stderr).toContain('would be overwritten');
	expect(readFileSync(join(cwd, 'misnamed.svg'))).toEqual(readFileSync(caffeine));
});

test('alone, it serves the app and nothing else, on loopback', async ({ page }) => {
	const { url, stop } = await startServing(process.execPath, [COMMAND]);
	try {
		expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
		await page.goto(url);
		await page.getByRole('button', { name: /Ferrocene/ }).click();
		await expect(page.getByTestId('facts')).toContainText('C10H10Fe');
		expect((await fetch(`${url}..%2fpackage.json`)).status).toBe(404);
	} finally {
		stop();
	}
});
