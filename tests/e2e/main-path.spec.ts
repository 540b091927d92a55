import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, molpress, pngSize, scratchFolder, svgByCommand } from '../support/command';
import { dragFigure, figureIn, openFixture, saved, savedSvg, test } from '../support/site';

test.use({ serviceWorkers: 'allow' });

test('open, restyle, turn, share, go offline and export', async ({ page, context, site }) => {
	const file = fixturePath('cyclosporin.xyz');
	await page.goto(site.url);
	await openFixture(page, 'cyclosporin.xyz');
	expect(await savedSvg(page)).toBe(svgByCommand(file));

	await page.getByRole('button', { name: 'paton' }).click();
	await page.getByLabel('Hydrogens', { exact: true }).selectOption('all');
	await expect(page).toHaveURL(`${site.url}?config=paton&hy`);
	const unturned = await savedSvg(page);

	await dragFigure(page, 90, -40);
	await page.mouse.wheel(0, -200);
	await expect(page).toHaveURL(/view=.*zoom=/);
	const svg = await savedSvg(page);
	expect(svg).not.toBe(unturned);
	const flags = [...new URL(page.url()).searchParams].flatMap(([key, value]) =>
		value ? [`--${key}`, value] : [`--${key}`]
	);
	expect(svg).toBe(svgByCommand(file, ...flags));

	const tab = await context.newPage();
	await tab.goto(page.url());
	await expect(figureIn(tab)).toBeVisible();
	expect(await savedSvg(tab)).toBe(svg);

	await tab.waitForFunction(() => navigator.serviceWorker.controller);
	site.stop();
	await tab.reload();
	await expect(figureIn(tab)).toBeVisible();
	expect(await savedSvg(tab)).toBe(svg);

	const png = await saved(tab, 'export-png');
	const byCommand = join(scratchFolder(), 'figure.png');
	molpress([file, ...flags, '-o', byCommand]);
	expect(png.name).toBe('cyclosporin.png');
	expect(pngSize(png.bytes).width).toBe(2500);
	expect(png.bytes.equals(readFileSync(byCommand))).toBe(true);
});

test('the preview is the export', async ({ page, site }) => {
	await page.goto(`${site.url}?config=btube`);
	await openFixture(page, 'caffeine.xyz');
	const isSame = await figureIn(page).evaluate(
		(shown, svg) => {
			const holder = Object.assign(document.createElement('div'), { innerHTML: svg });
			return holder.firstElementChild.isEqualNode(shown);
		},
		(await savedSvg(page)).replace(/<metadata>.*\n/, '')
	);
	expect(isSame).toBe(true);
});

test('every preset gives the bytes that the command gives', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'ferrocene.xyz');
	// What suits the file is chosen once, on opening, and stays under every preset.
	const suited = ['--haptic', '--haptic-solid', '--no-bo', '--view', '0,65,90'];
	for (const button of await page.getByRole('group', { name: 'Preset' }).getByRole('button').all()) {
		await button.click();
		// Chromium drops downloads that come faster than ten a second.
		await page.waitForTimeout(120);
		expect(await savedSvg(page)).toBe(
			svgByCommand(fixturePath('ferrocene.xyz'), ...suited, '--config', await button.innerText())
		);
	}
});

test('dragging to the right brings the near side to the right', async ({ page, site }) => {
	await page.goto(`${site.url}?view=0,0,0`);
	await openFixture(page, 'caffeine.xyz');
	await dragFigure(page, 100, 0);
	await expect(page).toHaveURL(`${site.url}?view=0,45,0`);
	await page.getByRole('application').press('ArrowLeft');
	await expect(page).toHaveURL(`${site.url}?view=0,40,0`);
	await page.getByRole('button', { name: 'Reset view' }).click();
	await expect(page).toHaveURL(site.url);
});

test('examples, and text that needs the font, work offline though never used online', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	await page.waitForFunction(() => navigator.serviceWorker.controller);
	site.stop();
	await page.goto(`${site.url}?config=skeletal`);
	await page.getByRole('button', { name: /Caffeine/ }).click();
	await expect(figureIn(page).locator('text')).toHaveCount(6);
	const byCommand = join(scratchFolder(), 'figure.png');
	molpress([fixturePath('caffeine.xyz'), '--config', 'skeletal', '-o', byCommand]);
	expect((await saved(page, 'export-png')).bytes.equals(readFileSync(byCommand))).toBe(true);
});

test('the app can be installed', async ({ page, site }) => {
	await page.goto(site.url);
	const manifestUrl = await page.locator('link[rel=manifest]').evaluate((link) => link.href);
	const manifest = await (await page.request.get(manifestUrl)).json();
	expect(new URL(manifest.start_url, manifestUrl).href).toBe(site.url);
	expect(manifest.display).toBe('standalone');
	for (const size of [192, 512]) {
		const { src } = manifest.icons.find(({ sizes }) => sizes === `${size}x${size}`);
		expect(pngSize(await (await page.request.get(new URL(src, manifestUrl).href)).body()).width).toBe(size);
	}
});

test('the figure can be copied', async ({ page, context, site }) => {
	await context.grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.goto(`${site.url}?dpi=96`);
	await openFixture(page, 'caffeine.xyz');
	await page.getByRole('button', { name: 'Copy image' }).click();
	await expect(page.getByRole('status')).toContainText('Figure copied');
	const width = await page.evaluate(async () => {
		const [item] = await navigator.clipboard.read();
		return (await createImageBitmap(await item.getType('image/png'))).width;
	});
	expect(width).toBe(800);
});
