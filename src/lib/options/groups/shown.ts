import { atomPairs, colors, highlights, pairKey, selector, unbondSpecs } from '../list-types';
import { option } from '../option';
import { boolean, color, number, pairs, selectorKey } from '../value-types';

const PARTS = 'Parts of the molecule';
const EDITS = 'Edit bonds';
const EMPHASIS = 'Highlights';
export const SHOWN_OPTIONS = {
	only: option(selector, '', {
		group: PARTS,
		label: 'Show only',
		help: 'Keep only these atoms, before orienting and fitting',
		perFile: true
	}),
	exclude: option(selector, '', {
		group: PARTS,
		label: 'Hide',
		help: 'Leave out these atoms, with their hydrogens',
		perFile: true
	}),
	atomOpacity: option(
		pairs(selectorKey, number(0, 1, 0.05), 0.4),
		{},
		{
			group: PARTS,
			needs: ['atomScale', 'regions'],
			label: 'Opacity of some atoms',
			help: 'Make these atoms translucent'
		}
	),

	unbond: option(unbondSpecs, [], {
		group: EDITS,
		overriddenBy: ['bonds'],
		stillUsedBy: ['regions', 'nci', 'hull', 'polyhedra'],
		label: 'Remove',
		help: 'Leave out bonds: all those of a selector, those between two (1-3, M-L), or haptic ones (M-pi, pi). Two atoms also lose their contact'
	}),
	bond: option(atomPairs, [], {
		group: EDITS,
		needs: ['bondWidth', 'regions'],
		label: 'Add',
		help: 'Draw these bonds; it beats --unbond',
		perFile: true
	}),
	bondOrder: option(
		pairs(pairKey, number(0, 6, 0.5), 2),
		{},
		{
			group: EDITS,
			needs: ['bondWidth', 'regions'],
			label: 'Set an order',
			help: 'Give a bond any order, also a fractional one',
			perFile: true
		}
	),
	haptic: option(boolean, false, {
		group: EDITS,
		label: 'One bond to each π ligand',
		help: "One dotted bond from a metal to each π ligand's centroid"
	}),
	hapticSolid: option(boolean, false, {
		group: EDITS,
		label: 'Draw it solid',
		help: 'Draw that bond solid, as the others are',
		needs: 'haptic'
	}),

	fade: option(selector, '', {
		group: EMPHASIS,
		label: 'Fade',
		help: 'Let these atoms and their bonds recede, so that the others stand out',
		perFile: true
	}),
	fadeStrength: option(number(0, 1, 0.05, 1), 0.7, {
		group: EMPHASIS,
		label: 'Fading',
		help: 'How far they blend into the background',
		needs: ['fade', 'disorder=all', 'pocket']
	}),
	molColor: option(color({ value: 'auto', label: 'By element' }), 'auto', {
		group: EMPHASIS,
		label: 'One colour',
		help: 'One colour for the whole molecule'
	}),
	hl: option(highlights, [], {
		group: EMPHASIS,
		label: 'Highlight: atoms, then a colour',
		help: 'Colour these atoms and the bonds between them',
		perFile: true
	}),
	highlightColors: option(colors, ['#da70d6', '#3cb371', '#daa520', '#ff7f50', '#9370db', '#ff69b4'], {
		group: EMPHASIS,
		label: 'Colours in turn',
		help: 'For highlights that name no colour',
		needs: 'hl'
	}),
	dof: option(boolean, false, {
		group: 'Shading',
		label: 'Blur with depth',
		help: 'Blur what is far; it uses SVG filters'
	}),
	dofStrength: option(number(0, 50, 0.5, 10), 3, {
		group: 'Shading',
		label: 'Blur',
		help: 'Strength of that blur',
		needs: 'dof'
	}),
	atomInterlocking: option(boolean, true, {
		group: 'Atoms',
		label: 'Spheres interlock',
		help: 'Overlapping atoms meet along their seam, and are not whole discs',
		needs: 'atomScale'
	})
};
