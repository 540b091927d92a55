// Chains and slabs: structures that repeat along one or two axes.
import { expect, test } from 'vitest';
import { apply, mapRows } from '../../src/lib/math/mat3';
import { rotationFromAngles } from '../../src/lib/math/rotation';
import { add, distance, pointAt, scale } from '../../src/lib/math/vec3';
import { cellFromVectors } from '../../src/lib/model/cell';
import { findContacts } from '../../src/lib/perception/contacts/find-contacts';
import { perceive } from '../../src/lib/perception/perceive';
import { findPores } from '../../src/lib/perception/pores';
import { resolveSettings } from '../../src/lib/settings/resolve';
import { seededRandom } from '../support/random';
import { buildScene } from '../support/scenes';
import { bondKinds, build, polygon, rowsOf } from './perception/support';

// prettier-ignore
const POLYETHYLENE = build(
	[['C', 0, 0.43, 0], ['C', 1.275, -0.43, 0], ['H', 0, 1.08, 0.88], ['H', 0, 1.08, -0.88], ['H', 1.275, -1.08, 0.88], ['H', 1.275, -1.08, -0.88]],
	cellFromVectors([[2.55, 0, 0]])
);
// prettier-ignore
const copper = (repeats) => build(
	[['Cu', 0, 0, 0], ['Cu', 0, 1.805, 1.805], ['Cu', 1.805, 0, 1.805], ['Cu', 1.805, 1.805, 0]],
	cellFromVectors([[3.61, 0, 0], [0, 3.61, 0], [0, 0, 3.61]], repeats)
);
const drawn = async (structure, choices = {}) => buildScene(perceive(structure), resolveSettings(choices));

test('a chain is bonded through its one face, however it is turned', () => {
	const random = seededRandom(3);
	for (let run = 0; run < 20; run++) {
		const turn = rotationFromAngles([360 * random(), 360 * random(), 360 * random()]);
		const shift = [40 * random() - 20, 40 * random() - 20, 40 * random() - 20];
		const rows = rowsOf(POLYETHYLENE).map(([symbol, ...place]) => [
			symbol,
			...add(apply(turn, place), shift)
		]);
		const chain = build(rows, cellFromVectors(mapRows(POLYETHYLENE.cell, (row) => apply(turn, row))));
		expect(bondKinds(perceive(chain))).toEqual({ 'C-C': 2, 'C-H': 4 });
	}
});

test.each([
	[[true, true, true], 24],
	[[true, true, false], 16],
	[[false, true, false], 10]
])('copper that repeats along %j has %i bonds, and none through an open face', (repeats, count) => {
	const { bonds } = perceive(copper(repeats));
	expect(bonds).toHaveLength(count);
	expect(bonds.filter(({ image }) => image?.some((step, axis) => step && !repeats[axis]))).toEqual([]);
});

test('no contact crosses an open face', () => {
	// prettier-ignore
	const contactsOf = (repeats) => findContacts(
		perceive(build([['F', 0, 0, 0], ['H', 0, 0, 0.93]], cellFromVectors([[9, 0, 0], [0, 9, 0], [0, 0, 2.6]], repeats))), [], []
	);
	expect(contactsOf([false, false, true])).toHaveLength(1);
	expect(contactsOf([true, true, false])).toEqual([]);
});

test('a supercell repeats only along the periodic axes, and says so', async () => {
	const { molecule, warnings } = await drawn(POLYETHYLENE, { supercell: [3, 2, 2], ghosts: false });
	expect(molecule.elements).toHaveLength(18);
	for (let atom = 6; atom < 18; atom++) expect(Math.abs(molecule.positions[3 * atom + 1])).toBeLessThan(1.1);
	expect(warnings.join()).toMatch(/does not repeat along b or c/);
});

test('an atom beyond an open face stays there', async () => {
	const slab = copper([true, true, false]);
	const { molecule } = await drawn(
		build([...rowsOf(slab), ['He', 1, 1, 9]], cellFromVectors(slab.cell, slab.periodic))
	);
	expect(distance(pointAt(molecule.positions, 4), [1, 1, 9])).toBeLessThan(1e-9);
});

test('a chain has an arrow only for its own axis', async () => {
	const names = (await drawn(POLYETHYLENE)).scene.primitives.map(({ name }) => name);
	expect(names.filter((name) => name.startsWith('axis-'))).toEqual(['axis-a']);
});

test("a tube's pore is its inside, and the space around it is none", () => {
	const rings = [0, 1.5].flatMap((z) => polygon('C', 16, 4, z));
	const pores = findPores(
		perceive(build(rings, cellFromVectors([undefined, undefined, scale([0, 0, 1], 3)])))
	);
	expect(pores).toHaveLength(1);
	expect(Math.hypot(pores[0].center[0], pores[0].center[1])).toBeLessThan(0.02);
	expect(pores[0].diameter).toBeCloseTo(2 * (Math.hypot(4, 0.75) - 1.7), 1);
});
