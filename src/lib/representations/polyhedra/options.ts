import { option } from '../../options/option';
import { number } from '../../options/value-types';

const group = 'Crystal';

export const POLYHEDRA_OPTIONS = {
	polyhedraOpacity: option(number(0, 1, 0.05, 1), 0.8, {
		group,
		label: 'Their opacity',
		help: "Opacity of the polyhedra's faces",
		needs: 'polyhedra'
	})
};
