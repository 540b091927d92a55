import { describe, expect, test } from 'vitest';
import { readDataset, type FileDataset } from '../../../src/lib/formats/read';
import { distance, pointAt } from '../../../src/lib/math/vec3';
import { massOf } from '../../../src/lib/model/elements';
import type { Structure } from '../../../src/lib/model/structure';
import { fixtureText } from '../../support/molecules';

const sample = (path: string): string => fixtureText(`formats/${path.replace('/', '-output/')}`);
const read = (content: string): Promise<FileDataset> => readDataset({ name: 'job', content });
const shown = (dataset: FileDataset): Structure => dataset.frame(dataset.defaultFrame ?? 0);
const modeOf = ({ vibrations }: FileDataset, index: number): number[] => [
	...(vibrations?.mode?.(index) ?? [])
];
const near = (values: number[], digits = 3): unknown[] =>
	values.map((value) => expect.closeTo(value, digits));

const WATER = [0, 0, 0.1173, 0, 0.7572, -0.4692, 0, -0.7572, -0.4692];
const FREQUENCIES = [1648.31, 3782.55, 3891.07];
const ASYMMETRIC_STRETCH = [0, 0.0702, 0, 0, -0.5575, 0.4318, 0, -0.5575, -0.4318];

describe('every program', () => {
	test.each([
		['gaussian/opt.log', 2],
		['orca/opt.out', 2],
		['qchem/freq.out', 1],
		['gamess/freq.out', 1],
		['molpro/freq.out', 1],
		['adf/opt.out', 2],
		['adf/ams.out', 1],
		['cfour/sp.out', 1],
		['dalton/opt.out', 2],
		['jaguar/opt.out', 2],
		['molcas/opt.out', 2],
		['gamess-uk/opt.out', 2]
	])('%s gives its last geometry', async (path, frameCount) => {
		const dataset = await read(`Job 4711 started\nloading modules\n${sample(path)}`);
		expect(dataset).toMatchObject({ frameCount, defaultFrame: frameCount - 1, warnings: [] });
		const { elements, positions, charge } = shown(dataset);
		expect([[...elements], [...positions], charge]).toEqual([[8, 1, 1], near(WATER, 5), 0]);
	});

	test.each([
		'gaussian/freq.log',
		'orca/freq.out',
		'qchem/freq.out',
		'gamess/freq.out',
		'molpro/freq.out',
		'turbomole/aoforce.out'
	])('%s gives its vibrations alone', async (path) => {
		const dataset = await read(sample(path));
		expect(dataset.vibrations?.frequencies).toEqual(FREQUENCIES);
		expect(modeOf(dataset, 2)).toEqual(near(ASYMMETRIC_STRETCH, 2));
	});

	test.each([
		['gaussian/freq.log', ' 1648.3100', '-1648.3100'],
		['orca/freq.out', ' 1648.31 cm**-1', '-1648.31 cm**-1 ***imaginary mode***'],
		['gamess/freq.out', '1648.31  ', '1648.31 I'],
		['molpro/freq.out', 'Normal Modes', 'Normal Modes of imaginary frequencies'],
		['turbomole/aoforce.out', ' 1648.31', 'i1648.31']
	])('%s marks an imaginary frequency', async (path, real, imaginary) => {
		const { vibrations } = await read(sample(path).replace(real, imaginary));
		expect(vibrations?.frequencies[0]).toBe(-1648.31);
	});

	test.each([
		['nwchem/sn2-ts.out', 12],
		['psi4/hcn-freq.out', 4],
		['mopac/formaldehyde.out', 6],
		['xtb/g98.out', 3]
	])('the modes of %s leave the centre of mass still', async (path, count) => {
		const dataset = await read(sample(path));
		const masses = [...shown(dataset).elements].map(massOf);
		const total = masses.reduce((sum, mass) => sum + mass);
		expect(dataset.vibrations?.frequencies).toHaveLength(count);
		for (let index = 0; index < count; index++) {
			const mode = modeOf(dataset, index);
			const drift = [0, 1, 2].map(
				(axis) => masses.reduce((sum, mass, k) => sum + mass * mode[3 * k + axis], 0) / total
			);
			expect([Math.hypot(...mode), ...drift]).toEqual(near([1, 0, 0, 0], 2));
		}
	});
});

describe.each([
	['Gaussian', 'gaussian/opt.log', '-0.757200'],
	['ORCA', 'orca/opt.out', '-0.757200']
])('%s', (_, path, inLastGeometry) => {
	const text = sample(path);

	test('keeps energies, and the charges and dipole of the frame they belong to', async () => {
		const dataset = await read(text);
		expect(dataset.energies).toEqual(near([-76.401234567, -76.408951234], 8));
		expect(shown(dataset).partialCharges).toEqual(Float64Array.of(-0.774, 0.387, 0.387));
		expect(shown(dataset).dipole).toEqual(near([0, 0, -2.095]));
		expect(dataset.frame(0).dipole).toBeUndefined();
	});

	test('a job killed inside a table gives the geometry before', async () => {
		const dataset = await read(`${text.slice(0, text.indexOf(inLastGeometry) + 4)}\nJob cancelled\n`);
		expect(dataset.frameCount).toBe(1);
		expect(dataset.warnings).toEqual([
			expect.stringMatching(/incomplete/),
			expect.stringMatching(/not finished/)
		]);
	});

	test('is known without its first and last lines', async () => {
		expect((await read(text.split('\n').slice(4, -2).join('\n'))).frameCount).toBe(2);
	});

	test('says why there is no geometry', async () => {
		await expect(read(text.slice(0, 100))).rejects.toThrow(/holds no geometry: the job stopped before/);
	});
});

