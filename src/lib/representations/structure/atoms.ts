import { mix, type Color } from '../../math/color';
import { CARBON, HYDROGEN, sizeRadius, symbolOf } from '../../model/elements';
import type { StructureSettings } from '../../options/groups/structure';
import type { Letter, Sphere } from '../primitives';
import { legibleOn, outlineOf, shadingOf, widthInAngstrom } from '../style';
import type { ShownAtom } from './shown-atoms';

export const RADIUS_PER_SCALE = 0.075;
/** The room around a symbol of one or two letters, in font sizes. */
const LETTER_ROOM = [0.58, 0.78];

export type Surroundings = Pick<Letter, 'neighbours' | 'hydrogens' | 'charge'>;

function letterOf(
	{ element, name, position, style, color, sizeFactor }: ShownAtom,
	surroundings: Surroundings,
	settings: StructureSettings
): Letter {
	const text = symbolOf(element);
	const size = widthInAngstrom(style.labelFontSize) * sizeFactor;
	const textColor =
		style.skeletalLabelColor === 'atom' ? legibleOn(settings.background, color) : style.skeletalLabelColor;
	return {
		kind: 'letter',
		name,
		center: position,
		radius: size * LETTER_ROOM[text.length - 1],
		text,
		size,
		color: textColor,
		...surroundings
	};
}

function sphereOf(
	{ element, name, position, style, color, sizeFactor, displaced, opacity, sectors }: ShownAtom,
	settings: StructureSettings
): Sphere {
	const scale = style.atomScale * sizeFactor * (element === HYDROGEN ? style.hScale : 1);
	const washed = (own: Color): Color => mix(own, '#ffffff', style.atomWash);
	const largest = sectors?.reduce((most, sector) => (sector.share > most.share ? sector : most));
	return {
		kind: 'sphere',
		name,
		center: position,
		radius: RADIUS_PER_SCALE * scale * sizeRadius(element),
		...displaced,
		color: washed(largest?.color ?? color),
		sectors: sectors?.map((sector) => ({ share: sector.share, color: washed(sector.color) })),
		shading: shadingOf(style, style.gradient ? style.atomGradientStrength : 0),
		outline: outlineOf(
			style.atomStrokeColor === 'atom' ? color : style.atomStrokeColor,
			style.atomStrokeWidth
		),
		onTop: settings.atomsAboveBonds,
		isWhole: !settings.atomInterlocking || opacity !== undefined,
		opacity
	};
}

/** What stands at an atom's place. Nothing does at a skeletal carbon, or at a size of zero. */
export function atomPrimitive(
	atom: ShownAtom,
	surroundings: Surroundings,
	settings: StructureSettings
): Sphere | Letter | undefined {
	if (atom.style.skeletalStyle)
		return atom.element === CARBON && surroundings.neighbours.length && !surroundings.charge
			? undefined
			: letterOf(atom, surroundings, settings);
	const sphere = sphereOf(atom, settings);
	return sphere.radius > 0 ? sphere : undefined;
}
