import { expect } from '@playwright/test';
import { openFixture, test } from '../support/site';

/** A browser sends `close` a frame after a dialog shuts, and on a busy page keys come first. Here it waits for `release`. */
async function holdCloseEvents(page) {
	await page.evaluate(() => {
		const { showModal } = HTMLDialogElement.prototype;
		window.held = [];
		HTMLDialogElement.prototype.showModal = function () {
			const hold = (event) => {
				event.stopImmediatePropagation();
				window.held.push(this);
			};
			this.addEventListener('close', hold, { capture: true, once: true });
			showModal.call(this);
		};
	});
	return async function release() {
		await page.waitForFunction(() => window.held.length);
		await page.evaluate(() => window.held.pop().dispatchEvent(new Event('close')));
	};
}

const DISMISSALS = {
	Escape: (page) => page.keyboard.press('Escape'),
	'its button': (page) => page.getByRole('dialog').getByRole('button', { name: 'Close' }).click(),
	'a click beside it': (page) => page.mouse.click(5, 300)
};

for (const [way, dismiss] of Object.entries(DISMISSALS)) {
	test(`a dialog opened right after one is closed by ${way} stays open`, async ({ page, site }) => {
		await page.goto(site.url);
		await openFixture(page, 'caffeine.xyz');
		const release = await holdCloseEvents(page);
		const opener = page.getByRole('button', { name: 'Library', exact: true });
		await opener.focus();
		await page.keyboard.press('Control+e');
		await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
		for (const [keys, name] of [
			['m', 'Measurements'],
			['m', 'Measurements'],
			['Control+k', 'Search'],
			['Control+k', 'Search'],
			['F1', 'Help']
		]) {
			await dismiss(page);
			await expect(opener).toBeFocused();
			await page.keyboard.press(keys);
			await release();
			await expect(page.getByRole('dialog', { name })).toBeVisible();
		}
	});
}

test('one dialog leads to the next, and the last gives the focus back', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	const release = await holdCloseEvents(page);
	const opener = page.getByRole('button', { name: 'Search', exact: true });
	await opener.click();
	await page.getByRole('combobox', { name: 'Search' }).fill('help');
	await page.keyboard.press('Enter');
	await release();
	await page
		.getByRole('dialog', { name: 'Help' })
		.getByRole('button', { name: 'Keyboard shortcuts' })
		.click();
	await release();
	await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
	await page.keyboard.press('Escape');
	await expect(opener).toBeFocused();
});

test('a figure can be renamed twice in quick succession', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	await page.getByRole('button', { name: 'Library', exact: true }).click();
	const release = await holdCloseEvents(page);
	await page.getByLabel('Rename caffeine.xyz').click();
	await page.getByRole('textbox', { name: 'Name' }).fill('Figure 2');
	await page.keyboard.press('Enter');
	await page.getByLabel('Rename Figure 2').click();
	await release();
	await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Figure 2');
});

test('a drag out of a dialog leaves it open', async ({ page, site }) => {
	await page.goto(site.url);
	await page.getByRole('button', { name: 'How it works' }).click();
	await page.getByRole('heading', { name: 'Turn and point' }).hover();
	await page.mouse.down();
	await page.mouse.move(5, 300);
	await page.mouse.up();
	await expect(page.getByRole('dialog', { name: 'Help' })).toBeVisible();
});

test('a dialog that the browser closes unasked opens again', async ({ page, site }) => {
	await page.goto(site.url);
	await page.getByRole('button', { name: 'How it works' }).click();
	await page.getByRole('dialog', { name: 'Help' }).evaluate((dialog) => dialog.close());
	await expect(page.locator('dialog')).toHaveCount(0);
	await page.keyboard.press('F1');
	await expect(page.getByRole('dialog', { name: 'Help' })).toBeVisible();
});
