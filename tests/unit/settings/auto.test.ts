import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { apply } from '../../../src/lib/math/mat3';
import { distance, pointAt } from '../../../src/lib/math/vec3';
import { load, render } from '../../../src/lib/pipeline';
import { autoHint, loadSuited } from '../../../src/lib/pipeline/auto';
import { compose } from '../../../src/lib/pipeline/compose';
import { readInput } from '../../../src/lib/pipeline/input';
import { loadFigure } from '../../../src/lib/pipeline/load';
import { withoutEnsembleStyle } from '../../../src/lib/plan/auto/ensemble';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { blob, cubeOf } from '../../support/cubes';
import { displacedCif } from '../../support/displaced-cif';
import { fixtureBytes, fixtureText } from '../../support/molecules';

const read = (content, given = {}) => readInput({ name: 'test', content }, resolveSettings(given));

async function suited(content, given = {}) {
	const { loaded, choices } = await loadSuited(await read(content, given), given);
	const { scene, camera } = await compose(loaded.molecule, resolveSettings(choices));
	const shown = scene.subject.sites.flatMap((site) => site?.atom ?? []);
	return { loaded, choices, scene, camera, shown, hydrogens: shown.filter(({ element }) => element === 1) };
}
const suitedFixture = (name, given) => suited(fixtureBytes(name), given);

const TS = 'formats/nwchem-output/sn2-ts.out';
const CONFORMERS = 'ibuprofen-conformers.xyz';
const framesOf = (name) => fixtureText(name).match(/(?:.*\n){35}/g);

test('a plain molecule gets no setting and no hint', async () => {
	const data = await read(fixtureBytes('caffeine.xyz'));
	expect((await loadSuited(data, {})).choices).toEqual({});
	expect(await autoHint(data, await loadFigure(data, resolveSettings({})), {})).toBeUndefined();
});

describe('a molecular crystal with displacements', () => {
	const SULFAMIDE = readFileSync('static/examples/cod-1508702.cif');

	test('is one molecule of its four, as ellipsoids, with its heteroatoms named', async () => {
		const { choices, scene } = await suited(SULFAMIDE);
		expect(choices).toEqual({ pack: 'unique', ellipsoids: 50, siteLabels: 'het,M' });
		expect(scene.primitives.filter(({ ellipsoid }) => ellipsoid)).toHaveLength(22);
		expect(scene.labels.map(({ text }) => text).sort()).toEqual(['N1', 'N2', 'O1', 'O2', 'O3', 'S1']);
	});

	test('keeps its cell, or a style without balls, if that is asked for', async () => {
		expect((await suited(SULFAMIDE, { cell: 'shown' })).choices).toEqual({ cell: 'shown', ellipsoids: 50 });
		expect((await suited(SULFAMIDE, { config: 'tube' })).choices.ellipsoids).toBeUndefined();
	});

	test('has no ellipsoids if it was refined isotropically, and a hydrocarbon has its carbons named', async () => {
		const ethyne = displacedCif(['H -1.66 0 0', 'C -0.6 0 0', 'C 0.6 0 0', 'H 1.66 0 0'], () => 0.04, 6);
		expect((await suited(ethyne)).choices).toEqual({ pack: 'unique', siteLabels: 'auto' });
	});
});

describe('surfaces', () => {
	test('a cube shows what it holds, unless that is refused', async () => {
		const density = cubeOf(blob(0.8, [0, 0, 0]));
		expect((await suited(density)).loaded.molecule.surface.kind).toBe('density');
		expect((await suited(density, { dens: false })).loaded.molecule.surface).toBeUndefined();
	});

	test('only the hydrogen that carries a lobe is shown', async () => {
		const atoms = [
			[6, 0, 0, 0],
			[9, -1.38, 0, 0],
			[1, 0.36, 1.03, 0],
			[1, 0.36, -0.51, 0.89],
			[1, 0.36, -0.51, -0.89]
		];
		const lobe = (at) => (x, y, z) => 0.2 * Math.exp(-6 * distance([x, y, z], at) ** 2);
		for (const sign of [1, -1]) {
			const field = (...point) => sign * (lobe([0.36, 1.03, 0])(...point) - lobe([-1.38, 0, 0])(...point));
			expect((await suited(cubeOf(field, { atoms }))).hydrogens.map(({ index }) => index)).toEqual([2]);
		}
	});

	test('a wavefunction shows its HOMO, but not on moving atoms', async () => {
		const name = 'wavefunctions/water.fchk.gz';
		expect((await suitedFixture(name)).loaded.orbitals.shown.number).toBe(5);
		expect((await suitedFixture(name, { gifDiffuse: true })).loaded.molecule.surface).toBeUndefined();
	});
});

