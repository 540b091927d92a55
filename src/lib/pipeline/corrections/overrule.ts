import { mapRows } from '../../math/mat3';
import { scale } from '../../math/vec3';
import { CARBON, elementOfSymbol, HYDROGEN } from '../../model/elements';
import { selectAtoms } from '../../model/selector';
import type { Molecule, Structure } from '../../model/structure';
import { BOHR } from '../../model/units';
import { asSetting } from '../../options/option';
import { perceive } from '../../perception/perceive';
import type { ReadingSettings } from '../../settings/table';
import { assembled } from './assembly';
import { withNamedTypes, withStandIns } from './atom-types';

const MOST_ATOMS_RETRIED = 2000;
/** People write these by hand, in either unit. The other formats fix or state theirs. */
const FORMATS_WITHOUT_UNITS = ['xyz', 'rows'];

function rescaled(structure: Structure, factor: number): Structure {
	const { positions, cell, cellOrigin } = structure;
	return {
		...structure,
		positions: positions.map((value) => value * factor),
		cell: cell && mapRows(cell, (row) => scale(row, factor)),
		cellOrigin: cellOrigin && scale(cellOrigin, factor)
	};
}

/** What the user's choice of units does to the lengths that were read. */
export const unitFactor = ({ wasInBohr }: Structure, bohr: ReadingSettings['bohr']): number =>
	bohr === 'auto' ? 1 : (bohr === 'bohr' ? BOHR : 1) / (wasInBohr ? BOHR : 1);

/** The structure with the assembly, units and elements that the user says it has. */
export function overrule(given: Structure, { assembly, bohr, element, types }: ReadingSettings): Structure {
	const whole =
		assembly === 'none' ? given : asSetting('assembly', 'Assembly', () => assembled(given, assembly));
	const structure = withNamedTypes(whole, types);
	const elements = structure.elements.slice();
	const named = new Set<number>();
	for (const [selector, symbol] of Object.entries(element)) {
		for (const atom of asSetting('element', 'Element', () => selectAtoms(selector, structure))) {
			elements[atom] = elementOfSymbol(symbol) ?? elements[atom];
			named.add(atom);
		}
	}
	const typesLeft = new Set(
		structure.unknownTypes && structure.atomTypes?.filter((_, atom) => !named.has(atom))
	);
	const unknownTypes = structure.unknownTypes?.filter((type) => typesLeft.has(type));
	const factor = unitFactor(structure, bohr);
	return withStandIns({
		...(factor === 1 ? structure : rescaled(structure, factor)),
		elements,
		unknownTypes
	});
}

/** Whether a molecule that has no bonds would have them, were its numbers bohr and not Å. */
export function seemsInBohr(format: string, structure: Structure, { bonds, elements }: Molecule): boolean {
	if (!FORMATS_WITHOUT_UNITS.includes(format)) return false;
	if (bonds.length || structure.bonds || structure.wasInBohr || elements.length > MOST_ATOMS_RETRIED)
		return false;
	if (elements.length < 2 || !(elements.includes(HYDROGEN) || elements.includes(CARBON))) return false;
	return perceive(rescaled(structure, BOHR)).bonds.length >= elements.length / 2;
}
