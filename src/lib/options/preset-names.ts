export const PRESET_NAMES = [
	'default',
	'flat',
	'paton',
	'pmol',
	'skeletal',
	'bubble',
	'vdw',
	'tube',
	'mtube',
	'btube',
	'wire',
	'graph',
	'ortep'
] as const;

export type PresetName = (typeof PRESET_NAMES)[number];
