import { expect } from '@playwright/test';
import { fixturePath, molpress, svgByCommand } from '../support/command';
import { openSection } from '../support/settings-panel';
import { figureIn, openFixture, savedSvg, test } from '../support/site';

const TS = 'formats/nwchem-output/sn2-ts.out';
const query = (page) => new URL(page.url()).searchParams;

for (const name of ['ferrocene.xyz', 'ibuprofen-opt.xyz', TS, 'crystals/mixed-perovskite.cif'])
	test(`the app opens ${name} as --auto draws it`, async ({ page, site }) => {
		await page.goto(site.url);
		await openFixture(page, name);
		const svg = await savedSvg(page);
		expect(svg).toBe(svgByCommand(fixturePath(name), '--auto'));
		expect(svg).not.toBe(svgByCommand(fixturePath(name)));
		expect(query(page).has('auto')).toBe(false);
	});

test('an ensemble takes its style when it is switched on, and gives it back', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'ibuprofen-conformers.xyz');
	const chip = page.getByRole('button', { name: 'Overlay all frames' });
	await chip.click();
	await expect(chip).toHaveAttribute('aria-pressed', 'true');
	expect(await savedSvg(page)).toBe(
		svgByCommand(fixturePath('ibuprofen-conformers.xyz'), '--ensemble', '--auto')
	);
	await chip.click();
	await expect.poll(() => query(page).size).toBe(0);
});

test('a lattice plane is one click away, and takes other indices', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'crystals/triphylite.cif');
	await page.getByRole('button', { name: 'Lattice plane', exact: true }).click();
	await expect(figureIn(page).locator('[id="plane-1_1_1"]')).toBeVisible();
	await openSection(page, 'Crystal');
	const field = page.getByRole('textbox', { name: /Lattice planes/ });
	await field.fill('1-10 teal');
	await field.blur();
	await expect(figureIn(page).locator('[id="plane-1_-1_0"]')).toBeVisible();
});

test('the rest of a selection fades', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	const { x, y, width, height } = await figureIn(page).locator('[id="N2"]').boundingBox();
	await page.mouse.click(x + width / 2, y + height / 2);
	await page.getByRole('button', { name: 'Fade the rest' }).click();
	await expect.poll(() => query(page).get('fade')).toBe('1,3-24');
});

test('the command says when --auto would help', () => {
	const hints = (...words) => molpress([fixturePath(TS), ...words]).stderr.match(/--auto would .*/g) ?? [];
	expect(hints('-o', '-')).toEqual(['--auto would dash the forming and breaking bonds.']);
	for (const flag of ['--auto', '--no-auto', '--ts']) expect(hints(flag, '-o', '-')).toEqual([]);
	expect(hints('--json')).toEqual([]);
	expect(molpress(['-', '-o', '-'], { input: svgByCommand(fixturePath(TS)) }).stderr).toBe('');
});
