import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readInput } from '../../../src/lib/pipeline/input';
import { apply } from '../../../src/lib/math/mat3';
import { rotationAbout, rotationFromAngles } from '../../../src/lib/math/rotation';
import { add, type Vec3 } from '../../../src/lib/math/vec3';
import type { Dataset, Structure } from '../../../src/lib/model/structure';
import { perceive } from '../../../src/lib/perception/perceive';
import { findTransition } from '../../../src/lib/perception/transition/find-transition';
import { resolveSettings } from '../../../src/lib/settings/resolve';
import { fixtureBytes } from '../../support/molecules';
import { build, polygon, rowsOf, type Row } from './support';

const pathOf = (...frames: Structure[]): Dataset => ({
	frameCount: frames.length,
	frame: (index) => frames[index],
	warnings: []
});

function analyse(dataset: Dataset, tsFrame = 0): { bonds: string; warnings: string } {
	const warnings: string[] = [];
	const pairs = findTransition(dataset, perceive(dataset.frame(tsFrame)), tsFrame, warnings);
	return { bonds: pairs.map(([a, b]) => `${a + 1}-${b + 1}`).join(' '), warnings: warnings.join(' ') };
}

function withMode(at: Structure, next: Structure, frequencies: number[]): Dataset {
	const lowest = frequencies.indexOf(Math.min(...frequencies));
	const mode = (index: number): Float64Array =>
		next.positions.map((x, k) => (index === lowest ? x - at.positions[k] : 0));
	return { ...pathOf(at), vibrations: { frame: 0, frequencies, mode } };
}

const sn2 = (z: number): Structure =>
	build([['C', 0, 0, z], ['Cl', 0, 0, 2.3], ['Cl', 0, 0, -2.3], ...polygon('H', 3, 1.07)]);
const ammonia = (z: number): Structure => build([['N', 0, 0, z], ...polygon('H', 3, 1)]);
const turned = (rows: Row[], degrees: number): Row[] =>
	rows.map(([symbol, ...position]) => [symbol, ...apply(rotationAbout([0, 0, 1], degrees), position)]);
const ethane = (degrees: number): Structure =>
	build([
		['C', 0, 0, 0.77],
		['C', 0, 0, -0.77],
		...polygon('H', 3, 1.02, 1.16),
		...turned(polygon('H', 3, 1.02, -1.16), degrees)
	]);

describe.each([
	['azide-alkyne', '1-4 3-5'],
	['cyclopropylcarbinyl', '2-4'],
	['ester-pyrolysis', '1-6 3-4 5-6'],
	['h-abstraction', '1-2 2-3'],
	['hcl-elimination', '1-2 1-4 3-4'],
	['isocyanide-shift', '1-2 1-3'],
	['menshutkin', '1-2 2-3']
])('%s', async (name, bonds) => {
	const content = fixtureBytes(`perception/transition/${name}.xyz`);
	const path = await readInput({ name: `${name}.xyz`, content }, resolveSettings({}));
	const [at, next] = [path.frame(0), path.frame(1)];

	it('has the same bonds from a path and from a mode', () => {
		expect(analyse(path)).toEqual({ bonds, warnings: '' });
		expect(analyse(withMode(at, next, [-500, 100]))).toEqual({ bonds, warnings: '' });
	});

	it('does not depend on the order of the atoms, or on how each frame is placed', () => {
		const value = fc.integer({ min: -180, max: 180 });
		const triple = fc.tuple(value, value, value);
		const orders = fc.shuffledSubarray([...at.elements.keys()], { minLength: at.elements.length });
		const property = fc.property(orders, triple, triple, (order, first, second) => {
			const placed = (frame: Structure, angles: Vec3): Structure =>
				build(
					order
						.map((atom) => rowsOf(frame)[atom])
						.map(([symbol, ...position]) => [
							symbol,
							...add(apply(rotationFromAngles(angles), position), angles)
						])
				);
			const found = analyse(pathOf(placed(at, first), placed(next, second))).bonds.split(' ');
			const original = found.map((pair) =>
				pair
					.split('-')
					.map((atom) => order[+atom - 1] + 1)
					.sort()
					.join('-')
			);
			expect(original.sort().join(' ')).toBe(bonds);
		});
		fc.assert(property, { seed: 1, numRuns: 15 });
	});
});

