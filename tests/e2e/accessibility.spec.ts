import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { openSections } from '../support/settings-panel';
import { openFixture, test } from '../support/site';

const DIALOGS = {
	'Control+k': 'Search',
	'Control+e': 'Export',
	m: 'Measurements',
	'?': 'Keyboard shortcuts'
};

for (const [colorScheme, width] of [
	['light', 1440],
	['dark', 390]
]) {
	test(`axe finds no violation at ${width} px in the ${colorScheme} scheme, and nothing overflows`, async ({
		page,
		site
	}) => {
		const check = async (part = 'html') => {
			expect((await new AxeBuilder({ page }).include(part).analyze()).violations).toEqual([]);
			expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
		};
		await page.setViewportSize({ width, height: 800 });
		await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
		await page.goto(site.url);
		await expect(page.getByRole('list', { name: 'Examples' })).toBeVisible();
		await check();
		await page.locator('input[type=file]').setInputFiles(
			[...'abcdefghijkl'].map((name) => ({
				name,
				mimeType: 'text/plain',
				buffer: Buffer.from('no chemistry here')
			}))
		);
		await expect(page.getByRole('alert')).toHaveCount(12);
		await check();
		await openFixture(page, 'ibuprofen-conformers.xyz');
		for (const [keys, name] of Object.entries(DIALOGS)) {
			await page.keyboard.press(keys);
			await expect(page.getByRole('dialog', { name })).toBeVisible();
			await check('dialog');
			await page.keyboard.press('Escape');
			await expect(page.getByRole('dialog')).toBeHidden();
		}
		await page.getByRole('button', { name: 'Menu' }).click();
		await check('#menu');
		await page.getByRole('button', { name: 'Share…' }).click();
		await expect(page.getByRole('dialog', { name: 'Share' })).toBeVisible();
		await check('dialog');
		await page.keyboard.press('Escape');
		await page.getByTestId('animate').click();
		await expect(page.getByTestId('export-gif')).toBeVisible();
		await openSections(page);
		await check();
		await page.getByRole('button', { name: 'Library', exact: true }).click();
		await page.getByLabel('Select ibuprofen-conformers.xyz').check();
		await check();
		await page.getByLabel('Rename ibuprofen-conformers.xyz').click();
		await check('dialog');
	});
}
