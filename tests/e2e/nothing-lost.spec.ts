import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { readBackup } from '../../src/lib/storage/backup';
import { fixturePath, svgByCommand } from '../support/command';
import { button, cards, downloadBy, recordOf, seedLibrary, storedSettings } from '../support/library';
import { dragFigure, figureIn, openFixture, openText, savedSvg, storedRecords, test } from '../support/site';

async function namesInBackup(page) {
	const { figures } = await readBackup(
		new Blob([readFileSync(await (await downloadBy(page, 'Back up all')).path())])
	);
	return figures.map(({ document }) => document.inputs[0].name).sort();
}

test('without storage the library goes on in memory, and says so once', async ({ page, site }) => {
	await page.addInitScript(() => {
		IDBFactory.prototype.open = () => {
			throw new DOMException('denied', 'SecurityError');
		};
	});
	await page.goto(site.url);
	await expect(page.getByText('storage is not available')).toBeVisible();
	await button(page, 'Dismiss').click();
	await openFixture(page, 'caffeine.xyz');
	await button(page, 'tube').click();
	await openFixture(page, 'ferrocene.xyz');
	await button(page, 'Library').click();
	expect(await namesInBackup(page)).toEqual(['caffeine.xyz', 'ferrocene.xyz']);
	await page.getByRole('button', { name: /^caffeine.xyz/ }).click();
	await expect(page).toHaveURL(`${site.url}?config=tube`);
	await expect(page.getByText('storage is not available')).toHaveCount(0);
});

test('what a full storage refuses stays in memory, and is stored once there is room', async ({
	page,
	context,
	site
}) => {
	const devtools = await context.newCDPSession(page);
	const limit = (quotaSize) =>
		devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize });
	await limit(300_000);
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	await openText(page, 'long.xyz', readFileSync(fixturePath('ferrocene.xyz'), 'utf8').repeat(600));
	await expect(page.getByText('storage is full')).toBeVisible();
	expect(await storedRecords(page, 'figures')).toHaveLength(1);
	await button(page, 'Library').click();
	await expect(cards(page)).toHaveCount(2);
	await expect(page.getByTestId('storage-use')).toContainText('1 figure could not be stored');
	await limit(100_000_000);
	await button(page, 'Remove caffeine.xyz').click();
	await expect(page.getByTestId('storage-use')).toContainText('molpress uses');
	await page.reload();
	await expect(page).toHaveTitle('long.xyz · molpress');
});

test('a tab that ends in mid-save leaves the library as it was', async ({ page, context, site }) => {
	await seedLibrary(page, site, [recordOf('a', 'caffeine.xyz', { config: 'tube' })]);
	await page.goto(site.url);
	await expect(figureIn(page)).toBeVisible();
	await page.evaluate(() => {
		const { put } = IDBObjectStore.prototype;
		// The figure is written by now. Its file never is, and the transaction never ends.
		IDBObjectStore.prototype.put = function (...given) {
			if (this.name !== 'files') return put.apply(this, given);
			const stall = () => (this.count().onsuccess = stall);
			stall();
			window.isStalled = true;
			return this.count();
		};
	});
	await openFixture(page, 'ferrocene.xyz');
	await page.waitForFunction(() => window.isStalled);
	await page.close();
	const next = await context.newPage();
	await next.goto(site.url);
	await expect(next).toHaveTitle('caffeine.xyz · molpress');
	expect(await storedSettings(next)).toEqual([{ config: 'tube' }]);
});

test('two tabs on one figure both keep their work, and their lists agree', async ({
	page,
	context,
	site
}) => {
	await seedLibrary(page, site, [recordOf('a', 'caffeine.xyz')]);
	const other = await context.newPage();
	for (const tab of [page, other]) {
		await tab.goto(site.url);
		await expect(figureIn(tab)).toBeVisible();
	}
	await button(page, 'tube').click();
	await expect.poll(() => storedSettings(page)).toEqual([{ config: 'tube' }]);
	await button(other, 'flat').click();
	await expect(other.getByText('Both are kept')).toBeVisible();
	await expect(other).toHaveTitle('caffeine.xyz (copy) · molpress');
	await button(page, 'wire').click();
	await button(other, 'paton').click();
	await button(other, 'Undo').click();
	const presets = async () => (await storedSettings(page)).map(({ config }) => config).sort();
	await expect.poll(presets).toEqual(['flat', 'wire']);
	await button(page, 'Library').click();
	await expect(cards(page)).toHaveCount(2);
});

test('a worker that dies without a word is reported and replaced', async ({ page, site }) => {
	await seedLibrary(page, site, [recordOf('a', 'caffeine.xyz')]);
	await page.goto(site.url);
	await expect(figureIn(page)).toBeVisible();
	const worker = page.workers().find((worker) => worker.url().includes('engine'));
	await worker.evaluate(() => void (Blob.prototype.arrayBuffer = () => new Promise(() => self.close())));
	await page.locator('input[type=file]').setInputFiles(fixturePath('ferrocene.xyz'));
	await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
	await expect(page).toHaveTitle('caffeine.xyz · molpress');
	await openFixture(page, 'ferrocene.xyz');
});

