import type { ValuesOf } from '../option';
import { ANNOTATION_OPTIONS } from './annotation';
import { CHEMISTRY_OPTIONS } from './chemistry';
import { CRYSTAL_OPTIONS } from './crystal';
import { FIGURE_OPTIONS } from './figure';
import { LOCAL_STYLE_OPTIONS } from './local-style';
import { SHOWN_OPTIONS } from './shown';

/** How a structure's atoms and bonds are drawn. Every representation may read these, beside its own options. */
export const STRUCTURE_OPTIONS = {
	...LOCAL_STYLE_OPTIONS,
	...FIGURE_OPTIONS,
	...CHEMISTRY_OPTIONS,
	...ANNOTATION_OPTIONS,
	...SHOWN_OPTIONS,
	...CRYSTAL_OPTIONS
};

export type StructureSettings = ValuesOf<typeof STRUCTURE_OPTIONS>;
export type LocalStyle = ValuesOf<typeof LOCAL_STYLE_OPTIONS>;
