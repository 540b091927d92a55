// The library's inputs, which are all in memory: a file or a saved figure, and the files beside it.
import { MissingFileError } from '../model/errors';
import { onTopOf } from '../plan/on-top';
import { resolveSettings } from '../settings/resolve';
import type { Choices } from '../settings/table';
import type { Identify } from './embedded/embed';
import { fingerprintOf } from './embedded/fingerprint';
import { choicesWithin, partName } from './embedded/names';
import { isPicture } from './embedded/pictures';
import { reopen, type SavedInput } from './embedded/reopen';
import { readInput, type InputData, type InputFile } from './input';

type Content = InputFile['content'];

export interface Opened {
	data: InputData;
	choices: Choices;
	identify: Identify;
	/** A message for each saved setting that was left out. */
	ignored: string[];
}

async function contentOf(input: SavedInput, given: readonly Content[], figure: string): Promise<Content> {
	if ('content' in input) return input.content;
	for (const content of given) if ((await fingerprintOf(content)).hash === input.hash) return content;
	throw new MissingFileError(input.name, undefined, figure);
}

async function read(file: InputFile, files: ReadonlyMap<string, Content>, choices: Choices): Promise<Opened> {
	const find = (name: string): InputFile | undefined => {
		const content = files.get(name);
		return content === undefined ? undefined : { name, content };
	};
	const data = await readInput(file, resolveSettings(choices), find);
	const identify: Identify = (name) => fingerprintOf((name && files.get(name)) || file.content);
	return { data, choices, identify, ignored: [] };
}

export async function openContents(
	file: InputFile,
	given: Readonly<Record<string, Content>>,
	choices: Choices
): Promise<Opened> {
	const files = new Map(Object.entries(given));
	if (!isPicture(file.content)) return read(file, files, choices);
	const saved = await reopen(file.name, file.content);
	const parts: InputFile[] = [];
	for (const input of saved.inputs) {
		const content = await contentOf(input, Object.values(given), file.name);
		parts.push({ name: partName(file.name, input.name), content });
	}
	for (const { name, content } of parts.slice(1)) files.set(name, content);
	const opened = await read(parts[0], files, onTopOf(choicesWithin(file.name, saved), choices));
	return { ...opened, ignored: saved.ignored };
}
