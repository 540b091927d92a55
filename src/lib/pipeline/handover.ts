// How `molpress FILE -I` hands figures to the page. A page from an older release may be the one that reads it.
import type { PresetJson } from '../options/json';

export interface HandedFigure {
	/** The structure's file, then those that it or the settings name. `part` is for `handoverPath`. */
	files: { name: string; part: string }[];
	settings: PresetJson;
}

/** The part that lists the figures, as JSON. */
export const HANDOVER_LIST = 'figures';

export const handoverPath = (token: string, part: string): string =>
	`given/${encodeURIComponent(token)}/${encodeURIComponent(part)}`;
