import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { join } from 'node:path';
import { fixturePath, scratchFolder, svgByCommand } from '../support/command';
import { button, downloadBy, shareOfInk } from '../support/library';
import { openFixture, savedSvg, test } from '../support/site';

test("the user's preset is drawn, exported for --config, imported, and given to new files", async ({
	page,
	site
}) => {
	await page.goto(`${site.url}?config=tube&bond-width=30&view=10,20,30`);
	await openFixture(page, 'caffeine.xyz');
	await button(page, 'Save or manage presets…').click();
	await page.getByLabel('Name of the preset').fill('Thesis');
	await page.keyboard.press('Enter');
	const file = join(scratchFolder(), 'Group.json');
	await (await downloadBy(page, 'Export Thesis')).saveAs(file);
	await button(page, 'Remove Thesis').click();
	await page.getByRole('dialog').locator('input[type=file]').setInputFiles(file);
	await page.getByLabel('For new files').selectOption('Group');
	expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
	await page.keyboard.press('Escape');
	await expect(button(page, 'Group')).toHaveAttribute('aria-pressed', 'true');
	const inkOf = (name) => shareOfInk(button(page, name).locator('img'));
	await expect.poll(() => inkOf('Group')).toBeGreaterThan(0.05);
	expect(await inkOf('vdw')).toBeGreaterThan(3 * (await inkOf('wire')));

	await page.goto(site.url);
	await openFixture(page, 'ferrocene.xyz');
	await expect(page).toHaveURL(`${site.url}?config=tube&bond-width=30&view=0,65,90&haptic&haptic-solid`);
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath('ferrocene.xyz'), '--auto', '--config', file));
});
