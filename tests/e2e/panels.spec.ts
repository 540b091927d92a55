import { expect } from '@playwright/test';
import { PANEL_OPTIONS, PANEL_SOURCE_OPTIONS } from '../../src/lib/options/groups/panels';
import { fixturePath, svgByCommand } from '../support/command';
import { openSection } from '../support/settings-panel';
import { dragFigure, figureIn, openFixture, optionsWithControl, savedSvg, test } from '../support/site';

const captionsIn = (page) => figureIn(page).locator('[id$=-caption]');
const openPanels = (page) => openSection(page, 'Panels');

test('a wavefunction gives its HOMO and LUMO in one click, as the command does', async ({ page, site }) => {
	const file = 'wavefunctions/water.fchk.gz';
	await page.goto(site.url);
	await openFixture(page, file);
	await page.getByRole('button', { name: 'HOMO and LUMO' }).click();
	await expect(captionsIn(page)).toHaveText([/^HOMO ?\(/, /^LUMO ?\(/]);
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath(file), '--lobe-hy', '--mo', 'HOMO', 'LUMO', '--panels'));

	await page.getByRole('option', { name: 'HOMO-1' }).click();
	await expect(captionsIn(page)).toHaveText([/^HOMO ?\(/, /^LUMO ?\(/, /^HOMO−1/]);
	await page.getByRole('option', { name: ', HOMO,' }).click();
	await expect(captionsIn(page)).toHaveText([/^LUMO ?\(/, /^HOMO−1/]);
	await openPanels(page);
	expect(await optionsWithControl(page)).toEqual(
		expect.arrayContaining(Object.keys({ ...PANEL_OPTIONS, ...PANEL_SOURCE_OPTIONS }))
	);
});

test('files are added, put in order with their captions, removed, and kept', async ({ page, site }) => {
	const add = async (files) => {
		const chooser = page.waitForEvent('filechooser');
		await page.getByRole('button', { name: 'Add files as panels' }).click();
		await (await chooser).setFiles(files);
	};
	await page.goto(site.url);
	await openFixture(page, 'ferrocene.xyz');
	await openFixture(page, 'caffeine.xyz');
	await openPanels(page);
	await page.getByLabel('Add a panel from the library').selectOption('ferrocene.xyz');
	await expect(captionsIn(page)).toHaveText(['caffeine', 'ferrocene']);
	expect(await savedSvg(page)).toBe(
		svgByCommand(...['caffeine.xyz', 'ferrocene.xyz'].map((name) => fixturePath(name)), '--panels')
	);

	await add({ name: 'bad.xyz', mimeType: 'text/plain', buffer: Buffer.from('nothing') });
	await expect(page.getByRole('alert')).toContainText('bad.xyz');
	await add(fixturePath('caffeine.xyz'));
	await expect(captionsIn(page)).toHaveText(['caffeine', 'ferrocene', 'caffeine']);
	await page.getByLabel('Caption of panel b').fill('FeCp_{2} <b>');
	await page.keyboard.press('Enter');
	await dragFigure(page, 40, 20);
	await expect(page).toHaveURL(/view=/);
	await page.getByLabel('Move ferrocene.xyz earlier').click();
	await expect(captionsIn(page)).toHaveText(['FeCp2 <b>', 'caffeine', 'caffeine']);
	await page.getByLabel('Remove caffeine.xyz', { exact: true }).click();
	await expect(captionsIn(page)).toHaveText(['FeCp2 <b>', 'caffeine']);
	const svg = await savedSvg(page);
	await page.reload();
	await expect(figureIn(page)).toBeVisible();
	expect(await savedSvg(page)).toBe(svg);
});
