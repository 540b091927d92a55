import { option } from '../../options/option';
import { color, number } from '../../options/value-types';
import { VDW_OPTIONS } from '../vdw/options';

export const PORE_OPTIONS = {
	vdwGradientStrength: VDW_OPTIONS.vdwGradientStrength,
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
