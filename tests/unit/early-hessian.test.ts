import { expect, test } from 'vitest';
import { vibrationOf } from '../../src/lib/pipeline/animation/vibration';
import { keptOf } from '../../src/lib/pipeline/embedded/kept';
import { readInput } from '../../src/lib/pipeline/input';
import { loadFigure } from '../../src/lib/pipeline/load';
import { reportOf } from '../../src/lib/pipeline/report';
import { snapshotOf } from '../../src/lib/formats/snapshot/write-snapshot';
import { distance, norm, pointAt, sub, unit, dot } from '../../src/lib/math/vec3';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { fixtureText } from '../support/molecules';

// H + H2, from a lopsided guess at which alone the Hessian and the thermochemistry were computed.
const TEXT = fixtureText('formats/orca-output/initial-hessian.out').replace(
	/^.*IR SPECTRUM/m,
	'$&\nTHERMOCHEMISTRY AT 298.15K\n\n\nTemperature ... 298.15 K\nPressure ... 1.00 atm\nFinal Gibbs free energy ... -1.67 Eh'
);
const settings = resolveSettings({ ts: true });
const open = (content) => readInput({ name: 'job', content }, settings);
const reportAt = async (data, choices) => reportOf(await loadFigure(data, resolveSettings(choices)), false);

test('the last geometry is drawn with the bonds of the mode, and only its own energy', async () => {
	const { atoms, tsBonds, energies, levelOfTheory, warnings } = await reportAt(await open(TEXT), {
		ts: true
	});
	expect(distance(atoms[0].position, atoms[1].position)).toBeCloseTo(0.93);
	expect(tsBonds.join(' ')).toBe('1,2 2,3');
	expect([energies, levelOfTheory]).toEqual([
		{ electronic: -1.6645 },
		{ method: 'B3LYP', basis: 'def2-SVP' }
	]);
	expect(warnings).toContainEqual(expect.stringMatching(/modes are those of frame 0/));
});

test('a snapshot keeps each frame with its energies, and where the search ended', async () => {
	const data = await open(TEXT);
	const again = await open(JSON.stringify(snapshotOf(data, await keptOf(data, [{ reading: { ts: true } }]))));
	expect((await reportAt(again, { molFrame: 0 })).energies).toEqual({
		electronic: -1.66,
		gibbs: -1.67,
		temperature: 298.15
	});
	for (const choices of [{ ts: true }, { molFrame: 0 }])
		expect(await reportAt(again, choices)).toEqual(await reportAt(data, choices));
});

test('the mode moves the last geometry along its own axis, however that was turned', async () => {
	const data = await open(TEXT);
	const frame = (index) => {
		const structure = data.frame(index);
		const turned = structure.positions.map((_, k) => structure.positions[k - (k % 3) + ((k + 1) % 3)]);
		return index ? { ...structure, positions: turned } : structure;
	};
	const { loaded, at } = await vibrationOf({ ...data, frame }, settings, []);
	const axis = unit(sub(pointAt(loaded.molecule.positions, 2), pointAt(loaded.molecule.positions, 0)));
	const shift = pointAt(at(0.25).shifts, 1);
	expect(loaded.frame).toBe(2);
	expect([norm(shift), Math.abs(dot(shift, axis))]).toEqual([expect.closeTo(0.35), expect.closeTo(0.35)]);
});
