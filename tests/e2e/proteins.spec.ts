import { expect } from '@playwright/test';
import { OPTION_LIST } from '../../src/lib/settings/table';
import { figureIn, optionsWithControl, test } from '../support/site';

test('residues are picked on the ribbon and in the sequence, and a pocket is left in one click', async ({
	page,
	site
}) => {
	const setting = (key) => new URL(page.url()).searchParams.get(key);
	const button = (name) => page.getByRole('button', { name, exact: true });
	await page.goto(site.url);
	await page.locator('input[type=file]').first().setInputFiles('static/examples/1cbs.cif.gz');

	const sequence = page.getByRole('listbox', { name: /^Sequence/ });
	await sequence.getByRole('option', { name: 'Trp7', exact: true }).click();
	await page.keyboard.press('Shift+ArrowRight');
	await expect(page.getByTestId('selection')).toContainText('Trp7–Lys8, chain A');
	await button('Label').click();
	await expect(figureIn(page)).toContainText(/Trp7.*Lys8/s);
	await button('Label').click();
	await expect(figureIn(page)).not.toContainText('Trp7');

	// The last ribbon to be painted is in front.
	const { x, y, width, height } = await figureIn(page).locator('[id^=cartoon-]').last().boundingBox();
	await page.mouse.click(x + width / 2, y + height / 2);
	await expect(page.getByTestId('tip')).toHaveText(/^[A-Z][a-z]{2}\d+, chain A$/);
	await button('Side chain').click();
	await expect.poll(() => setting('show-atoms')).toMatch(/^\(chain A and resi \d+\)$/);

	await page.locator('[data-section=Protein] summary').click();
	await expect(page.locator('[data-option=additives]')).toBeVisible();
	const ofCartoon = await optionsWithControl(page);
	await button('REA pocket').click();
	await expect(figureIn(page)).toContainText('Arg132');
	expect([...ofCartoon, ...(await optionsWithControl(page))]).toEqual(
		expect.arrayContaining(OPTION_LIST.flatMap(([key, { group }]) => (group === 'Protein' ? key : [])))
	);
	await button('Whole structure').click();
	await expect(figureIn(page)).not.toContainText('Arg132');
	await expect(figureIn(page).locator('[id^=cartoon-]').first()).toBeAttached();
});
