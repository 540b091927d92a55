import { expect } from '@playwright/test';
import { figureIn, openFixture, test } from '../support/site';

test('a contact is grown by a click, the solvent is hidden, and the caption follows', async ({
	page,
	site
}) => {
	const setting = (key) => new URL(page.url()).searchParams.get(key);
	const button = (name) => page.getByRole('group', { name: 'Molecules' }).getByRole('button', { name });
	await page.goto(`${site.url}?pack=unique`);
	await openFixture(page, 'crystals/glycol-hydrate.cif');

	await button('Grow contacts').click();
	// Ghosts are numbered after the cell's twelve atoms.
	const { x, y, width, height } = await figureIn(page)
		.locator('[id="O13"], [id="O14"], [id="O15"]')
		.first()
		.boundingBox();
	await page.mouse.move(x + width / 2, y + height / 2);
	await expect(page.getByTestId('tip')).toHaveText(/^O[12]ⁱ.* click to grow$/);
	await page.mouse.click(x + width / 2, y + height / 2);
	await expect.poll(() => setting('grow-to')).toMatch(/^\d+(:-?\d){3}$/);

	await button('Hide solvent').click();
	await expect.poll(() => setting('omit')).toBe('solvent');
	await button('Caption…').click();
	await expect(page.getByTestId('caption')).toContainText(
		/crystal packing of C₂H₂O₂.*Solvent molecules \(H₂O\)/
	);
});
