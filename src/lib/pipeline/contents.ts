// The library's inputs, which are all in memory: a file or a saved figure, and the files beside it.
import { joinFigures } from '../plan/join-figures';
import { onTopOf } from '../plan/on-top';
import { resolveSettings } from '../settings/resolve';
import type { Choices } from '../settings/table';
import type { Identify } from './embedded/embed';
import { fingerprintOf } from './embedded/fingerprint';
import { isPicture } from './embedded/pictures';
import { findFiles, reopen } from './embedded/reopen';
import { readInput, type InputData, type InputFile } from './input';

type Content = InputFile['content'];

export interface Opened {
	data: InputData;
	choices: Choices;
	identify: Identify;
	/** A message for each saved setting that was left out. */
	ignored: string[];
}

async function read(
	file: InputFile,
	files: ReadonlyMap<string, Content>,
	choices: Choices
): Promise<Omit<Opened, 'ignored'>> {
	const find = (name: string): InputFile | undefined => {
		const content = files.get(name);
		return content === undefined ? undefined : { name, content };
	};
	const data = await readInput(file, resolveSettings(choices), find);
	const identify: Identify = (name) => fingerprintOf((name && files.get(name)) || file.content);
	return { data, choices, identify };
}

export async function openContents(
	file: InputFile,
	given: Readonly<Record<string, Content>>,
	choices: Choices
): Promise<Opened> {
	const files = new Map(Object.entries(given));
	const ignored: string[] = [];

	async function seek({ hash }: { hash: string }): Promise<Content | undefined> {
		for (const content of Object.values(given))
			if ((await fingerprintOf(content)).hash === hash) return content;
	}

	async function opened({ name, content }: InputFile): Promise<InputFile & { choices?: Choices }> {
		if (!isPicture(content)) return { name, content };
		const saved = await findFiles(name, await reopen(name, content), seek);
		for (const part of saved.files) files.set(part.name, part.content);
		ignored.push(...saved.ignored);
		return { ...saved.files[0], choices: saved.choices };
	}

	const first = await opened(file);
	const panels = await Promise.all(
		(choices.panelFiles ?? []).map((name) => opened({ name, content: files.get(name) ?? '' }))
	);
	const all = panels.some((panel) => panel.choices)
		? onTopOf(joinFigures([first, ...panels]), { ...choices, panelFiles: undefined })
		: onTopOf(first.choices ?? {}, choices);
	return { ...(await read({ name: first.name, content: first.content }, files, all)), ignored };
}
