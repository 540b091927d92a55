import { COLOR_MAP_NAMES } from '../../math/color-maps';
import { atomValues, vectors } from '../data-types';
import { labelSpecs } from '../label-spec';
import { option } from '../option';
import { boolean, choice, color, number, numbers, optionalChoice, orAuto, text } from '../value-types';

const LABELS = 'Labels';
const MAP = 'Colour map';
const ARROWS = 'Arrows';
const HAS_SCALE = ['cmap', 'esp', 'nciSurf'];
const HAS_LABELS = ['idx', 'labels', 'stereo', 'vector'];

export const ANNOTATION_OPTIONS = {
	idx: option(optionalChoice(['sn', 's', 'n']), 'none', {
		group: LABELS,
		label: 'Atom numbers',
		names: { sn: 'C1', s: 'C', n: '1' },
		help: 'Write C1 (sn), C (s) or 1 (n) on each atom'
	}),
	labels: option(labelSpecs, [], {
		group: LABELS,
		label: 'Measures and texts, one a line',
		help: '"1 2 d" distance, "1 d" all bonds of 1, "1 2 3 a" angle, "2 a" all angles at 2, "1 2 3 4 t" dihedral, "1 TEXT", "1 2 TEXT"; a last word @DX,DY fixes the place',
		flags: ['label-spec'],
		short: 'l',
		perFile: true
	}),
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
	legend: option(boolean, false, {
		group: LABELS,
		label: 'Element legend',
		help: 'A key to the colours of the elements'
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
		needs: HAS_SCALE
	}),
	cbarTitle: option(orAuto({ ...text('TEXT'), control: { kind: 'text', placeholder: 'auto' } }), null, {
		group: MAP,
		label: 'Its title',
		help: 'Title of the colour bar',
		needs: 'cbar'
	}),

	vector: option(vectors, 'none', {
		group: ARROWS,
		label: 'Draw',
		help: "Arrows from a JSON file, or the output's dipole (1 Å a debye, towards the positive end)",
		perFile: true
	}),
	vectorScale: option(number(-1000, 1000, 0.1), 1, {
		group: ARROWS,
		label: 'Length factor',
		help: 'Å for each unit of a vector',
		needs: 'vector'
	}),
	vectorColor: option(color(), '#b22222', {
		group: ARROWS,
		label: 'Colour',
		help: 'For arrows that name none',
		needs: 'vector'
	})
};
