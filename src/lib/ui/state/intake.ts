import { decodeText } from '$lib/formats/text/decode';
import { MissingFileError, ReadError } from '$lib/model/errors';
import { lastPartOf } from '$lib/model/paths';
import { isPicture, PICTURE_HEAD } from '$lib/pipeline/embedded/pictures';
import { isCommandLine } from '$lib/settings/command-lines';
import { mergeChoices } from '$lib/settings/resolve';
import { readPresetFile, sideReaderFor } from '$lib/settings/side-files';
import type { Choices } from '$lib/settings/table';
import type { EngineClient } from '$lib/workers/engine-client';
import type { SourceFile } from '$lib/workers/engine.worker';
import { sourceFileOf, type Figure } from './open-figure';

const LARGEST_SIDE_FILE = 2_000_000;

export interface SortedFiles {
	structures: SourceFile[];
	/** SVGs and PNGs, which may be saved figures. */
	pictures: File[];
	/** A preset replaces the style; the other side files add to the figure. */
	preset?: Choices;
	additions?: Choices;
	command?: string;
	ignored: string[];
	errors: unknown[];
}

async function textIfSmall(file: File): Promise<string> {
	try {
		return file.size <= LARGEST_SIDE_FILE ? decodeText(new Uint8Array(await file.arrayBuffer())) : '';
	} catch {
		// It is not text, so it is no side file. The readers will say what it is.
		return '';
	}
}

/** Tells side files and pictures from structures. */
export async function sortFiles(engine: EngineClient, files: readonly File[]): Promise<SortedFiles> {
	const sorted: SortedFiles = { structures: [], pictures: [], ignored: [], errors: [] };
	for (const file of files) {
		try {
			if (isPicture(new Uint8Array(await file.slice(0, PICTURE_HEAD).arrayBuffer()))) {
				sorted.pictures.push(file);
				continue;
			}
			const text = await textIfSmall(file);
			if (isCommandLine(text)) {
				sorted.command = text;
				continue;
			}
			const read = sideReaderFor(text);
			if (!read) {
				sorted.structures.push(await sourceFileOf(engine, file));
				continue;
			}
			const { choices, warnings } = read(text, file.name);
			const kind = read === readPresetFile ? 'preset' : 'additions';
			sorted[kind] = mergeChoices(sorted[kind] ?? {}, choices);
			sorted.ignored.push(...warnings);
		} catch (error) {
			sorted.errors.push(error);
		}
	}
	return sorted;
}

export type Outcome = { files: SourceFile[] } & ({ figure: Figure } | { error: unknown });

/** Opens each file with the others at hand. A file that another one names is a part of it, and no figure of its own. */
export async function openTogether(
	files: SourceFile[],
	open: (files: SourceFile[]) => Promise<Figure>
): Promise<Outcome[]> {
	const outcomes: Outcome[] = [];
	const parts = new Set<SourceFile>();
	for (const file of files) {
		const withOthers = [file, ...files.filter((other) => other !== file)];
		try {
			const figure = await open(withOthers);
			for (const part of figure.files.slice(1))
				parts.add(files.find(({ hash }) => hash === part.hash) ?? part);
			outcomes.push({ files: withOthers, figure });
		} catch (error) {
			outcomes.push({ files: withOthers, error });
			// Only a fault of this one file leaves the others worth trying.
			if (!(error instanceof ReadError)) break;
		}
	}
	return outcomes.filter((outcome) => !parts.has(outcome.files[0]));
}

/** The file that the user chose stands for the missing one, whatever its name. */
export function standingFor({ missing }: MissingFileError, chosen: SourceFile): SourceFile {
	return { ...chosen, name: lastPartOf(missing) };
}
