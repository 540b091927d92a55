import { option, type ValueType } from '../option';
import { boolean, choice, color, elementKey, number, optionalChoice, pairs, reject } from '../value-types';

const ATOMS = 'Atoms';
const BONDS = 'Bonds';
const SHADING = 'Shading';
const ELLIPSOIDS = 'Ellipsoids';
const HAS_SHADING = ['gradient', 'bondGradient', 'vdw', 'pore'];
/** Superposed structures may still go by element. */
const BY_ELEMENT = {
	overriddenBy: ['molColor', 'cmap'],
	stillUsedBy: ['overlayFile', 'ensemble', 'superposeFiles', 'superposeFrames']
};

const percent = number(0, 99.9, 1, 99);
const USUAL_PROBABILITY = 50;
/** In per cent; 0 is off. */
const probability: ValueType<number> = {
	...percent,
	syntax: '[PERCENT]',
	bare: USUAL_PROBABILITY,
	negated: 0,
	takes: (word, taken) => !taken.length && /^-?[\d.]+%?$/.test(word),
	check(value) {
		if (/^(?:true|false)$/.test(String(value))) return boolean.check(value) ? USUAL_PROBABILITY : 0;
		const given = percent.check(typeof value === 'string' ? value.replace(/%$/, '') : value);
		return given > 0 && given < 1 ? reject(value, 'is under 1 per cent; for a half, write 50') : given;
	}
};

