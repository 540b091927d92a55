import { ANIMATION_OPTIONS } from '../options/groups/animation';
import { CAMERA_OPTIONS, SLAB_OPTIONS } from '../options/groups/camera';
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
import { perPanel } from '../options/per-panel';
import { PRESET_NAMES } from '../options/preset-names';
import { choice } from '../options/value-types';
import { REPRESENTATION_OPTIONS } from '../representations/registry';

const FLAT_OPTIONS = {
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
	...SLAB_OPTIONS,
	...PANEL_SOURCE_OPTIONS,
	...PANEL_OPTIONS,
	...ANIMATION_OPTIONS,
	...PRINT_OPTIONS,
	...READING_OPTIONS
};

const PAGE_GROUPS = (['panels', 'background', 'gifFps', 'dpi'] as const).map(
	(key) => FLAT_OPTIONS[key].group
);

/** Those that each panel may have a value of its own for. The others hold for the page as a whole. */
export const PER_PANEL_OPTIONS = Object.fromEntries(
	Object.entries(FLAT_OPTIONS).filter(([key, { group }]) => !PAGE_GROUPS.includes(group) && key !== 'probe')
) as typeof FLAT_OPTIONS;

/** Every option, declared once. Types, flags, link keys, preset keys, controls and the reference come from here. */
export const OPTIONS = {
	...FLAT_OPTIONS,
	// It comes last, since on a command line it holds the flags that follow it.
	panel: option(
		perPanel(PER_PANEL_OPTIONS),
		{},
		{
			group: PANEL_OPTIONS.panels.group,
			needs: PANEL_OPTIONS.panels.needs,
			perFile: true,
			label: 'Own settings',
			help: 'The flags that follow hold for this panel alone, up to the next --panel. In a link they are written b.charge=1'
		}
	)
};

/** A value for every option. */
export type Settings = ValuesOf<typeof OPTIONS>;
export type SettingKey = keyof Settings;
/** What the user chose: the preset, and what differs from it. */
export type Choices = Partial<Settings>;
export type ReadingSettings = ValuesOf<typeof READING_OPTIONS> & Pick<Choices, 'panel'>;

export const OPTION_LIST = Object.entries(OPTIONS) as [SettingKey, Option][];
