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

/** For things that must be told apart: Okabe and Ito's, then Tol's, without those that could be taken for N, O or S. */
export const DISTINCT_COLORS = ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#999999', '#882255', '#999933'];
