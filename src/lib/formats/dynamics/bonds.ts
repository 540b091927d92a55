import { HYDROGEN } from '../../model/elements';
import { plural } from '../../model/errors';
import type { StatedBond, Structure } from '../../model/structure';

/**
 * Adds a force field's bonds. `pairs` are the file's numbers of atoms, `rowOf` gives their rows, and `indices` the
 * atom of each row.
 */
export function withBonds(
	structure: Structure & { warnings: string[] },
	pairs: readonly (readonly [number, number])[],
	rowOf: ReadonlyMap<number, number>,
	indices: readonly (number | undefined)[]
): Structure {
	const { elements } = structure;
	const bonds = new Map<number, StatedBond>();
	const isBonded = new Uint8Array(elements.length);
	let strays = 0;
	for (const pair of pairs) {
		if (!pair.every((serial) => rowOf.has(serial))) strays++;
		const [a, b] = pair.map((serial) => indices[rowOf.get(serial) ?? -1]);
		if (a === undefined || b === undefined || a === b) continue;
		// Rigid water has a third bond, between its hydrogens. Those of H₂ are found from the geometry.
		if (elements[a] === HYDROGEN && elements[b] === HYDROGEN) continue;
		bonds.set(Math.min(a, b) * elements.length + Math.max(a, b), { a: Math.min(a, b), b: Math.max(a, b) });
		isBonded[a] = isBonded[b] = 1;
	}
	const warnings = strays ? [`Left out ${plural(strays, 'bond')} to atoms that the file does not list.`] : [];
	return {
		...structure,
		// A force field holds a metal or a rigid framework together without bonds.
		...(bonds.size && { bonds: [...bonds.values()], bondsIncomplete: isBonded.includes(0) }),
		warnings: [...structure.warnings, ...warnings]
	};
}
