// A panel of several structures: the colour and the settings of each.
import { mix, type Color } from '../math/color';
import { COLOR_MAP_NAMES, DISTINCT_COLORS } from '../math/color-map-names';
import { mapColor } from '../math/color-maps';
import { CARBON } from '../model/elements';
import { isLigand } from '../model/polymers/ligands';
import { hasAtomNumbers, selectAtoms } from '../model/selector';
import type { Molecule } from '../model/structure';
import { FIGURE_OPTIONS } from '../options/groups/figure';
import { LOCAL_STYLE_OPTIONS } from '../options/groups/local-style';
import { asSetting, flagsOf } from '../options/option';
import {
	membersAs,
	seriesOf,
	type ComparedMolecule,
	type Member,
	type Origin
} from '../perception/comparison';
import type { MemberPlan, PanelPlan } from '../representations/build-superposition';
import { CARTOON_OPTIONS } from '../representations/cartoon/options';
import { POCKET_OPTIONS } from '../representations/pocket/options';
import { shadingOf } from '../representations/style';
import { keepChoices, resolveSettings, styleOfRegion } from '../settings/resolve';
import { OPTIONS, type Choices, type SettingKey, type Settings } from '../settings/table';
import { planStructure } from './structure-plan';

const STYLE_KEYS: readonly string[] = [
	...Object.keys({ ...LOCAL_STYLE_OPTIONS, ...FIGURE_OPTIONS, ...CARTOON_OPTIONS, ...POCKET_OPTIONS }),
	...([
		'config',
		'fadeStrength',
		'nciDash',
		'nciWidth',
		'atomInterlocking',
		'haptic',
		'hapticSolid',
		'tsColor',
		'tsElement',
		'tsDash',
		'tsWidth'
	] satisfies SettingKey[])
];
/** What the user says of atoms holds for every frame or superposed file that is numbered alike. */
const ATOM_KEYS: readonly SettingKey[] = [
	'only',
	'exclude',
	'unbond',
	'bond',
	'bondOrder',
	'tsBond',
	'hl',
	'highlightColors',
	'atomOpacity',
	'fade',
	'fadeStrength'
];
/** Without numbers, these hold for any superposed molecule. */
const BY_ELEMENT_KEYS: readonly SettingKey[] = ['only', 'exclude', 'unbond'];
/** The options that the overlay has under a name of its own. */
const OVERLAY_KEYS = {
	only: 'overlayShow',
	bond: 'overlayBond',
	unbond: 'overlayUnbond',
	tsBond: 'overlayTsBond'
} as const;

/** A rainbow would share a hue with any overlay. */
const UNDER_OVERLAY = '#b4c3d6';

/** More cartoons than this would bury each other. */
const MOST_WIDE_CARTOONS = 4;
const THIN_RIBBONS: Choices = { cartoonScale: 0.3, cartoonOutlineWidth: 1.5 };

/** Another structure shows the pocket of the same ligand, or else of its own. Without any, it is a faint cartoon. */
function pocketFor({ molecule, sharesNumbers }: Member, { pocket }: Settings): Choices {
	if (pocket === 'none' || sharesNumbers) return {};
	const ligands = molecule.residues?.filter(isLigand) ?? [];
	const [name] = pocket.toUpperCase().split(' ');
	if (ligands.length) return { pocket: ligands.some((own) => own.name === name) ? name : 'auto' };
	return { pocket: 'none', cartoon: 'all', additives: false, fade: 'all' };
}

/** The figure's style, without its labels and surfaces, or atom numbers that mean nothing in this member. */
function styleFor(member: Member, settings: Settings): Settings {
	const { sharesNumbers } = member;
	const holds = (selector: string): boolean => sharesNumbers || !hasAtomNumbers(selector);
	const holding = <Value>(entries: Readonly<Record<string, Value>>): Record<string, Value> =>
		Object.fromEntries(Object.entries(entries).filter(([selector]) => holds(selector)));
	return {
		...resolveSettings({}),
		...keepChoices(settings, (key) => STYLE_KEYS.includes(key)),
		hy: holds(settings.hy) ? settings.hy : 'auto',
		cartoon: holds(settings.cartoon) ? settings.cartoon : 'all',
		showAtoms: holds(settings.showAtoms) ? settings.showAtoms : '',
		...pocketFor(member, settings),
		regions: holding(settings.regions),
		radiusScale: holding(settings.radiusScale)
	};
}

function overlaySettings(member: Member, settings: Settings): Settings {
	const { overlayStyle, overlayAtomScale, overlayBondWidth, overlayColor } = settings;
	const base = styleFor(member, settings);
	const style = overlayStyle === 'none' ? base : styleOfRegion(overlayStyle, base);
	const own: Choices = Object.fromEntries(
		Object.entries(OVERLAY_KEYS).map(([key, name]) => [key, settings[name]])
	);
	return {
		...base,
		...keepChoices(style, (key) => key in LOCAL_STYLE_OPTIONS),
		...own,
		atomScale: overlayAtomScale ?? style.atomScale,
		bondWidth: overlayBondWidth ?? style.bondWidth,
		molColor: overlayColor,
		// The figure's own bond colour would make the two structures' bonds look the same.
		...(overlayColor !== 'auto' && style.bondColor === base.bondColor && { bondColor: 'auto' })
	};
}

function memberSettings(member: Member, settings: Settings): Settings {
	if (member.role === 'overlay') return overlaySettings(member, settings);
	const holds = (key: SettingKey): boolean =>
		member.sharesNumbers
			? ATOM_KEYS.includes(key)
			: member.role === 'superposed' &&
				BY_ELEMENT_KEYS.includes(key) &&
				!hasAtomNumbers(String(settings[key]));
	return { ...styleFor(member, settings), ...keepChoices(settings, holds) };
}

