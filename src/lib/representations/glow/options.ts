import { selector } from '../../options/list-types';
import { option } from '../../options/option';
import { number } from '../../options/value-types';

const group = 'Highlights';

export const GLOW_OPTIONS = {
	glow: option(selector, '', {
		group,
		label: 'Glow',
		help: 'A halo under these atoms; it uses an SVG filter',
		perFile: true
	}),
	glowStrength: option(number(0, 50, 0.5, 15), 5, {
		group,
		label: 'Glow size',
		help: 'Size of that halo',
		needs: 'glow'
	})
};
