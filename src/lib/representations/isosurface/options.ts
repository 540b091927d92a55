import { SURFACE_KEYS } from '../../options/groups/surfaces';
import { colors } from '../../options/list-types';
import { option, type ValueType } from '../../options/option';
import { boolean, choice, color, number, orAuto, reject } from '../../options/value-types';
import { INTERACTION_OPTIONS } from '../interactions/options';

const group = 'Surface';
const needs = SURFACE_KEYS;

const bareWidth = number(0, 100, 0.5, 15);
const nciModes = choice(['avg', 'pixel', 'uniform']);
const anyColor = color();

const phaseColors: ValueType<readonly string[]> = {
	...colors,
	control: { kind: 'colors' },
	syntax: 'POS NEG',
	check: (value) =>
		colors.check(value).length === 2 ? colors.check(value) : reject(value, 'is not two colours')
};

export const SURFACE_OPTIONS = {
	nciColor: INTERACTION_OPTIONS.nciColor,
	surfaceStyle: option(choice(['solid', 'mesh', 'contour', 'wire', 'dot']), 'solid', {
		group,
		needs,
		label: 'Style',
		help: 'solid, mesh, contour, wire or dot'
	}),
	opacity: option(orAuto(number(0, 1, 0.05, 1)), null, {
		group,
		needs: [...needs, 'overlayFile', 'ensemble', 'superposeFiles', 'superposeFrames'],
		label: 'Opacity',
		help: 'Opacity of the overlay, else of the other structures of an ensemble or superposition, else of the surface',
		// In xyzrender this scales an opacity of its own, so 1 means "as usual".
		presetAliases: { surface_opacity: (factor) => (Number(factor) >= 1 ? null : factor) }
	}),
	flatMo: option(boolean, false, {
		group,
		needs,
		label: 'Unlit',
		help: 'Flat colours, without light and shade'
	}),
	moColors: option(phaseColors, ['#4682b4', '#800000'], {
		group,
		needs: ['mo', 'spinDens'],
		label: 'Positive, negative',
		help: 'Colours of the two phases',
		presetAliases: {
			mo_pos_color: (own, json) => [own, json.mo_neg_color ?? 'maroon'],
			mo_neg_color: (own, json) => [json.mo_pos_color ?? 'steelblue', own]
		}
	}),
	lobeHy: option(boolean, false, {
		group,
		needs: ['mo', 'spinDens'],
		overriddenBy: ['hy=none', 'hy=all'],
		label: 'Hydrogens in lobes',
		help: 'Show each hydrogen that carries a lobe, though it would be hidden'
	}),
	densColor: option(color(), '#4682b4', {
		group,
		needs: 'dens',
		overriddenBy: ['esp'],
		label: 'Colour',
		help: 'Colour of the density'
	}),
	nciMode: option<string>(
		{
			...nciModes,
			syntax: 'MODE',
			check: (value) =>
				/^(?:avg|pixel|uniform)$/.test(String(value)) ? nciModes.check(value) : anyColor.check(value)
		},
		'avg',
		{
			group,
			needs: 'nciSurf',
			label: 'Colouring',
			names: { avg: 'by patch', pixel: 'point by point', uniform: 'one colour' },
			help: 'avg (one colour a patch), pixel (it varies within one), uniform (--nci-color, else forestgreen), or a colour',
			flags: ['nci-mode', 'nci-coloring']
		}
	),
	moOutlineWidth: option(
		{
			...bareWidth,
			syntax: '[N]',
			bare: 5,
			takes: (word, taken) => !taken.length && /^[\d.]+$/.test(word)
		} satisfies typeof bareWidth,
		0,
		{ group, needs, label: 'Outline', help: "Width of the surface's outline; alone, 5" }
	),
	moOutlineColor: option(color(), '#000000', {
		group,
		needs: 'moOutlineWidth',
		label: 'Outline colour',
		help: 'Colour of that outline'
	})
};
