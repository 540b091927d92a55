import type { SourceFile } from '../editing/figure';
import { lastPartOf } from '../model/paths';
import { readInput, type InputData, type InputFile } from '../pipeline/input';
import { namedInputs } from '../plan/inputs';
import { planPage } from '../plan/page-plan';
import type { ReadingSettings } from '../settings/table';

export type { SourceFile };

interface FilesRead {
	dataset: InputData;
	/** Of the files given, those that were read: the first, and any that it names. */
	used: number[];
}

/** The files read last, so that stepping through frames does not parse them again. */
let current: (FilesRead & { key: string }) | undefined;

async function inputOf({ name, content }: SourceFile): Promise<InputFile> {
	return { name, content: new Uint8Array(await content.arrayBuffer()), isDisposable: true };
}

/** By the whole name, as a reopened figure has it, or else by the last part of a path. */
export function indexOfNamed(files: readonly SourceFile[], path: string): number {
	const exact = files.findIndex(({ name }, k) => k > 0 && name === path);
	const wanted = lastPartOf(path).toLowerCase();
	return exact > 0 ? exact : files.findIndex(({ name }, k) => k > 0 && name.toLowerCase() === wanted);
}

export async function readFiles(files: readonly SourceFile[], settings: ReadingSettings): Promise<FilesRead> {
	const key = JSON.stringify([
		planPage(settings).flatMap(({ file, choices }) => (choices.format ? [file, choices.format] : [])),
		namedInputs(settings),
		files.map(({ name, hash }) => [name, hash])
	]);
	if (current?.key === key) return current;
	const used = new Set([0]);
	const dataset = await readInput(await inputOf(files[0]), settings, (path) => {
		const index = indexOfNamed(files, path);
		if (index < 0) return undefined;
		used.add(index);
		return inputOf(files[index]);
	});
	current = { key, dataset, used: [...used] };
	return current;
}
