import { normalizeSelector } from '../../model/selector';
import { selector, switchableSelector } from '../../options/list-types';
import { option } from '../../options/option';
import { boolean, choice, color, number, orAuto } from '../../options/value-types';

const group = 'Protein';
const needs = ['cartoon', 'pocket'];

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
		help: 'What colours a cartoon or a molecular surface; "auto" is by chain, but the cartoon of one chain is by secondary structure. --legend adds a key',
		names: { ss: 'secondary structure', b: 'B factor', plddt: 'confidence (pLDDT)' },
		needs: [...needs, 'molSurface'],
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
		needs: [...needs, 'molSurface'],
		perFile: true
	}),
	ligandColor: option(color({ value: 'auto', label: 'Automatic' }), 'auto', {
		group,
		label: 'Ligand carbon',
		help: 'Colour of the carbon of ligands and chromophores; "auto" is magenta, and in a pocket orange or green',
		needs: [...needs, 'molSurface']
	}),
	ligandScale: option(orAuto(number(0.2, 5, 0.1, 3)), null, {
		group,
		label: 'Ligand thickness',
		help: 'Factor on the atoms and bonds of ligands; "auto" grows with the cartoon',
		needs: [...needs, 'molSurface']
	}),
	disulfides: option(boolean, false, {
		group,
		label: 'Disulfides',
		help: 'Draw the disulfide bridges of a cartoon',
		needs: 'cartoon',
		overriddenBy: ['pocket']
	}),
	additives: option(boolean, true, {
		group,
		label: 'Salt and buffer',
		help: 'Draw the salt, buffer, detergent and lipid beside a cartoon',
		needs: 'cartoon',
		overriddenBy: ['pocket']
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
