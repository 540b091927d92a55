// The atom table that the copies of sites make.
import { invert, multiply, transpose, type Mat3 } from '../../../math/mat3';
import type { AtomColumns, AtomTable } from '../../../model/atom-table';
import type { Operator } from '../../../model/crystallography';
import { displacementColumn, rotated } from '../../../model/displacement';
import { AtomList } from '../../atom-list';
import { occupancyOf, type Copy, type Site } from './sites';

export function siteTable(copies: readonly Copy[], sites: readonly Site[]): AtomTable {
	const atoms = new AtomList();
	const indices = new Map(sites.map((site, index) => [site, index]));
	const symmetryCodes = new Int32Array(4 * copies.length);
	for (const { site, position, operator, cells } of copies) {
		const atom = atoms.add(site.element, position);
		atoms.setIsotope(atom, site.isotope ?? 0);
		symmetryCodes.set([operator, ...cells], 4 * atom);
	}
	const siteIndices = Uint32Array.from(copies, ({ site }) => indices.get(site) ?? 0);
	return { ...atoms.toStructure(), siteIndices, symmetryCodes };
}

/** What a refinement says of each atom. `sharers` are the sites that share a copy's place. */
export function refinedColumns(
	copies: readonly Copy[],
	sharers: ReadonlyMap<Copy, Site[]>,
	operators: readonly Operator[],
	cell: Mat3
): AtomColumns {
	const axes = transpose(cell);
	const rotations = operators.map(({ rotation }) => multiply(multiply(axes, rotation), invert(axes)));
	const sharesOf = (copy: Copy): Site[] => sharers.get(copy) ?? [];
	return {
		labels: copies.map(({ site }) => site.label),
		occupancies: Float64Array.from(copies, ({ site }) => occupancyOf(site)),
		displacements: displacementColumn(copies.length, (atom) => {
			const { site, operator } = copies[atom];
			return site.displacement && rotated(site.displacement, rotations[operator]);
		}),
		sharedSites: sharers.size
			? copies.map((copy) =>
					sharesOf(copy)
						.map((site) => ({ label: site.label, element: site.element, occupancy: occupancyOf(site) }))
						.sort((a, b) => b.occupancy - a.occupancy)
				)
			: undefined,
		parts: copies.some(({ site }) => site.group) ? copies.map(({ site }) => site.group ?? '') : undefined
	};
}
