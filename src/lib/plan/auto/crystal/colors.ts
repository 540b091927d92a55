// Colours that tell a solid's elements apart. Jmol's were made for molecules: many metals are grey, garish or alike.
import { toOklab, type Color } from '../../../math/color';
import { distance, norm, type Vec3 } from '../../../math/vec3';
import { HYDROGEN, isMetal, symbolOf } from '../../../model/elements';
import type { Molecule } from '../../../model/structure';
import { elementsOnSites, occupantsOf } from '../../../representations/structure/sectors';
import { elementColor } from '../../../representations/style';
import type { Settings } from '../../../settings/table';

/** Muted enough to fill a polyhedron's face. */
const CATION_COLORS: readonly Color[] = ['#4a8fd9', '#5cb85c', '#e6c03c', '#a45fd6', '#35bfc0', '#ed9636'];
const SPARE_COLORS: readonly Color[] = ['#f0a0c4', '#1f6f63', '#b0a89a', '#3b3f99', '#7a4a2a'];
/** White is a vacancy. */
const PARTIAL_HYDROGEN: Color = '#f2a9a9';
/** In Oklab: the distance below which colours are confused, and the chroma of those that are greyish, vivid and garish. */
const ALIKE = 0.125;
const GREYISH = 0.075;
const VIVID = 0.19;
const GARISH = 0.22;

function chromaOf(color: Color): number {
	const [, a, b] = toOklab(color);
	return norm([0, a, b]);
}

/** Light and fog change how light and how vivid a colour is, so those count for less than its hue. */
function impression(color: Color): Vec3 {
	const [lightness, a, b] = toOklab(color);
	const muting = Math.min(1, VIVID / chromaOf(color));
	return [0.6 * lightness, muting * a, muting * b];
}

const gap = (first: Color, second: Color): number => distance(impression(first), impression(second));

const byLikeness = (own: Color): readonly Color[] =>
	chromaOf(own) < GREYISH ? CATION_COLORS : CATION_COLORS.toSorted((a, b) => gap(own, a) - gap(own, b));

/**
 * By symbol, for the elements that need another. Non-metals keep their own where they can. Then the `cations` choose in
 * their order, each the free colour that is most like its own. The atoms of a metal come last.
 */
export function distinctColors(
	molecule: Molecule,
	cations: readonly number[],
	settings: Settings
): Record<string, Color> {
	const others = elementsOnSites(molecule)
		.filter((element) => !cations.includes(element))
		.sort((a, b) => a - b);
	const colors: Record<string, Color> = {};
	const taken: Color[] = [];
	const roomOf = (color: Color): number => Math.min(ALIKE, ...taken.map((other) => gap(color, other)));
	const hasPartialHydrogen = molecule.elements.some(
		(element, atom) => element === HYDROGEN && occupantsOf(molecule, atom).length
	);
	for (const element of [...others.filter((own) => !isMetal(own)), ...cations, ...others.filter(isMetal)]) {
		const own = elementColor(element, settings);
		const mayKeep = !cations.includes(element) && !(isMetal(element) && chromaOf(own) > GARISH);
		const first = element === HYDROGEN && hasPartialHydrogen ? PARTIAL_HYDROGEN : own;
		const wanted = [...(mayKeep ? [first] : []), ...byLikeness(own), ...SPARE_COLORS];
		const color = wanted.reduce((best, next) => (roomOf(next) > roomOf(best) ? next : best));
		taken.push(color);
		if (color !== own) colors[symbolOf(element)] = color;
	}
	return colors;
}
