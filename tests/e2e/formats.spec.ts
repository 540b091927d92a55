import { expect } from '@playwright/test';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixturePath, molpress, scratchFolder } from '../support/command';
import { figureIn, openFixture, openText, saved, savedSvg, storedRecords, test } from '../support/site';

test.use({ serviceWorkers: 'allow' });

const CHOLESTEROL = 'C[C@H](CCCC(C)C)[C@H]1CC[C@@H]2[C@@]1(CC[C@H]3[C@H]2CC=C4[C@@]3(CC[C@@H](C4)O)C)C';
const ORCA_INPUT = '! B3LYP def2-SVP\n* xyzfile 1 2 geometry.xyz\n';
const caffeine = readFileSync(fixturePath('caffeine.xyz'), 'utf8');
const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a SMILES shows a draft that can be cancelled, and its refined structure is kept', async ({
	page,
	site
}) => {
	test.slow();
	await page.goto(site.url);
	await page.waitForFunction(() => navigator.serviceWorker.controller);
	site.stop();
	await page.getByLabel('A SMILES').fill(CHOLESTEROL);
	await page.getByLabel('A SMILES').press('Enter');
	await expect(page.getByTestId('facts')).toContainText('C27H46O');
	const draft = await savedSvg(page);
	await expect(page.getByText('That was only the preview')).toBeVisible();
	await expect(page.getByText('Refining it')).toBeVisible();
	await page.getByRole('button', { name: 'Cancel' }).click();
	await page.getByRole('button', { name: 'Refine it' }).click();
	await expect(page.getByText('rough conformer')).toBeHidden({ timeout: 120_000 });
	const refined = await savedSvg(page);
	expect(refined).not.toBe(draft);

	await expect.poll(async () => (await storedRecords(page, 'figures'))[0].built?.frame).toBe(0);
	await page.reload();
	await expect(figureIn(page)).toBeVisible();
	expect(await savedSvg(page)).toBe(refined);
});

test('a link can hold a SMILES', async ({ page, site }) => {
	await page.goto(`${site.url}?smi=C[NH3+]&hy`);
	await expect(page.getByTestId('facts')).toContainText(/CH6N.*charge \+1/);
	await expect(page).toHaveURL(`${site.url}?hy`);
});

test('an input finds its geometry among the files dropped with it', async ({ page, site }) => {
	await page.goto(site.url);
	await page
		.locator('input[type=file]')
		.setInputFiles([upload('job.inp', ORCA_INPUT), upload('geometry.xyz', caffeine)]);
	await expect.poll(() => storedRecords(page, 'files')).toHaveLength(2);
	await page.reload();
	await expect(page.getByTestId('facts')).toContainText(/C8H10N4O2.*charge \+1.*multiplicity 2.*orca-input/);
	expect(await storedRecords(page, 'figures')).toHaveLength(1);
});

test('or asks for it', async ({ page, site }) => {
	await page.goto(site.url);
	await openText(page, 'job.inp', ORCA_INPUT);
	await expect(page.getByRole('alert')).toContainText('job.inp, line 2: it needs the file "geometry.xyz"');
	const [chooser] = await Promise.all([
		page.waitForEvent('filechooser'),
		page.getByRole('button', { name: 'Choose it' }).click()
	]);
	await chooser.setFiles(fixturePath('caffeine.xyz'));
	await expect(page.getByTestId('facts')).toContainText(/C8H10N4O2.*charge \+1/);
});

test('format, units, charge and an element can be overruled, and the structure saved', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	await openText(page, 'odd.dat', '$my own header\nO 0.0 0.0 0.0\nH 1.81 0.0 0.0\n');
	await page.getByLabel('Read it as another format').selectOption('rows');
	await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('bohr');
	await page.getByRole('button', { name: 'Correct' }).click();
	await page.getByLabel('Units in the file').selectOption('bohr');
	await page.getByRole('spinbutton', { name: 'Charge' }).fill('-1');
	await page.getByLabel('Change an element').fill('1');
	await page.getByLabel('Change an element').press('Enter');
	await page.getByLabel('Change an element: 1').fill('S');
	await page.getByLabel('Change an element: 1').press('Enter');
	await expect(page.getByTestId('facts')).toContainText(/HS.*charge −1.*rows/);
	expect(String((await saved(page, 'export-xyz')).bytes)).toMatch(/charge=-1 mult=1\nS .*\nH +0\.9578/);
});

