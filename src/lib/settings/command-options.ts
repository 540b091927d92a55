import { list, someOf } from '../options/list-types';
import { option, type ValuesOf, type ValueType } from '../options/option';
import { boolean, integer, text } from '../options/value-types';
import { OPTIONS } from './table';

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

/** Here three options may also name a file, and --mo takes several orbitals. */
export const ALL_OPTIONS = {
	...COMMAND_OPTIONS,
	...OPTIONS,
	mo: {
		...OPTIONS.mo,
		type: orbitals,
		default: ['none'],
		help: `${OPTIONS.mo.help}. Several give a figure each, NAME_WHICH.svg`
	},
	config: { ...OPTIONS.config, type: text('PRESET|FILE'), default: 'default' },
	cmap: { ...OPTIONS.cmap, type: { ...text(OPTIONS.cmap.type.syntax), negated: 'none' }, default: 'none' },
	vector: {
		...OPTIONS.vector,
		type: { ...text(OPTIONS.vector.type.syntax), negated: 'none' },
		default: 'none'
	}
};

export type CommandLineValues = Partial<ValuesOf<typeof ALL_OPTIONS>>;
export type CommandSettings = Partial<ValuesOf<typeof COMMAND_OPTIONS>>;
