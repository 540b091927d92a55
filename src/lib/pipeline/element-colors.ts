import type { Color } from '../math/color';
import { elementOfSymbol } from '../model/elements';
import { hillCounts } from '../model/formula';
import type { Atoms } from '../model/structure';
import { elementsOnSites } from '../representations/structure/sectors';
import { elementColor } from '../representations/style';
import type { Settings } from '../settings/table';

/** The symbol and colour of each element in a structure, in the order of its formula. */
export function elementColors(atoms: Atoms, settings: Settings): [string, Color][] {
	return hillCounts(settings.sectors ? Uint8Array.from(elementsOnSites(atoms)) : atoms.elements).map(
		([symbol]) => [symbol, elementColor(elementOfSymbol(symbol) ?? 0, settings)]
	);
}
