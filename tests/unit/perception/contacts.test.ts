import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { apply, type Mat3 } from '../../../src/lib/math/mat3';
import { rotationFromAngles } from '../../../src/lib/math/rotation';
import { add, distance, pointAt, type Vec3 } from '../../../src/lib/math/vec3';
import { toCartesian } from '../../../src/lib/model/cell';
import { USUAL_CONTACT_TYPES, type AtomPair, type Contact } from '../../../src/lib/model/findings';
import type { Structure } from '../../../src/lib/model/structure';
import { findContacts } from '../../../src/lib/perception/contacts/find-contacts';
import { perceive } from '../../../src/lib/perception/perceive';
import { build, CRYSTALS, fixture, heavyAtoms, named, polygon, rowsOf, supercell, type Row } from './support';

const contactsOf = (structure: Structure, reacting: AtomPair[] = []): Contact[] =>
	findContacts(perceive(structure), reacting, []);
const typesOf = (structure: Structure): string =>
	contactsOf(structure)
		.map(({ type }) => type)
		.join(' ');
const placed = (rows: Row[], shift: Vec3, angles: Vec3 = [0, 0, 0]): Row[] =>
	rows.map(([symbol, ...position]) => [symbol, ...add(apply(rotationFromAngles(angles), position), shift)]);

// Each donor points down the z axis, at a partner in the plane z = 0.
const benzene = [...polygon('C', 6, 1.39), ...polygon('H', 6, 2.48)];
const ammonia: Row[] = [['N', 0, 0, 0], ...polygon('H', 3, 0.94, -0.38)];
const water = (z: number): Row[] => [
	['O', 0, 0, z],
	['H', 0, 0, z - 0.96],
	['H', 0.93, 0, z + 0.24]
];
const methyl = (z: number): Row[] => [['C', 0, 0, z], ...polygon('H', 3, 1.03, z + 0.36)];
const iodomethane = (z: number): Row[] => [['I', 0, 0, z], ...methyl(z + 2.14)];
const ammonium = (z: number): Row[] => [
	['N', 0, 0, z],
	['H', 0, 0, z - 1.03],
	...polygon('H', 3, 0.97, z + 0.34)
];

const DIMERS: [type: string, rows: Row[], charge?: number][] = [
	['hbond', [...water(2.9), ...ammonia]],
	['halogen', [...iodomethane(3.1), ...ammonia]],
	['chalcogen', [['S', 0, 0, 2.7], ['F', 0, 0, 4.3], ['F', 1.59, 0, 2.55], ...ammonia]],
	['pnictogen', [['P', 0, 0, 2.8], ['F', 0, 0, 4.4], ['H', 1.42, 0, 2.7], ['H', 0, 1.42, 2.7], ...ammonia]],
	['pi-pi', [...benzene, ...placed(benzene, [1.5, 0, 3.5])]],
	['pi-pi', [...benzene, ...placed(benzene, [0, 0, 5], [0, 90, 0])]],
	['cation-pi', [['K', 0, 0, 2.8], ...benzene], 1],
	['cation-pi', [...ammonium(3), ...benzene], 1],
	['anion-pi', [['Cl', 0, 0, 3.2], ...benzene], -1],
	['halogen-pi', [...iodomethane(3.5), ...benzene]],
	['ch-pi', [['H', 0, 0, 2.6], ...methyl(3.69), ...benzene]],
	['hbond-pi', [...water(3.3), ...benzene]],
	['cation-lp', [['K', 0, 0, 3.5], ...ammonia], 1],
	['ionic', [...ammonium(-3.4), ['Cl', 0, 0, 0]], 0],
	['hbond', [...ammonium(3.1), ['Cl', 0, 0, 0]], 0]
];

it.each(DIMERS)('draws one line for a dimer held by %s', (type, rows, charge) => {
	expect(typesOf(build(rows, { charge }))).toBe(type);
});

it('has a dimer for every usual type', () => {
	expect(new Set(DIMERS.map(([type]) => type))).toEqual(new Set(USUAL_CONTACT_TYPES));
});

it('ends a hydrogen bond at the hydrogen, and a π contact at the whole ring', () => {
	expect(contactsOf(build([...water(2.9), ...ammonia]))).toEqual([
		{ type: 'hbond', a: [0, 1], b: [3], ends: [[1], [3]] }
	]);
	const [{ ends }] = contactsOf(build([...water(3.3), ...benzene]));
	expect(ends[1].sort()).toEqual([3, 4, 5, 6, 7, 8]);
});

it.each<[string, Structure]>([
	['a distant donor', build([...water(4), ...ammonia])],
	['a halogen seen from the side', build([...placed(iodomethane(0), [0, 0, 3.3], [0, 90, 0]), ...ammonia])],
	['rings side by side', build([...benzene, ...placed(benzene, [0, 6.5, 0])])],
	['fused rings', named('naphthalene')],
	['the rings of a metallocene', fixture('ferrocene.xyz')],
	[
		'two nitro groups',
		build([...rowsOf(named('nitrobenzene')), ...placed(rowsOf(named('nitrobenzene')), [0, 0, 12])])
	],
	['rock salt', CRYSTALS.salt],
	['one atom', build([['Na', 0, 0, 0]])],
	[
		'coincident atoms',
		build([
			['O', 0, 0, 1],
			['O', 0, 0, 1]
		])
	]
])('finds nothing in %s', (_, structure) => {
	expect(typesOf(structure)).toBe('');
});

