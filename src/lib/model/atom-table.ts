// What is known of each atom, as columns of one length. A new column is declared here and in the snapshot.

/** The columns that a file may or may not have. */
export interface AtomColumns {
	formalCharges?: Int8Array;
	/** Mass numbers; 0 is the natural mixture. */
	isotopes?: Uint16Array;
	/** Each atom's type, if the file has types and not elements, as LAMMPS's have. */
	atomTypes?: string[];
	/** Mulliken charges. */
	partialCharges?: Float64Array;
}

export interface AtomTable extends AtomColumns {
	/** Atomic numbers. */
	elements: Uint8Array;
	/** x, y, z of each atom, in Å, in the file's frame. */
	positions: Float64Array;
}

/** Only the columns, without whatever else the object holds. */
export function atomTableOf(source: AtomTable): AtomTable {
	const { elements, positions, formalCharges, isotopes, atomTypes, partialCharges } = source;
	const table = { elements, positions, formalCharges, isotopes, atomTypes, partialCharges };
	return table satisfies Record<keyof AtomTable, unknown>;
}

/** With these rows of every column, in this order; one may repeat. The caller renumbers bonds and other lists of atoms. */
export function takeAtoms<Source extends AtomTable>(source: Source, atoms: readonly number[]): Source {
	const { elements, formalCharges, isotopes, atomTypes, partialCharges } = source;
	const rowsOf = <Value>(column: ArrayLike<Value>): Value[] => atoms.map((atom) => column[atom]);
	const positions = new Float64Array(3 * atoms.length);
	atoms.forEach((atom, row) => positions.set(source.positions.subarray(3 * atom, 3 * atom + 3), 3 * row));
	const table = {
		elements: Uint8Array.from(rowsOf(elements)),
		positions,
		formalCharges: formalCharges && Int8Array.from(rowsOf(formalCharges)),
		isotopes: isotopes && Uint16Array.from(rowsOf(isotopes)),
		atomTypes: atomTypes && rowsOf(atomTypes),
		partialCharges: partialCharges && Float64Array.from(rowsOf(partialCharges))
	} satisfies Record<keyof AtomTable, unknown>;
	return { ...source, ...table };
}
