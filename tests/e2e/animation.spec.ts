import AxeBuilder from '@axe-core/playwright';
import { openSection } from '../support/settings-panel';
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, molpress, scratchFolder } from '../support/command';
import { decodeGif, meanDifference } from '../support/gifs';
import { figureIn, openFixture, openText, saved, test } from '../support/site';

const scrubber = (page) => page.getByLabel('Place in the animation');

test('a CIF becomes a rotation GIF in two clicks, and the still stays', async ({ page, site }) => {
	await page.goto(`${site.url}?canvas-size=200&rot-frames=12`);
	await openFixture(page, 'crystals/triphylite.cif');
	const still = await figureIn(page).innerHTML();
	await page.getByRole('button', { name: 'Animate' }).click();
	const { name, bytes } = await saved(page, 'export-gif');
	const { width, height, frames } = decodeGif(bytes);
	expect([name, Math.max(width, height), frames.length]).toEqual(['triphylite.gif', 200, 12]);
	expect(new Set(frames.map(({ pixels }) => pixels.join())).size).toBe(12);
	await expect(scrubber(page)).not.toHaveValue('0');
	expect(await figureIn(page).innerHTML()).toBe(still);
	await page.getByLabel('Close the animation').click();
	await expect(page.getByTestId('animation')).toHaveCount(0);
	await expect(page.getByRole('button', { name: 'Animate' })).toBeVisible();
});

for (const [browser, change] of Object.entries({
	'as it is': 'OffscreenCanvasRenderingContext2D.prototype.getImageData = undefined',
	'without VideoFrame': 'self.VideoFrame = undefined',
	'whose VideoFrame is not as expected':
		"Object.defineProperty(VideoFrame.prototype, 'format', { value: 'RGBX' })"
}))
	test(`a browser ${browser} gives a GIF the command's colours`, async ({ page, site }) => {
		const flags = [
			'gif-rot',
			'canvas-size=240',
			'rot-frames=6',
			'vdw=all',
			'background=navy',
			'mol-color=orange'
		];
		const cwd = scratchFolder();
		molpress([fixturePath('caffeine.xyz'), ...flags.map((flag) => `--${flag}`)], { cwd });
		const expected = decodeGif(readFileSync(join(cwd, 'caffeine.gif'))).frames;

		await page.context().route(/frames\.worker/, async (route) => {
			const response = await route.fetch();
			await route.fulfill({ response, body: `${change};${await response.text()}` });
		});
		await page.goto(`${site.url}?${flags.join('&')}`);
		await openFixture(page, 'caffeine.xyz');
		const { frames } = decodeGif((await saved(page, 'export-gif')).bytes);
		for (const [k, { pixels }] of expected.entries())
			expect(meanDifference(frames[k].pixels, pixels)).toBeLessThan(1.5);
	});

test("the canvas paints the command's shadows in a GIF", async ({ page, site }) => {
	const flags = ['gif-rot', 'canvas-size=240', 'rot-frames=3', 'config=vdw'];
	const cwd = scratchFolder();
	const [plain, shadowed] = [[], ['shadows']].map((more) => {
		molpress([fixturePath('cyclosporin.xyz'), ...[...flags, ...more].map((flag) => `--${flag}`)], { cwd });
		return decodeGif(readFileSync(join(cwd, 'cyclosporin.gif'))).frames;
	});
	await page.goto(`${site.url}?${flags.join('&')}&shadows`);
	await openFixture(page, 'cyclosporin.xyz');
	const { frames, width } = decodeGif((await saved(page, 'export-gif')).bytes);
	// Single pixels differ by the GIF's choice of close colours, with or without shadows, so squares are compared.
	const squares = ({ pixels }) => {
		const means = [];
		for (let at = 0; at < pixels.length / 4; at++) {
			const square = Math.floor(at / width / 8) * Math.ceil(width / 8) + Math.floor((at % width) / 8);
			means[square] = (means[square] ?? 0) + pixels[4 * at + 1] / 64;
		}
		return means;
	};
	for (const [k, frame] of shadowed.entries()) {
		expect(meanDifference(squares(plain[k]), squares(frame))).toBeGreaterThan(6);
		expect(meanDifference(squares(frames[k]), squares(frame))).toBeLessThan(1.5);
	}
});

