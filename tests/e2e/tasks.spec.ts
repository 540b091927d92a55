// What a new user comes for, with no manual. Each click, drop or entry is one action.
import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { GifReader } from 'omggif';
import { fixturePath, svgByCommand } from '../support/command';
import { displacedCif, randomDisplacement } from '../support/displaced-cif';
import { seededRandom } from '../support/random';
import { figureIn, test } from '../support/site';

const MOST_ACTIONS = 6;
const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

class User {
	actions = 0;

	constructor(page) {
		this.page = page;
	}

	act(action) {
		this.actions++;
		return action;
	}

	async drop(files) {
		await this.act(this.page.locator('input[type=file]').setInputFiles(files));
		await expect(figureIn(this.page)).toBeVisible();
	}

	click(name) {
		return this.act(this.page.getByRole('button', { name }).click());
	}

	async save(name) {
		const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(name)]);
		return readFileSync(await download.path());
	}
}

const TASKS = {
	async 'a TS output to a PDF with its two forming bonds labelled'(user) {
		await user.drop(fixturePath('diels-alder-ts.out.gz'));
		await user.click('Label TS bonds');
		await expect(figureIn(user.page).locator('text:not([stroke])')).toHaveText(['2.21 Å', '2.21 Å']);
		await user.click('Export');
		expect(String(await user.save('Save PDF'))).toMatch(/^%PDF-1\.4[^]*\/FontFile2/);
	},

	async 'a CIF to a labelled ellipsoid PDF without its solvent'(user) {
		const rows = [
			...readFileSync(fixturePath('caffeine.xyz'), 'utf8').trim().split('\n').slice(2),
			'O 0 0 5',
			'H 0.96 0 5',
			'H -0.24 0.93 5'
		];
		const random = seededRandom(17);
		await user.drop(
			file(
				'hydrate.cif',
				displacedCif(rows, () => randomDisplacement(random), 10)
			)
		);
		const names = () =>
			figureIn(user.page)
				.locator('text:not([stroke])')
				.allTextContents()
				.then((all) => all.sort().join(' '));
		await expect.poll(names).toBe('N1 N2 N3 N4 O1 O2 O3');
		await user.click('Hide solvent');
		await expect.poll(names).toBe('N1 N2 N3 N4 O1 O2');
		await expect(figureIn(user.page).locator('path[transform]')).toHaveCount(14);
		await user.click('Export');
		expect(String(await user.save('Save PDF'))).toMatch(/^%PDF-1\.4[^]*\/FontFile2/);
		expect(user.actions).toBeLessThanOrEqual(5);
	},

	async 'a PDB entry to a PDF of its labelled pocket'(user) {
		await user.drop('static/examples/1cbs.cif.gz');
		await user.click('REA pocket');
		await expect(figureIn(user.page)).toContainText('Arg132');
		await user.click('Export');
		expect(String(await user.save('Save PDF'))).toMatch(/^%PDF-1\.4[^]*\/FontFile2/);
		expect(user.actions).toBeLessThanOrEqual(4);
	},

	async 'an fchk to a HOMO/LUMO panel'(user) {
		await user.drop(fixturePath('wavefunctions/water.fchk.gz'));
		await user.click('HOMO and LUMO');
		await expect(figureIn(user.page)).toContainText(/HOMO.*LUMO/s);
		await expect(user.page.getByTestId('coarse-surface')).toBeHidden();
		expect(String(await user.save('Save SVG'))).toMatch(/>HOMO.*>LUMO/s);
	},

	async 'a CIF to a rotation GIF'(user) {
		await user.drop(fixturePath('formats/cif/two-blocks.cif'));
		await user.click('Export');
		expect(new GifReader(await user.save('Save GIF')).numFrames()).toBe(120);
	},

	async 'two conformers to an overlay'(user) {
		const lines = readFileSync(fixturePath('ibuprofen-conformers.xyz'), 'utf8').split('\n');
		const conformer = (k) => file(`conformer-${k}.xyz`, lines.slice(35 * k, 35 * k + 35).join('\n'));
		await user.drop(conformer(0));
		const [chooser] = await Promise.all([
			user.page.waitForEvent('filechooser'),
			user.click('Overlay a file')
		]);
		await user.act(chooser.setFiles(conformer(1)));
		await expect(user.page.getByTestId('facts')).toContainText(/RMSD \d/);
		expect(String(await user.save('Save SVG'))).toContain('id="overlay-');
	},

	async "a colleague's SVG to a recoloured PNG"(user) {
		await user.drop(
			file(
				'theirs.svg',
				svgByCommand(fixturePath('caffeine.xyz'), '--config', 'flat', '--no-fog', '-S', '200')
			)
		);
		await user.act(user.page.getByLabel('Colour of N').fill('#00aa55'));
		await user.click('Export');
		const colors = await colorsIn(user.page, await user.save('Save PNG'));
		expect(colors).toContain('0,170,85');
		expect(colors).not.toContain('48,80,248');
	}
};

/** As the browser's own decoder sees them. */
function colorsIn(page, png) {
	return page.evaluate(
		async (bytes) => {
			const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
			const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
			context.drawImage(image, 0, 0);
			const { data } = context.getImageData(0, 0, image.width, image.height);
			return [
				...new Set(Array.from({ length: data.length / 4 }, (_, k) => data.slice(4 * k, 4 * k + 3).join()))
			];
		},
		[...png]
	);
}

for (const isOffline of [false, true]) {
	test.describe(isOffline ? 'offline' : 'online', () => {
		test.use({ serviceWorkers: isOffline ? 'allow' : 'block' });
		for (const [name, task] of Object.entries(TASKS)) {
			test(name, async ({ page, site }) => {
				await page.goto(site.url);
				if (isOffline) {
					await page.waitForFunction(() => navigator.serviceWorker.controller);
					site.stop();
					await page.reload();
				}
				const user = new User(page);
				await task(user);
				expect(user.actions).toBeLessThanOrEqual(MOST_ACTIONS);
			});
		}
	});
}
