import { expect, it } from 'vitest';
import { perceive } from '../../../src/lib/perception/perceive';
import { loadContent } from '../../support/molecules';
import { seededRandom } from '../../support/random';
import { build, CRYSTALS, named, polygon, ringSizes, rowsOf, supercell } from './support';

it('tells a viologen dication from its neutral quinoid by the bond between the rings', () => {
	const [dication, neutral] = [perceive(named('viologen-dication')), perceive(named('viologen-neutral'))];
	expect([dication.charge, ringSizes(dication)]).toEqual([2, [6, 6]]);
	expect([neutral.charge, ringSizes(neutral)]).toEqual([0, []]);
});

it('finds the salt of a dication neutral', () => {
	const salt = perceive(build([...rowsOf(named('viologen-dication')), ['Cl', 20, 0, 0], ['Cl', -20, 0, 0]]));
	expect([salt.charge, ringSizes(salt)]).toEqual([0, [6, 6]]);
});

it('takes a crystal that has lost its cell for neutral', () => {
	// β-cristobalite, idealised: diamond's net, with an oxygen on each bond.
	const net = rowsOf(supercell(CRYSTALS.diamond, [3, 3, 3])).map(([, ...place]) =>
		place.map((x) => 2.05 * x)
	);
	const arms = [
		[1, 1, 1],
		[1, -1, -1],
		[-1, 1, -1],
		[-1, -1, 1]
	];
	const oxygens = net
		.filter((_, k) => k % 2 === 0)
		.flatMap((place) => arms.map((arm) => ['O', ...place.map((x, axis) => x + 0.912 * arm[axis])]));
	const silica = perceive(build([...net.map((place) => ['Si', ...place]), ...oxygens]));
	const silicon = perceive(build(net.map((place) => ['Si', ...place.map((x) => 0.744 * x)])));
	for (const { charge, warnings } of [silica, silicon]) expect([charge, warnings]).toEqual([0, []]);
});

it('finds no large charge in water whose molecules the box has cut', () => {
	const random = seededRandom(5);
	for (let run = 0; run < 10; run++) {
		const shift = [random(), random(), random()];
		const rows = Array.from({ length: 64 }, (_, k) => [k % 4, (k >> 2) % 4, k >> 4]).flatMap((place) =>
			[
				['O', 0, 0, 0],
				['H', 0.96, 0, 0],
				['H', -0.24, 0.93, 0]
			].map(([symbol, ...offset]) => [
				symbol,
				...offset.map((x, axis) => (x + 3.4 * place[axis] + 13 + shift[axis]) % 13.6)
			])
		);
		expect(Math.abs(perceive(build(rows)).charge)).toBeLessThan(2);
	}
});

it('still finds the charge of an ordinary ion', () => {
	const octahedron = [...polygon('F', 4, 1.69), ['F', 0, 0, 1.69], ['F', 0, 0, -1.69]];
	expect(perceive(build([['Si', 0, 0, 0], ...octahedron])).charge).toBe(-2);
	expect(perceive(build([['C', 0, 0, 0], ...polygon('O', 3, 1.29)])).charge).toBe(-2);
});

it('takes CH for a neutral radical', () => {
	expect(
		perceive(
			build([
				['C', 0, 0, 0],
				['H', 1.12, 0, 0]
			])
		)
	).toMatchObject({ charge: 0, multiplicity: 2 });
});

it.each([undefined, 0, 2])('gives a lone calcium atom the charge %s without a word', (charge) => {
	const atom = perceive(build([['Ca', 0, 0, 0]], { charge }));
	expect([atom.charge, ...atom.formalCharges, ...atom.warnings]).toEqual([charge ?? 0, charge ?? 0]);
});

it('speaks of bohr only where a format leaves its units open', async () => {
	const rows = 'C 0 0 0\nO 0 0 2.13\n';
	expect((await loadContent(`2\n\n${rows}`)).warnings.join()).toMatch(/bohr/);
	expect((await loadContent(`#p hf/sto-3g\n\ntitle\n\n0 1\n${rows}\n`)).warnings.join()).not.toMatch(/bohr/);
});
