import { ANIMATION_OPTIONS } from '../options/groups/animation';
import { CAMERA_OPTIONS } from '../options/groups/camera';
import { FINDING_OPTIONS } from '../options/groups/chemistry';
import { COMPARISON_OPTIONS } from '../options/groups/comparison';
import { FIGURE_OPTIONS } from '../options/groups/figure';
import { LOCAL_STYLE_OPTIONS } from '../options/groups/local-style';
import { PANEL_OPTIONS, PANEL_SOURCE_OPTIONS } from '../options/groups/panels';
import { PRINT_OPTIONS } from '../options/groups/print';
import { READING_OPTIONS } from '../options/groups/reading';
import { STRUCTURE_OPTIONS } from '../options/groups/structure';
import { FIELD_OPTIONS } from '../options/groups/surfaces';
import { option, type Option, type ValuesOf } from '../options/option';
import { PRESET_NAMES } from '../options/preset-names';
import { choice } from '../options/value-types';
import { REPRESENTATION_OPTIONS } from '../representations/registry';

/** Every option, declared once. Types, flags, link keys, preset keys, controls and the reference come from here. */
export const OPTIONS = {
	config: option(choice(PRESET_NAMES), 'default', {
		group: 'Preset',
		label: 'Preset',
		help: `A preset (${PRESET_NAMES.join(', ')}) or a JSON file of preset keys; other options override it`
	}),
	...LOCAL_STYLE_OPTIONS,
	...FIGURE_OPTIONS,
	...FIELD_OPTIONS,
	...FINDING_OPTIONS,
	...STRUCTURE_OPTIONS,
	...REPRESENTATION_OPTIONS,
	...COMPARISON_OPTIONS,
	...CAMERA_OPTIONS,
	...PANEL_SOURCE_OPTIONS,
	...PANEL_OPTIONS,
	...ANIMATION_OPTIONS,
	...PRINT_OPTIONS,
	...READING_OPTIONS
};

/** A value for every option. */
export type Settings = ValuesOf<typeof OPTIONS>;
export type SettingKey = keyof Settings;
/** What the user chose: the preset, and what differs from it. */
export type Choices = Partial<Settings>;
export type ReadingSettings = ValuesOf<typeof READING_OPTIONS>;

export const OPTION_LIST = Object.entries(OPTIONS) as [SettingKey, Option][];
