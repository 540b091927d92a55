import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('dist/molpress.js');
export const fixturePath = (name) => resolve('tests/fixtures', name);

const scratchFolders = [];
process.on('exit', () =>
	scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true }))
);

export function scratchFolder() {
	scratchFolders.push(mkdtempSync(join(tmpdir(), 'molpress-')));
	return scratchFolders.at(-1);
}

/** Runs the built command. */
export function molpress(words, options = {}) {
	return spawnSync(process.execPath, [COMMAND, ...words], {
		encoding: 'utf8',
		maxBuffer: 1 << 28,
		...options
	});
}

export const svgByCommand = (...words) => molpress([...words, '-o', '-']).stdout;

/** Starts a command that serves the app, and gives its address and the way to end it. */
export async function startServing(program, words) {
	const child = spawn(program, words, { stdio: ['ignore', 'pipe', 'inherit'] });
	const [output] = await once(child.stdout, 'data');
	return { url: /http:\S+/.exec(String(output))[0], stop: () => child.kill() };
}

export const pngSize = (png) => ({ width: png.readUInt32BE(16), height: png.readUInt32BE(20) });