/** The style keys that may differ from one region of a molecule to another. Widths are in 1/126.7 Å. */
export const LOCAL_STYLE_OPTIONS = {
	atomScale: option(number(0, 20, 0.1, 10), 2.5, {
		group: ATOMS,
		overriddenBy: ['skeletalStyle'],
		stillUsedBy: ['regions'],
		label: 'Atom size',
		help: 'Size of the atoms; 0 draws none',
		short: 'a',
		essential: true
	}),
	hScale: option(number(0, 5, 0.05, 1.5), 0.6, {
		group: ATOMS,
		overriddenBy: ['hy=none'],
		label: 'Hydrogen size',
		help: 'Further factor on the size of hydrogen',
		needs: 'atomScale'
	}),
	atomStrokeWidth: option(number(0, 100, 0.5, 20), 8, {
		group: ATOMS,
		label: 'Outline',
		help: 'Width of the outline of atoms',
		short: 's',
		needs: 'atomScale'
	}),
	atomStrokeColor: option(color({ value: 'atom', label: 'By element' }), '#000000', {
		group: ATOMS,
		label: 'Outline colour',
		help: 'Colour of the outline of atoms; "atom" is the element\'s',
		needs: 'atomStrokeWidth'
	}),
	atomWash: option(number(0, 1, 0.05, 1), 0, {
		group: ATOMS,
		label: 'Paleness',
		help: 'How far the atoms are blended to white',
		needs: 'atomScale'
	}),
	palette: option(choice(['jmol', 'colorblind']), 'jmol', {
		group: ATOMS,
		...BY_ELEMENT,
		label: 'Palette',
		help: "The elements' colours: jmol, or colorblind, after Okabe and Ito"
	}),
	colors: option(
		pairs(elementKey, color(), '#008080'),
		{},
		{
			group: ATOMS,
			...BY_ELEMENT,
			label: 'Element colours',
			help: "An element's colour, in place of the palette's"
		}
	),
	skeletalStyle: option(boolean, false, {
		group: ATOMS,
		label: 'Letters for atoms',
		help: 'Letters in place of discs, and nothing for carbon'
	}),
	skeletalLabelColor: option(color({ value: 'atom', label: 'By element' }), 'atom', {
		group: ATOMS,
		label: 'Letter colour',
		help: 'Colour of those letters; "atom" is the element\'s',
		needs: 'skeletalStyle'
	}),
	labelFontSize: option(number(1, 500, 1, 100), 40, {
		group: 'Labels',
		label: 'Text size',
		help: 'Size of labels and letters',
		flags: ['label-size'],
		needs: ['skeletalStyle', 'idx', 'siteLabels', 'residueLabels', 'labels', 'stereo', 'vector']
	}),

	ellipsoids: option(probability, 0, {
		group: ELLIPSOIDS,
		overriddenBy: ['skeletalStyle'],
		perFile: true,
		label: 'Probability (%)',
		help: 'Draw displacement ellipsoids at this probability, 50 if none is given, with bonds and outlines thin enough to suit'
	}),
	octants: option(optionalChoice(['all', 'hetero']), 'none', {
		group: ELLIPSOIDS,
		label: 'Cut an octant from',
		names: { none: 'no atom', all: 'all atoms', hetero: 'all but C and H' },
		help: 'Cut an octant out of each ellipsoid, or of all but those of C and H; without shading it is hatched',
		needs: 'ellipsoids'
	}),
	hEllipsoids: option(boolean, false, {
		group: ELLIPSOIDS,
		label: 'For hydrogens too',
		help: 'Draw hydrogens by their displacements too, and not as small circles of one size',
		needs: 'ellipsoids'
	}),

	bonds: option(boolean, true, {
		group: BONDS,
		label: 'Draw bonds',
		help: 'Draw the bonds',
		presetAliases: { hide_bonds: (hide) => !boolean.check(hide) }
	}),
	bondWidth: option(number(0, 200, 1, 60), 20, {
		group: BONDS,
		label: 'Bond width',
		help: 'Width of a single bond',
		short: 'b',
		needs: 'bonds',
		essential: true
	}),
	bondOrders: option(boolean, true, {
		group: BONDS,
		label: 'Bond orders',
		help: 'Draw double, triple and aromatic bonds as such',
		flags: ['bo'],
		needs: 'bondWidth',
		essential: true
	}),
	bondColor: option(color({ value: 'auto', label: 'Automatic' }), 'auto', {
		group: BONDS,
		overriddenBy: ['bondColorByElement'],
		stillUsedBy: ['regions', 'ts', 'tsBond', 'nci', 'nciBond', 'haptic'],
		label: 'Colour',
		help: 'Colour of the bonds; "auto" is black, or pale on a dark background',
		needs: 'bondWidth'
	}),
	bondColorByElement: option(boolean, false, {
		group: BONDS,
		label: 'Colour by element',
		help: "Give each half of a bond its atom's colour",
		flags: ['bond-by-element'],
		needs: 'bondWidth'
	}),
	bondGap: option(number(0, 3, 0.05, 2), 0.6, {
		group: BONDS,
		label: 'Stripe gap',
		help: 'Gap between the stripes of a multiple bond, in bond widths',
		needs: 'bondOrders'
	}),
	bondOutlineWidth: option(number(0, 100, 0.5, 15), 0, {
		group: BONDS,
		label: 'Outline',
		help: 'Width of the outline of bonds',
		needs: 'bondWidth'
	}),
	bondOutlineColor: option(color(), '#000000', {
		group: BONDS,
		label: 'Outline colour',
		help: 'Colour of the outline of bonds',
		needs: 'bondOutlineWidth'
	}),

	gradient: option(boolean, true, {
		group: SHADING,
		needs: ['atomScale', 'regions', 'legend'],
		label: 'Shade atoms',
		help: 'Shade the atoms as lit spheres',
		flags: ['grad']
	}),
	atomGradientStrength: option(number(0, 10, 0.05, 3), 1, {
		group: SHADING,
		label: 'Atom shading',
		help: 'Strength of the shading of atoms',
		flags: ['atom-gradient-strength', 'gradient-strength'],
		short: 'G',
		presetAliases: { gradient_strength: (strength) => strength },
		needs: 'gradient'
	}),
	bondGradient: option(boolean, false, {
		group: SHADING,
		label: 'Shade bonds',
		help: 'Shade the bonds as lit cylinders',
		needs: 'bondWidth'
	}),
	bondGradientStrength: option(number(0, 10, 0.05, 1.5), 0.3, {
		group: SHADING,
		label: 'Bond shading',
		help: 'Strength of the shading of bonds',
		needs: 'bondGradient'
	}),
	hueShiftFactor: option(number(0, 1, 0.01, 1), 0.1, {
		group: SHADING,
		needs: HAS_SHADING,
		label: 'Hue shift',
		short: 'Hls',
		help: 'How far the lit side turns warm and the shaded side cool'
	}),
	lightShiftFactor: option(number(0, 1, 0.01, 0.5), 0.15, {
		group: SHADING,
		needs: HAS_SHADING,
		label: 'Lightness shift',
		short: 'hLs',
		help: 'How far the lit side lightens and the shaded side darkens'
	}),
	saturationShiftFactor: option(number(0, 1, 0.01, 1), 0.15, {
		group: SHADING,
		needs: HAS_SHADING,
		label: 'Saturation shift',
		short: 'hlS',
		help: 'How far the lit side pales'
	})
};
