import type { PresetName } from '../options/preset-names';
import type { Choices } from './table';

const PATON_COLORS = { C: '#d9d9d9', H: '#fafafa', N: '#7f7fbf' };
const STICKS = { bondColorByElement: true, bondGradient: true, bondOrders: false };
const TUBE = { ...STICKS, atomScale: 0, bondWidth: 50, bondOutlineWidth: 3 };

/** Ellipsoids are smaller than balls and finer, so this goes over any preset that was made for balls. */
export const ELLIPSOID_STYLE = {
	atomScale: 1.3,
	atomStrokeWidth: 3,
	bondWidth: 9,
	bondOrders: false,
	fogStrength: 0.7
};

/** Beside a cartoon, the default preset has sticks. */
export const CARTOON_STICKS: Choices = {
	...STICKS,
	atomScale: 0,
	atomStrokeWidth: 5,
	labelFontSize: 56,
	bondWidth: 36,
	bondOutlineWidth: 5
};

/** Under any preset. */
export const POCKET_STYLE: Choices = {
	hy: 'none',
	residueLabels: 'auto',
	labelFontSize: 56,
	cartoonScale: 0.7,
	cartoonOutlineWidth: 4,
	fadeStrength: 0.68,
	fogStrength: 1,
	nciDash: [1, 1.5],
	nciWidth: 0.55
};
export const POCKET_STICKS: Choices = {
	...CARTOON_STICKS,
	atomStrokeWidth: 3,
	bondWidth: 30,
	bondOutlineWidth: 3,
	bondOrders: true,
	kekule: true,
	bondGap: 0.1
};

/** Each holds only what differs from the defaults. */
export const PRESETS: Readonly<Record<PresetName, Choices>> = {
	default: {},
	flat: { gradient: false, vdwOpacity: 0.3 },
	paton: { atomStrokeWidth: 3, bondOrders: false, fogStrength: 1, colors: PATON_COLORS },
	pmol: {
		...STICKS,
		atomScale: 2.3,
		atomStrokeWidth: 3,
		bondWidth: 26,
		bondOutlineWidth: 3,
		colors: PATON_COLORS
	},
	skeletal: { skeletalStyle: true, bondWidth: 14, labelFontSize: 50 },
	bubble: { atomScale: 5.5, atomStrokeWidth: 5, bonds: false },
	vdw: { atomScale: 10, hScale: 0.7, hy: 'all', atomStrokeWidth: 5, bonds: false },
	tube: TUBE,
	mtube: {
		...TUBE,
		bondGradient: false,
		bondOutlineWidth: 5,
		fog: false,
		regions: { M: { atom_scale: 4, atom_stroke_width: 5 } }
	},
	btube: { ...STICKS, atomStrokeWidth: 4, bondWidth: 40, bondOutlineWidth: 4 },
	wire: { ...STICKS, atomScale: 0, bondWidth: 10 },
	graph: {
		atomScale: 0.9,
		atomWash: 0.78,
		atomStrokeWidth: 6,
		atomStrokeColor: 'atom',
		atomsAboveBonds: true,
		bondWidth: 8,
		bondColor: '#27a8ad',
		bondOrders: false,
		gradient: false,
		fog: false,
		colors: { C: '#303030', H: '#909090' }
	},
	ortep: {
		...ELLIPSOID_STYLE,
		ellipsoids: 50,
		octants: 'all',
		molColor: '#ffffff',
		gradient: false,
		fog: false,
		bondColor: '#ffffff',
		bondWidth: 7,
		bondOutlineWidth: 3,
		atomStrokeWidth: 3.5
	}
};
