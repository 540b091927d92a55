import { LOCAL_STYLE_OPTIONS } from '../options/groups/local-style';
import { READING_OPTIONS } from '../options/groups/reading';
import type { LocalStyle } from '../options/groups/structure';
import { readPresetKeys } from '../options/json';
import { sameValue, type Option, type OptionTable, type ValuesOf } from '../options/option';
import { CARTOON_STICKS, ELLIPSOID_STYLE, POCKET_STICKS, POCKET_STYLE, PRESETS } from './presets';
import {
	OPTION_LIST,
	OPTIONS,
	type Choices,
	type ReadingSettings,
	type SettingKey,
	type Settings
} from './table';

export function defaultsOf<Table extends OptionTable>(table: Table): ValuesOf<Table> {
	return Object.fromEntries(
		Object.entries(table).map(([key, option]) => [key, option.default])
	) as ValuesOf<Table>;
}

const DEFAULTS = defaultsOf(OPTIONS);

const PLACES = new Map<string, number>(OPTION_LIST.map(([key], place) => [key, place]));

/** In the order of the option table. Choices are mostly few, so this is quicker than a walk through the table. */
function chosenKeys(choices: Choices): SettingKey[] {
	const keys = (Object.keys(choices) as SettingKey[]).filter(
		(key) => PLACES.has(key) && choices[key] !== undefined
	);
	return keys.sort((a, b) => (PLACES.get(a) ?? 0) - (PLACES.get(b) ?? 0));
}

/** `later` on top of `earlier`; the entries of repeatable options add up. */
export function mergeChoices<Earlier extends Choices>(earlier: Earlier, later: Choices): Earlier {
	const result: Record<string, unknown> = { ...earlier };
	for (const key of chosenKeys(later)) {
		const { type }: Option = OPTIONS[key];
		result[key] = type.merge && earlier[key] ? type.merge(earlier[key], later[key]) : later[key];
	}
	return result as Earlier;
}

/** What lies under the user's choices: the preset, in a form that suits ellipsoids, a cartoon or a pocket if they chose one. */
export function presetOf({
	config = 'default',
	ellipsoids,
	skeletalStyle,
	cartoon,
	pocket
}: Choices): Choices {
	const preset = PRESETS[config];
	const isPlain = config === 'default' && !ellipsoids && !skeletalStyle;
	if (isOn(pocket) && !ellipsoids) return { ...POCKET_STYLE, ...(isPlain ? POCKET_STICKS : preset) };
	if (isOn(cartoon) && isPlain) return CARTOON_STICKS;
	const hasLetters = skeletalStyle ?? preset.skeletalStyle;
	return ellipsoids && !preset.ellipsoids && !hasLetters ? { ...preset, ...ELLIPSOID_STYLE } : preset;
}

const presetSettings = new WeakMap<Choices, Settings>();

/** The defaults with the preset on them. A batch asks for the same few thousands of times. */
function settingsUnder(choices: Choices): Settings {
	const preset = presetOf(choices);
	const settings = presetSettings.get(preset) ?? mergeChoices(DEFAULTS, preset);
	presetSettings.set(preset, settings);
	return settings;
}

/** Defaults, then the preset, then the user's choices. */
export function resolveSettings(choices: Choices): Settings {
	return mergeChoices(settingsUnder(choices), choices);
}

export function keepChoices(choices: Choices, keep: (key: SettingKey, option: Option) => boolean): Choices {
	const kept = chosenKeys(choices).filter((key) => keep(key, OPTIONS[key]));
	return Object.fromEntries(kept.map((key) => [key, choices[key]]));
}

/** Whether this choice names an atom by its number. */
export function namesAtoms(key: SettingKey, choices: Choices): boolean {
	const { type }: Option = OPTIONS[key];
	const value = choices[key];
	return (
		isOn(value) && type.withoutAtomNumbers !== undefined && !sameValue(type.withoutAtomNumbers(value), value)
	);
}

/** For another molecule. Of `--exclude H,3`, the H is left. */
export function withoutAtomNumbers(choices: Choices): Choices {
	const rest = OPTION_LIST.filter(([key]) => namesAtoms(key, choices)).map(([key, { type }]) => {
		const kept = type.withoutAtomNumbers?.(choices[key]);
		return [key, isOn(kept) ? kept : undefined];
	});
	return keepChoices({ ...choices, ...Object.fromEntries(rest) }, () => true);
}

/** Whether a choice speaks of one file, and so must not be carried to another. An atom's number does. */
export const isFileSpecific = (key: SettingKey, choices: Choices): boolean =>
	Boolean(OPTIONS[key].perFile) || namesAtoms(key, choices);

/** Changes each panel's own choices. A panel that is left with none is left out. */
export function mapOwnChoices(choices: Choices, change: (own: Choices, letter: string) => Choices): Choices {
	const entries = Object.entries(choices.panel ?? {})
		.map(([letter, own]) => [letter, keepChoices(change(own, letter), () => true)] as const)
		.filter(([, own]) => isOn(own));
	return keepChoices(
		{ ...choices, panel: entries.length ? Object.fromEntries(entries) : undefined },
		() => true
	);
}

/** Drops what the preset gives anyway, so that equal figures have equal links and documents. */
export function minimalChoices(choices: Choices): Choices {
	const base = settingsUnder(choices);
	return keepChoices(choices, (key, { type }) => {
		if (choices[key] === base[key]) return false;
		const resolved = type.merge && base[key] ? type.merge(base[key], choices[key]) : choices[key];
		return !sameValue(resolved, base[key]);
	});
}

/** Off is false, zero, `none`, or nothing. */
export function isOn(value: unknown): boolean {
	return (
		Boolean(value) && value !== 'none' && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0)
	);
}

export function readingSettings(settings: Settings): ReadingSettings {
	const reading = (choices: Choices): Choices => keepChoices(choices, (key) => key in READING_OPTIONS);
	return mapOwnChoices({ ...reading(settings), panel: settings.panel }, reading) as ReadingSettings;
}

/** A preset's name stands for that preset alone; keys change the figure's own style. */
export function styleOfRegion(region: Settings['regions'][string], settings: Settings): LocalStyle {
	if (typeof region === 'string') return resolveSettings({ config: region });
	return mergeChoices(settings, readPresetKeys(LOCAL_STYLE_OPTIONS, region).values);
}
