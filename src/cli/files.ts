import {
	appendFileSync,
	existsSync,
	fstatSync,
	readFileSync,
	realpathSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync
} from 'node:fs';
import { dirname, extname, isAbsolute, join } from 'node:path';
import { checkSize } from '../lib/formats/text/decode';
import { ReadError, UserError } from '../lib/model/errors';
import type { InputFile } from '../lib/pipeline/input';

const REASONS: Record<string, string> = {
	ENOENT: 'there is no such file or folder',
	ENOTDIR: 'there is no such file or folder',
	EISDIR: 'this is a folder',
	EACCES: 'permission is denied',
	EPERM: 'permission is denied',
	EROFS: 'the disk is read-only',
	ENOSPC: 'the disk is full'
};

function reasonOf(error: unknown): string {
	if (error instanceof ReadError) return error.reason;
	const { code = '', message } = error as NodeJS.ErrnoException;
	return REASONS[code] ?? message;
}

/** Side files and the files that an input names are known only as they are read. */
const pathsRead = new Set<string>();

export function readBytes(path: string): Uint8Array {
	pathsRead.add(path);
	try {
		checkSize(statSync(path).size);
		return readFileSync(path);
	} catch (error) {
		throw new ReadError(reasonOf(error), undefined, path);
	}
}

/** A file that `input` names. It is sought only in the input's own folder and below. */
export function fileBeside(input: string, wanted: string): InputFile | undefined {
	const parts = wanted.split(/[/\\]/);
	const staysInside = !isAbsolute(wanted) && !parts.includes('..');
	const path = [...(staysInside ? [parts] : []), parts.slice(-1)]
		.map((steps) => join(dirname(input), ...steps))
		.find((path) => existsSync(path) && statSync(path).isFile());
	return path ? { name: path, content: readBytes(path) } : undefined;
}

export function isPipe(path: string): boolean {
	return existsSync(path) && statSync(path).isFIFO();
}

/** A terminal, or the null device that a background job gets, brings no input. */
export function hasStandardInput(): boolean {
	return !process.stdin.isTTY && !fstatSync(0).isCharacterDevice();
}

export async function readStandardInput(): Promise<Uint8Array> {
	const chunks: Buffer[] = [];
	let size = 0;
	for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
		checkSize((size += chunk.length));
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}

/** `other` is a path or a file descriptor. Names would not do: a disk may ignore their case. */
export function isSameFile(path: string, other: string | number): boolean {
	try {
		const a = statSync(path, { bigint: true });
		const b =
			typeof other === 'number' ? fstatSync(other, { bigint: true }) : statSync(other, { bigint: true });
		// Some network disks number no file.
		return a.ino ? a.ino === b.ino && a.dev === b.dev : realpathSync(path) === realpathSync(String(other));
	} catch {
		return false;
	}
}

export type Content = string | Uint8Array;

/** The old file stays whole until the new one is. A large one may come in pieces. */
export function writeAtomically(path: string, content: Content | Generator<Uint8Array>): void {
	const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
	const isRead = (other: string): boolean =>
		extname(other).toLowerCase() === extname(path).toLowerCase() && isSameFile(path, other);
	if ([...pathsRead].some(isRead))
		throw new UserError(`${path} is one of the files read, and would be overwritten`);
	const temporary = `${path}.${process.pid}.tmp`;
	try {
		writeFileSync(temporary, '');
		try {
			for (const piece of pieces) appendFileSync(temporary, piece);
			renameSync(temporary, path);
		} finally {
			rmSync(temporary, { force: true });
		}
	} catch (error) {
		throw new UserError(`cannot write ${path}: ${reasonOf(error)}`);
	}
}

/** For a file that the user did not name, and so must not replace another. Returns the path. */
export function writeUnderFreeName(stem: string, extension: string, content: string): string {
	for (let count = 1; ; count++) {
		const path = `${stem}${count > 1 ? `-${count}` : ''}${extension}`;
		if (!existsSync(path)) writeAtomically(path, content);
		else if (!statSync(path).isFile() || readFileSync(path, 'utf8') !== content) continue;
		return path;
	}
}
