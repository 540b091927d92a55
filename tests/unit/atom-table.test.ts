import { expect, test } from 'vitest';
import { readDataset } from '../../src/lib/formats/read';
import { snapshotOf } from '../../src/lib/formats/snapshot/write-snapshot';
import { takeAtoms } from '../../src/lib/model/atom-table';
import { cellFromVectors } from '../../src/lib/model/cell';
import { perceive } from '../../src/lib/perception/perceive';
import { asymmetricUnit } from '../../src/lib/representations/crystal/repeat';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { buildScene } from '../support/scenes';
import { build } from './perception/support';

const COLUMNS = {
	formalCharges: Int8Array.of(1, -1, 0),
	isotopes: Uint16Array.of(0, 18, 2),
	atomTypes: ['1', '2', '3'],
	partialCharges: Float64Array.of(0.9, -1.25, 0.35)
};
// prettier-ignore
const HYDROXIDE = build(
	[['Li', 1, 1, 1], ['O', 2.7, 1, 1], ['H', 3.66, 1, 1]],
	{ ...COLUMNS, ...cellFromVectors([[8, 0, 0], [0, 8, 0], [0, 0, 8]]) }
);

const rowOf = (table, atom) => ['elements', ...Object.keys(COLUMNS)].map((name) => table[name][atom]);
const rowsOf = (table) => [...table.elements.keys()].map((atom) => rowOf(table, atom));
const [LITHIUM, OXYGEN, HYDROGEN] = rowsOf(HYDROXIDE);

test('atoms are taken with all their columns, in any order and more than once', () => {
	const taken = takeAtoms(HYDROXIDE, [2, 0, 2]);
	expect(rowsOf(taken)).toEqual([HYDROGEN, LITHIUM, HYDROGEN]);
	expect([...taken.positions]).toEqual([3.66, 1, 1, 1, 1, 1, 3.66, 1, 1]);
});

test('a supercell repeats every column', async () => {
	const { molecule } = await buildScene(perceive(HYDROXIDE), resolveSettings({ supercell: [2, 1, 1] }));
	expect(rowsOf(molecule).sort()).toEqual([LITHIUM, OXYGEN, HYDROGEN, LITHIUM, OXYGEN, HYDROGEN].sort());
});

test('an asymmetric unit has columns of its own length', () => {
	const unit = asymmetricUnit(perceive(HYDROXIDE), 2);
	expect(Object.keys(COLUMNS).map((name) => unit[name].length)).toEqual([2, 2, 2, 2]);
});

test('a snapshot keeps every column', async () => {
	const dataset = { format: 'xyz', frameCount: 1, frame: () => HYDROXIDE, warnings: [] };
	const snapshot = snapshotOf(dataset, { frames: new Map([[0, HYDROXIDE]]), modes: new Map() });
	const reopened = await readDataset({ name: 'saved', content: JSON.stringify(snapshot) });
	expect(reopened.frame(0)).toMatchObject(COLUMNS);
});