describe('Gaussian', () => {
	const text = sample('gaussian/freq.log');
	const plain = text.replace(/ Harmonic[^]*?(?= Harmonic)/, '');

	test('prefers high-precision modes', async () => {
		expect(modeOf(await read(text), 2)).toEqual(near(ASYMMETRIC_STRETCH, 3));
	});

	test('a frozen atom, which has no row, stays still', async () => {
		const mode = modeOf(await read(plain.replace(/^ {5}1 {3}8 .*\n/m, '')), 2);
		expect(mode).toEqual(near([0, 0, 0, 0, -0.56, 0.43, 0, -0.56, -0.43], 2));
	});

	test('a table of modes that is cut short does not pass for frozen atoms', async () => {
		const { vibrations, warnings } = await read(plain.slice(0, plain.indexOf('     3   1  ')));
		expect(vibrations).toEqual({ frame: 0, frequencies: FREQUENCIES });
		expect(warnings).toContainEqual(expect.stringMatching(/modes were left out: line \d+/));
	});

	test('a ghost leaves the atoms, the charges and the modes', async () => {
		const dataset = await read(plain.replaceAll('      2          1', '      2          0'));
		expect([...shown(dataset).elements]).toEqual([8, 1]);
		expect(shown(dataset).partialCharges).toEqual(Float64Array.of(-0.774, 0.387));
		expect(modeOf(dataset, 2)).toEqual(near([0, 0.099, 0, 0, -0.789, -0.606], 2));
	});

	test('takes the charge of the whole system and the correlated energy', async () => {
		const dataset = await read(
			text
				.replace(
					' Charge =  0 Multiplicity = 1',
					' Charge = -1 Multiplicity = 2 in supermolecule\n$& in fragment      1.'
				)
				.replace(' Mulliken', ' E2 =    -0.2D+00 EUMP2 =    -0.7660D+02\n$&')
		);
		expect(shown(dataset)).toMatchObject({ charge: -1, multiplicity: 2 });
		expect(dataset.energies).toEqual([-76.6]);
	});

	test('warns of an error', async () => {
		const { warnings } = await read(text.replace('Normal termination', 'Error termination'));
		expect(warnings).toEqual([expect.stringMatching(/ended with an error/)]);
	});
});

test('ORCA: a centre without nuclear charge is a ghost', async () => {
	const dataset = await read(sample('orca/freq.out').replace('2 H     1.0000', '2 H     0.0000'));
	expect([...shown(dataset).elements]).toEqual([8, 1]);
	expect(modeOf(dataset, 0)).toHaveLength(6);
});

test('NWChem: the imaginary mode belongs to the saddle point', async () => {
	const dataset = await read(sample('nwchem/sn2-ts.out'));
	const { positions, charge } = dataset.frame(dataset.vibrations?.frame ?? 0);
	expect([dataset.frameCount, charge, dataset.vibrations?.frequencies[0]]).toEqual([2, -1, -395.43]);
	expect(distance(pointAt(positions, 0), pointAt(positions, 1))).toBeCloseTo(2.482, 3);
});

test('Psi4: finite displacements are no frames', async () => {
	const geometry = (z: string): string =>
		`    Geometry (in Angstrom), charge = 0, multiplicity = 1:\n\n  H 0.0 0.0 0.0\n  H 0.0 0.0 ${z}\n\n  Total Energy = -1.1\n`;
	const steps = ['0.737', '0.740', '0.743'].map(geometry).join('');
	const dataset = await read(
		`  Using finite-differences of gradients\n${steps}  Computing second-derivative from gradients\n`
	);
	expect([dataset.frameCount, shown(dataset).positions[5]]).toEqual([1, 0.74]);
});

test('AMS: the lattice is kept', async () => {
	expect(shown(await read(sample('adf/ams.out'))).cell?.flat()).toEqual([9, 0, 0, 0, 9, 0, 0, 0, 9]);
});

describe('xtb', () => {
	const text = sample('xtb/water-cation.out');

	test('gives the state and the frequencies', async () => {
		const dataset = await read(text);
		expect(shown(dataset)).toMatchObject({ charge: 1, multiplicity: 2 });
		expect(dataset.vibrations).toEqual({ frame: 0, frequencies: [1008.44, 2959.75, 2994.7] });
	});

	test('spaces at the ends of lines do no harm', async () => {
		expect(shown(await read(text.replaceAll('\n', '  \n')))).toEqual(shown(await read(text)));
	});

	test('a single point names the files that hold its atoms', async () => {
		await expect(read(text.replace('final structure', ''))).rejects.toThrow(/xtbopt\.xyz/);
	});
});
