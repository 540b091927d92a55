import type { SiteColumns } from '../model/atom-table';
import { displacementColumn, type Displacement } from '../model/displacement';
import { elementOfSymbol } from '../model/elements';

/** What the PDB's two formats say of an atom besides its element and place. */
export interface AtomSite {
	name: string;
	occupancy?: number;
	displacement?: Displacement;
}

/** Programs that know no occupancies write 0 for all. */
export function recordColumns(records: readonly AtomSite[]): SiteColumns {
	const occupancyOf = ({ occupancy = NaN }: AtomSite): number => (Number.isFinite(occupancy) ? occupancy : 1);
	const names = records.map(({ name }) => name.trim());
	// Converters name each atom by its element alone.
	const areNamed = names.every(Boolean) && !names.every((name) => elementOfSymbol(name));
	return {
		labels: areNamed ? names : undefined,
		occupancies: records.some(({ occupancy }) => occupancy)
			? new Float64Array(records.map(occupancyOf))
			: undefined,
		displacements: displacementColumn(records.length, (atom) => records[atom].displacement)
	};
}
