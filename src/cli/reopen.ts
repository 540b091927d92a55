// Saved figures as inputs. Nothing in one is ever used as a path: its cubes are sought by their content.
import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { quote, ReadError } from '../lib/model/errors';
import { fingerprintOf, type Fingerprint } from '../lib/pipeline/embedded/fingerprint';
import { choicesWithin, partName } from '../lib/pipeline/embedded/names';
import { isPicture, PICTURE_HEAD } from '../lib/pipeline/embedded/pictures';
import { reopen, type SavedInput } from '../lib/pipeline/embedded/reopen';
import type { InputFile } from '../lib/pipeline/input';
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
	const whole = await reopen(figure.name, await figure.read());
	const { inputs, ignored } = whole;
	const defaults = choicesWithin(figure.name, whole);
	for (const message of ignored) warn(`${figure.name}: ${message}`);
	const sources: string[] = [];

	async function openerOf(saved: SavedInput): Promise<() => InputFile> {
		const name = partName(figure.name, saved.name);
		if ('content' in saved) return () => ({ name, content: saved.content });
		const path = await pathOf(saved, [...operands, ...[dirname(figure.name), '.'].flatMap(filesIn)]);
		if (!path)
			throw new ReadError(
				`it needs ${quote(saved.name)}, unchanged (SHA-256 ${saved.hash.slice(0, 12)}…). Put that file beside the figure, or name it too`,
				undefined,
				figure.name
			);
		sources.push(path);
		return () => ({ name, content: readBytes(path), isDisposable: true });
	}

	const own = await openerOf(inputs[0]);
	const parts = new Map<string, () => InputFile>();
	for (const saved of inputs.slice(1)) parts.set(partName(figure.name, saved.name), await openerOf(saved));
	return { ...figure, defaults, saved: { own, parts, sources } };
}

/** Opens the saved figures among the inputs. An operand that one of them needs is a part of it, and no figure of its own. */
export async function withFiguresReopened(inputs: readonly Input[]): Promise<Input[]> {
	const operands = inputs.flatMap(({ source }) => (typeof source === 'string' ? source : []));
	const opened: Input[] = [];
	for (const input of inputs) {
		if (await isSavedFigure(input)) {
			const figure = { ...input, stem: input.source === 0 ? input.stem : `${input.stem}_edited` };
			const failed = (error: unknown): Input => ({ ...figure, read: () => Promise.reject(error) });
			opened.push(await reopened(figure, operands).catch(failed));
		} else opened.push(input);
	}
	const parts = opened.flatMap(({ saved }) => saved?.sources ?? []);
	return opened.filter(
		({ source }) => source === undefined || !parts.some((part) => isSameFile(part, source))
	);
}

/** The saved figures, and the files that they need. No output may replace one. */
export function reopenedFiles(inputs: readonly Input[]): (string | number)[] {
	return inputs.flatMap(({ saved, source }) =>
		saved && source !== undefined ? [source, ...saved.sources] : []
	);
}
