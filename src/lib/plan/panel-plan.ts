// The structures of one panel: the figure's own, its overlay, and the other frames of an ensemble.
import type { Color } from '../math/color';
import { COLOR_MAP_NAMES, mapColor } from '../math/color-maps';
import { FIGURE_OPTIONS } from '../options/groups/figure';
import { LOCAL_STYLE_OPTIONS } from '../options/groups/local-style';
import type { ComparedMolecule, Member } from '../perception/comparison';
import type { MemberPlan, PanelPlan } from '../representations/build-panel';
import { keepChoices, resolveSettings, styleOfRegion } from '../settings/resolve';
import type { Choices, SettingKey, Settings } from '../settings/table';
import { planStructure } from './structure-plan';

const STYLE_KEYS: readonly string[] = [
	...Object.keys({ ...LOCAL_STYLE_OPTIONS, ...FIGURE_OPTIONS }),
	...([
		'config',
		'atomInterlocking',
		'haptic',
		'tsColor',
		'tsElement',
		'tsDash',
		'tsWidth'
	] satisfies SettingKey[])
];
/** What the user says of atoms holds for every frame of an ensemble. */
const ATOM_KEYS: readonly SettingKey[] = [
	'only',
	'exclude',
	'unbond',
	'bond',
	'bondOrder',
	'tsBond',
	'hl',
	'highlightColors',
	'atomOpacity'
];
/** The options that the overlay has under a name of its own. */
const OVERLAY_KEYS = {
	only: 'overlayShow',
	bond: 'overlayBond',
	unbond: 'overlayUnbond',
	tsBond: 'overlayTsBond'
} as const;

/** The figure's style, without its labels and surfaces, or atom numbers that mean nothing in this member. */
function styleFor({ sharesNumbers }: Member, settings: Settings): Settings {
	const holds = (selector: string): boolean => sharesNumbers || !/\d/.test(selector);
	const holding = <Value>(entries: Readonly<Record<string, Value>>): Record<string, Value> =>
		Object.fromEntries(Object.entries(entries).filter(([selector]) => holds(selector)));
	return {
		...resolveSettings({}),
		...keepChoices(settings, (key) => STYLE_KEYS.includes(key)),
		hy: holds(settings.hy) ? settings.hy : 'auto',
		regions: holding(settings.regions),
		radiusScale: holding(settings.radiusScale)
	};
}

function planOverlay(member: Member, settings: Settings): MemberPlan {
	const { overlayStyle, overlayAtomScale, overlayBondWidth, overlayColor } = settings;
	const base = styleFor(member, settings);
	const style = overlayStyle === 'none' ? base : styleOfRegion(overlayStyle, base);
	const own: Choices = Object.fromEntries(
		Object.entries(OVERLAY_KEYS).map(([key, name]) => [key, settings[name]])
	);
	const plan = planStructure(member.molecule, {
		...base,
		...keepChoices(style, (key) => key in LOCAL_STYLE_OPTIONS),
		...own,
		atomScale: overlayAtomScale ?? style.atomScale,
		bondWidth: overlayBondWidth ?? style.bondWidth,
		molColor: overlayColor,
		// The figure's own bond colour would make the two structures' bonds look the same.
		...(overlayColor !== 'auto' && style.bondColor === base.bondColor && { bondColor: 'auto' })
	});
	const opacity = settings.opacity ?? settings.overlayOpacity;
	return { molecule: member.molecule, plan, prefix: 'overlay', opacity, ownOptions: OVERLAY_KEYS };
}

/** A palette is spread over the frames; a list goes round. */
function frameColors({ ensembleColor, molColor }: Settings, count: number): Color[] {
	const palette = COLOR_MAP_NAMES.find((name) => name === ensembleColor);
	const list = ensembleColor === 'auto' ? [molColor] : ensembleColor.split(',');
	return Array.from({ length: count }, (_, k) =>
		palette ? mapColor(palette, k / Math.max(count - 1, 1)) : list[k % list.length]
	);
}

export function planPanel(molecule: ComparedMolecule, settings: Settings): PanelPlan {
	const { overlay, ensemble } = molecule;
	if (!overlay && !ensemble) return { main: planStructure(molecule, settings), members: [] };
	const { members = [], place = 0 } = ensemble ?? {};
	const colors = ensemble ? frameColors(settings, members.length + 1) : [settings.molColor];
	const [molColor] = colors.splice(place, 1);
	const frames = members.map((member, k): MemberPlan => {
		const shared = keepChoices(settings, (key) => member.sharesNumbers && ATOM_KEYS.includes(key));
		return {
			molecule: member.molecule,
			plan: planStructure(member.molecule, { ...styleFor(member, settings), ...shared, molColor: colors[k] }),
			prefix: `frame${member.frame}`,
			opacity: overlay ? 1 : (settings.opacity ?? 1)
		};
	});
	return {
		main: planStructure(molecule, { ...settings, molColor, opacity: null }),
		members: overlay ? [...frames, planOverlay(overlay, settings)] : frames
	};
}
