import { scale, type Vec3 } from '../../math/vec3';
import { cellFromVectors } from '../../model/cell';
import type { Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { typedStructure } from '../atom-types';
import { withBonds } from './bonds';
import { kindsOfTypes, type TypeFacts } from './lammps-elements';

export interface LammpsAtom {
	id: number;
	type: string;
	position: Vec3;
}

export interface Box {
	vectors: Vec3[];
	origin: Vec3;
	repeats?: boolean[];
}

/** What a dump's frame and a data file have in common. Lengths and masses are in the file's units. */
export interface LammpsSystem {
	atoms: LammpsAtom[];
	types: Map<string, TypeFacts>;
	box?: Box;
	/** The name of the `units` command, if the file gives it. */
	units?: string;
	bonds?: [number, number][];
}

/** In Å and daltons, for the styles of `units` that use others. */
const UNITS = new Map([
	['si', { length: 1e10, mass: 6.02214076e26 }],
	['cgs', { length: 1e8, mass: 6.02214076e23 }],
	['nano', { length: 10, mass: 6.02214076e5 }],
	['electron', { length: BOHR, mass: 1 }]
]);

/** A box from its lowest and highest x, y and z before it is tilted. */
export function tiltedBox(low: Vec3, high: Vec3, [xy, xz, yz]: Vec3): Box {
	return {
		origin: low,
		vectors: [
			[high[0] - low[0], 0, 0],
			[xy, high[1] - low[1], 0],
			[xz, yz, high[2] - low[2]]
		]
	};
}

/** Atoms are in the order of their ids, which LAMMPS does not keep from frame to frame. */
export function structureOfSystem({ atoms, types, box, units = '', bonds = [] }: LammpsSystem): Structure {
	const unit = UNITS.get(units) ?? { length: 1, mass: 1 };
	const inDaltons = [...types].map(([type, { mass, label }]): [string, TypeFacts] => [
		type,
		{ mass: mass && mass * unit.mass, label }
	]);
	const { kinds, warnings } = kindsOfTypes(new Map(inDaltons), units === 'lj');
	const sorted = atoms.toSorted((a, b) => a.id - b.id);
	const { structure, indices } = typedStructure(
		sorted.map(({ type, position }) => {
			const { element, isotope } = kinds.get(type) ?? {};
			return { type, element, isotope, position: scale(position, unit.length) };
		})
	);
	structure.warnings.push(...warnings);
	if (units === 'lj') structure.warnings.push('The lengths are in reduced units; they are shown as if in Å.');

	// A simulation in two dimensions has a token thickness.
	const isFlat = box && box.vectors[2][2] * unit.length <= 1 && atoms.every(({ position }) => !position[2]);
	const lattice = cellFromVectors(
		box?.vectors.map((vector) => scale(vector, unit.length)) ?? [],
		[0, 1, 2].map((axis) => box?.repeats?.[axis] !== false && !(axis === 2 && isFlat))
	);
	const rowOf = new Map(bonds.length ? sorted.map(({ id }, row) => [id, row]) : []);
	return {
		...withBonds(structure, bonds, rowOf, indices),
		...lattice,
		cellOrigin: lattice.cell && box?.origin.some(Boolean) ? scale(box.origin, unit.length) : undefined,
		wasInBohr: units === 'electron' || undefined
	};
}
