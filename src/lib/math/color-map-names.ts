// Apart from the maps, which the option table does not need.
export const COLOR_MAP_NAMES = [
	'viridis',
	'plasma',
	'spectral',
	'RdBu',
	'coolwarm',
	'rainbow',
	'nci',
	'batlow',
	'roma',
	'vik',
	'bam',
	'managua'
] as const;

export type ColorMapName = (typeof COLOR_MAP_NAMES)[number];
