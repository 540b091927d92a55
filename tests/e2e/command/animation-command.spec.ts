import { expect, test } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, molpress, scratchFolder } from '../../support/command';
import { decodeGif } from '../../support/gifs';

for (const [flags, written] of [
	['--gif-rot', ['caffeine.gif']],
	['-go a.gif', ['a.gif']],
	['--gif-bounce 20 -o a.gif', ['a.gif']],
	['--gif-rot -o a.svg', ['a.svg', 'caffeine.gif']],
	['--gif-rot -go a.png', []],
	['--gif-ts', []]
]) {
	test(`the command with ${flags} writes ${written.join(' and ') || 'nothing'}`, () => {
		const cwd = scratchFolder();
		const words = [fixturePath('caffeine.xyz'), ...`-S 100 --rot-frames 6 ${flags}`.split(' ')];
		expect(molpress(words, { cwd }).status === 0).toBe(written.length > 0);
		expect(readdirSync(cwd).sort()).toEqual(written);
		for (const name of written.filter((name) => name.endsWith('.gif')))
			expect(decodeGif(readFileSync(join(cwd, name))).frames).toHaveLength(6);
	});
}

test('the command leaves no temporary file, and writes the same GIF where it can make none', () => {
	const [cwd, temporary] = [scratchFolder(), scratchFolder()];
	const [spooled, held] = [temporary, join(temporary, 'missing')].map((TMPDIR) => {
		const words = [fixturePath('caffeine.xyz'), ...'-S 100 --rot-frames 22 -go a.gif'.split(' ')];
		expect(molpress(words, { cwd, env: { ...process.env, TMPDIR } }).status).toBe(0);
		return readFileSync(join(cwd, 'a.gif'));
	});
	expect(readdirSync(temporary)).toEqual([]);
	expect(spooled.equals(held)).toBe(true);
	expect(decodeGif(spooled).frames).toHaveLength(22);
});
