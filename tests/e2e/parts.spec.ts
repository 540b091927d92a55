import { expect } from '@playwright/test';
import { fixturePath, svgByCommand } from '../support/command';
import { figureIn, openFixture, savedSvg, test } from '../support/site';

const NAME = 'cyclosporin.xyz';

async function runLine(page, line) {
	await page.getByRole('button', { name: 'Search' }).click();
	await page.getByRole('dialog').getByRole('combobox').fill(line);
	await page.keyboard.press('Enter');
}

test('a first figure that needs further code is drawn with them', async ({ page, site }) => {
	await page.goto(`${site.url}?hull=1-12&stereo`);
	await openFixture(page, NAME);
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath(NAME), '--hull', '1-12', '--stereo'));
});

for (const [step, choose] of Object.entries({ drawing: 'hull 1-12', reading: 'stereo' })) {
	test(`code for ${step} that cannot be fetched is an error, and the figure stays`, async ({
		page,
		site
	}) => {
		await page.goto(site.url);
		await openFixture(page, NAME);
		await runLine(page, 'molpress --hy');
		await expect(page).toHaveURL(/hy/);
		await page.waitForLoadState('networkidle');
		const before = await figureIn(page).innerHTML();
		site.stop();
		await runLine(page, `molpress --${choose}`);
		await expect(page.getByRole('alert')).toContainText('A part of molpress could not be loaded');
		await expect(page.getByRole('alert')).not.toContainText('Something went wrong');
		expect(await figureIn(page).innerHTML()).toBe(before);
	});
}