/** A palette is spread over the structures; a list goes round. */
function spread(colors: string, count: number): Color[] {
	const palette = COLOR_MAP_NAMES.find((name) => name === colors);
	const list = colors.split(',');
	return Array.from({ length: count }, (_, k) =>
		palette ? mapColor(palette, k / Math.max(count - 1, 1)) : list[k % list.length]
	);
}

/** One for each structure of `seriesOf`. A superposition fills up a short list; elsewhere `auto` is by element. */
export function seriesColors(molecule: ComparedMolecule, settings: Settings): Color[] {
	const { superposeColors, ensembleColor, molColor } = settings;
	const series = seriesOf(molecule);
	if (!membersAs('superposed', molecule).length)
		return spread(series.length > 1 && ensembleColor !== 'auto' ? ensembleColor : molColor, series.length);
	const isPalette = COLOR_MAP_NAMES.some((name) => name === superposeColors);
	const given = superposeColors === 'auto' ? [] : superposeColors.split(',');
	const list = [...given, ...DISTINCT_COLORS.filter((color) => !given.includes(color))];
	const usual = given.length || series.length <= list.length ? list.join() : 'viridis';
	const colors = spread(isPalette ? superposeColors : usual, series.length);
	return colors.map((color, k) => (series[k] === molecule.origin && molColor !== 'auto' ? molColor : color));
}

/** A molecule without carbon is coloured whole, or only its bonds would tell it from the others. */
function superposedIn(color: Color, { elements }: Molecule, settings: Settings): Choices {
	// A preset's bond colour would be the same in every structure.
	const isChosen = settings.bondColor !== resolveSettings({ config: settings.config }).bondColor;
	if (!settings.superposeHetero || !elements.includes(CARBON))
		return { molColor: color, ...(!isChosen && { bondColor: 'auto' }) };
	return {
		molColor: 'auto',
		cartoonColor: color,
		colors: { ...settings.colors, C: color },
		...(!isChosen && { bondColor: mix(color, '#000000', 0.2) })
	};
}

function withOwnExcluded(settings: Settings, molecule: Molecule, selector?: string): Settings {
	if (!selector) return settings;
	asSetting('superposeExclude', '--superpose-exclude', () => selectAtoms(selector, molecule));
	return { ...settings, exclude: [settings.exclude, selector].filter(Boolean).join() };
}

/** Of the names of its shapes. */
function prefixOf({ role, key, file, frame }: Member): string {
	if (role === 'overlay') return role;
	return file === 1 ? `frame${frame}` : `file${key.replace(':', '-frame')}`;
}

function unknownStructures(all: readonly Origin[], settings: Settings): string[] {
	return (['superposeNames', 'superposeExclude'] as const).flatMap((option) =>
		Object.keys(settings[option])
			.filter((wanted) => !all.some(({ key }) => key === wanted))
			.map((key) => `--${flagsOf(option, OPTIONS[option])[0]}: the figure has no structure ${key}.`)
	);
}

export function planSuperposition(molecule: ComparedMolecule, origin: Origin, settings: Settings): PanelPlan {
	const { members = [] } = molecule;
	const [series, colors] = [seriesOf(molecule), seriesColors(molecule, settings)];
	const isSuperposition = members.some(({ role }) => role === 'superposed');
	const hasOverlay = members.some(({ role }) => role === 'overlay');
	const thinned =
		series.length > MOST_WIDE_CARTOONS &&
		keepChoices(THIN_RIBBONS, (key) => settings[key] === OPTIONS[key].default);
	const nameOf = ({ key, name }: Origin): string => settings.superposeNames[key] ?? name;

	function planOf(structure: Origin, own: Molecule, base: Settings): PanelPlan['main'] {
		const color = colors[series.indexOf(structure)];
		const colored = color && (isSuperposition ? superposedIn(color, own, settings) : { molColor: color });
		const excluded = settings.superposeExclude[structure.key];
		return planStructure(own, withOwnExcluded({ ...base, ...thinned, ...colored }, own, excluded));
	}

	function planMember(member: Member): MemberPlan {
		const isOverlay = member.role === 'overlay';
		return {
			molecule: member.molecule,
			plan: planOf(member, member.molecule, memberSettings(member, settings)),
			label: { key: member.key, name: nameOf(member) },
			prefix: prefixOf(member),
			opacity: hasOverlay && !isOverlay ? 1 : (settings.opacity ?? (isOverlay ? settings.overlayOpacity : 1)),
			ownOptions: isOverlay ? OVERLAY_KEYS : undefined
		};
	}

	const namesStructures = isSuperposition && settings.legend;
	const shading = shadingOf(settings, settings.gradient ? settings.atomGradientStrength : 0);
	const entries = series.map((structure, k) => ({ text: nameOf(structure), color: colors[k], shading }));
	return {
		main: planOf(origin, molecule, {
			...settings,
			...(hasOverlay &&
				settings.colorBy === 'auto' &&
				settings.cartoonColor === 'auto' && { cartoonColor: UNDER_OVERLAY }),
			opacity: null,
			legend: settings.legend && !isSuperposition
		}),
		label: isSuperposition ? { key: origin.key, name: nameOf(origin) } : undefined,
		members: members.map(planMember),
		legend: namesStructures ? { kind: 'legend', entries } : undefined,
		warnings: unknownStructures([origin, ...members], settings)
	};
}
