import type { Vec3 } from '../../math/vec3';
import { option } from '../option';
import {
	boolean,
	color,
	hydrogens,
	integer,
	number,
	numbers,
	orAuto,
	pairs,
	selectorKey
} from '../value-types';
import { regionStyle } from './region';

const PARTS = 'Parts of the molecule';
const CANVAS = 'Canvas';
const VIEW = 'View';

export const ZOOM_RANGE = { min: 0.1, max: 50 };

/** What holds for the figure as a whole. */
export const FIGURE_OPTIONS = {
	hy: option(hydrogens, 'auto', {
		group: 'Atoms',
		label: 'Hydrogens',
		help: 'Show all hydrogens, these as well, or none; "auto" hides those on carbon',
		presetAliases: { auto_hide_h: (hide) => (boolean.check(hide) ? 'auto' : 'all') },
		essential: true
	}),
	atomsAboveBonds: option(boolean, false, {
		group: 'Atoms',
		overriddenBy: ['skeletalStyle'],
		stillUsedBy: ['regions'],
		label: 'Atoms above bonds',
		help: 'Draw every atom over all bonds, as in a diagram',
		needs: ['atomScale', 'regions']
	}),
	kekule: option(boolean, false, {
		group: 'Bonds',
		label: 'Kekulé rings',
		help: 'Alternate single and double bonds in aromatic rings',
		short: 'k',
		needs: 'bondOrders',
		essential: true
	}),
	dash: option(orAuto(numbers<readonly [number, number]>('LEN,GAP', number(0.01, 100, 0.1))), null, {
		group: 'Bonds',
		label: 'Dash, gap',
		help: 'Exact dash and gap of partial bonds, in bond widths',
		needs: 'bonds'
	}),
	fog: option(boolean, true, {
		group: 'Shading',
		label: 'Depth fog',
		help: 'Blend far atoms into the background',
		essential: true
	}),
	fogStrength: option(number(0, 10, 0.05, 3), 1.2, {
		group: 'Shading',
		label: 'Fog strength',
		help: 'Strength of the fog',
		short: 'F',
		needs: 'fog'
	}),
	shadows: option(boolean, false, {
		group: 'Shading',
		label: 'Shadows',
		help: 'Soft shadows and ambient occlusion on atoms and bonds',
		essential: true
	}),

	regions: option(
		pairs(selectorKey, regionStyle, 'tube'),
		{},
		{
			group: PARTS,
			label: 'Style of a part',
			help: 'Draw these atoms in another style; the smaller of two regions wins',
			flags: ['region']
		}
	),
	radiusScale: option(
		pairs(selectorKey, number(0, 20, 0.1), 1.5),
		{},
		{
			group: PARTS,
			needs: ['atomScale', 'skeletalStyle', 'regions'],
			label: 'Size of some atoms',
			help: 'Multiply the size of these atoms'
		}
	),

	background: option(color(), '#ffffff', {
		group: CANVAS,
		label: 'Background',
		help: 'Colour of the background, and of the fog',
		short: 'B',
		essential: true
	}),
	transparent: option(boolean, false, {
		group: CANVAS,
		label: 'Transparent',
		help: 'Leave the background out',
		short: 't',
		essential: true
	}),
	canvasSize: option(integer(16, 20_000, 2000), 800, {
		group: CANVAS,
		label: 'Size (px)',
		help: 'The longer side, in px; the other is cropped to the content',
		short: 'S'
	}),
	padding: option(number(0, 5000, 1, 200), 20, {
		group: CANVAS,
		label: 'Margin (px)',
		help: 'Margin around the content, in px'
	}),

	orient: option(boolean, true, {
		group: VIEW,
		overriddenBy: ['view', 'ref', 'axis'],
		label: 'Orient automatically',
		clears: ['view'],
		help: 'Put the largest spread along x and the next along y; never mirrors'
	}),
	view: option(orAuto(numbers<Vec3>('X,Y,Z', number(-360, 360, 1))), null, {
		group: VIEW,
		label: 'Rotation (°)',
		help: "Turn the file's frame about x, then y, then z, in degrees; dragging sets this, and it beats --orient",
		perFile: true
	}),
	zoom: option(number(ZOOM_RANGE.min, ZOOM_RANGE.max, 0.01, 4), 1, {
		group: VIEW,
		label: 'Zoom',
		help: 'Magnify about the centre',
		perFile: true
	})
};
