// Overlays and ensembles: each member is built as a figure of its own, and its atoms and bonds join the scene.
import type { Color } from '../math/color';
import { COLOR_MAP_NAMES, mapColor } from '../math/color-maps';
import type { ComparedMolecule, Member } from '../perception/comparison';
import { SettingError } from '../options/option';
import { FIGURE_OPTIONS } from '../options/groups/figure';
import { LOCAL_STYLE_OPTIONS } from '../options/groups/local-style';
import { keepChoices, resolveSettings, styleOfRegion } from '../settings/resolve';
import type { Choices, SettingKey, Settings } from '../settings/table';
import { buildScene, type BuiltScene } from './build-scene';
import type { Pose } from './structure/pose';
import { withoutCoinciding } from './coinciding';
import type { Scene } from './primitives';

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

const inOverlayTerms = (message: string): string =>
	message.replace(/^--only:/, '--overlay-show:').replace(/^--(bond|unbond|ts-bond):/, '--overlay-$1:');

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

function buildOverlay(member: Member, settings: Settings): BuiltScene {
	const { overlayStyle, overlayAtomScale, overlayBondWidth, overlayColor } = settings;
	const base = styleFor(member, settings);
	const style = overlayStyle === 'none' ? base : styleOfRegion(overlayStyle, base);
	const own: Choices = Object.fromEntries(
		Object.entries(OVERLAY_KEYS).map(([key, name]) => [key, settings[name]])
	);
	try {
		return buildScene(member.molecule, {
			...base,
			...keepChoices(style, (key) => key in LOCAL_STYLE_OPTIONS),
			...own,
			atomScale: overlayAtomScale ?? style.atomScale,
			bondWidth: overlayBondWidth ?? style.bondWidth,
			molColor: overlayColor,
			// The figure's own bond colour would make the two structures' bonds look the same.
			...(overlayColor !== 'auto' && style.bondColor === base.bondColor && { bondColor: 'auto' })
		});
	} catch (error) {
		if (!(error instanceof SettingError)) throw error;
		const names: Record<string, string | undefined> = OVERLAY_KEYS;
		throw new SettingError(names[error.key] ?? error.key, inOverlayTerms(error.message));
	}
}

/** A palette is spread over the frames; a list goes round. */
function frameColors({ ensembleColor, molColor }: Settings, count: number): Color[] {
	const palette = COLOR_MAP_NAMES.find((name) => name === ensembleColor);
	const list = ensembleColor === 'auto' ? [molColor] : ensembleColor.split(',');
	return Array.from({ length: count }, (_, k) =>
		palette ? mapColor(palette, k / Math.max(count - 1, 1)) : list[k % list.length]
	);
}

/** In place, since a stick holds the very spheres that it ends on. */
function marked({ scene }: BuiltScene, prefix: string, opacity: number): Scene['primitives'] {
	for (const primitive of scene.primitives) {
		primitive.name = `${prefix}-${primitive.name}`;
		if (primitive.kind === 'stick') primitive.pair = undefined;
		if (opacity === 1 || primitive.kind === 'letter') continue;
		primitive.opacity = opacity * (primitive.opacity ?? 1);
		if (primitive.kind === 'sphere') primitive.isWhole = true;
	}
	return scene.primitives;
}

/** `buildScene`, with the molecule's overlay and ensemble. */
export function buildComparison(molecule: ComparedMolecule, settings: Settings, pose?: Pose): BuiltScene {
	const { overlay, ensemble } = molecule;
	if (!overlay && !ensemble) return buildScene(molecule, settings, pose);
	const { members = [], place = 0 } = ensemble ?? {};
	const colors = ensemble ? frameColors(settings, members.length + 1) : [settings.molColor];
	const [molColor] = colors.splice(place, 1);
	const built = buildScene(molecule, { ...settings, molColor, opacity: null }, pose);
	const frames = members.flatMap((member, k) => {
		const shared = keepChoices(settings, (key) => member.sharesNumbers && ATOM_KEYS.includes(key));
		const frame = buildScene(member.molecule, {
			...styleFor(member, settings),
			...shared,
			molColor: colors[k]
		});
		return marked(frame, `frame${member.frame}`, overlay ? 1 : (settings.opacity ?? 1));
	});
	const laid = overlay && buildOverlay(overlay, settings);
	const primitives = withoutCoinciding([
		...frames,
		...(laid ? marked(laid, 'overlay', settings.opacity ?? settings.overlayOpacity) : []),
		...built.scene.primitives
	]);
	const warnings = (laid?.warnings ?? []).map(inOverlayTerms).filter((text) => text.startsWith('--overlay'));
	return { ...built, scene: { ...built.scene, primitives }, warnings: [...built.warnings, ...warnings] };
}
