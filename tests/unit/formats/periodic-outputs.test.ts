import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { determinant } from '../../../src/lib/math/mat3';
import { distance, norm } from '../../../src/lib/math/vec3';
import { BOHR, HARTREE } from '../../../src/lib/model/units';
import { fixtureBytes } from '../../support/molecules';
import { atom, near, read, sample, symbols } from './periodic-support';

const last = (dataset) => dataset.frame(dataset.defaultFrame);
const bondLength = (structure) => distance(atom(structure, 0), atom(structure, 1));
const inEv = ({ energies }) => energies.map((energy) => energy * HARTREE);
const upTo = (text, marker, more = 0) => text.slice(0, text.lastIndexOf(marker) + more);

describe('pw.x', () => {
	const [silicon, cation] = ['silicon-vc-relax', 'water-cation'].map((name) =>
		String(gunzipSync(fixtureBytes(`formats/qe-output/${name}.out.gz`)))
	);

	test('vc-relax has the printed volumes and energies, and ends on its final SCF', async () => {
		const dataset = await read(silicon);
		const frames = dataset.energies.map((_, index) => dataset.frame(index));
		expect(frames.map(({ cell }) => determinant(cell) / BOHR ** 3)).toEqual(
			[250, 254.318, 256.932, 256.932].map((volume) => expect.closeTo(volume, 2))
		);
		expect(dataset.energies).toEqual(
			[-15.78998705, -15.79066149, -15.79078437, -15.79421685].map((ry) => ry / 2)
		);
		for (const frame of frames)
			expect(bondLength(frame) / norm(frame.cell[0])).toBeCloseTo(Math.sqrt(3 / 8), 5);
		expect(dataset.levelOfTheory(3)).toEqual({ method: 'LDA', basis: 'plane waves to 12 Ry' });
		expect([dataset.defaultFrame, dataset.warnings]).toEqual([3, []]);
	});

	test('charge, spin and tagged labels; a relaxation that runs out of steps is warned of', async () => {
		const dataset = await read(cation);
		expect(last(dataset)).toMatchObject({ charge: 1, multiplicity: 2 });
		expect(symbols(last(dataset))).toBe('O H H');
		expect(atom(dataset.frame(0), 1)).toEqual(near([3.3, 3.1, 2.5]));
		expect(atom(last(dataset), 1)).toEqual(near([3.3289, 3.1165, 2.5]));
		expect(dataset.warnings).toEqual(['A geometry optimisation did not converge.']);
	});

	test.each([
		['(bohr)', BOHR],
		['(alat)', 10 * BOHR],
		['', 10 * BOHR],
		['(crystal)', 10 * BOHR]
	])('ATOMIC_POSITIONS %s', async (unit, length) => {
		const dataset = await read(cation.replaceAll('(angstrom)', unit));
		expect(last(dataset).positions[0]).toBeCloseTo(2.5 * length, 5);
	});

	test('a fractional charge or magnetisation is not stated', async () => {
		const text = cation
			.replace(/(number of electrons +=\s+)7.00/, '$17.50')
			.replaceAll('1.00 Bohr', '0.60 Bohr');
		const { charge, multiplicity } = last(await read(text));
		expect([charge, multiplicity]).toEqual([undefined, undefined]);
	});

	test('a geometry that is cut off within a number is left out', async () => {
		const dataset = await read(upTo(cation, '2.5000095680', 3));
		expect(atom(last(dataset), 1)).toEqual(near([3.3206, 3.1116, 2.5]));
		expect(dataset.warnings.join()).toMatch(/incomplete.*has not finished/);
	});

	test('the last energy of a hybrid functional counts', async () => {
		const text = cation.replace(/^! .*\n/m, '$&!!   total energy              =     -34.50000000 Ry\n');
		expect((await read(text)).energies[0]).toBe(-17.25);
	});

	test('a copy of the input is no frame', async () => {
		const input = '&system ibrav=1, nat=1 /\nATOMIC_POSITIONS (bohr)\nHe 0.0 0.0 0.0\n';
		expect(await read(input + silicon + input)).toMatchObject({ format: 'qe-output', frameCount: 4 });
	});
});

describe.each(['vasp-outcar/OUTCAR', 'vasp-vasprun/relaxation.xml'])('%s', (name) => {
	const text = sample(name);

	test('each step has its own cell and its energy for σ → 0', async () => {
		const dataset = await read(text);
		expect(inEv(dataset)).toEqual(near([-1.5, -3.25, -3.5]));
		expect([0, 1, 2].map((index) => dataset.frame(index).cell[0][0])).toEqual([8, 8.1, 8.2]);
		expect(bondLength(last(dataset))).toBeCloseTo(1.02, 4);
		expect(last(dataset)).toMatchObject({ charge: 1, multiplicity: 2 });
		expect([symbols(last(dataset)), dataset.warnings]).toEqual(['O H H', []]);
	});

	test('wherever it is cut, it shows a whole geometry and warns', async () => {
		const lengths = new Set();
		for (
			let end = text.indexOf(name.endsWith('xml') ? '<calculation' : 'number of electron ');
			end < text.length - 60;
			end += 7
		) {
			const dataset = await read(text.slice(0, end));
			lengths.add(bondLength(last(dataset)).toFixed(3));
			expect(dataset.warnings.join()).toContain('has not finished');
		}
		expect([...lengths]).toEqual(['1.300', '1.100', '1.020']);
	});

	test('a relaxation that runs out of steps is warned of', async () => {
		const { warnings } = await read(text.replace(/(NSW\D+)50/, '$13').replace('reached required', ''));
		expect(warnings).toEqual(['A geometry optimisation did not converge.']);
	});
});

