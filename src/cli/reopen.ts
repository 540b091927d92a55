// Saved figures as inputs. Nothing in one is ever used as a path: its cubes are sought by their content.
import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quote, ReadError } from '../lib/model/errors';
import { fingerprintOf, type Fingerprint } from '../lib/pipeline/embedded/fingerprint';
import { isPicture, PICTURE_HEAD } from '../lib/pipeline/embedded/pictures';
import { findFiles, reopen } from '../lib/pipeline/embedded/reopen';
import { isSameFile, readBytes } from './files';
import { sizeOfFile, type Input } from './inputs';
import { warn } from './messages';

function headOf(path: string): Uint8Array {
	const [head, file] = [new Uint8Array(PICTURE_HEAD), openSync(path, 'r')];
	try {
		return head.subarray(0, readSync(file, head));
	} finally {
		closeSync(file);
	}
}

/** A fault is met again, and told, when the input is read in its turn. */
async function isSavedFigure({ source, read }: Input): Promise<boolean> {
	if (source === undefined) return false;
	try {
		return isPicture(sizeOfFile(source) === undefined ? await read() : headOf(String(source)));
	} catch {
		return false;
	}
}

function filesIn(folder: string): string[] {
	try {
		return readdirSync(folder).map((name) => join(folder, name));
	} catch {
		return [];
	}
}

async function pathOf({ hash, size }: Fingerprint, paths: readonly string[]): Promise<string | undefined> {
	for (const path of paths) {
		if (sizeOfFile(path) === size && (await fingerprintOf(readBytes(path))).hash === hash) return path;
	}
}

async function reopened(figure: Input, operands: readonly string[]): Promise<Input> {
	const saved = await reopen(figure.name, await figure.read());
	for (const message of saved.ignored) warn(`${figure.name}: ${message}`);
	const { files, choices } = await findFiles(figure.name, saved, async (wanted) => {
		const path = await pathOf(wanted, [...operands, ...[dirname(figure.name), '.'].flatMap(filesIn)]);
		if (path) return { path };
		throw new ReadError(
			`it needs ${quote(wanted.name)}, unchanged (SHA-256 ${wanted.hash.slice(0, 12)}…). Put that file beside the figure, or name it too`,
			undefined,
			figure.name
		);
	});
	const [own, ...parts] = files;
	return { ...figure, defaults: choices, saved: { own, parts } };
}

/** The paths at which a saved figure's cubes or wavefunctions were found. */
const foundPaths = ({ saved }: Input): string[] =>
	[saved?.own, ...(saved?.parts ?? [])].flatMap((part) =>
		typeof part?.content === 'object' ? part.content.path : []
	);

/** Opens the saved figures among the inputs. An operand that one of them needs is a part of it, and no figure of its own. */
export async function withFiguresReopened(inputs: readonly Input[]): Promise<Input[]> {
	const operands = inputs.flatMap(({ source }) => (typeof source === 'string' ? source : []));
	const opened: Input[] = [];
	for (const input of inputs) {
		if (await isSavedFigure(input)) {
			const figure = { ...input, stem: input.source === 0 ? input.stem : `${input.stem}_edited` };
			opened.push(await reopened(figure, operands).catch((error) => ({ ...figure, error })));
		} else opened.push(input);
	}
	const parts = opened.flatMap(foundPaths);
	return opened.filter(
		({ source }) => source === undefined || !parts.some((part) => isSameFile(part, source))
	);
}

/** The saved figures, and the files that they need. No output may replace one. */
export function reopenedFiles(inputs: readonly Input[]): (string | number)[] {
	return inputs.flatMap((input) => [
		...(input.saved && input.source !== undefined ? [input.source] : []),
		...(input.joined ?? []),
		...foundPaths(input)
	]);
}