it('leaves out a bond that is forming', () => {
	expect(contactsOf(build([...water(2.6), ...ammonia]), [[1, 3]])).toEqual([]);
	expect(contactsOf(build([...iodomethane(3.1), ...ammonia]), [[0, 5]])).toEqual([]);
});

it("finds a peptide's hydrogen bonds without its hydrogens", () => {
	const peptide = fixture('cyclosporin.xyz');
	const heavy = [...peptide.elements.keys()].filter((atom) => peptide.elements[atom] > 1);
	const bare = contactsOf(heavyAtoms(peptide)).map(({ a, b }) => [heavy[a[0]], heavy[b[0]]]);
	const full = contactsOf(peptide).map(({ a, b }) => [a[0], b[0]]);
	expect(full).toHaveLength(3);
	expect(bare).toEqual(expect.arrayContaining(full));
});

it('seeks nothing in a flat drawing', () => {
	const warnings: string[] = [];
	const drawing = build([...polygon('C', 6, 1.5), ['O', 4.3, 0, 0], ['O', 7, 0, 0]]);
	expect(findContacts(perceive(drawing), [], warnings)).toEqual([]);
	expect(warnings.join()).toContain('flat drawing');
});

const tripleOf = (limit: number): fc.Arbitrary<Vec3> => {
	const value = fc.integer({ min: -limit, max: limit });
	return fc.tuple(value, value, value);
};

it('is unchanged by rotating, translating and renumbering', () => {
	const shuffled = fc
		.constantFrom(...DIMERS)
		.chain((dimer) =>
			fc.tuple(fc.constant(dimer), fc.shuffledSubarray([...dimer[1].keys()], { minLength: dimer[1].length }))
		);
	const lines = (contacts: Contact[], rename: (atom: number) => number): string[] =>
		contacts
			.map(
				({ type, ends }) =>
					`${type} ${ends
						.map((end) => end.map(rename).sort().join())
						.sort()
						.join(' ')}`
			)
			.sort();
	const property = fc.property(
		shuffled,
		tripleOf(500),
		tripleOf(180),
		([[, rows, charge], order], shift, angles) => {
			const moved = build(
				placed(
					order.map((atom) => rows[atom]),
					shift,
					angles
				),
				{ charge }
			);
			expect(lines(contactsOf(moved), (atom) => order[atom])).toEqual(
				lines(contactsOf(build(rows, { charge })), Number)
			);
		}
	);
	fc.assert(property, { seed: 1, numRuns: 150 });
});

const column = (lean: number, height: number): Mat3 => [
	[9, 0, 0],
	[0, 9, 0],
	[lean, 0, height]
];
const waterChain = build(
	[
		['O', 0, 0, 0],
		['H', 0, 0, -0.96],
		['H', 0.96, 0, 0]
	],
	{ cell: column(0, 2.8) }
);

it('gives the translation of a partner in the next cell', () => {
	const [{ ends, image }] = contactsOf(waterChain);
	const [tip, partner] = ends.map(([atom]) => pointAt(waterChain.positions, atom));
	expect(distance(tip, add(partner, toCartesian(waterChain.cell!, image!)))).toBeCloseTo(1.84);
});

it('finds the same contacts in each cell of a supercell, wherever the atoms are wrapped', () => {
	const crystals = fc.constantFrom<[string, Structure]>(
		['hbond', waterChain],
		['pi-pi', build(benzene, { cell: column(1.5, 3.5) })]
	);
	const wraps = fc.array(tripleOf(2), { minLength: 12, maxLength: 12 });
	const count = fc.integer({ min: 1, max: 3 });
	const property = fc.property(crystals, wraps, count, count, ([type, crystal], steps, across, along) => {
		const { cell } = crystal;
		const rows = rowsOf(crystal).flatMap((row, atom) => placed([row], toCartesian(cell!, steps[atom])));
		expect(typesOf(supercell(build(rows, { cell }), [across, 1, along])).split(' ')).toEqual(
			Array(across * along).fill(type)
		);
	});
	fc.assert(property, { seed: 1, numRuns: 40 });
});

describe('C–H to a lone pair', () => {
	const chloroform: Row[] = [['C', 0, 0, 0], ['H', 0, 0, 1.08], ...polygon('Cl', 3, 1.68, -0.55)];
	const water = (z: number): Row[] => [['O', 0, 0, z], ...polygon('H', 2, 0.76, z + 0.59)];
	const found = (rows: Row[], types?) =>
		findContacts(perceive(build([...chloroform, ...rows])), [], [], types).map(({ type, ends }) => [
			type,
			...ends.flat()
		]);

	it('is found to water and to chloride, but only on request', () => {
		expect(found(water(3.3), ['ch-lp'])).toEqual([['ch-lp', 1, 5]]);
		expect(found([['Cl', 0, 0, 3.5]], ['ch-lp'])).toEqual([['ch-lp', 1, 5]]);
		expect(found(water(3.3))).toEqual([]);
	});

	it('is not found far off, or to a halogen on carbon', () => {
		expect(found(water(3.9), ['ch-lp'])).toEqual([]);
		const fluoromethane: Row[] = [['F', 0, 0, 3.4], ['C', 0, 0, 4.79], ...polygon('H', 3, 1.03, 5.15)];
		expect(found(fluoromethane, ['ch-lp'])).toEqual([]);
	});
});
