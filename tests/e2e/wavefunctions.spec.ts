import { expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, molpress, scratchFolder, svgByCommand } from '../support/command';
import { savedSvg, test } from '../support/site';

const [WATER, ALLYL, CAFFEINE] = ['water.fchk', 'allyl-radical.molden', 'caffeine.fchk'].map((name) =>
	fixturePath(`wavefunctions/${name}.gz`)
);
const drop = (page, path) => page.locator('input[type=file]').setInputFiles(path);
const orbitalList = (page) => page.getByRole('listbox', { name: 'Orbitals' });
const expectChosen = (page, text) =>
	expect(orbitalList(page).getByRole('option', { selected: true })).toHaveAccessibleName(
		new RegExp(`^${text},`)
	);
const inAddress = (page, key) => new URL(page.url()).searchParams.get(key);
const expectSvg = (page, ...words) => {
	const svg = svgByCommand(...words);
	return expect.poll(async () => (await savedSvg(page)) === svg).toBe(true);
};
const paste = (page, text) =>
	page.evaluate((text) => {
		const clipboardData = new DataTransfer();
		clipboardData.setData('text/plain', text);
		document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
	}, text);

test('a wavefunction opens on its HOMO, and the arrow keys step with the view held', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	await drop(page, CAFFEINE);
	await expectChosen(page, '51, HOMO, occupation 2');
	await expectSvg(page, CAFFEINE, '--lobe-hy', '--mo');
	await expect(page.getByRole('button', { name: 'beta' })).toBeDisabled();
	const methyl = () => page.locator('[data-testid=figure] #C10').boundingBox();
	const before = await methyl();
	await orbitalList(page).press('ArrowUp');
	await expect.poll(() => inAddress(page, 'mo')).toBe('LUMO');
	const after = await methyl();
	for (const side of ['x', 'y', 'width']) expect(Math.abs(after[side] - before[side])).toBeLessThan(2);
	const view = inAddress(page, 'view');
	for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowDown');
	await expectChosen(page, '49, HOMO-2');
	await expectSvg(page, CAFFEINE, '--lobe-hy', '--mo', 'HOMO-2', `--view=${view}`);
});

test('an open shell has both spins, in the list and in the diagram', async ({ page, site }) => {
	await page.goto(site.url);
	await drop(page, ALLYL);
	await expectChosen(page, '12, HOMO, occupation 1');
	await page.getByRole('button', { name: 'beta' }).click();
	await expectChosen(page, '12, LUMO, occupation 0');
	await expect.poll(() => inAddress(page, 'spin')).toBe('beta');
	await expectSvg(
		page,
		ALLYL,
		'--lobe-hy',
		'--mo',
		'LUMO',
		'--spin',
		'beta',
		`--view=${inAddress(page, 'view')}`
	);
	await page.getByRole('button', { name: 'α HOMO−1' }).click();
	await expectChosen(page, '11, HOMO-1');
	await expect(orbitalList(page)).toBeFocused();
});

test('a pasted PyMovis line applies to the next file, or to the open one', async ({ page, site }) => {
	await page.goto(site.url);
	await expect(page.getByRole('button', { name: 'Draw' })).toBeVisible();
	await paste(page, 'pymovis water.fchk 3 LUMO -ca X');
	await expect(page.getByText('The line names 2 orbitals')).toBeVisible();
	await drop(page, WATER);
	await expectChosen(page, '4, HOMO-1');
	await orbitalList(page).press('ArrowUp');
	await expect(page).toHaveURL(/view=/);
	await paste(page, 'pymovis water.fchk LUMO -ca Y -i 0.08');
	await expectChosen(page, '6, LUMO');
	await expectSvg(page, 'pymovis', WATER, 'LUMO', '-ca', 'Y', '-i', '0.08');
});

test('the command writes a figure for each orbital, and goes on past one that is missing', () => {
	const cwd = scratchFolder();
	const { status, stderr } = molpress([WATER, '--mo', 'homo', '999', '6', '--no-embed'], { cwd });
	expect([status, stderr]).toEqual([1, expect.stringContaining('no orbital 999')]);
	expect(readFileSync(join(cwd, 'water_6.svg'), 'utf8')).toBe(
		svgByCommand(WATER, '--mo', 'LUMO', '--no-embed')
	);
	molpress([WATER, '--mo', '1', '2', '-o', 'b.svg'], { cwd });
	molpress(['pymovis', WATER, '0', 'LUMO'], { cwd });
	expect(readdirSync(cwd).sort().join(' ')).toBe(
		'b_1.svg b_2.svg water_0.png water_6.svg water_HOMO.svg water_LUMO.png'
	);
	expect(molpress([WATER, '--mo', '1', '2', '--json']).stdout.trim().split('\n')).toHaveLength(2);
	expect(molpress([WATER, '--mo', '1', '2', '-o', '-']).status).toBe(2);
});

test('the command saves a cube, but not over one that it reads', () => {
	const cwd = scratchFolder();
	const run = (...words) => molpress(words, { cwd });
	expect(run(WATER, '--dens', '-o', 'dens.cube').status).toBe(0);
	expect(run(WATER, '--mo', '-o', 'other.cube').status).toBe(0);
	expect(run('dens.cube', '--dens').status).toBe(0);
	expect(run('dens.cube', '--dens', '-o', './dens.cube').stderr).toContain('would be overwritten');
	expect(run('dens.cube', '--esp', 'other.cube', '-o', 'other.cube').stderr).toContain(
		'would be overwritten'
	);
});

test('a PySCF checkpoint opens in the browser', async ({ page, site }) => {
	const file = fixturePath('formats/pyscf-chk/hydrogen-cation.chk');
	await page.goto(site.url);
	await drop(page, file);
	await expectChosen(page, '1, HOMO');
	await expectSvg(page, file, '--auto');
});
