import { colors } from '../../options/list-types';
import { option } from '../../options/option';
import { boolean, color, number } from '../../options/value-types';

const group = 'Crystal';

export const CELL_OPTIONS = {
	cellColor: option(color(), '#808080', {
		group,
		label: 'Cell colour',
		help: "Colour of the cell's edges"
	}),
	cellWidth: option(number(0.1, 50, 0.1, 8), 2, {
		group,
		label: 'Cell line width',
		help: "Width of the cell's edges, which keeps in step with the size of the crystal",
		presetAliases: { cell_line_width: (value) => value }
	}),
	cellDashes: option(boolean, true, { group, label: 'Dashed cell', help: "Dash the cell's edges" }),
	axes: option(boolean, true, { group, label: 'Axes', help: 'Arrows along a, b and c' }),
	axisColors: option({ ...colors, control: { kind: 'colors' } }, ['#b22222', '#228b22', '#4169e1'], {
		group,
		label: 'Axis colours',
		help: 'Colours of a, b and c',
		needs: 'axes'
	}),
	axisWidthScale: option(number(0.5, 10, 0.1, 10), 3, {
		group,
		label: 'Axis width',
		help: 'Width of the arrows',
		needs: 'axes'
	})
};
