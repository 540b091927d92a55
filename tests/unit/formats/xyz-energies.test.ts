import { expect, test } from 'vitest';
import { readDataset } from '../../../src/lib/formats/read';

const energiesOf = async (...comments) =>
	(await readDataset({ name: 'a.xyz', content: comments.map((line) => `1\n${line}\nHe 0 0 0\n`).join('') }))
		.energies;

test("an XYZ file's comments give energies only where a program states them in hartree", async () => {
	expect(
		await energiesOf(
			' energy: -5.07 gnorm: 0.01 xtb: 6.5.1',
			'Coordinates from ORCA-job opt E -76.32',
			'last'
		)
	).toEqual([-5.07, -76.32, NaN]);
	expect(await energiesOf('energy=-2074.1', '-5.07')).toBeUndefined();
});
