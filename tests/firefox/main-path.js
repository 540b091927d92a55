// The main path in Firefox, offline: `npm run build && npm run test:firefox`. Playwright cannot drive a stock Firefox.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import puppeteer from 'puppeteer-core';
import { decodeGif, meanDifference } from '../support/gifs.js';

const executablePath =
	process.env.MOLPRESS_FIREFOX ??
	execFileSync('sh', ['-c', 'command -v firefox || command -v firefox-esr'], { encoding: 'utf8' }).trim();
const server = spawn(process.execPath, ['dist/molpress.js', '--port', '0'], {
	stdio: ['ignore', 'pipe', 'inherit']
});
const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
const folder = mkdtempSync(join(tmpdir(), 'molpress-'));
const browser = await puppeteer.launch({
	browser: 'firefox',
	executablePath,
	userDataDir: folder
});
const page = await browser.newPage();
const faults = [];
page.on('pageerror', (error) => faults.push(error));

const byCommand = (...words) =>
	execFileSync(process.execPath, ['dist/molpress.js', 'tests/fixtures/caffeine.xyz', ...words], {
		encoding: 'utf8',
		stdio: 'pipe'
	});
const click = async (selector) => (await page.waitForSelector(`${selector}:enabled`)).click();

async function open(name) {
	await (await page.waitForSelector('input[type=file]')).uploadFile(resolve('tests/fixtures', name));
	await page.waitForFunction((name) => document.title.startsWith(name), {}, name.split('/').at(-1));
}

/** Catches the file on its way to the download. */
async function saved(act) {
	await page.evaluate(() => {
		globalThis.caught = undefined;
		// Thumbnails get object URLs too; a download's is the one made just before its link is clicked.
		let last;
		URL.createObjectURL = (blob) => ((last = blob), '');
		HTMLAnchorElement.prototype.click = () => (globalThis.caught = last);
	});
	await act();
	await page.waitForFunction(() => globalThis.caught, { timeout: 120_000 });
	const data = await page.evaluate(
		() =>
			new Promise((resolve) => {
				const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result) });
				reader.readAsDataURL(globalThis.caught);
			})
	);
	return Buffer.from(data.split(',')[1], 'base64');
}

const savedSvg = async () => String(await saved(() => click('[data-testid=export-svg]')));
const exported = (type) =>
	saved(async () => (await click('[data-testid=export]'), click(`dialog [data-testid=export-${type}]`)));

try {
	await page.setViewport({ width: 1280, height: 800 });
	await page.goto(`${url}?config=paton&hy&rot-frames=6`);
	await open('caffeine.xyz');
	await page.mouse.move(400, 400);
	await page.mouse.down();
	await page.mouse.move(480, 370, { steps: 5 });
	await page.mouse.up();
	await page.waitForFunction(() => location.search.includes('view='));
	const flags = [...new URLSearchParams(await page.evaluate(() => location.search))].flatMap(
		([key, value]) => (value ? [`--${key}`, value] : `--${key}`)
	);
	const svg = await savedSvg();
	assert.equal(svg, byCommand(...flags, '-o', '-'));

	await page.waitForFunction(() => navigator.serviceWorker.controller);
	server.kill();
	await once(server, 'exit');
	await page.reload();
	assert.equal(await savedSvg(), svg);
	assert.equal((await exported('png')).toString('latin1', 1, 4), 'PNG');
	assert.equal((await exported('pdf')).toString('latin1', 0, 8), '%PDF-1.4');
	await click('[data-testid=animate]');
	const { frames } = decodeGif(await saved(() => click('[data-testid=export-gif]')));
	const gif = join(folder, 'turn.gif');
	byCommand(...flags, '-go', gif);
	assert.equal(frames.length, 6);
	for (const [k, { pixels }] of decodeGif(readFileSync(gif)).frames.entries())
		assert.ok(meanDifference(frames[k].pixels, pixels) < 1.5, `the colours of frame ${k}`);
	await open('wavefunctions/water.fchk.gz');
	assert.match(await savedSvg(), /id="surface"/);
	assert.deepEqual(faults, []);
	console.log(`${await browser.version()}: the main path passes, offline too`);
} finally {
	await browser.close();
	server.kill();
}
