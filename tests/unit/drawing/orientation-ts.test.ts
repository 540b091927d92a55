import { expect, test } from 'vitest';
import { compose } from '../../../src/lib/pipeline/compose';
import { apply } from '../../../src/lib/math/mat3';
import { pointAt, sub } from '../../../src/lib/math/vec3';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { loadFixture } from '../../support/molecules';

test('the automatic view shows the forming bonds of a cycloaddition from the side, also with hydrogens', async () => {
	const choices = { ts: true, hy: 'all' };
	const { molecule } = await loadFixture('diels-alder-ts.out.gz', choices);
	const { rotation } = (await compose(molecule, resolveSettings(choices))).camera;
	for (const pair of molecule.tsBonds) {
		const [x, y, z] = apply(rotation, sub(...pair.map((atom) => pointAt(molecule.positions, atom))));
		expect(Math.hypot(x, y) / Math.hypot(x, y, z)).toBeGreaterThan(0.7);
	}
});
