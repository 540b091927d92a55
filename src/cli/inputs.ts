import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { embeddedOf } from '../lib/pipeline/embedded/embed';
import { fingerprintOf } from '../lib/pipeline/embedded/fingerprint';
import type { FoundFigure } from '../lib/pipeline/embedded/reopen';
import { figureName } from '../lib/pipeline/file-names';
import { readInput, type InputData, type InputFile } from '../lib/pipeline/input';
import { namedFiles } from '../lib/plan/inputs';
import type { Choices, Settings } from '../lib/settings/table';
import { fileBeside, readBytes, readStandardInput } from './files';

/** As a file name: standard input, or standard output. */
export const STANDARD = '-';

export interface Input {
	/** For messages; a path if it is a file. */
	name: string;
	/** The path or file descriptor that it is read from. */
	source?: string | number;
	/** What its figure is called when no output is named. */
	stem: string;
	/** Settings that the user's own override. */
	defaults: Choices;
	read(): Uint8Array | string | Promise<Uint8Array>;
	/** For a figure that was saved and is reopened, or that has such figures as panels. */
	saved?: { own?: SavedPart; parts: readonly SavedPart[] };
	/** Why a saved figure could not be reopened. It is told when the input is read in its turn. */
	error?: unknown;
	/** The paths of the saved figures that are its other panels. */
	joined?: readonly string[];
}

/** A file of a saved figure, by the name that `defaults` has for it. */
type SavedPart = FoundFigure<{ path: string }>['files'][number];

/** Nothing for a pipe, a folder or what cannot be reached. */
export function sizeOfFile(path: Input['source']): number | undefined {
	try {
		const stats = typeof path === 'string' ? statSync(path) : undefined;
		return stats?.isFile() ? stats.size : undefined;
	} catch {
		return undefined;
	}
}

/** A pipe can be read only once. Each caller gets a copy, since decoding may overwrite it. */
function replayed(read: () => Uint8Array | Promise<Uint8Array>): () => Promise<Uint8Array> {
	let bytes: Promise<Uint8Array> | undefined;
	return async () => new Uint8Array(await (bytes ??= Promise.resolve().then(read)));
}

export function fileInput(path: string): Input {
	if (path !== STANDARD)
		return {
			name: path,
			source: path,
			stem: figureName(basename(path)),
			defaults: {},
			read: sizeOfFile(path) === undefined ? replayed(() => readBytes(path)) : () => readBytes(path)
		};
	// What is piped in usually comes from a viewer, already turned the way the user wants.
	return {
		name: 'standard input',
		source: 0,
		stem: 'graphic',
		defaults: { orient: false },
		read: replayed(readStandardInput)
	};
}

export function smilesInput(smiles: string): Input {
	return { name: '--smi', stem: 'smiles', defaults: { format: 'smiles' }, read: () => smiles };
}

const partFile = ({ name, content }: SavedPart): InputFile =>
	typeof content === 'string'
		? { name, content }
		: { name, content: readBytes(content.path), isDisposable: true };

export async function ownFile({ name, read, saved, error }: Input): Promise<InputFile> {
	if (error) throw error;
	return saved?.own ? partFile(saved.own) : { name, content: await read(), isDisposable: true };
}

export function namedFile({ saved }: Input, name: string): InputFile {
	return partFile(saved?.parts.find((part) => part.name === name) ?? { name, content: { path: name } });
}

/** Reads the input, and the files that it or the settings name. */
export async function readFiles(input: Input, settings: Settings): Promise<InputData> {
	return readInput(await ownFile(input), settings, (wanted) =>
		namedFiles(settings).includes(wanted) ? namedFile(input, wanted) : fileBeside(input.name, wanted)
	);
}

/** What a figure of this input carries. `data` is from `readFiles`. */
export function embeddedFor(input: Input, data: InputData, choices: Choices): Promise<string | undefined> {
	return embeddedOf(data, choices, async (name) => {
		const path = name ?? input.source;
		if (!input.saved && sizeOfFile(path) !== undefined)
			return (await import('./hashing')).fingerprintOfFile(String(path));
		return fingerprintOf((name ? namedFile(input, name) : await ownFile(input)).content);
	});
}