describe('GFN2-xTB saddle points', () => {
	const saddles: {
		id: string;
		reactant: string;
		part: string;
		elements: number[];
		positions: number[];
		mode: number[];
	}[] = JSON.parse(gunzipSync(fixtureBytes('perception/transition/saddles.json.gz')).toString());
	const analyseSaddle = ({ elements, positions, mode }: (typeof saddles)[number]) =>
		analyse({
			...pathOf({ elements: Uint8Array.from(elements), positions: Float64Array.from(positions) }),
			vibrations: { frame: 0, frequencies: [-500], mode: () => Float64Array.from(mode) }
		});

	it.each([
		['a three-membered ring that opens', 'named3-18', '3-5'],
		['an epoxidation, with two bonds to one oxygen and a hydrogen bond', 'wet9-15', '1-4 2-4 4-5'],
		['a cycloaddition whose second bond is 2.7 Å long', 'wet9-26', '1-5 4-6'],
		['a four-membered ring, without its diagonals', 'wet9-27', '1-4 2-10 4-10'],
		['an elimination whose C–Cl bond is half broken and nearly still', 'wet9-216', '1-2 2-3 4-5'],
		['a substitution by a hydrated alkoxide', 'wet9-95', '2-3 3-5'],
		['a C–H bond that breaks beside platinum', 'metal4-8', '10-13'],
		['a C–C bond that forms on ruthenium, without the other ligands', 'metal3-122', '2-8'],
		['a hydrogen that passes from silicon to zinc', 'metal3-545', '1-4 3-4']
	])('finds the bonds of %s', (_, id, bonds) => {
		expect(analyseSaddle(saddles.find((saddle) => saddle.id === id)!).bonds).toBe(bonds);
	});

	it('finds none in a rotation, even where a hydrogen bond breaks', () => {
		const rotations = saddles.filter(({ part }) => part.endsWith('rotations'));
		expect(rotations.map(({ reactant }) => reactant)).toContain('[NH3+]CCO');
		for (const rotation of rotations)
			expect(analyseSaddle(rotation), rotation.reactant).toEqual({
				bonds: '',
				warnings: expect.stringContaining('No bond forms or breaks')
			});
	});
});

it('reads a path from its middle, past repeated frames, and where it turns back', () => {
	expect(analyse(pathOf(sn2(-0.3), sn2(0), sn2(0.3)), 1).bonds).toBe('1-2 1-3');
	expect(analyse(pathOf(sn2(0), sn2(0), sn2(0.1))).bonds).toBe('1-2 1-3');
	expect(analyse(pathOf(sn2(0.1), sn2(0), sn2(0.1)), 1).bonds).toBe('1-2 1-3');
});

it('follows an atom that is wrapped through a cell face', () => {
	const inCell = (z: number): Structure => ({
		...sn2(z),
		cell: [
			[9, 0, 0],
			[0, 9, 0],
			[0, 0, 9]
		]
	});
	expect(analyse(pathOf(inCell(0), inCell(8.9))).bonds).toBe('1-2 1-3');
});

it.each<[string, Dataset]>([
	['a rotation about C1–C2', pathOf(ethane(0), ethane(10))],
	['an inversion at N1', withMode(ammonia(0), ammonia(0.1), [-800])],
	['no imaginary frequency', withMode(sn2(0), sn2(0.1), [200])],
	['no normal modes', { ...pathOf(sn2(0)), vibrations: { frame: 0, frequencies: [-400] } }],
	['one geometry and no frequencies', pathOf(sn2(0))],
	['do not show its atoms moving', pathOf(sn2(0), ammonia(0))]
])('finds no bonds and says why: %s', (reason, dataset) => {
	expect(analyse(dataset)).toEqual({ bonds: '', warnings: expect.stringContaining(reason) });
});

it('uses the largest of several imaginary frequencies, and says so', () => {
	expect(analyse(withMode(sn2(0), sn2(0.1), [-30, -400, 90]))).toEqual({
		bonds: '1-2 1-3',
		warnings: expect.stringContaining('2 imaginary frequencies')
	});
});
