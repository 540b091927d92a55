import type { SiteColumns } from '../model/atom-table';
import { displacementColumn, type Displacement } from '../model/displacement';

/** What the PDB's two formats say of an atom besides its element and place. */
export interface AtomSite {
	name: string;
	occupancy?: number;
	displacement?: Displacement;
}

/** Programs that know no occupancies write 0 for all. */
export function recordColumns(records: readonly AtomSite[]): SiteColumns {
	const occupancyOf = ({ occupancy = NaN }: AtomSite): number => (Number.isFinite(occupancy) ? occupancy : 1);
	return {
		labels: records.every(({ name }) => name.trim()) ? records.map(({ name }) => name.trim()) : undefined,
		occupancies: records.some(({ occupancy }) => occupancy)
			? new Float64Array(records.map(occupancyOf))
			: undefined,
		displacements: displacementColumn(records.length, (atom) => records[atom].displacement)
	};
}
