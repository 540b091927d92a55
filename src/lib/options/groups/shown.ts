import { normalizeSelector } from '../../model/selector';
import {
	atomPairs,
	bounded,
	colors,
	highlights,
	pairKey,
	selector,
	switchable,
	unbondSpecs
} from '../list-types';
import { option } from '../option';
import { boolean, choice, color, integer, number, pairs, selectorKey } from '../value-types';

const PARTS = 'Parts of the molecule';
const EDITS = 'Edit bonds';
const EMPHASIS = 'Highlights';
const VDW = 'Van der Waals spheres';
const HULL = 'Hulls';
const MOST_HULLS = 200;

const hullParts = (text: string): string =>
	text === 'rings' || text === 'faces'
		? text
		: bounded(text.trim().split(/(?<![,\s])\s+(?![,\s])/), MOST_HULLS)
				.map(normalizeSelector)
				.join(' ');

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
			label: 'Opacity of some atoms',
			help: 'Make these atoms translucent',
			takesSelector: true
		}
	),

	unbond: option(unbondSpecs, [], {
		group: EDITS,
		label: 'Remove',
		help: 'Leave out bonds: all those of a selector, those between two (1-3, M-L), or haptic ones (M-pi, pi). Two atoms also lose their contact',
		takesSelector: true
	}),
	bond: option(atomPairs, [], {
		group: EDITS,
		label: 'Add',
		help: 'Draw these bonds; it beats --unbond',
		perFile: true
	}),
	bondOrder: option(
		pairs(pairKey, number(0, 6, 0.5), 2),
		{},
		{
			group: EDITS,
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
	glow: option(selector, '', {
		group: EMPHASIS,
		label: 'Glow',
		help: 'A halo under these atoms; it uses an SVG filter',
		perFile: true
	}),
	glowStrength: option(number(0, 50, 0.5, 15), 5, {
		group: EMPHASIS,
		label: 'Glow size',
		help: 'Size of that halo',
		needs: 'glow'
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
	}),

	vdw: option(
		switchable('SEL', { detail: 'On these atoms', placeholder: 'all, or 1-6' }, 'all', normalizeSelector),
		'none',
		{
			group: VDW,
			label: 'Show',
			help: 'Translucent van der Waals spheres on all atoms, or on these',
			takesSelector: true
		}
	),
	vdwOpacity: option(number(0, 1, 0.05, 1), 0.25, {
		group: VDW,
		label: 'Opacity',
		help: 'Opacity of those spheres',
		needs: 'vdw'
	}),
	vdwScale: option(number(0.05, 5, 0.05, 1.5), 0.8, {
		group: VDW,
		label: 'Size',
		help: 'Factor on their radii',
		needs: 'vdw'
	}),
	vdwHScale: option(number(0.05, 5, 0.05, 1.5), 0.7, {
		group: VDW,
		label: 'Hydrogen size',
		help: "Further factor on hydrogen's",
		needs: 'vdw'
	}),
	vdwGradientStrength: option(number(0, 10, 0.05, 3), 1.6, {
		group: VDW,
		label: 'Shading',
		help: 'Strength of their shading',
		flags: ['vdw-gradient-strength', 'vdw-gradient'],
		needs: 'vdw'
	}),
	vdwOutlineWidth: option(number(0, 100, 0.5, 20), 0, {
		group: VDW,
		label: 'Outline',
		help: 'Width of their outline',
		needs: 'vdw'
	}),
	vdwOutlineColor: option(color(), '#000000', {
		group: VDW,
		label: 'Outline colour',
		help: 'Colour of their outline',
		needs: 'vdwOutlineWidth'
	}),
	vdwInterlocking: option(boolean, true, {
		group: VDW,
		label: 'Interlock',
		help: 'They meet along their seams, and are not whole discs',
		needs: 'vdw'
	}),

	hull: option(
		switchable(
			'SEL…|rings|faces',
			{ detail: 'Around', placeholder: 'rings, faces, 1-6' },
			'heavy',
			hullParts
		),
		'none',
		{
			group: HULL,
			label: 'Show',
			help: 'A translucent convex hull: of all heavy atoms, of each selector, of each aromatic ring, or of each near-planar face',
			takesSelector: true
		}
	),
	hullColors: option(colors, ['#4682b4', '#b22222', '#3cb371', '#9370db', '#b8860b', '#5f9ea0'], {
		group: HULL,
		label: 'Colours',
		help: 'Colours of the hulls, in turn',
		flags: ['hull-color'],
		needs: 'hull'
	}),
	hullOpacity: option(number(0, 1, 0.05, 1), 0.2, {
		group: HULL,
		label: 'Opacity',
		help: 'Opacity of each facet',
		needs: 'hull'
	}),
	hullEdge: option(boolean, true, {
		group: HULL,
		label: 'Edges',
		help: 'Draw the edges that are not bonds',
		needs: 'hull'
	}),
	hullEdgeWidthRatio: option(number(0.05, 5, 0.05, 1), 0.4, {
		group: HULL,
		label: 'Edge width',
		help: 'In bond widths',
		needs: 'hullEdge'
	}),
	hullColorType: option(choice(['type', 'size', 'env']), 'type', {
		group: HULL,
		label: 'Ring colour by',
		names: { type: 'size, elements', env: 'fused rings too' },
		help: 'Rings share a colour if they agree in size and elements (type), in size, or also in the rings fused to them (env)',
		needs: 'hull'
	}),
	ringMinSize: option(integer(3, 1000), 3, {
		group: HULL,
		label: 'Smallest ring',
		help: 'Smaller rings get no hull',
		needs: 'hull'
	}),
	ringMaxSize: option(integer(3, 1000), 100, {
		group: HULL,
		label: 'Largest ring',
		help: 'Larger rings get no hull',
		needs: 'hull'
	}),
	facePlanarity: option(number(0, 1, 0.05, 1), 0.25, {
		group: HULL,
		label: 'Bend of a face',
		help: 'How far a face may spread out of its plane, as a share of its radius',
		needs: 'hull'
	}),

	poreColor: option(color(), '#f0d060', {
		group: 'Pores',
		label: 'Colour',
		help: "Colour of the pores' spheres",
		needs: 'pore'
	}),
	poreOpacity: option(number(0, 1, 0.05, 1), 0.5, {
		group: 'Pores',
		label: 'Opacity',
		help: 'Their opacity',
		needs: 'pore'
	})
};
