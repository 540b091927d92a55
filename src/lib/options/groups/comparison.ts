import { COLOR_MAP_NAMES } from '../../math/color-map-names';
import { atomPairs, colorSeries, selector, unbondSpecs } from '../list-types';
import { option, type ValueType } from '../option';
import { PRESET_NAMES } from '../preset-names';
import { boolean, color, number, orAuto, text } from '../value-types';
import { regionStyle } from './region';
import { SUPERPOSED_OPTIONS, SUPERPOSING, SUPERPOSITION_OPTIONS } from './superposition';

const group = 'Overlay';
const ENSEMBLE = 'Ensemble';
const needs = 'overlayFile';
const perFile = true;

/** The options that name a second structure. */
export const COMPANION_KEYS = ['overlayFile', 'ref'] as const;
export type CompanionKey = (typeof COMPANION_KEYS)[number];

const structureFile: ValueType<string> = { ...text('FILE'), control: { kind: 'structure' }, negated: 'none' };

const referenceFile: ValueType<string> = {
	...structureFile,
	syntax: '[FILE]',
	bare: 'reference.xyz',
	takes: (word, taken) => !taken.length && !word.startsWith('-')
};

const style: ValueType<ReturnType<typeof regionStyle.check> | 'none'> = {
	...regionStyle,
	control: { kind: 'choice', choices: ['none', ...PRESET_NAMES] },
	check: (value) => (value === 'none' ? value : regionStyle.check(value))
};

/** What decides the atoms that are matched. Like the reading options, these are worked out when a file is loaded. */
export const MATCHING_OPTIONS = {
	overlayFile: option(structureFile, 'none', {
		group,
		perFile,
		input: 'overlay',
		flags: ['overlay'],
		label: 'Second structure',
		help: 'Superpose this structure: by atom order, or by common scaffold when the atoms differ'
	}),
	align: option(boolean, true, {
		group,
		perFile,
		needs: [needs, 'ensemble', ...SUPERPOSING],
		label: 'Fit onto the first',
		presetAliases: { auto_align: (value) => value },
		help: 'Move the other structures of a superposition, overlay or ensemble onto the first; without it they stay where they are'
	}),
	alignAtoms: option(selector, '', {
		group,
		perFile,
		needs: [needs, 'ensemble', 'ref', ...SUPERPOSING],
		label: 'Fit on these atoms',
		help: 'Fit the other structures, or the reference, on these atoms of the first structure, three or more'
	}),
	overlayTs: option(boolean, false, {
		group,
		perFile,
		needs,
		label: 'Forming and breaking bonds',
		help: 'As --ts, for the overlay'
	}),
	ensemble: option(boolean, false, {
		group: ENSEMBLE,
		perFile,
		clears: ['superposeFrames'],
		label: 'All frames at once',
		help: 'Superpose all the frames of the file'
	}),
	...SUPERPOSED_OPTIONS,
	ref: option(referenceFile, 'none', {
		group: 'View',
		perFile,
		input: 'reference',
		clears: ['view'],
		overriddenBy: ['view'],
		label: 'Turn as in a file',
		help: "Turn the structure as this one lies, by common scaffold; if the file is absent, the command saves the figure's view there"
	})
};

export const COMPARISON_OPTIONS = {
	...MATCHING_OPTIONS,
	...SUPERPOSITION_OPTIONS,
	overlayColor: option(color({ value: 'auto', label: 'By element' }), '#ba55d3', {
		group,
		needs,
		label: 'Colour',
		help: 'Colour of the overlay'
	}),
	overlayOpacity: option(number(0, 1, 0.05, 1), 1, {
		group,
		needs,
		clears: ['opacity'],
		overriddenBy: ['opacity'],
		label: 'Opacity',
		help: 'Opacity of the overlay; --opacity beats it'
	}),
	overlayStyle: option(style, 'none', {
		group,
		needs,
		label: 'Own preset',
		help: "A preset, or preset keys, for the overlay in place of the figure's style"
	}),
	overlayAtomScale: option(orAuto(number(0, 20, 0.1, 10)), null, {
		group,
		needs,
		overriddenBy: ['skeletalStyle'],
		stillUsedBy: ['overlayStyle', 'regions'],
		label: 'Atom size',
		help: "Size of the overlay's atoms"
	}),
	overlayBondWidth: option(orAuto(number(0, 200, 1, 60)), null, {
		group,
		needs,
		label: 'Bond width',
		help: "Width of the overlay's bonds"
	}),
	overlayShow: option(selector, '', {
		group,
		perFile,
		needs,
		label: 'Show only',
		help: 'Draw only these atoms of the overlay, by its own numbers; the fit stays the same'
	}),
	overlayUnbond: option(unbondSpecs, [], {
		group,
		perFile,
		needs,
		label: 'Remove bonds',
		help: 'As --unbond, for the overlay'
	}),
	overlayBond: option(atomPairs, [], {
		group,
		perFile,
		needs,
		label: 'Add bonds',
		help: 'As --bond, for the overlay'
	}),
	overlayTsBond: option(atomPairs, [], {
		group,
		perFile,
		needs,
		label: 'Dashed bonds',
		help: 'As --ts-bond, for the overlay'
	}),
	ensembleColor: option(colorSeries, 'auto', {
		group: ENSEMBLE,
		needs: 'ensemble',
		label: 'Colours',
		help: `Colours of the frames: one, a list, or a palette (${COLOR_MAP_NAMES.join(', ')}); "auto" is by element`
	})
};
