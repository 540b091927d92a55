import { vectors } from '../../options/data-types';
import { option } from '../../options/option';
import { color, number } from '../../options/value-types';

const group = 'Arrows';

export const ARROW_OPTIONS = {
	vector: option(vectors, 'none', {
		group,
		label: 'Draw',
		help: "Arrows from a JSON file, or the output's dipole (1 Å a debye, towards the positive end)",
		perFile: true
	}),
	vectorScale: option(number(-1000, 1000, 0.1), 1, {
		group,
		label: 'Length factor',
		help: 'Å for each unit of a vector',
		needs: 'vector'
	}),
	vectorColor: option(color(), '#b22222', {
		group,
		label: 'Colour',
		help: 'For arrows that name none',
		needs: 'vector'
	})
};
