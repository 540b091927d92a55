import { existsSync } from 'node:fs';
import { decodeText } from '../lib/formats/text/decode';
import { naming } from '../lib/options/option';
import { PRESET_NAMES } from '../lib/options/preset-names';
import { choicesOfFlags, type CommandLineValues, type FigureFlags } from '../lib/settings/command-options';
import { keepChoices, mergeChoices } from '../lib/settings/resolve';
import {
	readLabelFile,
	readPresetFile,
	readValuesFile,
	readVectorFile,
	type SideReader
} from '../lib/settings/side-files';
import { OPTIONS, type Choices } from '../lib/settings/table';
import { readBytes } from './files';
import { warn } from './messages';

function fromFile(path: string, read: SideReader): Choices {
	const bytes = readBytes(path);
	const { choices, warnings } = read(
		naming(path, () => decodeText(bytes)),
		path
	);
	warnings.forEach(warn);
	return choices;
}

/** The word is the value itself if it is one of `keywords` or has the form of one; else it names a file. */
function fromWord(
	key: 'config' | 'cmap' | 'vector',
	word: string | undefined,
	read: SideReader,
	keywords: readonly string[]
): Choices {
	if (word === undefined) return {};
	const isInline = /^(?:\d+:|[[{]\s*["{\]])/.test(word);
	const isFile = !keywords.includes(word) && (existsSync(word) || (!isInline && /[./\\]/.test(word)));
	return isFile ? fromFile(word, read) : { [key]: naming(`--${key}`, () => OPTIONS[key].type.check(word)) };
}

/** Flags override the preset file. */
function withSideFiles({ config, cmap, vector, label, ...flags }: FigureFlags): Choices {
	return [
		fromWord('config', config, readPresetFile, PRESET_NAMES),
		fromWord('cmap', cmap, readValuesFile, ['none', 'charges']),
		fromWord('vector', vector, readVectorFile, ['none', 'dipole']),
		label ? fromFile(label, readLabelFile) : {},
		keepChoices(flags, () => true)
	].reduce(mergeChoices);
}

/** The settings of a command line, with its side files read in. */
export const choicesOf = (values: Omit<CommandLineValues, 'mo'>): Choices =>
	choicesOfFlags(values, withSideFiles);
