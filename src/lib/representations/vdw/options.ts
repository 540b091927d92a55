import { normalizeSelector } from '../../model/selector';
import { switchableSelector } from '../../options/list-types';
import { option } from '../../options/option';
import { boolean, color, number } from '../../options/value-types';

const group = 'Van der Waals spheres';

export const VDW_OPTIONS = {
	vdw: option(
		switchableSelector(
			'SEL',
			{ detail: 'On these atoms', placeholder: 'all, or 1-6' },
			'all',
			normalizeSelector
		),
		'none',
		{
			group,
			label: 'Show',
			help: 'Translucent van der Waals spheres on all atoms, or on these'
		}
	),
	vdwOpacity: option(number(0, 1, 0.05, 1), 0.25, {
		group,
		label: 'Opacity',
		help: 'Opacity of those spheres',
		needs: 'vdw'
	}),
	vdwScale: option(number(0.05, 5, 0.05, 1.5), 0.8, {
		group,
		label: 'Size',
		help: 'Factor on their radii',
		needs: 'vdw'
	}),
	vdwHScale: option(number(0.05, 5, 0.05, 1.5), 0.7, {
		group,
		label: 'Hydrogen size',
		help: "Further factor on hydrogen's",
		needs: 'vdw',
		overriddenBy: ['hy=none']
	}),
	vdwGradientStrength: option(number(0, 10, 0.05, 3), 1.6, {
		group,
		label: 'Shading',
		help: 'Strength of their shading',
		flags: ['vdw-gradient-strength', 'vdw-gradient'],
		needs: 'vdw'
	}),
	vdwOutlineWidth: option(number(0, 100, 0.5, 20), 0, {
		group,
		label: 'Outline',
		help: 'Width of their outline',
		needs: 'vdw'
	}),
	vdwOutlineColor: option(color(), '#000000', {
		group,
		label: 'Outline colour',
		help: 'Colour of their outline',
		needs: 'vdwOutlineWidth'
	}),
	vdwInterlocking: option(boolean, true, {
		group,
		label: 'Interlock',
		help: 'They meet along their seams, and are not whole discs',
		needs: 'vdw'
	})
};
