// A style is what may be carried from one figure to another: all but what speaks of one file.
import { SURFACE_KEYS } from '$lib/options/groups/surfaces';
import { readPresetKeys, toPresetKeys, type PresetJson } from '$lib/options/json';
import { PRESET_NAMES } from '$lib/options/preset-names';
import { keepChoices, mapOwnChoices, minimalChoices, isFileSpecific } from '$lib/settings/resolve';
import { OPTIONS, type Choices, type SettingKey } from '$lib/settings/table';
import type { Presets } from '$lib/storage/records';

export interface NamedStyle {
	name: string;
	style: Choices;
	isOwn: boolean;
}

/** They say what is drawn, and not how. */
const CONTENT_KEYS: readonly string[] = [...SURFACE_KEYS, 'cartoon', 'additives', 'disulfides'];

export const isOfFile = (key: SettingKey, choices: Choices): boolean =>
	isFileSpecific(key, choices) || CONTENT_KEYS.includes(key);

export const styleOf = (choices: Choices): Choices =>
	minimalChoices(keepChoices(choices, (key) => !isOfFile(key, choices)));

export const withoutStyle = (choices: Choices): Choices =>
	keepChoices(choices, (key) => isOfFile(key, choices));

export const withStyle = (choices: Choices, style: Choices): Choices => ({
	...mapOwnChoices(withoutStyle(choices), withoutStyle),
	...style
});

/** As `--config` reads it. */
export const styleJson = (choices: Choices): PresetJson => toPresetKeys(OPTIONS, styleOf(choices));

/** The built-in presets, then the user's. */
export function stylesOf({ own }: Presets): NamedStyle[] {
	return [
		...PRESET_NAMES.map((name) => ({ name, style: { config: name }, isOwn: false })),
		...own.map(({ name, settings }) => ({
			name,
			style: styleOf(readPresetKeys(OPTIONS, settings).values),
			isOwn: true
		}))
	];
}

export function styleForNewFiles(presets: Presets): Choices {
	return (
		(presets.forNewFiles && stylesOf(presets).find(({ name }) => name === presets.forNewFiles)?.style) || {}
	);
}
