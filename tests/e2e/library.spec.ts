import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { fixturePath, scratchFolder, svgByCommand } from '../support/command';
import { button, cards, recordOf, seedLibrary, shareOfInk, storedSettings } from '../support/library';
import { openSection } from '../support/settings-panel';
import { figureIn, openFixture, savedSvg, storedRecords, test } from '../support/site';

test('files and their settings outlive the browser', async ({ playwright, launchOptions, site }) => {
	const profile = scratchFolder();
	const first = await playwright.chromium.launchPersistentContext(profile, launchOptions);
	let page = await first.newPage();
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	await page.getByLabel('Kekulé rings').check();
	await openFixture(page, 'cyclosporin.xyz');
	await page.getByRole('button', { name: 'pmol' }).click();
	await expect.poll(() => storedSettings(page)).toContainEqual({ config: 'pmol' });
	await first.close();

	const second = await playwright.chromium.launchPersistentContext(profile, launchOptions);
	page = await second.newPage();
	await page.goto(site.url);
	await expect(page).toHaveURL(`${site.url}?config=pmol`);
	await page.getByRole('button', { name: 'Library', exact: true }).click();
	await page.getByRole('button', { name: /^caffeine.xyz/ }).click();
	await expect(page).toHaveURL(`${site.url}?kekule`);
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath('caffeine.xyz'), '-k'));
	await second.close();
});

test('a link does not overwrite stored work', async ({ page, site }) => {
	await page.goto(`${site.url}?config=tube`);
	await openFixture(page, 'caffeine.xyz');
	await expect.poll(() => storedSettings(page)).toEqual([{ config: 'tube' }]);
	await page.goto(`${site.url}?config=flat`);
	await page.getByLabel('Transparent').check();
	await expect.poll(() => storedSettings(page)).toHaveLength(2);
	expect(await storedSettings(page)).toEqual(
		expect.arrayContaining([{ config: 'tube' }, { config: 'flat', transparent: true }])
	);
});

test('removing a figure can be undone', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'ferrocene.xyz');
	await page.getByRole('button', { name: 'Library', exact: true }).click();
	await page.getByRole('button', { name: 'Remove ferrocene.xyz' }).click();
	await expect.poll(() => storedRecords(page, 'files')).toHaveLength(0);
	await page.getByRole('button', { name: 'Undo' }).click();
	await expect.poll(() => storedRecords(page, 'files')).toHaveLength(1);
	await page.reload();
	await expect(page.getByTestId('facts')).toContainText('C10H10Fe');
});

test('a version 1 library opens', async ({ page, site }) => {
	const settings = { config: 'paton', hy: 'all', view: [10, 20, 30], colors: { N: '#008080' } };
	await seedLibrary(page, site, [recordOf('a', 'caffeine.xyz', settings)]);
	await page.goto(site.url);
	await expect(figureIn(page)).toBeVisible();
	const flags = ['--config', 'paton', '--hy', '--view', '10,20,30', '--colors', 'N', 'teal'];
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath('caffeine.xyz'), ...flags));
});

test('figures are duplicated, found, restyled together and laid over each other', async ({ page, site }) => {
	const [one, other] = ['ibuprofen-opt.xyz', 'ibuprofen-conformers.xyz'];
	await seedLibrary(page, site, [
		recordOf('a', one, { config: 'tube', view: [10, 20, 30] }),
		recordOf('b', other, { atom_scale: 3 })
	]);
	await page.goto(site.url);
	await button(page, 'Library').click();
	await button(page, `Duplicate ${one}`).click();
	await expect.poll(() => shareOfInk(cards(page).locator('img').first())).toBeGreaterThan(0.05);
	await page.getByLabel('Find a figure').fill('TUBE copy');
	await expect(cards(page)).toHaveText([/^\s*ibuprofen-opt.xyz \(copy\)/]);
	await button(page, `Remove ${one} (copy)`).click();
	await page.getByLabel('Find a figure').fill('');
	await expect(cards(page)).toHaveCount(2);

	const before = await storedSettings(page);
	for (const name of [one, other]) await page.getByLabel(`Select ${name}`).check();
	await page.getByLabel('Style').selectOption('flat');
	await button(page, 'Apply').click();
	await expect
		.poll(() => storedSettings(page))
		.toEqual([{ config: 'flat', view: [10, 20, 30] }, { config: 'flat' }]);
	await expect(page.getByText('Restyled 2 figures')).toBeVisible();
	await button(page, 'Undo').last().click();
	await expect.poll(() => storedSettings(page)).toEqual(before);
	expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

	await button(page, 'Overlay').click();
	await expect(figureIn(page)).toBeVisible();
	const flags = ['--overlay', fixturePath(other), '--config', 'tube', '--view', '10,20,30'];
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath(one), ...flags));
	expect(await storedSettings(page)).toEqual(expect.arrayContaining(before));
});

test('a file goes with its last use, and comes back with undo', async ({ page, site }) => {
	const [one, other] = ['ibuprofen-opt.xyz', 'ibuprofen-conformers.xyz'];
	await seedLibrary(page, site, [recordOf('a', [one, other], { overlay_file: other })]);
	await page.goto(site.url);
	await openSection(page, 'Overlay');
	await page.getByLabel('Reset Second structure').click();
	await expect.poll(() => storedRecords(page, 'files')).toHaveLength(1);
	await button(page, 'Undo').click();
	await expect.poll(() => storedRecords(page, 'files')).toHaveLength(2);
	await page.reload();
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath(one), '--overlay', fixturePath(other)));
});