test('a transition state shows its bonds and the hydrogens of its carbon', async () => {
	const { loaded, hydrogens } = await suitedFixture(TS);
	expect([loaded.molecule.tsBonds.length, hydrogens.length]).toEqual([2, 3]);
	expect((await suitedFixture(TS, { hy: 'auto' })).hydrogens).toEqual([]);
	expect((await suitedFixture(TS, { ts: false })).loaded.molecule.tsBonds).toBeUndefined();
});

test('a sandwich stands upright, with one bond to each ring', async () => {
	const { scene, camera, shown } = await suitedFixture('ferrocene.xyz');
	const iron = shown.find(({ element }) => element === 26);
	const bonds = scene.primitives.filter(({ ends }) => ends?.some(({ anchor }) => anchor?.name === iron.name));
	expect(bonds).toHaveLength(2);
	const [[x1, y1], [x2, y2]] = bonds.map(({ ends }) => apply(camera.rotation, ends[1].point));
	expect(Math.abs(x1 - x2)).toBeLessThan(0.02);
	expect(Math.abs(y1 - y2)).toBeGreaterThan(2.8);
	expect((await suitedFixture('ferrocene.xyz', { cameraAxis: 'Z' })).choices.view).toBeUndefined();
});

describe('frames', () => {
	const steps = framesOf('ibuprofen-opt.xyz');
	const untitled = (frame) => frame.replace(/\n.*\n/, '\n\n');
	const conformers = framesOf(CONFORMERS);

	test.each([
		['an optimisation', steps, steps.length - 1],
		['one without energies', steps.map(untitled), steps.length - 1],
		['one that was stopped early', steps.slice(0, 3), 2],
		['conformers', conformers, 0],
		['conformers with the best last', conformers.toReversed(), 0],
		['conformers that end in a duplicate', [...conformers, conformers.at(-1)], 0],
		['a vibration', [0, 1, 0, 1, 0].map((k) => untitled(steps[k])), 0]
	])('%s', async (_, frames, expected) => {
		expect((await suited(frames.join(''))).loaded.frame).toBe(expected);
	});

	test('each conformer has a colour, and they coincide on their ring', async () => {
		const { scene, loaded, choices } = await suitedFixture(CONFORMERS, { ensemble: true });
		const colors = scene.primitives.flatMap(({ ends = [] }) => ends.map(({ color }) => color));
		expect(new Set(colors).size).toBe(4);
		const { positions, aromaticRings, members } = loaded.molecule;
		for (const { molecule } of members)
			for (const atom of aromaticRings[0])
				expect(distance(pointAt(positions, atom), pointAt(molecule.positions, atom))).toBeLessThan(0.15);
		expect(withoutEnsembleStyle({ ...choices, bondWidth: 30 })).toEqual({ ensemble: true, bondWidth: 30 });
	});

	test("a preset's style wins", async () => {
		const { choices } = await suitedFixture(CONFORMERS, { ensemble: true, config: 'tube' });
		expect(resolveSettings(choices).bondWidth).toBe(50);
	});
});

describe('a vacuum box', () => {
	const dimer = (side) =>
		`6\nLattice="${side} 0 0 0 ${side} 0 0 0 ${side}"\nO ${side - 1} 0 0\nH ${side - 0.05} 0.1 0\nH ${side - 1.3} ${side - 0.5} 0.78\nO 1.9 0.2 0\nH 2.3 0.95 0.45\nH 2.3 ${side - 0.6} 0.4\n`;

	test('is left out, and what its faces cut is joined', async () => {
		const { scene, shown } = await suited(dimer(15));
		expect(shown).toHaveLength(6);
		expect(scene.primitives).toHaveLength(6 + 4);
		expect(distance(shown[0].position, shown[3].position)).toBeCloseTo(2.907, 2);
	});

	test('is not a small cell, nor one that is asked for', async () => {
		expect((await suited(dimer(6))).choices.pack).toBeUndefined();
		expect((await suited(dimer(15), { cell: 'shown' })).choices).toEqual({ cell: 'shown' });
	});
});

test('each panel gets what suits its own file', async () => {
	const given = { panelFiles: ['ferrocene.xyz', TS] };
	const find = (name) => ({ name, content: fixtureBytes(name) });
	const data = await readInput(find('caffeine.xyz'), resolveSettings(given), find);
	const { loaded, choices } = await loadSuited(data, given);
	expect(Object.keys(choices.panel)).not.toContain('a');
	expect(choices.panel.b.haptic).toBe(true);
	expect(loaded.panels.map(({ molecule }) => molecule.tsBonds?.length)).toEqual([undefined, 2]);
});

test('the library stores what it chose, and the options of render win', async () => {
	const content = fixtureBytes(TS);
	const molecule = await load(content, { auto: true });
	const svg = await render(molecule);
	expect(await render(await load(svg))).toBe(svg);
	const plain = await load(content, { ts: true });
	expect(await render(plain)).not.toBe(svg);
	expect(await render(molecule, { hy: 'none' })).toBe(await render(plain, { hy: 'none' }));
});
