import { normalizeSelector } from '../../model/selector';
import { switchableSelector } from '../../options/list-types';
import { option } from '../../options/option';
import { boolean, color, number, orAuto } from '../../options/value-types';

const group = 'Molecular surface';
const needs = 'molSurface';

export const MOL_SURFACE_OPTIONS = {
	molSurface: option(
		switchableSelector(
			'SEL',
			{ detail: 'Around these atoms', placeholder: 'auto, or chain A' },
			'auto',
			normalizeSelector
		),
		'none',
		{
			group,
			label: 'Molecular surface',
			help: 'Draw the solvent-excluded surface of these atoms; alone, of the polymer, or else of every atom'
		}
	),
	molSurfaceElements: option(boolean, false, {
		group,
		label: 'Colour by element',
		help: "Colour a polymer's surface by the atoms under it, as a small molecule's is, and not by --color-by",
		needs,
		overriddenBy: ['molSurfaceColor']
	}),
	molSurfaceColor: option(color({ value: 'auto', label: 'By what is under it' }), 'auto', {
		group,
		label: 'Surface colour',
		help: 'One colour for all of the surface that is not highlighted',
		needs
	}),
	molSurfaceOpacity: option(orAuto(number(0.05, 1, 0.05, 1)), null, {
		group,
		label: 'Surface opacity',
		help: 'Its opacity; "auto" is translucent over a cartoon or a small molecule. Atoms under an opaque one are not drawn',
		needs
	}),
	molSurfaceOutlineWidth: option(number(0, 100, 0.5, 30), 10, {
		group,
		label: 'Surface outline',
		help: 'Width of the lines at its edge and its folds',
		needs
	})
};
