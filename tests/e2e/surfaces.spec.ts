import { expect } from '@playwright/test';
import { FIELD_OPTIONS } from '../../src/lib/options/groups/surfaces';
import { SURFACE_OPTIONS } from '../../src/lib/representations/isosurface/options';
import { fixturePath, svgByCommand } from '../support/command';
import { openSection } from '../support/settings-panel';
import { dragFigure, figureIn, optionsWithControl, savedSvg, storedRecords, test } from '../support/site';

const [HOMO, DENSITY, POTENTIAL, SIGNED, GRADIENT] = [
	'caffeine-homo',
	'caffeine-dens',
	'caffeine-esp',
	'formic-acid-dimer-dens',
	'formic-acid-dimer-grad'
].map((name) => fixturePath(`cubes/${name}.cube.gz`));
const drop = (page, ...paths) => page.locator('input[type=file]').setInputFiles(paths);
const kind = (page, name) =>
	page.getByRole('group', { name: 'Kind of surface' }).getByRole('button', { name });
const expectKind = (page, name) =>
	expect(kind(page, name)).toHaveAttribute('aria-pressed', 'true', { timeout: 15_000 });

test('a dropped orbital shows at once, and follows the slider and a drag', async ({ page, site }) => {
	await page.goto(site.url);
	await drop(page, HOMO);
	await expectKind(page, 'Orbital');
	expect(await savedSvg(page)).toBe(svgByCommand(HOMO, '--auto'));
	await page.getByLabel('Isovalue, slider').fill('-1.5');
	await expect(page).toHaveURL(/iso=0\.032/);
	await dragFigure(page, 60, 30);
	await expect(page).toHaveURL(/view=/);
	expect(await savedSvg(page)).toBe(
		svgByCommand(HOMO, '--auto', '--iso', '0.032', `--view=${new URL(page.url()).searchParams.get('view')}`)
	);
	await page.getByLabel('Isovalue', { exact: true }).fill('5');
	await page.keyboard.press('Enter');
	await expect(page.getByLabel('Warnings')).toContainText('no surface at 5');
});

test('two cubes dropped together are one figure, which keeps both while another kind is shown', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	await drop(page, POTENTIAL, DENSITY);
	await expectKind(page, 'ESP');
	const svg = await savedSvg(page);
	expect(svg).toBe(svgByCommand(DENSITY, '--esp', POTENTIAL, '--cbar'));
	await kind(page, 'Density').click();
	await expect
		.poll(async () => (await storedRecords(page, 'figures')).map(({ document }) => document.settings.dens))
		.toEqual([true]);
	await page.reload();
	await expectKind(page, 'Density');
	await kind(page, 'ESP').click();
	await expectKind(page, 'ESP');
	expect(await savedSvg(page)).toBe(svg);
});

test('a second cube can follow the first, but not from another molecule', async ({ page, site }) => {
	await page.goto(site.url);
	await drop(page, DENSITY);
	await expectKind(page, 'Density');
	const [chooser] = await Promise.all([page.waitForEvent('filechooser'), kind(page, 'ESP').click()]);
	await chooser.setFiles(GRADIENT);
	await expect(page.getByRole('alert')).toContainText('not of the same molecule');
	await expectKind(page, 'Density');
	await drop(page, POTENTIAL);
	await expectKind(page, 'ESP');
	await expect(figureIn(page)).toContainText('ESP (a.u.)');
});

test('every surface option has a control', async ({ page, site }) => {
	await page.goto(`${site.url}?mo-outline-width=2`);
	await drop(page, SIGNED, GRADIENT);
	await expectKind(page, 'NCI');
	await openSection(page, 'Field');
	const found = [];
	for (const name of ['NCI', 'Density', 'Orbital']) {
		await kind(page, name).click();
		await expectKind(page, name);
		found.push(...(await optionsWithControl(page)));
	}
	await drop(page, fixturePath('wavefunctions/water.fchk.gz'));
	await expect(page).toHaveTitle(/water/);
	found.push(...(await optionsWithControl(page)));
	// That one stands among the contacts.
	const wanted = Object.keys({ ...FIELD_OPTIONS, ...SURFACE_OPTIONS }).filter((key) => key !== 'nciColor');
	expect(wanted.filter((key) => !found.includes(key))).toEqual([]);
});

test('a slow field is a preview first, can be cancelled, and ends as the command draws it', async ({
	page,
	site
}) => {
	test.slow();
	const file = fixturePath('wavefunctions/caffeine.fchk.gz');
	await page.goto(site.url);
	await drop(page, file);
	await expectKind(page, 'Orbital');
	await kind(page, 'ESP').click();
	const preview = page.getByTestId('coarse-surface');
	await preview.getByRole('button', { name: 'Cancel' }).click();
	await expect(figureIn(page)).toContainText('ESP (a.u.)');
	await preview.getByRole('button', { name: 'Refine it' }).click();
	await expect(preview).toBeHidden({ timeout: 60_000 });
	expect(await savedSvg(page)).toBe(svgByCommand(file, '--lobe-hy', '--esp', '--cbar'));
});
