import type { Color } from '../../math/color';
import { centroid, distance } from '../../math/vec3';
import { sameValue } from '../../options/option';
import type { DashPattern, Stick, StickEnd } from '../primitives';
import type { SettingsWith } from '../representation';
import type { SceneItems } from '../scene';
import { finishOf, plainBondColor, stickRadius } from '../structure/bonds';
import type { DrawnStructure } from '../structure/draw-structure';
import { fadedStick } from '../structure/fade';
import type { DottedLine, Links } from '../structure/links';
import type { Sites } from '../structure/skeleton';
import { outlineOf, widthInAngstrom } from '../style';
import { INTERACTION_OPTIONS } from './options';

type Settings = SettingsWith<typeof INTERACTION_OPTIONS>;

/** Dashes keep to these widths even among tubes or wires, where they would be blobs or specks. */
const BASE_WIDTH = { min: 12, max: 20 };

/** In Å. */
const WIDEST_RING = 6;

interface LineStyle {
	prefix: string;
	color: Color;
	isByElement: boolean;
	/** In bond widths. */
	width: number;
	dash: readonly [number, number];
	isExact: boolean;
	mayNarrow: boolean;
}

type LineEnd = StickEnd & { name: string; atom?: number; isFaded: boolean };

function endOf(
	atoms: readonly number[],
	sites: Sites,
	{ color, isByElement }: Pick<LineStyle, 'color' | 'isByElement'>
): LineEnd | undefined {
	const members = atoms.flatMap((atom) => sites[atom] ?? []);
	if (members.length < atoms.length) return undefined;
	const [{ atom, anchor }] = members;
	// A ring that a cell face cuts has no centroid in the picture.
	if (members.some((member) => distance(member.atom.position, atom.position) > WIDEST_RING)) return undefined;
	return {
		name: members.length > 1 ? `centroid-${atom.name}` : atom.name,
		atom: members.length > 1 ? undefined : atom.index,
		point: centroid(members.map(({ atom }) => atom.position)),
		color: isByElement ? atom.color : color,
		anchor: members.length > 1 ? undefined : anchor,
		isFaded: members.every(({ atom }) => atom.isFaded)
	};
}

function sticksFor(
	lines: readonly DottedLine[],
	sites: Sites,
	style: LineStyle,
	settings: Settings
): Stick[] {
	const unit = widthInAngstrom(Math.min(Math.max(settings.bondWidth, BASE_WIDTH.min), BASE_WIDTH.max));
	const width = style.width * unit;
	const pairs = lines.flatMap((line) => {
		const [from, to] = line.map((atoms) => endOf(atoms, sites, style));
		return from && to ? [[from, to] as const] : [];
	});
	// These lengths are xyzrender's, which leave out the caps: each adds to the dash and takes from the gap.
	const dashes: DashPattern = {
		dash: style.dash[0] * unit + width,
		gap: Math.max(style.dash[1] * unit - width, 0.02),
		isExact: style.isExact
	};
	// One dash would read as a solid bond, so the shortest line, often to a hydrogen, sets their length.
	const room = pairs.reduce(
		(least, [from, to]) =>
			Math.min(least, distance(from.point, to.point) - (from.anchor?.radius ?? 0) - (to.anchor?.radius ?? 0)),
		Infinity
	);
	if (!style.isExact && style.prefix === 'ts')
		dashes.dash = Math.min(dashes.dash, Math.max(width, 0.31 * room));
	// A dash that had to shorten also narrows, or it would pass for a contact's dot.
	const isShortened = dashes.dash < style.dash[0] * unit + width;
	const drawnWidth =
		isShortened && style.mayNarrow ? Math.min(width, Math.max(dashes.dash / 2.2, 0.55 * width)) : width;
	if (isShortened) dashes.gap = Math.min(dashes.gap, 0.5 * dashes.dash);
	const outline = style.isByElement
		? outlineOf(settings.bondOutlineColor, Math.min(settings.bondOutlineWidth || 2, 3))
		: undefined;
	return pairs.map((ends) => {
		const stick: Stick = {
			kind: 'stick',
			name: `${style.prefix}-${ends[0].name}-${ends[1].name}`,
			ends,
			pair:
				ends[0].atom === undefined || ends[1].atom === undefined ? undefined : [ends[0].atom, ends[1].atom],
			radius: drawnWidth / 2,
			dashes,
			outline
		};
		// A line that reaches an atom in full colour belongs to what the figure is about.
		return ends.every(({ isFaded }) => isFaded) ? fadedStick(stick, settings) : stick;
	});
}

/** A bond like the others, from a metal to the centroid of a π ligand. */
function solidHapticBond(line: DottedLine, sites: Sites, settings: Settings): Stick[] {
	const style = {
		color: plainBondColor(settings, settings.background),
		isByElement: settings.bondColorByElement
	};
	const [from, to] = line.map((atoms) => endOf(atoms, sites, style));
	if (!from || !to || !settings.bonds) return [];
	const stick: Stick = {
		kind: 'stick',
		name: `${from.name}-${to.name}`,
		ends: [from, to],
		radius: stickRadius(settings),
		...finishOf(settings)
	};
	return [from.isFaded || to.isFaded ? fadedStick(stick, settings) : stick];
}

function interactionSticks({ tsBonds, dotted, haptic }: Links, sites: Sites, settings: Settings): Stick[] {
	const styleOf = (prefix: 'ts' | 'nci'): LineStyle => ({
		prefix,
		color:
			settings[`${prefix}Color`] === 'auto'
				? plainBondColor(settings, settings.background)
				: settings[`${prefix}Color`],
		isByElement: settings[`${prefix}Element`],
		width: settings[`${prefix}Width`],
		dash: settings[`${prefix}Dash`],
		mayNarrow: settings.tsWidth === INTERACTION_OPTIONS.tsWidth.default,
		isExact: !sameValue(settings[`${prefix}Dash`], INTERACTION_OPTIONS[`${prefix}Dash`].default)
	});
	const dashed = tsBonds.map(([a, b]): DottedLine => [[a], [b]]);
	const solid = new Set(settings.hapticSolid ? haptic : []);
	return [
		...sticksFor(dashed, sites, styleOf('ts'), settings),
		...sticksFor(
			dotted.filter((line) => !solid.has(line)),
			sites,
			styleOf('nci'),
			settings
		),
		...[...solid].flatMap((line) => solidHapticBond(line, sites, settings))
	];
}

export function build(settings: Settings, { links, sites }: DrawnStructure): SceneItems {
	return { primitives: interactionSticks(links, sites, settings) };
}
