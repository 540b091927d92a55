import { COLOR_MAP_NAMES } from '../../math/color-map-names';
import { atomValues } from '../data-types';
import { option } from '../option';
import { boolean, choice, color, number, numbers, orAuto, text } from '../value-types';

const LABELS = 'Labels';
const MAP = 'Colour map';
const MAPPED = ['cmap', 'esp', 'nciMode=avg', 'nciMode=pixel'];
const HAS_SCALE = [...MAPPED, 'colorBy=b'];
const HAS_LABELS = ['idx', 'siteLabels', 'residueLabels', 'labels', 'stereo', 'vector'];

export const ANNOTATION_OPTIONS = {
	labelColor: option(color({ value: 'auto', label: 'Automatic' }), 'auto', {
		group: LABELS,
		label: 'Colour',
		help: 'Colour of the labels; "auto" is #222222, or pale on a dark background',
		needs: HAS_LABELS
	}),
	labelOffset: option(number(0, 20, 0.1, 6), 1.5, {
		group: LABELS,
		label: 'Spacing',
		help: 'How far labels stand from what they name',
		needs: HAS_LABELS
	}),

	cmap: option(atomValues, 'none', {
		group: MAP,
		label: 'Colour atoms by',
		help: "Colour the atoms by a file of atom numbers and values, or by the output's Mulliken charges",
		perFile: true
	}),
	cmapPalette: option(choice(['auto', ...COLOR_MAP_NAMES]), 'auto', {
		group: MAP,
		label: 'Palette',
		help: `${COLOR_MAP_NAMES.join(', ')}; "auto" is viridis for atoms, rainbow for the potential and nci for NCI`,
		needs: HAS_SCALE
	}),
	cmapRange: option(orAuto(numbers<readonly [number, number]>('MIN,MAX', number(-1e12, 1e12, 0.1))), null, {
		group: MAP,
		label: 'Range',
		help: 'The values at the two ends',
		needs: HAS_SCALE
	}),
	cmapSymm: option(boolean, false, {
		group: MAP,
		label: 'Centre on zero',
		help: 'Make the range symmetric about zero',
		needs: HAS_SCALE
	}),
	cmapUnlabeled: option(color(), '#ffffff', {
		group: MAP,
		label: 'Other atoms',
		help: 'Colour of atoms with no value',
		needs: 'cmap'
	}),
	cbar: option(boolean, false, {
		group: MAP,
		label: 'Colour bar',
		help: 'Draw a colour bar',
		needs: [...MAPPED, 'cartoon']
	}),
	cbarTitle: option(orAuto({ ...text('TEXT'), control: { kind: 'text', placeholder: 'auto' } }), null, {
		group: MAP,
		label: 'Its title',
		help: 'Title of the colour bar',
		needs: 'cbar'
	})
};
