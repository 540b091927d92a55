import { expect, test } from 'vitest';
import { isNewerDocument, readDocument } from '../../../src/lib/plan/document';
import { isNewer, latestVersion, migrate } from '../../../src/lib/model/versions';
import { loadContent } from '../../support/molecules';

const MIGRATIONS = [({ size }) => ({ width: size }), ({ width }) => ({ box: [width, width] })];

test('data passes through the migrations from its own version on, in order', () => {
	expect(latestVersion(MIGRATIONS)).toBe(3);
	expect(migrate({ size: 5 }, 1, MIGRATIONS)).toEqual({ box: [5, 5] });
	expect(migrate({ width: 6 }, 2, MIGRATIONS)).toEqual({ box: [6, 6] });
	expect(migrate({ box: [1, 2] }, 3, MIGRATIONS)).toEqual({ box: [1, 2] });
});

test.each([
	[4, true],
	[0, false],
	[4.5, false],
	['4', false],
	[undefined, false]
])('version %j is not read; newer: %s', (version, newer) => {
	expect([migrate({}, version, MIGRATIONS), isNewer(version, MIGRATIONS)]).toEqual([undefined, newer]);
});

test('a document of a later version is newer whatever its form, and a broken one is not', () => {
	const [later, broken] = [
		{ version: 99, page: [] },
		{ version: 1, page: [] }
	];
	expect([later, broken].map(readDocument)).toEqual([undefined, undefined]);
	expect([later, broken].map(isNewerDocument)).toEqual([true, false]);
});

test('a snapshot of a later version is called newer, not damaged', async () => {
	await expect(loadContent('{"snapshot":99}')).rejects.toThrow('newer molpress');
});