test('a long GIF is the same from one worker, replaced on the way, as from four', async ({ page, site }) => {
	await page.goto(`${site.url}?gif-rot&canvas-size=60&rot-frames=320`);
	await openFixture(page, 'caffeine.xyz');
	let started = 0;
	page.on('worker', (worker) => worker.url().includes('frames.worker') && started++);
	const gifs = [];
	for (const value of [1, 4]) {
		await page.evaluate(
			(value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true }),
			value
		);
		gifs.push((await saved(page, 'export-gif')).bytes);
	}
	expect([started, decodeGif(gifs[0]).frames.length, gifs[0].equals(gifs[1])]).toEqual([6, 320, true]);
});

test('a transition state vibrates, lists its modes, waits under reduced motion, and gives a video', async ({
	page,
	site
}) => {
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await page.goto(`${site.url}?canvas-size=201`);
	await openFixture(page, 'formats/nwchem-output/sn2-ts.out');
	await page.getByRole('button', { name: 'Animate' }).click();
	await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeEnabled();
	const modes = page.getByLabel('Mode', { exact: true });
	await expect(modes.locator('option:checked')).toHaveText(/Mode 1: \d+i cm⁻¹/);
	await modes.selectOption('12');
	await expect(page).toHaveURL(/mode=12/);
	await expect(scrubber(page)).toHaveValue('0');
	expect((await new AxeBuilder({ page }).include('[aria-label=Animation]').analyze()).violations).toEqual([]);

	const { bytes } = await saved(page, 'export-webm');
	const played = await page.evaluate(
		async (bytes) => {
			const video = document.createElement('video');
			video.src = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
			await new Promise((resolve, reject) =>
				Object.assign(video, { onloadeddata: resolve, onerror: reject })
			);
			return { side: Math.max(video.videoWidth, video.videoHeight), seconds: video.duration };
		},
		[...bytes]
	);
	expect(played).toEqual({ side: 202, seconds: expect.closeTo(2, 1) });
});

test('an optimisation plays with its energies; a cancelled or oversized export saves nothing', async ({
	page,
	site
}) => {
	const downloads = [];
	page.on('download', (download) => downloads.push(download));
	await page.goto(`${site.url}?canvas-size=2500&rot-frames=600`);
	const frame = (k) =>
		`2\n energy: ${(-1 - 0.01 * k).toFixed(6)} gnorm: 0.1 xtb: 6.5.1\nN 0 0 0\nN ${1.3 - 0.05 * k} 0 0\n`;
	await openText(page, 'opt.xyz', [0, 1, 2, 3, 4].map(frame).join(''));
	await page.getByRole('button', { name: 'Animate' }).click();
	await page.getByTestId('energy-plot').click();
	await expect(scrubber(page)).toHaveValue('2');
	await expect(page.getByText('52.5 kJ/mol')).toBeVisible();

	await page.getByRole('button', { name: 'Rotate', exact: true }).click();
	await page.getByTestId('export-gif').click();
	await page.getByRole('button', { name: 'Cancel' }).click();
	await expect(page.getByTestId('export-gif')).toBeEnabled();
	await expect(page.getByRole('alert')).toHaveCount(0);

	await openSection(page, 'Canvas');
	await page.locator('[data-option=canvasSize] [type=number]').fill('9000');
	await page.keyboard.press('Enter');
	await page.getByTestId('export-gif').click();
	await expect(page.getByRole('alert')).toContainText('4096 is the most');
	expect(downloads).toEqual([]);
});
