import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UserError } from '../../../src/lib/model/errors';
import { readBackup, writeBackup } from '../../../src/lib/storage/backup';
import { isBackup, MANIFEST } from '../../../src/lib/storage/backup-mark';
import { addPreset, mergedPresets, restoringEdits } from '../../../src/lib/storage/merge';
import { nameOf, workOf } from '../../../src/lib/storage/records';

/** Never made anew: every release must open these very bytes. */
const VERSION_1 = readFileSync('tests/fixtures/backups/version-1.zip');
const NAMES = ['Two conformers', 'smiles.smi', 'water.fchk.gz', 'ferrocene.xyz', 'caffeine.xyz'];
const read = (bytes) => readBackup(new Blob([bytes]));

function altered(alter, folder = '') {
	const entries = unzipSync(VERSION_1);
	const manifest = JSON.parse(strFromU8(entries[MANIFEST]));
	alter(manifest, entries);
	entries[MANIFEST] = strToU8(JSON.stringify(manifest));
	return zipSync(Object.fromEntries(Object.entries(entries).map(([name, bytes]) => [folder + name, bytes])));
}

test('a version 1 backup opens whole, and is written again without loss', async () => {
	const backup = await read(VERSION_1);
	const { figures, presets, contents, problems } = backup;
	expect(problems).toEqual([]);
	expect(figures.map(nameOf)).toEqual(NAMES);
	expect(figures[1].built.structure.elements.slice(0, 5)).toEqual(Uint8Array.of(6, 6, 6, 6, 8));
	expect(figures[1].built.structure.title).toBe('C/C=C/CO');
	expect(presets).toEqual({
		own: [{ name: 'Thesis', settings: { config: 'paton', hy: 'all' } }],
		forNewFiles: 'Thesis'
	});
	expect(await contents.get(figures[4].document.inputs[0].hash).text()).toBe(
		readFileSync('tests/fixtures/caffeine.xyz', 'utf8')
	);
	const { zip } = await writeBackup(figures, presets, async (hash) => contents.get(hash));
	expect(await readBackup(zip)).toEqual(backup);
});

test('settings that another release listed in another order are the same work', async () => {
	const { figures, presets } = await read(VERSION_1);
	const reversed = (settings) => Object.fromEntries(Object.entries(settings).reverse());
	const figure = (settings) => ({ document: { ...figures[0].document, settings } });
	const { settings } = presets.own[0];
	expect(workOf(figure(reversed(settings)))).toBe(workOf(figure(settings)));
	expect(workOf(figure({ ...settings, hy: 'none' }))).not.toBe(workOf(figure(settings)));
	const own = [{ name: 'Thesis', settings: reversed(settings) }];
	expect(addPreset(own, presets.own[0], 'restored')).toBe('Thesis');
});

test('one that was packed again in a folder opens, and another zip is no backup', async () => {
	const repacked = altered(() => {}, 'library/');
	expect(await isBackup(new Blob([repacked]))).toBe(true);
	expect((await read(repacked)).figures).toHaveLength(5);
	expect(await isBackup(new Blob([zipSync({ 'a.xyz': strToU8('1') })]))).toBe(false);
});

test('what is wrong in a backup is named and left out, and the rest is kept', async () => {
	const { figures, presets, problems } = await read(
		altered(({ figures, presets }, entries) => {
			figures[1].built.frames[0].bonds[0][1] = 99;
			entries[`files/${figures[3].document.inputs[0].hash}`][50] ^= 1;
			Object.assign(figures[4].document.settings, { atom_scale: -5, background: '"><script>' });
			figures[4].thumbnail = '<svg onload="alert(1)"/>';
			figures.push(null, { ...figures[0], document: { ...figures[0].document, version: 2 } });
			presets.own[0].settings.bond_width = 'wide';
		})
	);
	expect(figures.map(nameOf)).toEqual(NAMES.filter((name) => name !== 'ferrocene.xyz'));
	expect(figures[1].built).toBeUndefined();
	expect(figures[3]).not.toHaveProperty('thumbnail');
	for (const { settings } of [figures[3].document, presets.own[0]])
		expect(settings).toEqual({ config: 'paton', hy: 'all' });
	expect(problems).toHaveLength(7);
	expect(problems).toEqual(expect.arrayContaining(['1 figure of a newer molpress', '1 damaged record']));
});

test('a newer backup, a cut one, and one that unpacks too far are refused', async () => {
	await expect(read(altered((manifest) => (manifest.version = 2)))).rejects.toThrow('newer molpress');
	await expect(read(VERSION_1.subarray(0, 9000))).rejects.toThrow('damaged or cut off');
	const claiming = (size, level) => {
		const zip = Buffer.from(zipSync(unzipSync(VERSION_1), { level }));
		// The last header of the directory is the list's; its unpacked size is 24 bytes in.
		zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
		return read(zip);
	};
	await expect(claiming(3e9, 0)).rejects.toThrow('unpacks to more than');
	await expect(claiming(1e8, 0)).rejects.toThrow('too large');
	await expect(claiming(100, 1)).rejects.toThrow('list of figures is damaged');
});

test('a damaged byte anywhere gives a clear error, or files that are sound', async () => {
	const { contents } = await read(VERSION_1);
	const place = fc.oneof(
		fc.nat(VERSION_1.length - 1),
		fc.nat(2500).map((back) => VERSION_1.length - 1 - back)
	);
	const property = fc.asyncProperty(place, fc.nat(255), async (at, byte) => {
		const outcome = await read(Uint8Array.from(VERSION_1).fill(byte, at, at + 1)).catch((error) => error);
		if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(UserError);
		for (const [hash, blob] of outcome.contents)
			expect(await blob.text()).toBe(await contents.get(hash).text());
	});
	await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('restoring keeps all of both sides, and a second time adds nothing', () => {
	const figure = fc.record({
		id: fc.constantFrom(...'abcd'),
		name: fc.constantFrom(undefined, 'x', 'y'),
		document: fc
			.nat(2)
			.map((zoom) => ({ version: 1, inputs: [{ name: 'a.xyz', hash: '0' }], settings: { zoom } }))
	});
	const figures = fc.uniqueArray(figure, { selector: ({ id }) => id });
	const restored = (library, backup) => {
		const { edits } = restoringEdits(library, backup);
		const untouched = library.filter(({ id }) => !edits.some((edit) => edit.id === id));
		return [...untouched, ...edits.flatMap(({ id, apply }) => apply(library.find((own) => own.id === id)))];
	};
	const property = fc.property(figures, figures, (library, backup) => {
		const after = restored(library, backup);
		expect(after).toEqual(expect.arrayContaining(library));
		for (const { document } of backup) expect(after.map((own) => own.document)).toContainEqual(document);
		expect(restored(after, backup)).toHaveLength(after.length);
	});
	fc.assert(property, { seed: 1 });
});

test("a backup's presets replace neither the user's nor the built-in ones", () => {
	const mine = { own: [{ name: 'A', settings: { fog: false } }], forNewFiles: 'A' };
	const theirs = { own: ['A', 'tube'].map((name) => ({ name, settings: {} })), forNewFiles: 'tube' };
	const merged = mergedPresets(mine, theirs);
	expect(merged.own.map(({ name }) => name)).toEqual(['A', 'A (from backup)', 'tube (from backup)']);
	expect(merged).toMatchObject({ own: expect.arrayContaining(mine.own), forNewFiles: 'A' });
	expect(mergedPresets(merged, theirs)).toEqual(merged);
});
