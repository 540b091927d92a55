import { expect } from '@playwright/test';
import { SUPERPOSITION_OPTIONS } from '../../src/lib/options/groups/superposition';
import { fixturePath, svgByCommand } from '../support/command';
import { openSection } from '../support/settings-panel';
import { figureIn, openFixture, optionsWithControl, savedSvg, storedRecords, test } from '../support/site';

const FILES = ['ibuprofen-conformers.xyz', 'ibuprofen-opt.xyz', 'caffeine.xyz'];
const PATHS = FILES.map((name) => fixturePath(name));

async function superposeFromDisk(page, site, paths) {
	await page.goto(site.url);
	await openFixture(page, FILES[0]);
	await openSection(page, 'Superposition');
	const chooser = page.waitForEvent('filechooser');
	await page.getByRole('button', { name: 'Superpose files' }).click();
	await (await chooser).setFiles(paths);
	await expect(page.getByTestId('facts')).toContainText(/ibuprofen-opt: RMSD [\d.]+ Å over 33 atoms/);
}

async function middleOf(page, id) {
	const { x, y, width, height } = await figureIn(page).locator(`[id="${id}"]`).boundingBox();
	return [x + width / 2, y + height / 2];
}

test('files are superposed as the command does it, recoloured and removed', async ({ page, site }) => {
	await superposeFromDisk(page, site, PATHS.slice(1));
	const rows = page.getByRole('list', { name: 'Superposed structures' }).getByRole('listitem');
	await expect(rows).toHaveCount(3);
	expect(await optionsWithControl(page)).toEqual(expect.arrayContaining(Object.keys(SUPERPOSITION_OPTIONS)));
	await expect.poll(async () => (await storedRecords(page, 'files')).length).toBe(3);
	await page.reload();
	await expect(figureIn(page)).toBeVisible();
	expect(await savedSvg(page)).toBe(svgByCommand(...PATHS, '--superpose'));

	await openSection(page, 'Superposition');
	await page.getByLabel('Colour of caffeine').fill('#008080');
	await expect(page).toHaveURL(/superpose-colors=.*008080/);
	await page.getByLabel('Remove ibuprofen-opt').click();
	await expect(rows).toHaveCount(2);
	expect(await savedSvg(page)).toBe(
		svgByCommand(PATHS[0], PATHS[2], '--superpose', '--superpose-colors', '#56b4e9,#008080')
	);
});

test('figures of the library are superposed', async ({ page, site }) => {
	await page.goto(site.url);
	for (const name of FILES) await openFixture(page, name);
	await page.getByRole('button', { name: 'Library', exact: true }).click();
	for (const name of FILES) await page.getByLabel(`Select ${name}`).check();
	await page.getByRole('button', { name: 'Superpose', exact: true }).click();
	await expect(figureIn(page)).toBeVisible();
	await openSection(page, 'Superposition');
	await expect(page.getByRole('list', { name: 'Superposed structures' }).getByRole('listitem')).toHaveCount(
		3
	);
});

test('an atom of another structure is named, measured and hidden', async ({ page, site }) => {
	await superposeFromDisk(page, site, PATHS[1]);
	await page.getByLabel('Fit onto the first').uncheck();
	await expect(page).toHaveURL(/no-align/);
	const [own, other] = ['O14', 'file2-O14'];
	await page.mouse.move(...(await middleOf(page, other)));
	await expect(page.getByTestId('tip')).toHaveText('O14 of ibuprofen-opt');
	await page.mouse.click(...(await middleOf(page, own)));
	await page.keyboard.down('Shift');
	await page.mouse.click(...(await middleOf(page, other)));
	await page.keyboard.up('Shift');
	await expect(page.getByTestId('selection')).toHaveText(
		/O14 of ibuprofen-conformers – O14 of ibuprofen-opt: distance [\d.]+ Å/
	);
	await expect(page.getByRole('button', { name: 'Pin' })).toHaveCount(0);

	await page.mouse.click(...(await middleOf(page, other)));
	await page.keyboard.press('Delete');
	await expect(figureIn(page).locator(`[id="${other}"]`)).toHaveCount(0);
	await expect(figureIn(page).locator(`[id="${own}"]`)).toBeAttached();
});
