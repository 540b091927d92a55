import { mix, type Color } from '../../math/color';
import { clamp } from '../../math/scalar';
import type { LocalStyle, StructureSettings } from '../../options/groups/structure';
import type { DashPattern, Letter, Sphere, Stick, StickEnd } from '../primitives';
import { plainColorOn, outlineOf, shadingOf, widthInAngstrom } from '../style';
import type { BondSide } from './bond-sides';
import type { ShownAtom } from './shown-atoms';
import { stripesOf } from './stripes';

/** xyzrender's bond strength of 0.3 looks like its atom strength of about 0.8. */
const BOND_SHADING_GAIN = 2.7;
/** In Å. Three short dashes fit between two aromatic carbons; a figure with no such stripe takes the long. */
const DASH = { short: 0.155, long: 0.23 };

/** An atom that is drawn. */
export interface Site {
	atom: ShownAtom;
	anchor?: Sphere | Letter;
	/** Those written into its letter. */
	hydrogens: number;
}

export interface ShownBond {
	ends: readonly [Site, Site];
	order: number;
	style: LocalStyle;
	/** For a bond of several stripes. */
	side?: BondSide;
}

/** An outline lies outside the bond's width, so half of it adds to the radius. */
export function stickRadius(style: LocalStyle, widths = 1): number {
	return widthInAngstrom(style.bondWidth * widths + style.bondOutlineWidth) / 2;
}

export const plainBondColor = ({ bondColor }: LocalStyle, background: Color): Color =>
	bondColor === 'auto' ? plainColorOn(background) : bondColor;

/** The colour at `atom` of its bond to `other`. */
function colorAt(atom: ShownAtom, other: ShownAtom, style: LocalStyle, background: Color): Color {
	if (style.bondColorByElement) return atom.color;
	const isTinted = atom.tint && other.tint && style.bondColor === 'auto';
	return isTinted ? mix(atom.tint ?? atom.color, '#000000', 0.3) : plainBondColor(style, background);
}

export function finishOf(style: LocalStyle): Pick<Stick, 'shading' | 'outline'> {
	return {
		shading: shadingOf(style, style.bondGradient ? BOND_SHADING_GAIN * style.bondGradientStrength : 0),
		outline: outlineOf(style.bondOutlineColor, style.bondOutlineWidth)
	};
}

/** Rounds off bonds of this style at an atom that is thinner than they are. */
export function jointAt(atom: ShownAtom, style: LocalStyle, background: Color): Sphere {
	const color = colorAt(atom, atom, style, background);
	return {
		kind: 'sphere',
		name: atom.name,
		center: atom.position,
		radius: stickRadius(style),
		color,
		isJoint: true,
		opacity: atom.bondOpacity,
		...finishOf(style)
	};
}

/** One pattern serves the whole figure. */
export function dashPattern(bonds: readonly ShownBond[], settings: StructureSettings): DashPattern {
	const width = widthInAngstrom(settings.bondWidth);
	if (settings.dash) return { dash: settings.dash[0] * width, gap: settings.dash[1] * width, isExact: true };
	const hasStripes = bonds.some(({ order }) => order > 1 && !Number.isInteger(order));
	const dash = Math.max(hasStripes ? DASH.short : DASH.long, 1.9 * stickRadius(settings));
	return { dash, gap: 0.6 * dash, isExact: false };
}

export function sticksOf(
	{ ends, order, style, side }: ShownBond,
	dashes: DashPattern,
	background: Color
): Stick[] {
	const width = widthInAngstrom(style.bondWidth);
	const room = Math.min(
		...ends.map(({ anchor }) => (anchor?.kind === 'sphere' && !anchor.isJoint ? anchor.radius : 0))
	);
	const stripes = stripesOf(order, {
		gap: style.bondGap + (2 * style.bondOutlineWidth) / style.bondWidth,
		keepsAxis: !room && !side?.isTerminal,
		isUniform: style.skeletalStyle
	});
	// Stripes narrow, within reason, so that they all end on their atoms.
	const reach = Math.max(
		...stripes.map((stripe) => Math.abs(stripe.shift) * width + stickRadius(style, stripe.width))
	);
	const squeeze = room && stripes.length > 1 ? clamp((0.92 * room) / reach, 0.6, 1) : 1;

	return stripes.map((stripe) => {
		const shift = stripe.shift * width * squeeze;
		const endAt = ({ atom, anchor }: Site): StickEnd => ({
			point: atom.position,
			color: colorAt(atom, ends[ends[0].atom === atom ? 1 : 0].atom, style, background),
			anchor,
			inset: stripe.isInset ? 0.9 * shift : undefined
		});
		return {
			kind: 'stick',
			name: `${ends[0].atom.name}-${ends[1].atom.name}`,
			ends: [endAt(ends[0]), endAt(ends[1])],
			pair: [ends[0].atom.index, ends[1].atom.index],
			radius: stickRadius(style, stripe.width * squeeze),
			shift,
			toward: side?.inside,
			dashes: stripe.isDashed ? dashes : undefined,
			showsJoints: style.ellipsoids > 0,
			opacity: ends[0].atom.bondOpacity ?? ends[1].atom.bondOpacity,
			...finishOf(style)
		};
	});
}