test('an output opens on its last geometry, with its energy', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'formats/gaussian-output/opt.log');
	await expect(page.getByRole('button', { name: 'Next frame' })).toBeDisabled();
	const facts = await page.getByTestId('facts').innerText();
	expect(facts).toMatch(/−\d+\.\d{6} E/);
	await page.getByRole('slider', { name: 'Frame', exact: true }).fill('0');
	await expect(page).toHaveURL(/mol-frame=0/);
	expect(await page.getByTestId('facts').innerText()).not.toBe(facts);
});

test('a frequency job shows H and G beside E', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'formats/xtb-output/water-thermochemistry.out');
	await expect(page.getByTestId('facts')).toContainText(
		/E −5\.782961 Eh\s*H −5\.75\d+ Eh\s*G −5\.78\d+ Eh\s*at 298\.15 K\s*GFN1-xTB, water \(GBSA\)/
	);
});

test('a dropped OUTCAR shows its last geometry', async ({ page, site }) => {
	await page.goto(site.url);
	await expect(page.getByRole('list', { name: 'Examples' })).toBeVisible();
	const dataTransfer = await page.evaluateHandle(
		(text) => {
			const transfer = new DataTransfer();
			transfer.items.add(new File([text], 'OUTCAR'));
			return transfer;
		},
		readFileSync(fixturePath('formats/vasp-outcar/OUTCAR'), 'utf8')
	);
	await page.dispatchEvent('body', 'drop', { dataTransfer });
	await expect(page.getByTestId('facts')).toContainText(/H2O.*charge \+1.*vasp-outcar/);
	await expect(page.getByRole('button', { name: 'Next frame' })).toBeDisabled();
	// The last step is at −3.5 eV, with O–H = 1.02 Å; the first has 1.30 Å.
	await expect(page.getByTestId('facts')).toContainText('−0.128623');
	await page.getByRole('button', { name: 'Correct' }).click();
	const rows = String((await saved(page, 'export-xyz')).bytes).split('\n');
	const [oxygen, hydrogen] = rows.slice(2).map((row) => row.split(/ +/).slice(1).map(Number));
	expect(Math.hypot(...oxygen.map((value, axis) => value - hydrogen[axis]))).toBeCloseTo(1.02, 3);
});

test('the command finds a named file beside its input', () => {
	const folder = scratchFolder();
	writeFileSync(join(folder, 'job.inp'), ORCA_INPUT);
	expect(molpress([join(folder, 'job.inp'), '--json']).stderr).toContain('needs the file "geometry.xyz"');
	writeFileSync(join(folder, 'geometry.xyz'), caffeine);
	expect(JSON.parse(molpress([join(folder, 'job.inp'), '--json']).stdout).atoms).toHaveLength(24);
});

test('--smi also saves the XYZ, but over no other file', () => {
	const cwd = scratchFolder();
	writeFileSync(join(cwd, 'ethanol.xyz'), 'mine');
	molpress(['--smi', 'CCO', '-o', 'ethanol.svg'], { cwd });
	expect(readdirSync(cwd).sort()).toEqual(['ethanol-2.xyz', 'ethanol.svg', 'ethanol.xyz']);
	expect(readFileSync(join(cwd, 'ethanol.xyz'), 'utf8')).toBe('mine');
	expect(JSON.parse(molpress(['ethanol-2.xyz', '--json'], { cwd }).stdout).bonds).toHaveLength(8);
});

test('a LAMMPS dump asks for the elements of its types, and the answer is kept', async ({ page, site }) => {
	await page.goto(site.url);
	await openFixture(page, 'formats/lammps-dump/types.lammpstrj');
	const question = page.getByRole('form', { name: 'Elements of the atom types' });
	await expect(page.getByLabel('Warnings')).toContainText('noble gases stand in');
	await question.getByLabel('Type 1 (2 atoms)').fill('o');
	await question.getByLabel('Type 2 (4 atoms)').fill('Hx');
	await question.getByRole('button', { name: 'Apply' }).click();
	await expect(page.getByRole('alert')).toContainText('"Hx" is not an element');
	await question.getByLabel('Type 2').fill('H');
	await page.keyboard.press('Enter');
	await expect(question.getByRole('textbox')).toHaveCount(1);
	await question.getByLabel('Type 3').fill('Na');
	await page.keyboard.press('Enter');
	await expect(question).toBeHidden();

	await expect.poll(async () => JSON.stringify(await storedRecords(page, 'figures'))).toContain('"Na"');
	await page.reload();
	await expect(page.getByTestId('facts')).toContainText('H4NaO2');
	await expect(page.getByText('noble gases')).toBeHidden();
});
