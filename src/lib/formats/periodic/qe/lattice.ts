import { IDENTITY, mapRows, multiply, type Mat3 } from '../../../math/mat3';
import { toDegrees } from '../../../math/scalar';
import { pointAt, type Vec3 } from '../../../math/vec3';
import { BOHR } from '../../../model/units';
import { requireCell, rhombohedralAxes, scaleCell } from '../lattice';
import type { Namelists } from './namelists';

/** pw.x's primitive vectors for each centred lattice, in halves of the conventional edges. */
// prettier-ignore
const CENTRED: Readonly<Record<string, readonly number[]>> = {
	2: [-1, 0, 1,  0, 1, 1,  -1, 1, 0],
	3: [1, 1, 1,  -1, 1, 1,  -1, -1, 1],
	'-3': [-1, 1, 1,  1, -1, 1,  1, 1, -1],
	7: [1, -1, 1,  1, 1, 1,  -1, -1, 1],
	9: [1, 1, 0,  -1, 1, 0,  0, 0, 2],
	'-9': [1, -1, 0,  1, 1, 0,  0, 0, 2],
	91: [2, 0, 0,  0, 1, -1,  0, 1, 1],
	10: [1, 0, 1,  1, 1, 0,  0, 1, 1],
	11: [1, 1, 1,  -1, 1, 1,  -1, -1, 1],
	13: [1, 0, -1,  0, 2, 0,  1, 0, 1],
	'-13': [1, 1, 0,  -1, 1, 0,  0, 0, 2]
};

/** The lattice parameter in Å, if the file gives one. */
export function latticeParameter(system: Namelists): number | undefined {
	const [celldm, a] = [system.number('celldm(1)'), system.number('a')];
	if (celldm && a) system.need('a').fail('both celldm(1) and A are set');
	return celldm ? celldm * BOHR : a || undefined;
}

/** Reads the edges and cosines from whichever of celldm and A, B, C the file uses. */
function parametersOf(system: Namelists): {
	a: number;
	edge(name: 'b' | 'c'): number;
	cosine(name: string, index: number): number;
} {
	const a = latticeParameter(system) ?? system.latticePlace.fail('the lattice needs celldm(1) or A');
	const usesCelldm = !system.number('a');
	return {
		a,
		edge(name) {
			const key = usesCelldm ? `celldm(${name === 'b' ? 2 : 3})` : name;
			const value =
				system.number(key) ||
				system.latticePlace.fail(`this lattice needs ${usesCelldm ? key : key.toUpperCase()}`);
			return usesCelldm ? a * value : value;
		},
		cosine: (name, index) => system.number(usesCelldm ? `celldm(${index})` : name) ?? 0
	};
}

function rhombohedralCell(ibrav: number, cosine: number): Mat3 {
	if (ibrav === 5) {
		// pw.x has its second vector, not its first, above an axis, and that axis is y.
		const [first, second, third] = mapRows(rhombohedralAxes(cosine), ([x, y, z]) => [-y, x, z]);
		return [third, first, second];
	}
	const [along, across] = [Math.sqrt(1 + 2 * cosine), Math.sqrt(1 - cosine)];
	const [u, v] = [(along - 2 * across) / 3, (along + across) / 3];
	return mapRows(IDENTITY, ([x, y, z]) => [x ? u : v, y ? u : v, z ? u : v]);
}

/** The cell of a Bravais lattice before centring. */
export function conventionalCell(system: Namelists, ibrav: number): Mat3 {
	const { a, edge, cosine } = parametersOf(system);
	const angle = (name: string, index: number): number => {
		const value = cosine(name, index);
		return value ? toDegrees(Math.acos(value)) : 90;
	};
	const cell = (lengths: Vec3, angles: Vec3 = [90, 90, 90]): Mat3 =>
		requireCell(lengths, angles, system.latticePlace);
	if ([1, 2, 3, -3].includes(ibrav)) return cell([a, a, a]);
	if ([4, 6, 7].includes(ibrav)) return cell([a, a, edge('c')], [90, 90, ibrav === 4 ? 120 : 90]);
	if (Math.abs(ibrav) === 5) return scaleCell(rhombohedralCell(ibrav, cosine('cosab', 4)), a);
	const edges = (): Vec3 => [a, edge('b'), edge('c')];
	if ([8, 9, -9, 91, 10, 11].includes(ibrav)) return cell(edges());
	if (ibrav === 12 || ibrav === 13) return cell(edges(), [90, 90, angle('cosab', 4)]);
	if (ibrav === -12 || ibrav === -13) return cell(edges(), [90, angle('cosac', 5), 90]);
	if (ibrav === 14) return cell(edges(), [angle('cosbc', 4), angle('cosac', 5), angle('cosab', 6)]);
	return system.latticePlace.fail(`ibrav = ${ibrav} is not a lattice of pw.x`);
}

/** The vectors that pw.x chooses. */
export function bravaisCell(system: Namelists, ibrav: number): Mat3 {
	const cell = conventionalCell(system, ibrav);
	const halves = CENTRED[ibrav];
	return halves
		? scaleCell(multiply([pointAt(halves, 0), pointAt(halves, 1), pointAt(halves, 2)], cell), 0.5)
		: cell;
}

/** A primitive lattice with the shape of a space group's conventional cell. */
export function ibravOfSpaceGroup(system: Namelists, number: number): number {
	const isRhombohedral = [146, 148, 155, 160, 161, 166, 167].includes(number);
	if (isRhombohedral && system.flag('rhombohedral', true)) return 5;
	if (number > 2 && number <= 15 && !system.flag('uniqueb', false))
		system.need('space_group').fail('a monoclinic space_group is read only with uniqueb = .true.');
	return number <= 2 ? 14 : number <= 15 ? -12 : number <= 74 ? 8 : number <= 142 ? 6 : number <= 194 ? 4 : 1;
}