describe('OUTCAR', () => {
	const [relaxation, frequencies] = ['OUTCAR', 'OUTCAR-frequencies'].map((name) =>
		sample(`vasp-outcar/${name}`)
	);

	test('a molecule across a face of its box keeps only its stretch, which leaves the centre of mass still', async () => {
		const { frameCount, vibrations, frame, energies } = await read(frequencies);
		expect([frameCount, vibrations.frequencies, atom(frame(0), 0)]).toEqual([1, [2130], [4, 4, 7.5]]);
		expect(energies[0] * HARTREE).toBeCloseTo(-14.8, 6);
		const mode = vibrations.mode(0);
		expect(mode[2] / mode[5]).toBeCloseTo(-16 / 12.01, 4);
	});

	test('a crystal loses only its translations', async () => {
		const { vibrations } = await read(frequencies.replaceAll('8.000000000', '3.000000000'));
		expect(vibrations.frequencies).toEqual([2130, 60, -120]);
	});

	test('a step that is learned and then computed is one frame, with the computed energy', async () => {
		const steps = relaxation.split(/(?= number of electron )/);
		const learned = (step) =>
			step
				.replace('(eV/Angst)', '$& (ML)')
				.replace('FREE ENERGIE', 'ML $&')
				.replace(/(sigma->0\) = +)-3/, '$1-4');
		const text = [steps[0], steps[1], learned(steps[2]), steps[2], learned(steps[3])].join('');
		expect(inEv(await read(text))).toEqual(near([-1.5, -3.25, -4.5]));
	});

	test.each([
		['', 'PBE'],
		['GGA = RP; IVDW = 12', 'RPBE-D3BJ'],
		['METAGGA = SCAN\n METAGGA= F', 'SCAN'],
		['LHFCALC = T\n AEXX = 0.2500\n HFSCREEN= 0.2000', 'HSE06'],
		['LHFCALC = T\n AEXX = 0.3100\n HFSCREEN= 0.2000', undefined],
		['LDA+U is selected, type is set to LDAUTYPE = 2', 'PBE+U']
	])('the functional with %j', async (tags, method) => {
		const dataset = await read(relaxation.replace('Hartree Fock is set to', `$&\n ${tags}`));
		expect(dataset.levelOfTheory(2)?.method).toBe(method);
	});

	test('a lattice vector of 100 Å touches the number before it', async () => {
		const text = relaxation.replace('0.000000000  8.200000000     ', '0.000000000108.200000000     ');
		expect(last(await read(text)).cell[2]).toEqual([0, 0, 108.2]);
	});

	test('jobs that are appended to one file follow each other', async () => {
		const dataset = await read(relaxation + frequencies);
		expect([dataset.frameCount, symbols(last(dataset)), dataset.vibrations.frame]).toEqual([4, 'C O', 3]);
	});
});

describe('vasprun.xml', () => {
	const frequencies = sample('vasp-vasprun/frequencies.xml');

	test('frozen atoms stay still, and displaced geometries are no frames', async () => {
		const { frameCount, frame, vibrations } = await read(frequencies);
		expect([frameCount, symbols(frame(0)), atom(frame(0), 1)]).toEqual([1, 'Zr H', near([4, 4, 5.9])]);
		expect(vibrations.frequencies.map(Math.round)).toEqual([1500, 400, -300]);
		expect([...vibrations.mode(2)]).toEqual([0, 0, 0, 0, 1, 0]);
	});

	test('VASP 6 states eigenvalues in THz²', async () => {
		const { vibrations } = await read(
			frequencies.replace('<dynmat>', '$&<i name="unit" type="string">THz^2 </i>')
		);
		expect(vibrations.frequencies[0]).toBeCloseTo(1500 / 15.6333, 2);
	});

	test('machine-learned steps stand outside any calculation', async () => {
		const text = sample('vasp-vasprun/relaxation.xml').replace(
			/<\/?calculation>|<scstep>[^]*?<\/scstep>/g,
			''
		);
		expect((await read(text)).frameCount).toBe(3);
	});
});

describe('FHI-aims', () => {
	const relaxation = sample('aims-output/water-cation.out');

	test('a relaxation, with its charge, spin and freely named species', async () => {
		const dataset = await read(relaxation);
		expect(inEv(dataset)).toEqual(near([-2060, -2062, -2063]));
		expect(dataset.levelOfTheory(2)).toEqual({ method: 'PBE0' });
		expect(last(dataset)).toMatchObject({ charge: 1, multiplicity: 2 });
		expect([symbols(last(dataset)), last(dataset).cell, dataset.warnings]).toEqual(['O H H', undefined, []]);
		expect(bondLength(last(dataset))).toBeCloseTo(1.02, 5);
	});

	test('in dynamics a geometry follows its energy, and keeps the first cell', async () => {
		const text = relaxation
			.replace(
				/(Updated|Final) atomic structure/g,
				'Atomic structure (and velocities) as used in the preceding time step'
			)
			.replace('| No unit cell requested.', '| Unit cell:\n | 9.0 0.0 0.0\n | 0.0 9.0 0.0\n | 0.0 0.0 9.0')
			.replace(/^ +atom {4}.*\n/gm, '$&  velocity 1.0 2.0 3.0\n');
		const dataset = await read(text);
		expect(inEv(dataset)).toEqual(near([-2060, -2062, -2063]));
		expect(bondLength(dataset.frame(0))).toBeCloseTo(1.1, 5);
		expect(last(dataset).cell[2]).toEqual([0, 0, 9]);
	});

	test('an empty site is left out', async () => {
		const first = (await read(relaxation.replace(/atom( .* O\n)/, 'empty$1'))).frame(0);
		expect([symbols(first), first.warnings.length]).toEqual(['H H', 1]);
	});
});