test('damaged records and files take nothing else with them', async ({ page, site }) => {
	const records = [
		{ id: 'a', usedAt: 9, document: null },
		{ id: 'b', usedAt: 8, document: { version: 1, inputs: [], settings: {} } },
		{
			...recordOf('c', 'caffeine.xyz', { config: 'tube', atom_scale: 'large' }),
			usedAt: 7,
			built: 5,
			name: {}
		},
		{ ...recordOf('d', 'ferrocene.xyz', { config: 'flat' }), usedAt: 'never' }
	];
	await seedLibrary(page, site, records, { 'ferrocene.xyz': '1\n\nFe 0 0 0\n' });
	await page.goto(site.url);
	await expect(page).toHaveURL(`${site.url}?config=tube`);
	await button(page, 'Library').click();
	await expect(page.getByText('2 damaged records cannot be shown')).toBeVisible();
	expect(await namesInBackup(page)).toEqual(['caffeine.xyz']);
	await expect(page.getByRole('status')).toContainText('"ferrocene.xyz": its file is missing or damaged');
	await button(page, 'Discard').click();
	await expect.poll(() => storedRecords(page, 'figures')).toHaveLength(2);

	await page.getByRole('button', { name: /^ferrocene.xyz/ }).press('Enter');
	await expect(page.getByRole('alert')).toContainText('Open the file again');
	await openFixture(page, 'ferrocene.xyz');
	await expect.poll(async () => (await storedRecords(page, 'figures'))[1].usedAt).toBeGreaterThan(9);
	await page.reload();
	await expect(page.getByTestId('facts')).toContainText('C10H10Fe');
	await expect(page).toHaveURL(`${site.url}?config=flat`);
});

const asNewer = (record) => ({ ...record, document: { ...record.document, version: 99 } });

test("a newer release's figure is called newer, and outlasts the discarding of a damaged one", async ({
	page,
	site
}) => {
	const newer = asNewer(recordOf('a', 'caffeine.xyz'));
	await seedLibrary(page, site, [newer, { id: 'b', usedAt: 9, document: null }]);
	await page.goto(site.url);
	await expect(page.getByText('A newer molpress stored 1 more figure')).toBeVisible();
	await expect(page.getByText('1 damaged record cannot be shown')).toBeVisible();
	await button(page, 'Discard').click();
	await expect.poll(() => storedRecords(page, 'figures')).toEqual([newer]);
	expect(await storedRecords(page, 'files')).toHaveLength(1);
	await expect(button(page, 'Discard')).toBeHidden();
});

test('a figure that a newer release takes over goes on in a copy', async ({ page, site }) => {
	const record = recordOf('a', 'caffeine.xyz');
	await seedLibrary(page, site, [record]);
	await page.goto(site.url);
	await expect(figureIn(page)).toBeVisible();
	await page.evaluate(
		(newer) =>
			new Promise((resolve) => {
				indexedDB.open('molpress').onsuccess = ({ target: { result: database } }) => {
					database.transaction('figures', 'readwrite').objectStore('figures').put(newer).onsuccess = resolve;
					database.close();
				};
			}).then(() => {}),
		asNewer(record)
	);
	await button(page, 'tube').click();
	await expect(page.getByText('Both are kept')).toBeVisible();
	await button(page, 'flat').click();
	await expect.poll(() => storedSettings(page)).toContainEqual({ config: 'flat' });
	const records = await storedRecords(page, 'figures');
	expect(records).toHaveLength(2);
	expect(records).toContainEqual(asNewer(record));
});

test("a newer release's database is called newer, and left alone", async ({ page, site }) => {
	const record = recordOf('a', 'caffeine.xyz');
	await seedLibrary(page, site, [record]);
	await page.evaluate(
		() =>
			new Promise(
				(resolve) =>
					(indexedDB.open('molpress', 99).onsuccess = ({ target }) => resolve(target.result.close()))
			)
	);
	await page.goto(site.url);
	await expect(page.getByText('A newer molpress has stored your library')).toBeVisible();
	await openFixture(page, 'ferrocene.xyz');
	expect(await storedRecords(page, 'figures')).toEqual([record]);
});

/** Holds back the engine's next answer, as a long job would, until the function that this gives is called. */
async function delayEngine(page) {
	const worker = page.workers().find((worker) => worker.url().includes('engine'));
	await worker.evaluate(() => {
		const post = self.postMessage;
		const released = new Promise((resolve) => (self.release = resolve));
		self.postMessage = (...message) => void released.then(() => post.apply(self, message));
	});
	return () => worker.evaluate(() => self.release());
}

test('a change that is cancelled leaves the figure, and a new worker draws the next', async ({
	page,
	site
}) => {
	await page.goto(site.url);
	await openFixture(page, 'caffeine.xyz');
	const before = await figureIn(page).innerHTML();
	await delayEngine(page);
	await button(page, 'tube').click();
	await page.getByRole('application').press('ArrowLeft');
	await button(page, 'Cancel').click();
	await expect(page.getByRole('progressbar')).toHaveCount(0);
	await expect(page.getByRole('alert')).toHaveCount(0);
	expect(await figureIn(page).innerHTML()).toBe(before);
	await button(page, 'flat').click();
	await expect(page).toHaveURL(`${site.url}?config=flat`);
	expect(await savedSvg(page)).toBe(svgByCommand(fixturePath('caffeine.xyz'), '--config', 'flat'));
});

test('while a change is drawn the turned preview stays, and a save waits for it', async ({ page, site }) => {
	await page.goto(`${site.url}?view=0,0,0`);
	await openFixture(page, 'caffeine.xyz');
	await page.getByTestId('selection').waitFor({ state: 'attached' });
	const release = await delayEngine(page);
	await dragFigure(page, 100, 0);
	const download = page.waitForEvent('download');
	await page.getByTestId('export-svg').click();
	const preview = page.getByRole('application').locator('canvas');
	await expect(preview).toBeVisible();
	await release();
	expect(readFileSync(await (await download).path(), 'utf8')).toBe(
		svgByCommand(fixturePath('caffeine.xyz'), '--view', '0', '45', '0')
	);
	await expect(preview).toBeHidden();
});
