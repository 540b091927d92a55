import { list, someOf } from '../options/list-types';
import { option, type ValuesOf, type ValueType } from '../options/option';
import { perPanel, type PerPanel } from '../options/per-panel';
import { boolean, integer, text } from '../options/value-types';
import { keepChoices, mergeChoices } from './resolve';
import { OPTIONS, PER_PANEL_OPTIONS, type Choices } from './table';

export const MEASURE_KINDS = ['d', 'a', 't'] as const;

const group = 'Command';
const present = { ...boolean, negated: undefined };

const superposedFrames: typeof OPTIONS.superposeFrames.type = {
	...OPTIONS.superposeFrames.type,
	syntax: '[[FILE:]FRAMES]',
	bare: {},
	takes: (word, taken) => !taken.length && /^(?:\d+:)?(?:all|last|[\d,-])*(?:all|last|\d)$/.test(word)
};

/** What only the command has. */
export const COMMAND_OPTIONS = {
	output: option(text('FILE'), '', {
		group,
		label: 'Output',
		help: 'Where to write: NAME.svg (the default), NAME.png, NAME.pdf, NAME.tiff, NAME.gif, the structure as NAME.xyz, its measurements as NAME.csv, or the surface\'s field as NAME.cube; "-" is SVG on standard output',
		short: 'o'
	}),
	auto: option(boolean, false, {
		group,
		label: 'Automatic',
		help: 'Choose the settings that suit each file, as the app does; those that you give win. --no-auto silences the hint about it'
	}),
	gifOutput: option(text('FILE'), '', {
		group,
		label: 'GIF output',
		help: 'Where to write the animation: NAME.gif by default. With no motion asked for, the figure turns',
		short: 'go'
	}),
	smi: option(text('SMILES'), '', {
		group,
		label: 'SMILES',
		help: 'Build this molecule in 3D, draw it, and save its XYZ beside the figure; in a link, it opens that molecule'
	}),
	superpose: option(
		superposedFrames,
		{},
		{
			group: OPTIONS.superposeFiles.group,
			label: 'Superpose',
			help: 'Lay all the inputs, or these frames (as --superpose-frames), on the first, each in its own colour. Without --config the bonds are thin tubes'
		}
	),
	label: option(text('FILE'), '', {
		group,
		label: 'Label file',
		help: 'A file with the words of -l on each line'
	}),
	measure: option({ ...someOf('d a t', MEASURE_KINDS), negated: undefined }, [], {
		group,
		label: 'Measure',
		help: 'Print the bonded distances, angles and dihedrals; it draws only if -o names a figure'
	}),
	printCaption: option(present, false, {
		group,
		label: 'Caption',
		help: "Print a caption for the figure: the ellipsoids' probability, what is omitted, the measures of -l and the symmetry codes. It draws only if -o names a figure"
	}),
	json: option(present, false, {
		group,
		label: 'Report',
		help: 'Draw nothing, and print one line of JSON for each input'
	}),
	interactive: option(present, false, {
		group,
		label: 'Interactive',
		help: 'Write nothing, and open the file with these settings in the app',
		short: 'I'
	}),
	serve: option(present, false, {
		group,
		label: 'Serve',
		help: 'Serve the app on this computer, as molpress alone does in a terminal'
	}),
	// Browsers keep a library for each address, so the port stays the same from one day to the next.
	port: option(integer(0, 65_535), 6022, { group, label: 'Port', help: 'The port to serve the app on' }),
	debug: option(present, false, {
		group,
		label: 'Debug',
		help: 'Say what was read, and where an error came from',
		short: 'd'
	}),
	help: option(present, false, { group, label: 'Help', help: 'Show this', short: 'h' }),
	version: option(present, false, { group, label: 'Version', help: 'Show the version', short: 'v' })
};

const orbital = OPTIONS.mo.type;
const orbitalList = list('[WHICH…]', '', orbital.check);

const orbitals: ValueType<readonly string[]> = {
	...orbitalList,
	bare: ['auto'],
	negated: ['none'],
	takes: (word) => word.split(',').every((item) => orbital.takes(item, [])),
	check: (value) => [...new Set(orbitalList.check(value))],
	merge: (earlier, later) =>
		[...earlier, ...later].includes('none') ? later : [...new Set([...earlier, ...later])]
};

/** On a command line these may also name a file. */
const SIDE_FILE_OPTIONS = {
	config: { ...OPTIONS.config, type: text('PRESET|FILE'), default: 'default' },
	cmap: { ...OPTIONS.cmap, type: { ...text(OPTIONS.cmap.type.syntax), negated: 'none' }, default: 'none' },
	vector: {
		...OPTIONS.vector,
		type: { ...text(OPTIONS.vector.type.syntax), negated: 'none' },
		default: 'none'
	}
};

const PER_PANEL_FLAGS = { ...PER_PANEL_OPTIONS, ...SIDE_FILE_OPTIONS, label: COMMAND_OPTIONS.label };

/** Here --mo takes several orbitals, except after --panel. */
export const ALL_OPTIONS = {
	...COMMAND_OPTIONS,
	...OPTIONS,
	mo: {
		...OPTIONS.mo,
		type: orbitals,
		default: ['none'],
		help: `${OPTIONS.mo.help}. Several give a figure each, NAME_WHICH.svg`
	},
	...SIDE_FILE_OPTIONS,
	panel: {
		...OPTIONS.panel,
		type: perPanel(PER_PANEL_FLAGS),
		default: {} as PerPanel<typeof PER_PANEL_FLAGS>
	}
};

/** The flags for all panels or for one. Side files are still to be read. */
export type FigureFlags = Partial<ValuesOf<typeof PER_PANEL_FLAGS>>;

/** The choices of a command line: `read` makes them of the shared flags, and of each panel's. */
export function choicesOfFlags(
	{ panel, ...shared }: Omit<CommandLineValues, 'mo'>,
	read: (flags: FigureFlags) => Choices
): Choices {
	const own = Object.entries(panel ?? {}).map(([letter, flags]) => [
		letter,
		keepChoices(read(flags), (key) => key in PER_PANEL_OPTIONS)
	]);
	return mergeChoices(read(shared), own.length ? { panel: Object.fromEntries(own) } : {});
}

export type CommandLineValues = Partial<ValuesOf<typeof ALL_OPTIONS>>;
export type CommandSettings = Partial<ValuesOf<typeof COMMAND_OPTIONS>>;
