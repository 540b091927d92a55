import { expect, test } from 'vitest';
import { loadFigure } from '../../../src/lib/pipeline/load';
import { readDataset } from '../../../src/lib/formats/read';
import { BOHR } from '../../../src/lib/model/units';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { blob, cubeOf } from '../../support/cubes';

/** Hydrogen fluoride with a lobe on its hydrogen. A `unit` of BOHR makes the numbers in the file Å. */
async function load(unit, choices) {
	const atoms = [
		[9, 0, 0, 0],
		[1, 0, 0, 0.92 * unit]
	];
	const content = cubeOf(blob(0.8 * unit, [0, 0, 0.92 * unit]), { atoms, step: 0.2 * unit });
	const dataset = { ...(await readDataset({ name: 'hf.cube', content })), name: 'hf.cube' };
	return loadFigure(dataset, resolveSettings({ mo: 'auto', ...choices }));
}

test('only a cube in Å that claims bohr gets a warning', async () => {
	expect((await load(BOHR)).warnings).toContainEqual(expect.stringContaining('--no-bohr'));
	expect((await load(1)).warnings).toEqual([]);
});

test('saying so corrects the atoms and the grid', async () => {
	const { molecule, probes, warnings } = await load(BOHR, { bohr: 'angstrom', probe: ['0,0,1.72'] });
	expect([molecule.positions[5], probes[0], warnings]).toEqual([
		expect.closeTo(0.92, 5),
		expect.closeTo(0.05, 3),
		[]
	]);
});
