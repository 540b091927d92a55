// A command line, as it is copied from a terminal or a script.
import { plural, UserError } from '../model/errors';
import { lastPartOf } from '../model/paths';
import { naming } from '../options/option';
import { PRESET_NAMES } from '../options/preset-names';
import { linesOf, START } from './command-lines';
import { ALL_OPTIONS, choicesOfFlags, type FigureFlags } from './command-options';
import { parseFlags } from './flags';
import { parsePymovis, PYMOVIS_REPLACES } from './pymovis';
import { keepChoices, mergeChoices } from './resolve';
import { shellWords } from './shell';
import { superposeChoices } from './superpose-flag';
import { OPTIONS, type Choices, type SettingKey } from './table';

export interface PastedCommand {
	/** Without its folder. The files that `choices` name are as the line has them. */
	file?: string;
	smiles?: string;
	choices: Choices;
	/** Whether the line states this setting even by silence, so that the one in force must go. */
	replaces(key: SettingKey): boolean;
	/** Where the app does something other than the line says. */
	remarks: string[];
}

const KEYWORDS = { config: PRESET_NAMES, cmap: ['none', 'charges'], vector: ['none', 'dipole'] };

function fromPymovis(words: string[]): PastedCommand {
	const { file, orbitals, outputs, choices, warnings } = parsePymovis(words);
	const remarks = warnings.map((warning) => `Note: ${warning}.`);
	if (orbitals.length > 1 && !warnings.length)
		remarks.push(
			`The line names ${orbitals.length} orbitals, and this is the first, ${orbitals[0].name}. Choose the others in the list of orbitals.`
		);
	if (outputs.length) remarks.push('Nothing is saved under --out: use Export.');
	return {
		file: lastPartOf(file),
		choices,
		replaces: (key) => PYMOVIS_REPLACES.includes(key),
		remarks
	};
}

/** A page cannot read the side files that a line names. */
function inlineValues(values: FigureFlags, remarks: string[]): Choices {
	const choices: Record<string, unknown> = {};
	const files = values.label ? [values.label] : [];
	for (const key of ['config', 'cmap', 'vector'] as const) {
		const word = values[key];
		if (word === undefined) continue;
		const isFile =
			!(KEYWORDS[key] as readonly string[]).includes(word) &&
			!/^(?:\d+:|[[{])/.test(word) &&
			/[./\\]/.test(word);
		if (isFile) files.push(word);
		else choices[key] = naming(`--${key}`, () => OPTIONS[key].type.check(word));
	}
	if (files.length) remarks.push(`Drop ${files.map(lastPartOf).join(' and ')} here to apply that too.`);
	return choices;
}

function fromFlags(words: string[], isWhole: boolean): PastedCommand {
	const { values, operands } = parseFlags(ALL_OPTIONS, words);
	const [file, ...others] = operands.map(lastPartOf);
	const remarks: string[] = [];
	const read = (flags: FigureFlags): Choices =>
		mergeChoices(
			inlineValues(flags, remarks),
			keepChoices({ ...flags, config: undefined, cmap: undefined, vector: undefined }, () => true)
		);
	const { mo: [mo, ...orbitals] = [], ...flags } = values;
	let choices = mergeChoices(choicesOfFlags(flags, read), { mo });
	if (values.superpose) choices = mergeChoices(superposeChoices(values, others.splice(0)), choices);
	const isSeveral = others.length + orbitals.length > 0;
	if (isSeveral && (values.panels !== undefined || values.panel))
		choices = mergeChoices({ panelFiles: others, panelOrbitals: orbitals }, choices);
	else if (isSeveral)
		remarks.push(
			`The line makes ${plural((others.length + 1) * (orbitals.length + 1), 'figure')}, and this is the first. Add --panels to see them together.`
		);
	return { file, smiles: values.smi, choices, replaces: () => isWhole, remarks };
}

/** A line of molpress, xyzrender or PyMovis; or flags alone, which add to the settings in force. */
export function readCommandLine(text: string): PastedCommand {
	const [line = '', ...more] = linesOf(text);
	if (more.length) throw new UserError(`These are ${more.length + 1} command lines; paste one at a time.`);
	const [start = '', program] = START.exec(line) ?? [];
	const words = shellWords(line.slice(start.length));
	return program?.endsWith('pymovis') ? fromPymovis(words) : fromFlags(words, program !== undefined);
}
