import type { AtomColumns, AtomTable } from '../../model/atom-table';
import { displacementColumn, type Displacement } from '../../model/displacement';
import { residueColumn, type StatedResidue } from './residue-column';

/** What the formats of biomolecules say of an atom besides its element and place. */
export interface AtomSite {
	name: string;
	statedResidue?: StatedResidue;
	occupancy?: number;
	bFactor?: number;
	displacement?: Displacement;
}

/** `records` has one entry for each atom. Programs that know no occupancies or B factors write 0 for all. */
export function recordColumns(atoms: AtomTable, records: readonly AtomSite[]): AtomColumns {
	function column(key: 'occupancy' | 'bFactor', fallback: number): Float64Array | undefined {
		if (!records.some((record) => record[key])) return undefined;
		return new Float64Array(records.length).map((_, atom) => {
			const value = records[atom][key] ?? NaN;
			return Number.isFinite(value) ? value : fallback;
		});
	}
	const names = records.map(({ name }) => name.trim());
	const labels = names.every(Boolean) ? names : undefined;
	const stated = records.map(({ statedResidue }) => statedResidue);
	return {
		labels,
		residues: stated.every((entry) => entry !== undefined)
			? residueColumn({ ...atoms, labels }, stated)
			: undefined,
		occupancies: column('occupancy', 1),
		bFactors: column('bFactor', 0),
		displacements: displacementColumn(records.length, (atom) => records[atom].displacement)
	};
}
