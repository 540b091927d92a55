import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PANEL_OPTIONS, PANEL_SOURCE_OPTIONS } from '../../src/lib/options/groups/panels';
import { fixturePath, scratchFolder, svgByCommand } from '../support/command';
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
	expect(await savedSvg(page)).toBe(
		svgByCommand(fixturePath(file), '--lobe-hy', '--mo', 'HOMO', 'LUMO', '--panels')
	);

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
	await openFixture(page, 'caffeine.xyz');
	await openPanels(page);
	await add(fixturePath('ferrocene.xyz'));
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

const [SN2, DIELS_ALDER] = ['formats/nwchem-output/sn2-ts.out', 'diels-alder-ts.out.gz'];
const button = (page, name) => page.getByRole('button', { name, exact: true });
const panelIn = (page, letter) => figureIn(page).locator(`#panel-${letter}`);
const distancesIn = async (part) => [...new Set((await part.textContent()).match(/\d\.\d\d Å/g))].sort();

async function labelledTransitionState(page, file) {
	await openFixture(page, file);
	await button(page, 'Label TS bonds').click();
	await expect(figureIn(page)).toContainText('Å');
	return distancesIn(figureIn(page));
}

/** The line from one atom of a panel to another, as a direction on the screen. */
async function bearingIn(page, letter, names) {
	const [from, to] = await Promise.all(names.map((name) => centerOf(page, `${letter}-${name}`)));
	return Math.atan2(to.y - from.y, to.x - from.x);
}

async function centerOf(page, id) {
	const { x, y, width, height } = await figureIn(page)
		.locator(`#${id}`)
		.evaluate((shape) => shape.getBoundingClientRect().toJSON());
	return { x: x + width / 2, y: y + height / 2 };
}

test('two labelled transition states side by side keep their own distances, and are edited one by one', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	const first = await labelledTransitionState(page, DIELS_ALDER);
	const second = await labelledTransitionState(page, SN2);
	expect(second).toEqual(['2.43 Å', '2.48 Å']);
	await page.getByRole('button', { name: /^Library/ }).click();
	for (const name of ['diels-alder-ts.out.gz', 'sn2-ts.out']) await page.getByLabel(`Select ${name}`).check();
	await button(page, 'Panels').click();
	await expect(captionsIn(page)).toHaveText(['diels-alder-ts', 'sn2-ts']);
	const distances = () => Promise.all(['a', 'b'].map((letter) => distancesIn(panelIn(page, letter))));
	expect(await distances()).toEqual([first, second]);
	await expect(page.getByRole('list', { name: 'Warnings' }).getByText(/Panel/)).toHaveCount(0);
	await expect(page.getByTestId('edited-panel')).toHaveText('Settings for all panels');

	const chlorine = await centerOf(page, 'b-Cl2');
	await page.mouse.click(chlorine.x, chlorine.y);
	await expect(page.getByTestId('edited-panel')).toContainText('Settings for panel b');
	await button(page, 'Highlight').click();
	await expect(page).toHaveURL(/[?&]b\.hl=2/);
	await page.getByRole('group', { name: 'Preset' }).getByRole('button', { name: 'paton' }).click();
	await expect(page).toHaveURL(/[?&]b\.config=paton/);
	expect(page.url()).not.toMatch(/[?&](?:a\.)?(?:hl|config)=/);

	const bearings = () =>
		Promise.all([bearingIn(page, 'a', ['C1', 'C2']), bearingIn(page, 'b', ['C1', 'Cl2'])]);
	const turnB = async () => {
		const [before, address, { x, y }] = [await bearings(), page.url(), await centerOf(page, 'b-C1')];
		await page.mouse.move(x, y);
		await page.mouse.down();
		await page.mouse.move(x + 70, y + 80, { steps: 4 });
		await page.mouse.up();
		await expect(page).not.toHaveURL(address);
		return (await bearings()).map((bearing, k) => Math.abs(bearing - before[k]) > 0.01);
	};
	expect(await turnB()).toEqual([false, true]);
	await button(page, 'Same view').click();
	await expect(button(page, 'Same view')).toHaveAttribute('aria-pressed', 'true');
	expect(await turnB()).toEqual([true, true]);
	expect(await distances()).toEqual([first, second]);

	const svg = await savedSvg(page);
	const path = join(scratchFolder(), 'page.svg');
	writeFileSync(path, svg);
	expect(svgByCommand(path)).toBe(svg);
	await page.reload();
	await expect(figureIn(page)).toBeVisible();
	expect(await savedSvg(page)).toBe(svg);
});

test("a link's atom numbers reach only the atoms that they were written for", async ({
	page,
	browser,
	site
}) => {
	await page.goto(site.url);
	const distances = await labelledTransitionState(page, SN2);
	const opened = async (link, file) => {
		const other = await (await browser.newContext()).newPage();
		await other.goto(link);
		await openFixture(other, file);
		return other;
	};
	expect(await distancesIn(figureIn(await opened(page.url(), SN2)))).toEqual(distances);
	const stranger = await opened(page.url(), 'caffeine.xyz');
	await expect(stranger.getByText('made for other atoms')).toBeVisible();
	expect(await distancesIn(figureIn(stranger))).toEqual([]);
	const unmarked = await opened(`${site.url}?label-spec=1+2+d`, 'caffeine.xyz');
	await expect(unmarked.getByText('name atoms by number')).toBeVisible();
	expect(await distancesIn(figureIn(unmarked))).toHaveLength(1);
});

test('a saved figure and one of the library are added with their own settings', async ({ page, site }) => {
	await page.goto(site.url);
	const distances = await labelledTransitionState(page, SN2);
	await openFixture(page, 'ferrocene.xyz');
	await openPanels(page);
	await page.getByLabel('Add a panel from the library').selectOption('sn2-ts.out');
	await expect(captionsIn(page)).toHaveText(['ferrocene', 'sn2-ts']);
	const buffer = Buffer.from(svgByCommand(fixturePath('caffeine.xyz'), '-l', '1', '2', 'd'));
	const chooser = page.waitForEvent('filechooser');
	await page.getByRole('button', { name: 'Add files as panels' }).click();
	await (await chooser).setFiles({ name: 'saved.svg', mimeType: 'image/svg+xml', buffer });
	await page.getByLabel('Move saved.svg earlier').click();
	await page.getByLabel('Remove ferrocene.xyz', { exact: true }).click();
	await expect(captionsIn(page)).toHaveText(['saved', 'sn2-ts']);
	expect(await distancesIn(panelIn(page, 'a'))).toEqual([String(buffer).match(/\d\.\d\d Å/)[0]]);
	expect(await distancesIn(panelIn(page, 'b'))).toEqual(distances);
	await page.getByLabel('Reset panel a').click();
	await expect.poll(() => distancesIn(panelIn(page, 'a'))).toEqual([]);
	expect(await distancesIn(panelIn(page, 'b'))).toEqual(distances);
});
