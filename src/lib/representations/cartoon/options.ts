import { normalizeSelector } from '../../model/selector';
import { selector, switchableSelector } from '../../options/list-types';
import { option } from '../../options/option';
import { choice, color, number } from '../../options/value-types';

const group = 'Protein';
const needs = 'cartoon';

export const CARTOON_OPTIONS = {
	cartoon: option(
		switchableSelector(
			'SEL',
			{ detail: 'Of these residues', placeholder: 'all, or chain A' },
			'all',
			normalizeSelector
		),
		'none',
		{
			group,
			label: 'Cartoon',
			help: 'Draw proteins and nucleic acids, or these residues, as ribbons. Their atoms and all water are then hidden'
		}
	),
	colorBy: option(choice(['auto', 'chain', 'ss', 'rainbow', 'b', 'plddt']), 'auto', {
		group,
		label: 'Colour by',
		help: 'What colours a cartoon or a molecular surface; "auto" is by chain, but the cartoon of one chain is a rainbow from the N-terminus. --legend adds a key',
		names: { ss: 'secondary structure', b: 'B factor', plddt: 'confidence (pLDDT)' },
		needs: [needs, 'molSurface'],
		overriddenBy: ['cartoonColor'],
		stillUsedBy: ['molSurface']
	}),
	cartoonColor: option(color({ value: 'auto', label: 'By the scheme' }), 'auto', {
		group,
		label: 'One colour',
		help: 'One colour for the whole cartoon',
		needs
	}),
	showAtoms: option(selector, '', {
		group,
		label: 'Atoms shown too',
		help: 'Atoms that a cartoon or a molecular surface must not leave out, such as side chains ("resi 57+102") or water',
		needs: [needs, 'molSurface'],
		perFile: true
	}),
	cartoonScale: option(number(0.2, 3, 0.05, 2), 1, {
		group,
		label: 'Ribbon size',
		help: 'Factor on the width and thickness of the ribbons',
		needs
	}),
	cartoonOutlineWidth: option(number(0, 100, 0.5, 30), 9, {
		group,
		label: 'Ribbon outline',
		help: 'Width of their outline',
		needs
	}),
	cartoonOpacity: option(number(0.05, 1, 0.05, 1), 1, {
		group,
		label: 'Ribbon opacity',
		help: 'Opacity of the cartoon',
		needs
	})
};
