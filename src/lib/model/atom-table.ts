// What is known of each atom, as columns of one length. A new column is declared here and in the snapshot.
import type { Residue } from './polymers/residues';

/** An atom that fills another's place in some of the cells. */
export interface SiteShare {
	label: string;
	element: number;
	occupancy: number;
}

/** What a crystallographer's file says of each atom. */
export interface SiteColumns {
	/** The file's names of sites or atoms. They may repeat, and a symmetry copy has its site's. */
	labels?: string[];
	/** The share of cells in which the atom is there, as a CIF gives it. */
	occupancies?: Float64Array;
	/**
	 * Six for each atom: the Cartesian U in Å², as xx, yy, zz, xy, xz, yz, in the frame of the positions.
	 * An isotropic atom has U, U, U, 0, 0, 0, and one without a value has NaN.
	 */
	displacements?: Float64Array;
	/**
	 * For each atom, the others that share its place, the most occupied first; mostly none. The atom's own share is in
	 * `occupancies`, and what all leave of 1 is vacant. An element may repeat, and a careless file may exceed 1.
	 */
	sharedSites?: (readonly SiteShare[])[];
	/** The disorder group, or SHELX's PART; empty for none. A negative one overlaps its own copies. */
	parts?: string[];
	/** 0 in the major component, 1 in a minor part, and more in further orientations of a part that overlaps itself. */
	minorRanks?: Uint8Array;
	/** Which of the file's sites the atom is a copy of. */
	siteIndices?: Uint32Array;
	/** Four for each atom: the index of the operator that makes it of its site, and the whole cells added along a, b and c. */
	symmetryCodes?: Int32Array;
}

/** The columns that a file may or may not have. */
export interface AtomColumns extends SiteColumns {
	formalCharges?: Int8Array;
	/** Mass numbers; 0 is the natural mixture. */
	isotopes?: Uint16Array;
	/** Each atom's type, if the file has types and not elements, as LAMMPS's have. */
	atomTypes?: string[];
	/** Mulliken charges. */
	partialCharges?: Float64Array;
	residues?: Residue[];
	/** In Å². A predicted model has its confidence here. */
	bFactors?: Float64Array;
}

export interface AtomTable extends AtomColumns {
	/** Atomic numbers. */
	elements: Uint8Array;
	/** x, y, z of each atom, in Å, in the file's frame. */
	positions: Float64Array;
}

type Column = NonNullable<AtomTable[keyof AtomTable]>;

/** How many values each atom has in a column. */
const WIDTHS: Readonly<Record<keyof AtomTable, number>> = {
	elements: 1,
	positions: 3,
	formalCharges: 1,
	isotopes: 1,
	atomTypes: 1,
	partialCharges: 1,
	residues: 1,
	bFactors: 1,
	labels: 1,
	occupancies: 1,
	displacements: 6,
	sharedSites: 1,
	parts: 1,
	minorRanks: 1,
	siteIndices: 1,
	symmetryCodes: 4
};
/** What stands for no value, where that is not 0. */
const BLANKS: Partial<Record<keyof AtomTable, unknown>> = {
	atomTypes: '',
	labels: '',
	occupancies: 1,
	displacements: NaN,
	sharedSites: [],
	parts: ''
};
const KEYS = Object.keys(WIDTHS) as (keyof AtomTable)[];

/** `change` keeps the type of a column. */
function mapColumns(
	source: Partial<AtomTable>,
	change: (column: Column, key: keyof AtomTable) => unknown
): AtomTable {
	const entries = KEYS.map((key) => [key, source[key] && change(source[key], key)]);
	return Object.fromEntries(entries) as AtomTable;
}

const emptyLike = (column: Column, length: number): unknown[] =>
	new (column.constructor as new (length: number) => unknown[])(length);

/** Only the columns, without whatever else the object holds. */
export const atomTableOf = (source: AtomTable): AtomTable => mapColumns(source, (column) => column);

/** With these rows of every column, in this order; one may repeat. The caller renumbers bonds and other lists of atoms. */
export function takeAtoms<Source extends AtomTable>(source: Source, atoms: readonly number[]): Source {
	const table = mapColumns(source, (column, key) => {
		const width = WIDTHS[key];
		const taken = emptyLike(column, width * atoms.length);
		for (let row = 0; row < atoms.length; row++)
			for (let k = 0; k < width; k++) taken[width * row + k] = column[width * atoms[row] + k];
		return taken;
	});
	return { ...source, ...table };
}

/** The atoms of one table, then those of another. A column that only one has is blank for the other. */
export function joinAtoms(first: AtomTable, second: AtomTable): AtomTable {
	const tables = [first, second];
	const starts = [0, first.elements.length];
	const count = first.elements.length + second.elements.length;
	const either = Object.fromEntries(KEYS.map((key) => [key, first[key] ?? second[key]]));
	return mapColumns(either, (column, key) => {
		const joined = emptyLike(column, WIDTHS[key] * count).fill(BLANKS[key] ?? 0);
		tables.forEach((table, turn) =>
			table[key]?.forEach((value: unknown, k: number) => (joined[WIDTHS[key] * starts[turn] + k] = value))
		);
		return joined;
	});
}
