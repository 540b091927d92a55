import type { Color } from '../../math/color';
import { pointAt, type Vec3 } from '../../math/vec3';
import { symbolOf } from '../../model/elements';
import type { LocalStyle, StructureSettings } from '../../options/groups/structure';
import { parseHighlight } from '../../options/list-types';
import { splitQuoted } from '../../options/words';
import type { AtomColorMap } from '../color-map';
import type { Sphere } from '../primitives';
import type { Selection } from '../selection';
import { elementColor } from '../style';
import { fadedAtoms } from './fade';
import { occupantsOf, VACANCY_COLOR, type Occupant } from './sectors';

/** An atom with the style and colour that hold where it is. */
export interface ShownAtom {
	index: number;
	element: number;
	name: string;
	position: Vec3;
	style: LocalStyle;
	color: Color;
	/** Set by a highlight or one colour for all; a bond between two tinted atoms takes it too. */
	tint?: Color;
	/** Of a site that is shared or partly empty. */
	sectors?: (Occupant & { color: Color })[];
	/** The product of the `radiusScale` entries that name it. */
	sizeFactor: number;
	/** Its size and shape in an ellipsoid plot, which no factor changes. */
	displaced?: Pick<Sphere, 'radius' | 'ellipsoid'>;
	opacity?: number;
	isFaded?: boolean;
	/** A ghost's bonds fade with it. */
	bondOpacity?: number;
	/** A metal drawn so large that it needs no bonds to its like. */
	isClosePacked?: boolean;
}

/** Some atoms in a style of their own. A preset's region may match no atom without that being a mistake. */
export interface Region {
	selector: string;
	style: LocalStyle;
	isOfPreset: boolean;
}

/** Atoms that shared a style still do, since only then does their bond have it. */
export function restyle(
	atoms: readonly ShownAtom[],
	change: (style: LocalStyle) => Partial<LocalStyle>
): void {
	const changed = new Map<LocalStyle, LocalStyle>();
	for (const atom of atoms) {
		const style = changed.get(atom.style) ?? { ...atom.style, ...change(atom.style) };
		changed.set(atom.style, style);
		atom.style = style;
	}
}

/** Larger sets first, so that the smaller of two wins whatever their order. */
function bySize<Value>(sets: { members: number[]; value: Value }[]): typeof sets {
	return sets.sort((a, b) => b.members.length - a.members.length);
}

/** One entry for each atom of the molecule. */
export function styledAtoms(
	settings: StructureSettings,
	regions: readonly Region[],
	selection: Selection,
	colorMap: AtomColorMap | undefined
): ShownAtom[] {
	const { elements, positions } = selection.molecule;
	const styles: LocalStyle[] = Array.from(elements, () => settings);
	const styled = regions.map(({ selector, style, isOfPreset }) => ({
		members: selection.atoms('regions', selector, isOfPreset),
		value: style
	}));
	for (const { members, value } of bySize(styled)) for (const atom of members) styles[atom] = value;

	const tint = settings.molColor === 'auto' ? undefined : settings.molColor;
	const atoms = Array.from(elements, (element, index): ShownAtom => ({
		index,
		element,
		name: symbolOf(element) + (index + 1),
		position: pointAt(positions, index),
		style: styles[index],
		color: colorMap?.colorOf(index) ?? tint ?? elementColor(element, styles[index]),
		tint,
		sizeFactor: 1
	}));
	settings.hl.forEach((line, turn) => {
		const { selector, color = settings.highlightColors[turn % settings.highlightColors.length] } =
			parseHighlight(splitQuoted(line));
		for (const atom of selection.atoms('hl', selector)) atoms[atom].color = atoms[atom].tint = color;
	});
	for (const atom of settings.sectors && !colorMap ? atoms : []) {
		const occupants = atom.tint || atom.style.ellipsoids ? [] : occupantsOf(selection.molecule, atom.index);
		if (occupants.length)
			atom.sectors = occupants.map((own) => ({
				...own,
				color: own.element ? elementColor(own.element, atom.style) : VACANCY_COLOR
			}));
	}
	for (const [selector, factor] of Object.entries(settings.radiusScale)) {
		for (const atom of selection.atoms('radiusScale', selector)) atoms[atom].sizeFactor *= factor;
	}
	const opacities = Object.entries(settings.atomOpacity).map(([selector, value]) => ({
		members: selection.atoms('atomOpacity', selector),
		value
	}));
	for (const { members, value } of bySize(opacities))
		for (const atom of members) atoms[atom].opacity = value < 1 ? value : undefined;
	for (const atom of fadedAtoms(settings, selection)) atoms[atom].isFaded = true;
	selection.molecule.minorRanks?.forEach((rank, atom) => rank && (atoms[atom].isFaded = true));
	return atoms;
}
