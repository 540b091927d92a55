import { expect } from '@playwright/test';
import { fixturePath, svgByCommand } from '../support/command';
import { button, cards, storedSettings } from '../support/library';
import { figureIn, openFixture, saved, test } from '../support/site';

test('a version 1 backup restores, and never over later work', async ({ page, site }) => {
	const restore = () => page.locator('input[type=file]').setInputFiles(fixturePath('backups/version-1.zip'));
	await page.goto(site.url);
	await restore();
	await expect(page.getByText('Restored 5 figures and 1 preset.')).toBeVisible();
	await button(page, 'Dismiss').click();
	await button(page, 'Rename Two conformers').click();
	await page.getByRole('textbox', { name: 'Name' }).fill('<b>RMSD 0.4/Å');
	await page.keyboard.press('Enter');
	await page.getByRole('button', { name: /^<b>RMSD/ }).click();
	await expect(figureIn(page)).toBeVisible();
	await expect(page.getByRole('banner')).toContainText('<b>RMSD 0.4/Å');
	const { name, bytes } = await saved(page, 'export-svg');
	expect(name).toMatch(/^_?b_RMSD 0.4_Å.svg$/);
	expect(String(bytes)).toBe(
		svgByCommand(fixturePath('ibuprofen-opt.xyz'), '--overlay', fixturePath('ibuprofen-conformers.xyz'))
	);

	await button(page, 'Thesis').click();
	await restore();
	await expect(page.getByText('Restored 1 figure. The library had 4 already.')).toBeVisible();
	await expect(cards(page).filter({ hasText: 'Two conformers (from backup)' })).toHaveCount(1);
	const overlaid = { overlay_file: 'ibuprofen-conformers.xyz' };
	expect(await storedSettings(page)).toEqual(
		expect.arrayContaining([overlaid, { ...overlaid, config: 'paton', hy: 'all' }])
	);
});

test('a restore or a backup that takes long can be cancelled, and leaves nothing', async ({ page, site }) => {
	const downloads = [];
	page.on('download', (download) => downloads.push(download));
	await page
		.context()
		.route(/backup\.worker/, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	await button(page, 'Library').click();
	for (const [start, text] of [
		[
			() => page.locator('input[type=file]').setInputFiles(fixturePath('backups/version-1.zip')),
			'Reading the backup…'
		],
		[() => button(page, 'Back up all').click(), 'Backing up…']
	]) {
		await start();
		await expect(page.getByText(text)).toBeVisible();
		await button(page, 'Cancel').click();
		await expect(page.getByRole('progressbar')).toHaveCount(0);
	}
	await expect(page.getByRole('alert')).toHaveCount(0);
	await expect(cards(page)).toHaveCount(1);
	expect(downloads).toEqual([]);
});
