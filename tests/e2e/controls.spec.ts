import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toQuery } from '../../src/lib/settings/link';
import { PANEL_OPTIONS } from '../../src/lib/options/groups/panels';
import { SUPERPOSITION_OPTIONS } from '../../src/lib/options/groups/superposition';
import { FIELD_OPTIONS } from '../../src/lib/options/groups/surfaces';
import { SURFACE_OPTIONS } from '../../src/lib/representations/isosurface/options';
import { OPTION_LIST, OPTIONS } from '../../src/lib/settings/table';
import { fixturePath, molpress, scratchFolder, svgByCommand } from '../support/command';
import { openSections } from '../support/settings-panel';
import { prerequisitesOf } from '../support/option-cases';
import {
	dragFigure,
	figureIn,
	openFixture,
	optionsWithControl,
	openText,
	saved,
	savedSvg,
	test
} from '../support/site';

test('every option has a control, and a figure with all of them on survives a reload and a drag', async ({
	page,
	site
}) => {
	// Surfaces need cubes and exclude each other; surfaces.spec.ts looks for their controls, and panels.spec.ts for a grid's.
	// A superposition excludes an ensemble; superposition.spec.ts looks for its controls.
	// Proteins and ellipsoids need files of their own too: see proteins.spec.ts, and the next test.
	const keys = OPTION_LIST.map(([key]) => key).filter(
		(key) =>
			!(
				key in FIELD_OPTIONS ||
				key in SURFACE_OPTIONS ||
				key in PANEL_OPTIONS ||
				key in SUPERPOSITION_OPTIONS ||
				['Protein', 'Ellipsoids'].includes(OPTIONS[key].group) ||
				key === 'sectors' ||
				key === 'panelOrbitals' ||
				key === 'panel'
			)
	);
	// Beside letters, only a region gives the options of spheres something to act on.
	const regions = { O: 'default' };
	await page.goto(site.url + toQuery(Object.assign({ regions }, ...keys.map(prerequisitesOf))));
	await openFixture(page, 'caffeine.xyz');
	await openSections(page);
	// A link cannot bring the overlay's file.
	const chooser = page.waitForEvent('filechooser');
	await page.locator('#option-overlayFile').click();
	await (await chooser).setFiles(fixturePath('caffeine.xyz'));
	await expect(page.getByTestId('facts')).toContainText('overlay: RMSD');
	await page.getByTestId('export').click();
	await expect
		.poll(async () => {
			const found = await optionsWithControl(page);
			return keys.filter((key) => !found.includes(key));
		})
		.toEqual([]);
	await page.keyboard.press('Escape');
	const svg = await savedSvg(page);
	await page.reload();
	await expect(figureIn(page)).toBeVisible();
	expect(await savedSvg(page)).toBe(svg);
	await dragFigure(page, 40, 20);
	await expect(page).toHaveURL(/view=/);
});

test('ellipsoids and sectors have their controls', async ({ page, site }) => {
	await page.goto(site.url);
	await page.locator('input[type=file]').setInputFiles('static/examples/cod-1508702.cif');
	await openSections(page);
	const keys = OPTION_LIST.flatMap(([key, { group }]) => (group === 'Ellipsoids' ? key : []));
	expect(keys.length).toBeGreaterThan(2);
	await expect.poll(() => optionsWithControl(page)).toEqual(expect.arrayContaining(keys));
	await openFixture(page, 'crystals/mixed-perovskite.cif');
	await expect(page.locator('[data-option=sectors] input')).toBeChecked();
});

