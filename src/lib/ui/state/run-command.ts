import { lastPartOf } from '$lib/model/paths';
import { figureName } from '$lib/pipeline/file-names';
import { namedFiles, withFilesRenamed } from '$lib/plan/inputs';
import { onTopOf } from '$lib/plan/on-top';
import { readCommandLine } from '$lib/settings/pasted-command';
import { keepChoices } from '$lib/settings/resolve';
import type { Choices } from '$lib/settings/table';
import type { SourceFile } from '$lib/workers/engine.worker';
import { newId, openLeniently } from './open-figure';
import type { FigureOpening, Workspace } from './workspace';

type Context = FigureOpening & Pick<Workspace, 'shown' | 'wait' | 'waitingChoices'>;

/** On screen, or else in the library. */
async function fileNamed({ shown, library }: Context, wanted: string): Promise<SourceFile | undefined> {
	const isIt = ({ name }: { name: string }): boolean => name === wanted;
	return shown?.files.find(isIt) ?? (await library.findFile(isIt));
}

/** Applies a command line to the file that it names if that is at hand, else to the figure on screen, else to the next file. */
export async function runCommand(session: Context, text: string): Promise<void> {
	const { shown, engine, messages, opener } = session;
	const { file, smiles, choices: given, replaces, remarks } = readCommandLine(text);
	const choices = withFilesRenamed(given, lastPartOf);
	const over = (base: Choices = {}): Choices =>
		onTopOf(
			keepChoices(base, (key) => !replaces(key)),
			choices
		);
	const main = (file && (await fileNamed(session, file))) || shown?.files[0];
	if (file && main && figureName(main.name) !== figureName(file))
		remarks.unshift(`The line names ${file}, but applies to ${main.name} here.`);
	if (remarks.length) messages.notify(remarks.join(' '));
	if (smiles) return opener.openSmiles(smiles, choices);
	if (!main)
		return session.wait(
			over(session.waitingChoices),
			`Now open ${file ?? 'a file'}. The line will apply to the file you open.`
		);

	const own = main === shown?.files[0] ? shown : undefined;
	const files = own ? [...own.files] : [main];
	for (const name of namedFiles(choices)) {
		const part = files.slice(1).some((other) => other.name === name)
			? undefined
			: await fileNamed(session, name);
		if (part) files.push(part);
	}
	const ignored: string[] = [];
	const figure = await openLeniently(
		engine,
		{ id: own?.id ?? newId(), built: own?.built, files },
		over(own?.choices),
		ignored
	);
	session.keep({ ...figure, files: figure.usedFiles });
	opener.reportIgnored(ignored);
}