test('a transition state shows its bonds by itself, and they can be labelled from the table', async ({
	page,
	site
}) => {
	const file = 'formats/nwchem-output/sn2-ts.out';
	await page.goto(site.url);
	await openFixture(page, file);
	await expect(page).toHaveURL(/\?hy=4-6&ts&for-atoms=\w+$/);
	await page.getByRole('button', { name: 'Measure' }).click();
	await page.getByLabel('Only with these atoms').fill('Cl');
	await page.getByLabel('Label C1-Cl2').check();
	const [download] = await Promise.all([
		page.waitForEvent('download'),
		page.getByRole('button', { name: 'Save CSV' }).click()
	]);
	expect(String(Buffer.concat(await (await download.createReadStream()).toArray()))).toMatch(
		/sn2-ts.out,distance,C1-Cl2,2\.48\d+,angstrom/
	);
	await page.keyboard.press('Escape');
	await expect(figureIn(page)).toContainText('2.48 Å');
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath(file), '--auto', '-l', '1', '2', 'd'));
});

test('contacts can be filtered by type, and stereo switched on', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'cyclosporin.xyz');
	await openSections(page);
	await page.getByLabel('Find contacts', { exact: true }).check();
	await expect(figureIn(page).locator('[id^=nci-]').first()).toBeAttached();
	await page.getByRole('button', { name: 'H bond', exact: true }).click();
	await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('No contact');
	await page.getByLabel('Descriptors', { exact: true }).check();
	await expect(figureIn(page).locator('[id^=label-]')).toHaveCount(13);
});

test('side files are dropped or pasted, and give what the command gives', async ({ page, site }) => {
	const files = {
		'q.csv': 'atom;q\n1;-0,3\n2;0,2\n',
		'l.txt': '1 2 d\n4 "a, b"\n',
		'v.json': '[{ "vector": [1, 1, 0], "label": "E" }]'
	};
	const folder = scratchFolder();
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	for (const [name, text] of Object.entries(files)) {
		writeFileSync(join(folder, name), text);
		await openText(page, name === 'l.txt' ? 'pasted' : name, text);
	}
	for (const key of [/label-spec=/, /cmap=/, /vector=/]) await expect(page).toHaveURL(key);
	const flags = ['--cmap', 'q.csv', '--label', 'l.txt', '--vector', 'v.json', '-o', '-'];
	expect(await savedSvg(page)).toBe(
		molpress([fixturePath('caffeine.xyz'), ...flags], { cwd: folder }).stdout
	);
});

test('markup in a label or a title comes out as that text', async ({ page, site }) => {
	const markup = '</text><script>alert(1)</script>&amp;';
	await page.goto(`${site.url}?cmap=1:1,2:2&cbar`);
	await openFixture(page, 'caffeine.xyz');
	await openSections(page);
	await page.getByLabel('Its title').fill(markup);
	await page.getByLabel('Measures and texts').fill(`1 ${markup}`);
	await page.keyboard.press('Tab');
	const { bytes } = await saved(page, 'export-svg');
	const texts = await page.evaluate((svg) => {
		const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
		return [...parsed.querySelectorAll('text, script, parsererror')].map((element) => element.textContent);
	}, String(bytes));
	// The label, its halo, and the title.
	expect(texts.filter((text) => text.includes('alert'))).toEqual([markup, markup, markup]);
	await expect(figureIn(page).locator('script')).toHaveCount(0);
});

test('choices have plain names and lists of colours have swatches, and both reach the link as flags', async ({
	page,
	site
}) => {
	await page.goto(`${site.url}?hull=rings&hull-color=red,blue`);
	await openFixture(page, 'caffeine.xyz');
	await openSections(page);
	const inLink = (key) => expect.poll(() => new URL(page.url()).searchParams.get(key));
	await page.locator('#option-idx').selectOption({ label: '1' });
	await inLink('idx').toBe('n');
	await page.getByLabel('Colours: one more').click();
	await page.getByLabel('Colours: colour 3', { exact: true }).fill('#008000');
	await inLink('hull-color').toBe('#ff0000,#0000ff,#008000');
	for (const left of ['#ff0000,#0000ff', '#ff0000']) {
		await page.getByLabel('Colours: one fewer').click();
		await inLink('hull-color').toBe(left);
	}
	await expect(page.getByLabel('Colours: one fewer')).toBeDisabled();
});
